import { describe, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { readTable } from '../../solver/formats/table.js';
import { shortNames, resultNames } from '../../solver/report/names.js';
import { measuredOn, seriesNames } from '../../solver/report/plots/measured.js';
import { plotOption } from '../../solver/report/plots/option.js';
import { PAPER } from '../../solver/report/plots/plot.js';
import { withFile } from '../../src-renderer/results/measured-file.js';
import { hasEffect, planOf } from '../../src-renderer/run/study-axes.js';
import { QUICK_CASE } from '../support/quick-case.js';

const caseWith = (set = {}) => parseCase(QUICK_CASE, { set });
const VISCOUS = { 'flow.model': 'rans-sa', 'flow.reynolds': 3e6 };

describe('the study form', () => {
  const plan = (key: string, text: string, set = {}) =>
    planOf({ first: { key, list: [text] } }, caseWith(set));

  test.each([
    ['flow.mach', '0.3, 0.4', [0.3, 0.4]],
    ['flow.mach', '0.3,0.4', [0.3, 0.4]],
    ['flow.mach', '0.3 0.4', [0.3, 0.4]],
    ['flow.mach', '0,3', [0.3]],
    ['flow.mach', '0,3; 0,4', [0.3, 0.4]],
    ['flow.alpha', '0:4:2, 5', [0, 2, 4, 5]],
    ['flow.pressure', '1,5 bar, 90 kPa', [150_000, 90_000]],
    ['solver.degree', '1,2,3', [1, 2, 3]],
    ['solver.method', 'dg,fv', ['dg', 'fv']],
    ['geometry.naca', '0012, 0015', ['0012', '0015']],
  ])('reads %s as typed in %j', (key, text, values) => {
    expect(plan(key, text)).toMatchObject({ axes: [{ key, values }], count: values.length });
  });

  test.each([
    ['flow.mach', 'abc'],
    ['flow.mach', '0.3, -1'],
    ['flow.pressure', '150,000'],
    ['solver.degree', '1,2'],
  ])('refuses %s = %j before it is run', (key, text) => {
    expect(plan(key, text).problem).toBeDefined();
  });

  test('sweeps the Reynolds number of viscous flow only', () => {
    expect(plan('flow.reynolds', '1e6, 3e6').problem).toContain('no effect');
    expect(plan('flow.reynolds', '1e6, 3e6', VISCOUS)).toMatchObject({ count: 2 });
    const keys = ['flow.reynolds', 'flow.turbulenceRatio', 'flow.diffusivity', 'flow.mach'];
    expect(keys.filter((key) => hasEffect(key, caseWith()))).toEqual(['flow.mach']);
  });
});

test('studies are named by what differs', () => {
  const named = (set = {}, key = 'flow.alpha') => ({
    flowCase: caseWith(set),
    study: { kind: 'sweep', axes: [{ key, values: [0] }] } as const,
  });
  const names = resultNames([
    named(VISCOUS),
    named({ ...VISCOUS, 'flow.reynolds': 6e6, 'flow.alpha': 7 }),
    named(),
    named({ 'solver.degree': 3 }),
    named({}, 'flow.mach'),
    named({}, 'flow.mach'),
  ]);
  expect(names).toEqual([
    'NACA 2412, M 0.4, Re 3e6, Turbulent (SA)',
    'NACA 2412, M 0.4, Re 6e6, Turbulent (SA)',
    'NACA 2412, M 0.4, Inviscid (Euler), Degree = 1',
    'NACA 2412, M 0.4, Inviscid (Euler), Degree = 3',
    'NACA 2412, α 1°, Inviscid (Euler): sweep of Mach number',
    'NACA 2412, α 1°, Inviscid (Euler): sweep of Mach number (2)',
  ]);
  expect(shortNames(names.slice(0, 2))).toEqual(['NACA 2412, Re 3e6', 'NACA 2412, Re 6e6']);
});

test('a name rounds a value that was given in other units', () => {
  const flowCase = parseCase('geometry: { type: cylinder }\nflow: { speed: 250 kt }');
  expect(resultNames([{ flowCase }])).toEqual(['Cylinder, 128.61 m/s, Inviscid (Euler)']);
});

describe('measured files', () => {
  const data = (name: string, text: string) => ({ name, table: readTable(text, name) });

  test('each has a marker of its own', () => {
    const files = [...'abcdef'].map((name) => data(name, 'alpha,CL\n0,0.2\n4,0.6\n'));
    const series = measuredOn(files, 'alpha', 'cl');
    const option = plotOption(
      { title: '', x: { label: '' }, y: { label: '' }, series },
      PAPER,
      600,
    );
    const drawn = [option.series].flat().filter((each) => each?.type === 'scatter');
    expect(new Set(drawn.map(({ symbol }) => symbol)).size).toBe(6);
  });

  test('their columns and series can be chosen', () => {
    const rows = ['3e6,0,0.2,0.25', '3e6,4,0.6,0.65', '6e6,0,0.3,0.35', '6e6,4,0.7,0.75'];
    const file = data('a', ['Re,alpha,CL,corrected', ...rows].join('\n'));
    const [first, ...rest] = seriesNames(file, 'alpha', 'cl');
    expect(rest).toHaveLength(1);
    const chosen = { ...file, chosen: { cl: 3 }, hidden: [first] };
    expect(measuredOn([chosen], 'alpha', 'cl')).toMatchObject([{ x: [0, 4], y: [0.35, 0.75] }]);
  });

  test('another file of the same name does not replace the first', () => {
    const file = (text: string) => ({ name: 'a.csv', text, chosen: {}, hidden: [] });
    const files = ['1', '2', '1'].map(file).reduce(withFile, []);
    expect(files.map(({ name }) => name)).toEqual(['a.csv', 'a.csv (2)']);
  });
});
