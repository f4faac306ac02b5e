import { missGradients, missOf } from '../adjoint/forecast-gradients.js';
import { holding, type Linear } from '../adjoint/linear-outputs.js';
import { outputValue, type AdjointOutput } from '../adjoint/outputs.js';
import { FlowSlopes, type Change, type FurtherOutputs } from '../adjoint/slopes.js';
import type { BoundaryTrace } from '../field/solution.js';
import { clamp } from '../geometry/vector.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Outcome, Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { endOf, type Forecast } from '../transition/forecast.js';
import { forecastsOf } from './free-transition.js';

/** In reference lengths. The thinnest cells bound the first from above, and rounding from below. */
const STEP = { wall: 1e-8, transition: 1e-6 };

export interface SlopeRequest {
  /** Each gives the flow's mesh, with its nodes moved by so much of one displacement. */
  readonly moves: readonly ((by: number) => Mesh)[];
  readonly names: readonly AdjointOutput[];
  /** Further outputs, of any number. */
  readonly more?: (traces: readonly BoundaryTrace[]) => number[];
  /** First guesses, which the answers replace. */
  readonly adjoints?: Map<string, Float64Array>;
}

type Flow = Pick<Outcome, 'scheme' | 'state'>;

/** Returns what puts a layer's transition so far aft of where it is now. */
function placeShifter({ laminarRuns: runs }: Session, { layer }: Forecast): (by: number) => void {
  const held = runs!.values(layer.pathIndex)[endOf(layer)];
  return (by) => {
    const shift = (clamp(by / layer.path.length, -held.ramp, held.ramp) || 0) * layer.sense;
    const moved = { ...held, place: held.place + shift, complete: held.complete + shift };
    runs!.set(layer.pathIndex, endOf(layer), moved);
  };
}

/** The layers whose transition is free to move, in the flow of `outcome` or in one very near it. */
function freeLayers(session: Session, outcome: Flow): (flow: Flow) => Forecast[] {
  if (!session.laminarRuns) return () => [];
  // A layer that stays laminar up to its trip or its end has no place to move.
  const isFree = forecastsOf(session, outcome).map(
    ({ isFixed, wanted, latest }) => !isFixed || wanted < latest,
  );
  return (flow) => forecastsOf(session, flow).filter((_, k) => isFree[k]);
}

/** A few outputs take an adjoint each, and so does each free transition. Many take a linear solve for each change. */
function slopesAtFixedPlaces(
  session: Session,
  outcome: SteadyOutcome,
  slopes: FlowSlopes,
  changes: readonly Change[],
  { names, more, adjoints }: SlopeRequest,
  free: (flow: Flow) => Forecast[],
): Linear | undefined {
  const measure: FurtherOutputs['measure'] = (scheme, state) => {
    const forecasts = free({ scheme, state });
    return [...forecasts.map(missOf), ...forecasts.map(({ present }) => present)];
  };
  if (!more) {
    const gradients = missGradients(session, outcome, free(outcome));
    return slopes.ofOutputs(names, changes, adjoints, { gradients, measure });
  }
  return slopes.ofAnything((scheme, state) => {
    const traces = scheme.boundaries(state);
    const named = names.map((name) => outputValue(name, traces, session.scales));
    return [...named, ...more(traces), ...measure(scheme, state)];
  }, changes);
}

/**
 * The outputs of a converged flow, and their slopes by each move and last by a degree of angle. Each
 * place of free transition moves to stay where the flow forecasts it. The outputs are those with the
 * places exactly there, and the session's places are left there too.
 */
export function shapeSlopes(
  session: Session,
  outcome: SteadyOutcome,
  request: SlopeRequest,
): Linear | undefined {
  const slopes = new FlowSlopes(session, outcome);
  const { length } = session.scales.reference;
  const free = freeLayers(session, outcome);
  const shifters = free(outcome).map((forecast) => placeShifter(session, forecast));
  const changes = [
    ...request.moves.map((move) => slopes.byMesh(move, STEP.wall * length)),
    slopes.byAngle(),
    ...shifters.map((shift) => slopes.byParameter(shift, STEP.transition * length)),
  ];
  const found = slopesAtFixedPlaces(session, outcome, slopes, changes, request, free);
  if (!found) return undefined;
  const places = found.values.length - shifters.length;
  const count = places - shifters.length;
  const { values, columns } = shifters.reduceRight(
    (left, _, k) => holding(left, count + k, 0),
    found,
  );
  shifters.forEach((shift, k) => shift(values[places + k] - found.values[places + k]));
  return { values: values.slice(0, count), columns: columns.map((each) => each.slice(0, count)) };
}
