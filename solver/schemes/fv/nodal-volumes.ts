import { lagrangeBasis } from '../../element/lagrange.js';
import {
  REFERENCE_CORNERS,
  TRIANGLE,
  sidePoint,
  type Shape,
  type Vec2,
} from '../../element/shape.js';
import { add, dot, mix, norm, scale, subtract } from '../../geometry/vector.js';
import { adjacency } from '../../mesh/faces.js';
import { cellCount, type Mesh } from '../../mesh/mesh.js';
import { cornerPoints, meshVertices } from '../vertices.js';
import {
  areaAndCentroid,
  directed,
  openSides,
  rightNormal,
  sideEnds,
  type BoundaryFace,
  type CellSpace,
  type Face,
  type Volumes,
} from './volumes.js';

type Outline = Omit<BoundaryFace, 'depth'>;

const cornerMean = (corners: readonly Vec2[]): Vec2 =>
  scale(corners.reduce(add), 1 / corners.length);

/** Adds up the pieces that the cells give to each volume. */
class Pieces {
  private readonly areas: number[] = [];
  private readonly nodes: Vec2[] = [];
  private readonly moments: Vec2[] = [];

  add(volume: number, node: Vec2, polygon: readonly Vec2[]): void {
    const [area, centroid] = areaAndCentroid(polygon);
    this.nodes[volume] ??= node;
    this.areas[volume] = (this.areas[volume] ?? 0) + area;
    this.moments[volume] = add(
      this.moments[volume] ?? [0, 0],
      scale(subtract(centroid, node), area),
    );
  }

  /** A node on the boundary is held there by a penalty, over half of its volume's thickness. */
  close(
    outlines: readonly (readonly Outline[])[],
  ): Pick<Volumes, 'nodal' | 'areas' | 'nodes' | 'innerPoints' | 'boundaries'> {
    const { areas, nodes, moments } = this;
    const exposed = new Float64Array(areas.length);
    for (const { volume, length } of outlines.flat()) exposed[volume] += length;
    return {
      nodal: true,
      areas: Float64Array.from(areas),
      nodes,
      innerPoints: nodes.map((node, k) =>
        exposed[k] > 0 ? add(node, scale(moments[k], 1 / areas[k])) : node,
      ),
      boundaries: outlines.map((faces) =>
        faces.map((face) => ({
          ...face,
          depth: (0.5 * areas[face.volume]) / exposed[face.volume],
        })),
      ),
    };
  }
}

function vertexSpace(shape: Shape): CellSpace {
  return {
    degree: 1,
    sites: REFERENCE_CORNERS[shape].map((point, local) => ({ local, point, weight: 1 })),
    shapeFunctions: ([xi, eta]) => lagrangeBasis(shape, 1, xi, eta).value,
  };
}

/** Where two sides' normals differ by more than this cosine, 45 degrees, the surface has a corner. */
const CORNER = Math.SQRT1_2;

/** Turns each half side's surface normal towards that of the other half at its vertex. */
function smoothed(halves: readonly Outline[]): Outline[] {
  const atVertex: Outline[][] = [];
  for (const half of halves) (atVertex[half.volume] ??= []).push(half);
  return halves.map((half) => {
    const other = atVertex[half.volume].find((face) => face !== half);
    if (!other || dot(half.normal, other.normal) < CORNER) return half;
    // A side's normal is the surface's at its midpoint, a whole `length` from the vertex.
    const share = (half.length - norm(half.offset)) / (half.length + other.length);
    return { ...half, surfaceNormal: directed(mix(half.normal, other.normal, share)).normal };
  });
}

/**
 * Median dual volumes round the vertices. The two segments that cross an edge make one face, taken
 * at the edge's midpoint. That is exact for linear fluxes when a triangle's half side on the
 * boundary is taken a sixth of the way along, and a rectangle's at its vertex (Barth 1991).
 */
