import type { Stage } from '../runtime/parallel/engine.js';
import { analysisOf, exactPattern } from './analysis.js';
import { Factorization } from './factorization.js';
import { dimensionOf, type BlockMatrix } from './matrix.js';
import { levelsOfFill, minimumDiscardedFill } from './ordering.js';
import { combineVectors } from './vectors.js';

export interface PreconditionerOptions {
  /** The level of fill of the incomplete factors; Infinity factorizes exactly. */
  readonly fill?: number;
  /** The modes of each block that the coarse level solves for exactly; 0 leaves it out. */
  readonly coarseModes?: number;
  /** In three dimensions there is none unless asked: where its factors are cheap, or wherever they fit. */
  readonly coarseLevel?: 'if-cheap' | 'if-room';
}

/** Without a coarse level, exact factors of small blocks pay up to about this many entries, in the plane. */
const EXACT_ENTRIES = 120_000;

export interface Preconditioner {
  /** Computes the factors from the matrix as it now stands. */
  update(): void;
  /** Follows the matrix, which has been transposed since the last update. */
  transpose(): void;
  /** x is nearly inverse(A) b, on two different packed vectors. */
  apply(b: number, x: number): Stage[];
  /** The same and y = A x, for less than the two would cost apart. */
  applyAndMultiply?(b: number, x: number, y: number): Stage[];
  /** Renews the copies of the matrix's values that `applyAndMultiply` reads. */
  follow?(): void;
}

/**
 * An exact solve for the cell means, then block ILU on what is left: the two-level method of
 * Persson and Peraire (2008). The matrix must hold values, since the ordering follows them.
 */
export class BlockPreconditioner implements Preconditioner {
  private readonly smoother: Factorization;
  private readonly coarse?: { factors: Factorization; leading: number; correction: number };

  constructor(
    private readonly matrix: BlockMatrix,
    options: PreconditionerOptions = {},
  ) {
    const { layout } = matrix;
    const { parts } = analysisOf(layout);
    const leading = layout.variables * (options.coarseModes ?? 1);
    const isAllCoarse = Array.from(layout.sizes).every((size) => size <= leading);
    const planeFill = matrix.columns.length < EXACT_ENTRIES ? Infinity : 3;
    const defaultFill = dimensionOf(layout) === 3 ? 0 : planeFill;
    const fill = isAllCoarse ? Math.max(defaultFill, options.fill ?? 0) : (options.fill ?? 0);
    const pattern =
      fill === Infinity
        ? exactPattern(matrix)
        : levelsOfFill(matrix, minimumDiscardedFill(matrix, parts), fill);
    this.smoother = new Factorization(matrix, parts, pattern);
    if (isAllCoarse || fill === Infinity || leading === 0) return;
    const factors = new Factorization(matrix, parts, exactPattern(matrix), leading);
    this.coarse = { factors, leading, correction: matrix.newVector() };
  }

  update(): void {
    this.matrix.engine.run(...this.smoother.update(), ...(this.coarse?.factors.update() ?? []));
  }

  transpose(): void {
    this.update();
  }

  apply(b: number, x: number): Stage[] {
    const { matrix, smoother, coarse } = this;
    if (!coarse) return smoother.solve(b, x);
    return [
      ...coarse.factors.solve(b, coarse.correction),
      matrix.remainder(b, coarse.correction, x, coarse.leading),
      ...smoother.solve(x, x),
      combineVectors(matrix, x, 1, coarse.correction, 1),
    ];
  }
}
