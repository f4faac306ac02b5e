import { TRIANGLE, type Vec2 } from '../element/shape.js';
import { bounds, cross, distance, scale, subtract, add } from '../geometry/vector.js';
import { nodePoint } from './import/cells.js';
import { cellCount, cornerNode, type Mesh } from './mesh.js';
import { eigensystem, fromEigensystem, mapEigenvalues, type Metric } from './metric.js';

/** A metric given on a mesh. */
export interface MeshMetric {
  /** With `nodes`, only the entries of the cells' corners are read. */
  readonly at: 'cells' | 'nodes';
  /** xx, xy, yy for each cell or node. */
  readonly values: ArrayLike<number>;
  /** With `cells`: how much each counts in the mean at its corners. */
  readonly weights?: ArrayLike<number>;
}

const MAX_ASPECT = 1e5;
/** The most by which the short size grows more slowly along a thin cell than across it. */
const TAPER = 10;
/** The least and the greatest size, over that of the whole mesh. */
const SIZE_RANGE = [1e-10, 0.2];

export function cellCorners(mesh: Mesh, cell: number): number[] {
  return Array.from({ length: mesh.shapes[cell] }, (_, k) => cornerNode(mesh, cell, k));
}

/** The images of the unit vectors under the map from an equilateral triangle or a square of side 1. */
export function cellAxes(mesh: Mesh, cell: number): [Vec2, Vec2] {
  const [a, b, c, d] = cellCorners(mesh, cell).map((node) => nodePoint(mesh.nodes, node));
  const mean = (p: Vec2, q: Vec2): Vec2 => scale(add(p, q), 0.5);
  return mesh.shapes[cell] === TRIANGLE
    ? [subtract(b, a), scale(subtract(c, mean(a, b)), 2 / Math.sqrt(3))]
    : [subtract(mean(b, c), mean(a, d)), subtract(mean(c, d), mean(a, b))];
}

/**
 * The metric in which a cell is an equilateral triangle or a square, with sides of length 1; or,
 * given a metric in the coordinates of `cellAxes`, that metric in x and y.
 */
export function cellMetric(mesh: Mesh, cell: number, [aa, ab, bb]: Metric = [1, 0, 1]): Metric {
  const [u, v] = cellAxes(mesh, cell);
  const square = cross(u, v) ** 2;
  const product = (p: Vec2, q: Vec2): number =>
    (aa * p[0] * q[0] + ab * (p[0] * q[1] + p[1] * q[0]) + bb * p[1] * q[1]) / square;
  const [x, y]: Vec2[] = [
    [v[1], -u[1]],
    [-v[0], u[0]],
  ];
  return [product(x, x), product(x, y), product(y, y)];
}

/** The sizes of a metric: the short one is along `angle`. */
export interface Sizes {
  short: number;
  long: number;
  angle: number;
}

function sizesOf(metric: Metric, extent: number): Sizes {
  if (!metric.every(Number.isFinite))
    throw new Error('The metric holds a value that is not finite.');
  const { larger, smaller, angle } = eigensystem(mapEigenvalues(metric, Math.abs));
  const [short, long] = [larger, Math.abs(smaller)].map((value) =>
    Math.min(SIZE_RANGE[1] * extent, Math.max(SIZE_RANGE[0] * extent, value ** -0.5)),
  );
  return { short, long: Math.min(long, MAX_ASPECT * short), angle };
}

const logarithmOf = ({ short, long, angle }: Sizes): Metric =>
  fromEigensystem({ larger: -2 * Math.log(short), smaller: -2 * Math.log(long), angle });

function sizesAtCorners(mesh: Mesh, { at, values, weights }: MeshMetric, extent: number): Sizes[] {
  const count = at === 'cells' ? cellCount(mesh) : mesh.nodes.length / 2;
  if (values.length !== 3 * count)
    throw new Error(`The metric needs 3 values for each of ${count} ${at}.`);
  const given = (k: number): Sizes =>
    sizesOf([values[3 * k], values[3 * k + 1], values[3 * k + 2]], extent);
  const sums: number[][] = new Array(mesh.nodes.length / 2);
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const logarithm = at === 'cells' ? logarithmOf(given(cell)) : [];
    const weight = weights?.[cell] ?? 1;
    for (const node of cellCorners(mesh, cell)) {
      const sum = (sums[node] ??= [0, 0, 0, 0]);
      logarithm.forEach((value, k) => (sum[k] += weight * value));
      sum[3] += weight;
    }
  }
  return sums.map(([xx, xy, yy, total], node) => {
    if (at === 'nodes') return given(node);
    const { larger, smaller, angle } = eigensystem([xx / total, xy / total, yy / total]);
    return { short: Math.exp(-larger / 2), long: Math.exp(-smaller / 2), angle };
  });
}

