import type { LinearOutcome, LinearRequest } from '../linear/gmres.js';
import { RankOne } from '../linear/rank-one.js';
import { LinearSystem, type LinearOptions } from '../linear/system.js';
import type { DgDiscretization } from '../schemes/dg/discretization.js';
import type { Session } from '../solving/session.js';
import type { SteadyScheme } from '../stepping/discretization.js';
import { residualWeights } from '../stepping/steady-state.js';
import { outputGradients } from './outputs.js';

export function inner(a: Float64Array, b: Float64Array, from = 0, to = a.length): number {
  let sum = 0;
  for (let k = from; k < to; k++) sum += a[k] * b[k];
  return sum;
}

/**
 * The residual's derivative by a number that `shift` moves away from its value, on the heap.
 * `atBoundaries` says that only they depend on it.
 */
export function residualSlope(
  scheme: SteadyScheme,
  state: Float64Array,
  shift: (by: number) => void,
  atBoundaries = false,
): Float64Array {
  const step = 1e-3;
  const { heap } = scheme.engine;
  const slope = heap.doubles(scheme.unknowns);
  const release = heap.mark();
  const behind = heap.doubles(scheme.unknowns);
  shift(step);
  scheme.residual(state, slope, atBoundaries);
  shift(-step);
  scheme.residual(state, behind, atBoundaries);
  shift(0);
  for (let k = 0; k < slope.length; k++) slope[k] = (slope[k] - behind[k]) / (2 * step);
  release();
  return slope;
}

/** The far field's vortex follows the lift, which adds `column` times `row` to the Jacobian. */
export interface VortexTerm {
  readonly column: Float64Array;
  readonly row: Float64Array;
}

export function vortexTerm(
  { lift, scales }: Session,
  scheme: DgDiscretization,
  state: Float64Array,
  row = outputGradients(scheme, state, ['cl'], scales)[0],
): VortexTerm {
  const held = lift.value;
  return { column: residualSlope(scheme, state, (by) => (lift.value = held + by), true), row };
}

/** The steady equations' Jacobian at one state, or after `transpose` the adjoint's matrix. */
export class Linearization {
  private readonly system: LinearSystem;
  private readonly packed: readonly number[];
  private readonly vortex?: RankOne;

  constructor(
    scheme: SteadyScheme,
    state: Float64Array,
    options: LinearOptions,
    vortex?: VortexTerm,
  ) {
    this.system = new LinearSystem(scheme.engine, scheme.layout, residualWeights(scheme), options);
    this.system.keepOrder();
    const { matrix } = this.system;
    this.packed = [matrix.newVector(), matrix.newVector()];
    this.vortex = vortex && new RankOne(matrix, vortex.column, vortex.row);
    scheme.jacobian(state, matrix);
  }

  transpose(): void {
    this.system.transpose();
    this.vortex?.transpose();
  }

  /** y = A x, on the heap. */
  multiply(x: Float64Array, y: Float64Array): void {
    const { matrix } = this.system;
    const [from, to] = this.packed;
    matrix.engine.run(matrix.pack(x, from), matrix.multiply(from, to));
    this.vortex?.addProduct(from, to);
    matrix.engine.run(matrix.unpack(to, y));
  }

  /** The first call allocates. */
  solve(b: Float64Array, x: Float64Array, request: LinearRequest): LinearOutcome {
    return this.system.solve(b, x, { ...request, rankOne: this.vortex });
  }
}
