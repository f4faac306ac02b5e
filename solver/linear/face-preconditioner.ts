import type { Stage } from '../runtime/parallel/engine.js';
import { analysisOf, exactPattern } from './analysis.js';
import { FACE_POINT_BYTES, type FaceMatrix } from './face-matrix.js';
import { Factorization } from './factorization.js';
import { BlockMatrix } from './matrix.js';
import { minimumDiscardedFill, positionsOf } from './ordering.js';
import { stagesOver, type Partition } from './partition.js';
import type { Preconditioner } from './preconditioner.js';

/** The sizes of the kernels' records `Step` and `Side`. */
const [STEP_BYTES, SIDE_BYTES] = [28, 40];

/** `BlockPreconditioner`'s method without fill, for a `FaceMatrix` that holds values. */
export class FacePreconditioner implements Preconditioner {
  private readonly parts: Partition;
  private readonly means: BlockMatrix;
  private readonly coarse: Factorization;
  private readonly correction: number;
  private readonly inverses: BlockMatrix;
  /** The kernels' `FaceFactors`. */
  private readonly record: Uint32Array;

  constructor(private readonly matrix: FaceMatrix) {
    const { engine, coupled, faces } = matrix;
    const { heap } = engine;
    const sizes = new Uint8Array(coupled.sizes.length).fill(coupled.variables);
    this.parts = analysisOf(coupled).parts;
    this.means = new BlockMatrix(engine, { ...coupled, sizes }, 'single');
    this.coarse = new Factorization(this.means, this.parts, exactPattern(this.means));
    this.correction = this.means.newVector();
    engine.run(matrix.copyMeans(this.means));
    const order = minimumDiscardedFill(this.means, this.parts);
    const ordered = { ...matrix.layout, sizes: order.map((block) => coupled.sizes[block]) };
    this.inverses = new BlockMatrix(engine, ordered, 'single');
    const lists = [this.parts.starts, order, positionsOf(order)].map((list) => heap.words(list));
    const room = [
      STEP_BYTES * order.length,
      SIDE_BYTES * (this.means.columns.length - order.length),
      FACE_POINT_BYTES * faces.points,
      4 * matrix.numberBytes * matrix.length,
    ];
    this.record = heap.words([
      matrix.record.byteOffset,
      matrix.couplings,
      ...[faces.space, this.inverses.record, ...lists].map((array) => array.byteOffset),
      ...room.map((bytes) => heap.reserve(bytes)),
    ]);
    engine.run({ task: 'faceSteps', count: 1, values: [this.record] });
  }

  update(): void {
    this.followMatrix();
    this.matrix.engine.run(...stagesOver(this.parts, 'faceFactorize', this.record));
  }

  /** The factors of the transpose are the transposed factors. */
  transpose(): void {
    this.followMatrix();
    this.inverses.transpose();
  }

  apply(b: number, x: number): Stage[] {
    const { matrix, parts, record, correction } = this;
    return [
      matrix.stage('takeMeans', b, correction),
      ...this.coarse.solve(correction, correction),
      ...stagesOver(parts, 'faceForward', record, b, correction, x),
      ...stagesOver(parts, 'faceBackward', record, x).reverse(),
      matrix.stage('addMeans', correction, x),
    ];
  }

  /** Renews all but the inverses. */
  private followMatrix(): void {
    const { matrix, parts, record } = this;
    const gather = { task: 'faceGather', count: parts.starts.length - 1, values: [record] };
    matrix.engine.run(gather, matrix.copyMeans(this.means), ...this.coarse.update());
  }
}
