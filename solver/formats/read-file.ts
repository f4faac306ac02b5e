import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../common/errors.js';
import { decodeText } from './text.js';

const MEGABYTE = 2 ** 20;
const MAX_TEXT_MEGABYTES = 10;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'You do not have permission to read this file.',
};

/** A user's file, or an InputError that says why it cannot be had. `key` is the case key naming it. */
export function readInputBytes(file: string, maxMegabytes: number, key?: string): Uint8Array {
  try {
    const status = statSync(file);
    if (!status.isFile()) {
      throw new InputError('This is not a file.', 'Name a file, not a folder.', { file, key });
    }
    if (status.size > maxMegabytes * MEGABYTE) {
      throw new InputError(
        `The file is ${Math.ceil(status.size / MEGABYTE)} MB; the limit for its kind is ${maxMegabytes} MB.`,
        'Check that it is the file you meant, or give a coarser one.',
        { file, key },
      );
    }
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const code = (error as NodeJS.ErrnoException).code ?? '';
    throw new InputError(
      REASONS[code] ?? `The file cannot be read (${code}).`,
      'Check the path; in a case file it is relative to that file.',
      { file, key },
    );
  }
}

/** A small text file of the user's, such as an airfoil or a table. */
export function readInputText(file: string, key?: string): string {
  return decodeText(readInputBytes(file, MAX_TEXT_MEGABYTES, key));
}
