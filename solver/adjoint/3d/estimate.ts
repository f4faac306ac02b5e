import type { Solution3 } from '../../field/3d/solution.js';
import type { LinearRequest } from '../../linear/gmres.js';
import type { Problem3 } from '../../physics/3d/problem.js';
import { DgDiscretization3 } from '../../schemes/dg/3d/discretization.js';
import type { DgKernels } from '../../schemes/dg/kernels.js';
import { linearSolversFor } from '../../solving/3d/memory.js';
import type { Session3 } from '../../solving/3d/session.js';
import { setAddedViscosity, viscosityResidual } from '../added-viscosity.js';
import type { OutputError } from '../estimate.js';
import { Linearization, inner, residualSlope } from '../linearization.js';
import { outputGradients3, outputNames3, outputValue3, type OutputName3 } from './outputs.js';

const CORRECTION: LinearRequest = { tolerance: 3e-2, maxIterations: 100 };
/** Enough for the size of the cells' shares, and to weigh what the correction leaves. */
const ADJOINT: LinearRequest = { tolerance: 3e-2, maxIterations: 15 };
const USABLE_REDUCTION = 0.2;
const ANGLE_STEP = 1e-3;

export interface ErrorEstimate3 {
  readonly errors: ReadonlyMap<OutputName3, OutputError>;
  /** Where the lift is held: its slope per degree. The other errors are then those at that lift. */
  readonly liftSlope?: number;
}

/** Each output's derivative by the angle of attack, per degree, from the flow's own. */
function angleSlopes(
  session: Session3,
  fine: DgDiscretization3,
  state: Float64Array,
  jacobian: Linearization,
  outputs: ReadonlyMap<OutputName3, Float64Array>,
): number[] {
  const { alpha } = session.scales;
  const turn = (by: number): void => session.setAlpha(alpha + by);
  const response = fine.engine.heap.doubles(fine.unknowns);
  jacobian.solve(residualSlope(fine, state, turn, true), response, {
    ...CORRECTION,
    tolerance: 1e-3,
  });
  const traces = fine.boundaries(state);
  return [...outputs].map(([name, gradient]) => {
    const [ahead, behind] = [ANGLE_STEP, -ANGLE_STEP].map((by) =>
      outputValue3(name, traces, { ...session.scales, alpha: alpha + by }),
    );
    return (ahead - behind) / (2 * ANGLE_STEP) - inner(gradient, response);
  });
}

/**
 * The dual-weighted residual one degree up, as `estimateErrors` has it in the plane. It allocates, and
 * returns nothing if the linear solver does not converge.
 */
export function estimateErrors3(
  session: Session3,
  kernels: DgKernels<Problem3>,
  { field, boundaries, scales }: Solution3,
  addedViscosity: Float64Array,
): ErrorEstimate3 | undefined {
  const fine = new DgDiscretization3(kernels, field.degree + 1, field.degree);
  const vector = (): Float64Array => fine.engine.heap.doubles(fine.unknowns);
  const [state, residual, correction, unsolved] = [0, 1, 2, 3].map(vector);
  fine.adopt(field, state);
  setAddedViscosity(fine, addedViscosity);
  // The new points may find a vacuum between the old ones.
  fine.limit(state);
  fine.residual(state, residual);
  const viscosityPart = viscosityResidual(fine, state, residual);
  const names = outputNames3(boundaries);
  const gradients = outputGradients3(fine, state, names, scales);
  const raised = fine.boundaries(state);
  const jacobian = new Linearization(
    fine,
    state,
    linearSolversFor(field.mesh.shapes, fine.degree, scales.speed).at(-1)!,
  );
  const solved = jacobian.solve(residual, correction, CORRECTION);
  if (!(solved.reduction <= USABLE_REDUCTION)) return undefined;
  jacobian.multiply(correction, unsolved);
  for (let k = 0; k < unsolved.length; k++) unsolved[k] = residual[k] - unsolved[k];
  const changes = names.map(
    (name, k) =>
      outputValue3(name, boundaries, scales) -
      outputValue3(name, raised, scales) +
      inner(gradients[k], correction),
  );
  const lift = session.plan.physics.flow.targetCl === undefined ? -1 : names.indexOf('cl');
  const outputs = new Map(names.map((name, k) => [name, gradients[k]]));
  const slopes = lift < 0 ? undefined : angleSlopes(session, fine, state, jacobian, outputs);
  // At a fixed lift, an error in lift moves the angle, and with it every other output.
  slopes?.forEach((slope, k) => {
    const ratio = k === lift ? 0 : slope / slopes[lift];
    changes[k] -= ratio * changes[lift];
    gradients[lift].forEach((value, at) => (gradients[k][at] -= ratio * value));
  });
  jacobian.transpose();
  const adjoint = correction;
  const byCell = (weighed?: Float64Array): Float64Array =>
    fine.areas.map((_, cell) =>
      weighed ? inner(adjoint, weighed, fine.offsets[cell], fine.offsets[cell + 1]) : 0,
    );
  const errors = names.map((name, k): [OutputName3, OutputError] => {
    jacobian.solve(gradients[k], adjoint, ADJOINT);
    const error = {
      change: changes[k] + inner(adjoint, unsolved),
      shares: byCell(residual),
      viscosityShares: byCell(viscosityPart),
      streakShares: byCell(),
      secondChange: 0,
      cornerChange: 0,
      fromTransition: 0,
    };
    return [name, error];
  });
  return { errors: new Map(errors), liftSlope: slopes?.[lift] };
}
