import { turnsOf } from '../../geometry/corners.js';
import { distance } from '../../geometry/vector.js';
import { sideEndPoints } from '../../mesh/import/cells.js';
import { boundarySides, type Mesh } from '../../mesh/mesh.js';

/** Where a wall turns by more than this, in radians, the flow leaves it, and that fixes the circulation. */
const SHARP_EDGE = 1;

/** Whether the walls include a body, and no body among them has a sharp edge. */
export function hasSmoothBody(mesh: Mesh, isWall: (name: string) => boolean): boolean {
  const bodies = mesh.boundaries
    .filter(({ name, edges }) => isWall(name) && edges.length > 0)
    .map((wall) => boundarySides(wall).map((side) => sideEndPoints(mesh, side)))
    .filter((sides) => distance(sides[0][0], sides.at(-1)![1]) === 0)
    .map((sides) =>
      turnsOf(
        sides.map(([from]) => from),
        true,
      ),
    );
  return bodies.length > 0 && bodies.flat().every((turn) => Math.abs(turn) < SHARP_EDGE);
}
