/**
 * The threads' meeting place. A job is a list of stages, each a range of independent tasks. Tasks
 * are numbered by tickets that only count up; a stage starts when all earlier tickets are done.
 * Any thread may take any task, so a thread that starts late or is descheduled delays little.
 */

/** Counters, a cache line apart. */
const [NEXT, PUBLISHED, DONE, FAILED, REVISION] = [0, 16, 32, 48, 49];
const MAX_STAGES = 64;
/** A stage: first ticket, task count, function, first task, argument count, arguments. */
const STAGE_WORDS = 24;
/** Loads before sleeping: some tens of microseconds, about what waking up would cost. */
const SPINS = 4000;

export interface PostedStage {
  readonly task: number;
  readonly first: number;
  readonly count: number;
  readonly values: readonly number[];
}

export type RunTask = (task: number, index: number, values: readonly number[]) => void;

export class JobBoard {
  private readonly counters: Int32Array;
  private readonly stages: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(256 + 8 * MAX_STAGES * STAGE_WORDS)) {
    this.counters = new Int32Array(buffer, 0, 64);
    this.stages = new Float64Array(buffer, 256);
  }

  /** Counts the messages that workers must have read before their next task. */
  get revision(): number {
    return Atomics.load(this.counters, REVISION);
  }

  get hasFailed(): boolean {
    return Atomics.load(this.counters, FAILED) !== 0;
  }

  revise(): void {
    Atomics.add(this.counters, REVISION, 1);
  }

  /** Posts a job, works on it too, and returns when it is done. */
  complete(stages: readonly PostedStage[], run: RunTask): void {
    let ticket = this.counters[PUBLISHED];
    stages.forEach(({ task, first, count, values }, k) => {
      this.stages.set([ticket, count, task, first, values.length], k * STAGE_WORDS);
      this.stages.set(values, k * STAGE_WORDS + 5);
      ticket = (ticket + count) | 0;
    });
    Atomics.store(this.counters, PUBLISHED, ticket);
    Atomics.notify(this.counters, PUBLISHED);
    this.takeTasks(run);
    this.waitUntil(DONE, ticket);
    if (this.hasFailed) throw new Error('A solver thread failed.');
  }

  /** A worker's whole life. */
  serve(run: RunTask): never {
    for (;;) this.waitUntil(PUBLISHED, (this.takeTasks(run) + 1) | 0);
  }

  private waitUntil(counter: number, target: number): void {
    for (let spin = 0; ; spin++) {
      const value = Atomics.load(this.counters, counter);
      if (((value - target) | 0) >= 0) return;
      if (spin > SPINS) Atomics.wait(this.counters, counter, value);
    }
  }

  /** Returns the first ticket that was not yet published. */
  private takeTasks(run: RunTask): number {
    const { counters } = this;
    for (;;) {
      const ticket = Atomics.load(counters, NEXT);
      if (ticket === Atomics.load(counters, PUBLISHED)) return ticket;
      if (Atomics.compareExchange(counters, NEXT, ticket, (ticket + 1) | 0) === ticket) {
        this.perform(ticket, run);
      }
    }
  }

  private perform(ticket: number, run: RunTask): void {
    const { counters, stages } = this;
    let at = 0;
    while (((ticket - stages[at]) | 0) >= stages[at + 1]) at += STAGE_WORDS;
    const stageEnd = (stages[at] + stages[at + 1]) | 0;
    const values: number[] = [];
    for (let k = 0; k < stages[at + 4]; k++) values.push(stages[at + 5 + k]);
    this.waitUntil(DONE, stages[at]);
    try {
      run(stages[at + 2], stages[at + 3] + ((ticket - stages[at]) | 0), values);
    } catch (error) {
      Atomics.store(counters, FAILED, 1);
      throw error;
    } finally {
      if (((Atomics.add(counters, DONE, 1) + 1) | 0) === stageEnd) Atomics.notify(counters, DONE);
    }
  }
}
