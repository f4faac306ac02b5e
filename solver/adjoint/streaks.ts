import { cellRule } from '../element/quadrature.js';
import { TRIANGLE } from '../element/shape.js';
import { sampleField, type Field } from '../field/field.js';
import type { Solution } from '../field/solution.js';
import { cellAxes, cellCorners, cellsAtNodes } from '../mesh/mesh-metric.js';
import { cellShape } from '../mesh/mesh.js';
import { cross } from '../geometry/vector.js';
import { entropyRise, flowState } from '../post/flow-state.js';
import { shockMask, wallMask } from './singular-cells.js';

/** Away from a wall, the streaks of neighbouring cells mostly cancel. */
const OFF_WALL = 0.1;
/** The part of a cell's entropy that goes astray; measured on transonic airfoils and channels. */
const ASTRAY = 0.2;

/**
 * A cell in a shock makes the right entropy on the whole, but shares it wrongly among its
 * streamlines, at any degree. This gives, for each cell, what the output would feel if some of it went
 * to one side: the loss of momentum, p ds / (gamma - 1) for each unit of width (Oswatitsch), times
 * the adjoint's change across the stream. It is largest where a shock stands on a wall, whose streamline sets the lift.
 */
export function streakErrors(solution: Solution, adjoint: Field): Float64Array {
  const { field, scales } = solution;
  const { mesh, coefficients, offsets } = field;
  const errors = new Float64Array(field.degrees.length);
  const inShock = shockMask(solution);
  if (scales.kind !== 'compressible' || !inShock.includes(true)) return errors;
  const round = cellsAtNodes(mesh);
  const onWall = wallMask(solution);
  const meanOf = (cell: number) => flowState(coefficients, scales, offsets[cell]);
  return errors.map((_, cell) => {
    if (!inShock[cell]) return 0;
    const near = cellCorners(mesh, cell).flatMap((node) => round[node]);
    const entropies = near.map((other) => entropyRise(meanOf(other), scales));
    const rise = Math.max(...entropies) - Math.min(...entropies);
    const { u, v, gaugePressure } = meanOf(cell);
    const loss = ((gaugePressure + 1 / scales.gamma) * rise) / (scales.gamma - 1);
    const speed = Math.hypot(u, v);
    const width = Math.hypot(...cellAxes(mesh, cell).map((axis) => cross(axis, [u, v]))) / speed;
    const shape = cellShape(mesh, cell);
    const { points, weights } = cellRule(shape, 2);
    let slope = 0;
    points.forEach((point, k) => {
      const { dx, dy } = sampleField(adjoint, cell, ...point);
      slope += weights[k] * (u * (u * dy[1] - v * dx[1]) + v * (u * dy[2] - v * dx[2]));
    });
    slope /= speed ** 2 * (shape === TRIANGLE ? 0.5 : 1);
    return (ASTRAY * (onWall[cell] ? 1 : OFF_WALL) * loss * width ** 2 * Math.abs(slope)) / 4 || 0;
  });
}
