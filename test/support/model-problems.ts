import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { cellRule } from '../../solver/element/quadrature.js';
import type { Vec2 } from '../../solver/element/shape.js';
import { sampleField, type Field, type FieldSample } from '../../solver/field/field.js';
import { structuredMesh, type StructuredBlock } from '../../solver/mesh/generators/structured.js';
import { cellShape, mapPoint } from '../../solver/mesh/mesh.js';
import { conserved } from '../../solver/physics/gas.js';
import { solveRiemann } from '../../solver/physics/fluxes/godunov.js';
import { runCase } from '../../solver/run.js';
import { numbers } from '../../solver/runtime/symbolic/real.js';
import { UNIT_GAS } from './gls-cases.js';

export type Solver = NonNullable<CaseInput['solver']>;
type Time = Partial<NonNullable<CaseInput['time']>>;
type Cells = StructuredBlock['shape'];

export const VOLUMES = ['cells', 'dual', 'barycentric'] as const;
export const BOX_NAMES = { inlet: 'left', outlet: 'right' };

async function solveOnBlock(
  input: Omit<CaseInput, 'geometry'>,
  block: Omit<StructuredBlock, 'order'>,
): Promise<Field> {
  const solver = { errorEstimate: false, ...input.solver };
  const flowCase = parseCase({ geometry: { type: 'box' }, ...input, solver });
  const mesh = structuredMesh({ order: 1, names: BOX_NAMES, ...block });
  const { summary, solution } = await runCase(flowCase, { mesh, threads: 1 });
  if (summary.failure) throw new Error(summary.failure.reason);
  return solution.field;
}

/** A field at the points of a quadrature rule, with the area that each stands for. */
function samples(field: Field): (FieldSample & { area: number })[] {
  return [...field.degrees].flatMap((degree, cell) => {
    const { points, weights } = cellRule(cellShape(field.mesh, cell), 2 * degree + 2);
    return points.map((point, k) => ({
      ...sampleField(field, cell, ...point),
      area: weights[k] * mapPoint(field.mesh, cell, ...point).determinant,
    }));
  });
}

function meanOf(field: Field, value: (at: FieldSample) => number): number {
  const all = samples(field);
  const area = all.reduce((total, at) => total + at.area, 0);
  return all.reduce((total, at) => total + at.area * value(at), 0) / area;
}

const rms = (field: Field, error: (at: FieldSample) => number): number =>
  Math.sqrt(meanOf(field, (at) => error(at) ** 2));

/** The order of an error from `cells` to twice as many each way. */
export async function orderOf(error: (cells: number) => Promise<number>, cells: number) {
  return Math.log2((await error(cells)) / (await error(2 * cells)));
}

/** Bends the unit square's grid, and keeps its sides and their periodicity. */
export function bent(u: number, v: number): Vec2 {
  const shift = 0.04 * Math.sin(2 * Math.PI * u) * Math.sin(2 * Math.PI * v);
  return [u + shift, v - 0.7 * shift];
}

export const PERIODIC = {
  left: { type: 'periodic', with: 'right' },
  lower: { type: 'periodic', with: 'upper' },
} as const;

/** Steady convection and diffusion, with the source that makes sin(2 x + 3 y) the solution. */
export async function layerlessErrors(
  solver: Solver,
  diffusivity: number,
  shape: Cells,
  cells: number,
) {
  const held = { type: 'farfield', value: 'sin(2 * x + 3 * y)' } as const;
  const source = `3.5 * cos(2 * x + 3 * y) + ${13 * diffusivity} * sin(2 * x + 3 * y)`;
  const field = await solveOnBlock(
    {
      flow: { model: 'convection-diffusion', convection: [1, 0.5], diffusivity, source },
      boundaries: { left: held, right: held, lower: held, upper: held },
      solver: { tolerance: 1e-10, ...solver },
    },
    { nx: cells, ny: cells, shape, map: bent },
  );
  return {
    value: rms(field, ({ x, y, state }) => state[0] - Math.sin(2 * x + 3 * y)),
    gradient: rms(field, ({ x, y, dx, dy }) =>
      Math.hypot(dx[0] - 2 * Math.cos(2 * x + 3 * y), dy[0] - 3 * Math.cos(2 * x + 3 * y)),
    ),
  };
}

