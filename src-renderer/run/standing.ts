import { isAnswer, type Status } from '../../solver/api/results.js';
import { STATUS_TEXT } from '../../solver/api/views.js';
import { isPending } from '../../src-main/backend/job-states.js';
import type { Job } from '../../src-main/backend/types.js';

/** How a run stands: by its job while it has one, else by its result. */
export type Standing = Job['state'] | Status;

export const STANDING_TEXT: Readonly<Record<Standing, string>> = {
  ...STATUS_TEXT,
  queued: 'Waiting',
  running: 'Running',
  stopping: 'Stopping',
  crashed: 'Interrupted',
  failed: 'Could not run',
};

/** A checkpoint calls itself stopped, even while its run goes on. `job` may be that of its study. */
export function standingOf(status: Status, job: Job | undefined): Standing {
  if (!job || status !== 'stopped') return status;
  return job.kind === 'run' || isPending(job) ? job.state : status;
}

/** The mark comes first, where no legend cuts it off. */
export function markedLabel(label: string, standing: Standing): string {
  return isAnswer({ status: standing }) ? label : `${STANDING_TEXT[standing]} · ${label}`;
}
