import type { Field } from '../field/field.js';
import type { DgDiscretization } from '../schemes/dg/discretization.js';
import type { Outcome, Session } from '../solving/session.js';
import { endOf, forecastTransition, type Forecast } from '../transition/forecast.js';
import { edgeInRamps, naturalRamp } from '../transition/ramps.js';
import { CHANGE_FACTOR } from './change-factor.js';
import { inner, residualSlope } from './linearization.js';

/** An edge of more ramps than this blurs the place by half of the excess, at any degree. */
const RESOLVED_RAMPS = 1.5;

/**
 * What the places of free transition may add to each output's error. A place is off by what the search
 * has left, and by what the flow one degree up, `improved`, changes in its forecast. The adjoints give
 * the outputs' slopes by the place.
 */
export function transitionErrors(
  session: Session,
  outcome: Outcome,
  {
    fine: scheme,
    state,
    improved,
  }: { fine: DgDiscretization; state: Float64Array; improved: Field },
  adjoints: readonly Float64Array[],
): number[] {
  const { laminarRuns } = session;
  const errors = adjoints.map(() => 0);
  if (!laminarRuns) return errors;
  const physics = session.physicsOn(improved.mesh);
  const [own, raised] = [
    outcome,
    { scheme, state: scheme.engine.heap.doubles(improved.coefficients) },
  ].map((flow) => forecastTransition(session.solution(flow), physics));
  for (const forecast of own) {
    const { layer, present, wanted } = forecast;
    const isSame = (other: Forecast): boolean =>
      other.layer.pathIndex === layer.pathIndex && other.layer.sense === layer.sense;
    const change = (raised.find(isSame)?.wanted ?? wanted) - wanted;
    const ramp = naturalRamp(forecast, present).length;
    const blur = 0.5 * ramp * Math.max(0, edgeInRamps(forecast) - RESOLVED_RAMPS);
    const doubt = Math.abs(wanted - present) + CHANGE_FACTOR * Math.abs(change) + blur;
    if (!(doubt > 1e-3 * ramp)) continue;
    const held = laminarRuns.values(layer.pathIndex)[endOf(layer)];
    const release = scheme.engine.heap.mark();
    const slope = residualSlope(scheme, state, (by) =>
      laminarRuns.set(layer.pathIndex, endOf(layer), {
        ...held,
        complete: held.complete + (by * layer.sense * ramp) / layer.path.length,
      }),
    );
    adjoints.forEach(
      (adjoint, k) => (errors[k] += (Math.abs(inner(adjoint, slope)) * doubt) / ramp),
    );
    release();
  }
  return errors;
}
