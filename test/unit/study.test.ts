import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../solver/formats/table.js';
import { pointWarnings } from '../../solver/field/study.js';
import {
  compare,
  readResult,
  readStudy,
  run,
  standardAtmosphere,
  sweep,
} from '../../solver/index.js';
import { convergence } from '../../solver/post/convergence.js';
import { parseAxis } from '../../solver/study/axes.js';
import { extrapolateField, extrapolateNumber } from '../../solver/study/extrapolate.js';
import { jobScript } from '../../solver/study/slurm.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { scratchFolder } from '../support/scratch.js';

test.each([
  ['flow.alpha=-0.2:0.2:0.1', [-0.2, -0.1, 0, 0.1, 0.2]],
  ['flow.alpha=4:0:2,9', [4, 2, 0, 9]],
  ['solver.method=dg,fv', ['dg', 'fv']],
  ['geometry.naca=0012,2412', ['0012', 2412]],
])('the values of %s', (text, values) => {
  expect(parseAxis(text).values).toEqual(values);
});

test.each(['flow.alpha', 'flow.alpha=0:4', 'flow.alpha=0:4:0', 'flow.alpha=0:1:1e-6'])(
  '%s is refused',
  (text) => expect(() => parseAxis(text)).toThrow(/KEY=VALUES|FROM:TO:STEP|may have 1000/),
);

describe('a first guess from the trend of the points before', () => {
  const places = [3, 2, 0.5, 0];

  test('is exact on a gentle cubic', () => {
    const cubic = (x: number): number => x + 0.01 * x ** 2 + 0.001 * x ** 3;
    expect(extrapolateNumber(places.map(cubic), places, 4)).toBeCloseTo(cubic(4), 12);
  });

  test('leaves a cell that a shock has just crossed as it is', () => {
    const offsets = Int32Array.of(0, 1, 2);
    const fields = places.map((x) => ({
      offsets,
      coefficients: Float64Array.of(1 + 0.01 * x, x > 2.5 ? 0.6 : 1),
    }));
    expect([...extrapolateField(fields, places, 4).coefficients]).toEqual([
      expect.closeTo(1.04, 12),
      0.6,
    ]);
  });
});

test('a polar equals cold runs in fewer steps, and an interrupted one keeps its points', async () => {
  const out = scratchFolder();
  const options = { vary: { 'flow.alpha': '0:4:1' }, out, threads: 1 };
  const stop = new AbortController();
  const onUpdate = (_, index) => index === 1 && stop.abort();
  const first = await sweep(QUICK_CASE, { ...options, signal: stop.signal, onUpdate });
  expect(first.points.map(({ status }) => status).join()).toBe(
    'converged,converged,pending,pending,pending',
  );
  const written = () => statSync(join(out, first.points[1].folder, 'summary.json')).mtimeMs;
  const before = written();
  const study = await sweep(QUICK_CASE, options);
  expect(written()).toBe(before);
  expect(readStudy(out)).toEqual(study);

  const { summary: cold } = await run(QUICK_CASE, { set: { 'flow.alpha': 4 }, threads: 1 });
  const warm = study.points[4];
  for (const key of ['cl', 'cd', 'cm'])
    expect(warm.coefficients[key]).toBeCloseTo(cold.coefficients[key], 6);
  expect(warm.iterations).toBeLessThan(0.6 * cold.iterations);

  const csv = readTable(readFileSync(join(out, 'study.csv'), 'utf8'), 'study.csv');
  expect(csv.rows[4][csv.columns.indexOf('cl')]).toBe(warm.coefficients.cl);
  const xfoil = readFileSync(join(out, 'polar.txt'), 'utf8').split('\n');
  expect(xfoil.at(-2).slice(0, 17)).toBe(`   4.000   ${warm.coefficients.cl.toFixed(4)}`);
});

test('a point that is refused or fails is marked, and the rest go on', async () => {
  const out = scratchFolder();
  const vary = { 'solver.maxIterations': [2, -1, 50] };
  const { points } = await sweep(QUICK_CASE, { vary, out, threads: 1 });
  expect(points.map(({ status }) => status)).toEqual(['not-converged', 'failed', 'converged']);
  expect(readFileSync(join(out, 'study.csv'), 'utf8')).toMatch(/\n2,not-converged,,,,/);
});

