import { RECORD_CHUNK } from '../kernels/assembly/layouts.js';
import type { Engine, PointKernel, Stage } from './engine.js';

/** Evaluates a kernel at `count` points, whose records lie one after another. */
export function mapPoints(
  kernel: PointKernel,
  count: number,
  inputs: Float64Array,
  data: Float64Array,
  outputs: Float64Array | Float32Array,
): Stage {
  const strides = [8 * kernel.inputs, 8 * kernel.data, kernel.outputBytes];
  return {
    task: 'mapPoints',
    count: Math.ceil(count / RECORD_CHUNK),
    values: [kernel.slot, count, inputs, data, outputs, ...strides],
  };
}

export type Term = readonly [offset: number, weight: number];

/**
 * A fixed sparse linear map between runs of `width` numbers: gathers, gradients, and sums of
 * element contributions. Each row writes one run, so rows never collide between threads.
 */
export class Combination {
  private readonly starts: Uint32Array;
  private readonly targets: Uint32Array;
  private readonly offsets: Uint32Array;
  private readonly weights: Float64Array;

  /** Row r sets the run at `target` to the weighted sum of the source's runs at the terms' offsets. */
  constructor(
    engine: Engine,
    private readonly width: number,
    rows: readonly { readonly target: number; readonly terms: readonly Term[] }[],
  ) {
    const { heap } = engine;
    const termCount = rows.reduce((total, row) => total + row.terms.length, 0);
    this.starts = heap.words(rows.length + 1);
    this.targets = heap.words(rows.length);
    this.offsets = heap.words(termCount);
    this.weights = heap.doubles(termCount);
    let next = 0;
    rows.forEach(({ target, terms }, row) => {
      for (const term of terms) {
        this.offsets[next] = term[0];
        this.weights[next++] = term[1];
      }
      this.targets[row] = target;
      this.starts[row + 1] = next;
    });
  }

  stage(source: Float64Array, target: Float64Array, mode: 'set' | 'add' = 'set'): Stage {
    const rows = this.targets.length;
    const map = [this.starts, this.targets, this.offsets, this.weights];
    return {
      task: 'combineRuns',
      count: Math.ceil(rows / RECORD_CHUNK),
      values: [rows, this.width, ...map, source, target, Number(mode === 'add')],
    };
  }
}
