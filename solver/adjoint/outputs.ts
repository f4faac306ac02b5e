import type { OutputName } from '../field/result.js';
import type { BoundaryTrace, BoundaryType, FlowScales } from '../field/solution.js';
import { dynamicPressure, flowState, pascals, totalGaugePressure } from '../post/flow-state.js';
import { streamDirection, traceVariables } from '../post/forces.js';
import type { DgDiscretization } from '../schemes/dg/discretization.js';

/** Every output is a function of these integrals over the boundary. */
const [FORCE_X, FORCE_Y, MOMENT, INFLOW, INFLOW_HEAD, OUTFLOW, OUTFLOW_HEAD, CROSSING] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];
const INTEGRALS = 8;

/** Central differences of this step, over the flow's speed, are good to about ten digits. */
const STEP = 1e-5;

/** The outputs that a flow with these boundaries has. */
export function outputNames(types: readonly BoundaryType[], { kind }: FlowScales): OutputName[] {
  if (kind === 'scalar') return [];
  const flowsThrough = types.includes('inlet') && types.includes('outlet');
  return [
    ...(types.includes('wall') ? (['cl', 'cd', 'cm'] as const) : []),
    ...(flowsThrough ? (['massFlow', 'totalPressureLoss'] as const) : []),
  ];
}

/** Adds `factor` times each boundary point's share of the integrals to the sums of its cell. */
function accumulate(
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
  factor: number,
  sumsOf: (cell: number) => Float64Array,
): void {
  const [centreX, centreY] = scales.reference.momentCentre;
  for (const trace of traces) {
    const { type, convective, diffusive, positions, weights, cells } = trace;
    const variables = traceVariables(trace);
    let netFlow = 0;
    for (let point = 0; point < weights.length; point++)
      netFlow += weights[point] * convective[point * variables];
    for (let point = 0, at = 0; point < weights.length; point++, at += variables) {
      const weight = factor * weights[point];
      const sums = sumsOf(cells[point]);
      if (type === 'wall') {
        const fx = weight * (convective[at + 1] + diffusive[at + 1]);
        const fy = weight * (convective[at + 2] + diffusive[at + 2]);
        sums[FORCE_X] += fx;
        sums[FORCE_Y] += fy;
        sums[MOMENT] +=
          (positions[2 * point + 1] - centreY) * fx - (positions[2 * point] - centreX) * fy;
        continue;
      }
      const flow = weight * convective[at];
      sums[CROSSING] += Math.sign(netFlow) * flow;
      if (type !== 'inlet' && type !== 'outlet') continue;
      const head = totalGaugePressure(flowState(trace.states, scales, at), scales);
      sums[type === 'inlet' ? INFLOW : OUTFLOW] += flow;
      sums[type === 'inlet' ? INFLOW_HEAD : OUTFLOW_HEAD] += flow * head;
    }
  }
}

/** An output, in the summary's units, with its derivatives by the integrals that it depends on. */
function linearize(
  name: OutputName,
  sums: Float64Array,
  scales: FlowScales,
): { value: number; slopes: [integral: number, slope: number][] } {
  const linear = (...slopes: [number, number][]): ReturnType<typeof linearize> => ({
    value: slopes.reduce((total, [integral, slope]) => total + slope * sums[integral], 0),
    slopes,
  });
  const { length } = scales.reference;
  const unit = dynamicPressure(scales) * length;
  const [cos, sin] = streamDirection(scales).map((part) => part / unit);
  if (name === 'cl') return linear([FORCE_X, -sin], [FORCE_Y, cos]);
  if (name === 'cd') return linear([FORCE_X, cos], [FORCE_Y, sin]);
  if (name === 'cm') return linear([MOMENT, 1 / (unit * length)]);
  if (name === 'massFlow') return linear([CROSSING, 0.5 * scales.density * scales.velocity]);
  const before = sums[INFLOW_HEAD] / sums[INFLOW];
  const after = sums[OUTFLOW_HEAD] / sums[OUTFLOW];
  const scale = (scales.density * scales.velocity ** 2) / pascals(before, scales);
  const value = scale * (before - after);
  const [byInflow, byOutflow] = [(scale * (1 - value)) / sums[INFLOW], -scale / sums[OUTFLOW]];
  return {
    value,
    slopes: [
      [INFLOW_HEAD, byInflow],
      [INFLOW, -byInflow * before],
      [OUTFLOW_HEAD, byOutflow],
      [OUTFLOW, -byOutflow * after],
    ],
  };
}

function integralsOf(traces: readonly BoundaryTrace[], scales: FlowScales): Float64Array {
  const sums = new Float64Array(INTEGRALS);
  accumulate(traces, scales, 1, () => sums);
  return sums;
}

export function outputValue(
  name: OutputName,
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
): number {
  return linearize(name, integralsOf(traces, scales), scales).value;
}

/**
 * The derivatives of outputs by the unknowns, on the heap. They are differences of the scheme's own
 * boundary fluxes, so they hold for any equations. A boundary point sees only its own cell, so one
 * evaluation moves the same unknown of every cell.
 */
export function outputGradients(
  scheme: DgDiscretization,
  state: Float64Array,
  names: readonly OutputName[],
  scales: FlowScales,
): Float64Array[] {
  const { offsets, layout } = scheme;
  const traces = scheme.boundaries(state);
  const sums = integralsOf(traces, scales);
  const slopes = names.map((name) => linearize(name, sums, scales).slopes);
  const gradients = names.map(() => scheme.engine.heap.doubles(scheme.unknowns));
  const cells = [...new Set(traces.flatMap((trace) => [...trace.cells]))];
  const changes: Float64Array[] = new Array(layout.sizes.length);
  for (const cell of cells) changes[cell] = new Float64Array(INTEGRALS);
  const step = STEP * Math.min(1, scales.speed || 1);
  const largest = cells.reduce((size, cell) => Math.max(size, layout.sizes[cell]), 0);
  for (let unknown = 0; unknown < largest; unknown++) {
    const moved = cells.filter((cell) => unknown < layout.sizes[cell]);
    const kept = moved.map((cell) => state[offsets[cell] + unknown]);
    const move = (by: number): void =>
      moved.forEach((cell, k) => (state[offsets[cell] + unknown] = kept[k] + by));
    for (const cell of moved) changes[cell].fill(0);
    for (const sign of [1, -1]) {
      move(sign * step);
      accumulate(scheme.boundaries(state), scales, sign / (2 * step), (cell) => changes[cell]);
    }
    move(0);
    slopes.forEach((terms, output) => {
      for (const [integral, slope] of terms) {
        for (const cell of moved)
          gradients[output][offsets[cell] + unknown] += slope * changes[cell][integral];
      }
    });
  }
  return gradients;
}
