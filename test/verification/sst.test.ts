import { expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Result } from '../../solver/field/result.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { probePoint } from '../../solver/post/probe.js';
import { wallDistributions } from '../../solver/post/walls.js';
import { runCase } from '../../solver/run.js';
import type { RunOptions } from '../../solver/solving/run-options.js';
import { line } from '../support/channels.js';

const FLOW = { model: 'rans-sst', mach: 0.2, reynolds: 5e6 } as const;
const RATE = Math.log(0.2 / 3e-5);
const PLATE = structuredMesh({
  ...{ nx: 12, ny: 22, order: 1, shape: 'quadrilaterals', names: { upper: 'farfield' } },
  map: (u, v) => [u * u, (0.2 * Math.expm1(RATE * v)) / Math.expm1(RATE)],
});

function solve(input: Partial<CaseInput>, options: RunOptions = {}): Promise<Result> {
  const solver = { errorEstimate: false, tolerance: 1e-5 };
  const flowCase = parseCase({ geometry: { type: 'box' }, flow: FLOW, solver, ...input });
  return runCase(flowCase, { mesh: PLATE, threads: 1, ...options });
}

function frictionNear({ solution }: Result, place: number): { x: number; cf: number } {
  const [{ x, cf }] = wallDistributions(solution);
  const row = x.findIndex((value) => value > place);
  return { x: x[row], cf: cf[row] };
}

test("a plate that is stopped in its first model resumes to NASA's friction and a log layer's k and omega", async () => {
  const stopper = new AbortController();
  const checkpoints: Result[] = [];
  const onProgress: RunOptions['onProgress'] = (progress) => {
    if (progress.kind === 'iteration' && checkpoints.push(progress.current()) === 2)
      stopper.abort();
  };
  const stopped = await solve({}, { signal: stopper.signal, onProgress });
  expect(stopped.summary.status).toBe('stopped');
  expect(stopped.solution.field.variables).toBe(6);
  expect(probePoint(checkpoints[1].solution, [0.5, 0.001])).not.toHaveProperty('omega');

  const result = await solve({}, { resume: checkpoints[1] });
  expect(result.summary.status).toBe('converged');
  const { x, cf } = frictionNear(result, 0.9);
  // NASA's value is at x = 0.97, and friction falls as the seventh root.
  expect(Math.abs(cf / (0.002691 * (0.97 / x) ** (1 / 7)) - 1)).toBeLessThan(0.02);
  const { speed, velocity, viscosity } = result.solution.scales;
  const [friction, y] = [speed * velocity * Math.sqrt(cf / 2), 0.001];
  const { k, omega, eddyViscosity } = probePoint(result.solution, [x, y])!;
  // The same resource's profiles at y+ = 180.
  expect(k! / friction ** 2).toBeCloseTo(3.2, 1);
  expect((omega! * y) / friction / 8.95).toBeCloseTo(1, 1);
  expect((eddyViscosity! * viscosity * velocity * omega!) / k!).toBeCloseTo(1, 1);
});

test("a tripped plate has Blasius's friction ahead of the trip", async () => {
  const result = await solve({ flow: { ...FLOW, transition: { lower: 0.3 } } });
  expect(result.summary.status).toBe('converged');
  const ahead = frictionNear(result, 0.15);
  expect(Math.abs((ahead.cf * Math.sqrt(5e6 * ahead.x)) / 0.664 - 1)).toBeLessThan(0.05);
  expect(frictionNear(result, 0.6).cf).toBeGreaterThan(0.455 / Math.log(0.06 * 5e6 * 0.6) ** 2);
});

test("an inlet's turbulence decays as behind a grid", async () => {
  const mesh = structuredMesh({
    ...{
      nx: 24,
      ny: 1,
      order: 1,
      shape: 'quadrilaterals',
      names: { lower: 'symmetry', upper: 'symmetry-2' },
    },
    map: (u, v) => [0.05 * u * u, 0.01 * v],
  });
  const inlet = { type: 'inlet', turbulenceIntensity: 5, eddyViscosityRatio: 20 } as const;
  const { solution } = await solve(
    {
      geometry: { type: 'channel', lower: [line([0, 0], [1, 0])], upper: [line([0, 1], [1, 1])] },
      boundaries: { inlet },
    },
    { mesh },
  );
  const speed = solution.scales.speed * solution.scales.velocity;
  const firstK = 1.5 * (0.05 * speed) ** 2;
  const firstOmega = firstK / ((20 * speed) / 5e6);
  const age = 1 + (0.0828 * firstOmega * 0.04) / speed;
  const { k, omega } = probePoint(solution, [0.04, 0.005])!;
  expect(omega! / (firstOmega / age)).toBeCloseTo(1, 2);
  expect(k! / (firstK * age ** (-0.09 / 0.0828))).toBeCloseTo(1, 2);
});

test("a section's cold start takes few steps beyond those of the other model", async () => {
  const steps: number[] = [];
  for (const model of ['rans-sa', 'rans-sst'] as const) {
    const flowCase = parseCase({
      geometry: { type: 'airfoil', naca: '2412' },
      flow: { model, mach: 0.2, reynolds: 3e6, alpha: 4 },
      mesh: { generator: 'builtin', resolution: 0.5 },
      solver: { errorEstimate: false },
    });
    const { summary } = await runCase(flowCase, { threads: 1 });
    expect(summary.status).toBe('converged');
    steps.push(summary.iterations);
  }
  expect(steps[1] - steps[0]).toBeLessThanOrEqual(5);
});

test('at degree 3 the friction does not hang on the height of the cells at the wall', async () => {
  const drags: number[] = [];
  // In wall units these first cells are 3 and 19 high.
  for (const skipped of [3, 7]) {
    const ny = 19 - skipped;
    const mesh = structuredMesh({
      ...{ nx: 5, ny, order: 1, shape: 'quadrilaterals', names: { upper: 'farfield' } },
      map: (u, v) => [u * u, v > 0 ? 1e-5 * 1.6 ** (skipped + v * ny) : 0],
    });
    const solver = { degree: 3, errorEstimate: false, tolerance: 1e-4 };
    const { summary } = await solve({ flow: { ...FLOW, reynolds: 1e6 }, solver }, { mesh });
    expect(summary.status).toBe('converged');
    drags.push(summary.coefficients.cd);
  }
  expect(Math.abs(drags[1] / drags[0] - 1)).toBeLessThan(0.02);
});

test("a plate's error bar covers the change to degree 3, and is not many times that", async () => {
  const { summary } = await solve({ solver: { tolerance: 1e-5 } });
  const finer = await solve({ solver: { degree: 3, errorEstimate: false, tolerance: 1e-4 } });
  const change = Math.abs(summary.coefficients.cd - finer.summary.coefficients.cd);
  expect(summary.errorEstimate!.cd).toBeGreaterThan(change);
  expect(summary.errorEstimate!.cd).toBeLessThan(3.5 * change);
});
