import type { Engine, Stage } from '../runtime/parallel/engine.js';
import { BlockMatrix, type BlockLayout, type Faces } from './matrix.js';

/** A matrix of 4 by 4 in single precision. */
export const FACE_POINT_BYTES = 64;
const NO_NEIGHBOURS: readonly number[] = [];

/**
 * A matrix in single precision whose blocks off the diagonal are never formed: it keeps the flux's
 * derivative at each point of each face. Memory bounds a linear solve, and this takes a third of it.
 */
export class FaceMatrix extends BlockMatrix {
  override readonly couplings: number;

  constructor(
    engine: Engine,
    /** `layout` is this without its neighbours. */
    readonly coupled: BlockLayout,
    readonly faces: Faces,
  ) {
    const neighbours = coupled.neighbours.map(() => NO_NEIGHBOURS);
    super(engine, { ...coupled, neighbours }, 'single');
    this.couplings = engine.heap.reserve(FACE_POINT_BYTES * faces.points);
  }

  override multiply(x: number, y: number): Stage {
    return this.onFaces('faceMultiply', x, y);
  }

  override transpose(): void {
    super.transpose();
    this.engine.run(this.onFaces('faceTranspose'));
  }

  /** Fills a matrix with the part of this one between the means of its blocks. */
  copyMeans(means: BlockMatrix): Stage {
    return this.onFaces('faceMeans', means.record);
  }

  private onFaces(task: string, ...values: Stage['values']): Stage {
    return this.stage(task, this.couplings, this.faces.space, ...values);
  }
}
