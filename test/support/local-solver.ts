import { createBirpc } from 'birpc';
import type { WorkerProcess } from '../../src-main/backend/host.js';
import { solverTasks, type SolverEvents } from '../../src-main/backend/solver-tasks.js';
import { rpcOver } from '../../src-main/backend/wire.js';

/** The solver's real tasks in this process, where the code is warm, and where a test can time a stop. */
export class LocalSolver {
  /** The next run or study is stopped: a run at its first iteration, a study after its first point. */
  stopsNext = false;
  private gate: Promise<void> = Promise.resolve();

  /** No job begins until the function returned is called. */
  hold(): () => void {
    let release = (): void => undefined;
    this.gate = new Promise((resolve) => (release = resolve));
    return release;
  }

  start(): WorkerProcess {
    const stopper = new AbortController();
    const ends: Partial<Record<'host' | 'solver', (bytes: Uint8Array) => void>> = {};
    const exits: (() => void)[] = [];
    let [stops, updates] = [false, 0];
    let working: Promise<unknown> = Promise.resolve();
    const tasks = solverTasks((update) => {
      if (stops && (update.result || (update.pointDone && ++updates > 1))) stopper.abort();
      void host.update.asEvent(update);
    }, stopper);
    const job =
      <Args extends unknown[]>(task: (...args: Args) => Promise<void>) =>
      (...args: Args) => {
        [stops, this.stopsNext] = [this.stopsNext, false];
        const stopped = new Promise((resolve) => stopper.signal.addEventListener('abort', resolve));
        return (working = Promise.race([this.gate, stopped]).then(() => task(...args)));
      };
    const host = createBirpc<SolverEvents>(
      { ...tasks, run: job(tasks.run), study: job(tasks.study) },
      rpcOver({
        send: (bytes) => setImmediate(() => ends.host?.(bytes)),
        onMessage: (receive) => (ends.solver = receive),
      }),
    );
    return {
      send: (bytes) => setImmediate(() => ends.solver?.(bytes)),
      onMessage: (receive) => (ends.host = receive),
      onExit: (listener) => exits.push(listener),
      kill() {
        stopper.abort();
        ends.host = ends.solver = undefined;
        const exit = (): void => exits.forEach((listener) => listener());
        void working.then(exit, exit);
      },
    };
  }
}
