// Block LU on a given pattern: incomplete or, when the pattern holds all the fill, exact.
import {
  addVectorProduct,
  setBlockProduct,
  subtractBlockProduct,
  subtractFourColumns,
  subtractSmallProduct,
} from './dense';
import { ENTRY, rowAt } from './factor-layout';
import { invert } from './invert';
import { Entry, Row } from './layouts';
import { at, clear, copy, padded, word } from './memory';

const BLOCK_SCRATCH: usize = 1 << 20;

// @inline
function loadBlock<T>(row: Row, entry: Entry): void {
  const rows = padded(row.size);
  const bytes = <usize>rows * sizeof<T>();
  const size = row.size;
  const block = entry.block;
  const source = entry.source;
  const columns = entry.size;
  if (!source) return clear(block, columns * bytes);
  if (size === row.sourceRows) return copy(block, source, columns * bytes);
  for (let j = 0; j < columns; j++) {
    const column = block + j * bytes;
    copy(column, at<T>(source, j * row.sourceRows), bytes);
    for (let i = size; i < rows; i++) store<T>(at<T>(column, i), <T>0);
  }
}

/** C -= A B, with the many tiny blocks of a coarse level spared the tiled product's set-up. */
// @inline
function subtractProduct<T>(
  c: usize,
  a: usize,
  b: usize,
  rows: i32,
  columns: i32,
  depth: i32,
): void {
  if (rows > 4) return subtractBlockProduct<T>(c, a, b, rows, columns, depth);
  if (columns === 4 && depth === 4) return subtractSmallProduct<T>(c, a, b);
  for (let j = 0; j < columns; j++) {
    addVectorProduct<T>(at<T>(c, 4 * j), a, at<T>(b, j * padded(depth)), 4, depth, true);
  }
}

/**
 * Where the row in hand notes its entry in a column, past the part of the scratch that blocks use. Slots
 * are never cleared: a stale one does not lead to that column in this row.
 */
// @inline
function slotOf(scratch: usize, entry: Entry): usize {
  return scratch + BLOCK_SCRATCH + ((<usize>entry.column) << 2);
}

/** The block that the row has in an entry's column, or 0. */
// @inline
function blockBeside(upper: Entry, first: usize, count: u32, scratch: usize): usize {
  const index = load<u32>(slotOf(scratch, upper));
  if (index >= count) return 0;
  const own = changetype<Entry>(first + index * ENTRY);
  return own.column === upper.column ? own.block : 0;
}

/** Takes `factor` times the pivot row's upper blocks from those that the row has in the same columns. */
function subtractRow<T>(row: Row, factor: usize, pivot: Row, scratch: usize): void {
  const rows = padded(row.size);
  const depth = pivot.size;
  const first = row.first;
  const count = <u32>((row.end - first) / ENTRY);
  const last = pivot.end;
  let next = pivot.diagonal + ENTRY;
  if (sizeof<T>() === 4 && rows === 4 && depth === 4) {
    // Nearly all the work of a coarse level: the factor stays in registers.
    const a0 = v128.load(factor),
      a1 = v128.load(factor, 16),
      a2 = v128.load(factor, 32),
      a3 = v128.load(factor, 48);
    for (; next < last && changetype<Entry>(next).size === 4; next += ENTRY) {
      const c = blockBeside(changetype<Entry>(next), first, count, scratch);
      if (!c) continue;
      const b = changetype<Entry>(next).block;
      subtractFourColumns<T>(c, a0, a1, a2, a3, b);
    }
  }
  for (; next < last; next += ENTRY) {
    const upper = changetype<Entry>(next);
    const block = blockBeside(upper, first, count, scratch);
    if (block) subtractProduct<T>(block, factor, upper.block, rows, upper.size, depth);
  }
}

/** Eliminates the row's lower entries whose pivot rows lie between two indices. */
function eliminate<T>(row: Row, from: i32, to: i32, scratch: usize, rowList: usize): void {
  const rows = padded(row.size);
  for (let next = row.first, index = 0; next < row.end; next += ENTRY, index++) {
    const entry = changetype<Entry>(next);
    if (from === 0) loadBlock<T>(row, entry);
    store<u32>(slotOf(scratch, entry), index);
  }
  for (let next = row.first; next < row.diagonal; next += ENTRY) {
    const lower = changetype<Entry>(next);
    if (lower.column < from) continue;
    if (lower.column >= to) break;
    const pivot = rowAt(rowList, lower.column);
    const inverse = changetype<Entry>(pivot.diagonal).block;
    copy(scratch, lower.block, <usize>(rows * pivot.size) * sizeof<T>());
    setBlockProduct<T>(lower.block, scratch, inverse, rows, pivot.size, pivot.size);
    subtractRow<T>(row, lower.block, pivot, scratch);
  }
}

/** What a separator's row takes from the stages before it, which its other rows need not wait for. */
export function startRow<T>(index: i32, scratch: usize, rowList: usize, finished: i32): void {
  eliminate<T>(rowAt(rowList, index), 0, finished, scratch, rowList);
}

/**
 * Leaves L with a unit diagonal, U, and the inverses of U's diagonal blocks. `startRow` has dealt with
 * the first `finished` rows.
 */
export function factorize<T>(
  task: i32,
  scratch: usize,
  rowList: usize,
  groups: usize,
  finished: i32,
): void {
  for (let index = word(groups, task), end = word(groups, task + 1); index < end; index++) {
    const row = rowAt(rowList, index);
    eliminate<T>(row, finished, index, scratch, rowList);
    invert<T>(changetype<Entry>(row.diagonal).block, row.size, scratch);
  }
}

// @inline
function subtractEntries<T>(out: usize, rows: i32, first: usize, end: usize, x: usize): void {
  for (let next = first; next < end; next += ENTRY) {
    const entry = changetype<Entry>(next);
    if (rows === 4 && entry.size === 4)
      addVectorProduct<T>(out, entry.block, at<T>(x, entry.offset), 4, 4, true);
    else addVectorProduct<T>(out, entry.block, at<T>(x, entry.offset), rows, entry.size, true);
  }
}

/** x = inverse(L) b. */
export function sweepForward<T>(
  task: i32,
  rowList: usize,
  groups: usize,
  b: usize,
  x: usize,
): void {
  for (let index = word(groups, task), end = word(groups, task + 1); index < end; index++) {
    const row = rowAt(rowList, index);
    const rows = padded(row.size);
    const out = at<T>(x, row.offset);
    copy(out, at<T>(b, row.offset), rows * sizeof<T>());
    subtractEntries<T>(out, rows, row.first, row.diagonal, x);
  }
}

/** x = inverse(U) x. */
export function sweepBackward<T>(
  task: i32,
  scratch: usize,
  rowList: usize,
  groups: usize,
  x: usize,
): void {
  for (
    let index = word(groups, task + 1) - 1, first = word(groups, task);
    index >= first;
    index--
  ) {
    const row = rowAt(rowList, index);
    const rows = padded(row.size);
    const out = at<T>(x, row.offset);
    copy(scratch, out, rows * sizeof<T>());
    subtractEntries<T>(scratch, rows, row.diagonal + ENTRY, row.end, x);
    clear(out, rows * sizeof<T>());
    addVectorProduct<T>(out, changetype<Entry>(row.diagonal).block, scratch, rows, row.size, false);
  }
}
