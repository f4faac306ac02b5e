import { GAS_VARIABLES } from '../physics/gas.js';
import type { Enrichment } from './enrichment.js';

/** By `relativeChanges`: as much as a step of Newton's method may change in slow flow. */
const LINEAR_REACH = 0.15;

/**
 * Where a limiter leaves the stress no stiffness, the linear correction of a turbulent layer's edge is many
 * times the true one, which ends where the limiter lets go. So in each cell whose correction is beyond linear
 * theory, the model's residual is cut to the share that is within it. Returns whether there was such a cell.
 */
export function cutOvershoot({ fine, state, residual, correction }: Enrichment): boolean {
  if (!fine.kernels.problem.equations.diffusion?.nonlinear) return false;
  const { heap } = fine.engine;
  const release = heap.mark();
  const changes = heap.doubles(fine.areas.length);
  fine.relativeChanges(state, heap.doubles(correction.map((value) => -value)), changes);
  const shares = changes.map((change) => Math.min(1, LINEAR_REACH / change));
  release();
  shares.forEach((share, cell) => {
    for (let k = fine.offsets[cell]; k < fine.offsets[cell + 1]; k++)
      if (k % fine.layout.variables >= GAS_VARIABLES) residual[k] *= share;
  });
  return shares.some((share) => share < 1);
}
