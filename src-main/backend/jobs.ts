import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { InputError, keyPath, namesFile, withSettings } from '../../solver/api/cases.js';
import type { StudyPlan } from '../../solver/api/results.js';
import {
  isStudyFolder,
  readGivenName,
  readInputText,
  readStudy,
  type LoadedCase,
} from '../../solver/api/files.js';
import { resultNames } from '../../solver/api/views.js';
import { loadChosenCase } from './case-files.js';
import type { Context } from './context.js';
import { designLabel, runLabel } from './entries.js';
import { caseFileOf, requestFolder, writeRequest } from './requests.js';
import { folderKind, nextJobFolder } from './run-folders.js';
import { readStored, writeStored } from './stored.js';
import type { CaseDocument, Job } from './types.js';

const axisSchema = z.object({
  // A varied file name would get past the check of the chosen folders.
  key: z
    .string()
    .refine((key) => !namesFile(keyPath(key).join('.')), 'Vary files from the command line.'),
  values: z.array(z.union([z.string(), z.number(), z.boolean()])),
});
export const planSchema = z.object({
  kind: z.enum(['sweep', 'compare']),
  axes: z.array(axisSchema),
});

/** A job's case may be the open one, or that of the result `of`, with some keys changed. */
export const variantSchema = z.object({
  of: z.string().optional(),
  set: z.record(z.string(), z.union([z.string(), z.number()])),
});
export type Variant = z.output<typeof variantSchema>;

const planFile = (folder: string): string => join(requestFolder(folder), 'plan.json');

function planOf(folder: string): StudyPlan | undefined {
  if (!isStudyFolder(folder)) return readStored(planFile(folder), planSchema);
  const { exact, ...study } = readStudy(folder);
  return { ...planSchema.parse(study), exact };
}

function caseOfJob(folder: string, { folders }: Context): LoadedCase {
  const file = folders.check(caseFileOf(folder));
  return loadChosenCase(readInputText(file), dirname(file), folders);
}

/** A design that has not begun is known by its folder's name. */
const isDesign = (folder: string): boolean =>
  (folderKind(folder) ?? basename(folder).replace(/-\d+$/, '')) === 'design';

/** The job that a folder asks for, or whose unfinished result it holds. */
export function describeJob(folder: string, context: Context): Omit<Job, 'state'> {
  const { flowCase } = caseOfJob(folder, context);
  if (isDesign(folder)) return { kind: 'design', folder, flowCase, label: designLabel(folder) };
  const study = planOf(folder);
  if (!study) return { kind: 'run', folder, flowCase, label: runLabel(folder, flowCase) };
  const [label] = resultNames([{ study, flowCase, givenName: readGivenName(folder) }]);
  return { kind: 'study', folder, flowCase, label };
}

export function queueJob(folder: string, context: Context): void {
  const plan = planOf(folder);
  const job = describeJob(folder, context);
  context.queue.add(job, (tasks) => {
    if (job.kind === 'design') return tasks.design(folder);
    return plan ? tasks.study(folder, plan) : tasks.run(folder);
  });
}

/** Asks a time-accurate run to go on to a later `time.end`. */
export function extendRun(folder: string, end: number, context: Context): void {
  if (context.queue.isBusyIn(folder)) return;
  const { flowCase, directory } = caseOfJob(folder, context);
  const { time } = flowCase;
  if (!time || end <= time.end) {
    throw new InputError('Only a time-accurate run can go on, to a later end.', 'Raise time.end.', {
      file: folder,
    });
  }
  writeRequest(folder, { flowCase: { ...flowCase, time: { ...time, end } }, directory });
  queueJob(folder, context);
}

/** Makes the folder of a new job: a study if there is a plan, and by default a run. */
export function createJob(
  document: CaseDocument,
  context: Context,
  {
    plan,
    guess,
    variant,
    kind = plan ? 'study' : 'run',
  }: { plan?: StudyPlan; guess?: string; variant?: Variant; kind?: Job['kind'] },
): string {
  const { folders, queue } = context;
  const given = variant?.of
    ? caseOfJob(variant.of, context)
    : loadChosenCase(document.text, document.directory, folders);
  const source = variant
    ? loadChosenCase(withSettings(given.flowCase, variant.set), given.directory, folders)
    : given;
  const taken = queue.list().map(({ folder }) => folder);
  const folder = nextJobFolder(folders.check(document.runsFolder), kind, taken);
  writeRequest(folder, source, guess);
  if (plan) writeStored(planFile(folder), { version: 1, ...plan });
  return folder;
}
