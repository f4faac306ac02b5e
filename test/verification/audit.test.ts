import { expect, test, vi } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Solution } from '../../solver/field/solution.js';
import { auditSolution } from '../../solver/post/audit.js';
import { runCase } from '../../solver/run.js';
import { summaryText } from '../../src-main/cli/summary-text.js';
import { line } from '../support/channels.js';
import { NOZZLES, nozzleCase } from '../support/nozzles.js';

const faults = vi.hoisted(() => ({ outlet: false }));

/** On request, an outlet that takes Roe's flux towards its gas compressed to the back pressure. */
vi.mock('../../solver/physics/boundaries/outlet.js', async (original) => {
  const { outlet } = await original<typeof import('../../solver/physics/boundaries/outlet.js')>();
  const { conserved, primitives, soundSpeed } = await import('../../solver/physics/gas.js');
  const { add, div, mul, pow, sub } = await import('../../solver/runtime/symbolic/real.js');
  const faulty: typeof outlet = (given, context) => ({
    ...outlet(given, context),
    reported: undefined,
    convective(inner, at) {
      const { scales } = context;
      const flow = primitives(scales, inner);
      const pressure = given.pressure! / (1.4 * scales.pressure);
      const density = mul(flow.density, pow(div(pressure, flow.pressure), 1 / 1.4));
      const sounds = [flow, { ...flow, density, pressure }].map((gas) => soundSpeed(scales, gas));
      const velocity = [
        add(flow.velocity[0], mul(5, sub(sounds[0], sounds[1]))),
        flow.velocity[1],
      ] as const;
      return context.openFlux(
        inner,
        conserved(scales, { ...flow, density, pressure, velocity }),
        at,
      );
    },
  });
  return {
    outlet: (...given: Parameters<typeof outlet>) => (faults.outlet ? faulty : outlet)(...given),
  };
});

const solve = (input: CaseInput) => runCase(parseCase(input), { threads: 1 });

test('catches an outlet that holds part of a shock, says so first, and withdraws the bars', async () => {
  const overexpanded = nozzleCase(NOZZLES.bell, 112_000);
  const sound = (await solve(overexpanded)).summary;
  expect(sound.audit).toMatchObject({ passed: true, findings: [] });
  expect(sound.errorEstimate).toBeDefined();
  faults.outlet = true;
  const { summary } = await solve(overexpanded).finally(() => (faults.outlet = false));
  expect(summary).toMatchObject({ status: 'converged', audit: { passed: false } });
  expect(summary.totalPressureLoss).toBeGreaterThan(0.01);
  expect(summary.errorEstimate).toBeUndefined();
  expect(summary.warnings[0]).toMatch(/failed its audit.*less total enthalpy/);
  expect(summaryText(summary, false)).toMatch(/^AUDIT FAILED/);
});

const HEATED: CaseInput = {
  geometry: { type: 'channel', lower: [line([0, 0], [3, 0])], upper: [line([0, 1], [3, 1])] },
  mesh: { generator: 'builtin', resolution: 0.15 },
  flow: { model: 'navier-stokes', reynolds: 30 },
  boundaries: {
    inlet: { type: 'inlet', velocity: ['400 * y * (1 - y)', 0], temperature: 400 },
    lower: { type: 'wall', temperature: 250 },
    upper: { type: 'wall', velocity: [50, 0] },
  },
  solver: { errorEstimate: false },
};

/** The solution with one boundary's entries multiplied, a factor for each unknown. */
function spoiled(solution: Solution, name: string, part: string, factors: number[]): Solution {
  const boundaries = solution.boundaries.map((trace) =>
    trace.name === name
      ? { ...trace, [part]: trace[part].map((value, k) => value * factors[k % 4]) }
      : trace,
  );
  return { ...solution, boundaries };
}

test('counts the heat and the work of walls, and finds each kind of fault', async () => {
  const { summary, solution } = await solve(HEATED);
  const { inlet, outlet } = summary.boundaries;
  expect(outlet.meanTotalTemperature).toBeLessThan(0.97 * inlet.meanTotalTemperature!);
  expect(summary.audit!.findings).toEqual([]);
  const found = (changed: Solution, asked = {}) =>
    auditSolution(changed, asked, true)!.findings.join();
  expect(found(spoiled(solution, 'outlet', 'states', [1.03, 1.03, 1.03, 1.03]))).toMatch(
    /more mass/,
  );
  expect(found(spoiled(solution, 'upper', 'diffusive', [1, 2, 1, 1]))).toMatch(/momentum/);
  expect(found(spoiled(solution, 'lower', 'diffusive', [1, 1, 1, 0]))).toMatch(
    /enthalpy.*Entropy falls/,
  );
  expect(found(solution, { inlet: { type: 'inlet', massFlow: 70, temperature: 300 } })).toMatch(
    /temperature of 300, and has 400.*massFlow of 70/,
  );
  expect(found(solution, { outlet: { type: 'outlet', pressure: 99_000 } })).toMatch(
    /pressure of 99000 Pa/,
  );
  expect(found(solution, { outlet: { type: 'outlet', supersonic: true } })).toMatch(
    /slower than sound/,
  );
});

test('finds a supersonic inlet that a shock has been pushed out of', async () => {
  const { geometry } = nozzleCase(NOZZLES.convergent, 0);
  const { summary } = await solve({
    geometry,
    mesh: { generator: 'builtin', resolution: 0.1 },
    flow: { mach: 1.3 },
    boundaries: { outlet: { type: 'outlet', pressure: 50_000 } },
    solver: { degree: 1, errorEstimate: false },
  });
  expect(summary.status).toBe('converged');
  expect(summary.warnings[0]).toMatch(/failed its audit.*pushed out through the inlet/);
});
