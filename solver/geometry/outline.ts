import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { turnsOf, withoutRepeats } from './corners.js';
import { findCrossing } from './crossing.js';
import {
  DEGREE,
  bounds,
  brief,
  cross,
  describePoint,
  distance,
  dot,
  mix,
  signedArea,
  subtract,
  turnAngle,
  unit,
} from './vector.js';

/** A narrower trailing edge, over the chord, is a sharp one, as in XFOIL. */
const SHARP_GAP = 1e-4;
/** Points closer than this, over the chord, are one point. */
const SAME_POINT = 1e-7;

/** A fault at one place on an outline, so that a reader can name the line. */
export class OutlineError extends InputError {
  constructor(
    problem: string,
    cure: string,
    readonly near: Vec2,
  ) {
    super(problem, cure);
  }
}

export const percent = (fraction: number): string => `${brief(100 * fraction, 3)}%`;

export function farthestFrom(points: readonly Vec2[], from: Vec2): number {
  const distances = points.map((point) => distance(point, from));
  return distances.reduce((best, value, k) => (value > distances[best] ? k : best), 0);
}

const last = (points: readonly Vec2[]): Vec2 => points[points.length - 1];
const tailOf = (points: readonly Vec2[]): Vec2 => mix(points[0], last(points), 0.5);

/** Two surfaces given the same way, as in Lednicer's layout, become one path round the outline. */
function asOnePath(points: readonly Vec2[], size: number): Vec2[] {
  const jump = points.findIndex(
    (point, k) =>
      k > 1 &&
      k < points.length - 1 &&
      distance(points[k - 1], point) > 0.7 * size &&
      distance(point, points[0]) < 0.3 * size &&
      distance(points[k - 1], last(points)) < 0.45 * size &&
      distance(points[0], last(points)) > 0.6 * size,
  );
  return jump < 0 ? [...points] : [...points.slice(0, jump), ...points.slice(jump).reverse()];
}

/** The ends of the outline's longest span, upstream first. */
function longAxis(points: readonly Vec2[]): [front: Vec2, rear: Vec2] {
  const a = points[farthestFrom(points, points[0])];
  const b = points[farthestFrom(points, a)];
  return a[0] < b[0] ? [a, b] : [b, a];
}

/** Whether the path's two ends are the corners of a base, and not a stretch of surface left out. */
function endsAcrossTail(points: readonly Vec2[], [front, rear]: [Vec2, Vec2]): boolean {
  const length = distance(front, rear);
  const gap = subtract(points[0], last(points));
  const axis = unit(subtract(tailOf(points), front));
  const [along, across] = [Math.abs(dot(gap, axis)), Math.abs(cross(gap, axis))];
  const turns = turnsOf(points, true).map(Math.abs);
  const runsOn = Math.min(turns[0], turns[turns.length - 1]) < 30 * DEGREE;
  if (along > SHARP_GAP * length && along > (runsOn ? 1 : 3) * across) return false;
  return distance(tailOf(points), rear) <= Math.max(Math.hypot(...gap), 0.02 * length);
}

/** The same outline from its trailing edge round to its trailing edge. */
function fromTail(points: readonly Vec2[], warnings: string[]): Vec2[] {
  const axis = longAxis(points);
  if (endsAcrossTail(points, axis)) return [...points];
  const length = distance(...axis);
  const gap = distance(points[0], last(points)) / length;
  const step = Math.max(
    distance(points[0], points[1]),
    distance(last(points), points[points.length - 2]),
  );
  const size = `${percent(gap)} of the chord apart`;
  if (gap > 0.55 || gap > Math.max(0.06, (2 * step) / length)) {
    throw new InputError(
      `The outline is open: its ends ${describePoint(points[0])} and ${describePoint(last(points))} are ${size}.`,
      'Give both surfaces in full; the file may have been cut short.',
    );
  }
  if (gap > SHARP_GAP) warnings.push(`The outline was open, its ends ${size}; it was closed.`);
  const ring = gap > SAME_POINT ? points : points.slice(0, -1);
  const start = farthestFrom(ring, axis[0]);
  return [...ring.slice(start), ...ring.slice(0, start + 1)];
}

/** How many points at the start of a path lie on the base, short of its corner. */
function pointsOnBase(points: readonly Vec2[], axis: Vec2): number {
  const edge = (k: number): Vec2 => subtract(points[k + 1], points[k]);
  let k = 0;
  while (k < points.length / 2 - 1 && Math.abs(dot(unit(edge(k)), axis)) < 0.5) k++;
  return k > 0 && Math.abs(turnAngle(edge(k - 1), edge(k))) > 35 * DEGREE ? k : 0;
}

const BASE_NOTE = 'Points on the base of the blunt trailing edge were left out.';

