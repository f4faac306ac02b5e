import { InputError } from '../../solver/common/errors.js';
import { readTable, type Table } from '../../solver/formats/table.js';
import { decodeText } from '../../solver/formats/text.js';

const MAX_MEGABYTES = 5;

/** Measured or published values, to lay over a plot. */
export interface MeasuredFile {
  readonly name: string;
  readonly table: Table;
}

export async function readMeasured(file: File): Promise<MeasuredFile> {
  const { name } = file;
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(`The table is over ${MAX_MEGABYTES} MB.`, 'Thin it out.', { file: name });
  }
  const table = readTable(decodeText(new Uint8Array(await file.arrayBuffer())), name);
  if (table.columns.length < 2) {
    throw new InputError('The table has one column.', 'Give places and values.', { file: name });
  }
  return { name, table };
}
