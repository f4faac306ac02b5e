import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextCourant, type StepOutcome } from '../../solver/stepping/courant.js';

const good: StepOutcome = {
  length: 1,
  ratio: 0.2,
  clippedShare: 0,
  linearSolve: 'met',
  divergedLocally: false,
};
const after = (cfl: number, step: Partial<StepOutcome>) => nextCourant(cfl, { ...good, ...step });

test('a full step earns more the more the residual fell, and a clipped one little', () => {
  expect(after(100, { ratio: 0.9 })).toBe(300);
  expect(after(100, { ratio: 0.2 })).toBe(1000);
  expect(after(100, { ratio: 1e-6 })).toBe(3000);
  expect(after(100, { clippedShare: 0.001 })).toBe(200);
  expect(after(100, { clippedShare: 0.1 })).toBe(100);
});

test('a refused step costs a decade, unless the linear solver or a few blocks were at fault', () => {
  expect(after(100, { length: 0 })).toBe(10);
  expect(after(100, { length: 0, linearSolve: 'strengthened' })).toBe(100);
  expect(after(100, { length: 0, divergedLocally: true })).toBe(50);
});

test('long steps that make no progress do not grow, and stay long', () => {
  expect(after(1e6, { ratio: 0.9 })).toBe(1e6);
  expect(after(1e6, { ratio: 1.5 })).toBe(3e5);
  expect(after(2e4, { ratio: 1.5 })).toBeGreaterThan(1e4);
});

test('a shortened step never makes the next much longer, and the number stays finite', () => {
  const steps = fc.record({
    length: fc.constantFrom(0, 0.12, 0.4, 1),
    ratio: fc.double({ min: 0, max: 2, noNaN: true }),
    clippedShare: fc.double({ min: 0, max: 1, noNaN: true }),
    linearSolve: fc.constantFrom('met', 'missed', 'strengthened'),
    divergedLocally: fc.boolean(),
  });
  const holds = (step, exponent) => {
    const next = nextCourant(10 ** exponent, step);
    return next > 0 && next <= 1e12 && (step.length === 1 || next <= 1.01 * 10 ** exponent);
  };
  fc.assert(fc.property(steps, fc.double({ min: -3, max: 12, noNaN: true }), holds), { seed: 12 });
});
