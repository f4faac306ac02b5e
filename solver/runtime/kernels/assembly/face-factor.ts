// Block ILU(0) of a matrix with face couplings. Elimination changes only the diagonal blocks, unless three
// cells touch each other, which is left out: the factors are (D + L) inverse(D) (D + U), with A's own L and U.
import { addVectorProduct, product, setBlockProduct } from './dense';
import { SIDE } from './dg-cells';
import { POINT, addCoupled, couplingOf } from './face-coupling';
import { stepAt } from './face-steps';
import { invert } from './invert';
import { FaceFactors, Side } from './layouts';
import { address, at, clear, copy, word } from './memory';

/** Room in the scratch for four columns at each point of a face. */
const THIN_MATRIX: usize = 1 << 16;

/** block -= A_ij inverse(D_j) A_ji, from the right, so that each product has the face's few columns. */
function eliminateSide(factors: FaceFactors, side: Side, block: usize, scratch: usize): void {
  const mirror = changetype<Side>(side.mirror);
  const points = side.own.points;
  const ownRows = 4 * side.own.modes;
  const rows = 4 * side.other.modes;
  const inverse = address(factors.inverses.blocks, word(factors.positions, side.otherCell));
  const coupled = scratch + THIN_MATRIX;
  let bytes = <usize>rows * 16;
  let basis = mirror.own.singles;
  product<f32>(0, scratch, bytes, inverse, bytes, basis, 4, 3 * rows, bytes, points, rows / 4);
  for (let k = 0; k < points; k++) {
    const coupling = couplingOf(mirror, factors.couplings) + k * POINT;
    setBlockProduct<f32>(coupled + k * bytes, scratch + k * bytes, coupling, rows, 4, 4);
  }
  bytes = <usize>ownRows * 16;
  clear(scratch, points * bytes);
  for (let j = 0; j < 4 * points; j++) {
    const column = at<f32>(coupled, j * rows);
    const out = at<f32>(scratch, j * ownRows);
    addCoupled(side, factors.orderedCouplings, f32x4.splat(0), column, rows / 4, out);
  }
  basis = mirror.other.singles;
  product<f32>(-1, block, bytes, scratch, bytes, basis, 3 * ownRows, 4, bytes, ownRows / 4, points);
}

export function faceFactorize(group: i32, scratch: usize, factors: FaceFactors): void {
  const end = word(factors.groups, group + 1);
  for (let index = word(factors.groups, group); index < end; index++) {
    const step = stepAt(factors, index);
    const block = address(factors.inverses.blocks, index);
    copy(block, address(factors.a.blocks, step.row), step.size * step.size * 4);
    for (let next = step.firstSide; next < step.firstUpper; next += SIDE)
      eliminateSide(factors, changetype<Side>(next), block, scratch);
    invert<f32>(block, step.size, scratch);
  }
}

/** x = inverse(D + L) (b - A means), where `means` has a constant for each block. */
export function faceForward(
  group: i32,
  scratch: usize,
  factors: FaceFactors,
  b: usize,
  means: usize,
  x: usize,
): void {
  const end = word(factors.groups, group + 1);
  for (let index = word(factors.groups, group); index < end; index++) {
    const step = stepAt(factors, index);
    const size = step.size;
    const out = at<f32>(x, step.offset);
    for (let k = 0, own = at<f32>(b, step.offset); k < size; k += 4)
      v128.store(at<f32>(scratch, k), f32x4.neg(v128.load(at<f32>(own, k))));
    clear(out, size * 4);
    addVectorProduct<f32>(scratch, step.meanColumns, at<v128>(means, step.row), size, 4, false);
    for (let next = step.firstSide; next < step.endSide; next += SIDE) {
      const side = changetype<Side>(next);
      const mean = v128.load(at<v128>(means, side.otherCell));
      const modes = next < step.firstUpper ? side.other.modes : 0;
      const other = at<f32>(x, side.otherOffset);
      addCoupled(side, factors.orderedCouplings, mean, other, modes, scratch);
    }
    addVectorProduct<f32>(out, address(factors.inverses.blocks, index), scratch, size, size, true);
  }
}

/** x = inverse(D + U) D x. */
export function faceBackward(group: i32, scratch: usize, factors: FaceFactors, x: usize): void {
  const first = word(factors.groups, group);
  for (let index = word(factors.groups, group + 1) - 1; index >= first; index--) {
    const step = stepAt(factors, index);
    if (step.firstUpper === step.endSide) continue;
    clear(scratch, step.size * 4);
    for (let next = step.firstUpper; next < step.endSide; next += SIDE) {
      const side = changetype<Side>(next);
      const other = at<f32>(x, side.otherOffset);
      addCoupled(side, factors.orderedCouplings, f32x4.splat(0), other, side.other.modes, scratch);
    }
    const inverse = address(factors.inverses.blocks, index);
    const out = at<f32>(x, step.offset);
    // The last columns first, so that the whole sweep runs down through memory.
    for (let size = step.size, j = size - 4; j >= 0; j -= 4)
      addVectorProduct<f32>(out, at<f32>(inverse, j * size), at<f32>(scratch, j), size, 4, true);
  }
}
