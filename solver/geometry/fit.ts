import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { findCorners, runsBetween, turnsOf, withoutRepeats } from './corners.js';
import { findRoot, part, reversed } from './curves.js';
import type { Curve } from './domain.js';
import { farthestFrom, orderOutline, uncrossed } from './outline.js';
import { selfCrossing, type Section } from './section.js';
import { estimateNoise, smoothed } from './smoothing.js';
import { chordKnots, closedSpline, cumulative, localSpline, spline } from './spline.js';
import {
  bounds,
  brief,
  cross,
  describePoint,
  distance,
  dot,
  mix,
  subtract,
  unit,
} from './vector.js';

/** Scatter above this, over the chord, is more than the rounding of four decimals. */
const NOTABLE_NOISE = 5e-5;
const MOST_NOISE = 2e-3;

/** Points with their scatter measured, and thinned where they lie closer than it. */
function denoised(given: readonly Vec2[]): { points: Vec2[]; noise: number; size: number } {
  const size = bounds(given).diagonal;
  const noise = Math.min(estimateNoise(given), MOST_NOISE * size);
  const points = withoutRepeats(given, Math.max(12 * noise, 1e-7 * size));
  // A point typed twice with different rounding would give the spline a wrong direction.
  const step = (k: number): number => distance(points[k - 1], points[k]);
  const isEcho = (k: number): boolean =>
    k > 1 &&
    k < points.length - 1 &&
    step(k) < Math.min(2e-4 * size, 0.05 * step(k - 1), 0.05 * step(k + 1));
  return { points: points.filter((_, k) => !isEcho(k)), noise, size };
}

/** A wall through points: smooth between its corners. */
export function fitWall(given: readonly Vec2[]): Curve[] {
  const { points, noise } = denoised(given);
  return runsBetween(points, findCorners(points, false, noise)).map((run) => {
    const knots = chordKnots(run);
    return spline(smoothed(run, knots, noise), knots, true);
  });
}

interface Nose {
  readonly point: Vec2;
  /** The unit vector towards the tail. */
  readonly axis: Vec2;
  readonly chord: number;
}

/** Behind a round nose the thickness grows like the root of the distance, and behind a sharp one linearly. */
function isRound(points: readonly Vec2[], at: number, { point, axis, chord }: Nose): boolean {
  if (at < 3 || at > points.length - 4) return false;
  const local = (k: number): Vec2 => {
    const offset = subtract(points[k], point);
    return [dot(offset, axis), cross(axis, offset)];
  };
  const growth = [-1, 1].map((side) => {
    const [near, far] = [local(at + side), local(at + 2 * side)];
    return { near, far, slope: (far[1] - near[1]) / (far[0] - near[0]), first: near[1] / near[0] };
  });
  const [upper, lower] = growth;
  const isNear = growth.every(({ near, far }) => near[0] < 0.12 * chord && far[0] > near[0]);
  // A wedge ahead of flat sides also flattens, but then stops turning.
  const keepsTurning = turnsOf(points.slice(at - 3, at + 4)).some(
    (turn, k) => k % 4 === 1 && turn > 1e-3,
  );
  return isNear && keepsTurning && upper.slope - lower.slope < 0.7 * (upper.first - lower.first);
}

function sectionCorners(points: readonly Vec2[], at: number, nose: Nose, noise: number): boolean[] {
  // A handful of points is a polygon, such as a diamond, and not samples of a curve.
  if (points.length < 9) return points.map(() => true);
  const corners = findCorners(points, false, noise);
  if (!isRound(points, at, nose)) return corners;
  // Few points make a round nose look like a corner or two.
  const isOnNose = (k: number): boolean =>
    Math.abs(k - at) <= (distance(points[k], nose.point) < 0.03 * nose.chord ? 2 : 1);
  return corners.map((corner, k) => corner && !isOnNose(k));
}

/**
 * Knots in which a parabolic nose of this radius is a quadratic, so that a cubic spline follows it
 * through few points. Along the parabola y² = 2 r x, dy is proportional to ds / √(x + r/2).
 */
function noseKnots(run: readonly Vec2[], nose: Nose, radius: number): number[] {
  let knots = chordKnots(run);
  for (let pass = 0; pass < 3; pass++) {
    const curve = spline(run, knots);
    const widths = knots.slice(1).map((end, k) => {
      let width = 0;
      for (let j = 0; j < 6; j++) {
        const t = knots[k] + ((j + 0.5) / 6) * (end - knots[k]);
        const x = Math.max(0, dot(subtract(curve.point(t), nose.point), nose.axis));
        width += Math.hypot(...curve.derivative(t)) / Math.sqrt(x + radius / 2);
      }
      return width * (end - knots[k]);
    });
    knots = cumulative(widths);
  }
  return knots;
}

