import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../solver/common/package-files.js';

const root = process.env.SONICLINE_SHARED ?? packageFile('../shared');

/** Other people's files, which are not part of the project; tests on them are extra. */
export const hasShared = existsSync(join(root, 'files'));
export const sharedFile = (...parts: string[]): string => join(root, ...parts);
