import type { InputError } from '../../solver/common/errors.js';
import type { StudyPlan } from '../../solver/field/study.js';
import { isPending } from '../../src-main/backend/job-states.js';
import type { CaseDocument } from '../../src-main/backend/types.js';
import { keepDraft } from '../files/drafts.js';
import { inTurn } from '../files/turns.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useInputStore } from '../stores/inputs.js';
import { useJobStore } from '../stores/jobs.js';
import { useNavigationStore, type PageName } from '../stores/navigation.js';
import { useOutlineStore } from '../stores/outline.js';
import { useStudyStore } from '../stores/studies.js';

const PAGE_OF_SECTION: Readonly<Record<string, PageName>> = {
  geometry: 'geometry',
  flow: 'conditions',
  boundaries: 'conditions',
  initial: 'conditions',
  mesh: 'mesh',
  solver: 'run',
  time: 'run',
  adapt: 'run',
};

/** Opens the page that has the key at fault, or else the case file. */
export function goToProblem(problem: Error): void {
  const navigation = useNavigationStore();
  const page = PAGE_OF_SECTION[(problem as Partial<InputError>).place?.key?.split('.')[0] ?? ''];
  if (page) navigation.page = page;
  else navigation.yamlOpen = true;
}

/** The open case, if it can be run; otherwise the user is taken to what is wrong with it. */
export function runnableDocument(): CaseDocument {
  const { document, problems } = useCaseStore();
  const outlines = useOutlineStore();
  const problem = problems[0] ?? (outlines.busy ? undefined : outlines.problem);
  if (problem) goToProblem(problem);
  if (problem || !document) throw problem ?? new Error('No case is open.');
  return document;
}

async function startJob(request: Parameters<typeof backend.startJob>[0]): Promise<string> {
  const folder = await backend.startJob(request);
  // The folder's name may be that of a result which was deleted outside the window.
  useComparisonStore().forget(folder);
  await Promise.all([useJobStore().caughtUp(), useInputStore().refresh(), keepDraft()]);
  return folder;
}

/** `startFrom` is the folder of an earlier result, to serve as the first guess. */
export function startRun(startFrom?: string): Promise<void> {
  const [jobs, navigation] = [useJobStore(), useNavigationStore()];
  return inTurn(async () => {
    const document = runnableDocument();
    const watching = jobs.active !== undefined && jobs.selected === jobs.active.folder;
    navigation.page = 'run';
    const folder = await startJob({ document, startFrom });
    if (!watching) await jobs.select(folder);
  });
}

let lastStudy: { readonly asked: string; readonly folder: string } | undefined;

/** The study that has just been asked for, as by the first click of two, is not queued again. */
export function startStudy({ kind, axes }: StudyPlan): Promise<void> {
  const plan = { kind, axes: axes.map(({ key, values }) => ({ key, values: [...values] })) };
  return inTurn(async () => {
    const document = runnableDocument();
    const asked = JSON.stringify([document.id, document.text, useInputStore().checksums, plan]);
    const job = lastStudy?.asked === asked ? useJobStore().jobOf(lastStudy.folder) : undefined;
    const folder = job && isPending(job) ? job.folder : await startJob({ document, plan });
    lastStudy = { asked, folder };
    useStudyStore().selected = folder;
  });
}
