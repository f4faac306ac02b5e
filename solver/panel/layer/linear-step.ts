// Newton's step for the layers and the outer flow together. The layers' unknowns are eliminated going
// downstream, which leaves one dense equation a node for the changes in the defects.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import type { Coupling } from '../potential/coupling.js';
import { DELTA, THETA, THIRD } from './kernels.js';
import {
  ABOVE,
  BEFORE,
  BELOW,
  CONSTANT,
  DEFECT,
  JOINED,
  NodeEquations,
  OWN_SPEED,
  RECORD,
  WIDTH,
} from './node-equations.js';
import type { Stations } from './stations.js';

/** The constant of a dense row is in the first of its spare columns. */
const SPARE = 4;

/** Changes in the unknowns of a `LayerState`. */
export interface Change {
  readonly theta: Float64Array;
  readonly deltaStar: Float64Array;
  readonly third: Float64Array;
  readonly speed: Float64Array;
}

export class LinearStep {
  readonly change: Change;
  private readonly equations: NodeEquations;
  /** The large arrays are in single precision, which costs Newton's method no steps. */
  private readonly coupled: Float32Array;
  private readonly dense: Float32Array;
  /** The three unknowns at the latest two nodes of the lower side, and of the upper side or the wake. */
  private readonly carried: Float32Array;
  private readonly rows: Uint32Array;
  private readonly defects: Float64Array;
  private readonly speeds: Float64Array;
  private readonly addresses;
  private readonly kernels = serialRuntime().kernels;

  constructor(
    private readonly stations: Stations,
    private readonly coupling: Coupling,
  ) {
    const { heap } = serialRuntime();
    const { count } = stations;
    const array = (): Float64Array => new Float64Array(count);
    this.change = { theta: array(), deltaStar: array(), third: array(), speed: array() };
    this.equations = new NodeEquations(stations);
    this.dense = heap.view(
      Float32Array,
      heap.reserve(4 * count * coupling.stride),
      count * coupling.stride,
    );
    this.coupled = heap.singles(coupling.matrix);
    this.carried = heap.singles(12 * coupling.stride);
    this.rows = heap.words(11);
    this.defects = heap.doubles(2 * coupling.stride);
    this.speeds = heap.doubles(2 * count);
    this.addresses = {
      speedRows: this.coupled.byteOffset,
      carriedRows: this.carried.byteOffset,
      denseRows: this.dense.byteOffset,
      rows: this.rows.byteOffset,
      records: this.equations.records.byteOffset,
    };
  }

  /**
   * Finds `change` from the stations' last evaluation. `inertia` is a step in pseudo-time: the speed
   * at the edge may differ from the outer flow's by this much for each relative change in the defect.
   */
  solve(inertia: number): void {
    const { stations, coupling, coupled, dense, defects, speeds } = this;
    const { count, state, problem } = stations;
    const { matrix, stride, inviscid } = coupling;
    const { speed } = this.change;
    const lag = (node: number): number => inertia / (state.deltaStar[node] + problem.gaps[node]);
    for (let node = 0; node < count; node++)
      defects[2 * node] = state.speed[node] * (state.deltaStar[node] + problem.gaps[node]);
    this.speedsOfDefects();
    for (let node = 0; node < count; node++) {
      speed[node] = coupled[(node + 1) * stride - SPARE] =
        inviscid[node] + speeds[2 * node] - state.speed[node];
      coupled[node * stride + node] = matrix[node * stride + node] + lag(node);
    }
    this.downstream(this.condense);
    this.kernels.rowsSolveSingle(dense.byteOffset, count, stride);
    for (let node = 0; node < count; node++)
      defects[2 * node] = -dense[(node + 1) * stride - SPARE];
    this.speedsOfDefects();
    for (let node = 0; node < count; node++)
      speed[node] += speeds[2 * node] + lag(node) * defects[2 * node];
    this.downstream(this.substitute);
  }

  private speedsOfDefects(): void {
    const { matrix, stride } = this.coupling;
    const { count } = this.stations;
    const [speeds, defects] = [this.speeds.byteOffset, this.defects.byteOffset];
    this.kernels.rowsProduct(0, speeds, 2, matrix.byteOffset, stride, defects, 2, count, 2, count);
  }

  private downstream(visit: (node: number, from: number) => void): void {
    const { count, state } = this.stations;
    const { stagnation } = state;
    for (let node = stagnation; node >= 0; node--)
      visit.call(this, node, Math.min(node + 1, stagnation));
    for (let node = stagnation + 1; node < count; node++)
      visit.call(this, node, Math.max(node - 1, stagnation + 1));
  }

  private condense(node: number, from: number): void {
    const { equations, rows, carried, dense, stations } = this;
    const { records } = equations;
    const { stride } = this.coupling;
    const record = node * RECORD;
    equations.assemble(node, from);
    equations.eliminate(node);
    const bytes = 4 * stride;
    const { speedRows, carriedRows, denseRows } = this.addresses;
    const side = stations.direction(node) > 0 ? 6 : 0;
    const [own, before] = [side + 3 * (node & 1), side + 3 * (~node & 1)];
    rows[BEFORE] = speedRows + from * bytes;
    rows[OWN_SPEED] = speedRows + node * bytes;
    rows[BELOW] = speedRows + stations.state.stagnation * bytes;
    rows[ABOVE] = rows[BELOW] + bytes;
    for (let k = 0; k < 3; k++) {
      // A first node has none before it, and what is left in those rows may not be a number.
      rows[k] = node === from ? rows[BELOW] : carriedRows + (before + k) * bytes;
      rows[7 + k] = carriedRows + (own + k) * bytes;
    }
    if (node === stations.walls)
      JOINED.forEach((column, k) => (rows[column] = carriedRows + k * bytes));
    rows[10] = denseRows + node * bytes;
    this.kernels.rowsCombine(
      this.addresses.rows,
      this.addresses.records + 8 * record,
      WIDTH,
      stride,
    );
    for (let k = 0; k < 4; k++) {
      const target = k < 3 ? carried : dense;
      const row = (k < 3 ? own + k : node) * stride;
      target[row + node] += records[record + k * WIDTH + DEFECT];
      target[row + stride - SPARE] += records[record + k * WIDTH + CONSTANT];
    }
  }

  private substitute(node: number, from: number): void {
    const { stations } = this;
    const { records } = this.equations;
    const { theta, deltaStar, third, speed } = this.change;
    const isJunction = node === stations.walls;
    const { stagnation } = stations.state;
    const sum = (row: number): number =>
      records[row + THETA] * theta[from] +
      records[row + DELTA] * deltaStar[from] +
      records[row + THIRD] * third[from] +
      records[row + BEFORE] * (isJunction ? theta[0] : speed[from]) +
      records[row + OWN_SPEED] * speed[node] +
      records[row + BELOW] * (isJunction ? deltaStar[0] : speed[stagnation]) +
      records[row + ABOVE] * (isJunction ? third[0] : speed[stagnation + 1]) +
      records[row + DEFECT] * this.defects[2 * node] +
      records[row + CONSTANT];
    const record = node * RECORD;
    theta[node] = sum(record + THETA * WIDTH);
    deltaStar[node] = sum(record + DELTA * WIDTH);
    third[node] = sum(record + THIRD * WIDTH);
  }
}
