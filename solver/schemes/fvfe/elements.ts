import { lagrangeBasis } from '../../element/lagrange.js';
import { cellRule } from '../../element/quadrature.js';
import { TRIANGLE, type Vec2 } from '../../element/shape.js';
import { add, cross, mix, scale, signedArea, subtract } from '../../geometry/vector.js';
import { cellShape, mapWithBasis, type Mesh } from '../../mesh/mesh.js';
import { rightNormal } from '../fv/volumes.js';
import { cornerPoints } from '../vertices.js';

/** A quadrature point of a cell, with the gradient there of each of the cell's shape functions. */
export interface ElementPoint {
  readonly cell: number;
  readonly area: number;
  readonly gradients: readonly Vec2[];
}

const RULES = ([3, 4] as const).map((shape) => {
  const { points, weights } = cellRule(shape, shape === TRIANGLE ? 1 : 2);
  return points.map((point, k) => ({
    weight: weights[k],
    basis: lagrangeBasis(shape, 1, ...point),
  }));
});

/** Linear triangles, the course's (3.1.20), and bilinear quadrilaterals. */
export function conformingPoints(mesh: Mesh, cell: number): ElementPoint[] {
  return RULES[cellShape(mesh, cell) - 3].map(({ weight, basis }) => {
    const { xXi, xEta, yXi, yEta, determinant } = mapWithBasis(mesh, cell, basis);
    const gradients = Array.from(basis.dXi, (dXi, k): Vec2 => [
      (yEta * dXi - yXi * basis.dEta[k]) / determinant,
      (xXi * basis.dEta[k] - xEta * dXi) / determinant,
    ]);
    return { cell, area: weight * determinant, gradients };
  });
}

/**
 * Crouzeix and Raviart's triangles, the course's (3.1.21). A quadrilateral adds the saddle
 * s^2 - t^2 along the lines that join its sides' midpoints. The saddle's gradient has no mean, so
 * the element passes the patch test whatever its shape.
 */
export function nonconformingPoints(mesh: Mesh, cell: number): ElementPoint[] {
  const corners = cornerPoints(mesh, cell);
  const next = (k: number): Vec2 => corners[(k + 1) % corners.length];
  const area = signedArea(corners);
  const means = corners.map((corner, k) => scale(rightNormal(corner, next(k)), 1 / area));
  if (corners.length === TRIANGLE) return [{ cell, area, gradients: means }];
  const [south, east, north, west] = corners.map((corner, k) => mix(corner, next(k), 0.5));
  const [along, across] = [subtract(east, west), subtract(north, south)];
  const size = Math.sqrt(3) * cross(along, across);
  const s = scale([across[1], -across[0]], 1 / size);
  const t = scale([-along[1], along[0]], 1 / size);
  return [add(s, t), subtract(s, t)]
    .flatMap((saddle) => [saddle, scale(saddle, -1)])
    .map((saddle) => ({
      cell,
      area: area / 4,
      gradients: means.map((mean, k) => add(mean, scale(saddle, k % 2 ? 1 : -1))),
    }));
}
