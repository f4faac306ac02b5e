// Faults that users of similar tools have met, from the input to the forces. Those that show before
// any solving are with the readers' tests.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { formatMsh } from '../../solver/formats/mesh-writers.js';
import { readTable } from '../../solver/formats/table.js';
import { mesh, parseCase, run, type Summary } from '../../solver/index.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { invalidCells } from '../../solver/mesh/validity.js';
import { march } from '../../solver/solving/march.js';
import { Session } from '../../solver/solving/session.js';
import { outcomeOf, solveSteady } from '../../solver/solving/steady.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { scratchFolder } from '../support/scratch.js';
import { cosineStations, rowsOf, seligOrder, surfaces } from '../support/shapes.js';

const LAMINAR = { 'flow.model': 'navier-stokes', 'flow.reynolds': 200 };

async function solve(set = {}, options = {}): Promise<Summary> {
  const { summary } = await run(QUICK_CASE, { set, threads: 1, ...options });
  expect(summary.status).toBe('converged');
  return summary;
}

function saved(name: string, text: string): string {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

function expectSameForces(a: Summary, b: Summary, tolerance: number, mirror = 1): void {
  for (const [key, sign] of [
    ['cl', mirror],
    ['cd', 1],
    ['cm', mirror],
  ] as const) {
    expect(Math.abs(a.coefficients[key] - sign * b.coefficients[key]), key).toBeLessThan(tolerance);
  }
}

describe('airfoil files', () => {
  const [upper, lower] = surfaces(cosineStations(20));
  const points = seligOrder([upper, lower]);
  const withFile = (text: string) => ({ 'geometry.file': saved('wing.dat', text) });

  test('layout, direction, units and origin leave the forces as they are', async () => {
    const plain = await solve(withFile(rowsOf(points)));
    const lednicer = `Wing\n21. 21.\n\n${rowsOf(lower)}\n\n${rowsOf(upper)}`;
    const millimetres = rowsOf(points.toReversed().map(([x, y]) => [250 * x + 1200, 250 * y - 40]));
    for (const text of [lednicer, millimetres])
      expectSameForces(await solve(withFile(text)), plain, 1e-6);
  });

  test('the flow sets the size of the mesh, not the number of points', async () => {
    const [few, many] = await Promise.all(
      [15, 1000].map((count) =>
        mesh(QUICK_CASE, { set: withFile(rowsOf(seligOrder(surfaces(cosineStations(count))))) }),
      ),
    );
    expect(many.mesh.shapes.length / few.mesh.shapes.length).toBeCloseTo(1, 0.7);
  });

  test('a blunt base gets valid wall layers, and the run starts without NaN', async () => {
    const blunt = withFile(rowsOf(seligOrder(surfaces(cosineStations(20), 0.02, 0.095))));
    const set = { ...blunt, ...LAMINAR, 'flow.reynolds': 20_000, 'solver.maxIterations': 3 };
    const { solution, history, summary } = await run(QUICK_CASE, { set, threads: 1 });
    expect(summary.warnings.join()).toMatch(/gap of 1\.03%.*kept/);
    expect(invalidCells(solution.field.mesh)).toEqual([]);
    expect(history.map((row) => Number.isFinite(row.residual + row.cd))).toEqual([
      true,
      true,
      true,
    ]);
    const { positions } = solution.boundaries.find(({ type }) => type === 'wall');
    const onBase = positions.filter(
      (y, k) => k % 2 && positions[k - 1] > 0.9999 && Math.abs(y) < 0.004,
    );
    expect(onBase.length).toBeGreaterThan(1);
  });
});

describe('symmetry', () => {
  const at = (alpha: number, more = {}) =>
    solve({ 'geometry.naca': '0012', 'flow.alpha': alpha, ...more });

  test('a symmetric section at no angle has no lift, and converges all the same', async () => {
    expect(Math.abs((await at(0)).coefficients.cl)).toBeLessThan(1e-7);
  });

  test.each([[{}], [LAMINAR]])('opposite angles give mirrored forces: %j', async (model) => {
    expectSameForces(await at(3, model), await at(-3, model), 1e-6, -1);
  });
});

test('clockwise cells in an imported mesh do not change the answer', async () => {
  const floor = (x: number): number => 0.1 * Math.exp(-9 * x * x);
  const [anticlockwise, clockwise] = [1, -1].map((way) => {
    const map = (u: number, v: number) =>
      [4 * u - 2, way * (v + (1 - v) * floor(4 * u - 2))] as const;
    const text = formatMsh(structuredMesh({ nx: 12, ny: 3, order: 2, shape: 'mixed', map }));
    return { geometry: { type: 'mesh', file: saved('bump.msh', text) }, 'flow.alpha': 0 };
  });
  const [plain, turned] = [await solve(anticlockwise), await solve(clockwise)];
  expect(turned.warnings.join()).toMatch(/clockwise cells were reoriented/);
  expect(turned.boundaries.outlet.massFlow / plain.boundaries.outlet.massFlow).toBeCloseTo(1, 6);
  expect(turned.coefficients.cd).toBeCloseTo(plain.coefficients.cd, 6);
});

describe('viscous flow round a cylinder', () => {
  const cylinder = (diameter: number, more = {}) => ({
    geometry: { type: 'cylinder', diameter },
    'solver.degree': 2,
    flow: { model: 'navier-stokes', mach: 0.1, reynolds: 20, viscosity: 'constant', ...more },
  });

  test('has its published drag at Mach 0.1, in any units', async () => {
    const plain = await solve(cylinder(1));
    // Dennis and Chang, J. Fluid Mech. 42 (1970), give 2.045; this mesh is very coarse.
    expect(plain.coefficients.cd).toBeCloseTo(2.045, 1);
    const other = cylinder(1 / 1024, { pressure: 2.5, temperature: 40, gasConstant: 1716 });
    expectSameForces(await solve(other), plain, 1e-6);
  });
});

test('the exported cp and cf integrate to the reported forces', async () => {
  const out = scratchFolder();
  const set = { ...LAMINAR, 'flow.alpha': 5, 'solver.degree': 2 };
  const { cl, cd } = (await solve(set, { out })).coefficients;
  const { columns, rows } = readTable(readFileSync(join(out, 'wall-airfoil.csv'), 'utf8'), 'wall');
  const [x, y, cp, cf] = ['x', 'y', 'cp', 'cf'].map((name) =>
    rows.map((row) => row[columns.indexOf(name)]),
  );
  let [fx, fy] = [0, 0];
  x.forEach((_, k) => {
    const next = (k + 1) % x.length;
    const [dx, dy] = [x[next] - x[k], y[next] - y[k]];
    const [pressure, friction] = [(cp[k] + cp[next]) / 2, (Math.sign(dx) * (cf[k] + cf[next])) / 2];
    fx += pressure * dy + friction * dx;
    fy += friction * dy - pressure * dx;
  });
  const [cos, sin] = [Math.cos(Math.PI / 36), Math.sin(Math.PI / 36)];
  expect(Math.abs((fy * cos - fx * sin) / cl - 1)).toBeLessThan(0.01);
  expect(Math.abs((fx * cos + fy * sin) / cd - 1)).toBeLessThan(0.01);
});

test('a residual that grows hugely but stays finite ends the run soon, as diverged', async () => {
  const meshed = await mesh(QUICK_CASE);
  const session = new Session(planCase(parseCase(QUICK_CASE)), { threads: 1 });
  session.begin(meshed.reference);
  const { march: task } = await solveSteady(session, session.prepare(meshed.mesh), {
    tolerance: 1e-2,
  });
  const { iterate } = task;
  const before = session.history.length;
  const step = () => {
    // A hotter and hotter cell, whose state stays physical.
    iterate.state[3] *= 10;
    iterate.evaluate();
    return { linearIterations: 0 };
  };
  const growing = { ...task, relaxation: { cfl: 1, step }, tolerance: 1e-8, patience: 1000 };
  const { status, residual } = outcomeOf(session, growing, await march(session, growing));
  session.engine.close();
  expect([status, residual < 1]).toEqual(['diverged', true]);
  expect(session.history.length - before).toBeLessThan(15);
});

test.each([
  ['steady', {}],
  ['Runge-Kutta', { time: { end: 0.05, unit: 'convective', scheme: 'esdirk', tolerance: 1e-3 } }],
  [
    'two-step',
    {
      time: { end: 0.02, unit: 'convective', scheme: 'semi-implicit-2', step: 0.002, snapshots: 2 },
    },
  ],
])('a %s run that is stopped and resumed gives the unbroken result', async (_, set) => {
  const out = scratchFolder();
  const stop = new AbortController();
  const onProgress = (progress) => progress.row?.iteration === 4 && stop.abort();
  const stopped = await run(QUICK_CASE, { set, threads: 1, out, signal: stop.signal, onProgress });
  expect(stopped.summary).toMatchObject({ status: 'stopped', iterations: 4 });
  const resumed = await run(QUICK_CASE, { set, threads: 1, out, resume: true });
  const unbroken = await run(QUICK_CASE, { set, threads: 1 });
  expect(resumed.history.slice(0, 4)).toEqual(stopped.history);
  expect(resumed.summary.status).toBe(unbroken.summary.status);
  expectSameForces(resumed.summary, unbroken.summary, 1e-6);
});
