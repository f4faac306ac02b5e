import { InputError } from '../common/errors.js';
import type { Vec2 } from '../element/shape.js';
import { AXIS_NAME, liesOnAxis } from './axis.js';
import { line } from './curves.js';
import {
  JOIN_TOLERANCE,
  backwards,
  endOf,
  polygonOf,
  sizeOf,
  startOf,
  type Stroke,
} from './loops.js';
import { brief, describePoint, distance, signedArea } from './vector.js';

/** Points closer than this, over the drawing's size, are one point. */
const SAME_POINT = 1e-7;
const STRAY_CURE = 'If it does not bound the flow, delete it or turn its layer off.';

/** Drawings often hold a line twice. Of two copies, one that is not called `unnamed` stays. */
function withoutCopies(strokes: readonly Stroke[], tolerance: number, unnamed: string): Stroke[] {
  const kept: { stroke: Stroke; points: Vec2[] }[] = [];
  for (const stroke of strokes) {
    const points = [0, 0.5, 1].map((t) => stroke.curve.point(t));
    const near = (k: number, other: Vec2): boolean => distance(points[k], other) < tolerance;
    if (near(0, points[1]) && near(0, points[2])) continue;
    const twin = kept.find(
      ({ points: [a, middle, b] }) =>
        near(1, middle) && ((near(0, a) && near(2, b)) || (near(0, b) && near(2, a))),
    );
    if (!twin) kept.push({ stroke, points });
    else if (twin.stroke.boundary === unnamed) twin.stroke = stroke;
    else if (![unnamed, twin.stroke.boundary].includes(stroke.boundary)) {
      throw new InputError(
        `The edge through ${describePoint(points[1])} is on both "${twin.stroke.boundary}" and "${stroke.boundary}".`,
        'Delete one of the two.',
        stroke.place,
      );
    }
  }
  return kept.map(({ stroke }) => stroke);
}

/** For each end, the one that it joins, or -1. The nearest go first, so that short strokes keep their order. */
function partnersOf(ends: readonly Vec2[], tolerance: number): number[] {
  const pairs: { a: number; b: number; gap: number }[] = [];
  ends.forEach((end, a) => {
    for (let b = a + 2 - (a % 2); b < ends.length; b++) {
      if (Math.abs(end[0] - ends[b][0]) > tolerance) continue;
      const gap = distance(end, ends[b]);
      if (gap <= tolerance) pairs.push({ a, b, gap });
    }
  });
  const partners = ends.map(() => -1);
  for (const { a, b } of pairs.sort((p, q) => p.gap - q.gap)) {
    if (partners[a] < 0 && partners[b] < 0) [partners[a], partners[b]] = [b, a];
  }
  return partners;
}

/** The strokes' ends, each one's partner, and the ends that have none. */
function jointsOf(
  strokes: readonly Stroke[],
  tolerance: number,
): { ends: Vec2[]; partners: number[]; loose: number[] } {
  const ends = strokes.flatMap((stroke) => [startOf(stroke), endOf(stroke)]);
  const partners = partnersOf(ends, tolerance);
  return { ends, partners, loose: partners.flatMap((partner, end) => (partner < 0 ? end : [])) };
}

/** A round part is drawn with no centre line, or with one that runs past its ends: then the axis closes it. */
function closedByAxis(drawn: readonly Stroke[], tolerance: number): readonly Stroke[] {
  if (jointsOf(drawn, tolerance).loose.length === 0) return drawn;
  const strokes = drawn.filter((stroke) => !liesOnAxis(stroke, tolerance));
  const { ends, loose } = jointsOf(strokes, tolerance);
  const feet = loose
    .filter((end) => Math.abs(ends[end][1]) <= tolerance)
    .sort((a, b) => ends[a][0] - ends[b][0]);
  if (feet.length === 0 || feet.length % 2 === 1) return drawn;
  const closing = feet.flatMap((end, k) => {
    if (k % 2 === 1) return [];
    const curve = line([ends[end][0], 0], [ends[feet[k + 1]][0], 0]);
    return { boundary: AXIS_NAME, curve, place: strokes[end >> 1].place };
  });
  return [...strokes, ...closing];
}

