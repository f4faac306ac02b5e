import { keyPath, labelOf, type Case } from '../../solver/api/cases.js';
import type { Failure } from '../../solver/api/results.js';
import type { Edit } from '../../src-main/backend/case-text.js';
import { inTurn } from '../files/turns.js';
import { backend } from '../host/backend.js';
import { askText, confirmAction } from '../shell/notices.js';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useDesignStore } from '../stores/designs.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore } from '../stores/results.js';
import { useStudyStore } from '../stores/studies.js';
import { withRunKind } from './run-kind.js';
import type { Standing } from './standing.js';
import { startRun } from './start.js';

export interface RunRow {
  readonly folder: string;
  readonly label: string;
  readonly flowCase: Case;
  readonly state: Standing;
}

type Named = Pick<RunRow, 'folder' | 'label'>;

const hasResult = (folder: string): boolean =>
  [...useResultStore().runs, ...useStudyStore().studies, ...useDesignStore().designs].some(
    (each) => each.folder === folder,
  );

async function watchRun(folder: string): Promise<void> {
  const jobs = useJobStore();
  await jobs.caughtUp();
  if (jobs.jobOf(folder)?.kind === 'run') await jobs.select(folder);
}

export async function resume(folder: string): Promise<void> {
  await backend.resumeJob(folder);
  await watchRun(folder);
}

/** The `time.end` that a time-accurate run would go on to: the open case's if that is later, else double. */
export function laterEnd({ time }: Case): number | undefined {
  const wanted = useCaseStore().flowCase?.time;
  return time && (wanted?.unit === time.unit && wanted.end > time.end ? wanted.end : 2 * time.end);
}

export const extendLabel = (end: number): string => `Resume to time.end = ${end}`;

/** Takes a finished time-accurate run on to `end`. A case that had its end follows it. */
export async function extend(
  { folder, flowCase }: Pick<RunRow, 'folder' | 'flowCase'>,
  end: number,
): Promise<void> {
  const store = useCaseStore();
  const follows = hasResult(folder) && store.flowCase?.time?.end === flowCase.time?.end;
  // A motion's `time` may be left to its default.
  if (follows && !store.get('time')) store.set(['time'], { end, unit: flowCase.time?.unit });
  else if (follows) store.set(['time', 'end'], end);
  await backend.extendRun({ folder, end });
  await watchRun(folder);
}

/** It asks first, unless there is no result to lose. */
export async function remove({ folder, label }: Named): Promise<void> {
  const ask = (): Promise<boolean> =>
    confirmAction(`Delete ${label}?`, `This deletes ${folder}.`, 'Delete');
  if (hasResult(folder) && !(await ask())) return;
  await inTurn(async () => {
    const [{ document }, jobs] = [useCaseStore(), useJobStore()];
    if (!document) return;
    await backend.removeJob({ document, folder });
    useComparisonStore().forget(folder);
    await jobs.caughtUp();
    await jobs.refresh();
  });
}

/** A job that waits to be resumed keeps what it has done. */
export function unqueue(job: Named): Promise<void> {
  return hasResult(job.folder) ? useJobStore().stop(job.folder) : remove(job);
}

export async function rename({ folder, label }: Named): Promise<void> {
  const name = await askText('Name', label, 'Leave it empty for the automatic name');
  if (name === undefined || name === label) return;
  await backend.renameResult({ folder, name });
  useDesignStore().dragged.delete(folder);
  await useJobStore().refresh();
}

export function cureLabel(set: NonNullable<Failure['set']>): string {
  if ('time.end' in set) return 'Run it time-accurately';
  const settings = Object.entries(set).map(
    ([key, value]) => `${labelOf(keyPath(key)).label.toLowerCase()} ${value}`,
  );
  return `Run with ${settings.join(', ')}`;
}

/** Changes the case as the solver advises, and runs it again. */
export async function applyCure({ set = {} }: Failure, folder: string): Promise<void> {
  const store = useCaseStore();
  const edits = Object.entries(set).map(([key, value]): Edit => [keyPath(key), value]);
  const onlyNeedsTime = Object.keys(set).join() === 'solver.maxIterations' && !store.get('time');
  if ('time.end' in set) store.setText(withRunKind(store.text, 'unsteady'));
  store.edit(edits);
  await startRun(onlyNeedsTime ? folder : undefined);
}

/** What can be done with a run, by the words of its menu. */
export function actionsFor(row: RunRow): Record<string, () => unknown> {
  const { folder, state } = row;
  if (state === 'queued') return { 'Take off the queue': () => unqueue(row) };
  if (state === 'running') return { Stop: () => useJobStore().stop(folder) };
  if (state === 'stopping') return { 'End it now': () => useJobStore().stop(folder) };
  const hasFlow = hasResult(folder) && !['failed', 'crashed', 'diverged'].includes(state);
  const end = state === 'finished' ? laterEnd(row.flowCase) : undefined;
  return {
    ...((state === 'stopped' || state === 'crashed') && { Resume: () => resume(folder) }),
    ...(end !== undefined && { [extendLabel(end)]: () => extend(row, end) }),
    ...(hasFlow && { 'Start the next run from this flow': () => startRun(folder) }),
    ...(hasResult(folder) && { 'Rename…': () => rename(row) }),
    ...(folder !== useCaseStore().document?.linked && { Delete: () => remove(row) }),
  };
}
