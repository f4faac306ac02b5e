import { VECTOR_CHUNK } from '../runtime/kernels/assembly/layouts.js';
import type { Stage } from '../runtime/parallel/engine.js';
import type { BlockMatrix } from './matrix.js';

export const vectorChunks = (matrix: BlockMatrix): number =>
  Math.ceil(matrix.length / VECTOR_CHUNK);

/** w = keep w + the sum of `count` packed vectors, which lie end to end, times their factors. */
export function combineVectors(
  matrix: BlockMatrix,
  w: number,
  keep: number,
  vectors = 0,
  count = 0,
  factors: Float64Array | 0 = 0,
): Stage {
  const values = [matrix.single, matrix.length, w, keep, vectors, count, factors];
  return { task: 'vectorCombine', count: vectorChunks(matrix), values };
}

/** Leaves each chunk's share of the weighted products of w with `count` vectors in `shares`. */
export function vectorProducts(
  matrix: BlockMatrix,
  weights: number,
  w: number,
  vectors: number,
  count: number,
  shares: Float64Array,
): Stage {
  const values = [matrix.single, matrix.length, weights, w, vectors, count, shares];
  return { task: 'vectorProducts', count: vectorChunks(matrix), values };
}
