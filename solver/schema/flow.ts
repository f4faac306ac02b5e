import * as z from 'zod';
import { formula, point, positive } from './values.js';

export const flowSchema = z.strictObject({
  model: z
    .enum([
      'euler',
      'navier-stokes',
      'rans-sa',
      'incompressible',
      'convection-diffusion',
      'burgers',
    ])
    .default('euler'),
  mach: positive.max(30).optional().describe('Free-stream Mach number; or give `speed`.'),
  speed: positive.optional().describe('Free-stream speed, m/s.'),
  altitude: z
    .number()
    .min(-2000)
    .max(84_000)
    .optional()
    .describe('Metres in the standard atmosphere, which then gives pressure and temperature.'),
  alpha: z.number().min(-180).max(180).default(0).describe('Flow angle from the x axis, degrees.'),
  targetCl: z.number().optional().describe('Find the angle that gives this lift coefficient.'),
  reynolds: positive.optional().describe('On the chord, the diameter, or else 1 m.'),
  viscosity: z.enum(['sutherland', 'constant', 'power']).default('sutherland'),
  sutherlandTemperature: positive.default(110.4).describe("Sutherland's constant, K."),
  viscosityExponent: positive.default(0.76).describe('Exponent of the power law.'),
  pressure: positive.default(101_325).describe('Static pressure, Pa.'),
  temperature: positive.default(288.15).describe('Static temperature, K.'),
  density: positive.optional().describe('Incompressible flow: kg/m3; by default that of the gas.'),
  gamma: z.number().gt(1).max(3).default(1.4).describe('Ratio of specific heats.'),
  gasConstant: positive.default(287.058).describe('J/(kg K).'),
  prandtl: positive.default(0.72),
  turbulenceRatio: positive
    .default(3)
    .describe('Free-stream Spalart-Allmaras variable over the laminar viscosity.'),
  transition: z
    .strictObject({ upper: z.number().optional(), lower: z.number().optional() })
    .optional()
    .describe(
      'The x ahead of which each side stays laminar; a side left out is turbulent throughout.',
    ),
  convection: point
    .default([1, 0])
    .describe('Scalar models: the velocity, or the direction of the Burgers flux.'),
  diffusivity: z.number().min(0).default(0).describe('Scalar models.'),
  source: formula
    .optional()
    .describe('Scalar models: the right-hand side, a formula in x, y and t.'),
});
export type FlowCase = z.output<typeof flowSchema>;

const initialValues = {
  density: formula.optional().describe('kg/m3.'),
  velocity: z.tuple([formula, formula]).optional().describe('m/s.'),
  pressure: formula.optional().describe('Pa.'),
  value: formula.optional().describe('Scalar models.'),
};

/** The state at the start; what is left out is the free stream's. Later regions cover earlier ones. */
export const initialSchema = z.strictObject({
  ...initialValues,
  regions: z.array(z.strictObject({ from: point, to: point, ...initialValues })).default([]),
});
export type InitialCase = z.output<typeof initialSchema>;
