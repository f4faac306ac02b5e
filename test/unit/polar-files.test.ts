import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Study } from '../../solver/field/study.js';
import { shortCsv } from '../../solver/formats/short-csv.js';
import { polarSummaries } from '../../solver/post/polar.js';
import { fullCircle } from '../../solver/post/viterna.js';

/** Linear through -2 degrees, with a peak at 12 and the least drag at 2. */
const POINTS = Array.from({ length: 21 }, (_, k) => k - 4).map((alpha) => ({
  alpha,
  cl: 0.1 * (alpha + 2) - 0.15 * Math.max(0, alpha - 12),
  cd: 0.006 + 1e-4 * (alpha - 2) ** 2,
  cm: -0.05,
}));

function summaryOf(polar: typeof POINTS) {
  const points = polar.map(({ alpha, ...forces }) => ({
    values: { 'flow.alpha': alpha },
    status: 'converged',
    alpha,
    coefficients: { ...forces, cdFriction: 0.004 },
  }));
  const axes = [{ key: 'flow.alpha', values: [] }];
  return polarSummaries({ axes, points } as unknown as Study)[0];
}

test('a stall of the lower side stays out of the lift slope', () => {
  const stalled = POINTS.map((point) =>
    point.alpha < 0 ? { ...point, cl: point.cl - 0.5, cd: 0.06 } : point,
  );
  expect(summaryOf(stalled).liftSlope).toBeCloseTo(0.1, 10);
});

test("a polar's summary has its extremes, its zero-lift angle and its slope", () => {
  const summary = summaryOf(POINTS);
  // The tangent from the origin touches at -2 + sqrt(76) degrees.
  expect(summary).toMatchObject({
    largestLift: { alpha: 12, isPeak: true },
    leastDrag: { alpha: 2 },
    bestLiftToDrag: { alpha: 7 },
  });
  expect(summary.zeroLiftAngle).toBeCloseTo(-2, 10);
  expect(summary.liftSlope).toBeCloseTo(0.1, 10);
});

test('a polar goes round the circle without a jump, and is a flat plate broadside on', () => {
  const circle = fullCircle(POINTS)!;
  expect(circle).toEqual(expect.arrayContaining(POINTS));
  const [first, last] = [circle[0], circle.at(-1)!];
  expect([first.alpha, last.alpha]).toEqual([-180, 180]);
  for (const key of ['cl', 'cd', 'cm'] as const) expect(first[key]).toBeCloseTo(last[key], 10);
  for (const sign of [1, -1]) {
    const { cl, cd, cm } = circle.find(({ alpha }) => alpha === 90 * sign)!;
    expect([cl, cd - 2.01, cm + (sign * 2.01) / 4].map((miss) => Math.abs(miss) < 1e-9)).toEqual([
      true,
      true,
      true,
    ]);
  }
  circle.slice(1).forEach(({ alpha, cl, cd }, k) => {
    expect(alpha).toBeGreaterThan(circle[k].alpha);
    expect(cd).toBeGreaterThan(0);
    expect(Math.abs(cl - circle[k].cl) / (alpha - circle[k].alpha)).toBeLessThan(0.11);
  });
  expect(fullCircle(POINTS.slice(0, 6))).toBeUndefined();
});

test('a short table keeps nine digits of any number, and leaves out what is none', () => {
  const cellOf = (value: number): string =>
    Buffer.from(shortCsv([['a', Float64Array.of(value)]]))
      .toString()
      .split('\n')[1];
  const scaled = fc
    .tuple(fc.double({ min: -10, max: 10, noNaN: true }), fc.integer({ min: -9, max: 22 }))
    .map(([a, b]) => a * 10 ** b);
  fc.assert(
    fc.property(
      scaled,
      (value) => Math.abs(Number(cellOf(value)) - value) <= 6e-9 * Math.abs(value) + 1e-320,
    ),
    { numRuns: 3000 },
  );
  expect([0, 1, -0.25, 100, 0.9999999999, 101325.5, 1e-4, NaN].map(cellOf)).toEqual([
    '0',
    '1',
    '-0.25',
    '100',
    '1',
    '101325.5',
    '0.0001',
    '',
  ]);
});
