import type { InputError } from '../../solver/common/errors.js';
import type { StudyPlan } from '../../solver/field/study.js';
import type { CaseDocument } from '../../src-main/backend/types.js';
import { keepDraft } from '../files/documents.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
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

/** `startFrom` is the folder of an earlier result, to serve as the first guess. */
export async function startRun(startFrom?: string): Promise<void> {
  const jobs = useJobStore();
  const watching = jobs.active !== undefined && jobs.selected === jobs.active.folder;
  const folder = await backend.startJob({ document: runnableDocument(), startFrom });
  if (!watching) await jobs.select(folder);
  useNavigationStore().page = 'run';
  await keepDraft();
}

export async function startStudy({ kind, axes }: StudyPlan): Promise<void> {
  const plan = { kind, axes: axes.map(({ key, values }) => ({ key, values: [...values] })) };
  useStudyStore().selected = await backend.startJob({ document: runnableDocument(), plan });
  await keepDraft();
}
