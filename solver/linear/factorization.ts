import { Entry, Pattern, Row } from '../runtime/kernels/assembly/layouts.js';
import type { Stage } from '../runtime/parallel/engine.js';
import { recordOf, wordsOf } from '../runtime/parallel/layout.js';
import { EVERY_COLUMN, type BlockMatrix } from './matrix.js';
import type { Elimination } from './ordering.js';
import { stagesOver, type Partition } from './partition.js';

/** Block LU factors of a matrix, or of the first `leading` rows and columns of each of its blocks. */
export class Factorization {
  private readonly rows: Uint32Array;
  private readonly groups: Uint32Array;

  constructor(
    private readonly matrix: BlockMatrix,
    private readonly parts: Partition,
    elimination: Elimination,
    leading = EVERY_COLUMN,
  ) {
    const { heap } = matrix.engine;
    this.groups = heap.words(parts.starts);
    this.rows = heap.words(wordsOf(Row) * parts.blocks.length);
    this.layOut(elimination, leading);
  }

  private layOut({ order, starts, later }: Elimination, leading: number): void {
    const { matrix, rows } = this;
    const { engine, numberBytes } = matrix;
    const { heap } = engine;
    const entries = heap.reserve(4 * wordsOf(Entry) * (order.length + 2 * later.length));
    const release = heap.mark();
    const lists = {
      order: heap.words(order),
      starts: heap.words(starts),
      later: heap.words(later),
    };
    const positions = heap.words(order.length);
    const pattern = heap.words(recordOf(Pattern, { count: order.length, ...lists, positions }));
    const numbers = heap.doubles(1);
    const values = [matrix.record, pattern, leading, rows, entries, numbers];
    engine.run({ task: 'factorRecords', count: 1, values });
    const bytes = numbers[0] * numberBytes;
    release();
    const first = heap.reserve(bytes);
    const room = [numberBytes, rows, order.length, first, first + bytes];
    engine.run({ task: 'factorAddresses', count: 1, values: room });
  }

  private inStages(task: string, ...values: number[]): ReturnType<typeof stagesOver> {
    return stagesOver(this.parts, task, this.matrix.single, this.rows, this.groups, ...values);
  }

  /** Computes the factors from the matrix as it now stands. */
  update(): Stage[] {
    const { matrix, rows, groups } = this;
    return this.inStages('factorRows').flatMap((stage) => {
      const finished = groups[stage.first];
      const own = { ...stage, values: [...stage.values, finished] };
      if (finished === 0) return [own];
      const count = groups[stage.first + stage.count] - finished;
      const values = [matrix.single, rows, finished];
      return [{ task: 'factorStart', first: finished, count, values }, own];
    });
  }

  /** x = inverse(L U) b, on packed vectors, which may be the same one. */
  solve(b: number, x: number): Stage[] {
    return [
      ...this.inStages('factorForward', b, x),
      ...this.inStages('factorBackward', x).reverse(),
    ];
  }
}
