import * as z from 'zod';
import { InputError } from '../common/errors.js';
import { parseFormula } from '../geometry/formula.js';
import type { Unit } from './units.js';

export const positive = z.number().positive();

/** A number that is held in `unit`, and that may be typed in another, as "150 kPa" is. */
export function quantity(unit: Unit): z.ZodNumber {
  return z.number().meta({ unit });
}

export const length = quantity('m');
export const angle = quantity('°');
export const point = z.tuple([length, length]);

const formulaText = z.string().check(({ value, issues }) => {
  try {
    parseFormula(value, ['x', 'y', 't'], '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.push({ code: 'custom', input: value, params: { formulaError: error } });
  }
});

/** A number, or a formula in x and y (and t, where time matters). */
export function formula(number = z.number()): z.ZodUnion<[z.ZodNumber, z.ZodString]> {
  return z.union([number, formulaText]);
}

/** A value along a boundary: a formula, or rows of (coordinate, value) to interpolate. */
export type Profile = number | string | { along: 'x' | 'y'; table: [number, number][] };
type ProfileInput = number | string | { along?: 'x' | 'y'; table: [number, number][] };

export function profile(number: z.ZodNumber): z.ZodType<Profile, ProfileInput> {
  const table = z.array(z.tuple([length, number])).min(2);
  return z.union([
    number,
    formulaText,
    z.strictObject({ along: z.enum(['x', 'y']).default('y'), table }),
  ]);
}