function looseEndError(
  strokes: readonly Stroke[],
  ends: readonly Vec2[],
  loose: readonly number[],
  tolerance: number,
): InputError {
  const branch = loose.find((end) =>
    ends.some((other, k) => k >> 1 !== end >> 1 && distance(other, ends[end]) <= tolerance),
  );
  if (branch !== undefined) {
    return new InputError(
      `Three lines meet at ${describePoint(ends[branch])}.`,
      'An outline has no branches: delete the line that does not bound the flow, or turn its layer off.',
      strokes[branch >> 1].place,
    );
  }
  let [a, b, gap] = [loose[0], loose[0], Infinity];
  for (const end of loose) {
    for (const other of loose) {
      const apart = distance(ends[end], ends[other]);
      if (other >> 1 !== end >> 1 && apart < gap) [a, b, gap] = [end, other, apart];
    }
  }
  const { boundary, place } = strokes[a >> 1];
  if (loose.includes(a ^ 1) && gap > distance(ends[a], ends[a ^ 1]) / 2) {
    const span = `from ${describePoint(ends[a])} to ${describePoint(ends[a ^ 1])}`;
    return new InputError(`The edge of "${boundary}" ${span} joins nothing.`, STRAY_CURE, place);
  }
  return new InputError(
    `The outline has a gap of ${brief(gap, 3)} between "${boundary}" at ${describePoint(ends[a])} ` +
      `and "${strokes[b >> 1].boundary}" at ${describePoint(ends[b])}.`,
    `Make the two ends meet. ${STRAY_CURE}`,
    place,
  );
}

/** Anticlockwise from its leftmost corner, so that the order of drawing leaves no trace in the mesh. */
function canonical(chain: readonly Stroke[], tolerance: number): { loop: Stroke[]; area: number } {
  const area = signedArea(polygonOf(chain, 8));
  const loop = area < 0 ? backwards(chain) : chain;
  const starts = loop.map(startOf);
  const first = starts.reduce(
    (best, point, k) => (compare(point, starts[best], tolerance) < 0 ? k : best),
    0,
  );
  return { loop: [...loop.slice(first), ...loop.slice(0, first)], area: Math.abs(area) };
}

function compare(a: Vec2, b: Vec2, tolerance: number): number {
  return Math.abs(a[0] - b[0]) > tolerance ? a[0] - b[0] : a[1] - b[1];
}

/** Closed chains, the largest first, from strokes in any order and direction. No stroke is closed itself. */
export function gatherLoops(
  drawn: readonly Stroke[],
  unnamed: string,
  mayEndOnAxis = false,
): Stroke[][] {
  const size = sizeOf(drawn);
  const single = withoutCopies(drawn, SAME_POINT * size, unnamed);
  const strokes = mayEndOnAxis ? closedByAxis(single, JOIN_TOLERANCE * size) : single;
  const { ends, partners, loose } = jointsOf(strokes, JOIN_TOLERANCE * size);
  if (loose.length > 0) throw looseEndError(strokes, ends, loose, JOIN_TOLERANCE * size);
  const left = new Set(strokes.keys());
  const chains: ReturnType<typeof canonical>[] = [];
  for (const first of left) {
    const chain: Stroke[] = [];
    for (let end = 2 * first; left.delete(end >> 1); end = partners[end ^ 1]) {
      const stroke = strokes[end >> 1];
      chain.push(end % 2 === 0 ? stroke : backwards([stroke])[0]);
    }
    chains.push(canonical(chain, SAME_POINT * size));
  }
  const [outer, ...holes] = chains.sort((a, b) => b.area - a.area).map(({ loop }) => loop);
  return [outer, ...holes.sort((a, b) => compare(startOf(a[0]), startOf(b[0]), SAME_POINT * size))];
}
