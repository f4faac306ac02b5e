import type { BoundaryTrace, FlowScales } from '../field/solution.js';
import { flowState, totalGaugePressure, type FlowState } from './flow-state.js';
import { traceVariables } from './forces.js';

type PointValue = (flow: FlowState, scales: FlowScales) => number;

function sumOver(
  traces: readonly BoundaryTrace[],
  term: (trace: BoundaryTrace, at: number, point: number) => number,
): number {
  let sum = 0;
  for (const trace of traces) {
    const variables = traceVariables(trace);
    trace.weights.forEach(
      (weight, point) => (sum += weight * term(trace, point * variables, point)),
    );
  }
  return sum;
}

/** The outward flux of one unknown, in the units of `FlowScales`; unknown 0 gives the mass flow. */
export function totalFlux(traces: readonly BoundaryTrace[], variable: number): number {
  return sumOver(
    traces,
    (trace, at) => trace.convective[at + variable] + trace.diffusive[at + variable],
  );
}

export function areaAverage(
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
  value: PointValue,
): number {
  const sum = sumOver(traces, (trace, at) => value(flowState(trace.states, scales, at), scales));
  return sum / sumOver(traces, () => 1);
}

/** Weighted by the mass flux; by length where nothing flows through. */
export function massAverage(
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
  value: PointValue,
): number {
  const massFlow = sumOver(traces, (trace, at) => trace.convective[at]);
  if (massFlow === 0) return areaAverage(traces, scales, value);
  const weighted = (trace: BoundaryTrace, at: number): number =>
    trace.convective[at] * value(flowState(trace.states, scales, at), scales);
  return sumOver(traces, weighted) / massFlow;
}

/** The direction of the mean velocity, in degrees from the x axis. */
export function flowAngle({ u, v }: Pick<FlowState, 'u' | 'v'>): number {
  return (Math.atan2(v, u) * 180) / Math.PI;
}

/**
 * The uniform state with the same fluxes of mass, momentum and energy through a straight boundary:
 * what the flow becomes far downstream, once its wakes have mixed.
 */
function mixedOutState(traces: readonly BoundaryTrace[], scales: FlowScales): FlowState {
  const length = sumOver(traces, () => 1);
  const [nx, ny] = [0, 1].map(
    (axis) => sumOver(traces, (t, _, k) => t.normals[2 * k + axis]) / length,
  );
  const [mass, fx, fy] = [0, 1, 2].map((variable) => totalFlux(traces, variable) / length);
  const impulse = fx * nx + fy * ny;
  const tangential = (fy * nx - fx * ny) / mass;
  let normal = mass;
  if (scales.kind === 'compressible') {
    // Total enthalpy, with density and pressure put in terms of the normal velocity: a quadratic.
    const g = scales.gamma / (scales.gamma - 1);
    const b = (g * (impulse + 1 / scales.gamma)) / mass;
    const c = totalFlux(traces, 3) / (length * mass) - 0.5 * tangential * tangential;
    const root = Math.sign(b) * Math.sqrt(Math.max(0, b * b - 4 * (g - 0.5) * c));
    const roots = [(2 * c) / (b + root), (b + root) / (2 * g - 1)];
    const mean = massAverage(traces, scales, ({ u, v }) => u * nx + v * ny);
    normal = Math.abs(roots[0] - mean) < Math.abs(roots[1] - mean) ? roots[0] : roots[1];
  }
  return {
    density: mass / normal,
    u: normal * nx - tangential * ny,
    v: normal * ny + tangential * nx,
    gaugePressure: impulse - mass * normal,
  };
}

/** The exit angle in degrees, and the loss of total pressure over the inlet's total less static. */
export function cascadePerformance(
  inlets: readonly BoundaryTrace[],
  outlets: readonly BoundaryTrace[],
  scales: FlowScales,
): { exitAngle: number; mixedOutLoss: number } {
  const exit = mixedOutState(outlets, scales);
  const total = massAverage(inlets, scales, totalGaugePressure);
  const head = total - areaAverage(inlets, scales, (flow) => flow.gaugePressure);
  return {
    exitAngle: flowAngle(exit),
    mixedOutLoss: (total - totalGaugePressure(exit, scales)) / head,
  };
}
