import { caseSchema, type CaseInput } from '../../solver/case/schema.js';
import { cellRule } from '../../solver/element/quadrature.js';
import { sampleField } from '../../solver/field/field.js';
import type { Result } from '../../solver/field/result.js';
import { structuredMesh, type StructuredBlock } from '../../solver/mesh/generators/structured.js';
import { cellShape, mapPoint, type Mesh } from '../../solver/mesh/mesh.js';
import { probeLine } from '../../solver/post/probe.js';
import { runCase } from '../../solver/run.js';

type Block = Pick<StructuredBlock, 'nx' | 'ny' | 'map'> & Partial<StructuredBlock>;

function gridMesh(block: Block): Mesh {
  const names = { inlet: 'left', outlet: 'right' };
  return structuredMesh({ order: 1, shape: 'quadrilaterals', names, ...block });
}

async function runOnMesh(input: Partial<CaseInput>, mesh: Mesh): Promise<Result> {
  const solver = { ...input.solver, method: 'gls' };
  const flowCase = caseSchema.parse({ geometry: { type: 'box' }, ...input, solver });
  const result = await runCase(flowCase, { mesh, threads: 1 });
  if (result.summary.failure) throw new Error(result.summary.failure.reason);
  return result;
}

/** Runs a case by `gls` on a grid of its own, as Shakib, Hughes and Johan did. */
const runOnGrid = (input: Partial<CaseInput>, block: Block): Promise<Result> =>
  runOnMesh(input, gridMesh(block));

/** A gas whose density and speed of sound are 1 in SI units. */
export const UNIT_GAS = { pressure: 1 / 1.4, temperature: 1, gasConstant: 1 / 1.4 };

/**
 * The error in density, over the wave's height, after a sound wave has gone once round a periodic
 * strip. The wave is the paper's (4.55), but fainter: that one steepens by more than the errors sought.
 */
export async function soundWaveError(time: Partial<NonNullable<CaseInput['time']>>, nx = 100) {
  const height = 1e-6;
  const wave = `${height} * (1 - cos(2 * pi * x))`;
  const { solution } = await runOnGrid(
    {
      flow: { ...UNIT_GAS, mach: 1 },
      initial: { density: `1 + ${wave}`, velocity: [wave, 0], pressure: `1 / 1.4 + ${wave}` },
      boundaries: { left: { type: 'periodic', with: 'right' } },
      solver: { shockCapturing: 'none' },
      time: { end: 1, snapshots: 0, ...time },
    },
    { nx, ny: 1, map: (u, v) => [u, v / nx], periodic: 'u' },
  );
  const errors = probeLine(solution, [0, 0.5 / nx], [1 - 1 / nx, 0.5 / nx], nx).map(
    ({ x, density }) => (density! - 1) / height - (1 - Math.cos(2 * Math.PI * x)),
  );
  return Math.hypot(...errors) / Math.sqrt(nx);
}

type Solver = CaseInput['solver'];

/** Section 3.5.1: a normal shock at Mach 2, in the middle of 39 square cells. */
export function steadyShock(solver: Solver, time?: CaseInput['time']): Promise<Result> {
  const behind = { density: 8 / 3, velocity: [0.75, 0] as [number, number], pressure: 4.5 / 1.4 };
  return runOnGrid(
    {
      flow: { ...UNIT_GAS, mach: 2 },
      initial: { regions: [{ from: [0, -1], to: [20, 1], ...behind }] },
      boundaries: { left: { type: 'inlet' }, right: { type: 'outlet', pressure: behind.pressure } },
      solver,
      time,
    },
    { nx: 39, ny: 1, map: (u, v) => [39 * (u - 0.5), v - 0.5] },
  );
}

/** Section 3.5.2: Mach 2 meets a wall at 10 degrees. */
export function obliqueShock(solver: Solver, shape?: Block['shape']): Promise<Result> {
  const open = { type: 'farfield' } as const;
  return runOnGrid(
    {
      flow: { ...UNIT_GAS, mach: 2, alpha: -10 },
      boundaries: { left: open, upper: open, right: { type: 'outlet' } },
      solver,
    },
    { nx: 20, ny: 20, map: (u, v) => [u, v], shape: shape ?? 'quadrilaterals' },
  );
}

/** Section 3.5.3: a shock at 29 degrees to a Mach 2.9 stream is reflected by a wall. */
export function shockReflection(solver: Solver): Promise<Result> {
  const upper = {
    type: 'inlet',
    mach: 2.3781,
    angle: (Math.atan2(-0.50632, 2.61934) * 180) / Math.PI,
    pressure: 1.52819,
    temperature: (1.4 * 1.52819) / 1.7,
  } as const;
  return runOnGrid(
    {
      flow: { ...UNIT_GAS, mach: 2.9 },
      boundaries: { left: { type: 'inlet' }, upper, right: { type: 'outlet' } },
      solver,
    },
    { nx: 60, ny: 20, map: (u, v) => [4.1 * u, v] },
  );
}

