import type { Field } from '../field/field.js';
import type { Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { Enrichment } from './enrichment.js';
import { linearSolves, truncationResidual } from './linear-solves.js';
import { inner } from './linearization.js';
import { outputGradients, outputValue, type AdjointOutput } from './outputs.js';
import { alphaSensitivity } from './sensitivity.js';
import { shockHoopErrors } from './shock-hoops.js';
import { cornerMask, inletCornerMask } from './singular-cells.js';
import { streakErrors } from './streaks.js';
import { transitionErrors } from './transition-error.js';

export interface OutputError {
  /** The output less its value one degree up. */
  readonly change: number;
  /** What a second Newton step there would add, which the linear theory takes for nothing. */
  readonly secondChange: number;
  /** The net share of the cells at corners, each times its degree plus one. */
  readonly cornerChange: number;
  readonly hasKuttaEdge?: boolean;
  readonly isTurbulent?: boolean;
  /** Each cell's signed share of the change: the residual one degree up, times the adjoint. */
  readonly shares: Float64Array;
  /** What each cell's artificial viscosity does to the output. */
  readonly viscosityShares: Float64Array;
  /** What each cell of a shock may do to it by leaving a streak of entropy. */
  readonly streakShares: Float64Array;
  /** What the pressure inside each cell of a shock does to it, in axisymmetric flow. */
  readonly hoopShares?: Float64Array;
  /** What the doubt in the places of free transition may do to it. */
  readonly fromTransition: number;
}

/** The fields are one degree above the solution, and plain copies. */
export interface ErrorEstimate {
  readonly errors: ReadonlyMap<AdjointOutput, OutputError>;
  /** Where the lift is held: its value, and its slope per degree. Its error is then the angle's. */
  readonly heldLift?: { readonly target: number; readonly slope: number };
  /** Bars that are wide are then no fault of the mesh. */
  readonly hasBackgroundViscosity?: boolean;
  /** The solution after one Newton step there, and its residual before it. */
  readonly improved: Field;
  readonly residual: Field;
  /** Of the first output asked for. If that steers the mesh, also the residual of its part at the solution's degree. */
  readonly adjoint: Field;
  readonly adjointResidual?: Field;
}

/** At a fixed lift, an error in lift moves the angle, and with it every other output. Returns the lift's slope. */
function holdLift(
  session: Session,
  { fine, state, outcome }: Enrichment,
  names: readonly AdjointOutput[],
  adjoints: readonly Float64Array[],
  changes: readonly number[][],
): number {
  const lift = names.indexOf('cl');
  const slopeOf = alphaSensitivity(session, fine, state, outcome.march.carriesLift);
  const slopes = names.map((name, k) => slopeOf(name, adjoints[k]));
  adjoints.forEach((adjoint, k) => {
    if (k === lift) return;
    const ratio = slopes[k] / slopes[lift];
    for (const each of changes) each[k] -= ratio * each[lift];
    adjoint.forEach((value, i) => (adjoint[i] = value - ratio * adjoints[lift][i]));
  });
  return slopes[lift];
}

/**
 * The dual-weighted residual, one degree up (Becker and Rannacher 2001). One linear solve for the
 * correction gives the change of every output at once (Hartmann 2008), and each adjoint weighs what
 * that solve left, so that the two errors multiply and both solves can be loose.
 *
 * `steersMesh` converges the first output's adjoint. Returns nothing if no linear solver converges.
 * It allocates on the heap, and throws an `InputError` if that is too small.
 */
export function estimateErrors(
  session: Session,
  outcome: SteadyOutcome,
  names: readonly AdjointOutput[],
  steersMesh = false,
): ErrorEstimate | undefined {
  const { scales, plan } = session;
  const solution = session.solution(outcome);
  const isAtInletCorner = inletCornerMask(solution);
  const space = new Enrichment(session, outcome, isAtInletCorner);
  const { coarse, fine, state, residual, correction } = space;
  const gradients = outputGradients(fine, state, names, scales);
  const target = plan.physics.flow.targetCl;
  const holdsLift = target !== undefined && names.includes('cl');
  // A rough adjoint misses the slow growth of a bubble, and with it most of a slope by the transition.
  const accurate = Number(steersMesh || session.laminarRuns !== undefined);
  const solved = linearSolves(space, names, gradients, holdsLift ? names.length : accurate);
  if (!solved) return undefined;
  const { unsolved, adjoints, jacobian } = solved;
  const traces = [coarse.boundaries(outcome.state), fine.boundaries(state)];
  const changes = names.map((name, k) => {
    const [own, raised] = traces.map((each) => outputValue(name, each, scales));
    return own - raised + inner(gradients[k], correction) + inner(adjoints[k], unsolved);
  });
  if (!changes.every(Number.isFinite)) return undefined;
  const nonlinear = space.nonlinearParts(unsolved, names, gradients);
  // A force is a wall's flux, so much of the residual's part is the output's own, and cancels.
  const secondChanges = adjoints.map(
    (adjoint, k) => inner(adjoint, nonlinear.residual) - nonlinear.outputs[k],
  );
  const heldLift = holdsLift
    ? { target, slope: holdLift(session, space, names, adjoints, [changes, secondChanges]) }
    : undefined;
  const improved = fine.field(state.map((value, k) => value - correction[k]));
  const fromTransition = transitionErrors(session, outcome, { fine, state, improved }, adjoints);
  const isAtCorner = cornerMask(solution).map((is, cell) => is || isAtInletCorner[cell]);
  const fields = adjoints.map((adjoint) => fine.field(adjoint));
  return {
    errors: new Map(
      names.map((name, k) => [
        name,
        {
          change: changes[k],
          secondChange: secondChanges[k],
          ...space.shares(adjoints[k], isAtCorner),
          hasKuttaEdge: scales.viscosity === 0 && plan.physics.domain.isLifting,
          isTurbulent: plan.physics.model.layers === 'turbulent',
          hoopShares: shockHoopErrors(solution, fields[k]),
          streakShares: streakErrors(solution, fields[k]),
          fromTransition: fromTransition[k],
        },
      ]),
    ),
    heldLift,
    hasBackgroundViscosity: session.backgroundViscosity !== undefined,
    improved,
    residual: fine.field(residual),
    adjoint: fields[0],
    adjointResidual: steersMesh
      ? fine.field(truncationResidual(space, jacobian, adjoints[0]))
      : undefined,
  };
}
