// The records that describe block LU factors, and the tasks that write them from a pattern.
import { Entry, Matrix, Pattern, Row } from './layouts';
import { entryOf } from './matrix';
import { address, padded, setWord, word } from './memory';

export const ENTRY = offsetof<Entry>();

// @inline
export function rowAt(rows: usize, index: i32): Row {
  return changetype<Row>(rows + index * offsetof<Row>());
}

// @inline
function laterRow(pattern: Pattern, k: i32): i32 {
  return word(pattern.positions, word(pattern.later, k));
}

/** Writes a row's next entry, at its `end`. */
function append(matrix: Matrix, pattern: Pattern, rows: usize, index: i32, column: i32): void {
  const row = rowAt(rows, index);
  const entry = changetype<Entry>(row.end);
  entry.column = column;
  entry.size = rowAt(rows, column).size;
  entry.offset = rowAt(rows, column).offset;
  const source = entryOf(matrix, word(pattern.order, index), word(pattern.order, column));
  entry.source = source < 0 ? 0 : address(matrix.blocks, source);
  row.end += ENTRY;
}

/** Gives each row room for its entries, and leaves it empty. */
function startRows(
  matrix: Matrix,
  pattern: Pattern,
  leading: i32,
  rows: usize,
  entries: usize,
): void {
  for (let index = 0; index < pattern.count; index++) {
    rowAt(rows, index).end = 0;
    setWord(pattern.positions, word(pattern.order, index), index);
  }
  for (let index = 0, next = entries; index < pattern.count; index++) {
    const row = rowAt(rows, index);
    const block = word(pattern.order, index);
    const first = word(pattern.starts, index);
    const last = word(pattern.starts, index + 1);
    for (let k = first; k < last; k++) rowAt(rows, laterRow(pattern, k)).end += ENTRY;
    row.size = min(leading, word(matrix.sizes, block));
    row.offset = word(matrix.offsets, block);
    row.sourceRows = padded(word(matrix.sizes, block));
    row.diagonal = next + row.end;
    row.first = row.end = next;
    next = row.diagonal + (1 + last - first) * ENTRY;
  }
}

/**
 * Writes all records but the addresses of the blocks, and leaves in `total` the float64 count of the
 * numbers that the blocks hold.
 */
export function factorRecords(
  _task: i32,
  _scratch: usize,
  matrix: Matrix,
  pattern: Pattern,
  leading: i32,
  rows: usize,
  entries: usize,
  total: usize,
): void {
  startRows(matrix, pattern, leading, rows, entries);
  let numbers: f64 = 0;
  for (let index = 0; index < pattern.count; index++) {
    const row = rowAt(rows, index);
    append(matrix, pattern, rows, index, index);
    numbers += padded(row.size) * row.size;
    for (let next = row.first; next < row.diagonal; next += ENTRY) {
      const lower = changetype<Entry>(next);
      append(matrix, pattern, rows, lower.column, index);
      numbers += padded(row.size) * lower.size + padded(lower.size) * row.size;
    }
    for (let k = word(pattern.starts, index); k < word(pattern.starts, index + 1); k++)
      append(matrix, pattern, rows, laterRow(pattern, k), index);
  }
  store<f64>(total, numbers);
}

/** Lower blocks rise from `first` and the rest fall from `end`, so that each sweep reads in sequence. */
export function factorAddresses(
  _task: i32,
  _scratch: usize,
  numberBytes: i32,
  rows: usize,
  count: i32,
  first: usize,
  end: usize,
): void {
  for (let index = 0, lower = first, upper = end; index < count; index++) {
    const row = rowAt(rows, index);
    for (let next = row.first; next < row.end; next += ENTRY) {
      const entry = changetype<Entry>(next);
      const bytes = <usize>(padded(row.size) * entry.size * numberBytes);
      if (next >= row.diagonal) upper -= bytes;
      entry.block = next < row.diagonal ? lower : upper;
      if (next < row.diagonal) lower += bytes;
    }
  }
}