/** A sine wave that drifts and decays. */
export async function driftingWaveError(
  solver: Solver,
  time: Time,
  diffusivity: number,
  cells: number,
) {
  const end = 0.2;
  const field = await solveOnBlock(
    {
      flow: { model: 'convection-diffusion', convection: [1, 0.5], diffusivity },
      initial: { value: 'sin(2 * pi * (x + y))' },
      boundaries: PERIODIC,
      solver,
      time: { end, snapshots: 0, ...time },
    },
    { nx: cells, ny: cells, shape: 'triangles', map: bent, periodic: 'both' },
  );
  const height = Math.exp(-8 * Math.PI ** 2 * diffusivity * end);
  return rms(
    field,
    ({ x, y, state }) => state[0] - height * Math.sin(2 * Math.PI * (x + y - 1.5 * end)),
  );
}

/** Euler's equations carry a wave of density along at constant pressure. */
export async function densityWaveError(solver: Solver, time: Time, shape: Cells, cells: number) {
  const end = 0.3;
  const field = await solveOnBlock(
    {
      flow: { ...UNIT_GAS, mach: 0.7 },
      initial: { density: '1 + 0.2 * sin(2 * pi * (x + y))', velocity: [0.6, 0.4] },
      boundaries: PERIODIC,
      solver,
      time: { end, snapshots: 0, ...time },
    },
    { nx: cells, ny: cells, shape, map: bent, periodic: 'both' },
  );
  return rms(
    field,
    ({ x, y, state }) => state[0] - 1 - 0.2 * Math.sin(2 * Math.PI * (x + y - end)),
  );
}

/** The mean error in density in Sod's tube at t = 0.2. */
export async function sodError(solver: Solver, time: Time, cells: number): Promise<number> {
  const gas = { gamma: 1.4 };
  const field = await solveOnBlock(
    {
      flow: { ...UNIT_GAS, mach: 1 },
      initial: {
        ...{ density: 1, velocity: [0, 0], pressure: 1 },
        regions: [{ from: [0.5, -1], to: [2, 1], density: 0.125, pressure: 0.1 }],
      },
      solver,
      time: { end: 0.2, snapshots: 0, ...time },
    },
    { nx: cells, ny: 1, shape: 'quadrilaterals', map: (u, v) => [u, (4 * v) / cells] },
  );
  const [left, right] = [
    [1, 1],
    [0.125, 0.1],
  ].map(([density, pressure]) =>
    conserved(gas, { density, velocity: [0, 0], pressure, scalars: [] }),
  );
  const exact = (x: number): number =>
    numbers([solveRiemann(gas, left, right, [1, 0], (x - 0.5) / 0.2).density])[0];
  return meanOf(field, ({ x, state }) => Math.abs(state[0] - exact(x)));
}

const BURGERS_END = 0.45;

/** From -1 to 1 along x + y, in the frame of the shocks, which stand at both ends. */
const burgersPhase = (x: number, y: number): number => ((x + y - 0.5 * BURGERS_END + 5) % 2) - 1;

/** The entropy solution of the course's example 3.4, by its characteristics. */
function burgersExact(x: number, y: number): number {
  const phase = burgersPhase(x, y);
  let [low, high] = [0, Math.acos(-1 / (Math.PI * BURGERS_END)) / Math.PI];
  while (high - low > 1e-13) {
    const foot = (low + high) / 2;
    if (foot + BURGERS_END * Math.sin(Math.PI * foot) < Math.abs(phase)) low = foot;
    else high = foot;
  }
  return 0.25 + 0.5 * Math.sign(phase) * Math.sin(Math.PI * low);
}

/** How far a solution leaves the exact range, -0.25 to 0.75, and its error away from the shocks. */
export function burgersErrors(field: Field): { overshoot: number; smoothError: number } {
  const outside = samples(field).map(({ state }) => Math.abs(state[0] - 0.25) - 0.5);
  return {
    overshoot: outside.reduce((a, b) => Math.max(a, b), 0),
    smoothError: rms(field, ({ x, y, state }) =>
      Math.abs(burgersPhase(x, y)) < 0.6 ? state[0] - burgersExact(x, y) : 0,
    ),
  };
}

export function burgersField(solver: Solver, cells: number): Promise<Field> {
  return solveOnBlock(
    {
      flow: { model: 'burgers', convection: [1, 1] },
      initial: { value: '0.25 + 0.5 * sin(pi * (x + y))' },
      boundaries: PERIODIC,
      solver,
      time: { end: BURGERS_END, snapshots: 0, scheme: 'ssp-rk' },
    },
    {
      ...{ nx: cells, ny: cells, shape: 'triangles', periodic: 'both' },
      map: (u, v) => [2 * bent(u, v)[0] - 1, 2 * bent(u, v)[1] - 1],
    },
  );
}