/** How much the curvature of the spline with these knots goes up and down. */
function roughness(run: readonly Vec2[], knots: number[], chord: number): number {
  const curve = spline(run, knots);
  const fine = knots
    .slice(1)
    .flatMap((end, k) =>
      [0, 1, 2, 3].map((j) => curve.point(knots[k] + (j / 4) * (end - knots[k]))),
    );
  const bends = turnsOf(fine)
    .slice(1, -1)
    .map((turn, k) => Math.asinh((turn / distance(fine[k], fine[k + 2])) * chord));
  return bends.slice(1).reduce((sum, value, k) => sum + (value - bends[k]) ** 2, 0);
}

/** The knots, for any nose radius, that give the fairest curve. */
function fairestKnots(run: readonly Vec2[], nose: Nose): number[] {
  if (run.length < 7) return chordKnots(run);
  if (run.length > 150) return noseKnots(run, nose, 0.02 * nose.chord);
  const radii = Array.from({ length: 18 }, (_, k) => 4e-4 * 1.5 ** k * nose.chord);
  const candidates = radii.map((radius) => noseKnots(run, nose, radius));
  const scores = candidates.map((knots) => roughness(run, knots, nose.chord));
  return candidates[scores.indexOf(Math.min(...scores))] ?? chordKnots(run);
}

/** Cuts a chain at its point farthest from the tail, which is the nose as XFOIL defines it. */
function splitAtNose(curves: readonly Curve[], tail: Vec2): Section {
  const count = 400;
  const samples = curves.flatMap((curve) =>
    Array.from({ length: count + 1 }, (_, k) => curve.point(k / count)),
  );
  const best = farthestFrom(samples, tail);
  const [index, step] = [Math.floor(best / (count + 1)), best % (count + 1)];
  if (step % count === 0) {
    const cut = Math.min(Math.max(index + step / count, 1), curves.length - 1);
    return { upper: reversed(curves.slice(0, cut)), lower: curves.slice(cut) };
  }
  const curve = curves[index];
  const receding = (t: number): number => dot(subtract(curve.point(t), tail), curve.derivative(t));
  const t = findRoot(receding, (step - 1) / count, (step + 1) / count);
  return {
    upper: [part(curve, t, 0), ...reversed(curves.slice(0, index))],
    lower: [part(curve, t, 1), ...curves.slice(index + 1)],
  };
}

/** A section through an element's points, given in any order: smooth between its corners. */
export function fitSection(given: readonly Vec2[], warnings: string[] = []): Section {
  const { points: thinned, noise, size } = denoised(orderOutline(given, warnings));
  const points = uncrossed(thinned, noise, warnings);
  const [first, last] = [points[0], points[points.length - 1]];
  const tail = mix(first, last, 0.5);
  const at = farthestFrom(points, tail);
  const point = points[at];
  const nose: Nose = { point, axis: unit(subtract(tail, point)), chord: distance(point, tail) };
  const corners = sectionCorners(points, at, nose, noise);
  const hasRoundTail =
    distance(first, last) === 0 && !findCorners(points.slice(0, -1), true, noise)[0];
  if (noise > NOTABLE_NOISE * size) {
    warnings.push(
      `The points scatter by about ${brief(noise / size, 1)} of the chord; the wall was smoothed within that.`,
    );
  }
  const runs = runsBetween(points, corners).map((run) => {
    const passesNose = run.indexOf(point) > 0 && run.indexOf(point) < run.length - 1;
    const knots = passesNose ? fairestKnots(run, nose) : chordKnots(run);
    return { run, knots, smooth: smoothed(run, knots, noise) };
  });
  const smoothest = hasRoundTail && runs.length === 1 ? closedSpline : spline;
  // In a thin tail a spline can cross where its points do not; tighter curves hug the points.
  let crossing: Vec2 | undefined;
  for (const slack of [undefined, 1, 0.3, 0.03]) {
    const curves = runs.map(({ run, knots, smooth }) =>
      slack === undefined ? smoothest(smooth, knots) : localSpline(run, knots, slack),
    );
    const section = splitAtNose(curves, tail);
    if (section.upper.length === 0 || section.lower.length === 0) break;
    crossing = selfCrossing(section);
    if (!crossing) return section;
  }
  throw new InputError(
    `No smooth airfoil passes through these points near ${describePoint(crossing ?? point)}.`,
    'Look for a mistyped or misplaced point there.',
  );
}
