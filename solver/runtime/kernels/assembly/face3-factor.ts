// The incomplete factors (D + L) inverse(D) (D + U) of face-factor.ts, for face3-coupling.ts. Blocks are
// large enough here that the sweeps read the matrix where it lies, and only the sides' records are copied.
import { addVectorProduct, product } from './dense';
import { SIDE, cellAt, isInnerSide } from './dg-cells';
import { MEAN, MODE, POINT, VARIABLES, addCoupled, couplingOf } from './face3-coupling';
import { keep, touch } from './fetch';
import { invert } from './invert';
import { Face3Factors, Side, Step } from './layouts';
import { address, at, clear, copy, padded, word } from './memory';
import { streamProduct } from './stream';

/** Room in the scratch for five columns at each point of a face. */
const THIN_MATRIX: usize = 1 << 19;
/** The steps whose scattered data a sweep fetches at once. */
const BATCH = 16;

// @inline
function stepAt(factors: Face3Factors, index: i32): Step {
  return changetype<Step>(factors.steps + index * offsetof<Step>());
}

/** Copies those of a step's sides that face earlier steps, or later ones, to its `endSide`. Their offsets become those in packed vectors. */
function appendSides(factors: Face3Factors, index: i32, isEarlier: bool): void {
  const step = stepAt(factors, index);
  const cell = cellAt(factors.space, step.row);
  for (let next = cell.firstSide; isInnerSide(cell, next); next += SIDE) {
    const other = changetype<Side>(next).otherCell;
    if (word(factors.positions, other) < index !== isEarlier) continue;
    for (let k: usize = 0; k < SIDE; k += 4) store<u32>(step.endSide + k, load<u32>(next + k));
    changetype<Side>(step.endSide).otherOffset = word(factors.a.offsets, other);
    step.endSide += SIDE;
  }
}

export function face3Steps(_task: i32, _scratch: usize, factors: Face3Factors): void {
  for (let index = 0, sides = factors.sides; index < factors.space.count; index++) {
    const step = stepAt(factors, index);
    step.row = word(factors.order, index);
    step.offset = word(factors.a.offsets, step.row);
    step.size = word(factors.a.sizes, step.row);
    step.meanColumns = address(factors.a.blocks, step.row);
    step.firstSide = step.endSide = sides;
    appendSides(factors, index, true);
    step.firstUpper = step.endSide;
    appendSides(factors, index, false);
    sides = step.endSide;
  }
}

/** The couplings of some sides, and their neighbours' parts of x. */
// @inline
function touchSides(factors: Face3Factors, first: usize, end: usize, x: usize): i32 {
  let seen = 0;
  for (let next = first; next < end; next += SIDE) {
    const side = changetype<Side>(next);
    seen |= touch(couplingOf(side, factors.couplings), side.own.points * POINT);
    seen |= touch(at<f32>(x, side.otherOffset), side.other.modes * MODE);
  }
  return seen;
}

/** block -= A_ij inverse(D_j) A_ji, from the right, so that each product has the face's few columns. */
function eliminateSide(factors: Face3Factors, side: Side, block: usize, scratch: usize): void {
  const mirror = changetype<Side>(side.mirror);
  const points = side.own.points;
  const modes = side.other.modes;
  const ownModes = side.own.modes;
  const column = <usize>padded(VARIABLES * modes) * 4;
  const ownColumn = <usize>padded(VARIABLES * ownModes) * 4;
  const inverse = address(factors.inverses.blocks, word(factors.positions, side.otherCell));
  const coupled = scratch + THIN_MATRIX;
  const couplings =
    touch(couplingOf(side, factors.couplings), points * POINT) |
    touch(couplingOf(mirror, factors.couplings), points * POINT);
  keep(couplings | touch(inverse, VARIABLES * modes * column), scratch);
  let bytes = VARIABLES * column;
  let basis = side.other.singles;
  product<f32>(0, scratch, bytes, inverse, bytes, basis, 4, 16 * modes, bytes, points, modes);
  for (let k = 0; k < points; k++) {
    const matrix = couplingOf(mirror, factors.couplings) + k * POINT;
    const from = scratch + k * bytes;
    const to = coupled + k * bytes;
    product<f32>(0, to, column, from, column, matrix, 4, MODE, column, VARIABLES, VARIABLES);
  }
  bytes = VARIABLES * ownColumn;
  clear(scratch, points * bytes);
  for (let j = 0; j < VARIABLES * points; j++)
    addCoupled(side, factors.couplings, 0, coupled + j * column, modes, scratch + j * ownColumn);
  basis = side.own.singles;
  product<f32>(-1, block, bytes, scratch, bytes, basis, 16 * ownModes, 4, bytes, ownModes, points);
}

