import { cellRule } from '../../element/quadrature.js';
import { type Shape, type Vec2 } from '../../element/shape.js';
import { add, cross, dot, mix, norm, scale, subtract } from '../../geometry/vector.js';
import { adjacency } from '../../mesh/faces.js';
import { cellCount, type Mesh } from '../../mesh/mesh.js';
import { cornerPoints } from '../vertices.js';

/** Places are given from each volume's node, so that periodic faces need no special care. */
export interface Face {
  readonly left: number;
  readonly right: number;
  /** The unit normal, from left to right. */
  readonly normal: Vec2;
  readonly length: number;
  readonly fromLeft: Vec2;
  readonly fromRight: Vec2;
}

export interface BoundaryFace {
  readonly volume: number;
  readonly cell: number;
  readonly position: Vec2;
  /** The unit normal, out of the fluid. */
  readonly normal: Vec2;
  /** That of the smooth surface at `position`, which the flow there follows. */
  readonly surfaceNormal: Vec2;
  readonly length: number;
  /** From the volume's node to `position`. */
  readonly offset: Vec2;
  /** The distance over which diffusion pulls the volume to the boundary's state. */
  readonly depth: number;
}

/** A point of a reference cell, with its share in the value of one of that cell's volumes. */
export interface Site {
  readonly local: number;
  readonly point: Vec2;
  readonly weight: number;
}

/** How the values of a cell's volumes make a polynomial, and are read back from one. */
export interface CellSpace {
  readonly degree: number;
  readonly sites: readonly Site[];
  shapeFunctions(point: Vec2): ArrayLike<number>;
}

/** The finite volumes of the course's section 2.2.1. They join a mesh's corners by straight sides. */
export interface Volumes {
  readonly mesh: Mesh;
  /** Whether the values belong to vertices or sides, rather than being means over the cells. */
  readonly nodal: boolean;
  /** With fewer neighbours than this across its faces, an inner volume's gradient is unstable. */
  readonly fewestNeighbours: number;
  readonly areas: Float64Array;
  /** Where each value lies. */
  readonly nodes: readonly Vec2[];
  /** Where sources are taken: the node, unless that is on the boundary. */
  readonly innerPoints: readonly Vec2[];
  readonly faces: readonly Face[];
  /** In the order of `mesh.boundaries`; empty for a periodic one. */
  readonly boundaries: readonly (readonly BoundaryFace[])[];
  /** The volumes that meet each cell. */
  readonly ofCell: readonly (readonly number[])[];
  readonly spaces: Readonly<Record<Shape, CellSpace>>;
}

export function sideEnds(mesh: Mesh, cell: number, side: number): [Vec2, Vec2] {
  const corners = cornerPoints(mesh, cell);
  return [corners[side], corners[(side + 1) % corners.length]];
}

/** The normal on the right of a segment, as long as the segment. */
export const rightNormal = (from: Vec2, to: Vec2): Vec2 => [to[1] - from[1], from[0] - to[0]];

export function directed(vector: Vec2): { normal: Vec2; length: number } {
  const length = norm(vector);
  return { normal: scale(vector, 1 / length), length };
}

export function areaAndCentroid(polygon: readonly Vec2[]): [area: number, centroid: Vec2] {
  let area = 0;
  let moment: Vec2 = [0, 0];
  for (let k = 2; k < polygon.length; k++) {
    const [a, b] = [subtract(polygon[k - 1], polygon[0]), subtract(polygon[k], polygon[0])];
    area += cross(a, b) / 2;
    moment = add(moment, scale(add(a, b), cross(a, b) / 6));
  }
  return [area, add(polygon[0], scale(moment, 1 / area))];
}

/** From the left node to the right one. */
export const span = (face: Face): Vec2 => subtract(face.fromLeft, face.fromRight);

/** The sides `4 * cell + side` of each boundary that is not periodic. */
export function openSides(mesh: Mesh, across: Int32Array): number[][] {
  return mesh.boundaries.map(({ edges }) =>
    Array.from({ length: edges.length / 2 }, (_, k) => 4 * edges[2 * k] + edges[2 * k + 1]).filter(
      (side) => across[side] < 0,
    ),
  );
}

function meanSpace(shape: Shape): CellSpace {
  const { points, weights } = cellRule(shape, 2);
  const sites = points.map((point, k) => ({ local: 0, point, weight: weights[k] }));
  return { degree: 0, sites, shapeFunctions: () => [1] };
}

/** Each triangle and quadrilateral is a volume. */
export function cellVolumes(mesh: Mesh): Volumes {
  const { across } = adjacency(mesh);
  const corners = Array.from({ length: cellCount(mesh) }, (_, cell) => cornerPoints(mesh, cell));
  const measures = corners.map(areaAndCentroid);
  const nodes = measures.map(([, centroid]) => centroid);
  const measureSide = (side: number): Omit<BoundaryFace, 'depth'> => {
    const cell = side >> 2;
    const [a, b] = [0, 1].map((end) => corners[cell][((side & 3) + end) % mesh.shapes[cell]]);
    const position = mix(a, b, 0.5);
    const { normal, length } = directed(rightNormal(a, b));
    return {
      volume: cell,
      cell,
      position,
      normal,
      surfaceNormal: normal,
      length,
      offset: subtract(position, nodes[cell]),
    };
  };
  const faces: Face[] = [];
  across.forEach((other, side) => {
    if (other < side) return;
    const { cell: left, normal, length, offset: fromLeft } = measureSide(side);
    const { cell: right, offset: fromRight } = measureSide(other);
    faces.push({ left, right, normal, length, fromLeft, fromRight });
  });
  return {
    mesh,
    nodal: false,
    fewestNeighbours: 4,
    areas: Float64Array.from(measures, ([area]) => area),
    nodes,
    innerPoints: nodes,
    faces,
    boundaries: openSides(mesh, across).map((sides) =>
      sides.map(measureSide).map((face) => ({ ...face, depth: dot(face.offset, face.normal) })),
    ),
    ofCell: corners.map((_, cell) => [cell]),
    spaces: { 3: meanSpace(3), 4: meanSpace(4) },
  };
}
