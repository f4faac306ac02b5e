import { cellRule } from '../../element/quadrature.js';
import { QUADRILATERAL, TRIANGLE, type Shape, type Vec2 } from '../../element/shape.js';
import { InputError } from '../../common/errors.js';
import { type Mesh } from '../../mesh/mesh.js';
import type { Engine } from '../../runtime/parallel/engine.js';
import { cornerPoints, type Vertices } from '../vertices.js';
import { Patches, type Patch } from './patches.js';

/** Where a point's data hold its cell's added viscosity, after the axes and the metric. */
const SMOOTHING = 4;

/** A cell's area, and the mean gradient of each corner's shape function. */
export function meanSlopes(corners: readonly Vec2[]): { area: number; slopes: Vec2[] } {
  const chords = corners.map((_, a): Vec2 => {
    const [before, after] = [corners.at(a - 1)!, corners[(a + 1) % corners.length]];
    return [after[1] - before[1], before[0] - after[0]];
  });
  const area = chords.reduce((sum, [x], a) => sum + (x * (corners[a][0] - corners[0][0])) / 2, 0);
  if (!(area > 0)) {
    const [x, y] = corners[0].map((part) => part.toPrecision(4));
    throw new InputError(
      `The cell at (${x}, ${y}) turns inside out when its sides are straightened, as \`gls\` needs.`,
      'Use a mesh with straight sides, or the method `dg`.',
      { key: 'solver.method' },
    );
  }
  return { area, slopes: chords.map(([x, y]) => [x / (2 * area), y / (2 * area)]) };
}

/**
 * The principal axes of the tensor (d xi / dx)^2, for xi from -1 to 1: the cosine and sine of the
 * first axis, and (2 / h)^2 along each. On a triangle it is made to favour no corner.
 */
function principalMetric(corners: readonly Vec2[]): number[] {
  const { slopes } = meanSlopes(corners);
  const factor = corners.length === TRIANGLE ? 2 : 4;
  const product = (a: Vec2, b: Vec2): number =>
    slopes.reduce((sum, [x, y]) => sum + factor * (x * a[0] + y * a[1]) * (x * b[0] + y * b[1]), 0);
  const [ex, ey]: Vec2[] = [
    [1, 0],
    [0, 1],
  ];
  const angle = 0.5 * Math.atan2(2 * product(ex, ey), product(ex, ex) - product(ey, ey));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, sin, product([cos, sin], [cos, sin]), product([-sin, cos], [-sin, cos])];
}

function patchesOf(engine: Engine, mesh: Mesh, { ofCell }: Vertices, shape: Shape): Patches[] {
  const members: Patch[] = [];
  const metrics: number[][] = [];
  ofCell.forEach((vertices, cell) => {
    if (vertices.length !== shape) return;
    const places = cornerPoints(mesh, cell);
    const metric = principalMetric(places);
    const [cos, sin] = metric;
    const corners = places.map(([x, y]): Vec2 => {
      const [dx, dy] = [x - places[0][0], y - places[0][1]];
      return [cos * dx + sin * dy, cos * dy - sin * dx];
    });
    members.push({ vertices, corners });
    metrics.push(metric);
  });
  if (members.length === 0) return [];
  const rule = cellRule(shape, 2);
  const patches = new Patches(engine, { shape, rule, isEdge: false, data: SMOOTHING + 1 }, members);
  metrics.forEach((metric, patch) =>
    rule.points.forEach((_, point) => patches.setData(patch, point, metric)),
  );
  return [patches];
}

/** The triangles and the quadrilaterals, each cell laid out along its principal axes. */
export function cellPatches(engine: Engine, mesh: Mesh, vertices: Vertices): Patches[] {
  return ([TRIANGLE, QUADRILATERAL] as const).flatMap((shape) =>
    patchesOf(engine, mesh, vertices, shape),
  );
}

/** Changes each cell's added viscosity, given its vertices and the present value. */
export function setSmoothing(
  cells: readonly Patches[],
  change: (vertices: readonly number[], smoothing: number) => number,
): void {
  for (const patches of cells) {
    patches.members.forEach(({ vertices }, patch) =>
      patches.kind.rule.points.forEach((_, point) => {
        const at = patches.dataStart(patch, point) + SMOOTHING;
        patches.records[at] = change(vertices, patches.records[at]);
      }),
    );
  }
}

/** The share of the mesh that each vertex stands for. */
export interface VertexSizes {
  /** The lumped mass of (4.29). */
  readonly areas: Float64Array;
  readonly perimeters: Float64Array;
  /** The integral of the shape function's squared gradient. */
  readonly stiffness: Float64Array;
}

export function vertexSizes(
  { heap }: Engine,
  mesh: Mesh,
  { count, ofCell }: Vertices,
): VertexSizes {
  const [areas, perimeters, stiffness] = [0, 1, 2].map(() => heap.doubles(count));
  ofCell.forEach((vertices, cell) => {
    const { area, slopes } = meanSlopes(cornerPoints(mesh, cell));
    vertices.forEach((vertex, corner) => {
      const steepness = Math.hypot(...slopes[corner]);
      areas[vertex] += area / vertices.length;
      perimeters[vertex] += Math.SQRT2 * area * steepness;
      stiffness[vertex] += area * steepness ** 2;
    });
  });
  return { areas, perimeters, stiffness };
}
