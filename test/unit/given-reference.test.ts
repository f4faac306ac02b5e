import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatCase, parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { formatMsh } from '../../solver/formats/mesh-writers.js';
import { coefficientNote, setUpFacts } from '../../solver/report/set-up.js';
import { meshCase, runCase } from '../../solver/run.js';
import { editCaseText, readCaseText } from '../../src-main/backend/case-text.js';
import { shapeEdits } from '../../src-renderer/setup/shape-edits.js';
import { scratchFolder } from '../support/scratch.js';

const SECTION: CaseInput = {
  geometry: { type: 'airfoil', naca: '2412' },
  mesh: { generator: 'builtin', resolution: 0.3 },
  solver: { degree: 1, errorEstimate: false },
};

test.each(['euler', 'panel'] as const)(
  'in %s flow, a reference scales the coefficients and moves the moment',
  async (model) => {
    const input = { ...SECTION, flow: { model, mach: 0.4, alpha: 3 } };
    const solve = async (reference?: object) =>
      (await runCase(parseCase({ ...input, reference }), { threads: 1 })).summary.coefficients;
    const own = await solve();
    const given = await solve({ area: 4, length: 2, point: [0, 0] });
    const normal = own.cl * Math.cos(Math.PI / 60) + own.cd * Math.sin(Math.PI / 60);
    expect(4 * given.cl).toBeCloseTo(own.cl, 5);
    expect(4 * given.cd).toBeCloseTo(own.cd, 5);
    expect(8 * given.cm).toBeCloseTo(own.cm - normal / 4, 3);
  },
);

test('a report says what the coefficients refer to', () => {
  const flowCase = parseCase({ ...SECTION, reference: { area: 4, length: 2, point: [0.4, 0] } });
  expect(Object.fromEntries(setUpFacts(flowCase, 0))).toMatchObject({
    'Reference length': '2 m',
    'Reference area': '4 m²',
    'Moments about': '(0.4, 0) m',
  });
  expect(coefficientNote(flowCase)).toMatch(/reference area\..* about \(0\.4, 0\)\.$/);
});

test('another shape does not inherit the reference values', () => {
  const text = formatCase({ ...SECTION, reference: { area: 4 } });
  const changed = editCaseText(text, shapeEdits(readCaseText(text), 'cylinder'));
  expect(parseCase(changed).reference).toBeUndefined();
});

test('a plane mesh may be in another unit', async () => {
  const file = join(scratchFolder(), 'a.msh');
  writeFileSync(file, formatMsh((await meshCase(parseCase(SECTION))).mesh));
  const { reference } = await meshCase(parseCase({ geometry: { type: 'mesh', file, unit: 'mm' } }));
  expect(reference.length).toBeCloseTo(1e-3, 5);
});
