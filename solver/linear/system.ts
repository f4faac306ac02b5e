import type { Engine } from '../runtime/parallel/engine.js';
import type { Precision } from '../runtime/symbolic/wasm-encoding.js';
import { analysisOf } from './analysis.js';
import { FaceMatrix } from './face-matrix.js';
import { FacePreconditioner } from './face-preconditioner.js';
import { Face3Preconditioner } from './face3-preconditioner.js';
import { Gmres, type LinearOutcome, type LinearRequest } from './gmres.js';
import { BlockMatrix, dimensionOf, type BlockLayout } from './matrix.js';
import {
  BlockPreconditioner,
  type Preconditioner,
  type PreconditionerOptions,
} from './preconditioner.js';
import { TracePreconditioner } from './trace-preconditioner.js';

export interface LinearOptions extends PreconditionerOptions {
  /** Of the matrix, its factors and the Krylov vectors. Single halves the time and the memory. */
  readonly precision: Precision;
  readonly restart?: number;
}

/** Whether a `FaceMatrix` serves a layout that has faces. Blocks of means alone are factorized exactly. */
export function suitsFaces(
  { sizes, variables }: Pick<BlockLayout, 'sizes' | 'variables'>,
  { precision, fill = 0, coarseModes = 1 }: LinearOptions,
): boolean {
  const hasModes = Array.from(sizes).some((size) => size > variables);
  return hasModes && precision === 'single' && fill === 0 && coarseModes === 1;
}

function preconditionerOf(matrix: BlockMatrix, options: PreconditionerOptions): Preconditioner {
  if (!(matrix instanceof FaceMatrix)) return new BlockPreconditioner(matrix, options);
  if (dimensionOf(matrix.layout) === 3) return new Face3Preconditioner(matrix, options.coarseLevel);
  return matrix.faces.hasSlopes ? new TracePreconditioner(matrix) : new FacePreconditioner(matrix);
}

/** A matrix with its solver: fill `matrix`, call `factorize`, then `solve` as often as wanted. */
export class LinearSystem {
  readonly matrix: BlockMatrix;
  private preconditioner?: Preconditioner;
  private gmres?: Gmres;
  /** The matrix's `revision` when the preconditioner last followed it. */
  private followed = NaN;

  /** The residual of each block counts in the norm with that block's weight. */
  constructor(
    engine: Engine,
    layout: BlockLayout,
    private readonly weights: ArrayLike<number>,
    readonly options: LinearOptions,
  ) {
    this.matrix =
      layout.faces && suitsFaces(layout, options)
        ? new FaceMatrix(engine, layout, layout.faces)
        : new BlockMatrix(engine, layout, options.precision);
  }

  /**
   * Before the matrix is filled: lays it out in the order that was last found on this mesh, if its
   * preconditioner would else have to move it. It allocates.
   */
  keepOrder(): void {
    const { matrix } = this;
    if (!(matrix instanceof FaceMatrix) || !matrix.faces.hasSlopes) return;
    const { sweep } = analysisOf(matrix.coupled);
    if (sweep) this.preconditioner = new TracePreconditioner(matrix, sweep);
  }

  /** The first call allocates. Old factors stay usable when the matrix has changed a little. */
  factorize(): void {
    const { matrix, options } = this;
    this.preconditioner ??= preconditionerOf(matrix, options);
    this.gmres ??= new Gmres(matrix, this.preconditioner, this.weights, options.restart);
    this.preconditioner.update();
  }

  /** Of the matrix, and of its factors, which must be those of its present values. */
  transpose(): void {
    this.matrix.transpose();
    this.preconditioner?.transpose();
  }

  solve(b: Float64Array, x: Float64Array, request: LinearRequest): LinearOutcome {
    if (!this.gmres) this.factorize();
    if (this.followed !== this.matrix.revision) this.preconditioner!.follow?.();
    this.followed = this.matrix.revision;
    return this.gmres!.solve(b, x, request);
  }
}
