import { join } from 'node:path';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { parseCase } from '../../solver/case/parse.js';
import { planCase } from '../../solver/case/plan-case.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { MODELS } from '../../solver/physics/models.js';
import { buildProblem } from '../../solver/physics/problem.js';
import { meshCase } from '../../solver/run.js';
import { SavedState, savedArray } from '../../solver/solving/saved-state.js';
import { encodeCheckpoint } from '../../solver/storage/checkpoint.js';
import { readCheckpoint, readResult } from '../../solver/storage/result-folder.js';
import { scratchFolder } from '../support/scratch.js';

const airfoil = { geometry: { type: 'airfoil', naca: '0012' } };

test.each([
  ['along-shocks', {}],
  ['steady', { mesh: { followShocks: false } }],
  ['steady', { solver: { method: 'fv' } }],
  ['steady', { geometry: { type: 'mesh', file: 'a.msh' } }],
  ['target-lift', { flow: { targetCl: 0.5 }, solver: { method: 'gls' } }],
  ['adaptive', { flow: { targetCl: 0.5 }, adapt: {} }],
  ['unsteady', { time: { end: 1 } }],
])('the analysis is %s for %j', (analysis, keys) => {
  expect(planCase(parseCase({ ...airfoil, ...keys })).analysis).toBe(analysis);
});

const ROUND = { type: 'outline', file: 'a.dxf', axisymmetric: true, farfield: 10 };

test.each([
  [3, { geometry: ROUND }, {}],
  [6, airfoil, { model: 'navier-stokes', reynolds: 1e4 }],
  [0.7, { ...airfoil, solver: { scheme: 'semi-implicit' } }, {}],
])('Mach %d gets its further cells when it is given as a speed too', (mach, keys, flow) => {
  const cellsAt = (stream: object): number =>
    planCase(parseCase({ ...keys, flow: { ...flow, ...stream } })).meshing.cellFactor;
  expect(cellsAt({ mach })).toBeGreaterThan(1);
  expect(cellsAt({ speed: 340.3 * mach })).toBe(cellsAt({ mach }));
});

test('free transition warns of a supersonic speed', () => {
  const flow = { model: 'rans-sa', speed: 700, reynolds: 1e6, transition: 'free' };
  expect(planCase(parseCase({ ...airfoil, flow })).warnings.join()).toMatch(/only a guide/);
});

test.each(Object.keys(MODELS).filter((name) => MODELS[name].build))(
  '%s has the unknowns that it describes',
  async (model) => {
    const flowCase = parseCase({ geometry: { type: 'box' }, flow: { model, reynolds: 100 } });
    const { physics } = planCase(flowCase);
    const { mesh, reference } = await meshCase(flowCase);
    const { equations } = buildProblem(physics, mesh, flowScales(physics.flow, reference));
    expect(equations.variables).toBe(physics.model.variables);
  },
);

test('saved state returns to its owner as it was when the result was made', () => {
  const schema = z.object({ cycle: z.number().default(0), past: savedArray.optional() });
  const running = new SavedState();
  expect(running.restore(schema)).toEqual({ cycle: 0 });
  const past = Float64Array.of(1, 2);
  running.keep(schema, () => ({ cycle: 3, past }));
  const stored = running.snapshot();
  past.fill(0);
  expect(new SavedState(stored).restore(schema)).toEqual({ cycle: 3, past: Float64Array.of(1, 2) });
  expect(() => new SavedState({ numbers: { past: 1 }, arrays: {} }).restore(schema)).toThrow(
    /no usable past/,
  );
});

test('a checkpoint whose bytes are whole, but whose field is not, is refused by name', () => {
  const stored = readResult('test/samples/v1/unfinished');
  const { field } = stored.result.solution;
  field.coefficients = field.coefficients.slice(1);
  const file = join(scratchFolder(), 'checkpoint.bin');
  writeFileSync(file, encodeCheckpoint(stored));
  expect(() => readCheckpoint(file)).toThrow(/checkpoint.bin.*no usable result.solution.field/);
});
