// Tasks on a matrix whose diagonal blocks are `a`, and whose others are `couplings` (see face-coupling.ts).
import { addVectorProduct } from './dense';
import { SIDE, cellAt, isInnerSide } from './dg-cells';
import { MODE, POINT, addCoupled, couplingOf } from './face-coupling';
import { Matrix, Side, Space } from './layouts';
import { address, at, clear, copy, word } from './memory';

/** y = A x. */
export function faceMultiply(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  couplings: usize,
  space: Space,
  x: usize,
  y: usize,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const cell = cellAt(space, row);
    const size = word(a.sizes, row);
    const out = at<f32>(y, cell.offset);
    clear(out, size * 4);
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      const other = at<f32>(x, side.otherOffset);
      addCoupled(side, couplings, f32x4.splat(0), other, side.other.modes, out);
    }
    addVectorProduct<f32>(out, address(a.blocks, row), at<f32>(x, cell.offset), size, size, false);
  }
}

/** Of the two sides of a face, the one that comes first swaps and transposes their matrices. */
export function faceTranspose(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  couplings: usize,
  space: Space,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const cell = cellAt(space, row);
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      for (let k = 0, points = side.own.points; k < points && next < side.mirror; k++) {
        const own = couplingOf(side, couplings) + k * POINT;
        const other =
          couplingOf(changetype<Side>(side.mirror), couplings) + (points - 1 - k) * POINT;
        for (let entry = 0; entry < 16; entry++) {
          const mirrored = at<f32>(other, 4 * (entry & 3) + (entry >> 2));
          const kept = load<f32>(mirrored);
          store<f32>(mirrored, load<f32>(at<f32>(own, entry)));
          store<f32>(at<f32>(own, entry), kept);
        }
      }
    }
  }
}

/** Fills the matrix between the cells' means, whose mode is the constant 1. */
export function faceMeans(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  couplings: usize,
  space: Space,
  means: Matrix,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const cell = cellAt(space, row);
    const diagonal = address(means.blocks, word(means.starts, row));
    clear(diagonal, (word(means.starts, row + 1) - word(means.starts, row)) * POINT);
    for (let j = 0; j < 4; j++)
      copy(diagonal + j * MODE, at<f32>(address(a.blocks, row), j * word(a.sizes, row)), MODE);
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      const coupling = couplingOf(side, couplings);
      for (let k: usize = 0; k < <usize>side.own.points * POINT; k += MODE) {
        const column = address(means.blocks, side.entry) + (k % POINT);
        v128.store(column, f32x4.add(v128.load(column), v128.load(coupling + k)));
      }
    }
  }
}

/** Copies each block's mean out of a vector. */
export function takeMeans(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  vector: usize,
  means: usize,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++)
    v128.store(at<v128>(means, row), v128.load(at<f32>(vector, word(a.offsets, row))));
}

export function addMeans(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  means: usize,
  vector: usize,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const mean = at<f32>(vector, word(a.offsets, row));
    v128.store(mean, f32x4.add(v128.load(mean), v128.load(at<v128>(means, row))));
  }
}
