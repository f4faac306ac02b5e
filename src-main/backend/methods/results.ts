import { existsSync, rmSync } from 'node:fs';
import * as z from 'zod';
import { InputError } from '../../../solver/common/errors.js';
import { readResult } from '../../../solver/storage/result-folder.js';
import { documentSchema } from '../drafts.js';
import { createJob, describeJob, planSchema, queueJob } from '../jobs.js';
import { method } from '../method.js';
import * as runs from '../run-folders.js';
import type { LoadedRun } from '../types.js';

/** One damaged folder must not hide the others. */
function readable<T>(folders: readonly string[], read: (folder: string) => T): T[] {
  return folders.flatMap((folder) => {
    try {
      return [read(folder)];
    } catch {
      return [];
    }
  });
}

const jobRequest = z.object({
  document: documentSchema,
  plan: planSchema.optional(),
  /** An earlier result, to serve as the first guess. */
  startFrom: z.string().optional(),
});

const reportRequest = z.object({
  folder: z.string(),
  format: z.enum(['pdf', 'html']),
  notes: z.string().optional(),
});

export const resultMethods = {
  listResults: method(documentSchema, ({ runsFolder, linked }, context) => {
    const { folders, queue } = context;
    const all = [linked ?? [], runs.jobFolders(folders.check(runsFolder))]
      .flat()
      .filter((folder) => folders.allows(folder));
    const unfinished = all.filter((folder) => existsSync(runs.requestFolder(folder)));
    for (const job of readable(unfinished, (folder) => describeJob(folder, context)))
      queue.remember(job);
    const ofKind = (kind: string): string[] =>
      all.filter((folder) => runs.folderKind(folder) === kind);
    return {
      runs: readable(ofKind('run'), runs.readRunEntry),
      studies: readable(ofKind('study'), runs.readStudyEntry),
    };
  }),

  loadRun: method(z.string(), (folder, { folders }): LoadedRun => {
    const { flowCase, result, snapshots } = readResult(folders.check(folder));
    return { folder, label: runs.jobLabel(folder, flowCase), flowCase, result, snapshots };
  }),

  /** Queues a run or a study of the case as it is now, and returns its folder. */
  startJob: method(jobRequest, ({ document, plan, startFrom }, context) => {
    const earlier = startFrom && context.folders.check(startFrom);
    const folder = createJob(document, context, plan);
    queueJob(folder, context, earlier);
    return folder;
  }),

  resumeJob: method(z.string(), (folder, context) =>
    queueJob(context.folders.check(folder), context),
  ),

  stopJob: method(z.string(), (folder, { queue }) => queue.stop(folder)),

  /** Deletes a run or a study of the case. */
  removeJob: method(
    z.object({ document: documentSchema, folder: z.string() }),
    ({ document, folder }, { folders, queue }) => {
      queue.stop(folder);
      if (queue.isBusyIn(folder))
        throw new InputError('It is still stopping.', 'Try again in a moment.');
      if (runs.jobFolders(folders.check(document.runsFolder)).includes(folder)) {
        rmSync(folders.check(folder), { recursive: true });
      }
    },
  ),

  report: method(reportRequest, ({ folder, format, notes }, { folders, solvers }) => {
    const checked = folders.check(folder);
    return solvers.once(format, (tasks) => tasks.report(checked, format, notes));
  }),
};
