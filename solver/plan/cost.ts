import { InputError } from '../common/errors.js';
import { TRIANGLE, modeCount, type Shape } from '../element/shape.js';
import { brief } from '../geometry/vector.js';
import { couplingNumbers } from '../linear/face-matrix.js';
import { MEMORY_LIMIT } from '../runtime/parallel/heap.js';
import { LOW_MACH, linearBytes } from '../stepping/linear-solvers.js';
import { freeStream } from '../physics/free-stream.js';
import type { Plan } from './plan.js';

/** What a run takes before it has any cells: the runtime, the kernels and the mesher. */
const PROCESS_BYTES = 170 * 2 ** 20;
/** Geometry, states and work space, for each unknown and for each cell. */
const [UNKNOWN_BYTES, CELL_BYTES] = [400, 6000];

/** The unknowns of one cell, and its share of the linear solver's memory in single precision. */
function cellCost(plan: Plan, shape: Shape): { unknowns: number; bytes: number } {
  const { model, flow, isHighOrder } = plan.physics;
  const { variables, medium, layers } = model;
  const degree = isHighOrder ? plan.meshing.degree : 0;
  const unknowns = variables * modeCount(shape, degree);
  const neighbours = [new Array<number>(shape).fill(0)];
  const hasFaces = isHighOrder && medium === 'compressible' && freeStream(flow).mach >= LOW_MACH;
  const hasSlopes = layers !== undefined;
  const numbers = shape * couplingNumbers(degree + 1, variables, hasSlopes);
  const faces = hasFaces ? { numbers, hasSlopes } : undefined;
  const layout = { sizes: [unknowns], variables, neighbours, faces };
  return { unknowns, bytes: linearBytes({ layout, unknowns }, { precision: 'single' }) };
}

/** About what a run on these cells takes. The unknowns are told only where each cell has its own. */
export function runCost(
  plan: Plan,
  shapes: Iterable<number>,
): { unknowns?: number; bytes: number } {
  let [unknowns, bytes] = [0, PROCESS_BYTES];
  for (const shape of shapes) {
    const cell = cellCost(plan, shape as Shape);
    unknowns += cell.unknowns;
    bytes += cell.bytes + UNKNOWN_BYTES * cell.unknowns + CELL_BYTES;
  }
  return { bytes, ...(plan.method.isHighOrder && { unknowns }) };
}

/**
 * Refuses at once a steady high-order plan whose matrices cannot fit, not even on triangles and in
 * single precision. Without this it would be refused only on reaching its last degree.
 */
export function checkMemory(plan: Plan, cells: number): void {
  const { solver, time } = plan.numerics;
  const hasMatrix = solver.scheme === 'newton' || solver.scheme === 'semi-implicit';
  if (!plan.method.isHighOrder || time || !hasMatrix) return;
  const fitting = MEMORY_LIMIT / cellCost(plan, TRIANGLE).bytes;
  if (cells <= fitting) return;
  const about = (count: number): string => Number(brief(count, 2)).toLocaleString('en-US');
  throw new InputError(
    `About ${about(cells)} elements of degree ${solver.degree} need more than the 4 GiB that the solver can address.`,
    `Up to ${about(0.7 * fitting)} would fit: use a coarser mesh or a lower degree.`,
    { key: 'mesh.resolution' },
  );
}
