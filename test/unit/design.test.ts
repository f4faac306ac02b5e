import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../solver/common/package-files.js';
import { diagonal, plus, zeros, type Vector } from '../../solver/design/algebra.js';
import { gainOf } from '../../solver/design/goal.js';
import * as measures from '../../solver/design/measures.js';
import { movingMesh } from '../../solver/design/moving-mesh.js';
import { targetPressure } from '../../solver/design/pressure.js';
import { designProblem, sectionOf, type DesignProblem } from '../../solver/design/problem.js';
import { ShapeSpace } from '../../solver/design/shape.js';
import { firstRegion, judge, propose, type Evaluation } from '../../solver/design/sqp.js';
import { mesh, type Summary } from '../../solver/index.js';
import { invalidCells } from '../../solver/mesh/validity.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { scratchFolder } from '../support/scratch.js';

const geometry = { type: 'airfoil', naca: '0012' } as const;
const flow = { model: 'panel', reynolds: 1e6, targetCl: 0.4 } as const;
const RAE = packageFile('resources/examples/rae2822-ordinates.csv');
const problemOf = (design: object, rest: object = {}): DesignProblem =>
  designProblem(loadCase({ geometry, flow, design, ...rest }, '.'));
const { space } = problemOf({});
const WAVY = zeros(20).map((_, k) => (0.03 * Math.sin(3 * k + 1)) / (1 + k / 4));

test('the measures of a NACA 0012 are those of its formula', () => {
  const of = (measure: measures.Measure): number => measures.valueOf(measure, zeros(20));
  expect(of(measures.thicknessOf(space))).toBeCloseTo(0.12, 4);
  expect(of(measures.thicknessOf(space, 0.5))).toBeCloseTo(0.10572, 4);
  expect(of(measures.areaOf(space))).toBeCloseTo(0.0817, 4);
  expect(of(measures.noseRadiusOf(space))).toBeCloseTo(1.1019 * 0.12 ** 2, 4);
  expect(of(measures.trailingEdgeAngleOf(space))).toBeCloseTo(16.4, 1);
});

test("a shape's written file has the measures that the search expects of it", () => {
  const written = new ShapeSpace(sectionOf(space.text(WAVY, 'wavy')), 2);
  const { thicknessOf, areaOf, noseRadiusOf, trailingEdgeAngleOf, valueOf } = measures;
  for (const measureOf of [thicknessOf, areaOf, noseRadiusOf, trailingEdgeAngleOf]) {
    const expected = valueOf(measureOf(space), WAVY);
    expect(expected).not.toBeCloseTo(valueOf(measureOf(space), zeros(20)), 3);
    expect(valueOf(measureOf(written), zeros(2)) / expected).toBeCloseTo(1, 3);
  }
});

test('a turbulent mesh follows a large change of shape without folding', async () => {
  const { mesh: made } = await mesh({
    geometry,
    flow: { model: 'rans-sa', mach: 0.2, reynolds: 6e6 },
    mesh: { generator: 'builtin', resolution: 0.3 },
  });
  expect(space.reach(WAVY)).toBeGreaterThan(0.015);
  expect(invalidCells(movingMesh(space, made, zeros(20)).at(WAVY))).toEqual([]);
});

test('the search finds the least of a plane on a circle, from outside it and past failed solves', () => {
  const at = ([x, y]: Vector): Evaluation => ({
    goal: { value: 10 * (x + 2 * y), slopes: [10, 20] },
    limits: [{ value: 5 * (0.01 - x * x - y * y), slopes: [-10 * x, -10 * y] }],
  });
  let place: Vector = [0.15, 0.02];
  let region = { ...firstRegion(at(place)), curvature: diagonal(2, 50) as readonly Vector[] };
  for (let step = 0; step < 200; step++) {
    const proposal = propose(at(place), region);
    if (!proposal || proposal.expected < 1e-12) break;
    const next = plus(place, proposal.step);
    const verdict = judge(at(place), region, proposal, step % 7 === 3 ? undefined : at(next));
    region = verdict.region;
    if (verdict.isKept) place = next;
  }
  expect(place[0]).toBeCloseTo(-0.1 / Math.sqrt(5), 4);
  expect(place[1]).toBeCloseTo(-0.2 / Math.sqrt(5), 4);
});

