import type { Vec2 } from '../element/shape.js';
import type { Curve } from './domain.js';
import { add, cross, dot, mix, rotate, scale, subtract, turnAngle } from './vector.js';

export function line(from: Vec2, to: Vec2): Curve {
  const step = subtract(to, from);
  return { point: (t) => mix(from, to, t), derivative: () => step };
}

/** The circular arc from `start`, turning anticlockwise about `centre` by `sweep` radians. */
export function arc(centre: Vec2, start: Vec2, sweep: number): Curve {
  const radius = subtract(start, centre);
  const tangent = scale([-radius[1], radius[0]], sweep);
  return {
    point: (t) => add(centre, rotate(radius, t * sweep)),
    derivative: (t) => rotate(tangent, t * sweep),
  };
}

/** The arc through three distinct points; a line if they are in one. */
export function arcThrough(start: Vec2, middle: Vec2, end: Vec2): Curve {
  const a = subtract(middle, start);
  const b = subtract(end, start);
  // The inscribed angle theorem: the chords turn by half of what the tangent does.
  const sweep = 2 * turnAngle(a, subtract(end, middle));
  if (Math.abs(Math.sin(sweep / 2)) < 1e-7) return line(start, end);
  const offset: Vec2 = [b[1] * dot(a, a) - a[1] * dot(b, b), a[0] * dot(b, b) - b[0] * dot(a, a)];
  return pinned(arc(add(start, scale(offset, 0.5 / cross(a, b))), start, sweep), start, end);
}

/** The part of a curve between two parameters; it runs backwards if `to` is the smaller. */
export function part(curve: Curve, from: number, to: number): Curve {
  const at = (t: number): number => (t === 1 ? to : from + t * (to - from));
  return {
    point: (t) => curve.point(at(t)),
    derivative: (t) => scale(curve.derivative(at(t)), to - from),
  };
}

export function reversed(curves: readonly Curve[]): Curve[] {
  return curves.map((curve) => part(curve, 1, 0)).reverse();
}

/** A curve sheared just enough to have exactly these ends. */
export function pinned(curve: Curve, start: Vec2, end: Vec2): Curve {
  const first = subtract(start, curve.point(0));
  const last = subtract(end, curve.point(1));
  const drift = subtract(last, first);
  return {
    point: (t) => (t === 0 ? start : t === 1 ? end : add(curve.point(t), mix(first, last, t))),
    derivative: (t) => add(curve.derivative(t), drift),
  };
}

/** A similarity: `pivot` goes to `target`, with scaling and anticlockwise turning about it. */
export interface Placement {
  readonly pivot: Vec2;
  readonly target: Vec2;
  readonly factor: number;
  readonly angle: number;
}

export function placePoint(point: Vec2, { pivot, target, factor, angle }: Placement): Vec2 {
  return add(target, scale(rotate(subtract(point, pivot), angle), factor));
}

export function placeCurve(curve: Curve, placement: Placement): Curve {
  return {
    point: (t) => placePoint(curve.point(t), placement),
    derivative: (t) => scale(rotate(curve.derivative(t), placement.angle), placement.factor),
  };
}

/** An affine map, by where it takes the origin and the two unit vectors. */
export interface Axes {
  readonly origin: Vec2;
  readonly x: Vec2;
  readonly y: Vec2;
}

export function mapped(curve: Curve, { origin, x, y }: Axes): Curve {
  const turned = ([u, v]: Vec2): Vec2 => [u * x[0] + v * y[0], u * x[1] + v * y[1]];
  return {
    point: (t) => add(origin, turned(curve.point(t))),
    derivative: (t) => turned(curve.derivative(t)),
  };
}

/** `count` + 1 points, closer together towards the ends, where shapes change fastest. */
export function sampleCurve(curve: Curve, count: number): Vec2[] {
  return Array.from({ length: count + 1 }, (_, k) =>
    curve.point((1 - Math.cos((Math.PI * k) / count)) / 2),
  );
}

/** A polyline along curves that follow one another, with `count` pieces for each. */
export function sampleChain(curves: readonly Curve[], count: number): Vec2[] {
  return curves.flatMap((curve, k) => sampleCurve(curve, count).slice(k === 0 ? 0 : 1));
}

/** Where `value` changes sign between two parameters, by bisection. */
export function findRoot(
  value: (t: number) => number,
  from: number,
  to: number,
  halvings = 55,
): number {
  const startsPositive = value(from) > 0;
  for (let step = 0; step < halvings; step++) {
    const middle = (from + to) / 2;
    if (value(middle) > 0 === startsPositive) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** A chain as one export function of a parameter that runs from 0 to its number of curves. */
export function chainPoint(curves: readonly Curve[], t: number): Vec2 {
  const index = Math.min(Math.floor(t), curves.length - 1);
  return curves[index].point(t - index);
}

export function chainPart(curves: readonly Curve[], from: number, to: number): Curve[] {
  return curves.flatMap((curve, k) => {
    const [start, end] = [Math.max(0, from - k), Math.min(1, to - k)];
    return end - start > 1e-9 ? [part(curve, start, end)] : [];
  });
}
