import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../common/errors.js';

const FULL = ['The disk is full.', 'Free some space, or write to another disk.'] as const;
const FORBIDDEN = [
  'You may not write here.',
  'Choose another place, or change its permissions.',
] as const;
const FILE_IN_THE_WAY = [
  'A file stands where a folder is needed.',
  'Choose another name.',
] as const;

const REASONS: Readonly<Record<string, readonly [problem: string, cure: string]>> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: ['The file is larger than this disk or your limits allow.', FULL[1]],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: ['This disk is read-only.', 'Choose another place.'],
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  EISDIR: ['This is a folder.', 'Name a file.'],
  ENOENT: ['This place does not exist and cannot be made.', 'Check the path.'],
  ENAMETOOLONG: ['The name is too long.', 'Choose a shorter one.'],
  EBUSY: ['Another program holds this file.', 'Close it there, and try again.'],
};

/** Runs `write`, and turns what the system refuses into an InputError that names `target`. */
export function writing<T>(target: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new InputError(...reason, { file: target }) : error;
  }
}

/** Writes beside the target and renames, so that the file is either the old one or the new. */
export function writeFileAtomically(file: string, contents: string | Uint8Array): void {
  const temporary = join(dirname(file), `.${basename(file).slice(0, 100)}.${process.pid}.tmp`);
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(temporary, contents);
      renameSync(temporary, file);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** A user's name as part of a file name on any system. */
export function safeFileName(name: string): string {
  return name.replace(/[^\p{L}\p{N}._-]/gu, '_').slice(0, 60);
}
