import { readFileSync } from 'node:fs';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { packageFile } from '../../common/package-files.js';
import { compile, type PointFunction } from '../symbolic/compile.js';
import { leaf, type Real } from '../symbolic/real.js';
import { Heap } from './heap.js';
import { JobBoard } from './job-board.js';
import { Runner, type WorkerSetup } from './runner.js';

/** Each thread's private working space: enough for a degree-5 turbulent quadrilateral. */
const SCRATCH_BYTES = 8 * 2 ** 20;
const PARAMETER_SLOTS = 4096;

/** Independent calls `task(index, scratch, ...values)` of an export of the kernel library. */
export interface Stage {
  readonly task: string;
  readonly first?: number;
  readonly count: number;
  /** An array, which must be on the heap, is passed as its address. */
  readonly values: readonly (number | ArrayBufferView)[];
}

/** A compiled `PointFunction`, with the lengths of its records. */
export interface PointKernel {
  readonly slot: number;
  readonly inputs: number;
  readonly data: number;
  readonly outputs: number;
  readonly outputBytes: number;
  readonly module: WebAssembly.Module;
}

type Code = Pick<PointKernel, 'module' | 'outputs'>;

/** A number that kernels read afresh on every call, such as the angle of attack. */
export interface Parameter {
  readonly symbol: Real;
  value: number;
}

let compiledLibrary: WebAssembly.Module | undefined;

export function kernelLibrary(): WebAssembly.Module {
  compiledLibrary ??= new WebAssembly.Module(readFileSync(packageFile('dist/kernels.wasm')));
  return compiledLibrary;
}

/** Those of the last few runs, latest last. */
const recentModules = new Map<string, WebAssembly.Module>();
const MODULES_KEPT = 48;

/** The runs of a study share most kernels, and a module that is used again keeps its optimized code. */
function moduleOf(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const key = Buffer.from(bytes.buffer).toString('latin1');
  const module = recentModules.get(key) ?? new WebAssembly.Module(bytes);
  recentModules.delete(key);
  recentModules.set(key, module);
  if (recentModules.size > MODULES_KEPT) recentModules.delete(recentModules.keys().next().value!);
  return module;
}

function codeOf(source: PointFunction): Code {
  const { bytes, outputs } = compile(source);
  return { module: moduleOf(bytes), outputs };
}

/** What has been derived from each module's expressions, by the way in which it was. */
const derived = new WeakMap<WebAssembly.Module, Map<string, Code>>();

/** A pool of threads over one shared memory. Tasks never depend on the number of threads. */
export class Engine {
  readonly heap = Heap.take();
  private readonly board = new JobBoard();
  private readonly runner: Runner;
  private readonly workers: { worker: Worker; port: MessagePort }[] = [];
  private readonly parameters = this.heap.doubles(PARAMETER_SLOTS);
  private parameterCount = 0;
  private announcedPeak = 0;
  /** The share that Jacobians leave out of the derivative of what is `lagged`. Whoever raises it puts it back to 0. */
  readonly lag = this.parameter(0);

  constructor(readonly threads = 1) {
    const { memory } = this.heap;
    const library = kernelLibrary();
    this.runner = new Runner(library, memory, this.heap.reserve(SCRATCH_BYTES));
    for (let thread = 1; thread < threads; thread++) {
      const { port1, port2 } = new MessageChannel();
      const scratch = this.heap.reserve(SCRATCH_BYTES);
      const setup: WorkerSetup = {
        library,
        memory,
        scratch,
        board: this.board.buffer,
        port: port2,
      };
      const worker = new Worker(packageFile('dist/worker.js'), {
        workerData: setup,
        transferList: [port2],
        execArgv: [],
      });
      // A failed task is reported through the board; without this worker the others do its share.
      worker.on('error', () => undefined).unref();
      this.workers.push({ worker, port: port1 });
    }
  }

  compile(source: PointFunction): PointKernel {
    return this.link(source, codeOf(source));
  }

  /**
   * For a function that follows from the expressions of `base` alone, in the `way` named. Differentiating
   * is the dear part of compiling, and the next mesh or the next run finds it done.
   */
  derive(base: PointKernel, way: string, source: PointFunction): PointKernel {
    const known = derived.get(base.module) ?? new Map<string, Code>();
    derived.set(base.module, known);
    if (!known.has(way)) known.set(way, codeOf(source));
    return this.link(source, known.get(way)!);
  }

  parameter(initial: number): Parameter {
    const { parameters } = this;
    const index = this.parameterCount++;
    if (index >= PARAMETER_SLOTS) throw new Error('The engine is out of parameters.');
    parameters[index] = initial;
    return {
      symbol: leaf('parameter', parameters.byteOffset + 8 * index),
      get value(): number {
        return parameters[index];
      },
      set value(value: number) {
        parameters[index] = value;
      },
    };
  }

  /** Runs the stages in order, each on all threads. */
  run(...stages: readonly Stage[]): void {
    const posted = stages.map(({ task, first = 0, count, values }) => {
      const index = this.runner.taskNames.indexOf(task);
      if (index < 0) throw new Error(`The kernel library has no task "${task}".`);
      return { task: index, first, count, values: values.map((value) => this.argument(value)) };
    });
    if (this.workers.length > 0 && stages.some(({ count }) => count > 1)) {
      if (this.heap.peak > this.announcedPeak) this.announce(null);
      this.announcedPeak = this.heap.peak;
      return this.board.complete(posted, this.runner.run);
    }
    for (const { task, first, count, values } of posted) {
      for (let index = first; index < first + count; index++) this.runner.run(task, index, values);
    }
  }

  /** Ends the threads, and gives up the heap with all arrays on it. */
  close(): void {
    // After a failure, other threads may still be at work on it.
    if (!this.board.hasFailed) this.heap.retire();
    for (const { worker, port } of this.workers.splice(0)) {
      port.close();
      void worker.terminate();
    }
  }

  private link({ inputs, data, precision }: PointFunction, { module, outputs }: Code): PointKernel {
    this.announce(module);
    const outputBytes = outputs * (precision === 'single' ? 4 : 8);
    return { slot: this.runner.link(module), inputs, data, outputs, outputBytes, module };
  }

  private argument(value: number | ArrayBufferView): number {
    if (typeof value === 'number') return value;
    if (value.buffer instanceof ArrayBuffer) throw new Error('A task needs arrays on the heap.');
    return value.byteOffset;
  }

  private announce(kernel: WebAssembly.Module | null): void {
    for (const { port } of this.workers) port.postMessage(kernel);
    this.board.revise();
  }
}