test.each([
  [{ thickness: { min: 0.15, max: 0.1 } }, /thickness at least 0.15 and at most 0.1\./],
  [
    { thickness: { max: 0.06 }, area: { min: 0.08 }, noseRadius: { min: 0.002 } },
    /has thickness at most 0.06, together with area at least 0.08\./,
  ],
  [
    { thickness: [{ max: 0.1 }, { at: 0.6, min: 0.11 }] },
    /at most 0.1, together with thickness at x = 0.6 at least 0.11/,
  ],
])('limits that contradict each other are named: %j', (keep, message) => {
  expect(() => problemOf({ keep })).toThrow(message);
});

test('a tail may not open far, unless the case says so', () => {
  const mostOf = (keep: object) => problemOf({ keep }).limits.at(-1)!.max;
  expect(mostOf({})).toBeCloseTo(36.4, 1);
  expect(mostOf({ trailingEdgeAngle: { min: 5 } })).toBeUndefined();
});

test('the thickest place may move to meet a limit at the first one', () => {
  const thickness = [{ min: 0.12 }, { at: 0.3, max: 0.1 }];
  expect(problemOf({ keep: { thickness } }).limits).toHaveLength(4);
});

test.each([
  [{ minimize: 'cd', maximize: 'cl/cd' }, {}, /one goal/],
  [{}, { flow: { model: 'panel' } }, /no drag/],
  [{}, { geometry: { type: 'cylinder' }, flow: { mach: 0.2 } }, /Only an airfoil/],
  [{ points: [{ set: { 'geometry.naca': '2412' } }] }, {}, /cannot differ in geometry.naca/],
  [{ points: [{}, { set: { 'flow.mahc': 0.3 } }] }, {}, /points.1.set.*mach/],
  [{ keep: { cm: { min: 0, max: -0.1 } } }, {}, /No cm is at least 0 and at most -0.1/],
  [
    {},
    { geometry: { type: 'airfoil', file: RAE, chord: 1.2 } },
    /one chord long, and this makes it 0.833/,
  ],
  [{ pressure: [[0, 1]] }, {}, /does not go round/],
])('what cannot be designed is refused: %j %j', (design, rest, message) => {
  expect(() => problemOf(design, rest)).toThrow(message);
});

test('a pressure is the same in any order round the section, and without its heights', () => {
  const folder = scratchFolder();
  const rows = zeros(81).map((_, k) => {
    const [x, y] = [Math.cos((Math.PI * k) / 80) ** 2, 0.06 * Math.sin((Math.PI * k) / 40)];
    return [x, y, y > 0 ? x - 1 : 0.3];
  });
  const read = (heading: string, table: number[][]): unknown => {
    writeFileSync(join(folder, 'cp.csv'), [heading, ...table].join('\n'));
    return targetPressure('cp.csv', folder)
      .filter(([x]) => x > 0.01 && x < 0.98)
      .map(([, cp]) => cp.toFixed(6));
  };
  const selig = read('x,y,cp', rows) as string[];
  expect([Number(selig[20]) < 0, Number(selig.at(-20))]).toEqual([true, 0.3]);
  expect(read('x,y,cp', rows.toReversed())).toEqual(selig);
  expect(read('x,y,cp', [...rows.slice(20, -1), ...rows.slice(0, 20)])).toEqual(selig);
  const [flat, negated] = [1, -1].map((sign) => rows.map(([x, , cp]) => [x, sign * cp]));
  expect(read('# from another program', flat)).toEqual(selig);
  expect(read('x/c,-Cp', negated)).toEqual(selig);
  expect(() => read('x,y,cp', [...rows, ...rows])).toThrow(/more than once/);
});

test('a gain under the sum of the bars is called so', () => {
  const runOf = (cd: number) => [
    {
      summary: {
        alpha: 0,
        coefficients: { cl: 0.4, cd, cm: 0 },
        errorEstimate: { cd: 1e-4 },
      } as Summary,
      pressure: [],
    },
  ];
  const verdict = (cd: number): string => gainOf(problemOf({}), runOf(0.01), runOf(cd)).verdict;
  expect(verdict(0.00985)).toMatch(/smaller than its error bar/);
  expect(verdict(0.0097)).toMatch(/fell by 3%.*gain is 0.0003 ± 0.0002/);
});
