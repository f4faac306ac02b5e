import { Face3Factors, Side, Step } from '../runtime/kernels/assembly/layouts.js';
import type { Stage } from '../runtime/parallel/engine.js';
import { recordOf, wordsOf } from '../runtime/parallel/layout.js';
import { analysisOf, exactPattern } from './analysis.js';
import type { FaceMatrix } from './face-matrix.js';
import { Factorization } from './factorization.js';
import { BlockMatrix, matrixNumbers } from './matrix.js';
import { minimumDiscardedFill, positionsOf } from './ordering.js';
import { stagesOver, type Partition } from './partition.js';
import type { Preconditioner, PreconditionerOptions } from './preconditioner.js';

/**
 * Round a wing, exact factors save two iterations in three. They repay that up to so many products of their blocks
 * for each number in the matrix's diagonal blocks, and have room up to so many in all.
 */
const [PRODUCTS_PER_NUMBER, MOST_PRODUCTS] = [4, 4e8];
/** No mesh of more cells has so few, and even counting them would take long. */
const MOST_CELLS = 25_000;
/** What factors of that many products hold, at most. */
export const COARSE_BYTES = 600 * 2 ** 20;
/** Those of a hexahedron. */
const MOST_SIDES = 6;

interface Coarse {
  readonly means: BlockMatrix;
  readonly factors: Factorization;
  readonly correction: number;
}

function coarseLevel(means: BlockMatrix, parts: Partition, affordable: number): Coarse | undefined {
  if (parts.blocks.length > MOST_CELLS) return undefined;
  const pattern = exactPattern(means);
  const products = pattern.order.reduce(
    (sum, _, k) => sum + (pattern.starts[k + 1] - pattern.starts[k]) ** 2,
    0,
  );
  if (products > Math.min(MOST_PRODUCTS, affordable)) return undefined;
  return {
    means,
    factors: new Factorization(means, parts, pattern),
    correction: means.newVector(),
  };
}

/**
 * `FacePreconditioner`'s method in three dimensions. There the coarse level is dear, so it has one only if that is
 * wanted and the mesh is small. An inexact one, by incomplete factors or by multigrid, is worse than none.
 */
export class Face3Preconditioner implements Preconditioner {
  private readonly parts: Partition;
  private readonly coarse?: Coarse;
  private readonly inverses: BlockMatrix;
  /** The kernels' `Face3Factors`. */
  private readonly record: Uint32Array;

  constructor(
    private readonly matrix: FaceMatrix,
    wanted: PreconditionerOptions['coarseLevel'],
  ) {
    const { engine, coupled, faces } = matrix;
    const { heap } = engine;
    this.parts = analysisOf(coupled).parts;
    const release = heap.mark();
    const sizes = new Uint8Array(coupled.sizes.length).fill(coupled.variables);
    const means = new BlockMatrix(engine, { ...coupled, sizes }, 'single');
    engine.run(matrix.copyMeans(means));
    const order = minimumDiscardedFill(means, this.parts);
    const affordable =
      wanted === 'if-cheap' ? PRODUCTS_PER_NUMBER * matrixNumbers(matrix.layout) : Infinity;
    if (wanted) this.coarse = coarseLevel(means, this.parts, affordable);
    if (!this.coarse) release();
    const ordered = { ...matrix.layout, sizes: order.map((block) => coupled.sizes[block]) };
    this.inverses = new BlockMatrix(engine, ordered, 'single');
    const record = recordOf(Face3Factors, {
      a: matrix.record,
      couplings: matrix.couplings,
      space: faces.space,
      inverses: this.inverses.record,
      groups: heap.words(this.parts.starts),
      order: heap.words(order),
      positions: heap.words(positionsOf(order)),
      steps: heap.reserve(4 * wordsOf(Step) * order.length),
      sides: heap.reserve(4 * wordsOf(Side) * MOST_SIDES * order.length),
    });
    this.record = heap.words(record);
    engine.run({ task: 'face3Steps', count: 1, values: [this.record] });
  }

  update(): void {
    this.followMatrix();
    this.matrix.engine.run(...stagesOver(this.parts, 'face3Factorize', this.record));
  }

  /** The factors of the transpose are the transposed factors. */
  transpose(): void {
    this.followMatrix();
    this.inverses.transpose();
  }

  apply(b: number, x: number): Stage[] {
    const { matrix, parts, record, coarse } = this;
    const sweeps = [
      ...stagesOver(parts, 'face3Forward', record, b, coarse?.correction ?? 0, x),
      ...stagesOver(parts, 'face3Backward', record, x).reverse(),
    ];
    if (!coarse) return sweeps;
    const { factors, correction } = coarse;
    return [
      matrix.stage('takeMeans3', b, correction),
      ...factors.solve(correction, correction),
      ...sweeps,
      matrix.stage('addMeans3', correction, x),
    ];
  }

  private followMatrix(): void {
    const { matrix, coarse } = this;
    if (coarse) matrix.engine.run(matrix.copyMeans(coarse.means), ...coarse.factors.update());
  }
}
