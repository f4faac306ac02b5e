import type { PanelPoint } from './types.js';

const TOLERANCE = 1e-5;
/** A lift that jumps past its target is still within this, if the jump is only that of a transition passing a node. */
const NEAR_ENOUGH = 1e-3;
const MOST_STEPS = 30;

/**
 * The point of a given lift that is met first on turning away from `start`, a degree at a time and by
 * at most `reach`. Failing that, it is the nearest point, marked as not converged.
 */
export function searchLift(
  at: (alpha: number) => PanelPoint,
  target: number,
  start: number,
  reach: number,
): PanelPoint {
  const miss = (point: PanelPoint): number => point.coefficients.cl - target;
  let inner = at(start);
  let nearest = inner;
  const visit = (alpha: number): PanelPoint => {
    const point = at(alpha);
    if (point.converged && !(nearest.converged && Math.abs(miss(nearest)) < Math.abs(miss(point))))
      nearest = point;
    return point;
  };
  const direction = miss(inner) < 0 ? 1 : -1;
  let outer: PanelPoint | undefined;
  for (let turn = 1; turn <= reach && !outer; turn++) {
    const point = visit(start + direction * turn);
    if (!point.converged) continue;
    if (direction * miss(point) >= 0) outer = point;
    else inner = point;
    // Past the stall the lift may rise again, but nobody means that point.
    if (
      Math.abs(miss(point)) > Math.abs(miss(nearest)) &&
      point.doubts.some(({ kind }) => kind === 'stall')
    )
      break;
  }
  // Regula falsi, in the Illinois variant.
  let weight = 1;
  for (let step = 0; outer && step < MOST_STEPS && Math.abs(miss(nearest)) > TOLERANCE; step++) {
    const share = miss(outer) / (miss(outer) - weight * miss(inner));
    const point = visit(outer.alpha + share * (inner.alpha - outer.alpha));
    if (!point.converged) break;
    if (miss(point) * miss(outer) < 0) [inner, weight] = [outer, 1];
    else weight /= 2;
    outer = point;
  }
  return {
    ...nearest,
    converged: nearest.converged && Math.abs(miss(nearest)) < (outer ? NEAR_ENOUGH : TOLERANCE),
  };
}
