import type { Vec2 } from '../../element/shape.js';
import { InputError } from '../../common/errors.js';
import type { Curve, PeriodicPair } from '../../geometry/domain.js';
import { add, distance, dot, mix, norm, scale, subtract, unit } from '../../geometry/vector.js';
import { checkCellCount } from '../limits.js';
import { lengthAlongWall, metricLength } from '../metric.js';
import type { Sizing } from '../sizing/sizing.js';
import { curveLength, isStraight, leftOf } from '../sizing/wall-samples.js';
import type { PlannedSegment } from './joints.js';

/** How far a curved edge lies from its chord, a fraction u along it. */
export type Bend = (u: number) => Vec2;

/** An edge of the mesh on the boundary. */
export interface OutlineEdge {
  readonly from: Vec2;
  readonly to: Vec2;
  readonly bend?: Bend;
  /** The unit tangent of the exact curve at `from`. */
  readonly tangent: Vec2;
  readonly segment: PlannedSegment;
  /** It has no length, and only holds the place of the exposed end of the layers. */
  readonly isGap?: boolean;
}

/** Wanted edges for each unit of a curve's parameter. */
type Density = (t: number) => number;

/** The step, in edges, by which the density is integrated. */
const STEP = 0.4;
const STEP_LIMIT = 200_000;

/** The parameters that cut a curve into edges of equal length in the metric. */
function divide(density: Density): number[] {
  const at = [0];
  const total = [0];
  for (let t = 0, here = density(0); t < 1;) {
    let step = Math.min(1 - t, 1 / 8, STEP / here);
    let there = density(Math.min(1, t + step));
    while (there * step > 2 * STEP) there = density(t + (step /= 2));
    total.push(total[total.length - 1] + (2 * step * here * there) / (here + there));
    at.push((t = Math.min(1, t + step)));
    here = there;
    if (at.length > STEP_LIMIT) checkCellCount((at.length * 4) / t, 'Ask for a coarser mesh.');
  }
  const whole = total[total.length - 1];
  const count = Math.max(1, Math.ceil(whole - 0.35));
  const cuts = [0];
  for (let edge = 1, k = 1; edge < count; edge++) {
    const target = (edge * whole) / count;
    while (total[k] < target) k++;
    const fraction = (target - total[k - 1]) / (total[k] - total[k - 1]);
    cuts.push(at[k - 1] + fraction * (at[k] - at[k - 1]));
  }
  return [...cuts, 1];
}

/**
 * The offset of the exact curve, square to the chord. It does not depend on how the curve is
 * parametrised, and it shears the thin cells above an edge without stretching them.
 */
function bendOf(curve: Curve, start: number, end: number, from: Vec2, to: Vec2): Bend {
  const chord = subtract(to, from);
  const known = new Map<number, Vec2>();
  return (u) => {
    if (u < 1e-12 || u > 1 - 1e-12) return [0, 0];
    let offset = known.get(u);
    if (offset) return offset;
    const straight = mix(from, to, u);
    let t = start + u * (end - start);
    offset = subtract(curve.point(t), straight);
    for (let k = 0; k < 8 && Math.abs(dot(offset, chord)) > 1e-9 * dot(chord, chord); k++) {
      t = Math.min(end, Math.max(start, t - dot(offset, chord) / dot(curve.derivative(t), chord)));
      offset = subtract(curve.point(t), straight);
    }
    known.set(u, offset);
    return offset;
  };
}

function edgesOf(segment: PlannedSegment, density: Density): OutlineEdge[] {
  const { curve } = segment;
  const cuts = divide(density);
  const points = cuts.map((t) => curve.point(t));
  const straight = isStraight(curve);
  return points.slice(1).map((to, k) => ({
    from: points[k],
    to,
    bend: straight ? undefined : bendOf(curve, cuts[k], cuts[k + 1], points[k], to),
    tangent: unit(curve.derivative(cuts[k])),
    segment,
  }));
}

