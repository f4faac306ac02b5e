import { expect, test } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { UNIT_REFERENCE } from '../../solver/geometry/simple-domains.js';
import { BlockMatrix } from '../../solver/linear/matrix.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import type { State } from '../../solver/physics/equations.js';
import { incompressibleEquations } from '../../solver/physics/incompressible/equations.js';
import { buildProblem } from '../../solver/physics/problem.js';
import type { DgDiscretization } from '../../solver/schemes/dg/discretization.js';
import { dgDiscretization, dgKernels } from '../../solver/schemes/dg/index.js';
import { numbers } from '../../solver/runtime/symbolic/real.js';
import { curvedMesh, GAS, LIQUID, type Manufactured } from '../support/manufactured.js';

type Input = Pick<CaseInput, 'flow' | 'boundaries' | 'solver'>;

function setUp({ flow, state: at }: Manufactured, input: Input): [DgDiscretization, Float64Array] {
  const flowCase = parseCase({
    geometry: { type: 'box' },
    ...input,
    flow: { ...flow, ...input.flow },
  });
  const problem = buildProblem(
    planCase(flowCase).physics,
    curvedMesh(2),
    flowScales(flowCase.flow, UNIT_REFERENCE),
  );
  const engine = new Engine();
  const scheme = dgDiscretization(dgKernels(engine, problem, flowCase), 2);
  const state = engine.heap.doubles(scheme.unknowns);
  scheme.project({ count: problem.equations.variables, at }, state);
  state.forEach((_, k) => (state[k] += 0.003 * Math.sin(k * k)));
  return [scheme, state];
}

const moving = { type: 'wall' as const, velocity: ['1 + x', 0] as [string, number] };

test.each<[string, Manufactured, Input]>([
  [
    'symmetric, with moving and isothermal walls',
    GAS,
    { boundaries: { lower: { type: 'wall', temperature: 350 }, upper: moving } },
  ],
  [
    'non-symmetric, with a heated wall and a symmetry',
    GAS,
    {
      flow: { viscosity: 'power' },
      solver: { viscousForm: 'non-symmetric' },
      boundaries: { lower: { type: 'wall', heatFlux: 1e5 }, upper: { type: 'symmetry' } },
    },
  ],
  [
    'incomplete, with an inlet profile and a free outlet',
    GAS,
    {
      solver: { viscousForm: 'incomplete' },
      boundaries: {
        inlet: { type: 'inlet', velocity: ['100 + 50 * y', 5] },
        outlet: { type: 'outlet', supersonic: true },
      },
    },
  ],
  [
    'Baumann-Oden, with a far field',
    GAS,
    { solver: { viscousForm: 'baumann-oden' }, boundaries: { upper: { type: 'farfield' } } },
  ],
  ['incompressible, in a channel', LIQUID, { boundaries: { upper: moving } }],
  [
    'incompressible, with a total pressure and a far field',
    LIQUID,
    {
      boundaries: {
        inlet: { type: 'inlet', totalPressure: 101_326 },
        lower: { type: 'symmetry' },
        upper: { type: 'farfield' },
      },
    },
  ],
])('the Jacobian matches differences: %s', (_, flow, input) => {
  const [scheme, state] = setUp(flow, input);
  const { engine } = scheme;
  const matrix = new BlockMatrix(engine, scheme.layout, 'double');
  const [direction, product, ahead, behind] = [0, 1, 2, 3].map(() =>
    engine.heap.doubles(state.length),
  );
  direction.forEach((_, k) => (direction[k] = Math.cos(7 * k * k)));
  scheme.jacobian(state, matrix);
  const [x, y] = [matrix.newVector(), matrix.newVector()];
  engine.run(matrix.pack(direction, x), matrix.multiply(x, y), matrix.unpack(y, product));
  for (const [step, out] of [
    [1e-7, ahead],
    [-2e-7, behind],
  ] as const) {
    state.forEach((_, k) => (state[k] += step * direction[k]));
    scheme.residual(state, out);
  }
  const gaps = product.map((value, k) => value - (ahead[k] - behind[k]) / 2e-7);
  expect(Math.hypot(...gaps) / Math.hypot(...product)).toBeLessThan(1e-7);
});

test('the limiter makes density and pressure positive, and keeps what each curved cell holds', () => {
  const [scheme, state] = setUp(GAS, {});
  const untouched = state.slice();
  scheme.limit(state);
  expect(state).toEqual(untouched);
  const totals = (): number[] => {
    const weighted = scheme.engine.heap.doubles(state.length);
    scheme.mass().apply(state, weighted);
    return [...scheme.offsets.slice(0, -1)].flatMap((first) => [
      ...weighted.slice(first, first + 4),
    ]);
  };
  // Density in the first cell, and energy in the second.
  state[4] = 1;
  state[scheme.offsets[1] + 7] = 2;
  const before = totals();
  const residual = scheme.engine.heap.doubles(state.length);
  scheme.residual(state, residual);
  expect(residual.every(Number.isFinite)).toBe(false);
  scheme.limit(state);
  scheme.residual(state, residual);
  expect(residual.every(Number.isFinite)).toBe(true);
  expect(totals()).toEqual(before.map((total) => expect.closeTo(total, 7)));
  expect(state[4]).toBeGreaterThan(0);
});

test('the incompressible flux takes a lone wave from upwind', () => {
  const { flux, numericalFlux } = incompressibleEquations(0.01);
  const normal = [0.6, 0.8] as const;
  const turned = ([p, a, b]: number[]): State => [p, 0.6 * a - 0.8 * b, 0.8 * a + 0.6 * b];
  for (const speed of [0.7, -0.7]) {
    const sound = Math.hypot(1, speed);
    const waves = [
      { rate: speed, jump: [0, 0, 1] },
      ...[sound, -sound].map((c) => ({
        rate: speed + c,
        jump: [1, speed + c, (0.4 * (speed + c)) / c],
      })),
    ];
    for (const { rate, jump } of waves) {
      const [left, right] = [-0.1, 0.1].map((side) =>
        turned([0.2, speed, 0.4].map((mean, k) => mean + side * jump[k])),
      );
      const upwind = numbers(flux(rate > 0 ? left : right, normal));
      expect(numericalFlux(left, right, normal)).toEqual(
        upwind.map((value) => expect.closeTo(value, 6)),
      );
    }
  }
});
