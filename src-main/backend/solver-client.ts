import { createBirpc } from 'birpc';
import type { Host } from './host.js';
import type { SolverEvents, SolverTasks } from './solver-tasks.js';
import type { JobUpdate } from './types.js';
import { rpcOver, type Promised } from './wire.js';

export class SolverCrash extends Error {
  constructor() {
    super("The solver's process ended unexpectedly. The system may have run out of memory.");
  }
}

export interface SolverProcess {
  readonly tasks: Promised<SolverTasks>;
  /** Settles when the process has gone. Calls under way then fail with a `SolverCrash`. */
  kill(): Promise<void>;
}

const WAITING_MILLISECONDS = 120_000;

/** The solver's processes. Each does one task at a time, so that ending it is the way to cancel and to free memory. */
export class SolverProcesses {
  private readonly alive = new Set<SolverProcess>();
  private readonly named = new Map<string, SolverProcess>();
  private readonly waiting = new Map<string, { solver: SolverProcess; timer: NodeJS.Timeout }>();

  constructor(private readonly host: Host) {}

  start(update: (update: JobUpdate) => void = () => undefined): SolverProcess {
    const child = this.host.startWorker();
    const rpc = createBirpc<SolverTasks, SolverEvents>({ update }, rpcOver(child));
    const exited = new Promise<void>((resolve) => child.onExit(resolve)).then(() => {
      this.alive.delete(solver);
      rpc.$close(new SolverCrash());
    });
    const solver: SolverProcess = {
      tasks: rpc,
      kill() {
        child.kill();
        return exited;
      },
    };
    this.alive.add(solver);
    return solver;
  }

  /** Does one task in a new process. It cancels an earlier task of the same `name`. */
  async once<T>(name: string, work: (tasks: Promised<SolverTasks>) => Promise<T>): Promise<T> {
    void this.named.get(name)?.kill();
    const solver = this.start();
    this.named.set(name, solver);
    try {
      return await work(solver.tasks);
    } finally {
      if (this.named.get(name) === solver) this.named.delete(name);
      void solver.kill();
    }
  }

  /** As `once`, but the process then waits a while for the next task of that name, with its code warm. */
  async reusing<T>(name: string, work: (tasks: Promised<SolverTasks>) => Promise<T>): Promise<T> {
    void this.named.get(name)?.kill();
    const solver = this.takeWaiting(name) ?? this.start();
    this.named.set(name, solver);
    try {
      return await work(solver.tasks);
    } finally {
      if (this.named.get(name) === solver) {
        this.named.delete(name);
        const timer = setTimeout(
          () => this.takeWaiting(name)?.kill(),
          WAITING_MILLISECONDS,
        ).unref();
        this.waiting.set(name, { solver, timer });
      }
    }
  }

  /** Gmsh stays loaded between meshes. */
  meshing<T>(work: (tasks: Promised<SolverTasks>) => Promise<T>): Promise<T> {
    return this.reusing('mesh', work);
  }

  private takeWaiting(name: string): SolverProcess | undefined {
    const { solver, timer } = this.waiting.get(name) ?? {};
    clearTimeout(timer);
    this.waiting.delete(name);
    return solver && this.alive.has(solver) ? solver : undefined;
  }

  async killAll(): Promise<void> {
    await Promise.all([...this.alive].map((solver) => solver.kill()));
  }
}
