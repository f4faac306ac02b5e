import { cellCount, cellShape } from '../../mesh/mesh.js';
import { SIDE_POSITION, VOLUME_POSITION } from '../../runtime/kernels/assembly/layouts.js';
import type { Heap } from '../../runtime/parallel/heap.js';
import type { PointData } from '../../physics/equations.js';
import type { Problem } from '../../physics/problem.js';
import { modeMeans } from './mass.js';
import { sideStride, volumeStride } from './point-records.js';
import type { Points } from './points.js';
import { Tables, type PointTable } from './tables.js';
import { topologyOf, type Topology } from './topology.js';

/** All quadrature points of a mesh, with their data records. Sides are numbered `4 * cell + side`. */
export class QuadraturePoints implements Points {
  readonly topology: Topology;
  readonly data: Float64Array;
  readonly areas: Float64Array;
  readonly volumeStarts: Int32Array;
  readonly sideStarts: Int32Array;
  readonly sidePoints: Uint8Array;

  /** The areas and the records are left to `writeGeometry`, and then to `writeFormulas`. */
  constructor(
    heap: Heap,
    readonly problem: Problem,
    readonly degrees: Uint8Array,
    readonly tables = new Tables(heap, problem.mesh.order),
  ) {
    const count = cellCount(problem.mesh);
    this.topology = topologyOf(problem.mesh);
    this.areas = new Float64Array(count);
    this.volumeStarts = new Int32Array(count);
    this.sideStarts = new Int32Array(4 * count);
    this.sidePoints = new Uint8Array(4 * count);
    const length = this.layOut();
    this.data = heap.view(Float64Array, heap.reserve(8 * length), length);
  }

  boundaryOf(side: number): number {
    return this.topology.across[side] >= 0 ? -1 : this.topology.boundary[side];
  }

  volumeTable(cell: number): PointTable {
    return this.tables.volume(cellShape(this.problem.mesh, cell), this.degrees[cell]);
  }

  sideTable(side: number, reversed = false): PointTable {
    const shape = cellShape(this.problem.mesh, side >> 2);
    return this.tables.side(
      shape,
      this.degrees[side >> 2],
      side & 3,
      this.sidePoints[side],
      reversed,
    );
  }

  modeMeans(): Float64Array {
    return modeMeans(this.problem, this.degrees);
  }

  /** The values of sources and boundary conditions at the start. */
  writeFormulas(): void {
    this.tabulate(0, () => true);
  }

  setTime(time: number): void {
    this.tabulate(time, (values) => values.dependsOnTime === true);
  }

  private layOut(): number {
    const { problem, degrees, topology, tables, sidePoints, sideStarts } = this;
    const { across, boundary, sides } = topology;
    const [inVolume, onInner] = [volumeStride(problem), sideStride(problem, -1)];
    let next = 0;
    for (let cell = 0, k = 0; cell < degrees.length; cell++) {
      this.volumeStarts[cell] = next;
      next += this.volumeTable(cell).weights.length * inVolume;
      for (const end = k + problem.mesh.shapes[cell]; k < end; k++) {
        const side = sides[k];
        const other = across[side] >> 2;
        const degree = other < 0 ? degrees[cell] + 1 : Math.max(degrees[cell], degrees[other]);
        sidePoints[side] = tables.sidePoints(degree);
        sideStarts[side] = next;
        next += sidePoints[side] * (other < 0 ? sideStride(problem, boundary[side]) : onInner);
      }
    }
    return next;
  }

  private tabulate(time: number, isWanted: (values: PointData) => boolean): void {
    const { data, problem } = this;
    const fill = (values: PointData, first: number, points: number, position: number): void => {
      const stride = position + 2 + values.count;
      for (let at = first + position; points-- > 0; at += stride) {
        const found = values.at(data[at], data[at + 1], time);
        for (let k = 0; k < found.length; k++) data[at + 2 + k] = found[k];
      }
    };
    const source = problem.equations.source?.data;
    if (source?.count && isWanted(source)) {
      this.volumeStarts.forEach((first, cell) =>
        fill(source, first, this.volumeTable(cell).weights.length, VOLUME_POSITION),
      );
    }
    problem.mesh.boundaries.forEach(({ edges }, index) => {
      const values = problem.conditions[index]?.data;
      for (let k = 0; k < edges.length && values?.count && isWanted(values); k += 2) {
        const side = 4 * edges[k] + edges[k + 1];
        fill(values, this.sideStarts[side], this.sidePoints[side], SIDE_POSITION);
      }
    });
  }
}
