import { differingKeys } from '../case/keys.js';
import { InputError } from '../common/errors.js';
import { isAnswer, type Result, type Summary } from '../field/result.js';
import type { NoSummary } from '../field/study.js';
import { portableCase, type LoadedCase } from '../storage/case-file.js';
import { caseIdentity, isResultFolder, readResult } from '../storage/result-folder.js';
import { runToFolder, type FolderRunOptions } from '../storage/run-to-folder.js';
import { startFromNeighbours, type Neighbour } from './starts.js';

/** One point to solve. Plain data: it is sent to threads and to other machines. */
export interface PointTask extends Pick<LoadedCase, 'flowCase' | 'directory'> {
  readonly index: number;
  readonly folder: string;
}

export type Outcome = Summary | NoSummary;

export interface ChainOptions extends Pick<FolderRunOptions, 'threads' | 'signal'> {
  readonly warmStarts: boolean;
  readonly onOutcome: (index: number, outcome: Outcome) => void;
}

const NEIGHBOURS_KEPT = 6;

export function failedOutcome(error: unknown): NoSummary {
  const failure =
    error instanceof InputError
      ? {
          reason: [error.place.file, error.place.key, error.problem].filter(Boolean).join(': '),
          cure: error.cure,
        }
      : {
          reason: `A fault in Sonicline: ${String(error)}`,
          cure: 'Run this point alone, and report it.',
        };
  return { status: 'failed', failure };
}

/** What the point's folder holds, if that is a readable result of this very case. */
export function storedResult(task: PointTask): Result | undefined {
  if (!isResultFolder(task.folder)) return undefined;
  try {
    const { flowCase, inputs, result } = readResult(task.folder);
    return differingKeys({ flowCase, inputs }, caseIdentity(portableCase(task))).length === 0
      ? result
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function solvePoint(
  task: PointTask,
  neighbours: readonly Neighbour[],
  { threads, signal }: ChainOptions,
): Promise<Result> {
  const stored = storedResult(task)?.summary;
  const resume = stored !== undefined && (isAnswer(stored) || stored.status === 'stopped');
  const start = resume ? {} : startFromNeighbours(neighbours, task.flowCase);
  const result = await runToFolder(task, task.folder, { threads, signal, resume, ...start });
  if (isAnswer(result.summary) || signal?.aborted || !start.startFrom) return result;
  // A neighbour can be a worse start than the free stream, across a change in the flow's nature.
  return runToFolder(task, task.folder, { threads, signal });
}

/** Solves points in turn. A finished one is only read, and a failed one does not stop the rest. */
export async function runChain(tasks: readonly PointTask[], options: ChainOptions): Promise<void> {
  let neighbours: Neighbour[] = [];
  for (const task of tasks) {
    if (options.signal?.aborted) return;
    const result = await solvePoint(task, neighbours, options).catch(failedOutcome);
    if ('summary' in result && options.warmStarts && isAnswer(result.summary)) {
      const { solution, solverState } = result;
      const latest = { flowCase: task.flowCase, solution, vortex: solverState.numbers.lift ?? 0 };
      neighbours = [...neighbours, latest].slice(-NEIGHBOURS_KEPT);
    }
    options.onOutcome(task.index, 'summary' in result ? result.summary : result);
  }
}
