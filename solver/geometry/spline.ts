import type { Vec2 } from '../element/shape.js';
import type { Curve } from './domain.js';
import { distance, mix, scale, subtract, turnAngle } from './vector.js';

/** Knots from 0 to 1 whose intervals are in proportion to `widths`. */
export function cumulative(widths: readonly number[]): number[] {
  const knots = [0];
  for (const width of widths) knots.push(knots[knots.length - 1] + width);
  return knots.map((knot) => knot / knots[widths.length]);
}

/** Cumulative chord length, scaled to run from 0 to 1. */
export function chordKnots(points: readonly Vec2[]): number[] {
  return cumulative(points.slice(1).map((point, k) => distance(points[k], point)));
}

/** Slopes of the C2 cubic with no third derivative in its end intervals, as in XFOIL. */
function splineSlopes(knots: readonly number[], values: readonly number[]): number[] {
  const last = knots.length - 1;
  const width = (k: number): number => knots[k + 1] - knots[k];
  const secant = (k: number): number => (values[k + 1] - values[k]) / width(k);
  if (last === 1) return [secant(0), secant(0)];
  const above = [1];
  const slopes = [2 * secant(0)];
  for (let k = 1; k < last; k++) {
    const pivot = 2 * (width(k - 1) + width(k)) - width(k) * above[k - 1];
    const load = 3 * (width(k) * secant(k - 1) + width(k - 1) * secant(k));
    above.push(width(k - 1) / pivot);
    slopes.push((load - width(k) * slopes[k - 1]) / pivot);
  }
  slopes.push((2 * secant(last - 1) - slopes[last - 1]) / (1 - above[last - 1]));
  for (let k = last - 1; k >= 0; k--) slopes[k] -= above[k] * slopes[k + 1];
  return slopes;
}

/** The index of the interval between increasing `knots` that holds `t`. */
export function intervalOf(knots: readonly number[], t: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= t) low = middle;
    else high = middle;
  }
  return low;
}

/** The piecewise cubic with the given points and derivatives at `knots`, which run from 0 to 1. */
function hermite(
  knots: readonly number[],
  points: readonly Vec2[],
  slopes: readonly Vec2[],
): Curve {
  const blend = (k: number, a: number, b: number, c: number, d: number): Vec2 => [
    a * points[k][0] + b * points[k + 1][0] + c * slopes[k][0] + d * slopes[k + 1][0],
    a * points[k][1] + b * points[k + 1][1] + c * slopes[k][1] + d * slopes[k + 1][1],
  ];
  return {
    point(t) {
      const k = intervalOf(knots, t);
      const h = knots[k + 1] - knots[k];
      const u = (t - knots[k]) / h;
      const rise = u * u * (3 - 2 * u);
      return blend(k, 1 - rise, rise, h * u * (1 - u) ** 2, h * u * u * (u - 1));
    },
    derivative(t) {
      const k = intervalOf(knots, t);
      const h = knots[k + 1] - knots[k];
      const u = (t - knots[k]) / h;
      const rise = (6 * u * (1 - u)) / h;
      return blend(k, -rise, rise, (1 - u) * (1 - 3 * u), u * (3 * u - 2));
    },
  };
}

function pointSlopes(points: readonly Vec2[], knots: readonly number[]): Vec2[] {
  const [dx, dy] = [0, 1].map((axis) =>
    splineSlopes(
      knots,
      points.map((point) => point[axis]),
    ),
  );
  return dx.map((slope, k) => [slope, dy[k]]);
}

function secants(points: readonly Vec2[], knots: readonly number[]): Vec2[] {
  return points
    .slice(1)
    .map((point, k) => scale(subtract(point, points[k]), 1 / (knots[k + 1] - knots[k])));
}

/** Gives the ends of each edge in a straight stretch that edge's own slope. */
function straightened(slopes: Vec2[], points: readonly Vec2[], knots: readonly number[]): Vec2[] {
  const edges = secants(points, knots);
  const inLine = (k: number): boolean =>
    k > 0 && k < edges.length && Math.abs(turnAngle(edges[k - 1], edges[k])) < 1e-6;
  edges.forEach((edge, k) => {
    // One point in line with its neighbours may be only an inflection.
    const isStraight = [k - 1, k, k + 1].some((j) => inLine(j) && inLine(j + 1));
    if (isStraight) slopes[k] = slopes[k + 1] = edge;
  });
  return slopes;
}

/**
 * The cubic spline through distinct points, with continuous curvature. With `keepStraight`, a
 * stretch of points in line stays exactly straight, and the curvature may jump at its ends.
 */
export function spline(
  points: readonly Vec2[],
  knots = chordKnots(points),
  keepStraight = false,
): Curve {
  const slopes = pointSlopes(points, knots);
  return hermite(knots, points, keepStraight ? straightened(slopes, points, knots) : slopes);
}

/** The spline round a loop whose last point is its first. */
export function closedSpline(
  points: readonly Vec2[],
  knots = chordKnots(points),
  keepStraight = false,
): Curve {
  // An end condition fades by a factor of 3.7 a point, so 30 points of overlap hide it.
  const overlap = 30;
  const count = points.length - 1;
  const places = Array.from({ length: count + 1 + 2 * overlap }, (_, k) => k - overlap);
  const laps = places.map((k) => Math.floor(k / count));
  const wrapped = places.map((k, j) => points[k - laps[j] * count]);
  const extended = places.map((k, j) => knots[k - laps[j] * count] + laps[j]);
  const slopes = pointSlopes(wrapped, extended);
  if (keepStraight) straightened(slopes, wrapped, extended);
  return hermite(knots, points, slopes.slice(overlap, -overlap));
}

/**
 * A curve with a continuous tangent that does not overshoot: each slope leans to the side that
 * bends less (Akima 1970). The smaller `slack` is than 1, the closer it keeps to the polyline.
 */
export function localSpline(points: readonly Vec2[], knots: number[], slack: number): Curve {
  const edges = secants(points, knots);
  const edge = (k: number): Vec2 => edges[Math.min(Math.max(k, 0), edges.length - 1)];
  const bend = (k: number): number => Math.abs(turnAngle(edge(k - 1), edge(k))) + 1e-9;
  const slopes = points.map((_, k) =>
    scale(mix(edge(k - 1), edge(k), bend(k - 1) / (bend(k - 1) + bend(k + 1))), slack),
  );
  return hermite(knots, points, slopes);
}
