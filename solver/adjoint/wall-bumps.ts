// A wall's sensitivity is found by pushing it out in overlapping bumps. They are cubic B-splines,
// so any smooth change of the wall is nearly a sum of them.
import { sideNodes } from '../element/lagrange.js';
import type { Vec2 } from '../element/shape.js';
import { clamp, unit } from '../geometry/vector.js';
import { boundarySides, cellShape, type Mesh, type MeshBoundary } from '../mesh/mesh.js';
import { wallFinder } from '../mesh/wall-distance.js';
import { edgeAt, wallPaths } from '../mesh/wall-paths.js';

/** On each wall. Bumps also lie at least an edge apart, so that the cells resolve them. */
const MOST_BUMPS = 60;

/** Nodes follow a bump out to so many of its spacings. */
const REACH = 3;

/** Bumps along a chain of edges, each as many edges wide. A place counts edges from the start. */
export class Bumps {
  /** The ends stay put, and have none. */
  readonly count: number;
  /** The area under each, which is about the distance to the next. */
  readonly areas: number[];
  private readonly spacing: number;

  /** `lengths` has that of each edge. */
  constructor(lengths: readonly number[]) {
    this.count = clamp(lengths.length - 3, 0, MOST_BUMPS);
    this.spacing = lengths.length / (this.count + 3);
    const mean = (bump: number, edge: number): number =>
      (this.height(bump, edge) + 4 * this.height(bump, edge + 0.5) + this.height(bump, edge + 1)) /
      6;
    this.areas = Array.from({ length: this.count }, (_, bump) =>
      lengths.reduce((sum, length, edge) => sum + length * mean(bump, edge), 0),
    );
  }

  height(bump: number, place: number): number {
    const away = Math.abs(place / this.spacing - (bump + 2));
    return (Math.max(0, 2 - away) ** 3 - 4 * Math.max(0, 1 - away) ** 3) / 6;
  }

  /** What a unit of area that is added at a place does, from what each bump does. NaN beyond the outermost. */
  density(slopes: readonly number[], place: number): number {
    const at = place / this.spacing - 2;
    const k = Math.floor(at);
    const [from, to] = [k, k + 1].map((bump) => slopes[bump] / this.areas[bump]);
    return from + (at - k) * (to - from);
  }
}

export interface MeshBumps {
  /** Each pushes one bump into the fluid, and the nodes near it along. */
  readonly moves: readonly ((by: number) => Mesh)[];
  /** At a point of a wall, from the slope by each move. */
  density(slopes: readonly number[], point: Vec2): number;
}

function nodesOn(mesh: Mesh, boundaries: readonly MeshBoundary[]): Set<number> {
  const nodesOf = (side: number): number[] =>
    sideNodes(cellShape(mesh, side >> 2), mesh.order, side & 3).map(
      (local) => mesh.cellNodes[mesh.cellOffsets[side >> 2] + local],
    );
  return new Set(boundaries.flatMap(boundarySides).flatMap(nodesOf));
}

export function meshBumps(mesh: Mesh, walls: readonly MeshBoundary[]): MeshBumps {
  const nearest = wallFinder(mesh, walls)!;
  const { paths, placeOf } = wallPaths(mesh, walls);
  const bumps = paths.map(
    ({ places, length }) => new Bumps(places.slice(1).map((end, k) => (end - places[k]) * length)),
  );
  const footOf = (point: Vec2): { path: number; place: number; away: number; normal: Vec2 } => {
    const foot = nearest(...point);
    const { path, place: share } = placeOf(foot);
    const edge = edgeAt(paths[path], share);
    const [from, to] = paths[path].places.slice(edge);
    const [x, y] = unit(foot.tangent);
    return {
      path,
      place: edge + (share - from) / (to - from),
      away: foot.distance,
      normal: [-y, x],
    };
  };
  const others = mesh.boundaries.filter((boundary) => !walls.includes(boundary));
  const held = nodesOn(mesh, others);
  const feet = Array.from({ length: mesh.nodes.length / 2 }, (_, node) =>
    held.has(node) ? undefined : footOf([mesh.nodes[2 * node], mesh.nodes[2 * node + 1]]),
  );
  const moves = bumps.flatMap((own, path) =>
    own.areas.map((area, bump) => (by: number): Mesh => {
      const nodes = mesh.nodes.slice();
      feet.forEach((foot, node) => {
        if (foot?.path !== path || foot.away > REACH * area) return;
        const fading = Math.cos((Math.PI * foot.away) / (2 * REACH * area)) ** 2;
        const push = by * fading * own.height(bump, foot.place);
        nodes[2 * node] += push * foot.normal[0];
        nodes[2 * node + 1] += push * foot.normal[1];
      });
      return { ...mesh, nodes };
    }),
  );
  return {
    moves,
    density(slopes, point) {
      const { path, place } = footOf(point);
      const first = bumps.slice(0, path).reduce((sum, { count }) => sum + count, 0);
      return bumps[path].density(slopes.slice(first, first + bumps[path].count), place);
    },
  };
}
