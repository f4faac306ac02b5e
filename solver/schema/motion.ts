import * as z from 'zod';
import { angle, point, positive, quantity } from './values.js';

/** A rigid body's harmonic motion. */
export const motionSchema = z.strictObject({
  pitch: z
    .strictObject({
      amplitude: angle.min(0).max(90).describe('Degrees, nose up, times sin(ωt).'),
      about: point
        .optional()
        .describe('The pivot; by default an airfoil’s quarter chord, or a cylinder’s centre.'),
    })
    .optional()
    .describe('Turning, on top of `flow.alpha`.'),
  plunge: z
    .strictObject({
      amplitude: quantity('chords').min(0).max(10).describe('Chords, upward.'),
      phase: angle.min(-360).max(360).default(0).describe('Degrees of lead over sin(ωt).'),
    })
    .optional()
    .describe('Moving across the stream.'),
  reducedFrequency: positive.max(50).describe('ω c / 2U.'),
});
export type MotionCase = z.output<typeof motionSchema>;
