import { expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { planCase } from '../../solver/case/plan-case.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { HistoryRow } from '../../solver/field/result.js';
import { UNIT_REFERENCE } from '../../solver/geometry/simple-domains.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { buildProblem } from '../../solver/physics/problem.js';
import { forcedStatistics, harmonicDoubt } from '../../solver/post/harmonics.js';
import { loopPlots } from '../../solver/report/plots/loops.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { dgDiscretization, dgKernels } from '../../solver/schemes/dg/index.js';
import { slopesAlong } from '../support/jacobian.js';
import { curvedMesh } from '../support/manufactured.js';
import { liftDeficiency } from '../support/theodorsen.js';

const SPIN = 0.3;
const FLOWS: NonNullable<CaseInput['flow']>[] = [
  { model: 'euler', mach: 0.5, alpha: 20 },
  { model: 'navier-stokes', mach: 0.5, alpha: 20, reynolds: 100 },
  { model: 'rans-sa', mach: 0.5, alpha: 20, reynolds: 1000 },
  { model: 'incompressible', alpha: 20, reynolds: 100 },
];

/** A uniform stream on a curved mesh that slides and spins. */
function inMovingBox(flow: CaseInput['flow'], lower: 'wall' | 'farfield') {
  const mesh = curvedMesh(2, 2);
  const open = Object.fromEntries(mesh.boundaries.map(({ name }) => [name, { type: 'farfield' }]));
  const boundaries = { ...open, lower: { type: lower } };
  const flowCase = parseCase({ geometry: { type: 'box' }, flow, boundaries } as CaseInput);
  const frame = { velocity: [0.1, -0.2], spin: SPIN };
  const physics = { ...planCase(flowCase).physics, frame };
  const problem = buildProblem(physics, mesh, flowScales(flowCase.flow, UNIT_REFERENCE));
  const engine = new Engine();
  const scheme = dgDiscretization(dgKernels(engine, problem, flowCase), 2);
  const state = engine.heap.doubles(scheme.unknowns);
  scheme.project({ count: problem.freeStream.length, at: () => problem.freeStream }, state);
  return { scheme, state };
}

test.each(FLOWS)('in a moving frame the Jacobian of $model matches differences', (flow) => {
  const { scheme, state } = inMovingBox(flow, 'wall');
  state.forEach((_, k) => (state[k] += 0.003 * Math.sin(k * k)));
  const { product, difference } = slopesAlong(scheme, state);
  const gaps = product.map((value, k) => value - difference[k]);
  expect(Math.hypot(...gaps) / Math.hypot(...product)).toBeLessThan(1e-6);
});

test.each(FLOWS.filter(({ model }) => model !== 'rans-sa'))(
  'a uniform stream of $model only turns against the axes',
  (flow) => {
    const { scheme, state } = inMovingBox(flow, 'farfield');
    const [residual, rate] = [0, 1].map(() => scheme.engine.heap.doubles(state.length));
    scheme.residual(state, residual);
    scheme.mass().solve(residual, rate);
    const turning = (k: number): number =>
      [0, SPIN * state[k + 1], -SPIN * state[k - 1]][k % scheme.layout.variables] ?? 0;
    expect(Math.hypot(...rate.map((value, k) => value + turning(k)))).toBeLessThan(1e-10);
  },
);

function historyOf(periods: number, lift: (angle: number) => number): HistoryRow[] {
  return Array.from({ length: 37 * periods }, (_, k) => {
    const share = (k + 1) / (37 * periods);
    const time = 2 * periods * (share + 0.02 * Math.sin(Math.PI * share));
    const [cl, alpha] = [lift(Math.PI * time), Math.sin(Math.PI * time)];
    const counts = { iteration: k + 1, seconds: 0, degree: 2, residual: 0, linearIterations: 0 };
    return { ...counts, cfl: 1, cl, cd: 0, cm: -cl, time, alpha };
  });
}

test('harmonics are found from uneven steps, in degrees of lead', () => {
  const history = historyOf(3, (angle) => 0.4 + 0.1 * Math.sin(angle + Math.PI / 6));
  const { harmonics, mean } = forcedStatistics(history, 2)!;
  expect(harmonics!.cl.amplitude).toBeCloseTo(0.1, 10);
  expect(harmonics!.cl.phase).toBeCloseTo(30, 8);
  expect(harmonics!.cm.phase).toBeCloseTo(-150, 8);
  expect(mean.cl).toBeCloseTo(0.4, 4);
  expect(harmonicDoubt(history, 2)).toBeUndefined();
  expect(loopPlots(history).map(({ x }) => x.label)).toEqual(['α (°)', 'α (°)']);
});

test('a response that still grows, or is too short, is doubted', () => {
  const growing = historyOf(3, (angle) => angle * Math.sin(angle));
  expect(harmonicDoubt(growing, 2)).toMatch(/not periodic yet/);
  expect(harmonicDoubt(growing, 7)).toMatch(/no harmonics/);
  expect(forcedStatistics(growing, 7)).toBeUndefined();
});

test("the reference's C(k) is that of Theodorsen's table", () => {
  expect(liftDeficiency(0.1).map((part) => part.toFixed(3))).toEqual(['0.832', '-0.172']);
  expect(liftDeficiency(0.5).map((part) => part.toFixed(3))).toEqual(['0.598', '-0.151']);
});

const PITCHING: CaseInput = {
  geometry: { type: 'airfoil', naca: '0012' },
  motion: { pitch: { amplitude: 2 }, reducedFrequency: 0.1 },
};

test('a motion needs no `time`, and a setting keeps the rest of the implied one', () => {
  expect(parseCase(PITCHING).time).toMatchObject({ end: 3, unit: 'periods' });
  const { time } = parseCase(PITCHING, { set: { 'time.end': 5 } });
  expect(time).toMatchObject({ end: 5, unit: 'periods' });
});

test.each<[Record<string, unknown>, RegExp]>([
  [{ 'solver.method': 'fv' }, /Only `dg`/],
  [{ 'flow.model': 'panel' }, /panel model is steady.*remove `motion`/],
  [{ 'flow.model': 'burgers' }, /no body to move/],
  [{ 'flow.targetCl': 0.5 }, /needs a steady run.*remove `motion`/],
  [{ adapt: {} }, /Remove `adapt` or `motion`/],
  [{ 'time.scheme': 'ssp-rk' }, /implicit steps/],
  [{ 'motion.pitch': null }, /Nothing moves/],
  [{ geometry: { type: 'cascade', naca: '0012', pitch: 1 } }, /in free air/],
  [{ motion: null, time: { end: 2, unit: 'periods' } }, /Only a `motion` has periods/],
])('%j is refused', (set, reason) => {
  expect(() => parseCase(PITCHING, { set })).toThrow(reason);
});
