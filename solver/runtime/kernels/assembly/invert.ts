// Gauss-Jordan elimination with row pivoting, by panels, so that most of the work is a block product.
import { accumulate, subtractBlockProduct } from './dense';
import { at, clear, padded, word } from './memory';

const PANEL = 4;

// @inline
function swap<T>(first: usize, second: usize): void {
  const kept = load<T>(first);
  store<T>(first, load<T>(second));
  store<T>(second, kept);
}

/** The row to eliminate with. The diagonal is kept unless it is much the smaller. */
// @inline
function pivotRow<T>(column: usize, diagonal: i32, size: i32): i32 {
  let pivot = diagonal;
  let largest = abs<T>(load<T>(at<T>(column, diagonal))) * <T>4;
  for (let row = diagonal + 1; row < size; row++) {
    const candidate = abs<T>(load<T>(at<T>(column, row)));
    if (candidate > largest) {
      pivot = row;
      largest = candidate;
    }
  }
  return pivot;
}

/** Eliminates with entry (k, k) in the columns between two addresses, which include column k. */
// @inline
function eliminateInPanel<T>(
  column: usize,
  k: i32,
  first: usize,
  end: usize,
  bytes: usize,
  scratch: usize,
): void {
  const reciprocal = <T>1 / load<T>(at<T>(column, k));
  for (let row: usize = 0; row < bytes; row += 16) {
    v128.store(scratch + row, v128.neg<T>(v128.load(column + row)));
    v128.store(column + row, i32x4.splat(0));
  }
  for (let target = first; target < end; target += bytes) {
    const entry = target === column ? reciprocal : load<T>(at<T>(target, k)) * reciprocal;
    const factor = v128.splat<T>(entry);
    for (let row: usize = 0; row < bytes; row += 16)
      accumulate<T>(target + row, v128.load(scratch + row), factor);
    store<T>(at<T>(target, k), entry);
  }
}

/** Does to `count` other columns what has been done in the panel whose first pivot is `first`. */
// @inline
function applyPanel<T>(
  columns: usize,
  count: i32,
  panel: usize,
  first: i32,
  width: i32,
  rows: i32,
  scratch: usize,
): void {
  const run: usize = PANEL * sizeof<T>();
  for (let j = 0; j < count; j++) {
    const pivotRows = at<T>(columns, j * rows + first);
    for (let k: usize = 0; k < run; k += 16)
      v128.store(scratch + j * run + k, v128.neg<T>(v128.load(pivotRows + k)));
    clear(pivotRows, run);
  }
  subtractBlockProduct<T>(columns, panel, scratch, rows, count, width);
}

/** Inverts a padded block in place. */
export function invert<T>(a: usize, size: i32, scratch: usize): void {
  const rows = padded(size);
  const bytes = <usize>rows * sizeof<T>();
  const pivots = scratch + PANEL * bytes;
  for (let first = 0; first < size; first += PANEL) {
    const width = min(PANEL, size - first);
    const panel = a + first * bytes;
    const end = panel + width * bytes;
    for (let k = first; k < first + width; k++) {
      const pivot = pivotRow<T>(a + k * bytes, k, size);
      store<i32>(at<i32>(pivots, k), pivot);
      for (let j = 0; j < size && pivot !== k; j++)
        swap<T>(at<T>(a + j * bytes, k), at<T>(a + j * bytes, pivot));
      eliminateInPanel<T>(a + k * bytes, k, panel, end, bytes, scratch);
    }
    if (size <= PANEL) break;
    applyPanel<T>(a, first, panel, first, width, rows, scratch);
    applyPanel<T>(end, size - first - width, panel, first, width, rows, scratch);
  }
  for (let k = size - 1; k >= 0; k--) {
    const pivot = word(pivots, k);
    for (let row = 0; row < size && pivot !== k; row++)
      swap<T>(at<T>(a + k * bytes, row), at<T>(a + pivot * bytes, row));
  }
}
