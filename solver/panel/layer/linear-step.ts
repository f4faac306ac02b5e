// Newton's step for the layers and the outer flow together. Each node has four equations: its layer's
// three, and the definition of its mass defect. Three of them are eliminated going downstream, which
// leaves one dense equation a node for the changes in the defects.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import type { Coupling } from '../potential/coupling.js';
import { DELTA, LOWER_SIDE, OUTPUTS, OWN, RUN, SLOPES, SPEED, THETA, THIRD } from './kernels.js';
import type { Stations } from './stations.js';

/**
 * The columns of a node's equations. Seven changes are sums over all defects: the upstream node's
 * three unknowns and its speed, the node's own speed, and the speeds on either side of the stagnation
 * point. The junction has the lower side's unknowns in place of three of those speeds.
 */
const BEFORE = 3;
const OWN_SPEED = 4;
const BELOW = 5;
const ABOVE = 6;
const JOINED = [BEFORE, BELOW, ABOVE];
const DEFECT = 7;
const CONSTANT = 8;
const UNKNOWN = 9;
const WIDTH = 12;
/** The constant of a dense row is in the first of its spare columns. */
const SPARE = 4;
const RECORD = 4 * WIDTH;
const PIVOT_ORDER = [THIRD, DELTA, THETA];

/** Changes in the unknowns of a `LayerState`. */
export interface Change {
  readonly theta: Float64Array;
  readonly deltaStar: Float64Array;
  readonly third: Float64Array;
  readonly speed: Float64Array;
}

export class LinearStep {
  readonly change: Change;
  /** For each node, its three unknowns and its dense equation as sums of the other columns. */
  private readonly records: Float64Array;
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
    this.records = heap.doubles(count * RECORD);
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
      records: this.records.byteOffset,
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

  /** Adds the derivatives by one station's speed and run, which the stagnation point's place moves. */
  private addStation(record: number, slopes: number, node: number, column: number): void {
    const { records, stations } = this;
    const { outputs, state, share, runs } = stations;
    const direction = stations.direction(node);
    const { s } = stations.problem.body.panels;
    const { stagnation, speed } = state;
    const length = s[stagnation + 1] - s[stagnation];
    const jump = speed[stagnation + 1] - speed[stagnation];
    const isFirst = stations.isFirst(node);
    const origin = s[stagnation] + share * length;
    const runByShare = node < stations.walls ? (length * (origin - s[node])) / runs[node] : 0;
    for (let k = 0; k < 3; k++) {
      const row = record + k * WIDTH;
      const bySpeed = outputs[slopes + 3 * SPEED + k];
      const byRun = outputs[slopes + 3 * RUN + k] + (isFirst ? (bySpeed * jump) / length : 0);
      const byJump = isFirst ? (bySpeed * runs[node]) / length : 0;
      const byShare = (byRun * runByShare) / jump;
      if (!isFirst) records[row + column] = direction * bySpeed;
      records[row + BELOW] -= byShare * (1 - share) + byJump;
      records[row + ABOVE] += byJump - byShare * share;
    }
  }

  /** Writes a node's four equations, with its own unknowns scaled by their sizes. */
  private assemble(node: number, from: number): void {
    const { records, stations } = this;
    const { outputs, state } = stations;
    const record = node * RECORD;
    const slopes = node * OUTPUTS + SLOPES;
    for (let k = 0; k < RECORD; k++) records[record + k] = 0;
    for (let k = 0; k < 3; k++) {
      const row = record + k * WIDTH;
      records[row + CONSTANT] = outputs[node * OUTPUTS + k];
      for (let unknown = 0; unknown < 3; unknown++) {
        records[row + unknown] = outputs[slopes + 3 * unknown + k];
        records[row + UNKNOWN + unknown] = outputs[slopes + 3 * (OWN + unknown) + k];
        if (node === stations.walls)
          records[row + JOINED[unknown]] = outputs[slopes + 3 * LOWER_SIDE[unknown] + k];
      }
    }
    if (node !== stations.walls) {
      this.addStation(record, slopes, from, BEFORE);
      this.addStation(record, slopes + 3 * OWN, node, OWN_SPEED);
    }
    const row = record + 3 * WIDTH;
    const thickness = state.deltaStar[node] + stations.problem.gaps[node];
    const scale = 1 / (stations.edgeSpeed(node) * thickness);
    records[row + DEFECT] = -scale;
    records[row + OWN_SPEED] = scale * thickness;
    records[row + UNKNOWN + DELTA] = scale * state.speed[node];
  }

  /** Gauss-Jordan, with pivoting: it leaves the three unknowns in their own rows, and the dense equation last. */
  private eliminate(record: number): void {
    const { records } = this;
    let used = 0;
    for (const unknown of PIVOT_ORDER) {
      const column = UNKNOWN + unknown;
      const pivot = record + unknown * WIDTH;
      let best = pivot;
      for (let k = 0, row = record; k < 4; k++, row += WIDTH) {
        if (
          !(used & (1 << k)) &&
          Math.abs(records[row + column]) > Math.abs(records[best + column])
        )
          best = row;
      }
      used |= 1 << unknown;
      const scale = -1 / records[best + column];
      for (let k = 0; k < WIDTH; k++) {
        const entry = records[best + k];
        records[best + k] = records[pivot + k];
        records[pivot + k] = scale * entry;
      }
      for (let row = record; row < record + RECORD; row += WIDTH) {
        const factor = records[row + column];
        if (row === pivot || factor === 0) continue;
        for (let k = 0; k < WIDTH; k++) records[row + k] += factor * records[pivot + k];
      }
    }
  }

  private condense(node: number, from: number): void {
    const { records, rows, carried, dense, stations } = this;
    const { stride } = this.coupling;
    const record = node * RECORD;
    this.assemble(node, from);
    this.eliminate(record);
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
    const { records, stations } = this;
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
