// The correction one degree up and the adjoints there.
import { isAlike } from '../field/transfer.js';
import type { LinearRequest } from '../linear/gmres.js';
import { linearSolvers } from '../stepping/linear-solvers.js';
import type { Enrichment } from './enrichment.js';
import { Linearization, vortexTerm } from './linearization.js';
import { cutOvershoot } from './overshoot.js';
import { SolvedSpan } from './span.js';

/** Lift's adjoint reaches to the far field, and its residual stalls until it has got there. */
const ACCURATE: LinearRequest = { tolerance: 3e-3, maxIterations: 150 };
/** The effect of a shock's viscosity is an integral of the adjoint, whose sign counts. */
const AT_SHOCKS: LinearRequest = { tolerance: 1e-2, maxIterations: 20 };
const SHOWN: LinearRequest = { tolerance: 1e-2, maxIterations: 7 };
/** Enough for the size of the cells' shares, which is all that a bar takes from an adjoint. */
const ROUGH: LinearRequest = { tolerance: 0.05, maxIterations: 3 };
/** The same, from the adjoint of a neighbouring point. */
const RENEWED: LinearRequest = { ...ROUGH, maxIterations: 2 };
/** Enough for the slopes by the places of free transition, which the first few outputs get. */
const FOR_SLOPES: LinearRequest = { tolerance: 2e-2, maxIterations: 40 };
const FORCES = 3;
const CORRECTION: LinearRequest = { tolerance: 1e-2, maxIterations: 120 };
const USABLE_REDUCTION = 0.05;

export interface LinearSolves {
  /** The residual less the matrix times the space's `correction`. */
  readonly unsolved: Float64Array;
  readonly adjoints: readonly Float64Array[];
  /** Transposed. */
  readonly jacobian: Linearization;
}

function remainder(
  space: Enrichment,
  jacobian: Linearization,
  right: Float64Array,
  x: Float64Array,
): Float64Array {
  const left = space.vector();
  jacobian.multiply(x, left);
  for (let k = 0; k < left.length; k++) left[k] = right[k] - left[k];
  return left;
}

/** The residual of an adjoint's part at the solution's degree. */
export function truncationResidual(
  space: Enrichment,
  jacobian: Linearization,
  adjoint: Float64Array,
): Float64Array {
  const exact = space.vector();
  jacobian.multiply(adjoint, exact);
  return remainder(space, jacobian, exact, space.truncated(adjoint));
}

/** Solves for the correction with the first linear solver that can. */
function linearize(space: Enrichment, liftGradient?: Float64Array): Linearization | undefined {
  const { session, outcome, fine, state, residual, correction } = space;
  const vortex = outcome.march.carriesLift
    ? vortexTerm(session, fine, state, liftGradient)
    : undefined;
  for (const options of linearSolvers(fine, outcome.prepared.problem)) {
    const release = fine.engine.heap.mark();
    const jacobian = new Linearization(fine, state, options, vortex);
    const { reduction } = jacobian.solve(residual, correction, CORRECTION);
    if (reduction <= USABLE_REDUCTION) return jacobian;
    release();
  }
  return undefined;
}

/**
 * Sets the space's correction, and finds an adjoint for each gradient, of which the first `accurate` are
 * converged. Returns nothing if no linear solver converges.
 */
export function linearSolves(
  space: Enrichment,
  names: readonly string[],
  gradients: readonly Float64Array[],
  accurate: number,
): LinearSolves | undefined {
  const { session, fine, residual, correction, viscosityPart } = space;
  const jacobian = linearize(space, gradients[names.indexOf('cl')]);
  if (!jacobian) return undefined;
  if (cutOvershoot(space)) jacobian.solve(residual, correction, { ...CORRECTION, isWarm: true });
  const unsolved = remainder(space, jacobian, residual, correction);
  jacobian.transpose();
  const kept = session.options.adjoints;
  const span = new SolvedSpan();
  const adjoints = gradients.map((gradient, k) => {
    const adjoint = space.vector();
    const guess = kept?.get(names[k]);
    const isWarm = guess !== undefined && isAlike(guess, fine.field(adjoint));
    if (isWarm) adjoint.set(guess.coefficients);
    const smooth = k === 0 ? SHOWN : isWarm ? RENEWED : ROUGH;
    const plain = viscosityPart ? AT_SHOCKS : smooth;
    const usual = session.laminarRuns && k < FORCES ? FOR_SLOPES : plain;
    const request = { ...(k < accurate ? ACCURATE : usual), isWarm };
    span.find(gradient, adjoint, () => jacobian.solve(gradient, adjoint, request));
    kept?.set(names[k], fine.field(adjoint));
    return adjoint;
  });
  return { unsolved, adjoints, jacobian };
}
