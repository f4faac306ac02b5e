import { readFileSync } from 'node:fs';
import type * as z from 'zod';
import { writeFileAtomically } from '../../solver/api/files.js';

/** Nothing if the file is missing, damaged or of another version: none of these stops the window. */
export function readStored<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeStored(file: string, value: unknown): void {
  writeFileAtomically(file, `${JSON.stringify(value, null, 2)}\n`);
}
