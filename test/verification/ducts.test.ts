import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { answerRows } from '../../solver/report/outputs.js';
import { wallPlot, wallRun } from '../../solver/report/plots/walls.js';
import { meshCase, runCase } from '../../solver/run.js';
import { runReport } from '../../solver/report/run-report.js';
import { readResult } from '../../solver/storage/result-folder.js';
import { line } from '../support/channels.js';
import { NOZZLES, criticalRatios, nozzleCase, nozzleTheory } from '../support/nozzles.js';

const solve = (input: CaseInput, options = {}) =>
  runCase(parseCase({ ...input, solver: { errorEstimate: false, ...input.solver } }), {
    threads: 1,
    ...options,
  });

const STRAIGHT: CaseInput = {
  geometry: {
    type: 'channel',
    lower: [line([0, 0], [1.5, 0])],
    upper: [line([0, 0.5], [1.5, 0.5])],
  },
  mesh: { generator: 'builtin', resolution: 0.1 },
};

/** From a width of 0.2 to one of 0.3, smoothly. */
const DIFFUSER: CaseInput = {
  geometry: {
    type: 'channel',
    lower: [line([-3, 0], [3, 0])],
    upper: [{ formula: '0.25 + 0.05 * sin(pi * x / 6)', from: -3, to: 3 }],
  },
  mesh: { generator: 'builtin', resolution: 0.2 },
};

describe('a nozzle', () => {
  test.each([
    ['bell', 0.95, 'dg', 1e-4],
    ['bell', 0.85, 'dg', 3e-3],
    ['bell', 0.5, 'dg', 1e-4],
    ['bell', 1e-5, 'dg', 1e-4],
    ['convergent', 0.2, 'dg', 1e-4],
    ['bell', 0.45, 'fv', 5e-3],
    ['bell', 0.45, 'fv-fe', 5e-3],
    ['bell', 0.45, 'gls', 5e-3],
  ] as const)(
    '%s, at %s of its total pressure, follows theory by %s',
    async (name, ratio, method, within) => {
      const nozzle = NOZZLES[name];
      const back = ratio * nozzle.totalPressure;
      const mesh = { generator: 'builtin', resolution: method === 'dg' ? 0.5 : 0.1 } as const;
      const { summary } = await solve({ ...nozzleCase(nozzle, back), mesh, solver: { method } });
      const [theory, { outlet }] = [nozzleTheory(nozzle, back), summary.boundaries];
      expect(summary).toMatchObject({ status: 'converged', audit: { passed: true } });
      expect(Math.abs(outlet.massFlow / theory.massFlow - 1)).toBeLessThan(5e-3);
      expect(Math.abs(summary.totalPressureLoss! - theory.loss)).toBeLessThan(within);
      expect(Math.abs(outlet.meanTotalTemperature! / nozzle.totalTemperature - 1)).toBeLessThan(
        1e-3,
      );
      const isDeaf = ratio < criticalRatios(nozzle).shockAtExit;
      expect(/outlet\.pressure.*has no effect/.test(summary.warnings.join())).toBe(isDeaf);
    },
  );
});

