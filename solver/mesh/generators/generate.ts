import { referenceCentre, type Shape, type Vec2 } from '../../element/shape.js';
import type { Domain } from '../../geometry/domain.js';
import { describePoint, distance, mix } from '../../geometry/vector.js';
import { fillHollow, type Hollow } from '../fill/fill.js';
import type { Filling } from '../fill/triangulation.js';
import { checkCellCount, MeshingFailure } from '../limits.js';
import type { Mesh } from '../mesh.js';
import { intersect, isotropic } from '../metric.js';
import { withSources, type Sizing, type Source } from '../sizing/sizing.js';
import { meshFromSketch, cellMap, edgeKey, isConvex, type Sketch } from '../sketch.js';
import { quarters, subdivide } from '../subdivide.js';
import { scaledJacobian } from '../validity.js';
import { bentCell } from './bent-cell.js';
import { cyclic, raiseColumns } from './columns.js';
import { planLoop, taperSources } from './joints.js';
import { lineWalls, type Lining } from './layers.js';
import { joinHalves, reflectSketch, upperHalf } from './mirror.js';
import { outlineOf } from './outline.js';
import { pairTriangles } from './pair-triangles.js';

/** `auto` has quadrilaterals in the wall layers and triangles elsewhere. */
export type CellKind = 'auto' | 'triangles' | 'quadrilaterals';

export interface MeshPlan {
  readonly domain: Domain;
  /** For `quadrilaterals`, the sizes before every cell is cut in half both ways. */
  readonly sizing: Sizing;
  readonly order: number;
  readonly cells: CellKind;
  /** For a domain that is symmetric about y = 0: mesh one half, or mirror the whole result. */
  readonly mirror?: 'half' | 'whole';
}

const ATTEMPTS = 10;
/** The scaled Jacobian under which a curved cell is worth another attempt. */
const POOR_JACOBIAN = 0.12;

function hollowOf({ points, rims }: Lining, { metric }: Sizing): Hollow {
  const polygons = rims.map((rim) => rim.map(({ from }) => points[from]));
  // On top of layers, the rim is finer than the field asks; the first triangles go between.
  const rimMetrics = polygons.flatMap((polygon) =>
    polygon.map((point, k) => {
      const sides = [-1, 1].map((step) => distance(point, cyclic(polygon, k + step)));
      return intersect(metric(...point), isotropic(1.2 * Math.max(...sides)));
    }),
  );
  return { rims: polygons, rimMetrics, field: metric };
}

function sketchOf(lining: Lining, filling: Filling, hollow: Hollow, plan: MeshPlan): Sketch {
  const rim = lining.rims.flat();
  const points = [...lining.points];
  const numbers = filling.points.map((point, k) => rim[k]?.from ?? points.push(point) - 1);
  const triangles = filling.triangles.map((vertex) => numbers[vertex]);
  const bends = new Map(rim.map(({ from, to, bend }) => [edgeKey(from, to), bend]));
  const quadrilaterals = plan.cells === 'quadrilaterals';
  const polygons = quadrilaterals
    ? pairTriangles(points, triangles, hollow.field)
    : Array.from({ length: triangles.length / 3 }, (_, k) => triangles.slice(3 * k, 3 * k + 3));
  const inner = polygons.map((corners) => {
    const sides = corners.map((from, k) =>
      bends.get(edgeKey(from, corners[(k + 1) % corners.length])),
    );
    return bentCell(points, corners, sides);
  });
  const cells = [...lining.cells, ...inner];
  checkCellCount(cells.length * (quadrilaterals ? 4 : 1), 'Ask for a coarser mesh.');
  const sketch = { points, cells, edges: lining.edges, periodic: plan.domain.periodic };
  if (!quadrilaterals) return sketch;
  return subdivide(sketch, (cell) => quarters(cells[cell].corners.length as Shape));
}

/** Where cells of the sketch, which come first in the mesh, are under a scaled Jacobian. */
function poorPlaces(sketch: Sketch, mesh: Mesh, floor: number): Omit<Source, 'growth'>[] {
  const { points } = sketch;
  return sketch.cells.flatMap((cell, index) => {
    const { corners } = cell;
    const sound = cell.map ? scaledJacobian(mesh, index) > floor : isConvex(points, corners);
    if (sound) return [];
    const sides = corners.map((from, k) => distance(points[from], points[cyclic(corners, k + 1)]));
    const point = cellMap(points, cell)(...referenceCentre(corners.length as Shape));
    return [{ point, size: 0.5 * Math.max(...sides) }];
  });
}

/**
 * Makes a mesh, and yields each hollow that it needs filled with triangles: the one step in which
 * the generators differ. Wherever a curved cell comes out invalid, it refines and starts again.
 */
export function* meshingSteps(plan: MeshPlan): Generator<Hollow, Mesh, Filling> {
  const half = plan.mirror && upperHalf(plan.domain);
  const mirror = half && plan.mirror;
  const domain = half && mirror === 'half' ? half : plan.domain;
  const loops = domain.loops.map((loop) => planLoop(loop, plan.sizing));
  const sources = loops.flatMap((loop) => taperSources(loop, plan.sizing));
  let trouble: Vec2 = [0, 0];
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const sizing = withSources(plan.sizing, sources);
    const outline = loops.map((loop) => outlineOf(loop, domain.periodic, sizing));
    const { columns, crossed } = raiseColumns(outline, sizing);
    let places = crossed.map(({ from, to }) => ({
      point: mix(from, to, 0.5),
      size: 0.4 * distance(from, to),
    }));
    if (places.length === 0) {
      const lining = lineWalls(outline, columns, plan.cells === 'triangles');
      const hollow = hollowOf(lining, sizing);
      const sketch = sketchOf(lining, yield hollow, hollow, plan);
      const whole = mirror ? { half: joinHalves, whole: reflectSketch }[mirror](sketch) : sketch;
      const mesh = meshFromSketch(whole, plan.order);
      places = poorPlaces(sketch, mesh, attempt <= 3 ? POOR_JACOBIAN : 0);
      if (places.length === 0) return mesh;
    }
    trouble = places[0].point;
    for (const place of places) sources.push({ ...place, growth: sizing.growth });
  }
  throw new MeshingFailure(`No valid cells could be made near ${describePoint(trouble)}.`);
}

/** The built-in generator. */
export function generateMesh(plan: MeshPlan): Mesh {
  const steps = meshingSteps(plan);
  let step = steps.next();
  while (!step.done) step = steps.next(fillHollow(step.value));
  return step.value;
}

/** For a mesh that a run can do without. */
export function meshIfPossible(plan: MeshPlan): Mesh | undefined {
  try {
    return generateMesh(plan);
  } catch (error) {
    if (error instanceof MeshingFailure) return undefined;
    throw error;
  }
}
