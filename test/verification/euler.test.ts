import { expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { wallDistributions } from '../../solver/post/walls.js';
import type { RunOptions } from '../../solver/solving/run-options.js';
import { meshCase, runCase } from '../../solver/run.js';
import { expectFigures } from '../support/figures.js';
import { QUICK_CASE } from '../support/quick-case.js';
import eulerOrders from '../validation/checks/euler-orders.js';

const solve = (input: CaseInput, options: RunOptions = {}) =>
  runCase(parseCase(input, { set: { 'solver.errorEstimate': false } }), { threads: 1, ...options });

const transonic = (resolution: number): CaseInput => ({
  geometry: { type: 'airfoil', naca: '0012', farfield: 100 },
  mesh: { generator: 'builtin', resolution },
  flow: { mach: 0.8, alpha: 1.25 },
  boundaries: { farfield: { type: 'farfield', vortex: false } },
});

test('the error falls at order p + 1 between curved walls, and not between straight sides', async () => {
  expectFigures(await eulerOrders());
});

test('Mach 0.0001 takes no more than twice the iterations of Mach 0.3', async () => {
  const iterations = async (mach: number) => {
    const { summary } = await solve({ geometry: { type: 'cylinder' }, flow: { mach } });
    expect(summary.status).toBe('converged');
    return summary.iterations;
  };
  expect(await iterations(1e-4)).toBeLessThanOrEqual(2 * (await iterations(0.3)));
});

// Potential flow along an ellipse peaks at 1 + b / a times the stream's speed.
test('an ellipse carries no lift, and has the suction of potential flow', async () => {
  const input = {
    geometry: { type: 'cylinder' },
    mesh: { generator: 'builtin' },
    flow: { mach: 0.1 },
  };
  const circle = (await meshCase(parseCase(input))).mesh;
  const mesh = { ...circle, nodes: circle.nodes.map((value, k) => (k % 2 ? 0.6 * value : value)) };
  const { summary, solution } = await solve(input, { mesh });
  expect(summary.status).toBe('converged');
  expect(Math.abs(summary.coefficients.cl)).toBeLessThan(1e-3);
  expect(Math.min(...wallDistributions(solution)[0].cp)).toBeCloseTo(1 - 1.6 ** 2, 1);
  expect(summary.warnings).toEqual([]);
});

test('lift that only the mesh gives a smooth body is called so', async () => {
  const { summary } = await solve({
    geometry: { type: 'cylinder' },
    mesh: { generator: 'builtin' },
    flow: { mach: 0.3, alpha: 10 },
  });
  expect(summary.warnings.join()).toMatch(/no sharp edge/);
});

// SU2 8.5.0 gives 0.3468 under refinement. Long cells at the shock's foot scatter the lift by 3%.
test.each([0.9, 1.1, 1.2])(
  'at resolution %f, transonic lift is within one percent',
  async (resolution) => {
    const { summary } = await solve(transonic(resolution));
    expect(summary.status).toBe('converged');
    expect(Math.abs(summary.coefficients.cl / 0.3468 - 1)).toBeLessThan(0.01);
  },
);

test('the answer is the same to the last bit on any number of threads', async () => {
  const [one, three] = [await solve(QUICK_CASE), await solve(QUICK_CASE, { threads: 3 })];
  expect(three.summary.coefficients).toEqual(one.summary.coefficients);
  expect(three.summary.linearIterations).toBe(one.summary.linearIterations);
});

test('a run stopped on any of its shock meshes resumes to the same answer', async () => {
  const input = transonic(0.4);
  const { summary } = await solve(input);
  for (const share of [0.2, 0.6, 0.9]) {
    const stop = new AbortController();
    const resume = await solve(input, {
      signal: stop.signal,
      onProgress: (progress) => {
        if (progress.kind === 'iteration' && progress.row.iteration > share * summary.iterations)
          stop.abort();
      },
    });
    expect(resume.summary.status).toBe('stopped');
    const resumed = (await solve(input, { resume })).summary;
    expect(resumed.coefficients.cl).toBeCloseTo(summary.coefficients.cl, 6);
  }
});

test('the flow behind a bow shock settles unaided, at the pitot pressure of Rayleigh', async () => {
  const { summary, solution } = await solve({
    geometry: { type: 'airfoil', naca: '0021' },
    mesh: { generator: 'builtin' },
    flow: { mach: 2.5, alpha: 1 },
  });
  expect(summary).toMatchObject({ status: 'converged', warnings: [] });
  expect(summary.iterations).toBeLessThan(60);
  const peak = Math.max(...wallDistributions(solution)[0].pressure) / 101325;
  // NACA Report 1135, table II.
  expect(Math.abs(peak / 8.526 - 1)).toBeLessThan(0.02);
});

test('the stagnation point of a thin section does not hold Newton back', async () => {
  const { summary } = await solve({
    geometry: { type: 'airfoil', naca: '0005' },
    mesh: { generator: 'builtin' },
    flow: { mach: 0.12, alpha: 9 },
  });
  expect(summary).toMatchObject({ status: 'converged', warnings: [] });
  expect(summary.iterations).toBeLessThan(15);
  expect(Math.abs(summary.coefficients.cd)).toBeLessThan(2e-4);
});

test('a large mesh starts from a coarse one, and needs few steps of its own', async () => {
  let cells = 0;
  const onProgress = (progress) => {
    if (progress.kind === 'iteration' && progress.row.iteration === 1)
      cells = progress.current().summary.elements;
  };
  const { summary, history } = await solve(
    { ...transonic(7), flow: { mach: 0.5, alpha: 2 } },
    { onProgress },
  );
  expect(summary.status).toBe('converged');
  expect(cells).toBeLessThan(summary.elements / 3);
  expect(history.length).toBeLessThan(14);
  // SU2 8.5.0 under refinement.
  expect(Math.abs(summary.coefficients.cl / 0.2852 - 1)).toBeLessThan(5e-4);
});
