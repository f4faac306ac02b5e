import type { BoundaryCase } from '../../schema/boundaries.js';
import {
  add,
  choose,
  difference,
  div,
  dot,
  ifPositive,
  max,
  min,
  mul,
  pow,
  scaled,
  sqrt,
  square,
  sub,
  sum,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import { NO_DATA, type BoundaryCondition, type BoundaryPoint, type State } from '../equations.js';
import { faceGas, withSpeed, type FaceGas } from '../fluxes/face-gas.js';
import {
  conserved,
  energyIndex,
  eulerFlux,
  primitiveSlopes,
  primitives,
  soundSpeed,
  type Gas,
} from '../gas.js';
import type { BoundaryContext } from './context.js';

/** What the wave that enters makes of the inner gas. */
type Behind = readonly [density: Real, pressure: Real, speedGain: Real];

/** A shock up to `pressure`, unless the stream sweeps it out: Toro, 3rd ed., (3.47) and (3.51). */
function behindShock({ gamma }: Gas, ahead: FaceGas, pressure: Real): Behind {
  const [high, low] = [gamma + 1, gamma - 1].map((factor) => 0.5 * factor);
  const stiffness = add(mul(high, pressure), mul(low, ahead.pressure));
  const swept = sqrt(mul(ahead.density, stiffness));
  const density = div(square(swept), add(mul(low, pressure), mul(high, ahead.pressure)));
  const isSweptOut = sub(mul(ahead.density, ahead.speed), swept);
  return [
    ifPositive(isSweptOut, ahead.density, density),
    ifPositive(isSweptOut, ahead.pressure, pressure),
    ifPositive(isSweptOut, 0, div(sub(ahead.pressure, pressure), swept)),
  ];
}

/** An expansion down to `pressure`, of which only the part up to the speed of sound gets in. */
function behindFan({ gamma }: Gas, ahead: FaceGas, pressure: Real): Behind {
  const sonic = div(add(2, mul(gamma - 1, div(ahead.speed, ahead.sound))), gamma + 1);
  const whole = pow(div(pressure, ahead.pressure), (gamma - 1) / (2 * gamma));
  const soundRatio = max(whole, min(sonic, 1));
  const thinning = pow(soundRatio, 2 / (gamma - 1));
  return [
    mul(ahead.density, thinning),
    mul(ahead.pressure, thinning, square(soundRatio)),
    mul(2 / (gamma - 1), ahead.sound, sub(1, soundRatio)),
  ];
}

/**
 * The gas on the outlet itself, by the exact solution of half a Riemann problem: it is at the back
 * pressure, or sonic, or the supersonic inner gas untouched. Its own flux is the outlet's, since an
 * approximate flux towards an outer state can hold part of a shock in the face for good.
 * Gas that flows back comes from rest, so it loses its dynamic pressure and its speed along the outlet.
 */
function faceState(gas: Gas, inner: State, normal: Vector, backPressure: number): State {
  const ahead = faceGas(gas, inner, normal);
  const backflow = square(div(min(ahead.speed, 0), ahead.sound));
  const target = div(backPressure, add(1, mul(0.5 * gas.gamma, backflow)));
  const [density, pressure, gain] = choose(
    sub(target, ahead.pressure),
    behindShock(gas, ahead, target),
    behindFan(gas, ahead, target),
  );
  const speed = add(ahead.speed, gain);
  const velocity = choose(speed, withSpeed(ahead, speed), scaled(speed, normal));
  return conserved(gas, { density, velocity, pressure, scalars: ahead.scalars });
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
  const enthalpy = div(add(inner[energyIndex(scales)], flow.pressure), flow.density);
  const wave = [
    1,
    ...difference(flow.velocity, scaled(sound, at.normal)),
    sub(enthalpy, mul(sound, speed)),
    ...flow.scalars,
  ];
  return sum(flux, scaled(strength, wave));
}

/** Supersonic outflow ignores the back pressure until that passes the pressure behind a normal shock. */
export function outlet(
  given: Extract<BoundaryCase, { type: 'outlet' }>,
  context: BoundaryContext,
): BoundaryCondition {
  const { scales } = context;
  const imposesNothing = given.supersonic ?? (given.pressure === undefined && scales.speed > 1);
  const target = (given.pressure ?? scales.pressure) / (scales.gamma * scales.pressure);
  const common = { type: 'outlet', data: NO_DATA, state: (inner: State) => inner } as const;
  if (imposesNothing) return { ...common, convective: (inner, at) => freeFlux(context, inner, at) };
  const face = (inner: State, { normal }: BoundaryPoint): State =>
    faceState(scales, inner, normal, target);
  return {
    ...common,
    isExit: true,
    reported: face,
    convective: (inner, at) => eulerFlux(scales, face(inner, at), at.normal),
  };
}
