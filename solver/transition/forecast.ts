import type { Solution } from '../field/solution.js';
import { clamp } from '../geometry/vector.js';
import { wallSide } from '../mesh/wall-distance.js';
import type { WallPath } from '../mesh/wall-paths.js';
import { noSlipWalls } from '../physics/mesh-boundaries.js';
import type { Physics } from '../physics/model.js';
import { criticalAmplification } from '../physics/transition.js';
import { NO_RUN } from '../physics/turbulence/laminar-runs.js';
import { kinematicDisplacement } from '../post/boundary-layer.js';
import {
  SEPARATING_SHAPE,
  bridged,
  marchLaminarLayer,
  type LaminarState,
} from './amplification.js';
import { shockRun, tripRun } from './latest.js';
import {
  layersOn,
  outerFlows,
  pathPoints,
  runTo,
  totalState,
  type WallLayer,
} from './wall-layers.js';

/** What a computed flow says of one layer's transition. Lengths are from the layer's start. */
export interface Forecast {
  readonly layer: WallLayer;
  readonly side: 'upper' | 'lower';
  /** Where the flow was computed to be turbulent; 0 if it was so throughout. */
  readonly present: number;
  /** Where N reaches its critical value; or a trip, a shock or the layer's end, if that is sooner. */
  readonly wanted: number;
  /** The soonest of those three, and whether it is one that stays where it is. */
  readonly latest: number;
  readonly isFixed: boolean;
  /** N at the present place, less the critical one. */
  readonly surplus: number;
  /** Where the laminar layer leaves the wall, if it does ahead of `wanted`. */
  readonly separation?: number;
  readonly states: readonly LaminarState[];
}

/** The pressure jumps where a layer turns turbulent and thins. A march goes over that in so many ramps. */
const BRIDGE_RAMPS = 3;

/** Which end of its path's `LaminarRun` a layer has. */
export const endOf = ({ sense }: WallLayer): 0 | 1 => (sense > 0 ? 1 : 0);

export function stateAt(states: readonly LaminarState[], run: number): LaminarState {
  const after = states.findIndex((state) => state.run >= run);
  if (after <= 0) return states.at(after)!;
  const [a, b] = [states[after - 1], states[after]];
  const share = (run - a.run) / (b.run - a.run);
  const amplification = a.amplification + share * (b.amplification - a.amplification);
  return {
    run,
    amplification,
    theta: a.theta + share * (b.theta - a.theta),
    shape: a.shape + share * (b.shape - a.shape),
  };
}

function crossing(states: readonly LaminarState[], ncrit: number): number {
  const after = states.findIndex(({ amplification }) => amplification >= ncrit);
  if (after < 0) return Infinity;
  const [a, b] = [states[after - 1], states[after]];
  return (
    a.run + ((b.run - a.run) * (ncrit - a.amplification)) / (b.amplification - a.amplification)
  );
}

function sideOf({ path, sense }: WallLayer, { domain }: Physics): Forecast['side'] {
  if (path.isClosed) return sense > 0 ? 'upper' : 'lower';
  return wallSide(path.vertices.at(-1)![0] - path.vertices[0][0], !domain.hasBody);
}

export function forecastOf(
  solution: Solution,
  physics: Physics,
  layer: WallLayer,
  isTurbulent: boolean,
  displacementOf = kinematicDisplacement,
): Forecast {
  const ncrit = criticalAmplification(physics.flow);
  const side = sideOf(layer, physics);
  const { place, complete, ramp } = physics.laminarRuns!.values(layer.pathIndex)[endOf(layer)];
  const length = runTo(layer, layer.end);
  const isOff = place === NO_RUN[0].place;
  const present = isOff ? 0 : clamp(runTo(layer, place), 0, length);
  const fixed = Math.min(length, tripRun(layer, physics.flow.transition?.[side]));
  const outer = outerFlows(solution, layer);
  const latest = Math.min(fixed, shockRun(outer));
  const [totalPressure] = totalState(solution, layer);
  const width = ramp * layer.path.length;
  const turning = runTo(layer, complete) - width;
  const isAhead = (run: number): boolean => !isTurbulent && !isOff && run < turning + width / 4;
  const smooth =
    isTurbulent || isOff ? outer : bridged(outer, turning, turning + BRIDGE_RAMPS * width);
  const flows = smooth.map((flow, k) => {
    const { trace, point } = layer.stations[k].middle;
    return isAhead(flow.run)
      ? {
          ...flow,
          computedDisplacement: () => displacementOf(solution, trace, point, totalPressure),
          isReversed: layer.sense * layer.stations[k].shear < 0,
        }
      : flow;
  });
  const states = marchLaminarLayer(
    flows,
    ({ run, amplification }) => run < present || (amplification < ncrit && run < latest),
    layer.isFromStagnation ? solution.scales.speed : undefined,
  );
  const wanted = Math.min(crossing(states, ncrit), latest);
  const lifted = states.findLastIndex(({ run, shape }) => run < wanted && shape < SEPARATING_SHAPE);
  const separation = states[lifted + 1]?.run < wanted ? states[lifted + 1].run : undefined;
  const surplus = stateAt(states, present).amplification - ncrit;
  return {
    layer,
    side,
    present,
    wanted,
    latest,
    isFixed: latest === fixed,
    surplus,
    separation,
    states,
  };
}

/** No transition is sought on a ground or a tunnel's walls. */
export const staysTurbulent = ({ names }: WallPath, { domain }: Physics): boolean =>
  names.some((name) => Object.hasOwn(domain.surroundings ?? {}, name));

/** For every layer on the no-slip walls of a flow with free transition. */
export function forecastTransition(
  solution: Solution,
  physics: Physics,
  isTurbulent = false,
): Forecast[] {
  const { mesh } = solution.field;
  return pathPoints(mesh, noSlipWalls(physics, mesh), solution.boundaries)
    .flatMap(({ path, points }, index) =>
      staysTurbulent(path, physics)
        ? []
        : layersOn(path, index, points, physics.domain.isAxisymmetric),
    )
    .filter(({ stations }) => stations.length > 0)
    .map((layer) => forecastOf(solution, physics, layer, isTurbulent));
}
