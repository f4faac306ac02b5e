import type { BoundarySummary } from '../field/result.js';
import type { FlowCase } from '../schema/flow.js';

/** Compressibility is slight here, and the compressible equations still converge quickly. */
const SLOW = 0.15;

/**
 * The keys that turn a case of the panel model into one of the full equations. With the panel model's
 * `wall`, each side is tripped where it turned turbulent.
 */
export function fullModelSettings(
  flow: FlowCase,
  wall?: BoundarySummary,
): Record<string, string | number> {
  const speed = flow.mach || flow.speed ? undefined : { 'flow.mach': SLOW };
  if (flow.reynolds === undefined) return { 'flow.model': 'euler', ...speed };
  const trips = Object.entries(wall?.transition ?? {}).map(([side, x]) => [
    `flow.transition.${side}`,
    Number(x.toFixed(3)),
  ]);
  return { 'flow.model': 'rans-sa', ...speed, ...Object.fromEntries(trips) };
}
