import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readInputText } from '../formats/read-file.js';
import { writeFileAtomically } from '../formats/write-file.js';

/** A file of its own, since running a folder again rewrites all the others. */
export const givenNameFile = (folder: string): string => join(folder, 'name.txt');

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** What the user calls a result or a study, if they have named it. */
export function readGivenName(folder: string): string | undefined {
  const file = givenNameFile(folder);
  return (existsSync(file) && oneLine(readInputText(file))) || undefined;
}

/** An empty name brings back the automatic one. */
export function writeGivenName(folder: string, name: string): void {
  if (oneLine(name)) writeFileAtomically(givenNameFile(folder), `${oneLine(name)}\n`);
  else rmSync(givenNameFile(folder), { force: true });
}
