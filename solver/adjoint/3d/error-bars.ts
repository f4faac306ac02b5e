import { InputError } from '../../common/errors.js';
import { zeroField3 } from '../../field/3d/field.js';
import type { Solution3 } from '../../field/3d/solution.js';
import type { Result } from '../../field/result.js';
import { linearSolversFor } from '../../solving/3d/memory.js';
import type { Outcome3, Session3 } from '../../solving/3d/session.js';
import { addedViscosity } from '../added-viscosity.js';
import { errorBars } from '../bar-terms.js';
import { TOO_COARSE } from '../error-bars.js';
import { estimateErrors3, type ErrorEstimate3 } from './estimate.js';
import { outputNames3 } from './outputs.js';

/** The kernels' scratch holds no larger block. */
const HIGHEST_DEGREE = 3;
const NO_ROOM = 'the equations one degree up need more than the 4 GiB that the solver can address';

/** The estimate, or the reason why there is none. */
function tryEstimate(
  session: Session3,
  { scheme }: Outcome3,
  solution: Solution3,
  release: () => void,
): ErrorEstimate3 | string {
  const { mesh, degree } = solution.field;
  if (degree >= HIGHEST_DEGREE)
    return `in three dimensions they need a degree under ${HIGHEST_DEGREE}`;
  if (linearSolversFor(mesh.shapes, degree + 1, solution.scales.speed).length === 0) return NO_ROOM;
  session.announce('Estimating the error');
  const added = addedViscosity(scheme);
  release();
  try {
    const estimate = estimateErrors3(session, scheme.kernels, solution, added);
    const isUsable = estimate && Object.values(errorBars(estimate).bars).every(Number.isFinite);
    return isUsable ? estimate : 'the equations one degree up could not be solved';
  } catch (error) {
    if (error instanceof InputError) return NO_ROOM;
    throw error;
  }
}

/** The result of a run; with error bars if it has converged and wants them. `release` frees the outcome's memory for them. */
export function withErrorBars3(
  session: Session3,
  outcome: Outcome3,
  release: () => void,
): Result<Solution3> {
  const { numerics, physics } = session.plan;
  const result = session.result(outcome);
  const { summary, solution } = result;
  const isWanted = numerics.solver.errorEstimate && outcome.status === 'converged';
  if (
    !isWanted ||
    summary.audit?.passed === false ||
    outputNames3(solution.boundaries).length === 0
  )
    return result;
  const estimate = tryEstimate(session, outcome, solution, release);
  if (typeof estimate === 'string') {
    const warnings = [...summary.warnings, `There are no error bars: ${estimate}.`];
    return { ...result, summary: { ...summary, warnings } };
  }
  const { bars, isTooCoarse } = errorBars(estimate);
  // A lift that is held is as near its target as the search brought it: the mesh's error is in the angle.
  const held = estimate.liftSlope && {
    cl: Math.abs(summary.coefficients.cl - physics.flow.targetCl!),
    alpha: bars.cl / Math.abs(estimate.liftSlope),
  };
  const [{ shares, viscosityShares }] = estimate.errors.values();
  const errorMap = zeroField3(solution.field.mesh, 1, 0);
  errorMap.coefficients.set(
    shares.map((share, cell) => Math.abs(share) + Math.abs(viscosityShares[cell])),
  );
  return {
    ...result,
    summary: {
      ...summary,
      seconds: { ...summary.seconds, errorEstimate: session.seconds - summary.seconds.solve },
      errorEstimate: { ...bars, ...held },
      warnings: [...summary.warnings, ...(isTooCoarse ? [TOO_COARSE] : [])],
    },
    solution: { ...solution, extras: { ...solution.extras, errorMap } },
  };
}
