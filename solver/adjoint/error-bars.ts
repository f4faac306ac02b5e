import { InputError } from '../common/errors.js';
import { zeroField } from '../field/field.js';
import { OUTPUT_NAMES, type OutputName, type Result } from '../field/result.js';
import { transferField } from '../field/transfer.js';
import type { Problem } from '../physics/problem.js';
import { farFieldErrors } from '../post/near-far-field.js';
import type { Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { errorBars } from './bar-terms.js';
import { estimateErrors, type ErrorEstimate } from './estimate.js';
import { outputNames, wallOutputs } from './outputs.js';
import { withWallBars } from './wall-bars.js';

export const TOO_COARSE =
  'The mesh is too coarse for this flow, and for the theory of its error bars, which were widened and are only a guide. Use a finer mesh.resolution, or adapt.';

const SUMMARY_BARS: ReadonlySet<string> = new Set([...OUTPUT_NAMES, 'alpha']);

/** A problem's outputs. The one that matters most, whose adjoint is shown, comes first. */
export function rankedOutputs(problem: Problem, chosen?: OutputName): OutputName[] {
  const names = outputNames(problem);
  const ranks = [chosen, 'totalPressureLoss', 'cd'];
  return [
    ...new Set([...ranks.flatMap((rank) => names.filter((name) => name === rank)), ...names]),
  ];
}

/** Why the run has no adjoint that approximates the flow's, if so. */
export function adjointObstacle({ plan }: Session, { equations }: Problem): string | undefined {
  const { adjointObstacle } = plan.method;
  return adjointObstacle
    ? adjointObstacle(plan.numerics.solver, equations)
    : 'only `dg` has an adjoint';
}

/** The estimate, or the reason why there is none. It frees the outcome's relaxation. */
export function tryEstimate(
  session: Session,
  outcome: SteadyOutcome,
  steeringOutput?: OutputName,
): ErrorEstimate | string {
  const { problem } = outcome.prepared;
  const obstacle = adjointObstacle(session, problem);
  if (obstacle) return obstacle;
  outcome.releaseRelaxation();
  try {
    const names = [...rankedOutputs(problem, steeringOutput), ...wallOutputs(problem)];
    const estimate = estimateErrors(session, outcome, names, steeringOutput !== undefined);
    const isUsable = estimate && Object.values(errorBars(estimate).bars).every(Number.isFinite);
    return isUsable ? estimate : 'the equations one degree up could not be solved';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return 'the equations one degree up need more than the 4 GiB that the solver can address';
  } finally {
    outcome.releaseRelaxation();
  }
}

/** A lift that is held is as near its target as the search brought it: the mesh's error is in the angle. */
function withLiftHeld(
  bars: Record<string, number>,
  { heldLift }: ErrorEstimate,
  cl: number,
): Record<string, number> {
  if (!heldLift) return bars;
  return { ...bars, cl: Math.abs(cl - heldLift.target), alpha: bars.cl / Math.abs(heldLift.slope) };
}

/** The result with its bars, each with its `further` error, and with the first output's adjoint and error map as fields. */
export function withEstimate(
  result: Result,
  estimate: ErrorEstimate,
  seconds: number,
  further: Readonly<Record<string, number>> = {},
): Result {
  const { summary, solution } = result;
  const { mesh, degrees } = solution.field;
  const errors = [...estimate.errors];
  const errorMap = zeroField(mesh, 1, 0);
  const { shares, viscosityShares, streakShares } = errors[0][1];
  errorMap.coefficients.set(
    shares.map(
      (share, cell) => Math.abs(share) + Math.abs(viscosityShares[cell]) + streakShares[cell],
    ),
  );
  const { bars, isTooCoarse } = errorBars(estimate);
  for (const name in bars) bars[name] += further[name] ?? 0;
  const held = withLiftHeld(bars, estimate, summary.coefficients.cl);
  const adjoint = transferField(estimate.adjoint, mesh, degrees);
  return {
    ...result,
    summary: {
      ...summary,
      seconds: { ...summary.seconds, errorEstimate: seconds },
      errorEstimate: Object.fromEntries(
        Object.entries(held).filter(([name]) => SUMMARY_BARS.has(name)),
      ),
      boundaries: withWallBars(result, held),
      warnings: [
        ...summary.warnings,
        ...(isTooCoarse && !estimate.hasBackgroundViscosity ? [TOO_COARSE] : []),
      ],
    },
    solution: { ...solution, extras: { ...solution.extras, adjoint, errorMap } },
  };
}

/** In Euler flow only shocks make drag, so the rest is the background viscosity's, however far from linear that is. */
function backgroundDrag({ backgroundViscosity }: Session, { summary }: Result): number {
  const { cd, cdWave = cd } = summary.coefficients;
  return backgroundViscosity ? Math.max(0, cd - cdWave) : 0;
}

/** The result of a steady run; with error bars, if it is a converged one of `dg` that wants them. */
export function withErrorBars(session: Session, outcome: SteadyOutcome): Result {
  const { method, numerics } = session.plan;
  const result = session.result(outcome);
  const isWanted =
    numerics.solver.errorEstimate && method.isHighOrder && outcome.status === 'converged';
  if (!isWanted || rankedOutputs(outcome.prepared.problem).length === 0) return result;
  session.announce('Estimating the error');
  const estimate = tryEstimate(session, outcome);
  if (typeof estimate !== 'string') {
    const fromFarField = farFieldErrors(result.solution, session.plan.physics.boundaries);
    const further = {
      ...fromFarField,
      cd: (fromFarField?.cd ?? 0) + backgroundDrag(session, result),
    };
    const seconds = session.seconds - result.summary.seconds.solve;
    return withEstimate(result, estimate, seconds, further);
  }
  session.warn(`There are no error bars: ${estimate}.`);
  return session.result(outcome);
}
