import { expect, test } from 'vitest';
import { laminarSeparation } from '../../solver/post/laminar-bubbles.js';

function separationOf(speed: (x: number) => number, end: number): number | undefined {
  const length = end / 100;
  const places = Array.from({ length: 100 }, (_, k) => (k + 0.5) * length);
  return laminarSeparation(places.map((x) => ({ x, length, alongX: 1, speed: speed(x) })))?.x;
}

// White, Viscous Fluid Flow, 3rd ed., section 4-6: the exact places, which Thwaites's method has to 4%.
test.each([
  ["Howarth's", (x: number) => 1 - x, 0.2, 0.12],
  ["Tani's", (x: number) => 1 - x * x, 0.4, 0.271],
  ["a cylinder's", Math.sin, 2.5, 1.823],
])('%s flow separates where it is known to', (_, speed, end, exact) => {
  expect(Math.abs(separationOf(speed, end)! / exact - 1)).toBeLessThan(0.04);
});

test('a flow that speeds up does not', () => {
  expect(separationOf((x) => 1 + x, 1)).toBeUndefined();
});
