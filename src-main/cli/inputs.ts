import { resolve } from 'node:path';
import { caseFiles, InputError } from '../../solver/api/cases.js';
import type { LoadedCase } from '../../solver/api/files.js';

/** Refuses to write over a file that the case reads. */
export function checkIsNoInput(out: string, { flowCase, directory }: LoadedCase): void {
  if (caseFiles(flowCase).every(({ name }) => resolve(directory, name) !== resolve(out))) return;
  throw new InputError('This file is an input of the case.', 'Give --out another name.', {
    file: out,
  });
}