/** Supersonic flow onto a plate at `temperature`, whose leading edge is `ahead` cells into the grid. */
function runOnPlate(
  input: Partial<CaseInput>,
  block: Block,
  ahead: number,
  temperature: number,
): Promise<Result> {
  const grid = gridMesh({ ...block, names: { upper: 'farfield' } });
  const boundaries = grid.boundaries.flatMap(({ name, edges }) =>
    name === 'lower'
      ? [
          { name: 'symmetry', edges: edges.slice(0, 2 * ahead) },
          { name, edges: edges.slice(2 * ahead) },
        ]
      : { name, edges },
  );
  const lower = { type: 'wall', temperature } as const;
  return runOnMesh({ ...input, boundaries: { lower } }, { ...grid, boundaries });
}

/** Section 4.3.1: Carter's plate at Mach 3, on square cells of side 0.1 / `fineness`. */
export function carterPlate(solver: Solver, fineness: number): Promise<Result> {
  return runOnPlate(
    { flow: { model: 'navier-stokes', mach: 3, reynolds: 1000, temperature: 216.7 }, solver },
    { nx: 14 * fineness, ny: 8 * fineness, map: (u, v) => [1.4 * u - 0.2, 0.8 * v] },
    2 * fineness,
    2.8 * 216.7,
  );
}

/** The root mean square of `error` over the cells' quadrature points, by area. */
function meanError(
  { solution: { field } }: Result,
  error: (state: number[], x: number, y: number) => number,
): number {
  let [total, area] = [0, 0];
  field.degrees.forEach((_, cell) => {
    const { points, weights } = cellRule(cellShape(field.mesh, cell), 4);
    points.forEach((point, k) => {
      const { x, y, state } = sampleField(field, cell, ...point);
      const weight = weights[k] * mapPoint(field.mesh, cell, ...point).determinant;
      total += weight * error([...state], x, y) ** 2;
      area += weight;
    });
  });
  return Math.sqrt(total / area);
}

/** The error in density of the isentropic vortex between two quarter circles, Mach 2.25 at the inner. */
export async function supersonicVortexError(shape: Block['shape'], cells: number): Promise<number> {
  const heat = '(1 + 0.2 * 2.25^2 * (1 - 1 / y^2))';
  const result = await runOnGrid(
    {
      flow: { ...UNIT_GAS, mach: 2.25 },
      initial: { velocity: ['2.25 * y / (x^2 + y^2)', '-2.25 * x / (x^2 + y^2)'] },
      boundaries: {
        left: {
          type: 'inlet',
          velocity: ['2.25 / y', 0],
          density: `${heat}^2.5`,
          pressure: `${heat}^3.5 / 1.4`,
        },
        right: { type: 'outlet' },
      },
    },
    {
      nx: 4 * cells,
      ny: cells,
      shape,
      map: (u, v) => [
        (1 + 0.384 * v) * Math.sin((Math.PI * u) / 2),
        (1 + 0.384 * v) * Math.cos((Math.PI * u) / 2),
      ],
    },
  );
  return meanError(
    result,
    ([density], x, y) => density - (1 + 0.2 * 2.25 ** 2 * (1 - 1 / (x * x + y * y))) ** 2.5,
  );
}

/** The error in entropy of subsonic flow over a Gaussian bump, which has none. */
export async function smoothBumpError(shape: Block['shape'], cells: number): Promise<number> {
  const map: Block['map'] = (u, v) => {
    const x = 3 * u - 1.5;
    return [x, 0.8 * v + (1 - v) * 0.0625 * Math.exp(-25 * x * x)];
  };
  const result = await runOnGrid(
    { flow: { mach: 0.5 } },
    { nx: 4 * cells, ny: cells, shape, map, names: {} },
  );
  return meanError(
    result,
    ([density, mx, my, energy]) =>
      (1.4 * 0.4 * (energy - (mx * mx + my * my) / (2 * density))) / density ** 1.4 - 1,
  );
}

/** The error in temperature of Couette flow at Mach 0.8 between walls of one temperature, on a bent grid. */
export async function couetteError(shape: Block['shape'], cells: number): Promise<number> {
  const wall = { type: 'wall', temperature: 1 } as const;
  const result = await runOnGrid(
    {
      flow: { ...UNIT_GAS, model: 'navier-stokes', mach: 0.8, reynolds: 50, viscosity: 'constant' },
      boundaries: { lower: wall, upper: { ...wall, velocity: [0.8, 0] } },
    },
    {
      nx: cells,
      ny: cells,
      shape,
      periodic: 'u',
      map: (u, v) => [u + 0.2 * v, v + 0.08 * Math.sin(2 * Math.PI * u) * Math.sin(Math.PI * v)],
    },
  );
  return meanError(result, ([density, mx, my, energy], _x, y) => {
    const heat = (1.4 * 0.4 * (energy - (mx * mx + my * my) / (2 * density))) / density;
    return heat - (1 + 0.72 * 0.2 * 0.8 ** 2 * y * (1 - y));
  });
}
