import { isAnswer, type Summary } from '../field/result.js';
import type { FlowCase } from '../schema/flow.js';

/** Compressibility is slight here, and the compressible equations still converge quickly. */
const SLOW = 0.15;

/**
 * The keys that turn a case of the panel model into one of the full equations. With the panel model's
 * answer, each side is tripped where it turned turbulent, or where it separated before that: a trip
 * behind a laminar separation would leave a shear layer that does not settle.
 */
export function fullModelSettings(
  flow: FlowCase,
  point?: Summary,
): Record<string, string | number> {
  const speed = flow.mach || flow.speed ? undefined : { 'flow.mach': SLOW };
  if (flow.reynolds === undefined) return { 'flow.model': 'euler', ...speed };
  const [wall] = point && isAnswer(point) ? Object.values(point.boundaries) : [];
  const trips = Object.entries({ ...wall?.transition, ...wall?.laminarSeparation }).map(
    ([side, x]) => [`flow.transition.${side}`, Number(x.toFixed(3))],
  );
  return { 'flow.model': 'rans-sa', ...speed, ...Object.fromEntries(trips) };
}
