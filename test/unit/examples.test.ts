import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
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