export function dualVolumes(mesh: Mesh): Volumes {
  const { across } = adjacency(mesh);
  const { ofCell } = meshVertices(mesh);
  const pieces = new Pieces();
  const crossings: Vec2[] = [];
  const faces: Face[] = [];
  ofCell.forEach((own, cell) => {
    const corners = cornerPoints(mesh, cell);
    const centre = cornerMean(corners);
    const middles = corners.map((corner, k) => mix(corner, corners[(k + 1) % own.length], 0.5));
    corners.forEach((corner, k) => {
      pieces.add(own[k], corner, [corner, middles[k], centre, middles.at(k - 1)!]);
      const other = across[4 * cell + k];
      crossings[4 * cell + k] = rightNormal(middles[k], centre);
      if (other > 4 * cell + k) return;
      const fromLeft = subtract(middles[k], corner);
      faces.push({
        left: own[k],
        right: own[(k + 1) % own.length],
        ...directed(subtract(crossings[4 * cell + k], crossings[other] ?? [0, 0])),
        fromLeft,
        fromRight: scale(fromLeft, -1),
      });
    });
  });
  const halves = (side: number): Outline[] => {
    const cell = side >> 2;
    const ends = sideEnds(mesh, cell, side & 3);
    const { normal, length } = directed(scale(rightNormal(...ends), 0.5));
    return ends.map((end, k) => {
      const position = mix(end, ends[1 - k], mesh.shapes[cell] === TRIANGLE ? 1 / 6 : 0);
      const volume = ofCell[cell][((side & 3) + k) % mesh.shapes[cell]];
      const offset = subtract(position, end);
      return { volume, cell, position, normal, surfaceNormal: normal, length, offset };
    });
  };
  return {
    mesh,
    faces,
    ofCell,
    fewestNeighbours: 4,
    spaces: { 3: vertexSpace(3), 4: vertexSpace(4) },
    ...pieces.close(openSides(mesh, across).map((sides) => smoothed(sides.flatMap(halves)))),
  };
}

/** Crouzeix and Raviart's triangle, and Rannacher and Turek's (1992) rotated quadrilateral. */
function sideSpace(shape: Shape): CellSpace {
  const sites = REFERENCE_CORNERS[shape].map((_, local) => ({
    local,
    point: sidePoint(shape, local, 0.5),
    weight: 1,
  }));
  if (shape === TRIANGLE) {
    return {
      degree: 1,
      sites,
      shapeFunctions: ([xi, eta]) => [1 - 2 * eta, 2 * (xi + eta) - 1, 1 - 2 * xi],
    };
  }
  return {
    degree: 2,
    sites,
    shapeFunctions([xi, eta]) {
      const [s, t] = [xi - 0.5, eta - 0.5];
      const saddle = s * s - t * t;
      return [0.25 - t - saddle, 0.25 + s + saddle, 0.25 + t - saddle, 0.25 - s + saddle];
    },
  };
}

/** Barycentric volumes round the sides, bounded by the lines from the cells' centres to their corners. */
export function barycentricVolumes(mesh: Mesh): Volumes {
  const { across } = adjacency(mesh);
  const pieces = new Pieces();
  const faces: Face[] = [];
  const ofCell: number[][] = [];
  const ofSide = new Int32Array(across.length);
  for (let cell = 0, count = 0; cell < cellCount(mesh); cell++) {
    const corners = cornerPoints(mesh, cell);
    const centre = cornerMean(corners);
    const middles = corners.map((corner, k) => mix(corner, corners[(k + 1) % corners.length], 0.5));
    const own = corners.map((_, k) => {
      const [side, other] = [4 * cell + k, across[4 * cell + k]];
      return (ofSide[side] = other >= 0 && other < side ? ofSide[other] : count++);
    });
    corners.forEach((corner, k) => {
      pieces.add(own[k], middles[k], [corner, corners[(k + 1) % corners.length], centre]);
      const middle = mix(corner, centre, 0.5);
      faces.push({
        left: own.at(k - 1)!,
        right: own[k],
        ...directed(rightNormal(corner, centre)),
        fromLeft: subtract(middle, middles.at(k - 1)!),
        fromRight: subtract(middle, middles[k]),
      });
    });
    ofCell.push(own);
  }
  const whole = (side: number): Outline => {
    const [a, b] = sideEnds(mesh, side >> 2, side & 3);
    const place = { volume: ofSide[side], cell: side >> 2, position: mix(a, b, 0.5) };
    const { normal, length } = directed(rightNormal(a, b));
    return { ...place, normal, surfaceNormal: normal, length, offset: [0, 0] };
  };
  return {
    mesh,
    faces,
    ofCell,
    fewestNeighbours: 5,
    spaces: { 3: sideSpace(3), 4: sideSpace(4) },
    ...pieces.close(openSides(mesh, across).map((sides) => sides.map(whole))),
  };
}
