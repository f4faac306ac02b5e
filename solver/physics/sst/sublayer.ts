import { boundarySides, cornerNode, type Mesh, type MeshBoundary } from '../../mesh/mesh.js';
import type { WallFoot } from '../../mesh/wall-distance.js';
import type { NearestWall } from '../turbulence/wall-data.js';
import { INNER } from './closure.js';

/**
 * At a wall omega is infinite, as 6 nu / (beta d^2). Any finite wall value shifts that curve, and friction
 * by some 3% for each wall unit of the first cell. So here omega has no slope at the wall, and a source makes
 * it follow the curve with a distance that levels off inside the first cell. The two agree outside that cell,
 * and inside it there is no eddy viscosity to be changed.
 */

/**
 * The cap's length, over the height of the cells at the wall. A longer one reaches into the buffer layer and
 * adds friction, and a shorter one is more than the polynomial can follow, which takes friction off. With
 * this one a plate's friction holds within 2% up to cells of 12, 19 and 30 wall units at degrees 2, 3 and 4.
 */
const capShare = (degree: number): number => 3 / ((degree + 1) * (degree + 2));

/** The distance at which omega levels off, above any foot on the walls. */
export function capLengths(
  mesh: Mesh,
  walls: readonly MeshBoundary[],
  nearestWall: NearestWall,
  degree: number,
): (foot: WallFoot) => number {
  const sides = walls.flatMap(boundarySides);
  const node = (side: number, k: number): number => cornerNode(mesh, side >> 2, (side & 3) + k);
  const heights = new Map<number, number>();
  for (const side of sides) {
    const ends = [node(side, 0), node(side, 1)];
    const [[x, y], [toX, toY], ...tops] = [
      ...ends,
      node(side, 2),
      node(side, mesh.shapes[side >> 2] - 1),
    ].map((each) => mesh.nodes.subarray(2 * each, 2 * each + 2));
    // A triangle in a corner has all its nodes on the walls, so there the height is that above its chord.
    const height =
      Math.max(...tops.map(([topX, topY]) => nearestWall(topX, topY).distance)) ||
      ((toX - x) * (tops[0][1] - y) - (toY - y) * (tops[0][0] - x)) / Math.hypot(toX - x, toY - y);
    for (const end of ends) heights.set(end, Math.max(height, heights.get(end) ?? 0));
  }
  const caps = sides.map((side) =>
    [0, 1].map((k) => capShare(degree) * heights.get(node(side, k))!),
  );
  return ({ edge, share }) => caps[edge][0] + share * (caps[edge][1] - caps[edge][0]);
}

const levelled = (distance: number, cap: number): number =>
  distance + cap * Math.exp(-distance / cap);

/** Omega in the sublayer, over the kinematic viscosity. */
export const sublayerOmega = (distance: number, cap: number): number =>
  6 / (INNER.beta * levelled(distance, cap) ** 2);

/** The source of ln omega, over the kinematic viscosity, with which `sublayerOmega` is exact. */
export function sublayerSource(distance: number, cap: number): number {
  const fading = Math.exp(-distance / cap);
  const level = levelled(distance, cap);
  return (6 * fading * (2 - fading)) / level ** 2 + (2 * fading) / (cap * level);
}
