import { expect, it } from 'vitest';
import { SolvedSpan } from '../../solver/adjoint/span.js';

/** Solutions of diag(1, 2, 4) x = right, and how many took a solve. */
function solveAll(rights) {
  const span = new SolvedSpan();
  let solves = 0;
  const solutions = rights.map((given) => {
    const [right, solution] = [Float64Array.from(given), new Float64Array(3).fill(9)];
    span.find(right, solution, () => {
      solves++;
      solution.set(right.map((value, k) => value / 2 ** k));
    });
    return [...solution].map((value) => Number(value.toFixed(10)) + 0);
  });
  return { solves, last: solutions.at(-1) };
}

it('takes a sum of earlier right sides from their solutions', () => {
  expect(
    solveAll([
      [1, 2, 0],
      [1, 0, 4],
      [5, 4, 12],
    ]),
  ).toEqual({ solves: 2, last: [5, 2, 3] });
  expect(
    solveAll([
      [1, 2, 0],
      [0, 0, 0],
    ]),
  ).toEqual({ solves: 1, last: [0, 0, 0] });
});

it('solves for one that is new, or a small difference of large ones', () => {
  expect(
    solveAll([
      [1, 2, 0],
      [1, 0, 4],
      [0, 0, 4],
    ]),
  ).toEqual({ solves: 3, last: [0, 0, 1] });
  expect(
    solveAll([
      [10, 2, 0],
      [10, 0, 0],
      [0, 2, 0],
    ]),
  ).toEqual({ solves: 3, last: [0, 1, 0] });
});
