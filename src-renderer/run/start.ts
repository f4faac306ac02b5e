import type { InputError } from '../../solver/api/cases.js';
import type { StudyPlan } from '../../solver/api/results.js';
import type { Variant } from '../../src-main/backend/jobs.js';
import type { CaseDocument } from '../../src-main/backend/types.js';
import { keepDraft } from '../files/drafts.js';
import { inTurn } from '../files/turns.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useDesignStore } from '../stores/designs.js';
import { useInputStore } from '../stores/inputs.js';
import { useJobStore } from '../stores/jobs.js';
import { useNavigationStore, type PageName } from '../stores/navigation.js';
import { useOutlineStore } from '../stores/outline.js';
import { useStudyStore } from '../stores/studies.js';

const PAGE_OF_SECTION: Readonly<Record<string, PageName>> = {
  geometry: 'geometry',
  reference: 'geometry',
  flow: 'conditions',
  boundaries: 'conditions',
  initial: 'conditions',
  motion: 'conditions',
  mesh: 'mesh',
  solver: 'run',
  time: 'run',
  adapt: 'run',
  design: 'design',
};

/** Opens the page that has the key at fault, or else the case file. */
export function goToProblem(problem: Error): void {
  const navigation = useNavigationStore();
  const page = PAGE_OF_SECTION[(problem as Partial<InputError>).place?.key?.split('.')[0] ?? ''];
  if (page) navigation.page = page;
  else navigation.yamlOpen = true;
}

/** The open case, if it can be run; otherwise the user is taken to what is wrong with it. */
function runnableDocument(): CaseDocument {
  const { document, problems } = useCaseStore();
  const outlines = useOutlineStore();
  const problem = problems[0] ?? (outlines.busy ? undefined : outlines.problem);
  if (problem) goToProblem(problem);
  if (problem || !document) throw problem ?? new Error('No case is open.');
  return document;
}

let latest: { readonly asked: string; readonly folder: string } | undefined;

/** The job that has just been asked for, as by the first click of two, is not queued again. */
async function startJob(request: Parameters<typeof backend.startJob>[0]): Promise<string> {
  const inputs = useInputStore();
  await inputs.refresh();
  const asked = JSON.stringify([request, inputs.checksums]);
  const same = latest?.asked === asked ? useJobStore().jobOf(latest.folder) : undefined;
  if (same?.state === 'queued' || same?.state === 'running') return same.folder;
  const folder = await backend.startJob(request);
  latest = { asked, folder };
  // The folder's name may be that of a result which was deleted outside the window.
  useComparisonStore().forget(folder);
  await Promise.all([useJobStore().caughtUp(), keepDraft()]);
  return folder;
}

/** `startFrom` is the folder of an earlier result, to serve as the first guess. */
export function startRun(startFrom?: string, variant?: Variant): Promise<void> {
  const [jobs, navigation] = [useJobStore(), useNavigationStore()];
  return inTurn(async () => {
    const document = runnableDocument();
    const watching = jobs.active !== undefined && jobs.selected === jobs.active.folder;
    navigation.page = 'run';
    const folder = await startJob({ document, startFrom, variant });
    if (!watching) await jobs.select(folder);
  });
}

export function startStudy({ kind, axes }: StudyPlan): Promise<void> {
  const plan = { kind, axes: axes.map(({ key, values }) => ({ key, values: [...values] })) };
  return inTurn(async () => {
    useStudyStore().selected = await startJob({ document: runnableDocument(), plan });
  });
}

/** Returns its folder. */
export function startDesign(): Promise<string> {
  return inTurn(async () => {
    const folder = await startJob({ document: runnableDocument(), kind: 'design' });
    // Its name may be that of a drag's design which was deleted.
    useDesignStore().dragged.delete(folder);
    return (useDesignStore().wanted = folder);
  });
}

/** Runs a polar over these angles, to be laid over the others as its points end. */
export function startOverlay(angles: readonly number[], variant?: Variant): Promise<void> {
  const plan = { kind: 'sweep' as const, axes: [{ key: 'flow.alpha', values: [...angles] }] };
  return inTurn(async () => {
    const folder = await startJob({ document: runnableDocument(), plan, variant });
    const comparison = useComparisonStore();
    comparison.polars = [...comparison.polars, folder];
  });
}
