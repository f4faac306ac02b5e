// Large dense matrices, stored by rows. Strides and widths are counted in entries, and are multiples
// of four, but for the width of a product of doubles, which need only be even.
import { product } from './dense';
import { address, at, double, multiplyAdd, padded } from './memory';

/** Columns that are eliminated together, so that most of the work is one product. */
const BLOCK = 8;

function multiply<T>(
  sign: i32,
  c: usize,
  cStride: i32,
  a: usize,
  aStride: i32,
  b: usize,
  bStride: i32,
  rows: i32,
  width: i32,
  depth: i32,
): void {
  if (depth === 0) return;
  const size = <i32>sizeof<T>();
  product<T>(
    sign,
    c,
    size * cStride,
    b,
    size * bStride,
    a,
    size,
    size * aStride,
    size * width,
    rows,
    depth,
  );
}

/** In doubles: C = A B for sign 0, else C += sign A B. */
export function rowsProduct(
  sign: i32,
  c: usize,
  cStride: i32,
  a: usize,
  aStride: i32,
  b: usize,
  bStride: i32,
  rows: i32,
  width: i32,
  depth: i32,
): void {
  multiply<f64>(sign, c, cStride, a, aStride, b, bStride, rows, width, depth);
}

function swapRows(first: usize, second: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += 16) {
    const kept = v128.load(first + k);
    v128.store(first + k, v128.load(second + k));
    v128.store(second + k, kept);
  }
}

/** Eliminates the columns from `from` to `to` within themselves, leaving the multipliers. */
function factorBlock<T>(matrix: usize, size: i32, stride: i32, from: i32, to: i32): void {
  const next = <usize>stride * sizeof<T>();
  const end = matrix + size * next;
  const past = <usize>padded(to) * sizeof<T>();
  for (let k = from; k < to; k++) {
    const pivotRow = matrix + k * next;
    const column = <usize>k * sizeof<T>();
    let best = pivotRow;
    let largest: f64 = 0;
    for (let row = pivotRow; row < end; row += next) {
      const entry = abs(<f64>load<T>(row + column));
      if (entry > largest) {
        largest = entry;
        best = row;
      }
    }
    if (best !== pivotRow)
      swapRows(at<T>(pivotRow, from), at<T>(best, from), <usize>(stride - from) * sizeof<T>());
    const inverse = 1 / <f64>load<T>(pivotRow + column);
    // While the pivot row's entries up to its pivot are set aside, whole vectors of it can be subtracted.
    const first = column & ~15;
    const kept = v128.load(pivotRow + first);
    for (let j = first; j <= column; j += sizeof<T>()) store<T>(pivotRow + j, <T>0);
    for (let row = pivotRow + next; row < end; row += next) {
      const factor = <T>(<f64>load<T>(row + column) * inverse);
      const factors = v128.neg<T>(v128.splat<T>(factor));
      for (let j = first; j < past; j += 16) {
        v128.store(row + j, multiplyAdd<T>(v128.load(row + j), factors, v128.load(pivotRow + j)));
      }
      store<T>(row + column, factor);
    }
    v128.store(pivotRow + first, kept);
  }
}

/**
 * Gaussian elimination with row pivoting. The right-hand sides are the columns after the matrix's
 * padding, to the end of the rows, and are replaced by the solutions.
 */
function solve<T>(matrix: usize, size: i32, stride: i32): void {
  for (let from = 0; from < size; from += BLOCK) {
    const to = min(from + BLOCK, size);
    const rest = padded(to);
    const pivots = at<T>(matrix, from * stride + rest);
    factorBlock<T>(matrix, size, stride, from, to);
    for (let k = from + 1; k <= to; k++) {
      const row = at<T>(matrix, k * stride);
      const rows = k < to ? 1 : size - to;
      multiply<T>(
        -1,
        at<T>(row, rest),
        stride,
        at<T>(row, from),
        stride,
        pivots,
        stride,
        rows,
        stride - rest,
        k - from,
      );
    }
  }
  const first = padded(size);
  for (let k = size - 1; k >= 0; k--) {
    const row = at<T>(matrix, k * stride);
    const sides = at<T>(row, first);
    multiply<T>(
      -1,
      sides,
      stride,
      at<T>(row, k + 1),
      stride,
      at<T>(sides, stride),
      stride,
      1,
      stride - first,
      size - 1 - k,
    );
    const pivot = v128.load_splat<T>(at<T>(row, k));
    for (let side = sides; side < at<T>(row, stride); side += 16)
      v128.store(side, v128.div<T>(v128.load(side), pivot));
  }
}

export function rowsSolve(matrix: usize, size: i32, stride: i32): void {
  solve<f64>(matrix, size, stride);
}

export function rowsSolveSingle(matrix: usize, size: i32, stride: i32): void {
  solve<f32>(matrix, size, stride);
}

/**
 * In single precision, a sum of seven rows, whose addresses are in `rows`, with weights that are doubles.
 */
// @inline
function combine(target: usize, rows: usize, weights: usize, bytes: usize): void {
  const a = address(rows, 0),
    b = address(rows, 1),
    c = address(rows, 2),
    d = address(rows, 3),
    e = address(rows, 4),
    f = address(rows, 5),
    g = address(rows, 6);
  const wa = weight(weights, 0),
    wb = weight(weights, 1),
    wc = weight(weights, 2),
    wd = weight(weights, 3),
    we = weight(weights, 4),
    wf = weight(weights, 5),
    wg = weight(weights, 6);
  for (let k: usize = 0; k < bytes; k += 16) {
    let sum = f32x4.mul(wa, v128.load(a + k));
    sum = multiplyAdd<f32>(sum, wb, v128.load(b + k));
    sum = multiplyAdd<f32>(sum, wc, v128.load(c + k));
    sum = multiplyAdd<f32>(sum, wd, v128.load(d + k));
    sum = multiplyAdd<f32>(sum, we, v128.load(e + k));
    sum = multiplyAdd<f32>(sum, wf, v128.load(f + k));
    v128.store(target + k, multiplyAdd<f32>(sum, wg, v128.load(g + k)));
  }
}

// @inline
function weight(weights: usize, index: i32): v128 {
  return f32x4.splat(<f32>double(weights, index));
}

/**
 * Four sums of the same seven rows. `rows` has the addresses of the seven and then of the four.
 * Each sum's weights start `weightStride` entries after the last one's.
 */
export function rowsCombine(rows: usize, weights: usize, weightStride: i32, width: i32): void {
  for (let k = 0; k < 4; k++) {
    combine(address(rows, 7 + k), rows, at<f64>(weights, k * weightStride), <usize>(4 * width));
  }
}
