// An output plus its adjoint times the equations has the output's slopes by the shape even at a fixed
// state. The influences, whose number is the square of the nodes', are differentiated into the weights
// once. What is left to difference for each change of shape takes one pass along the nodes.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import { DELTA, THETA } from '../layer/kernels.js';
import { Stations, copyState, type LayerProblem, type LayerState } from '../layer/stations.js';
import { couple, sumOfProducts } from '../potential/coupling.js';
import { wallSpeeds, type PotentialFlow } from '../potential/flow.js';
import type { Panels } from '../potential/panels.js';
import { ROWS, layerAdjoints, layerTerms, type Weights } from './layer-adjoint.js';
import { inviscidAdjoint, viscousAdjoint } from './outer-adjoint.js';
import { outerGeometry } from './outer-slopes.js';

export interface Lagrangian {
  /** The outputs, with what the residual that is left would still change. */
  readonly values: readonly number[];
  /** On other panels or at another angle, each changes as its output does, to first order. */
  at(panels: Panels, alpha: number): number[];
}

const STEP = 1e-8;

/** The slopes of what `measure` gives by one entry of an array that it reads. */
function slopesBy(array: Float64Array, k: number, measure: () => number[], values: number[]) {
  const held = array[k];
  array[k] += STEP;
  const slopes = measure().map((after, output) => (after - values[output]) / STEP);
  array[k] = held;
  return slopes;
}

/** Only the terms' changes are weighed, since their own sum would round the differences away. */
function weighing(weights: readonly Float64Array[], first: Float64Array) {
  return (outputs: readonly number[], terms: Float64Array): number[] => {
    for (let k = 0; k < terms.length; k++) terms[k] -= first[k];
    return outputs.map((output, k) => output + sumOfProducts(terms, weights[k]));
  };
}

/** `flow` has its response. */
export function inviscidLagrangian(
  panels: Panels,
  flow: PotentialFlow,
  alpha: number,
  measure: (panels: Panels, alpha: number, speeds: Float64Array) => number[],
): Lagrangian {
  const speeds = wallSpeeds(flow, alpha);
  const own = (): number[] => measure(panels, alpha, speeds);
  const values = own();
  const slopes = Array.from(speeds, (_, node) => slopesBy(speeds, node, own, values));
  const adjoint = inviscidAdjoint(panels, flow, alpha);
  const weights = values.map((_, output) => adjoint(speeds.map((_, k) => slopes[k][output])));
  const weigh = weighing(weights, outerGeometry(panels, alpha));
  return {
    values,
    at: (moved, angle) => weigh(measure(moved, angle, speeds), outerGeometry(moved, angle)),
  };
}

/** The outputs may hang on the wall's speeds and on the wake's last node. */
function slopesByState(state: LayerState, walls: number, measure: () => number[]): Weights[] {
  const values = measure();
  const count = state.speed.length;
  const found = values.map(() => ({
    layers: new Float64Array(ROWS * count),
    speeds: new Float64Array(count),
  }));
  const write = (array: Float64Array, node: number, key: keyof Weights, at: number): void =>
    slopesBy(array, node, measure, values).forEach((slope, k) => (found[k][key][at] = slope));
  const last = count - 1;
  for (let node = 0; node < walls; node++) write(state.speed, node, 'speeds', node);
  write(state.speed, last, 'speeds', last);
  write(state.theta, last, 'layers', ROWS * last + THETA);
  write(state.deltaStar, last, 'layers', ROWS * last + DELTA);
  return found;
}

/**
 * Of layers that were solved with the outer flow of `couple`. `problemOn` need not renew the body's
 * influences. The transitions stay on their panels.
 */
export function viscousLagrangian(
  problem: LayerProblem,
  problemOn: (panels: Panels) => LayerProblem,
  solved: { readonly alpha: number; readonly state: LayerState },
  measure: (problem: LayerProblem, alpha: number, state: LayerState) => number[],
): Lagrangian {
  const runtime = serialRuntime();
  const { body, gaps } = problem;
  const walls = body.panels.x.length;
  const [alpha, state] = [solved.alpha, copyState(solved.state)];
  const own = (): number[] => measure(problem, alpha, state);
  const defects = state.speed.map((speed, node) => speed * (state.deltaStar[node] + gaps[node]));
  return runtime.scoped(() => {
    const coupling = couple(body, alpha);
    const { inviscid, matrix, stride, wake } = coupling;
    const stations = new Stations(problem, state);
    const first = layerTerms(stations);
    const adjoints = layerAdjoints(stations, coupling, slopesByState(state, walls, own));
    const speeds = state.speed.subarray(0, walls);
    const outer = viscousAdjoint(body, alpha, wake, { speeds, defects });
    const weighLayers = weighing(
      adjoints.map(({ layers }) => layers),
      first,
    );
    const weighOuter = weighing(
      adjoints.map((adjoint) => outer(adjoint.speeds)),
      outerGeometry(body.panels, alpha, body.wakeLengths),
    );
    // The heap is given back before these are read.
    const near = { runs: stations.runs, outputs: stations.outputs.slice() };
    const residuals = first.map((term, k) => (k % ROWS < ROWS - 1 ? term : 0));
    const misses = state.speed.map(
      (speed, k) => inviscid[k] + sumOfProducts(defects, matrix.subarray(k * stride)) - speed,
    );
    return {
      values: own().map(
        (value, k) =>
          value +
          sumOfProducts(residuals, adjoints[k].layers) +
          sumOfProducts(misses, adjoints[k].speeds),
      ),
      at(panels, angle) {
        const moved = problemOn(panels);
        const terms = runtime.scoped(() => layerTerms(new Stations(moved, state), near));
        const geometry = outerGeometry(panels, angle, moved.body.wakeLengths);
        return weighOuter(weighLayers(measure(moved, angle, state), terms), geometry);
      },
    };
  });
}
