import type { Body } from '../potential/coupling.js';
import type { Panels } from '../potential/panels.js';
import type { Viscosity } from '../types.js';
import type { LayerProblem } from './stations.js';

/** The still air behind a base closes in this many of its widths: Drela, AIAA 89-2166. */
const CLOSING = 2.5;

/** A cubic that leaves the base along the two surfaces, and ends in a cusp. */
function stillAir({ panels, wakeLengths }: Body): Float64Array {
  const { x, y, s, bisector, gap } = panels;
  const gaps = new Float64Array(s.length + wakeLengths.length);
  const last = s.length - 1;
  const [dx, dy] = [x[last] - x[last - 1], y[last] - y[last - 1]];
  const halfAngle = Math.atan2(
    bisector[0] * dy - bisector[1] * dx,
    bisector[0] * dx + bisector[1] * dy,
  );
  const slope = Math.min(3, Math.max(-3, CLOSING * 2 * Math.tan(halfAngle)));
  wakeLengths.forEach((length, k) => {
    const left = 1 - length / (CLOSING * gap);
    if (left > 0) gaps[s.length + k] = gap * left ** 2 * (3 + slope - (2 + slope) * left);
  });
  return gaps;
}

/** The value of `s` at which a side, followed forward from its trailing edge, first reaches `trip`. */
function tripLength({ x, s, nose }: Panels, direction: 1 | -1, trip = Infinity): number {
  let node = direction > 0 ? s.length - 1 : 0;
  if (trip >= x[node]) return s[node];
  for (; direction * (s[node] - nose) > 0; node -= direction) {
    const next = node - direction;
    if (x[next] <= trip)
      return s[node] + ((s[next] - s[node]) * (x[node] - trip)) / (x[node] - x[next]);
  }
  return nose;
}

export function layerProblem(
  body: Body,
  mach: number,
  { reynolds, ncrit, trips }: Viscosity,
): LayerProblem {
  const upper = tripLength(body.panels, 1, trips?.upper);
  const lower = tripLength(body.panels, -1, trips?.lower);
  return { body, reynolds, mach, ncrit, trips: { upper, lower }, gaps: stillAir(body) };
}
