import type { BoundaryCase } from '../../schema/boundaries.js';
import {
  add,
  difference,
  div,
  dot,
  ifPositive,
  min,
  mul,
  pow,
  scaled,
  sqrt,
  square,
  sub,
  sum,
  type Real,
} from '../../runtime/symbolic/real.js';
import { NO_DATA, type BoundaryCondition, type BoundaryPoint, type State } from '../equations.js';
import { conserved, eulerFlux, primitiveSlopes, primitives, soundSpeed, type Gas } from '../gas.js';
import type { BoundaryContext } from './context.js';

/**
 * The inner gas taken to the outlet's pressure along the outgoing wave. Gas that flows back comes
 * from rest at that pressure, so it loses its dynamic pressure and its speed along the outlet.
 */
function outerState(gas: Gas, inner: State, { normal }: BoundaryPoint, target: number): State {
  const { gamma } = gas;
  const flow = primitives(gas, inner);
  const speed = dot(flow.velocity, normal);
  const sound = soundSpeed(gas, flow);
  const backflow = square(div(min(speed, 0), sound));
  const pressure = div(target, add(1, mul(0.5 * gamma, backflow)));
  const density = mul(flow.density, pow(div(pressure, flow.pressure), 1 / gamma));
  const gain = mul(2 / (gamma - 1), sub(sound, sqrt(div(mul(gamma, pressure), density))));
  const component = (k: number): Real =>
    add(ifPositive(speed, flow.velocity[k], mul(speed, normal[k])), mul(gain, normal[k]));
  return conserved(gas, { ...flow, density, velocity: [component(0), component(1)], pressure });
}

/**
 * A boundary layer leaves even a supersonic outlet slower than sound, and with no condition there its
 * pressure could drift off to any level. The wave that enters is given no pressure gradient.
 */
function freeFlux({ scales }: BoundaryContext, inner: State, at: BoundaryPoint): State {
  const flux = eulerFlux(scales, inner, at.normal);
  if (!at.inside) return flux;
  const flow = primitives(scales, inner);
  const speed = dot(flow.velocity, at.normal);
  const sound = soundSpeed(scales, flow);
  const rise = primitiveSlopes(scales, inner, difference(at.inside, inner)).pressure;
  const strength = div(mul(min(sub(speed, sound), 0), rise), square(sound));
  const enthalpy = div(add(inner[3], flow.pressure), flow.density);
  const wave = [
    1,
    ...difference(flow.velocity, scaled(sound, at.normal)),
    sub(enthalpy, mul(sound, speed)),
    ...flow.scalars,
  ];
  return sum(flux, scaled(strength, wave));
}

/** The upwind flux ignores the pressure where the outflow is supersonic, unless it forces a shock. */
export function outlet(
  given: Extract<BoundaryCase, { type: 'outlet' }>,
  context: BoundaryContext,
): BoundaryCondition {
  const { scales } = context;
  const imposesNothing = given.supersonic ?? (given.pressure === undefined && scales.speed > 1);
  const target = (given.pressure ?? scales.pressure) / (scales.gamma * scales.pressure);
  return {
    type: 'outlet',
    data: NO_DATA,
    state: (inner) => inner,
    convective: (inner, at) =>
      imposesNothing
        ? freeFlux(context, inner, at)
        : context.openFlux(inner, outerState(scales, inner, at, target), at),
  };
}
