import * as z from 'zod';
import type { OutputName } from '../../../solver/api/results.js';
import { OUTPUTS } from '../../../solver/api/views.js';
import { measuredSchema } from '../measured.js';
import { method } from '../method.js';
import { changeSettings, readSettings } from '../settings.js';

const reportRequest = z.object({
  folder: z.string(),
  format: z.enum(['pdf', 'html']),
  title: z.string().optional(),
  author: z.string().optional(),
  notes: z.string().optional(),
  label: z.string().optional(),
  overlays: z.array(z.object({ folder: z.string(), label: z.string() })).default([]),
  measured: z.array(measuredSchema).default([]),
  output: z.enum(Object.keys(OUTPUTS) as OutputName[]).optional(),
});

export const reportMethods = {
  report: method(reportRequest, (request, { folders, solvers }) => {
    const folder = folders.check(request.folder);
    const overlays = request.overlays.map((each) => ({
      ...each,
      folder: folders.check(each.folder),
    }));
    return solvers.once(request.format, (tasks) => tasks.report({ ...request, folder, overlays }));
  }),

  author: method(z.void(), (_, { host }) => readSettings(host.dataFolder).author ?? ''),

  setAuthor: method(z.string(), (author, { host }) => changeSettings(host.dataFolder, { author })),
};
