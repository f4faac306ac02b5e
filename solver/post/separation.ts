import type { Vec2 } from '../element/shape.js';
import type { BoundaryTrace, FlowScales } from '../field/solution.js';
import { dynamicPressure } from './flow-state.js';
import { streamDirection, wallPressure, wallShear } from './forces.js';
import { arcLengths } from './walls.js';

/** A stretch of wall, from point `first` to point `last`, on which the friction has one sign. */
interface Lobe {
  readonly first: number;
  last: number;
  readonly sign: number;
}

/** Normals further apart than this cosine, of 45°, meet at a corner, such as a trailing edge. */
const CORNER_COSINE = Math.SQRT1_2;
/** A face is a base if it looks this squarely downstream, or at all and is this short beside the next. */
const BASE_COSINE = 0.9;
const BASE_SHARE = 0.25;
/** The eddies in a base's corners lie within this share of its length. */
const CORNER_REACH = 0.15;
const STAGNATION_CP = 0.9;

/** A change of sign that begins and ends within one cell is a wiggle of the polynomial. */
function isResolved({ cells }: BoundaryTrace, { first, last }: Lobe): boolean {
  const fillsCell = cells[first - 1] !== cells[first] && cells[last + 1] !== cells[last];
  return cells[first] !== cells[last] ? last - first > 1 || fillsCell : fillsCell;
}

function findLobes(trace: BoundaryTrace, from: number, to: number): Lobe[] {
  const join = (lobes: Lobe[], next: Lobe): Lobe[] => {
    const previous = lobes.at(-1);
    if (previous?.sign === next.sign) previous.last = next.last;
    else lobes.push(next);
    return lobes;
  };
  return Array.from({ length: to - from }, (_, k) => from + k)
    .map((point) => ({ first: point, last: point, sign: Math.sign(wallShear(trace, point)) }))
    .filter(({ sign }) => sign !== 0)
    .reduce(join, [])
    .filter((lobe) => isResolved(trace, lobe))
    .reduce(join, []);
}

function runsUpstream({ positions }: BoundaryTrace, lobe: Lobe, [cos, sin]: Vec2): boolean {
  const dx = positions[2 * lobe.last] - positions[2 * lobe.first];
  const dy = positions[2 * lobe.last + 1] - positions[2 * lobe.first + 1];
  return lobe.sign * (dx * cos + dy * sin) < 0;
}

function cosineBetween({ normals }: BoundaryTrace, a: number, b: number): number {
  return normals[2 * a] * normals[2 * b] + normals[2 * a + 1] * normals[2 * b + 1];
}

function zeroOfShear(trace: BoundaryTrace, a: number, b: number): Vec2 {
  const t = wallShear(trace, a) / (wallShear(trace, a) - wallShear(trace, b));
  const between = (axis: number): number =>
    (1 - t) * trace.positions[2 * a + axis] + t * trace.positions[2 * b + axis];
  return [between(0), between(1)];
}

/** The points of a stretch that are on a base or a step, or in a corner beside one. */
function pointsAtCorners(
  trace: BoundaryTrace,
  s: Float64Array,
  from: number,
  to: number,
  [cos, sin]: Vec2,
): Set<number> {
  const { normals } = trace;
  const points = Array.from({ length: to - from }, (_, k) => from + k);
  const corners = points.filter((k) => k > from && cosineBetween(trace, k - 1, k) < CORNER_COSINE);
  const faces = [from, ...corners].map((first, k) =>
    points.slice(first - from, (corners.at(k) ?? to) - from),
  );
  const lengths = faces.map((face) => s[face[face.length - 1]] - s[face[0]]);
  const bases = faces.filter((face, k) => {
    const facing = face.reduce(
      (least, j) => Math.min(least, -normals[2 * j] * cos - normals[2 * j + 1] * sin),
      1,
    );
    const isShort = lengths[k] < BASE_SHARE * Math.max(lengths[k - 1] ?? 0, lengths[k + 1] ?? 0);
    return corners.length > 0 && facing > (isShort ? 0 : BASE_COSINE);
  });
  // Round a body, the wall goes on from the last of its points to the first.
  const laps = isBody(trace) ? [0, s[to - 1] - s[from], s[from] - s[to - 1]] : [0];
  return new Set(
    bases.flatMap((base) => {
      const [first, last] = [s[base[0]], s[base[base.length - 1]]];
      const reach = CORNER_REACH * (last - first);
      return points.filter((j) =>
        laps.some((lap) => s[j] + lap >= first - reach && s[j] + lap <= last + reach),
      );
    }),
  );
}

/**
 * The ends of the stretches of reversed flow on a wall: separation where the friction converges
 * and reattachment where it diverges. Stagnation points, sharp edges, bases and the eddies in
 * corners are neither.
 */
export function separationPoints(
  trace: BoundaryTrace,
  scales: FlowScales,
): { separation: Vec2[]; reattachment: Vec2[] } {
  const found = { separation: [] as Vec2[], reattachment: [] as Vec2[] };
  const stream = streamDirection(scales);
  const { s, starts } = arcLengths(trace);
  starts.forEach((start, stretch) => {
    const end = starts[stretch + 1] ?? s.length;
    const lobes = findLobes(trace, start, end);
    const cornered = pointsAtCorners(trace, s, start, end, stream);
    for (let k = 1; k < lobes.length; k++) {
      const [a, b] = [lobes[k - 1].last, lobes[k].first];
      const isAtCorner =
        cornered.has(a) || cornered.has(b) || cosineBetween(trace, a, b) < CORNER_COSINE;
      const reversed = [lobes[k - 1], lobes[k]].some((lobe) => runsUpstream(trace, lobe, stream));
      if (isAtCorner || (!reversed && isBody(trace))) continue;
      if (lobes[k].sign < 0) found.separation.push(zeroOfShear(trace, a, b));
      else if (wallPressure(trace, a) < STAGNATION_CP * dynamicPressure(scales) || !isBody(trace)) {
        found.reattachment.push(zeroOfShear(trace, a, b));
      }
    }
  });
  return found;
}

/** Whether the wall has both an upper and a lower side, and so a stagnation point between them. */
export function isBody({ normals }: BoundaryTrace): boolean {
  return [1, -1].every((side) => normals.some((n, k) => k % 2 === 1 && side * n > 0.5));
}
