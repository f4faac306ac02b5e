import { lagrangeBasis3, type Basis3 } from '../../element/3d/bases.js';
import { PYRAMID, TETRAHEDRON, nodeLattice3, type Shape3 } from '../../element/3d/shape.js';
import { centroid3, pointAt } from '../../geometry/3d/vector.js';
import { describePoint } from '../../geometry/vector.js';
import { cellOrder, cellShape3, mapWithBasis3, type Mesh3 } from './mesh.js';

const tables: Basis3[][] = [];
const mapped = new Float64Array(12);

/** A lattice twice as fine as a tetrahedron's determinant needs, with the corners, edges and faces. */
function samplesOf(shape: Shape3, order: number): Basis3[] {
  const steps = order === 1 ? 1 : shape === TETRAHEDRON ? 3 * order : 2 * order + 1;
  const points = nodeLattice3(shape, steps).filter(([, , zeta]) => shape !== PYRAMID || zeta < 1);
  const isAffine = shape === TETRAHEDRON && order === 1;
  return points.slice(0, isAffine ? 1 : undefined).map((at) => lagrangeBasis3(shape, order, at));
}

/** The least determinant of a cell's map over the largest: 1 for an affine cell, 0 or less for a folded one. */
export function scaledJacobian3(mesh: Mesh3, cell: number): number {
  const [shape, order] = [cellShape3(mesh, cell), cellOrder(mesh, cell)];
  let [least, most] = [Infinity, 0];
  for (const basis of (tables[shape + 9 * order] ??= samplesOf(shape, order))) {
    const determinant = mapWithBasis3(mesh, cell, basis, mapped);
    least = Math.min(least, determinant);
    most = Math.max(most, Math.abs(determinant));
  }
  return most > 0 ? least / most : 0;
}

export function leastScaledJacobian(mesh: Mesh3): number {
  return mesh.shapes.reduce((least, _, cell) => Math.min(least, scaledJacobian3(mesh, cell)), 1);
}

/** Says where a mesh is folded, if it is. */
export function describeFolds3(mesh: Mesh3): string | undefined {
  const cells = [...mesh.shapes.keys()].filter((cell) => !(scaledJacobian3(mesh, cell) > 0));
  if (cells.length === 0) return undefined;
  const places = cells.slice(0, 3).map((cell) => {
    const first = mesh.cellOffsets[cell];
    const corners = [...mesh.cellNodes.subarray(first, first + mesh.shapes[cell])];
    const middle = centroid3(corners.map((node) => pointAt(mesh.nodes, node)));
    return `cell ${cell + 1} near ${describePoint(middle)}`;
  });
  const count = cells.length === 1 ? 'A cell is' : `${cells.length} cells are`;
  return `${count} tangled, with a Jacobian that is not positive: ${places.join(', ')}.`;
}
