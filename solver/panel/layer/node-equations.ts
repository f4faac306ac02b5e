// Each node has four linear equations: its layer's three, and the definition of its mass defect.
// Three of them give its unknowns from those upstream, which leaves one dense equation a node.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import { DELTA, LOWER_SIDE, OUTPUTS, OWN, RUN, SLOPES, SPEED, THETA, THIRD } from './kernels.js';
import type { Stations } from './stations.js';

/**
 * The columns of a node's equations. Seven changes are sums over all defects: the upstream node's
 * three unknowns and its speed, the node's own speed, and the speeds on either side of the stagnation
 * point. The junction has the lower side's unknowns in place of three of those speeds.
 */
export const BEFORE = 3;
export const OWN_SPEED = 4;
export const BELOW = 5;
export const ABOVE = 6;
export const JOINED = [BEFORE, BELOW, ABOVE];
export const DEFECT = 7;
export const CONSTANT = 8;
export const UNKNOWN = 9;
export const WIDTH = 12;
export const RECORD = 4 * WIDTH;
const PIVOT_ORDER = [THIRD, DELTA, THETA];

/** The linear equations of the stations' last evaluation. It uses the heap. */
export class NodeEquations {
  /** For each node, its three unknowns and its dense equation as sums of the other columns. */
  readonly records: Float64Array;

  constructor(private readonly stations: Stations) {
    this.records = serialRuntime().heap.doubles(stations.count * RECORD);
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
  assemble(node: number, from: number): void {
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
  eliminate(node: number): void {
    const { records } = this;
    const record = node * RECORD;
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
}
