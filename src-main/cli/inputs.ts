import { resolve } from 'node:path';
import { InputError } from '../../solver/api/cases.js';
import { mapCaseFiles, type LoadedCase } from '../../solver/api/files.js';

/** Refuses to write over a file that the case reads. */
export function checkIsNoInput(out: string, { flowCase, directory }: LoadedCase): void {
  mapCaseFiles(flowCase, (file) => {
    if (resolve(directory, file) !== resolve(out)) return file;
    throw new InputError('This file is an input of the case.', 'Give --out another name.', {
      file: out,
    });
  });
}
