import { dirname, join } from 'node:path';
import * as z from 'zod';
import type { StudyPlan } from '../../solver/field/study.js';
import { readInputText } from '../../solver/formats/read-file.js';
import { isStudyFolder, readStudy } from '../../solver/storage/study-folder.js';
import { loadChosenCase } from './case-files.js';
import type { Context } from './context.js';
import {
  caseFileOf,
  jobLabel,
  nextJobFolder,
  requestFolder,
  studyLabel,
  writeRequest,
} from './run-folders.js';
import { readStored, writeStored } from './stored.js';
import type { CaseDocument, Job } from './types.js';

const axisSchema = z.object({
  // A varied file name would get past the check of the chosen folders.
  key: z.string().refine((key) => !/\bfile\b/.test(key), 'Vary files from the command line.'),
  values: z.array(z.union([z.string(), z.number(), z.boolean()])),
});
export const planSchema = z.object({
  kind: z.enum(['sweep', 'compare']),
  axes: z.array(axisSchema),
});

const planFile = (folder: string): string => join(requestFolder(folder), 'plan.json');

function planOf(folder: string): StudyPlan | undefined {
  if (!isStudyFolder(folder)) return readStored(planFile(folder), planSchema);
  const { exact, ...study } = readStudy(folder);
  return { ...planSchema.parse(study), exact };
}

/** The job that a folder asks for, or whose unfinished result it holds. */
export function describeJob(folder: string, { folders }: Context): Omit<Job, 'state'> {
  const file = folders.check(caseFileOf(folder));
  const { flowCase } = loadChosenCase(readInputText(file), dirname(file), folders);
  const plan = planOf(folder);
  return plan
    ? { kind: 'study', folder, flowCase, label: studyLabel(folder, plan) }
    : { kind: 'run', folder, flowCase, label: jobLabel(folder, flowCase) };
}

export function queueJob(folder: string, context: Context, startFrom?: string): void {
  const plan = planOf(folder);
  context.queue.add(describeJob(folder, context), (tasks) =>
    plan ? tasks.study(folder, plan) : tasks.run(folder, startFrom),
  );
}

/** Makes the folder of a new run, or of a study if there is a plan. */
export function createJob(
  document: CaseDocument,
  { folders, queue }: Context,
  plan?: StudyPlan,
): string {
  const source = loadChosenCase(document.text, document.directory, folders);
  const taken = queue.list().map(({ folder }) => folder);
  const folder = nextJobFolder(folders.check(document.runsFolder), plan ? 'study' : 'run', taken);
  writeRequest(folder, source);
  if (plan) writeStored(planFile(folder), { version: 1, ...plan });
  return folder;
}
