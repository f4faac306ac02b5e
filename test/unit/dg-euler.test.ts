import { expect, test } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { UNIT_REFERENCE } from '../../solver/geometry/simple-domains.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { buildProblem } from '../../solver/physics/problem.js';
import { dgDiscretization, dgKernels, orderLimitedDg } from '../../solver/schemes/dg/index.js';
import { slopesAlong } from '../support/jacobian.js';
import { curvedMesh } from '../support/manufactured.js';

type Input = Pick<CaseInput, 'flow' | 'boundaries' | 'solver'>;

function setUp(input: Input, degree: number) {
  const flowCase = parseCase({ geometry: { type: 'box' }, ...input });
  const problem = buildProblem(
    planCase(flowCase).physics,
    curvedMesh(3),
    flowScales(flowCase.flow, UNIT_REFERENCE),
  );
  const engine = new Engine();
  const scheme = dgDiscretization(dgKernels(engine, problem, flowCase), degree);
  return { scheme, problem, state: engine.heap.doubles(scheme.unknowns) };
}

function jacobianError(scheme, state: Float64Array): number {
  const { product, difference } = slopesAlong(scheme, state);
  return Math.hypot(...product.map((value, k) => value - difference[k])) / Math.hypot(...product);
}

function conserved(density: number, u: number, v: number, pressure: number): number[] {
  return [density, density * u, density * v, pressure / 0.4 + 0.5 * density * (u * u + v * v)];
}

const farfield = { type: 'farfield' } as const;
const OPEN = { inlet: farfield, outlet: farfield, lower: farfield, upper: farfield };
const outlet = { type: 'outlet', pressure: 100_000 } as const;

test.each<[string, number, Input['boundaries']]>([
  [
    'totals in, pressure out',
    0.5,
    { inlet: { type: 'inlet', totalPressure: 120_000, angle: 5 }, outlet },
  ],
  ['mass flow in', 0.5, { inlet: { type: 'inlet', massFlow: 200 }, outlet }],
  [
    'velocity and density in',
    0.5,
    { inlet: { type: 'inlet', velocity: [170, 9], density: 1.2 }, outlet },
  ],
  [
    'a supersonic inlet, and symmetry',
    2,
    { inlet: { type: 'inlet', mach: 2 }, upper: { type: 'symmetry' } },
  ],
  [
    'a static temperature in, and a choked outlet',
    0.5,
    {
      inlet: { type: 'inlet', totalPressure: 120_000, temperature: 300 },
      outlet: { type: 'outlet', pressure: 10_000 },
    },
  ],
  [
    'a density in, and a shock at the outlet',
    2,
    {
      inlet: { type: 'inlet', massFlow: 200, density: 1.2 },
      outlet: { type: 'outlet', pressure: 700_000 },
    },
  ],
  ['a subsonic far field', 0.5, OPEN],
  ['a supersonic far field', 2, OPEN],
  ['a far field at low Mach number', 0.01, OPEN],
])('the Jacobian matches differences with %s', (_, mach, boundaries) => {
  const { scheme, state } = setUp({ flow: { mach }, boundaries }, 2);
  const at = (x: number, y: number) =>
    conserved(1 + 0.05 * y, mach * (1 + 0.1 * y), 0.3 * mach, (1 + 0.05 * mach ** 2 * x) / 1.4);
  scheme.project({ count: 4, at }, state);
  state.forEach((_, k) => (state[k] += 0.002 * Math.min(1, mach) * Math.sin(k * k)));
  expect(jacobianError(scheme, state)).toBeLessThan(1e-6);
});

test('the Jacobian matches differences with flow back through the outlet', () => {
  const { scheme, state } = setUp({ flow: { mach: 0.5 }, boundaries: { outlet } }, 1);
  scheme.project({ count: 4, at: (x, y) => conserved(1, 0.4 - 0.7 * x, 0.05 * y, 0.7) }, state);
  state.forEach((_, k) => (state[k] += 0.002 * Math.sin(k * k)));
  expect(jacobianError(scheme, state)).toBeLessThan(1e-6);
});

test.each([1, 2, 3])('the Jacobian follows the shock viscosity at degree %i', (degree) => {
  const { scheme, state } = setUp({ flow: { mach: 1.4 } }, degree);
  const at = (x: number, y: number) => {
    const behind = (1 + Math.tanh(6 * (x - 0.5 + 0.2 * y))) / 2;
    return conserved(1 + 0.6 * behind, 1.4 - 0.5 * behind, 0.1, (1 + behind) / 1.4);
  };
  scheme.project({ count: 4, at }, state);
  expect(jacobianError(scheme, state)).toBeLessThan(1e-6);
  expect(Math.max(...scheme.extras().shockSensor.coefficients)).toBeGreaterThan(0.02);
});

test('the Jacobian matches differences where the order is limited', () => {
  const { scheme: plain, state } = setUp({ flow: { mach: 1.4 } }, 2);
  const scheme = orderLimitedDg(plain.kernels, 2, parseCase({ geometry: { type: 'box' } }));
  scheme.project({ count: 4, at: () => conserved(1, 1.4, 0.1, 0.7) }, state);
  state[0] = 3;
  state[3] = 5;
  for (let step = 0; step < 3; step++) scheme.beginStep!(state);
  expect(new Set(scheme.extras().shockSensor.coefficients)).toEqual(new Set([0, 1]));
  expect(jacobianError(scheme, state)).toBeLessThan(1e-6);
});

test.each([0, 1, 2, 3, 4])('a uniform stream stays so on curved cells at degree %i', (degree) => {
  const { scheme, state } = setUp({ flow: { mach: 0.6, alpha: 30 }, boundaries: OPEN }, degree);
  const stream = conserved(1, 0.6 * Math.cos(Math.PI / 6), 0.3, 1 / 1.4);
  scheme.project({ count: 4, at: () => stream }, state);
  const residual = scheme.engine.heap.doubles(state.length);
  scheme.residual(state, residual);
  expect(Math.max(...residual.map(Math.abs))).toBeLessThan(1e-12);
});
