import type { Vec3 } from '../../element/3d/shape.js';

export const add3 = (a: Vec3, b: Vec3, factor = 1): Vec3 => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
export const subtract3 = (a: Vec3, b: Vec3): Vec3 => add3(a, b, -1);
export const scale3 = (a: Vec3, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by];
export const dot3 = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross3 = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const norm3 = (a: Vec3): number => Math.sqrt(dot3(a, a));
/** The zero vector stays as it is. */
export const unit3 = (a: Vec3): Vec3 => scale3(a, 1 / (norm3(a) || 1));
export const distance3 = (a: Vec3, b: Vec3): number => norm3(subtract3(a, b));
export const mix3 = (a: Vec3, b: Vec3, t: number): Vec3 =>
  t === 1 ? b : add3(a, subtract3(b, a), t);

export const pointAt = (nodes: ArrayLike<number>, node: number): Vec3 => [
  nodes[3 * node],
  nodes[3 * node + 1],
  nodes[3 * node + 2],
];

/** The area of a triangle or quadrilateral, times the normal from which it looks anticlockwise. */
export function areaVector([a, b, c, d = a]: readonly Vec3[]): Vec3 {
  return scale3(cross3(subtract3(c, a), subtract3(d, b)), 0.5);
}

export const centroid3 = (points: readonly Vec3[]): Vec3 =>
  points.reduce((sum, point) => add3(sum, point, 1 / points.length), [0, 0, 0]);

export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
  readonly centre: Vec3;
  /** The length of its longest side. */
  readonly size: number;
}

export function bounds3(points: Iterable<Vec3>): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return { min, max, centre: mix3(min, max, 0.5), size: Math.max(...subtract3(max, min)) };
}

export function* pointsOf(nodes: ArrayLike<number>): Iterable<Vec3> {
  for (let node = 0; 3 * node < nodes.length; node++) yield pointAt(nodes, node);
}
