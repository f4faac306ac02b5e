import { InputError } from '../../solver/api/cases.js';
import { decodeText, readTable } from '../../solver/api/results.js';
import { columnsFor } from '../../solver/api/views.js';
import type { StoredMeasured } from '../../src-main/backend/measured.js';

const MAX_MEGABYTES = 5;

/** What a table without telling headings is taken for: its first column against its last. */
export interface Assumption {
  readonly x: string;
  readonly y: string;
  /** All that a heading could name along each axis. */
  readonly known: Record<'x' | 'y', readonly string[]>;
}

export async function readMeasured(file: File, assumed?: Assumption): Promise<StoredMeasured> {
  const { name } = file;
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(`The table is over ${MAX_MEGABYTES} MB.`, 'Thin it out.', { file: name });
  }
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  const table = readTable(text, name);
  if (table.columns.length < 2) {
    throw new InputError('The table has one column.', 'Give places and values.', { file: name });
  }
  const lacks = (keys: readonly string[]): boolean =>
    keys.every((key) => columnsFor(table, key).length === 0);
  const chosen = {
    ...(assumed && lacks(assumed.known.x) && { [assumed.x]: 0 }),
    ...(assumed && lacks(assumed.known.y) && { [assumed.y]: table.columns.length - 1 }),
  };
  return { name, text, chosen, hidden: [] };
}

/** Another file of the same name is numbered, and the very same file is there already. */
export function withFile(
  files: readonly StoredMeasured[],
  added: StoredMeasured,
): StoredMeasured[] {
  for (let number = 1; ; number++) {
    const name = number > 1 ? `${added.name} (${number})` : added.name;
    const same = files.find((file) => file.name === name);
    if (!same) return [...files, { ...added, name }];
    if (same.text === added.text) return [...files];
  }
}
