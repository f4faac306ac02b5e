import type { State } from '../../physics/equations.js';
import {
  add,
  div,
  dot,
  mul,
  sqrt,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';

/** What tau depends on, with vectors along the cell's principal axes. */
export interface TauInput {
  readonly velocity: Vector;
  readonly sound: Real;
  /** (2 / h)^2 along each axis. */
  readonly metric: Vector;
  /** What the time step and diffusion add to the square of each symmetric variable's rate. */
  readonly damping: State;
  /** From `acousticShare`; 1 gives the paper's matrix. */
  readonly share: Real;
}

/** A symmetric matrix on pressure and the two velocities, which are coupled only through pressure. */
interface Arrow {
  readonly head: Real;
  readonly wings: readonly Real[];
  readonly diagonal: readonly Real[];
}

/** Each pass divides the error by 9 or more, and what is left only scales tau a little. */
const ROOT_PASSES = 3;

/** The three invariants of the square root of a matrix, from its own. */
function rootInvariants({ head, wings, diagonal: [a, b] }: Arrow): [Real, Real, Real] {
  const [p, q] = wings.map(square);
  const trace = add(head, a, b);
  const minors = sub(add(mul(head, add(a, b)), mul(a, b)), add(p, q));
  const third = sqrt(sub(mul(head, a, b), add(mul(p, b), mul(q, a))));
  let first = sqrt(add(trace, mul(2, sqrt(minors))));
  let second: Real = 0;
  for (let pass = 0; pass < ROOT_PASSES; pass++) {
    second = sqrt(add(minors, mul(2, first, third)));
    first = sqrt(add(trace, mul(2, second)));
  }
  return [first, second, third];
}

/**
 * B^(-1/2) v. By the Cayley-Hamilton theorem this is (I B + III)^-1 (B + II) v, with the invariants
 * of the root of B. No eigenvectors are needed, so it stays smooth where eigenvalues cross.
 */
function inverseRoot(matrix: Arrow): (vector: State) => State {
  const [first, second, third] = rootInvariants(matrix);
  const shift = div(third, first);
  const gap = sub(second, shift);
  const pivots = matrix.diagonal.map((entry) => add(entry, shift));
  const ratios = matrix.wings.map((wing, k) => div(wing, pivots[k]));
  const eliminate = (from: Real, [a, b]: State): Real =>
    sub(from, add(mul(ratios[0], a), mul(ratios[1], b)));
  const schur = eliminate(add(matrix.head, shift), matrix.wings);
  return (vector) => {
    const tail = vector.slice(1);
    const head = div(eliminate(vector[0], tail), schur);
    const solved = [head, ...tail.map((v, k) => sub(div(v, pivots[k]), mul(ratios[k], head)))];
    return solved.map((entry, k) => div(add(vector[k], mul(gap, entry)), first));
  };
}

/**
 * The share of the speed of sound that tau is designed for: about the Mach number in slow flow, as
 * in Turkel's preconditioning (1987), and nearly 1 in fast. With the whole of it, the spurious drag
 * would grow as one over the Mach number. `slowest` is the square of a speed that bounds it below.
 */
export function acousticShare(velocity: Vector, sound: Real, slowest: Real): Real {
  const speedSquared = add(dot(velocity, velocity), slowest);
  return sqrt(div(speedSquared, add(speedSquared, square(sound))));
}

/** The matrix of time scales of Shakib, Hughes and Johan, (3.35), acting on symmetric variables. */
export function tau(input: TauInput): (vector: State) => State {
  const { velocity, metric, damping, share } = input;
  const sound = mul(share, input.sound);
  const carried = add(...metric.map((entry, k) => mul(entry, square(velocity[k]))));
  const acoustic = metric.map((entry) => mul(entry, square(sound)));
  const coupled = inverseRoot({
    head: add(carried, ...acoustic, damping[0]),
    wings: metric.map((entry, k) => mul(2, sound, entry, velocity[k])),
    diagonal: acoustic.map((entry, k) => add(carried, entry, damping[1 + k])),
  });
  const entropyRate = sqrt(add(carried, damping[3]));
  return ([pressure, u, v, entropy]) => {
    const [head, ...tail] = coupled([mul(share, pressure), u, v]);
    return [mul(share, head), ...tail, div(entropy, entropyRate)];
  };
}
