import * as z from 'zod';
import { length, point, positive } from './values.js';

export const meshSchema = z.strictObject({
  generator: z.enum(['auto', 'gmsh', 'builtin']).default('auto'),
  resolution: z.union([z.enum(['coarse', 'medium', 'fine']), positive]).default('medium'),
  cells: z.enum(['auto', 'triangles', 'quadrilaterals']).default('auto'),
  order: z.int().min(1).max(4).optional().describe('Geometric order; 1 gives straight sides.'),
  followShocks: z
    .boolean()
    .default(true)
    .describe('A steady `dg` run that meets shocks goes on to a mesh with thin cells along them.'),
  regions: z
    .array(z.strictObject({ from: point, to: point, size: length.positive() }))
    .default([])
    .describe('Rectangles in which no cell is larger than `size`.'),
});
export type MeshCase = z.output<typeof meshSchema>;
