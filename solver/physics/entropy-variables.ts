import {
  add,
  div,
  dot,
  exp,
  log,
  mul,
  neg,
  pow,
  scaled,
  sub,
  type Vector,
} from '../runtime/symbolic/real.js';
import type { State } from './equations.js';
import { primitives, soundSpeed, type Gas, type Primitives } from './gas.js';

/**
 * The derivative of the entropy function -rho s / (gamma - 1) by the state: Shakib, Hughes and
 * Johan (1991), equation (2.15), over gamma - 1.
 */
export function entropyVariables(gas: Gas, state: State): State {
  const { gamma } = gas;
  const { density, velocity, pressure } = primitives(gas, state);
  const coldness = div(density, pressure);
  const entropy = log(div(pressure, pow(density, gamma)));
  return [
    sub(div(sub(gamma, entropy), gamma - 1), mul(0.5, coldness, dot(velocity, velocity))),
    ...scaled(coldness, velocity),
    neg(coldness),
  ];
}

/** The inverse, (2.18) to (2.20). Any mean of physical states' entropy variables is physical. */
export function entropyPrimitives({ gamma }: Gas, variables: State): Primitives {
  const coldness = neg(variables[3]);
  const velocity: Vector = [div(variables[1], coldness), div(variables[2], coldness)];
  const kinetic = mul(0.5, dot(velocity, [variables[1], variables[2]]));
  const density = mul(
    exp(add(variables[0], kinetic, -gamma / (gamma - 1))),
    pow(coldness, -1 / (gamma - 1)),
  );
  return { density, velocity, pressure: div(density, coldness), scalars: [] };
}

/**
 * A change of entropy variables as four speeds: of pressure over rho c, the two velocities, and of
 * entropy. These "symmetric" variables factor the matrix A0 = dU/dV as in (3.30), so that in them
 * A0 is a multiple of the identity and the flux Jacobians are symmetric and sparse.
 */
export function toSymmetric(gas: Gas, flow: Primitives, change: State): State {
  const { velocity } = flow;
  const sound = soundSpeed(gas, flow);
  const heat = div(flow.pressure, flow.density);
  const isobaric = dot([1, ...velocity, mul(0.5, dot(velocity, velocity))], change);
  const enthalpy = mul(gas.gamma / (gas.gamma - 1), heat);
  return scaled(heat, [
    div(add(isobaric, mul(enthalpy, change[3])), sound),
    ...velocity.map((part, k) => add(change[1 + k], mul(part, change[3]))),
    mul(Math.sqrt(gas.gamma - 1), div(isobaric, sound)),
  ]);
}

/** The change of the conserved state that goes with a change of the symmetric variables. */
export function fromSymmetric(gas: Gas, flow: Primitives, change: State): State {
  const { density, velocity } = flow;
  const sound = soundSpeed(gas, flow);
  const packing = div(add(change[0], mul(Math.sqrt(gas.gamma - 1), change[3])), sound);
  return scaled(density, [
    packing,
    ...velocity.map((part, k) => add(mul(part, packing), change[1 + k])),
    add(
      mul(0.5, dot(velocity, velocity), packing),
      dot(velocity, [change[1], change[2]]),
      mul(1 / (gas.gamma - 1), sound, change[0]),
    ),
  ]);
}
