import { isWithin } from '../files/names.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore } from '../stores/results.js';
import { useStudyStore } from '../stores/studies.js';

/**
 * Lists the results in a folder beside those of the open case: a run, a study, or all that another case
 * has. Gives the latest of `kind` among them.
 */
export async function invite(folder: string, kind: 'run' | 'study'): Promise<string> {
  const [comparison, results, jobs] = [useComparisonStore(), useResultStore(), useJobStore()];
  const before = comparison.guests;
  comparison.guests = [...before, folder];
  await jobs.refresh();
  const listed = kind === 'run' ? [...results.runs, ...results.guests] : useStudyStore().all;
  const latest = listed.findLast((entry) => isWithin(folder, entry.folder));
  if (latest) return latest.folder;
  comparison.guests = before;
  await jobs.refresh();
  throw new Error(
    `${folder} holds no ${kind}. Choose the folder of a ${kind}, or that of all a case's runs.`,
  );
}

export async function dismiss(folder: string): Promise<void> {
  const comparison = useComparisonStore();
  comparison.guests = comparison.guests.filter((guest) => guest !== folder);
  await useJobStore().refresh();
}
