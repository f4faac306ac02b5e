import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../common/package-files.js';
import type { HistoryRow } from '../field/result.js';
import { DiskError } from '../formats/write-file.js';
import {
  failedOutcome,
  runChain,
  type ChainOptions,
  type Outcome,
  type PointTask,
} from './chain.js';

export interface LaneData extends Pick<ChainOptions, 'threads' | 'warmStarts'> {
  readonly tasks: readonly PointTask[];
}
export type LaneMessage =
  | { readonly kind: 'iteration'; readonly index: number; readonly row: HistoryRow }
  | { readonly kind: 'outcome'; readonly index: number; readonly outcome: Outcome }
  | { readonly kind: 'done'; readonly diskError?: ConstructorParameters<typeof DiskError> };

/** Each lane pays for a cold start, which a few points after it earn back. */
const POINTS_PER_LANE = 4;
/** The most that one solver can hold. */
const BYTES_PER_LANE = 4 * 2 ** 30;

/** Whole points side by side scale better than threads within one point. */
export function laneCount(points: number, threads = availableParallelism()): number {
  const most = Math.min(threads, points / POINTS_PER_LANE, totalmem() / BYTES_PER_LANE);
  return Math.max(1, Math.floor(most));
}

async function runLane(
  tasks: readonly PointTask[],
  { signal, onOutcome, onIteration, ...rest }: ChainOptions,
  fail: (error: unknown) => void,
): Promise<void> {
  const workerData: LaneData = { tasks, ...rest };
  const worker = new Worker(packageFile('dist/study-lane.js'), { workerData });
  const stop = (): void => worker.postMessage('stop');
  const open = new Set(tasks.map(({ index }) => index));
  signal?.addEventListener('abort', stop);
  const receive = (message: LaneMessage): void => {
    if (message.kind === 'iteration') onIteration?.(message.index, message.row);
    else if (message.kind === 'done') {
      if (message.diskError) throw new DiskError(...message.diskError);
    } else if (open.delete(message.index)) onOutcome(message.index, message.outcome);
  };
  try {
    await new Promise<void>((resolve, reject) => {
      worker
        .on('error', reject)
        .on('exit', (code) => reject(new Error(`A thread ended with status ${code}.`)));
      worker.on('message', (message: LaneMessage) => {
        try {
          receive(message);
        } catch (error) {
          fail(error);
        }
        if (message.kind === 'done') resolve();
      });
    });
  } catch (error) {
    for (const index of open) onOutcome(index, failedOutcome(error));
  } finally {
    signal?.removeEventListener('abort', stop);
    await worker.terminate();
  }
}

/** Cuts a chain into consecutive stretches that run side by side, and shares out the threads. */
export async function runLanes(
  tasks: readonly PointTask[],
  lanes: number,
  options: ChainOptions,
): Promise<void> {
  const count = Math.min(lanes, tasks.length);
  if (count <= 1 || options.signal?.aborted) return runChain(tasks, options);
  const threads = Math.max(1, Math.floor((options.threads ?? availableParallelism()) / count));
  const cut = (lane: number): number => Math.round((lane * tasks.length) / count);
  // When one lane cannot store its results, the others stop in order before that is reported.
  const failure = new AbortController();
  const fail = (error: unknown): void => failure.abort(error);
  const signal = AbortSignal.any([failure.signal, options.signal ?? []].flat());
  await Promise.all(
    Array.from({ length: count }, (_, lane) =>
      runLane(tasks.slice(cut(lane), cut(lane + 1)), { ...options, threads, signal }, fail).catch(
        fail,
      ),
    ),
  );
  failure.signal.throwIfAborted();
}
