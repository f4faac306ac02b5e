// Tasks on a matrix whose diagonal blocks are `a`, and whose others are `couplings` (see face3-coupling.ts).
import { SIDE, cellAt, isInnerSide } from './dg-cells';
import { MEAN, MODE, POINT, VARIABLES, addCoupled, couplingOf } from './face3-coupling';
import { keep, touch } from './fetch';
import { Matrix, Side, Space } from './layouts';
import { address, at, clear, padded, word } from './memory';
import { streamProduct } from './stream';

function fetchSides(task: i32, a: Matrix, couplings: usize, space: Space, x: usize): i32 {
  let seen = 0;
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const cell = cellAt(space, row);
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      seen |= touch(couplingOf(side, couplings), side.own.points * POINT);
      seen |= touch(at<f32>(x, word(a.offsets, side.otherCell)), side.other.modes * MODE);
    }
  }
  return seen;
}

/** y = A x. */
export function face3Multiply(
  task: i32,
  scratch: usize,
  _single: bool,
  a: Matrix,
  couplings: usize,
  space: Space,
  x: usize,
  y: usize,
): void {
  keep(fetchSides(task, a, couplings, space, x), scratch);
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const cell = cellAt(space, row);
    const size = word(a.sizes, row);
    const out = at<f32>(y, word(a.offsets, row));
    clear(out, padded(size) * 4);
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      const other = at<f32>(x, word(a.offsets, side.otherCell));
      addCoupled(side, couplings, 0, other, side.other.modes, out);
    }
    const own = at<f32>(x, word(a.offsets, row));
    streamProduct(1, out, address(a.blocks, row), own, padded(size), size, false);
  }
}

/** Of the two sides of a face, the one that comes first swaps and transposes their matrices. */
export function face3Transpose(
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
      for (let k = 0; k < side.own.points && next < side.mirror; k++) {
        const own = couplingOf(side, couplings) + k * POINT;
        const other = couplingOf(changetype<Side>(side.mirror), couplings) + k * POINT;
        for (let entry = 0; entry < VARIABLES * VARIABLES; entry++) {
          const mirrored = at<f32>(other, VARIABLES * (entry % VARIABLES) + entry / VARIABLES);
          const kept = load<f32>(mirrored);
          store<f32>(mirrored, load<f32>(at<f32>(own, entry)));
          store<f32>(at<f32>(own, entry), kept);
        }
      }
    }
  }
}

// @inline
function addColumns(block: usize, source: usize, sourceRows: i32): void {
  for (let j = 0; j < VARIABLES; j++) {
    for (let i = 0; i < VARIABLES; i++) {
      const entry = at<f32>(block, j * padded(VARIABLES) + i);
      store<f32>(entry, load<f32>(entry) + load<f32>(at<f32>(source, j * sourceRows + i)));
    }
  }
}

/** Fills the matrix between the cells' means, whose mode is the constant 1. */
export function face3Means(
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
    const entries = word(means.starts, row + 1) - word(means.starts, row);
    clear(diagonal, entries * VARIABLES * padded(VARIABLES) * 4);
    addColumns(diagonal, address(a.blocks, row), padded(word(a.sizes, row)));
    for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
      const side = changetype<Side>(next);
      const block = address(means.blocks, side.entry);
      for (let k = 0; k < side.own.points; k++)
        addColumns(block, couplingOf(side, couplings) + k * POINT, VARIABLES);
    }
  }
}

/** Copies each block's mean out of a vector, into one whose blocks are `MEAN` bytes apart. */
export function takeMeans3(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  vector: usize,
  means: usize,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const from = at<f32>(vector, word(a.offsets, row));
    v128.store(means + row * MEAN, v128.load(from));
    v128.store(means + row * MEAN, v128.load32_zero(from, 16), 16);
  }
}

export function addMeans3(
  task: i32,
  _scratch: usize,
  _single: bool,
  a: Matrix,
  means: usize,
  vector: usize,
): void {
  for (let row = word(a.chunks, task), end = word(a.chunks, task + 1); row < end; row++) {
    const to = at<f32>(vector, word(a.offsets, row));
    v128.store(to, f32x4.add(v128.load(to), v128.load(means + row * MEAN)));
    store<f32>(to, load<f32>(to, 16) + load<f32>(means + row * MEAN, 16), 16);
  }
}