describe('a sweep into the folder of another', () => {
  const sweepOf = (out, vary, set = {}, source = QUICK_CASE) =>
    sweep(source, { vary, set: { 'mesh.resolution': 0.03, ...set }, out, threads: 1 });

  test('says so, and keeps that one whole beside it', async () => {
    const out = scratchFolder();
    const old = await sweepOf(out, { 'flow.alpha': [0, 1] });
    const faster = await sweepOf(out, { 'flow.alpha': [2] }, { 'flow.mach': 0.5 });
    expect(faster.warnings[0]).toContain(
      `flow.mach differs. That study is now in ${join(out, 'previous')}`,
    );
    expect(readdirSync(join(out, 'points'))).toEqual(['alpha=2']);
    expect(readStudy(join(out, 'previous'))).toEqual(old);
    expect(readResult(join(out, 'previous/points/alpha=1')).flowCase.flow.mach).toBe(0.4);
    const other = await sweepOf(out, { 'flow.mach': [0.3] });
    expect(other.warnings[0]).toMatch(/it varied flow.alpha.*previous-2/);
  });

  test("notices an edit of the folder's own case, and not a change of range", async () => {
    const out = scratchFolder();
    const file = join(out, 'case.yaml');
    await sweepOf(out, { 'flow.alpha': [0] });
    await sweepOf(out, { 'flow.alpha': [1] }, { 'flow.alpha': 7 }, file);
    expect(existsSync(join(out, 'previous'))).toBe(false);
    writeFileSync(file, readFileSync(file, 'utf8').replace('mach: 0.4', 'mach: 0.5'));
    await sweepOf(out, { 'flow.alpha': [1] }, {}, file);
    expect(readdirSync(join(out, 'previous/points'))).toEqual(['alpha=0', 'alpha=1']);
  });
});

test.each([1, 2])('each point reports its steps, with %i running side by side', async (jobs) => {
  const steps = [0, 0];
  const { points } = await sweep(QUICK_CASE, {
    vary: { 'flow.alpha': [0, 1] },
    set: { 'mesh.resolution': 0.03 },
    out: scratchFolder(),
    threads: 1,
    jobs,
    onIteration: (index) => steps[index]++,
  });
  expect(steps).toEqual(points.map(({ iterations }) => iterations));
});

test('a warning names its points, unless all of them gave it', () => {
  const points = [['All.'], ['All.', 'Stall.'], ['Stall.', 'All.']].map((warnings, k) => ({
    values: { 'flow.alpha': 8 * k },
    coefficients: {},
    warnings,
  }));
  expect(pointWarnings({ points })).toEqual(['All.', 'At alpha = 8; alpha = 16: Stall.']);
});

test('a comparison of methods does not warn of the keys that only some of them read', () => {
  const warnings = ['solver.degree has no effect: it needs solver.method dg.'];
  const point = (values: object) => ({ values, coefficients: {}, warnings });
  expect(pointWarnings({ points: [point({ 'solver.method': 'fv' })] })).toEqual([]);
  expect(pointWarnings({ points: [point({ 'flow.alpha': 2 })] })).toEqual(warnings);
});

test('a comparison finds that spurious drag falls with the degree', async () => {
  const options = { vary: { 'solver.degree': [0, 1, 2] }, exact: { cd: 0 }, threads: 1 };
  const study = await compare(QUICK_CASE, { ...options, out: scratchFolder() });
  const errors = convergence(
    study,
    'cd',
    ({ coefficients }) => coefficients.cd,
  ).curves[0].points.map(({ error }) => error);
  expect([errors[0] > 3 * errors[1], errors[1] > 3 * errors[2]]).toEqual([true, true]);
});

test.each([
  [2, 'extrapolated', 1],
  [0.4, 'best-point', 1 + 80 ** -0.4],
])('meshes that converge at order %f give the %s reference', (order, referenceKind, reference) => {
  const points = [20, 30, 80].map((side) => ({
    values: { 'mesh.resolution': side },
    status: 'converged',
    elements: side ** 2,
    unknowns: side ** 2,
    seconds: { mesh: 0, solve: 1 },
    coefficients: { cl: 1 + side ** -order },
  }));
  const study = { axes: [{ key: 'mesh.resolution', values: [20, 30, 80] }], points };
  const found = convergence(study, 'cl', ({ coefficients }) => coefficients.cl);
  expect(found).toMatchObject({ referenceKind, reference: expect.closeTo(reference, 9) });
  expect(found.curves[0].points[2].order).toBeCloseTo(order, 6);
});

test("a job script quotes the folder's name", () => {
  expect(jobScript("/a/it's $(x)", 3, 1)).toContain(
    `'slurm-task' '/a/it'\\''s $(x)' "$SLURM_ARRAY_TASK_ID"`,
  );
});

// U.S. Standard Atmosphere 1976, by geopotential altitude.
test.each([
  [0, 101_325, 288.15],
  [11_000, 22_632.1, 216.65],
  [32_000, 868.02, 228.65],
])('the standard atmosphere at %i m', (altitude, pressure, temperature) => {
  const air = standardAtmosphere(altitude);
  expect([air.pressure / pressure, air.temperature]).toEqual([
    expect.closeTo(1, 4),
    expect.closeTo(temperature, 3),
  ]);
});
