import { dimensionOf } from '../linear/matrix.js';
import { BlockVectors } from './block-vectors.js';
import type { Discretization, SteadyScheme } from './discretization.js';

export interface StepReport {
  readonly linearIterations: number;
  /** No step, however short, could be taken. */
  readonly stuck?: boolean;
}

/** A way of marching an `Iterate` towards its steady state. */
export interface Relaxation {
  cfl: number;
  /** If it can: whether each step that gains nothing shortens the next ones where the residual is largest. */
  slowsIdleBlocks?: boolean;
  /** `goal` is the residual norm that would end the march; no step needs to do better. */
  step(goal: number): StepReport;
}

/** Roughly how many steps of each relaxation do the work of one of Newton's. */
export const STEPS_PER_NEWTON_STEP = {
  newton: 1,
  'semi-implicit': 1,
  'point-implicit': 30,
  explicit: 500,
};

/** Between a cell's flux imbalance, which hides small cells, and its rate, which hides large ones. */
export function residualWeights({
  perimeters,
  layout,
}: Pick<SteadyScheme, 'perimeters' | 'layout'>): Float64Array {
  if (dimensionOf(layout) === 3) return perimeters.map((surface) => surface ** -0.75);
  return perimeters.map((perimeter) => 1 / Math.sqrt(perimeter));
}

/** A state with its residual. */
export class Iterate<Scheme extends SteadyScheme = Discretization> {
  readonly state: Float64Array;
  readonly residual: Float64Array;
  readonly weights: Float64Array;
  readonly vectors: BlockVectors;
  /** Where each block starts in a vector. */
  readonly offsets: Uint32Array;
  /** Of the residual, as of the last `evaluate`. */
  norm = NaN;

  constructor(readonly scheme: Scheme) {
    const { heap } = scheme.engine;
    this.state = heap.doubles(scheme.unknowns);
    this.residual = heap.doubles(scheme.unknowns);
    this.weights = residualWeights(scheme);
    this.vectors = new BlockVectors(scheme.engine, scheme.layout);
    this.offsets = this.vectors.offsets;
  }

  /** `atBoundaries` says that only the boundaries' values have changed since the last time. */
  evaluate(atBoundaries = false): number {
    this.scheme.residual(this.state, this.residual, atBoundaries);
    return (this.norm = this.normOf(this.residual));
  }

  /** Of a vector on the heap. */
  normOf(vector: Float64Array): number {
    const { weights } = this;
    const squares = this.vectors.squares(vector);
    let total = 0;
    for (let block = 0; block < weights.length; block++)
      total += squares[block] * weights[block] * weights[block];
    return Math.sqrt(total);
  }

  /** Each block's weighted residual; infinite where it is not a number. */
  blockNorms(): Float64Array {
    const squares = this.vectors.squares(this.residual);
    return this.weights.map((weight, block) =>
      Number.isNaN(squares[block]) ? Infinity : weight * Math.sqrt(squares[block]),
    );
  }

  worstBlock(): number {
    const sizes = this.blockNorms();
    return sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
  }
}