/** The density along a segment, which takes in the layers that end against it. */
function densityOf(loop: readonly PlannedSegment[], k: number, sizing: Sizing): Density {
  const layersOf = (wall: PlannedSegment, end: number) => {
    const foot = wall.curve.point(end);
    const normal = leftOf(unit(wall.curve.derivative(end)));
    const size = sizing.sizeAcross(wall.boundary, foot, normal);
    return (point: Vec2, step: Vec2): number =>
      Math.abs(dot(step, normal)) / (size?.(dot(subtract(point, foot), normal)) ?? Infinity);
  };
  const { curve, joint, layered } = loop[k];
  const after = loop[(k + 1) % loop.length];
  const layers = [
    ...(joint === 'ahead' ? [layersOf(loop[(k + loop.length - 1) % loop.length], 1)] : []),
    ...(after.joint === 'behind' ? [layersOf(after, 0)] : []),
  ];
  return (t) => {
    const point = curve.point(t);
    const step = curve.derivative(t);
    const metric = sizing.metric(point[0], point[1]);
    let density = layered ? lengthAlongWall(metric, step) : metricLength(metric, step[0], step[1]);
    for (const across of layers) density = Math.max(density, across(point, step));
    return density;
  };
}

function shiftedEdges(
  edges: readonly OutlineEdge[],
  by: Vec2,
  segment: PlannedSegment,
): OutlineEdge[] {
  return edges
    .map(({ from, to, bend, tangent }, k) => ({
      from: add(to, by),
      to: add(from, by),
      bend: bend && ((u: number) => bend(1 - u)),
      tangent: scale(edges[k + 1]?.tangent ?? tangent, -1),
      segment,
    }))
    .reverse();
}

function partnerOf(
  segment: PlannedSegment,
  pair: PeriodicPair,
  loop: readonly PlannedSegment[],
): number {
  const tolerance = 1e-6 * (curveLength(segment.curve) + norm(pair.translation));
  const meets = (other: Curve, end: number): boolean =>
    distance(add(segment.curve.point(end), pair.translation), other.point(1 - end)) < tolerance;
  const partner = loop.findIndex(
    ({ boundary, curve }) => boundary === pair.to && meets(curve, 0) && meets(curve, 1),
  );
  if (partner >= 0) return partner;
  throw new InputError(
    `The periodic boundaries "${pair.from}" and "${pair.to}" are not shifted copies of each other.`,
    'Give the two the same shape, in the same pieces.',
    { key: `boundaries.${pair.from}` },
  );
}

/** Where layers end flush, each wall has a column of its own, and the bare corner lies between. */
function gapsBefore(loop: readonly PlannedSegment[], k: number, first: OutlineEdge): OutlineEdge[] {
  if (loop[k].joint !== 'flush') return [];
  const segment = { ...loop[k], layered: false };
  const gap = { from: first.from, to: first.from, tangent: first.tangent, segment, isGap: true };
  return [loop[(k + loop.length - 1) % loop.length], loop[k]]
    .filter(({ layered }) => layered)
    .map(() => gap);
}

/** Cuts a closed loop into edges. The two sides of a periodic pair are cut alike. */
export function outlineOf(
  loop: readonly PlannedSegment[],
  periodic: readonly PeriodicPair[],
  sizing: Sizing,
): OutlineEdge[] {
  const edges: OutlineEdge[][] = [];
  loop.forEach((segment, k) => {
    const pair = periodic.find(({ from }) => from === segment.boundary);
    if (!pair) return;
    const partner = partnerOf(segment, pair, loop);
    const [own, other] = [densityOf(loop, k, sizing), densityOf(loop, partner, sizing)];
    edges[k] = edgesOf(segment, (t) => Math.max(own(t), other(1 - t)));
    edges[partner] = shiftedEdges(edges[k], pair.translation, loop[partner]);
  });
  return loop.flatMap((segment, k) => {
    const own = edges[k] ?? edgesOf(segment, densityOf(loop, k, sizing));
    return [...gapsBefore(loop, k, own[0]), ...own];
  });
}
