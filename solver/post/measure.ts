import type { BoundarySummary, DuctPerformance, Summary } from '../field/result.js';
import type { BoundaryTrace, BoundaryType, FlowScales, Solution } from '../field/solution.js';
import type { DomainTraits } from '../geometry/domain.js';
import { hasHoles } from '../geometry/passage.js';
import { meshEdges } from '../mesh/mesh.js';
import { areaAverage, cascadePerformance, flowAngle, massAverage, totalFlux } from './averages.js';
import { maxYPlus } from './boundary-layer.js';
import { machNumber, pascals, totalGaugePressure, totalTemperatureRatio } from './flow-state.js';
import { forceCoefficients } from './forces.js';
import { separationPoints } from './separation.js';

export type Measurements = Pick<
  Summary,
  'alpha' | 'coefficients' | 'boundaries' | 'totalPressureLoss' | 'duct' | 'cascade'
>;

function ofType(boundaries: readonly BoundaryTrace[], type: BoundaryType): BoundaryTrace[] {
  return boundaries.filter((trace) => trace.type === type && trace.weights.length > 0);
}

function throughFlow(trace: BoundaryTrace, scales: FlowScales): Partial<BoundarySummary> {
  const [u, v] = (['u', 'v'] as const).map((key) =>
    massAverage([trace], scales, (flow) => flow[key]),
  );
  return {
    meanTotalPressure: pascals(massAverage([trace], scales, totalGaugePressure), scales),
    meanTotalTemperature: massAverage([trace], scales, totalTemperatureRatio) * scales.temperature,
    flowAngle: flowAngle({ u, v }),
  };
}

function summarizeBoundary(solution: Solution, trace: BoundaryTrace): BoundarySummary {
  const { scales } = solution;
  const flux = totalFlux([trace], 0);
  if (scales.kind === 'scalar') return { massFlow: flux, meanMach: 0, meanPressure: 0 };
  return {
    massFlow: flux * scales.density * scales.velocity,
    meanMach: areaAverage([trace], scales, machNumber),
    meanPressure: pascals(
      areaAverage([trace], scales, (flow) => flow.gaugePressure),
      scales,
    ),
    ...((trace.type === 'inlet' || trace.type === 'outlet') && throughFlow(trace, scales)),
    ...(trace.type === 'wall' &&
      scales.viscosity > 0 && {
        ...separationPoints(trace, scales),
        maxYPlus: maxYPlus(solution, trace),
      }),
  };
}

/** The fall of mass-averaged total pressure from inlets to outlets, over the inlets'. */
function totalPressureLoss(
  boundaries: readonly BoundaryTrace[],
  scales: FlowScales,
): number | undefined {
  const ends = [ofType(boundaries, 'inlet'), ofType(boundaries, 'outlet')];
  if (scales.kind === 'scalar' || ends.some((traces) => traces.length === 0)) return undefined;
  const [before, after] = ends.map((traces) => massAverage(traces, scales, totalGaugePressure));
  return ((before - after) * scales.density * scales.velocity ** 2) / pascals(before, scales);
}

function ductPerformance({ boundaries, scales }: Solution, hasBody: boolean): DuctPerformance {
  const ends = [ofType(boundaries, 'inlet'), ofType(boundaries, 'outlet')];
  const [inletMach, exitMach] = ends.map((traces) => areaAverage(traces, scales, machNumber));
  const [before, after] = ends.map((traces) =>
    areaAverage(traces, scales, (flow) => flow.gaugePressure),
  );
  const head = massAverage(ends[0], scales, totalGaugePressure) - before;
  return {
    ...(scales.kind === 'compressible' && {
      inletMach,
      exitMach,
      pressureRatio: pascals(after, scales) / pascals(before, scales),
    }),
    pressureDrop: (before - after) * scales.density * scales.velocity ** 2,
    pressureRecovery: head > 0 ? (after - before) / head : 0,
    isPlain: !hasBody && scales.inlet !== undefined,
  };
}

/** Everything in a summary that follows from the flow itself. */
export function measureSolution(
  solution: Solution,
  { isLifting, hasEnds }: DomainTraits,
): Measurements {
  const { boundaries, scales, field } = solution;
  const loss = totalPressureLoss(boundaries, scales);
  const isCascade = isLifting && (hasEnds || field.mesh.periodic.length > 0);
  const isEnclosed = loss !== undefined && ofType(boundaries, 'farfield').length === 0;
  const hasBody = isEnclosed && hasHoles(meshEdges(field.mesh));
  return {
    alpha: scales.alpha,
    coefficients: forceCoefficients(boundaries, scales),
    ...(loss !== undefined && { totalPressureLoss: loss }),
    ...(isEnclosed && (isCascade || !hasBody) && { duct: ductPerformance(solution, hasBody) }),
    ...(loss !== undefined &&
      isCascade && {
        cascade: cascadePerformance(
          ofType(boundaries, 'inlet'),
          ofType(boundaries, 'outlet'),
          scales,
        ),
      }),
    boundaries: Object.fromEntries(
      boundaries
        .filter((trace) => trace.weights.length > 0)
        .map((trace) => [trace.name, summarizeBoundary(solution, trace)]),
    ),
  };
}
