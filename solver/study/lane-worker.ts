import { parentPort, workerData } from 'node:worker_threads';
import { DiskError } from '../formats/write-file.js';
import { runChain } from './chain.js';
import type { LaneData, LaneMessage } from './lanes.js';

const { tasks, threads, warmStarts } = workerData as LaneData;
const stop = new AbortController();
const post = (message: LaneMessage): void => parentPort?.postMessage(message);

parentPort?.once('message', () => stop.abort());
try {
  await runChain(tasks, {
    threads,
    warmStarts,
    signal: stop.signal,
    onOutcome: (index, outcome) => post({ kind: 'outcome', index, outcome }),
    onIteration: (index, row) => post({ kind: 'iteration', index, row }),
  });
  post({ kind: 'done' });
} catch (error) {
  if (!(error instanceof DiskError)) throw error;
  post({ kind: 'done', diskError: [error.problem, error.cure, error.place] });
}
