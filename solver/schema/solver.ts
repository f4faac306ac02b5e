import * as z from 'zod';
import { positive } from './values.js';

export const FLUX_NAMES = [
  'roe',
  'godunov',
  'hll',
  'hllc',
  'osher-solomon',
  'steger-warming',
  'vijayasundaram',
  'van-leer-splitting',
  'van-leer',
  'ausm',
  'lax-friedrichs',
] as const;
export type FluxName = (typeof FLUX_NAMES)[number];

export const DEFAULT_TOLERANCE = 1e-8;

export const solverSchema = z.strictObject({
  method: z.enum(['dg', 'fv', 'fv-fe', 'gls']).default('dg'),
  degree: z.int().min(0).max(4).default(2).describe('Polynomial degree of `dg`.'),
  errorEstimate: z
    .boolean()
    .default(true)
    .describe('Compute error bars on steady `dg` and panel results.'),
  flux: z.enum(FLUX_NAMES).default('roe'),
  scheme: z
    .enum(['newton', 'semi-implicit', 'point-implicit', 'explicit'])
    .default('newton')
    .describe('How the steady state is reached.'),
  viscousForm: z
    .enum(['symmetric', 'non-symmetric', 'incomplete', 'baumann-oden'])
    .default('symmetric'),
  shockCapturing: z.enum(['auto', 'viscosity', 'jump', 'limit-order', 'none']).default('auto'),
  volumes: z
    .enum(['cells', 'dual', 'barycentric'])
    .optional()
    .describe(
      'Finite volumes: the cells (the default of `fv`), round the vertices (of `fv-fe`), or round the sides.',
    ),
  order: z
    .int()
    .min(1)
    .max(2)
    .default(2)
    .describe('Finite volumes: 1 for constant values, 2 for MUSCL.'),
  limiter: z
    .enum(['smooth', 'minmod', 'sweby', 'none'])
    .default('smooth')
    .describe('Limits the slopes of MUSCL.'),
  swebyFactor: z
    .number()
    .min(1)
    .max(2)
    .default(1.5)
    .describe("Sweby's k: 1 is minmod, 2 superbee."),
  slopeVariables: z
    .enum(['primitive', 'characteristic'])
    .default('primitive')
    .describe('The variables in which slopes are limited.'),
  viscousFlux: z
    .enum(['central', 'riemann'])
    .default('central')
    .describe('Viscous terms of `fv`: central, or by the diffusive generalized Riemann problem.'),
  discontinuityCapturing: z
    .enum(['quadratic', 'linear', 'mallet'])
    .default('quadratic')
    .describe('The shock-capturing operator of `gls`; `shockCapturing: none` turns it off.'),
  timeScale: z
    .enum(['general', 'modal'])
    .default('general')
    .describe(
      'The matrix tau of `gls`: one inverse root, or that of advection corrected mode by mode.',
    ),
  wallFlux: z
    .enum(['consistent', 'differentiated'])
    .default('consistent')
    .describe('Whether `gls` takes friction and heat flux from its own balance, or from slopes.'),
  tolerance: positive
    .lt(1)
    .default(DEFAULT_TOLERANCE)
    .describe(
      "The residual, over the free stream's, that counts as converged. At its default, turbulent flow round a body ends sooner, once its forces have settled.",
    ),
  maxIterations: z.int().positive().optional(),
  sensitivity: z
    .boolean()
    .optional()
    .describe('Also find where to push the walls for less drag, or in a duct for less loss.'),
});
export type SolverCase = z.output<typeof solverSchema>;
