import { cross, dot, subtract } from '../../geometry/vector.js';
import { sideEndPoints } from '../../mesh/import/cells.js';
import { boundarySides, type Mesh } from '../../mesh/mesh.js';
import { meshBoundaries } from '../mesh-boundaries.js';
import type { Physics } from '../model.js';

// On a mesh made for a boundary layer, each row of thin cells is a stream tube of its own. In Euler
// flow nothing evens out their errors in total pressure, so the slowest reverses ahead of a stagnation
// point, and Newton's method finds no steady state. Background viscosity ties the rows together.

const THIN = 1 / 100;
/** It mixes over a thousandth of the reference length, and adds a drag coefficient near 1e-5. */
export const LAYER_MESH_REYNOLDS = 1e6;

export const LAYER_MESH_WARNING =
  'This mesh has thin wall cells, made for viscous flow. So that Euler flow settles on it, the ' +
  `viscosity of a Reynolds number of ${LAYER_MESH_REYNOLDS.toExponential()} was added, with walls that slip.`;

/** The height of the cell on a side, over that side's length. */
function flatness(mesh: Mesh, side: number): number {
  const [from, to] = sideEndPoints(mesh, side);
  const along = subtract(to, from);
  const heights = Array.from({ length: mesh.shapes[side >> 2] }, (_, k) => {
    const [corner] = sideEndPoints(mesh, (side & ~3) + k);
    return Math.abs(cross(along, subtract(corner, from)));
  });
  return Math.max(...heights) / dot(along, along);
}

export function isLayerMesh(physics: Physics, mesh: Mesh): boolean {
  if (!physics.takesBackgroundViscosity || !physics.domain.isImported) return false;
  const conditions = meshBoundaries(physics, mesh);
  return mesh.boundaries
    .filter(({ name }) => conditions.get(name)?.type === 'wall')
    .some((wall) => boundarySides(wall).some((side) => flatness(mesh, side) < THIN));
}