export function face3Factorize(group: i32, scratch: usize, factors: Face3Factors): void {
  const end = word(factors.groups, group + 1);
  for (let index = word(factors.groups, group); index < end; index++) {
    const step = stepAt(factors, index);
    const block = address(factors.inverses.blocks, index);
    const bytes = <usize>(step.size * padded(step.size) * 4);
    keep(touch(step.meanColumns, bytes) | touch(block, bytes), scratch);
    copy(block, step.meanColumns, bytes);
    for (let next = step.firstSide; next < step.firstUpper; next += SIDE)
      eliminateSide(factors, changetype<Side>(next), block, scratch);
    invert<f32>(block, step.size, scratch);
  }
}

function fetchForward(
  factors: Face3Factors,
  first: i32,
  end: i32,
  b: usize,
  hasMeans: bool,
  x: usize,
): i32 {
  let seen = 0;
  for (let index = first; index < end; index++) {
    const step = stepAt(factors, index);
    const bytes = <usize>(4 * step.size);
    seen |= touch(at<f32>(b, step.offset), bytes) | touch(at<f32>(x, step.offset), bytes);
    seen |= touchSides(factors, step.firstSide, hasMeans ? step.endSide : step.firstUpper, x);
    if (hasMeans) seen |= touch(step.meanColumns, VARIABLES * bytes);
  }
  return seen;
}

/** x = inverse(D + L) (b - A means), where `means` has a constant for each block, or is 0. */
export function face3Forward(
  group: i32,
  scratch: usize,
  factors: Face3Factors,
  b: usize,
  means: usize,
  x: usize,
): void {
  const first = word(factors.groups, group);
  const end = word(factors.groups, group + 1);
  for (let index = first; index < end; index++) {
    if ((index - first) % BATCH === 0)
      keep(fetchForward(factors, index, min(end, index + BATCH), b, means !== 0, x), scratch);
    const step = stepAt(factors, index);
    const rows = padded(step.size);
    for (let k = 0; k < rows; k += 4)
      v128.store(at<f32>(scratch, k), f32x4.neg(v128.load(at<f32>(b, step.offset + k))));
    if (means) {
      const mean = means + step.row * MEAN;
      addVectorProduct<f32>(scratch, step.meanColumns, mean, rows, VARIABLES, false);
    }
    const endSide = means ? step.endSide : step.firstUpper;
    for (let next = step.firstSide; next < endSide; next += SIDE) {
      const side = changetype<Side>(next);
      const modes = next < step.firstUpper ? side.other.modes : 0;
      const mean = means ? means + side.otherCell * MEAN : 0;
      addCoupled(side, factors.couplings, mean, at<f32>(x, side.otherOffset), modes, scratch);
    }
    const out = at<f32>(x, step.offset);
    clear(out, 4 * rows);
    const inverse = address(factors.inverses.blocks, index);
    streamProduct(-1, out, inverse, scratch, rows, step.size, false);
  }
}

function fetchBackward(factors: Face3Factors, first: i32, end: i32, x: usize): i32 {
  let seen = 0;
  for (let index = first; index < end; index++) {
    const step = stepAt(factors, index);
    seen |= touch(at<f32>(x, step.offset), 4 * step.size);
    seen |= touchSides(factors, step.firstUpper, step.endSide, x);
  }
  return seen;
}

/** x = inverse(D + U) D x. */
export function face3Backward(group: i32, scratch: usize, factors: Face3Factors, x: usize): void {
  const first = word(factors.groups, group);
  const end = word(factors.groups, group + 1);
  for (let index = end - 1; index >= first; index--) {
    if ((end - 1 - index) % BATCH === 0)
      keep(fetchBackward(factors, max(first, index + 1 - BATCH), index + 1, x), scratch);
    const step = stepAt(factors, index);
    const rows = padded(step.size);
    clear(scratch, 4 * rows);
    for (let next = step.firstUpper; next < step.endSide; next += SIDE) {
      const side = changetype<Side>(next);
      const other = at<f32>(x, side.otherOffset);
      addCoupled(side, factors.couplings, 0, other, side.other.modes, scratch);
    }
    const inverse = address(factors.inverses.blocks, index);
    streamProduct(-1, at<f32>(x, step.offset), inverse, scratch, rows, step.size, true);
  }
}