/**
 * Lets neither size exceed a neighbour's by more than `allowance`. The sizes are limited apart from
 * their axes: intersecting the tensors would make round the thin cells along a curved wall.
 */
function limitBy(sizes: Sizes, neighbour: Sizes, allowance: number, direction: number): boolean {
  if (sizes.short <= neighbour.short && sizes.long <= neighbour.long) return false;
  // Along their length thin cells widen slowly, so a wake or a shock is not cut off where the last
  // mesh lost sight of it.
  const slowing = Math.max(1 / TAPER, neighbour.short / neighbour.long);
  const across = Math.cos(direction - neighbour.angle) ** 2;
  const widening = Math.sqrt(across + (1 - across) * slowing * slowing);
  const short = Math.min(sizes.short, neighbour.short + allowance * widening);
  const long = Math.min(sizes.long, neighbour.long + allowance);
  if (short > 0.99 * sizes.short && long > 0.99 * sizes.long) return false;
  if (sizes.short / short > sizes.long / sizes.short) sizes.angle = neighbour.angle;
  sizes.short = short;
  sizes.long = long;
  return true;
}

/** The sizes at each corner node, made to grow no faster than `growth`. */
export function gradedSizes(mesh: Mesh, metric: MeshMetric, growth: number): Sizes[] {
  const cells = Array.from(mesh.shapes, (_, cell) => cellCorners(mesh, cell));
  const points = Array.from({ length: mesh.nodes.length / 2 }, (_, k) => nodePoint(mesh.nodes, k));
  const sizes = sizesAtCorners(mesh, metric, bounds(points).diagonal);
  const sides = cells.flatMap((corners) =>
    corners.map((from, k) => {
      const to = corners[(k + 1) % corners.length];
      return {
        a: sizes[from],
        b: sizes[to],
        direction: Math.atan2(points[to][1] - points[from][1], points[to][0] - points[from][0]),
        allowance: growth * distance(points[from], points[to]),
      };
    }),
  );
  for (let changed = true; changed; sides.reverse()) {
    changed = false;
    for (const { a, b, allowance, direction } of sides) {
      if (limitBy(a, b, allowance, direction)) changed = true;
      if (limitBy(b, a, allowance, direction)) changed = true;
    }
  }
  return sizes;
}

/** Axes that agree this well lose none of their stretching in a blend. */
const COHERENT = 0.9;

/**
 * A weighted mean. Sizes are blended linearly, as they grow away from a wall or a shock, and axes
 * by their stretching; where the axes disagree, the result is rounder.
 */
export function blendSizes(parts: readonly Sizes[], weights: readonly number[]): Metric {
  let short = 0;
  let long = 0;
  let cos = 0;
  let sin = 0;
  let stretching = 1e-12;
  for (let k = 0; k < parts.length; k++) {
    const weight = Math.max(0, weights[k]);
    const share = weight * Math.log(parts[k].long / parts[k].short);
    short += weight * parts[k].short;
    long += weight * parts[k].long;
    cos += share * Math.cos(2 * parts[k].angle);
    sin += share * Math.sin(2 * parts[k].angle);
    stretching += share;
  }
  const kept = Math.min(1, Math.sqrt(cos * cos + sin * sin) / (COHERENT * stretching));
  const loss = (long / short) ** (1 - kept);
  const angle = Math.atan2(sin, cos) / 2;
  return fromEigensystem({
    larger: 1 / (short * short * loss),
    smaller: loss / (long * long),
    angle,
  });
}

/** The cells round each corner node. */
export function cellsAtNodes(mesh: Mesh): number[][] {
  const lists: number[][] = new Array(mesh.nodes.length / 2);
  for (let cell = 0; cell < mesh.shapes.length; cell++)
    for (const node of cellCorners(mesh, cell)) (lists[node] ??= []).push(cell);
  return lists;
}
