import { REFERENCE_CORNERS, type Vec2 } from '../element/shape.js';
import type { Solution } from '../field/solution.js';
import { cross, dot } from '../geometry/vector.js';
import { cellCorners } from '../mesh/mesh-metric.js';
import { boundarySides, cellShape, cornerNode, mapPoint, type Mesh } from '../mesh/mesh.js';

/** A wall that turns by more than this at a node, in radians, has a corner there. */
const KINK = 0.1;
/** Below this the shock viscosity is too weak to spoil the order. */
const SHOCK_LEVEL = 0.005;

/** The direction of a curved side at its start (0) or its end (1). */
function tangent(mesh: Mesh, side: number, end: number): Vec2 {
  const corners = REFERENCE_CORNERS[cellShape(mesh, side >> 2)];
  const ends = [0, 1].map((k) => corners[((side & 3) + k) % corners.length]);
  const [dXi, dEta] = [0, 1].map((axis) => ends[1][axis] - ends[0][axis]);
  const at = mapPoint(mesh, side >> 2, ...ends[end]);
  return [at.xXi * dXi + at.xEta * dEta, at.yXi * dXi + at.yEta * dEta];
}

/** The nodes at which a wall has a kink, or a viscous wall starts on a line of symmetry. */
function cornerNodes({ field: { mesh }, boundaries, scales }: Solution): Set<number> {
  const sides = mesh.boundaries.flatMap((boundary) => {
    const type = boundaries.find(({ name }) => name === boundary.name)?.type;
    const isClosed = type === 'wall' || type === 'symmetry';
    return isClosed ? boundarySides(boundary).map((side) => ({ side, type })) : [];
  });
  const nodeOf = (side: number, end: number): number =>
    cornerNode(mesh, side >> 2, (side & 3) + end);
  const starting = new Map(sides.map((each) => [nodeOf(each.side, 0), each]));
  const corners = sides.filter(({ side, type }) => {
    const next = starting.get(nodeOf(side, 1));
    if (!next) return false;
    if (scales.viscosity > 0 && next.type !== type) return true;
    const [before, after] = [tangent(mesh, side, 1), tangent(mesh, next.side, 0)];
    return Math.abs(Math.atan2(cross(before, after), dot(before, after))) > KINK;
  });
  return new Set(corners.map(({ side }) => nodeOf(side, 1)));
}

/** The nodes at which a viscous wall meets an inlet, whose velocity may jump there. */
function inletCorners({ field: { mesh }, boundaries, scales }: Solution): Set<number> {
  const nodesOf = (wanted: string): number[] =>
    mesh.boundaries
      .filter(({ name }) => boundaries.find((each) => each.name === name)?.type === wanted)
      .flatMap(boundarySides)
      .flatMap((side) => [0, 1].map((end) => cornerNode(mesh, side >> 2, (side & 3) + end)));
  const onInlets = new Set(scales.viscosity > 0 ? nodesOf('inlet') : []);
  return new Set(nodesOf('wall').filter((node) => onInlets.has(node)));
}

function touching(mesh: Mesh, nodes: ReadonlySet<number>): boolean[] {
  return Array.from(
    mesh.shapes,
    (_, cell) => nodes.size > 0 && cellCorners(mesh, cell).some((node) => nodes.has(node)),
  );
}

/** Whether each cell touches a corner. There, as in a shock, a higher degree gains little. */
export function cornerMask(solution: Solution): boolean[] {
  return touching(solution.field.mesh, cornerNodes(solution));
}

/** Whether each cell touches a corner of an inlet, or touches one that does. */
export function inletCornerMask(solution: Solution): boolean[] {
  const { mesh } = solution.field;
  const nearest = touching(mesh, inletCorners(solution));
  return touching(
    mesh,
    new Set(nearest.flatMap((is, cell) => (is ? cellCorners(mesh, cell) : []))),
  );
}

export function wallMask({ field: { mesh }, boundaries }: Solution): boolean[] {
  const isWall = new Set(boundaries.filter(({ type }) => type === 'wall').map(({ name }) => name));
  const sides = mesh.boundaries.filter(({ name }) => isWall.has(name)).flatMap(boundarySides);
  const nodes = new Set(sides.map((side) => cornerNode(mesh, side >> 2, side & 3)));
  return touching(mesh, nodes);
}

export function shockMask({ field, extras: { shockSensor } }: Solution): boolean[] {
  return Array.from(
    field.degrees,
    (_, cell) => shockSensor?.coefficients[shockSensor.offsets[cell]] > SHOCK_LEVEL,
  );
}
