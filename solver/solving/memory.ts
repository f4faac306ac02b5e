import type { Case } from '../case/schema.js';
import { TRIANGLE, modeCount, type Shape } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { brief } from '../geometry/vector.js';
import { MEMORY_LIMIT } from '../runtime/parallel/heap.js';
import { LOW_MACH, linearBytes } from './linear-solvers.js';

const VARIABLES: Readonly<Record<Case['flow']['model'], number>> = {
  euler: 4,
  'navier-stokes': 4,
  'rans-sa': 5,
  incompressible: 3,
  'convection-diffusion': 1,
  burgers: 1,
};

/** The unknowns of one cell, and its share of the linear solver's memory in single precision. */
function cellCost({ flow, solver }: Case, shape: Shape): { unknowns: number; bytes: number } {
  const variables = VARIABLES[flow.model];
  const unknowns = variables * modeCount(shape, solver.method === 'dg' ? solver.degree : 0);
  const neighbours = [new Array<number>(shape).fill(0)];
  const hasFaces = solver.method === 'dg' && flow.model === 'euler' && (flow.mach ?? 1) >= LOW_MACH;
  const faces = hasFaces ? { points: shape * (solver.degree + 1) } : undefined;
  const layout = { sizes: [unknowns], variables, neighbours, faces };
  return { unknowns, bytes: linearBytes({ layout, unknowns }, { precision: 'single' }) };
}

/** What a run takes before it has any cells: the runtime, the kernels and the mesher. */
const PROCESS_BYTES = 170 * 2 ** 20;
/** Geometry, states and work space, for each unknown and for each cell. */
const [UNKNOWN_BYTES, CELL_BYTES] = [400, 6000];

/** About what a run on these cells takes. The unknowns are told for `dg` alone. */
export function runCost(
  flowCase: Case,
  shapes: Iterable<number>,
): { unknowns?: number; bytes: number } {
  let [unknowns, bytes] = [0, PROCESS_BYTES];
  for (const shape of shapes) {
    const cell = cellCost(flowCase, shape as Shape);
    unknowns += cell.unknowns;
    bytes += cell.bytes + UNKNOWN_BYTES * cell.unknowns + CELL_BYTES;
  }
  return { bytes, ...(flowCase.solver.method === 'dg' && { unknowns }) };
}

/**
 * Refuses at once a steady DG case whose matrices cannot fit, not even on triangles and in single
 * precision. Without this it would be refused only on reaching its last degree.
 */
export function checkMemory(flowCase: Case, cells: number): void {
  const { solver, time } = flowCase;
  const hasMatrix = solver.scheme === 'newton' || solver.scheme === 'semi-implicit';
  if (solver.method !== 'dg' || time || !hasMatrix) return;
  const fitting = MEMORY_LIMIT / cellCost(flowCase, TRIANGLE).bytes;
  if (cells <= fitting) return;
  const about = (count: number): string => Number(brief(count, 2)).toLocaleString('en-US');
  throw new InputError(
    `About ${about(cells)} elements of degree ${solver.degree} need more than the 4 GiB that the solver can address.`,
    `Up to ${about(0.7 * fitting)} would fit: use a coarser mesh or a lower degree.`,
    { key: 'mesh.resolution' },
  );
}