describe('a duct with no stream of its own', () => {
  test('refers to its inlet, leads with its own numbers, and is plotted from its inlet', async () => {
    const { summary, solution } = await solve(nozzleCase(NOZZLES.bell, 50_000));
    // NACA Report 1135, table I, at an area ratio of 1.75.
    expect(solution.scales).toMatchObject({ inlet: 'inlet', speed: expect.closeTo(0.3566, 3) });
    expect(solution.scales.pressure / 250_000).toBeCloseTo(0.916, 3);
    expect(summary.duct!.exitMach).toBeCloseTo(2.04, 2);
    expect(answerRows(summary).map(({ name }) => name)).toEqual([
      'Mass flow',
      'Thrust',
      'Discharge coefficient',
      'Total-pressure loss',
      'Inlet Mach number',
      'Exit Mach number',
      'Static pressure ratio',
      'Total-pressure drop',
      'Loss coefficient',
    ]);
    expect(Object.keys(summary.coefficients)).toContain('cl');
    const plot = wallPlot([wallRun('', solution, 'mach')], 'mach');
    const [{ x, y }] = plot.series;
    const last = x.indexOf(Math.max(...x));
    expect(plot.x.label).toMatch(/along the wall/);
    expect([x[last], y[last]]).toEqual([expect.closeTo(6, 1), expect.closeTo(2.04, 1)]);
  });

  test('has a report that borrows no stream', async () => {
    const input = nozzleCase(NOZZLES.convergent, 150_000);
    const run = { flowCase: parseCase(input), result: await solve(input), label: '' };
    const { blocks } = await runReport([run], []);
    const words = JSON.stringify(blocks, (key, value) => (key === 'svg' ? undefined : value));
    expect(words).not.toMatch(/101325|288\.15|Pressure coefficient|Lift|Forces|far field/);
    expect(words).toMatch(/"Width of the inlet","0\.6 m".*audit of this answer passed/);
  });

  test('gives a mass flow the static temperature that was asked for', async () => {
    const inlet = { type: 'inlet', massFlow: 30, temperature: 450 } as const;
    const { summary, solution } = await solve({ ...STRAIGHT, boundaries: { inlet } });
    const speed = (60 * 287.058 * 450) / 101_325;
    expect(summary).toMatchObject({ status: 'converged', warnings: [] });
    expect(summary.boundaries.outlet.meanTotalTemperature).toBeCloseTo(
      450 + speed ** 2 / (7 * 287.058),
      4,
    );
    expect(solution.scales.speed * solution.scales.velocity).toBeCloseTo(speed, 6);
  });

  test('is meshed for the speed at its inlet', async () => {
    const cells = async (more: Partial<CaseInput>) =>
      (await meshCase(parseCase({ ...STRAIGHT, flow: { model: 'rans-sa' }, ...more }))).mesh.shapes
        .length;
    const boundaries = { inlet: { type: 'inlet', velocity: [5, 0] } } as const;
    const bySpeed = await cells({ flow: { model: 'rans-sa', speed: 5 } });
    expect(await cells({ boundaries } as Partial<CaseInput>)).toBe(bySpeed);
    expect(await cells({})).toBeGreaterThan(bySpeed);
  });

  test('takes the speed of a liquid from its mass flow', async () => {
    const { summary, solution } = await solve({
      ...STRAIGHT,
      flow: { model: 'incompressible', density: 1000 },
      boundaries: { inlet: { type: 'inlet', massFlow: 1e-4 } },
    });
    expect(summary).toMatchObject({ status: 'converged', audit: { passed: true } });
    expect(solution.scales.velocity).toBeCloseTo(2e-7, 15);
  });

  test("leads, in a liquid, with Poiseuille's pressure drop and no Mach number", async () => {
    const { summary, solution } = await solve({
      ...STRAIGHT,
      flow: { model: 'incompressible', density: 1.2 },
      boundaries: { inlet: { type: 'inlet', velocity: ['0.024 * y * (0.5 - y)', 0] } },
    });
    const { viscosity, density, velocity } = solution.scales;
    const exact = 2 * 0.024 * 1.5 * viscosity * density * velocity;
    expect(summary.duct!.pressureDrop / exact).toBeCloseTo(1, 2);
    expect(
      answerRows(summary)
        .map(({ name }) => name)
        .join(),
    ).toBe('Mass flow,Total-pressure loss,Pressure drop,Total-pressure drop,Loss coefficient');
  });

  test('resumes a run of the first release in the scales that its field has', async () => {
    const { flowCase, result } = readResult(join(import.meta.dirname, '../samples/v1/nozzle'));
    const { summary, solution } = await runCase(flowCase, { threads: 1, resume: result });
    expect([result.summary.status, summary.status]).toEqual(['stopped', 'converged']);
    expect(summary.iterations - result.summary.iterations).toBeLessThan(6);
    expect({ ...solution.scales, nozzle: undefined }).toEqual(result.solution.scales);
    const { massFlow } = nozzleTheory(NOZZLES.convergent, 150_000);
    expect(summary.boundaries.outlet.massFlow / massFlow).toBeCloseTo(1, 2);
  });
});

describe('the Mach number of `flow`', () => {
  test('holds at the outlet of a diffuser, and the run says so', async () => {
    const { summary } = await solve({ ...DIFFUSER, flow: { mach: 0.3 } });
    expect(summary.duct!.exitMach).toBeCloseTo(0.3, 3);
    expect(summary.warnings.join()).toMatch(/enters "inlet" at Mach 0\.49.*machAt/);
  });

  test('holds at the inlet on request, with the outlet pressure of theory', async () => {
    const { summary } = await solve({ ...DIFFUSER, flow: { mach: 0.6, machAt: 'inlet' } });
    expect(summary).toMatchObject({ status: 'converged', warnings: [], audit: { passed: true } });
    expect(summary.boundaries.inlet.meanMach).toBeCloseTo(0.6, 3);
    // NACA Report 1135, table I: from Mach 0.6, 1.5 times the area gives Mach 0.3485 and 0.9194 of the total.
    expect(summary.boundaries.outlet.meanPressure / 101_325).toBeCloseTo(0.9194 / 0.784, 3);
  });

  test('holds at the inlet of a cascade', async () => {
    const { summary } = await solve({
      geometry: { type: 'cascade', naca: '4408', pitch: 1.1, stagger: 30 },
      mesh: { generator: 'builtin', resolution: 0.3 },
      flow: { mach: 0.4, alpha: 36, machAt: 'inlet' },
    });
    expect(summary).toMatchObject({ status: 'converged', audit: { passed: true } });
    expect(summary.boundaries.inlet.meanMach).toBeCloseTo(0.4, 3);
    expect(summary.duct!.exitMach).toBeLessThan(0.38);
  });

  test('is out of reach past the choking one, which the run names', async () => {
    const { geometry, mesh } = nozzleCase(NOZZLES.convergent, 0);
    const { summary } = await solve({ geometry, mesh, flow: { mach: 0.4, machAt: 'inlet' } });
    expect(summary.status).toBe('not-converged');
    // NACA Report 1135, table I, at an area ratio of 3.
    expect(summary.failure!.reason).toMatch(/chokes when it enters at Mach 0\.197/);
  });
});

test('a creeping flow leaves an adiabatic duct straight, and with the total temperature that it came with', async () => {
  const { summary } = await solve({
    ...STRAIGHT,
    mesh: { resolution: 0.15 },
    flow: { model: 'navier-stokes', mach: 0.15, reynolds: 10 },
    solver: { degree: 4 },
  });
  const { inlet, outlet } = summary.boundaries;
  expect(outlet.meanTotalTemperature).toBeCloseTo(inlet.meanTotalTemperature!, 2);
  expect(outlet.flowAngle).toBeCloseTo(0, 3);
});
