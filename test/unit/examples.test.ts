import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caseJsonSchema } from '../../solver/case/json-schema.js';
import { parseCase } from '../../solver/case/parse.js';
import { exampleFile, exampleNames, exampleText } from '../../solver/storage/examples.js';
import { loadCaseFile } from '../../solver/storage/case-file.js';
import { readExpected } from '../validation/expected.js';

test.each(exampleNames())(
  'the example %s has a title, and expected values with a source',
  (name) => {
    expect(loadCaseFile(exampleFile(name)).flowCase.name).toBeTruthy();
    expect(readExpected(name).source).toBeTruthy();
  },
);

test('a copy of an example finds its coordinate file from any folder', () => {
  const { geometry } = parseCase(exampleText('rae2822-case9'));
  expect('file' in geometry && existsSync(String(geometry.file))).toBe(true);
});

test('every model and every method is among the examples that CI runs', () => {
  const quick = exampleNames().filter((name) => !readExpected(name).slow);
  const cases = quick.map((name) => loadCaseFile(exampleFile(name)).flowCase);
  const { flow, solver } = caseJsonSchema().properties;
  expect(new Set(cases.map((each) => each.flow.model))).toEqual(
    new Set(flow.properties.model.enum),
  );
  expect(
    new Set([
      ...cases.map((each) => each.solver.method),
      ...quick.flatMap((name) => readExpected(name).methods),
    ]),
  ).toEqual(new Set(solver.properties.method.enum));
});
