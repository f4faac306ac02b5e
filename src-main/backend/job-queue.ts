import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '../../solver/api/cases.js';
import type { WindowEvents } from './events.js';
import { isInside } from './folders.js';
import { isActive, isPending } from './job-states.js';
import { SolverCrash, type SolverProcess, type SolverProcesses } from './solver-client.js';
import type { Job } from './types.js';

/** How long a run has to write its checkpoint when the application closes. */
const CLOSING_MILLISECONDS = 4000;

type Work = (tasks: SolverProcess['tasks']) => Promise<void>;
type Events = Pick<WindowEvents, 'jobsChanged' | 'jobUpdated'> & { stateChanged(job: Job): void };

/** A job that the user stops may end by throwing, or by being killed. Neither is a fault. */
function endingOf(error: Error, wasStopped: boolean): Pick<Job, 'state' | 'error'> {
  if (wasStopped && !(error instanceof InputError)) return { state: 'stopped' };
  return { state: error instanceof SolverCrash ? 'crashed' : 'failed', error };
}

/** Runs and studies, one at a time: each takes every core. */
export class JobQueue {
  private readonly entries = new Map<string, { job: Job; work?: Work }>();
  private active?: { folder: string; solver: SolverProcess; ended: Promise<void> };

  constructor(
    private readonly solvers: SolverProcesses,
    private readonly events: Events,
  ) {}

  list(): Job[] {
    return [...this.entries.values()].map(({ job }) => job);
  }

  stateOf(folder: string): Job['state'] | undefined {
    return this.entries.get(folder)?.job.state;
  }

  isBusyIn(folder: string): boolean {
    return this.list().some((job) => isPending(job) && isInside(folder, job.folder));
  }

  add(job: Omit<Job, 'state'>, work: Work): void {
    if (this.isBusyIn(job.folder)) return;
    this.entries.delete(job.folder);
    const queued: Job = { ...job, state: 'queued' };
    this.entries.set(job.folder, { job: queued, work });
    this.events.stateChanged(queued);
    this.advance();
  }

  /** Lists a job that had not ended well when the application last ended. */
  remember(job: Job): void {
    if (this.entries.has(job.folder)) return;
    this.entries.set(job.folder, { job });
    this.events.jobsChanged(this.list());
  }

  /** Drops the jobs in a folder, but for one that is under way. */
  dropIn(folder: string): void {
    for (const job of this.list())
      if (!isActive(job) && isInside(folder, job.folder)) this.change(job.folder, undefined);
  }

  /** A running job ends after its iteration, or at once when asked again. */
  stop(folder: string): void {
    if (this.stateOf(folder) === 'queued') return this.change(folder, { state: 'stopped' });
    if (this.active?.folder !== folder) return this.change(folder, undefined);
    const { solver } = this.active;
    if (this.stateOf(folder) === 'stopping') return void solver.kill();
    this.change(folder, { state: 'stopping' });
    // If the process has died, the job's own call reports it.
    solver.tasks.stop().catch(() => undefined);
  }

  async close(): Promise<void> {
    for (const { folder, state } of this.list()) {
      if (state === 'queued') this.change(folder, undefined);
      if (state === 'running') this.stop(folder);
    }
    await Promise.race([this.active?.ended, delay(CLOSING_MILLISECONDS, null, { ref: false })]);
  }

  private change(folder: string, change: Partial<Job> | undefined): void {
    const entry = this.entries.get(folder);
    if (entry && change) entry.job = { ...entry.job, ...change };
    else this.entries.delete(folder);
    if (entry && change) this.events.stateChanged(entry.job);
    this.events.jobsChanged(this.list());
  }

  private advance(): void {
    const next = [...this.entries.values()].find(({ job }) => job.state === 'queued');
    if (this.active || !next?.work) return this.events.jobsChanged(this.list());
    const { folder } = next.job;
    const solver = this.solvers.start((update) => this.events.jobUpdated(folder, update));
    this.change(folder, { state: 'running' });
    this.active = { folder, solver, ended: this.follow(folder, solver, next.work) };
  }

  private async follow(folder: string, solver: SolverProcess, work: Work): Promise<void> {
    const error = await work(solver.tasks).catch((thrown: Error) => thrown);
    await solver.kill();
    this.active = undefined;
    this.change(folder, error ? endingOf(error, this.stateOf(folder) === 'stopping') : undefined);
    this.advance();
  }
}
