// Without diffusion, two cells are coupled only through their values at the points of their face: the
// block is (own basis)' C (other basis), where C has a 4 by 4 matrix for each point. Only C is stored.
// All is in float32, with four variables, so that a mode's coefficients are one SIMD vector.
import { Side } from './layouts';
import { copy, multiplyAdd } from './memory';

export const MODE: usize = 16;
export const POINT: usize = 64;

// @inline
export function couplingOf(side: Side, couplings: usize): usize {
  return couplings + <usize>side.firstPoint * POINT;
}

/** Stores the derivatives by the neighbour's state, which lie `pointBytes` apart. */
export function keepCoupling(side: Side, couplings: usize, from: usize, pointBytes: usize): void {
  const coupling = couplingOf(side, couplings);
  for (let k = 0; k < side.own.points; k++)
    copy(coupling + k * POINT, from + k * pointBytes, POINT);
}

// @inline
function pointProduct(c: usize, x: v128): v128 {
  const first = f32x4.mul(v128.load(c), v128.shuffle<f32>(x, x, 0, 0, 0, 0));
  const third = f32x4.mul(v128.load(c, 32), v128.shuffle<f32>(x, x, 2, 2, 2, 2));
  return f32x4.add(
    multiplyAdd<f32>(first, v128.load(c, 16), v128.shuffle<f32>(x, x, 1, 1, 1, 1)),
    multiplyAdd<f32>(third, v128.load(c, 48), v128.shuffle<f32>(x, x, 3, 3, 3, 3)),
  );
}

/** Up to four points from `first` on, held in registers. Inlining folds the tests. */
// @inline
function addPoints(
  count: i32,
  first: i32,
  side: Side,
  coupling: usize,
  mean: v128,
  x: usize,
  modes: i32,
  y: usize,
): void {
  let next = <usize>side.other.modes * 12;
  let basis = side.other.singles + first * next;
  let a = mean,
    b = mean,
    c = mean,
    d = mean;
  for (let from = x, end = x + modes * MODE; from < end; from += MODE, basis += 4) {
    const mode = v128.load(from);
    a = multiplyAdd<f32>(a, mode, v128.load32_splat(basis));
    if (count > 1) b = multiplyAdd<f32>(b, mode, v128.load32_splat(basis + next));
    if (count > 2) c = multiplyAdd<f32>(c, mode, v128.load32_splat(basis + 2 * next));
    if (count > 3) d = multiplyAdd<f32>(d, mode, v128.load32_splat(basis + 3 * next));
  }
  const matrices = coupling + first * POINT;
  a = pointProduct(matrices, a);
  if (count > 1) b = pointProduct(matrices + POINT, b);
  if (count > 2) c = pointProduct(matrices + 2 * POINT, c);
  if (count > 3) d = pointProduct(matrices + 3 * POINT, d);
  next = <usize>side.own.modes * 12;
  basis = side.own.singles + first * next;
  for (let to = y, end = y + side.own.modes * MODE; to < end; to += MODE, basis += 4) {
    let sum = multiplyAdd<f32>(v128.load(to), a, v128.load32_splat(basis));
    if (count > 1) sum = multiplyAdd<f32>(sum, b, v128.load32_splat(basis + next));
    if (count > 2) sum = multiplyAdd<f32>(sum, c, v128.load32_splat(basis + 2 * next));
    if (count > 3) sum = multiplyAdd<f32>(sum, d, v128.load32_splat(basis + 3 * next));
    v128.store(to, sum);
  }
}

/** y += the side's block times the neighbour's field: the constant `mean` and the first `modes` of x. */
export function addCoupled(
  side: Side,
  couplings: usize,
  mean: v128,
  x: usize,
  modes: i32,
  y: usize,
): void {
  const coupling = couplingOf(side, couplings);
  for (let first = 0, points = side.own.points; first < points;) {
    const count = points - first > 4 ? 3 : points - first;
    if (count === 4) addPoints(4, first, side, coupling, mean, x, modes, y);
    else if (count === 3) addPoints(3, first, side, coupling, mean, x, modes, y);
    else if (count === 2) addPoints(2, first, side, coupling, mean, x, modes, y);
    else addPoints(1, first, side, coupling, mean, x, modes, y);
    first += count;
  }
}