function chordAxis(points: readonly Vec2[]): Vec2 {
  return unit(subtract(tailOf(points), points[farthestFrom(points, tailOf(points))]));
}

/** Whether `others` lie between the ends of `path`, and within `bulge` gaps of the line across them. */
function lieOnBase(path: readonly Vec2[], others: readonly Vec2[], bulge: number): boolean {
  const base = subtract(last(path), path[0]);
  return others.every((point) => {
    const offset = subtract(point, path[0]);
    const place = dot(offset, base) / dot(base, base);
    return (
      place > -1e-3 && place < 1.001 && Math.abs(cross(base, offset)) < bulge * dot(base, base)
    );
  });
}

/** Some files start from a point a little behind the middle of the base, and do not return to it. */
function withoutStrayEnd(points: readonly Vec2[], warnings: string[]): readonly Vec2[] {
  const axis = chordAxis(points);
  const slant = (path: readonly Vec2[]): number =>
    Math.abs(dot(unit(subtract(last(path), path[0])), axis));
  const gap = distance(points[0], last(points));
  if (
    points.length < 9 ||
    slant(points) < 0.4 ||
    gap < 1e-3 * bounds(points).diagonal ||
    axis[0] < 0
  )
    return points;
  const trimmed = [points.slice(1), points.slice(0, -1)].find(
    (path, end) => slant(path) < 0.1 && lieOnBase(path, [end ? last(points) : points[0]], 1),
  );
  if (trimmed) warnings.push(BASE_NOTE);
  return trimmed ?? points;
}

/** Leaves out points listed along a blunt base, so that the path ends at the base's corners. */
function withoutBase(points: readonly Vec2[], warnings: string[]): readonly Vec2[] {
  const axis = chordAxis(points);
  const from = pointsOnBase(points, axis);
  const to = points.length - pointsOnBase(points.toReversed(), axis);
  const path = points.slice(from, to);
  const others = [...points.slice(0, from), ...points.slice(to)];
  if (path.length < 3 || !lieOnBase(path, others, 0.15)) return points;
  if (others.some((point) => !path.includes(point))) warnings.push(BASE_NOTE);
  return path;
}

function sharpened(points: readonly Vec2[]): Vec2[] {
  return [tailOf(points), ...points.slice(1, -1), tailOf(points)];
}

/** Refuses an outline that crosses itself, unless that is only round-off in a thin tail. */
export function uncrossed(given: readonly Vec2[], noise: number, warnings: string[]): Vec2[] {
  const length = bounds(given).diagonal;
  const gapOf = (points: readonly Vec2[]): number => distance(points[0], last(points)) / length;
  let points =
    gapOf(given) < Math.max(SHARP_GAP, (4 * noise) / length) ? sharpened(given) : [...given];
  for (let attempt = 0; ; attempt++) {
    const crossing = findCrossing([gapOf(points) > 0 ? points : points.slice(1)]);
    if (!crossing && signedArea(points) > 1e-6 * length ** 2) return points;
    if (!crossing)
      throw new InputError('The outline has no thickness.', 'Give both surfaces of the airfoil.');
    const tail = tailOf(points);
    const reach = distance(crossing.point, tail) + 1e-6 * length;
    const rest = points.slice(1, -1).filter((point) => distance(point, tail) > reach);
    if (
      reach > Math.max(0.03 * length, 150 * noise) ||
      gapOf(points) > 1e-3 ||
      attempt === 50 ||
      rest.length < 3
    ) {
      throw new OutlineError(
        `The outline crosses itself near ${describePoint(crossing.point)}.`,
        'Look for a mistyped or misplaced point there; list the points in order round the airfoil.',
        crossing.point,
      );
    }
    if (attempt === 0) {
      warnings.push(
        'The surfaces touch just ahead of the trailing edge; those points were left out.',
      );
    }
    points = [tail, ...rest, tail];
  }
}

/**
 * Puts an element's points, in whatever order a file has them, into Selig's: from the upper
 * corner of the trailing edge round the nose to the lower one.
 */
export function orderOutline(given: readonly Vec2[], warnings: string[]): readonly Vec2[] {
  const size = bounds(given).diagonal;
  const path = withoutRepeats(asOnePath(given, size), SAME_POINT * size);
  const area = signedArea(path);
  if (path.length < 3 || !(size > 1e-30 && size < 1e30)) {
    throw new InputError(
      'There are too few distinct points for an airfoil.',
      'Give x and y on each line, all the way round the outline.',
    );
  }
  const anticlockwise = withoutStrayEnd(area < 0 ? path.reverse() : path, warnings);
  return withoutBase(fromTail(anticlockwise, warnings), warnings);
}
