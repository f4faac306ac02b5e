import type { Vec2 } from '../../element/shape.js';
import { reversed } from '../../geometry/curves.js';
import type { Curve } from '../../geometry/domain.js';
import { chordOf, type Section } from '../../geometry/section.js';
import { DEGREE, distance, mix, norm, turnAngle, unit } from '../../geometry/vector.js';

/** Points joined by straight panels. */
export interface Chain {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The length along the panels from the first node. */
  readonly s: Float64Array;
}

/** One element's nodes, clockwise from the lower side of its trailing edge to the upper. */
export interface Panels extends Chain {
  /** The value of `s` at the nose. */
  readonly nose: number;
  readonly tail: Vec2;
  /** The unit vector along which the flow leaves the trailing edge. */
  readonly bisector: Vec2;
  /** The width of the base, across the bisector. */
  readonly gap: number;
  readonly chord: number;
}

export function chainThrough(points: readonly Vec2[]): Chain {
  const [x, y, s] = [0, 1, 2].map(() => new Float64Array(points.length));
  for (let k = 0; k < s.length; k++) {
    x[k] = points[k][0];
    y[k] = points[k][1];
    if (k > 0) s[k] = s[k - 1] + distance(points[k - 1], points[k]);
  }
  return { x, y, s };
}

/** Panel lengths are fractions of the longest, which is on a flat part of the wall. */
const AT_CORNER = 0.3;
const SHORTEST = 0.015;
/** How fast that fraction may grow, per chord along the wall. */
const GROWTH = 7;
const CORNER = 4 * DEGREE;
const SAMPLES = 800;

interface Sample {
  readonly curve: Curve;
  readonly t: number;
  readonly s: number;
  size: number;
}

/** The outline in stretches between its corners, with the panel length that its curvature asks for. */
function sampleOutline(section: Section, atTail: number): Sample[][] {
  const curves = [...reversed(section.lower), ...section.upper];
  const chord = chordOf(section).length;
  const stretches: Sample[][] = [];
  let s = 0;
  let heading: Vec2 | undefined;
  for (const curve of curves) {
    const reach = distance(curve.point(0), curve.point(1)) / chord;
    const count = Math.ceil((SAMPLES / 2) * Math.sqrt(reach)) + 4;
    let point = curve.point(0);
    const start = curve.derivative(0);
    const isCorner = !heading || Math.abs(turnAngle(heading, start)) > CORNER;
    if (isCorner) stretches.push([]);
    const samples = stretches[stretches.length - 1];
    samples.push({ curve, t: 0, s, size: isCorner ? AT_CORNER : 1 });
    heading = start;
    for (let k = 1; k <= count; k++) {
      const t = (1 - Math.cos((Math.PI * k) / count)) / 2;
      const [next, direction] = [curve.point(t), curve.derivative(t)];
      const step = distance(point, next) / chord;
      const curvature = Math.abs(turnAngle(heading, direction)) / (step + 1e-12);
      const size = Math.max(SHORTEST, 1 / (1 + 0.35 * curvature ** 0.75));
      const last = samples[samples.length - 1];
      last.size = Math.min(last.size, size);
      samples.push({ curve, t, s: (s += step), size });
      [point, heading] = [next, direction];
    }
  }
  const all = stretches.flat();
  all[0].size = all[all.length - 1].size = atTail;
  for (const order of [all, [...all].reverse()]) {
    for (let k = 1; k < order.length; k++) {
      const reached = order[k - 1].size + GROWTH * Math.abs(order[k].s - order[k - 1].s);
      order[k].size = Math.min(order[k].size, reached);
    }
  }
  return stretches;
}

/** How many panels of the sizes asked for lie before each sample. */
function panelsBefore(samples: readonly Sample[]): number[] {
  let total = 0;
  return samples.map(({ s, size }, k) => {
    const last = samples[Math.max(k - 1, 0)];
    return (total += (2 * (s - last.s)) / (size + last.size));
  });
}

function divide(samples: readonly Sample[], before: readonly number[], count: number): Vec2[] {
  const total = before[before.length - 1];
  let k = 1;
  return Array.from({ length: count }, (_, node) => {
    const wanted = (total * (node + 1)) / count;
    while (k < samples.length - 1 && before[k] < wanted) k++;
    const share = Math.min(1, (wanted - before[k - 1]) / (before[k] - before[k - 1]));
    const { curve, t } = samples[k];
    return curve.point(t + (share - 1) * (t - samples[k - 1].t));
  });
}

function lengthAtNose({ x, y, s }: Chain, nose: Vec2): number {
  let best = { miss: Infinity, s: 0 };
  for (let k = 1; k < s.length; k++) {
    const before = distance([x[k - 1], y[k - 1]], nose);
    const after = distance([x[k], y[k]], nose);
    const length = s[k] - s[k - 1];
    const miss = before + after - length;
    if (miss < best.miss) best = { miss, s: s[k - 1] + (length * before) / (before + after) };
  }
  return best.s;
}

/** The section gives only the chord line. */
export function panelsThrough(points: readonly Vec2[], section: Section): Panels {
  const chain = chainThrough(points);
  const { nose, length } = chordOf(section);
  const [lower, upper] = [points[0], points[points.length - 1]];
  const leaving = (end: Vec2, before: Vec2): Vec2 => unit([end[0] - before[0], end[1] - before[1]]);
  const mean = mix(leaving(lower, points[1]), leaving(upper, points[points.length - 2]), 0.5);
  const tail = mix(lower, upper, 0.5);
  // A round tail's two sides meet head on, and have no bisector of their own.
  const bisector = norm(mean) > 0.1 ? unit(mean) : leaving(tail, nose);
  const gap = Math.abs(bisector[0] * (upper[1] - lower[1]) - bisector[1] * (upper[0] - lower[0]));
  return { ...chain, nose: lengthAtNose(chain, nose), tail, bisector, gap, chord: length };
}

/**
 * Divides a section into about any number of panels, with a node on each corner. `atTail` is the
 * length of the last panels over that of the longest.
 */
export function panelling(section: Section, atTail: number): (count: number) => Panels {
  const stretches = sampleOutline(section, atTail);
  const counts = stretches.map(panelsBefore);
  const total = counts.reduce((sum, before) => sum + before[before.length - 1], 0);
  return (count) => {
    const points = stretches.flatMap((samples, k) => {
      const share = counts[k][samples.length - 1] / total;
      return divide(samples, counts[k], Math.max(1, Math.round(share * count)));
    });
    return panelsThrough([stretches[0][0].curve.point(0), ...points], section);
  };
}
