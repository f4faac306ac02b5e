import { TETRAHEDRON, type Vec3 } from '../../../element/3d/shape.js';
import { bounds3, distance3, pointAt } from '../../../geometry/3d/vector.js';
import { MeshingFailure } from '../../limits.js';
import { describePoint } from '../../../geometry/vector.js';
import { NO_FACE, SHARED_THRICE, facesAcross } from '../adjacency.js';
import { SIDES, faceCorners, type Mesh3 } from '../mesh.js';
import { farField, shockLayer, type Stream } from './far-field.js';
import type { Hull } from './hull.js';
import { Remesher } from './remesher.js';
import { cellsWanted, sizeField, type SizeField } from './size-field.js';
import { SIZES } from './sizes.js';
import { evenSize, type Surface, type Wall } from './surface.js';
import { Tetrahedra } from './tetrahedra.js';

/** Any tetrahedra that fill a hull. Their nodes are the hull's points, and then `added`. */
export interface Filling3 {
  readonly added: readonly Vec3[];
  readonly cells: readonly (readonly number[])[];
}

const MOST_PASSES = 30;
const POLISHING_PASSES = 3;
/** Sizes are reached once a pass adds less than this share to the nodes. */
const SETTLED = 0.07;

export function wantedSizes(wall: Wall, far: Surface, stream: Stream, scale: number): SizeField {
  const { points } = far;
  const onWall = wall.sizes.map((size, node) => ({ ...size, point: wall.points[node] }));
  const onFarField = far.triangles.map(([a, b, c]) => {
    const perimeter = [a, b, c].reduce(
      (sum, node, k) => sum + distance3(points[node], points[[b, c, a][k]]),
      0,
    );
    return { ...evenSize(perimeter / 2), point: points[a] };
  });
  const sources = [
    ...onWall,
    ...(wall.inFlow ?? []),
    ...shockLayer(wall, stream, scale),
    ...onFarField,
  ];
  return sizeField(sources, SIZES.growth * scale);
}

/** About how many cells a half wing gets. A thicker body would be counted as if it were fluid. */
export function cellsAround(wall: Wall, stream: Stream, lengths: number, scale: number): number {
  const far = farField(wall, stream, lengths, scale);
  const { centre, size } = bounds3(far.points);
  return cellsWanted(wantedSizes(wall, far, stream, scale), [centre[0], centre[1], size / 2], size);
}

/** The wall keeps its nodes' numbers. */
function packed(cells: Tetrahedra, hull: Hull, wallName: string): Mesh3 {
  const used = [...cells.balls.keys()].filter(
    (node) => node < hull.kept.points.length || cells.balls[node].length > 0,
  );
  const numbers = new Int32Array(cells.balls.length);
  used.forEach((node, k) => (numbers[node] = k));
  const alive = [...cells.qualities.keys()].filter((cell) => cells.corners[4 * cell] >= 0);
  const flat = alive.find((cell) => !(cells.qualities[cell] > 0));
  if (flat !== undefined) {
    const place = describePoint(pointAt(cells.nodes, cells.corners[4 * flat]));
    throw new MeshingFailure(`A cell near ${place} has no volume.`);
  }
  const mesh: Mesh3 = {
    dimension: 3,
    order: 1,
    nodes: Float64Array.from(used.flatMap((node) => pointAt(cells.nodes, node))),
    shapes: new Uint8Array(alive.length).fill(TETRAHEDRON),
    cellOffsets: Int32Array.from({ length: alive.length + 1 }, (_, cell) => 4 * cell),
    cellNodes: Int32Array.from(alive.flatMap((cell) => cells.cornersOf(cell))).map(
      (node) => numbers[node],
    ),
    boundaries: [],
  };
  const [wall, plane, far]: number[][] = [[], [], []];
  const across = facesAcross(mesh);
  across.forEach((other, face) => {
    if (other !== NO_FACE || face % SIDES >= 4) return;
    const corners = faceCorners(mesh, face);
    const isOnPlane = hull.wall.isHalf && corners.every((node) => mesh.nodes[3 * node + 2] === 0);
    (isOnPlane ? plane : Math.max(...corners) < cells.wallNodes ? wall : far).push(face);
  });
  const isWhole =
    wall.length === hull.wall.triangles.length &&
    wall.length + far.length === hull.kept.triangles.length;
  if (!isWhole || across.includes(SHARED_THRICE))
    throw new MeshingFailure('The cells do not fit the surface.');
  const boundaries = [wall, plane, far]
    .map((faces, k) => ({
      name: [wallName, 'symmetry', 'farfield'][k],
      faces: Int32Array.from(faces),
    }))
    .filter(({ faces }) => faces.length > 0);
  return { ...mesh, boundaries };
}

/** Straight tetrahedra of the wanted sizes. It yields between passes, so that a caller can stop it. */
export function* volumeSteps(
  hull: Hull,
  filling: Filling3,
  field: SizeField,
  wallName: string,
): Generator<void, Mesh3> {
  const cells = new Tetrahedra(field, hull.wall.points.length);
  for (const point of [...hull.points, ...filling.added]) cells.addNode(point);
  for (const corners of filling.cells) cells.addCell(corners);
  const remesher = new Remesher(cells, hull);
  for (let pass = 0, isSettled = false; pass < MOST_PASSES && !isSettled; pass++) {
    remesher.swap();
    isSettled = remesher.splitLongEdges() < SETTLED * cells.balls.length && pass > 1;
    remesher.collapseShortEdges();
    remesher.moveNodes();
    yield;
  }
  for (let pass = 0; pass < POLISHING_PASSES; pass++) {
    remesher.swap();
    if (pass < POLISHING_PASSES - 1) remesher.mendPoorCells();
    remesher.moveNodes();
    remesher.moveNodes();
    yield;
  }
  remesher.swap();
  return packed(cells, hull, wallName);
}
