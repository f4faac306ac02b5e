import type { Equations, State } from '../physics/equations.js';
import { add, div, max, mul, sub, sum, type Real } from '../runtime/symbolic/real.js';

/** The time that convection and diffusion together take to cross `size`. */
export function stableStep(equations: Equations, state: State, size: Real): Real {
  const diffusivity = equations.diffusion?.diffusivity(state) ?? 0;
  return div(size, add(equations.waveSpeed(state), div(mul(2, diffusivity), size), 1e-300));
}

/** A rise counts for less than a fall, since only a fall can end in a vacuum. */
export function relativeChange(equations: Equations, state: State, update: State): Real {
  const after = equations.positives(sum(state, update));
  return equations.positives(state).reduce<Real>(
    (largest, before, k) => {
      const fall = div(sub(before, after[k]), before);
      return max(max(fall, mul(-0.25, fall)), largest);
    },
    equations.change?.(state, update) ?? 0,
  );
}
