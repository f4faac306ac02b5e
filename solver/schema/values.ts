import * as z from 'zod';

export const positive = z.number().positive();
export const point = z.tuple([z.number(), z.number()]);

/** A number, or a formula in x and y (and t, where time matters). */
export const formula = z.union([z.number(), z.string()]);

/** A value along a boundary: a formula, or rows of (coordinate, value) to interpolate. */
export const profile = z.union([
  z.number(),
  z.string(),
  z.strictObject({ along: z.enum(['x', 'y']).default('y'), table: z.array(point).min(2) }),
]);
export type Profile = z.output<typeof profile>;
