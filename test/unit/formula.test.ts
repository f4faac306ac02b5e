import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormula } from '../../solver/geometry/formula.js';
import { refusal, resultOrRefusal } from '../support/shapes.js';

const compile = (text) => parseFormula(text, ['x', 'y'], 'flow.source');

test.each([
  [7, 7],
  ['1 + 2 * x - y / 4', 4.25],
  ['-x^2', -4],
  ['2^y^2', 512],
  ['x ** -1', 0.5],
  ['(-x)^2 - 2^-x^2', 3.9375],
  ['(3 < x) < 1', 1],
  ['x<y?.5:1', 0.5],
  ['8 / x / 2 - 1 - 1', 0],
  ['1e-3 * .5E3 + sin(PI / 2) + ln(e)', 2.5],
  ['x < y ? 1 : y < x ? 2 : 3', 1],
  ['if(x >= 2 && y != 3, 1, max(x, y))', 3],
  ['0 < y < 2', 0],
  ['1 < x <= y or 0', 1],
  ['mod(-1, y) − x²', -2],
])('%s is %f at x = 2, y = 3', (text, value) => {
  expect(compile(text)(2, 3)).toBeCloseTo(value, 12);
});

test.each([
  ['2x', /2x.*products with \*/],
  ['0,5 * x', /decimals with a point/],
  ['sin(x', /Expected \)/],
  ['', /not one whole expression/],
  ['z + 1', /unknown name "z".*x, y, pi/],
  ['constructor', /unknown name/],
  ['process.exit(1)', /not one whole expression/],
  [',5 * x', /decimals with a point/],
  ['y = 2 * x', /only the right-hand side/],
  ['atan2(x)', /gives atan2 1 values/],
  ['('.repeat(500), /Unclosed \(/],
  ['x+'.repeat(2000), /longer than 2000/],
])('refuses %.20s', (text, message) => {
  const error = refusal(() => compile(text));
  expect(error.message).toMatch(message);
  expect(error.place.key).toBe('flow.source');
});

test('any text gives a function or a message', () => {
  const token = fc.constantFrom(...'x 1 . e ( ) , ? : + - * ^ < == if sin "'.split(' '));
  const property = fc.property(fc.array(token), (tokens) => {
    expect(typeof (resultOrRefusal(() => compile(tokens.join(''))(1, 2)) ?? 0)).toBe('number');
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
