import * as z from 'zod';
import { readSnapshot } from '../../../solver/api/files.js';
import { method } from '../method.js';

export const snapshotMethods = {
  loadSnapshot: method(
    z.object({ folder: z.string(), index: z.int().min(0) }),
    ({ folder, index }, { folders }) => readSnapshot(folders.check(folder), index),
  ),
};
