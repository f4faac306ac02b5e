import * as z from 'zod';
import { angle, formula, length, point, positive, quantity } from './values.js';

const velocity = quantity('m/s');

export const turbulenceIntensity = z.number().min(0.001).max(50);
export const eddyViscosityRatio = z.number().min(1e-5).max(1e5);

const transition = z.strictObject({
  ncrit: positive
    .max(30)
    .optional()
    .describe('The amplification N at free transition: 9 in a quiet stream.'),
  turbulence: z
    .number()
    .min(0.001)
    .max(20)
    .optional()
    .describe("The stream's turbulence in percent, in place of `ncrit`."),
  upper: length.optional().describe('The x of a trip on the upper side.'),
  lower: length.optional().describe('The x of a trip on the lower side.'),
});
type Transition = z.output<typeof transition>;

/** What `free` stands for: a quiet stream. */
export const FREE_TRANSITION = { ncrit: 9 };

export const flowSchema = z.strictObject({
  model: z
    .enum([
      'euler',
      'navier-stokes',
      'rans-sa',
      'rans-sst',
      'incompressible',
      'panel',
      'convection-diffusion',
      'burgers',
    ])
    .default('euler'),
  mach: z
    .number()
    .min(0)
    .max(30)
    .optional()
    .describe('Free-stream Mach number; or give `speed`. Only `panel` takes 0, its default.'),
  machAt: z
    .enum(['outlet', 'inlet'])
    .optional()
    .describe(
      "Where a duct or cascade has `mach`. By default at the outlet, less the losses; `inlet` finds the outlet's pressure that gives it there.",
    ),
  speed: velocity.positive().optional().describe('Free-stream speed, m/s.'),
  altitude: length
    .min(-2000)
    .max(84_000)
    .optional()
    .describe('Metres in the standard atmosphere, which then gives pressure and temperature.'),
  alpha: angle.min(-180).max(180).default(0).describe('Flow angle from the x axis, degrees.'),
  targetCl: z.number().optional().describe('Find the angle that gives this lift coefficient.'),
  reynolds: positive
    .optional()
    .describe('On the reference length: by default the chord, the diameter, or else 1 m.'),
  viscosity: z.enum(['sutherland', 'constant', 'power']).default('sutherland'),
  sutherlandTemperature: quantity('K')
    .positive()
    .default(110.4)
    .describe("Sutherland's constant, K."),
  viscosityExponent: positive.default(0.76).describe('Exponent of the power law.'),
  pressure: quantity('Pa').positive().default(101_325).describe('Static pressure, Pa.'),
  temperature: quantity('K').positive().default(288.15).describe('Static temperature, K.'),
  density: quantity('kg/m³')
    .positive()
    .optional()
    .describe('Incompressible flow: kg/m3; by default that of the gas.'),
  gamma: z.number().gt(1).max(3).default(1.4).describe('Ratio of specific heats.'),
  gasConstant: quantity('J/(kg K)').positive().default(287.058).describe('J/(kg K).'),
  prandtl: positive.default(0.72),
  turbulenceRatio: positive
    .default(3)
    .describe('Free-stream Spalart-Allmaras variable over the laminar viscosity.'),
  turbulenceIntensity: turbulenceIntensity
    .default(0.08165)
    .describe("`rans-sst`: the stream's fluctuations, in percent of its speed."),
  eddyViscosityRatio: eddyViscosityRatio
    .optional()
    .describe(
      "`rans-sst`: the stream's eddy viscosity over its laminar one. By default omega is 5 speeds over the walls' length, and the ratio at most 10.",
    ),
  transition: z
    .union([transition, z.literal('free').transform((): Transition => ({ ...FREE_TRANSITION }))])
    .optional()
    .describe(
      '`free` is short for `{ ncrit: 9 }`, the default of `panel`. Trips are then the latest places. Without `ncrit` or `turbulence`, a side in RANS flow is turbulent from its trip, or else throughout.',
    ),
  convection: z
    .tuple([velocity, velocity])
    .default([1, 0])
    .describe('Scalar models: the velocity, or the direction of the Burgers flux.'),
  diffusivity: z.number().min(0).default(0).describe('Scalar models.'),
  source: formula()
    .optional()
    .describe('Scalar models: the right-hand side, a formula in x, y and t.'),
});
export type FlowCase = z.output<typeof flowSchema>;

const initialValues = {
  density: formula(quantity('kg/m³')).optional().describe('kg/m3.'),
  velocity: z
    .tuple([formula(velocity), formula(velocity)])
    .optional()
    .describe('m/s.'),
  pressure: formula(quantity('Pa')).optional().describe('Pa.'),
  value: formula().optional().describe('Scalar models.'),
};

/** The state at the start; what is left out is the free stream's. Later regions cover earlier ones. */
export const initialSchema = z.strictObject({
  ...initialValues,
  regions: z.array(z.strictObject({ from: point, to: point, ...initialValues })).default([]),
});
export type InitialCase = z.output<typeof initialSchema>;
