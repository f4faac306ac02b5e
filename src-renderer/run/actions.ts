import { keyPath } from '../../solver/case/keys.js';
import type { Case } from '../../solver/case/schema.js';
import type { Failure, Status } from '../../solver/field/result.js';
import type { Edit } from '../../src-main/backend/case-text.js';
import type { Job } from '../../src-main/backend/types.js';
import { labelOf } from '../../solver/case/labels.js';
import { backend } from '../host/backend.js';
import { confirmAction } from '../shell/notices.js';
import { useCaseStore } from '../stores/case.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore } from '../stores/results.js';
import { withRunKind } from './run-kind.js';
import { startRun } from './start.js';

export interface RunRow {
  readonly folder: string;
  readonly label: string;
  readonly flowCase: Case;
  readonly state: Job['state'] | Status;
}

export async function resume(folder: string): Promise<void> {
  await backend.resumeJob(folder);
  const jobs = useJobStore();
  if (jobs.jobs.some((job) => job.folder === folder && job.kind === 'run'))
    await jobs.select(folder);
}

export async function remove(
  { folder, label }: Pick<RunRow, 'folder' | 'label'>,
  ask: boolean,
): Promise<void> {
  const [{ document }, jobs] = [useCaseStore(), useJobStore()];
  if (ask && !(await confirmAction(`Delete ${label}?`, `This deletes ${folder}.`, 'Delete')))
    return;
  if (!document) return;
  await backend.removeJob({ document, folder });
  useResultStore().forget(folder);
  await jobs.showLatest(jobs.selected);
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
  if (state === 'queued') return { 'Take off the queue': () => remove(row, false) };
  if (state === 'running') return { Stop: () => useJobStore().stop(folder) };
  if (state === 'stopping') return { 'End it now': () => useJobStore().stop(folder) };
  const hasFlow = !['failed', 'crashed', 'diverged'].includes(state);
  return {
    ...((state === 'stopped' || state === 'crashed') && { Resume: () => resume(folder) }),
    ...(hasFlow && { 'Start the next run from this flow': () => startRun(folder) }),
    ...(folder !== useCaseStore().document?.linked && {
      Delete: () => remove(row, state !== 'failed'),
    }),
  };
}
