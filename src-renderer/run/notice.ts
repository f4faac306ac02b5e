import { InputError } from '../../solver/api/cases.js';
import { isAnswer, type Summary } from '../../solver/api/results.js';
import { isActive } from '../../src-main/backend/job-states.js';
import type { Job } from '../../src-main/backend/types.js';
import { baseName, folderOf } from '../files/names.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore } from '../stores/results.js';
import { applyCure, cureLabel, resume } from './actions.js';
import { STANDING_TEXT } from './standing.js';
import { goToProblem } from './start.js';

export interface Notice {
  readonly type: 'error' | 'warning' | 'info';
  readonly title: string;
  readonly text: string;
  readonly button?: readonly [label: string, act: () => unknown];
}

function stoppedNotice(folder: string, summary: Summary | undefined): Notice {
  const isPoint = baseName(folderOf(folder)) === 'points';
  return {
    type: 'warning',
    title: summary ? 'Stopped: this is not an answer' : 'Stopped',
    text: summary ? `It had done ${summary.iterations} iterations.` : 'It had not begun to solve.',
    button: [isPoint ? 'Resume the study' : 'Resume', () => resume(folder)],
  };
}

function jobNotice(job: Job, summary: Summary | undefined): Notice | undefined {
  const { kind, folder, state, error } = job;
  const again = (): unknown => resume(folder);
  if (isActive(job) || state === 'queued') {
    const title = `The ${kind} ${state === 'queued' ? 'waits its turn' : 'is under way'}: this is not an answer yet`;
    return summary && { type: 'info', title, text: summary.warnings.join(' ') };
  }
  if (state === 'stopped') return stoppedNotice(folder, summary);
  if (state === 'crashed') {
    const text = error?.message ?? 'Sonicline was closed before this run ended.';
    const label = summary ? `Resume from iteration ${summary.iterations}` : 'Start again';
    return { type: 'error', title: 'The run was interrupted', text, button: [label, again] };
  }
  const button: Notice['button'] =
    error instanceof InputError && error.place.key
      ? ['Go to the setting', () => goToProblem(error)]
      : ['Try again', again];
  return { type: 'error', title: 'The case could not be run', text: error?.message ?? '', button };
}

/** Why a run has no answer, and the button that mends it. */
export function noticeOf(folder: string, summary: Summary | undefined): Notice | undefined {
  const job = useJobStore().jobOf(folder);
  if (job?.kind === 'run') return jobNotice(job, summary);
  if (!summary || isAnswer(summary)) return undefined;
  const { status, failure } = summary;
  if (status === 'stopped')
    return job && isActive(job) ? jobNotice(job, summary) : stoppedNotice(folder, summary);
  // A cure changes the open case, which is not that of a study's point or of another case's run.
  const isOwn = useResultStore().runs.some((run) => run.folder === folder);
  return {
    type: 'error',
    title: `${STANDING_TEXT[status]}: this is not an answer`,
    text: failure ? `${failure.reason} ${failure.cure}` : '',
    button:
      isOwn && failure?.set
        ? [cureLabel(failure.set), () => applyCure(failure, folder)]
        : undefined,
  };
}
