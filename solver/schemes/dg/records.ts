import type { Stage } from '../../runtime/parallel/engine.js';
import type { Precision } from '../../runtime/symbolic/wasm-encoding.js';
import type { DgKernels } from './kernels.js';
import { sideStride, type QuadraturePoints } from './quadrature-points.js';

/** The lengths of the records in `assembly/dg-cells.ts`. */
const FORM_WORDS = 7;
const SIDE_WORDS = 10;
const CELL_WORDS = 5;
const SPACE_WORDS = 11;
const CELLS_IN_A_TASK = 64;
const [VOLUME_FORM, SHOCK_FORM, INNER_FORM] = [0, 1, 2];

/** The description of a mesh and its degrees that the DG tasks walk through. */
export class SpaceRecords {
  readonly space: Uint32Array;
  /** Each cell's shock sensor, as of the last residual or Jacobian. */
  readonly sensors: Float64Array;
  /** The address of each side's record. */
  readonly sideAddresses: Uint32Array;
  /** The quadrature points of all inner sides: each face counts twice. */
  readonly innerPoints: number;
  private readonly forms: Uint32Array;
  private readonly cells: Uint32Array;

  constructor(
    private readonly kernels: DgKernels,
    points: QuadraturePoints,
    offsets: Int32Array,
  ) {
    const { heap } = kernels.engine;
    const count = points.degrees.length;
    this.space = heap.words(SPACE_WORDS);
    this.sensors = heap.doubles(count);
    this.sideAddresses = new Uint32Array(4 * count);
    this.forms = heap.words(FORM_WORDS * (INNER_FORM + 1 + kernels.boundaries.length));
    this.cells = heap.words(CELL_WORDS * count);
    this.innerPoints = this.writeCells(points, offsets, heap.words(SIDE_WORDS * 4 * count));
    this.link();
  }

  /** Points the records at the kernels compiled so far, with derivatives in this precision. */
  link(precision?: Precision): void {
    const { volume, inner, boundaries, sensor, shock, problem } = this.kernels;
    const { variables } = problem.equations;
    [volume, shock?.form, inner, ...boundaries].forEach((form, k) => {
      if (form) this.forms.set(form.record(precision), FORM_WORDS * k);
    });
    this.space.set([
      ...[
        this.sensors.length,
        CELLS_IN_A_TASK,
        this.cells.byteOffset,
        variables,
        variables + (variables % 2),
      ],
      ...[this.formAddress(VOLUME_FORM), sensor?.slot ?? 0, this.sensors.byteOffset],
      ...[this.formAddress(SHOCK_FORM), shock?.sensorSlope.slot ?? 0, shock?.shockSlope.slot ?? 0],
    ]);
  }

  /** A task that takes this space and shares its cells among the threads. */
  stage(task: string, ...values: Stage['values']): Stage {
    return {
      task,
      count: Math.ceil(this.sensors.length / CELLS_IN_A_TASK),
      values: [this.space, ...values],
    };
  }

  private formAddress(index: number): number {
    return this.forms.byteOffset + 4 * FORM_WORDS * index;
  }

  /** Returns the number of points on inner sides. */
  private writeCells(points: QuadraturePoints, offsets: Int32Array, records: Uint32Array): number {
    const { cells, sideAddresses } = this;
    const { problem, sideStarts } = points;
    const { across, sides, places, entries } = points.topology;
    const [data, firstRecord] = [points.data.byteOffset, records.byteOffset];
    const boundaryForms = this.formAddress(INNER_FORM + 1);
    let innerPoints = 0;
    for (let cell = 0, k = 0; cell < this.sensors.length; cell++) {
      cells[CELL_WORDS * cell] = offsets[cell];
      cells[CELL_WORDS * cell + 1] = points.volumeTable(cell).address;
      cells[CELL_WORDS * cell + 2] = data + 8 * points.volumeStarts[cell];
      cells[CELL_WORDS * cell + 3] = firstRecord + 4 * SIDE_WORDS * k;
      for (const end = k + problem.mesh.shapes[cell]; k < end; k++) {
        const side = sides[k];
        const other = across[side];
        const boundary = points.boundaryOf(side);
        const at = SIDE_WORDS * k;
        sideAddresses[side] = firstRecord + 4 * at;
        records[at] = boundaryForms + 4 * FORM_WORDS * boundary;
        records[at + 1] = data + 8 * sideStarts[side];
        records[at + 2] = 8 * sideStride(problem, boundary);
        records[at + 3] = points.sideTable(side).address;
        if (other < 0) continue;
        records[at + 4] = points.sideTable(other, true).address;
        records[at + 5] = other >> 2;
        records[at + 6] = offsets[other >> 2];
        records[at + 7] = firstRecord + 4 * SIDE_WORDS * places[other];
        records[at + 8] = entries[side];
        records[at + 9] = innerPoints;
        innerPoints += points.sidePoints[side];
      }
      cells[CELL_WORDS * cell + 4] = firstRecord + 4 * SIDE_WORDS * k;
    }
    return innerPoints;
  }
}
