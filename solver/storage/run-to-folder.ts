import type { Case } from '../case/schema.js';
import { InputError } from '../common/errors.js';
import type { Result } from '../field/result.js';
import type { LoadedCase } from './case-file.js';
import { ResultWriter } from './result-writer.js';
import type { Progress, RunOptions } from '../solving/run-options.js';
import { runCase } from '../run.js';

export interface FolderRunOptions extends Omit<RunOptions, 'directory' | 'resume'> {
  /** Go on from the folder's checkpoint. A finished result is returned as it is. */
  readonly resume?: boolean;
  /** The least time between checkpoints; they never take more than a twentieth of the run. */
  readonly checkpointSeconds?: number;
}

export type Solve = (flowCase: Case, options: RunOptions) => Promise<Result>;

/** Saves snapshots and, now and then, the state. A failed checkpoint does not end the run. */
function recorder(writer: ResultWriter, options: FolderRunOptions): (progress: Progress) => void {
  const interval = 1000 * (options.checkpointSeconds ?? 5);
  let due = performance.now() + interval;
  return (progress) => {
    if (progress.kind === 'snapshot') writer.snapshot(progress.time, progress.solution);
    const now = performance.now();
    if (progress.kind === 'iteration' && now >= due) {
      try {
        writer.checkpoint(progress.current());
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        options.onProgress?.({ kind: 'phase', text: `No checkpoint was saved. ${error.message}` });
      }
      due = now + Math.max(interval, 20 * (performance.now() - now));
    }
    options.onProgress?.(progress);
  };
}

/** `runToFolder` with the solver given, which lets the handling of faults be tested alone. */
export async function solveToFolder(
  solve: Solve,
  source: LoadedCase,
  folder: string,
  options: FolderRunOptions = {},
): Promise<Result> {
  const { flowCase, directory } = source;
  let writer: ResultWriter | undefined;
  try {
    writer = await ResultWriter.open(folder, source);
    const earlier = options.resume ? writer.resume() : undefined;
    if (earlier?.isDone) return earlier.result;
    if (options.resume && !earlier) {
      options.onProgress?.({
        kind: 'phase',
        text: 'There is no checkpoint, so the run must start again',
      });
    }
    const result = await solve(flowCase, {
      ...options,
      directory,
      resume: earlier?.result,
      onProgress: recorder(writer, options),
    });
    writer.finish(result);
    return result;
  } catch (error) {
    throw source.placeError?.(error) ?? error;
  } finally {
    writer?.close();
  }
}

/** Runs a case and writes its result folder, whether or not it converges. */
export function runToFolder(
  source: LoadedCase,
  folder: string,
  options: FolderRunOptions = {},
): Promise<Result> {
  return solveToFolder(runCase, source, folder, options);
}
