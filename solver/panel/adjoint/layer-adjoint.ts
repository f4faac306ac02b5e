// The transpose of Newton's step, in double precision. `LinearStep` substitutes going downstream;
// here weights on the unknowns are carried upstream, through the same eliminated equations.
import { padded, serialRuntime } from '../../runtime/parallel/serial.js';
import { DELTA, OUTPUTS, OWN, RUN, SLOPES, THETA, THIRD } from '../layer/kernels.js';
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
  UNKNOWN,
  WIDTH,
} from '../layer/node-equations.js';
import type { Stations } from '../layer/stations.js';
import type { Coupling } from '../potential/coupling.js';

/** A node's weights: on `THETA`, `DELTA` and `THIRD`, and on its dense equation. */
export const ROWS = 4;
const DENSE = 3;

/** An output's slopes by the unknowns, or what the adjoint makes of them. */
export interface Weights {
  /** `ROWS` for each node. */
  readonly layers: Float64Array;
  readonly speeds: Float64Array;
}

const upstreamOf = (stations: Stations, node: number): number =>
  stations.isFirst(node) ? node : node - stations.direction(node);

/**
 * For each node, its layer's three residuals, and the width of the still air that its defect includes.
 * `near` has been evaluated at the same state on nearly the same panels. Most equations feel the
 * panels only through their stations' runs, and those are taken from its derivatives.
 */
export function layerTerms(
  stations: Stations,
  near?: Pick<Stations, 'runs' | 'outputs'>,
): Float64Array {
  const { count, runs, problem } = stations;
  const terms = new Float64Array(ROWS * count);
  stations.locate();
  for (let node = 0, at = 0; node < count; node++, at += OUTPUTS) {
    const [kind, from] = [stations.kindOf(node), upstreamOf(stations, node)];
    const isByRuns = near && kind !== 'transition' && kind !== 'junction' && !problem.gaps[from];
    if (!isByRuns) stations.evaluate(node);
    for (let row = 0, byRun = at + SLOPES + 3 * RUN; row < 3; row++, byRun++) {
      terms[ROWS * node + row] = isByRuns
        ? near.outputs[at + row] +
          near.outputs[byRun] * (runs[from] - near.runs[from]) +
          near.outputs[byRun + 3 * OWN] * (runs[node] - near.runs[node])
        : stations.outputs[at + row];
    }
    terms[ROWS * node + DENSE] = problem.gaps[node];
  }
  return terms;
}

/** Eliminates each node's unknowns. Returns what a unit of each of its `layerTerms` then adds to each row. */
function eliminateAll(stations: Stations, equations: NodeEquations): Float64Array {
  const { records } = equations;
  const effects = new Float64Array(stations.count * ROWS * ROWS);
  for (let term = 0; term < stations.count * ROWS; term++) {
    const [node, own] = [Math.floor(term / ROWS), term % ROWS];
    const record = node * RECORD;
    equations.assemble(node, upstreamOf(stations, node));
    // The still air counts in a defect as the displacement thickness does.
    const unit = own === DENSE ? records[record + DENSE * WIDTH + UNKNOWN + DELTA] : 1;
    for (let row = 0; row < ROWS; row++)
      records[record + row * WIDTH + CONSTANT] = row === own ? unit : 0;
    equations.eliminate(node);
    for (let row = 0; row < ROWS; row++)
      effects[term * ROWS + row] = records[record + row * WIDTH + CONSTANT];
  }
  return effects;
}

/** Passes each node's weights on to what its unknowns were eliminated for: those upstream, the speeds and its defect. */
function carryUpstream(
  stations: Stations,
  records: Float64Array,
  { layers, speeds }: Weights,
  defects: Float64Array,
): void {
  const { count, walls } = stations;
  const { stagnation } = stations.state;
  for (let turn = 0; turn < count; turn++) {
    const node = count - 1 - turn > stagnation ? count - 1 - turn : turn - (count - 1 - stagnation);
    const theta = layers[ROWS * node + THETA];
    const delta = layers[ROWS * node + DELTA];
    const third = layers[ROWS * node + THIRD];
    const dense = layers[ROWS * node + DENSE];
    if (theta === 0 && delta === 0 && third === 0 && dense === 0) continue;
    const from = upstreamOf(stations, node);
    for (let column = 0, at = node * RECORD; column <= DEFECT; column++, at++) {
      const weight =
        theta * records[at + THETA * WIDTH] +
        delta * records[at + DELTA * WIDTH] +
        third * records[at + THIRD * WIDTH] +
        dense * records[at + DENSE * WIDTH];
      if (column < BEFORE) layers[ROWS * from + column] += weight;
      else if (column === DEFECT) defects[node] += weight;
      else if (column === OWN_SPEED) speeds[node] += weight;
      else if (node === walls) layers[JOINED.indexOf(column)] += weight;
      else if (column === BELOW) speeds[stagnation] += weight;
      else speeds[column === ABOVE ? stagnation + 1 : from] += weight;
    }
  }
}

/** The weights on the dense equations that leave an output with no slope by the defects. On the heap. */
function denseWeights(
  stations: Stations,
  records: Float64Array,
  { matrix, stride }: Coupling,
  outputs: readonly Weights[],
): (output: number, node: number) => number {
  const { heap, kernels } = serialRuntime();
  const { count } = stations;
  const [rows, width] = [count + outputs.length, padded(count)];
  const [bySpeeds, byDefects] = [heap.doubles(rows * width), heap.doubles(rows * width)];
  const layers = new Float64Array(ROWS * count);
  for (let row = 0; row < rows; row++) {
    const speeds = bySpeeds.subarray(row * width);
    if (row < count) layers.fill(0)[ROWS * row + DENSE] = 1;
    else {
      layers.set(outputs[row - count].layers);
      speeds.set(outputs[row - count].speeds);
    }
    carryUpstream(stations, records, { layers, speeds }, byDefects.subarray(row * width));
  }
  const [sum, left, right] = [byDefects, bySpeeds, matrix].map(({ byteOffset }) => byteOffset);
  kernels.rowsProduct(1, sum, width, left, width, right, stride, rows, width, count);
  const length = width + padded(outputs.length);
  const transposed = heap.doubles(count * length);
  for (let row = 0; row < rows; row++) {
    const column = row < count ? row : width + row - count;
    for (let k = 0; k < count; k++) transposed[k * length + column] = byDefects[row * width + k];
  }
  kernels.rowsSolve(transposed.byteOffset, count, length);
  return (output, node) => -transposed[node * length + width + output];
}

/**
 * From each output's slopes by the unknowns, its slopes by the `layerTerms` and by the outer flow's speeds,
 * while all equations stay satisfied. `layerTerms` has evaluated the stations. It uses the heap.
 */
export function layerAdjoints(
  stations: Stations,
  coupling: Coupling,
  outputs: readonly Weights[],
): Weights[] {
  const equations = new NodeEquations(stations);
  const effects = eliminateAll(stations, equations);
  const dense = denseWeights(stations, equations.records, coupling, outputs);
  return outputs.map((own, output) => {
    const [layers, speeds] = [own.layers.slice(), own.speeds.slice()];
    for (let node = 0; node < stations.count; node++)
      layers[ROWS * node + DENSE] = dense(output, node);
    carryUpstream(stations, equations.records, { layers, speeds }, speeds.slice());
    const byTerms = layers.map((_, term) => {
      let sum = 0;
      for (let row = 0; row < ROWS; row++)
        sum += effects[term * ROWS + row] * layers[term - (term % ROWS) + row];
      return sum;
    });
    return { layers: byTerms, speeds };
  });
}
