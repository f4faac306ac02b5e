import { InputError } from '../../common/errors.js';
import { FACES, TETRAHEDRON, modeCount3, type Shape3 } from '../../element/3d/shape.js';
import { brief } from '../../geometry/vector.js';
import { COARSE_BYTES } from '../../linear/face3-preconditioner.js';
import { padded } from '../../linear/matrix.js';
import type { LinearOptions } from '../../linear/system.js';
import { MAX_CELLS } from '../../mesh/limits.js';
import { MEMORY_LIMIT } from '../../runtime/parallel/heap.js';

const VARIABLES = 5;
/** Below this Mach number sound so outruns the flow that the linear solver and the start have to allow for it. */
export const SLOW_MACH = 0.3;
/** Of GMRES, which keeps twice as many vectors. With no coarse level, slow flow needs long cycles. */
const RESTARTS = [200, 100, 60, 30];
/** What is left for the threads' scratch, the tables and the boundaries. */
const USABLE = MEMORY_LIMIT - 300 * 2 ** 20;
/** States and work space in float64, and the records of a cell and of each of its sides. */
const [VECTORS, CELL_BYTES, SIDE_BYTES] = [9, 150, 60];
/** The records of a cell's step in the incomplete factors. */
const STEP_BYTES = 300;

/** How the steady state is reached: by Newton's method, or cell by cell. */
export type Way = 'newton' | 'point-implicit';

/** About what one cell takes of the solver's memory. */
function cellBytes(shape: Shape3, degree: number, way: Way, restart = RESTARTS.at(-1)!): number {
  const modes = modeCount3(shape, degree);
  const size = VARIABLES * modes;
  const facePoints = FACES[shape].reduce(
    (sum, { length }) => sum + modeCount3(length === 3 ? 6 : 8, degree) / (degree + 1),
    0,
  );
  const geometry =
    8 * (18 * 1.4 * modes + 4 * 1.2 * facePoints) + CELL_BYTES + SIDE_BYTES * FACES[shape].length;
  const block = 4 * size * padded(size);
  const couplings = 4 * VARIABLES ** 2 * 1.2 * facePoints;
  const krylov = 4 * padded(size) * (2 * restart + 4);
  return (
    geometry +
    8 * VECTORS * size +
    block +
    (way === 'newton' ? block + couplings + krylov + STEP_BYTES : 0)
  );
}

/** The sum over cells of what depends on their shape alone. */
function totalOver(shapes: Uint8Array, valueOf: (shape: Shape3) => number): number {
  const values: number[] = [];
  return shapes.reduce((total, shape) => total + (values[shape] ??= valueOf(shape as Shape3)), 0);
}

function fits(
  shapes: Uint8Array,
  degree: number,
  way: Way,
  restart?: number,
  besides = 0,
): boolean {
  return besides + totalOver(shapes, (shape) => cellBytes(shape, degree, way, restart)) < USABLE;
}

/**
 * Newton's linear solvers, each stronger than the last, with the longest cycle that has room. None if none has.
 */
export function linearSolversFor(
  shapes: Uint8Array,
  degree: number,
  mach: number,
): LinearOptions[] {
  const longest = (besides?: number): number | undefined =>
    RESTARTS.find((each) => fits(shapes, degree, 'newton', each, besides));
  const besideCoarse = mach < SLOW_MACH && longest(COARSE_BYTES);
  if (besideCoarse) {
    const common = { precision: 'single', restart: besideCoarse } as const;
    return [
      { ...common, coarseLevel: 'if-cheap' },
      { ...common, coarseLevel: 'if-room' },
    ];
  }
  const restart = longest();
  return restart ? [{ precision: 'single', restart }] : [];
}

/** Refuses a mesh on which not even the point-implicit iteration has room. Without their shapes, the cells are tetrahedra. */
export function checkMemory3(cells: number | Uint8Array, degree: number): void {
  const count = typeof cells === 'number' ? cells : cells.length;
  const bytesOf = (shape: Shape3): number => cellBytes(shape, degree, 'point-implicit');
  const each = typeof cells === 'number' ? bytesOf(TETRAHEDRON) : totalOver(cells, bytesOf) / count;
  if (count * each < USABLE) return;
  const about = (value: number): string => Number(brief(value, 2)).toLocaleString('en-US');
  throw new InputError(
    `About ${about(count)} elements of degree ${degree} need more than the 4 GiB that the solver can address.`,
    `Up to ${about(Math.min(MAX_CELLS, (0.9 * USABLE) / each))} would fit: use a coarser mesh or a lower degree.`,
    { key: 'mesh.resolution' },
  );
}

/** About what a run on these cells takes, in the way that it would choose. */
export function runCost3(shapes: Uint8Array, degree: number): { unknowns: number; bytes: number } {
  const way = fits(shapes, degree, 'newton') ? 'newton' : 'point-implicit';
  return {
    unknowns: totalOver(shapes, (shape) => VARIABLES * modeCount3(shape, degree)),
    bytes: MEMORY_LIMIT - USABLE + totalOver(shapes, (shape) => cellBytes(shape, degree, way)),
  };
}
