import { expect, test } from 'vitest';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Result } from '../../solver/field/result.js';
import { probeLine, probePoint } from '../../solver/post/probe.js';
import type { Progress, RunOptions } from '../../solver/solving/run-options.js';
import { runOnBlock } from '../support/block-run.js';
import { expectFigures } from '../support/figures.js';
import timeOrders, { VORTICES, WAVES } from '../validation/checks/time-orders.js';

type Time = NonNullable<CaseInput['time']>;
type Side = [density: number, velocity: number, pressure: number];

const waves = (time: Time, options?: RunOptions): Promise<Result> =>
  runOnBlock({ nx: 3, ny: 3, periodic: 'both' }, { ...WAVES, time }, options);

function distance(a: Result, b: Result): number {
  const [first, second] = [a, b].map(({ solution }) => solution.field.coefficients);
  return Math.hypot(...first.map((value, k) => value - second[k])) / 3;
}

function tube(left: Side, right: Side, time: Time, flux?: 'hllc'): Promise<Result> {
  const values = ([density, u, pressure]: Side) => ({
    density,
    velocity: [u, 0] as [number, number],
    pressure,
  });
  const open = { type: 'outlet', supersonic: true } as const;
  return runOnBlock(
    { nx: 100, ny: 1, map: (u, v) => [u, 0.01 * v] },
    {
      initial: { ...values(left), regions: [{ from: [0.5, -1], to: [2, 1], ...values(right) }] },
      boundaries: left[1]
        ? { inlet: open, outlet: open }
        : { inlet: { type: 'wall' }, outlet: { type: 'wall' } },
      flow: { pressure: 1, temperature: 1, gasConstant: 1 },
      solver: { flux },
      time,
    },
  );
}

test('each scheme has its order', async () => expectFigures(await timeOrders()));

test.each(['esdirk', 'semi-implicit-2'] as const)(
  '%s meets a tighter tolerance with more steps',
  async (scheme) => {
    const exact = await waves({ end: 0.3, scheme: 'ssp-rk', step: 1e-3, snapshots: 0 });
    const [loose, tight] = [1e-3, 1e-5].map((tolerance) =>
      waves({ end: 0.3, scheme, tolerance, snapshots: 0 }),
    );
    const [a, b] = [await loose, await tight];
    expect(distance(b, exact)).toBeLessThan(0.15 * distance(a, exact));
    expect(distance(b, exact)).toBeLessThan(2e-5 * b.history.length);
    expect(b.history.length).toBeLessThan(6 * a.history.length);
  },
);

test.each(['ssp-rk', 'esdirk', 'semi-implicit-2'] as const)(
  '%s resumes as if never stopped',
  async (scheme) => {
    const time = { end: 0.2, scheme, snapshots: 4, tolerance: 1e-5 };
    const times: number[] = [];
    const stop = new AbortController();
    const onProgress = (progress: Progress): void => {
      if (progress.kind === 'snapshot') times.push(progress.time);
      if (progress.kind === 'iteration' && progress.row.iteration === 4) stop.abort();
    };
    const stopped = await waves(time, { onProgress, signal: stop.signal });
    expect(stopped.summary).toMatchObject({ status: 'stopped', iterations: 4 });
    const resumed = await waves(time, { onProgress, resume: structuredClone(stopped) });
    const unbroken = await waves(time);
    expect(resumed.summary).toMatchObject({
      status: 'finished',
      iterations: unbroken.history.length,
    });
    expect(distance(resumed, unbroken)).toBeLessThan(scheme === 'ssp-rk' ? 1e-15 : 2e-6);
    expect(times).toEqual([0, 0.05, 0.1, 0.15, 0.2].map((at) => expect.closeTo(at, 12)));
  },
);

test('incompressible vortices drift and decay as Taylor and Green found', async () => {
  const { solution } = await runOnBlock(
    { nx: 5, ny: 5, periodic: 'both' },
    { ...VORTICES, time: { end: 0.5, snapshots: 0 } },
  );
  const decay = Math.exp((-8 * Math.PI ** 2 * 0.5) / 100);
  for (const [x, y] of [
    [0.1, 0.1],
    [0.72, 0.45],
  ]) {
    const [a, b] = [2 * Math.PI * (x - 0.5), 2 * Math.PI * y];
    const { u, cp } = probePoint(solution, [x, y])!;
    expect(u).toBeCloseTo(1 + decay * Math.sin(a) * Math.cos(b), 2);
    expect(cp).toBeCloseTo(0.5 * decay ** 2 * (Math.cos(2 * a) + Math.cos(2 * b)), 2);
  }
});

test("a wall that shakes in time makes Stokes' layer", async () => {
  // The viscosity is 10 / 100, so the layer's wave number is the root of 20 / 0.2.
  const { solution } = await runOnBlock(
    { nx: 3, ny: 8, periodic: 'u', map: (u, v) => [u, v * v] },
    {
      flow: { model: 'incompressible', speed: 10, reynolds: 100 },
      initial: { velocity: ['10 * exp(-10 * y) * cos(10 * y)', 0] },
      boundaries: { lower: { type: 'wall', velocity: ['10 * cos(20 * t)', 0] } },
      solver: { degree: 3 },
      time: { end: 0.4, snapshots: 0 },
    },
  );
  for (const y of [0.05, 0.1, 0.2])
    expect(probePoint(solution, [0.5, y])!.u! / 10).toBeCloseTo(
      Math.exp(-10 * y) * Math.cos(8 - 10 * y),
      2,
    );
});

// The star states are from Toro, Riemann Solvers, table 4.3.
test.each(['auto', 'esdirk'] as const)("%s finds Sod's star states", async (scheme) => {
  const { solution, summary } = await tube([1, 0, 1], [0.125, 0, 0.1], { end: 0.2, scheme });
  expect(summary.linearIterations > 0).toBe(scheme === 'esdirk');
  const [left, right] = probeLine(solution, [0.595, 0.005], [0.775, 0.005], 2);
  expect(left.density! / 0.42632).toBeCloseTo(1, 1.7);
  expect(right.density! / 0.26557).toBeCloseTo(1, 1.7);
  expect(right.u! / 0.92745).toBeCloseTo(1, 1.7);
});

test('the limiter carries a blast and a near vacuum through', async () => {
  const blast = await tube([1, 0, 1000], [1, 0, 0.01], { end: 0.012 });
  expect(blast.summary.status).toBe('finished');
  expect(probePoint(blast.solution, [0.555, 0.005])!.pressure! / 460.894).toBeCloseTo(1, 1.4);
  const byRoe = await tube([1, -2, 0.4], [1, 2, 0.4], { end: 0.15 });
  expect(byRoe.summary.failure?.set).toEqual({ 'solver.flux': 'hllc' });
  const vacuum = await tube([1, -2, 0.4], [1, 2, 0.4], { end: 0.15 }, 'hllc');
  expect(vacuum.summary.status).toBe('finished');
  expect(probePoint(vacuum.solution, [0.495, 0.005])!.density).toBeCloseTo(0.02185, 1.5);
});

test('explicit steps that are too long are shortened, and too many are refused', async () => {
  const { summary } = await waves({ end: 0.2, scheme: 'ssp-rk', step: 0.1 });
  expect(summary.status).toBe('finished');
  expect(summary.warnings.join()).toMatch(/time\.step/);
  await expect(waves({ end: 1e6, scheme: 'ssp-rk' })).rejects.toThrow(/explicit steps/);
});
