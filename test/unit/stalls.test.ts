import { expect, it } from 'vitest';
import { DEFAULT_TOLERANCE } from '../../solver/schema/solver.js';
import { isHarmlessStall } from '../../solver/solving/stalls.js';

const LIMITS = { residual: 1e-3, share: 1e-4, steps: 10, fall: 1.1 };

function isHarmless(change, { tolerance = DEFAULT_TOLERANCE, length = 12 } = {}) {
  const history = Array.from({ length }, (_, k) => ({
    residual: 4e-4,
    cl: 0.6,
    cd: 0.8,
    ...change(k),
  }));
  const plan = { numerics: { solver: { tolerance } } };
  return isHarmlessStall({ plan, history }, { strictness: 1 }, LIMITS);
}

it('excuses a small and level residual whose forces are fixed', () => {
  expect(isHarmless((k) => ({ cl: 0.6 + 2e-5 * (k % 2) }))).toBe(true);
});

it('excuses no other', () => {
  expect(isHarmless((k) => ({ cd: 0.8 + 2e-5 * k }))).toBe(false);
  expect(isHarmless((k) => ({ residual: 4e-4 * 0.97 ** k }))).toBe(false);
  expect(isHarmless(() => ({ residual: 2e-3 }))).toBe(false);
  expect(isHarmless(() => ({}), { tolerance: 1e-6 })).toBe(false);
  expect(isHarmless(() => ({}), { length: 9 })).toBe(false);
});
