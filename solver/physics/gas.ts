import {
  add,
  div,
  dot,
  mul,
  scaled,
  sqrt,
  sub,
  type Real,
  type Vector,
} from '../runtime/symbolic/real.js';
import type { State } from './equations.js';

/**
 * A perfect gas, scaled so that the free stream has density, temperature and sound speed 1. A state
 * is density, momentum, total energy, and then density times each carried scalar.
 */
export interface Gas {
  readonly gamma: number;
}

export const GAS_VARIABLES = 4;

export interface Primitives {
  readonly density: Real;
  readonly velocity: Vector;
  readonly pressure: Real;
  readonly scalars: readonly Real[];
}

export function primitives({ gamma }: Gas, state: State): Primitives {
  const [density, mx, my, energy, ...carried] = state;
  const velocity: Vector = [div(mx, density), div(my, density)];
  const pressure = mul(gamma - 1, sub(energy, mul(0.5, dot(velocity, [mx, my]))));
  return { density, velocity, pressure, scalars: carried.map((value) => div(value, density)) };
}

export function conserved(
  { gamma }: Gas,
  { density, velocity, pressure, scalars }: Primitives,
): State {
  const momentum = scaled(density, velocity);
  const energy = add(div(pressure, gamma - 1), mul(0.5, dot(momentum, velocity)));
  return [density, ...momentum, energy, ...scaled(density, scalars)];
}

/** Also the square of the speed of sound. */
export function temperature({ gamma }: Gas, { density, pressure }: Primitives): Real {
  return mul(gamma, div(pressure, density));
}

export function soundSpeed(gas: Gas, flow: Primitives): Real {
  return sqrt(temperature(gas, flow));
}

export function totalEnthalpy(gas: Gas, state: State): Real {
  return div(add(state[3], primitives(gas, state).pressure), state[0]);
}

/** Leaving out the free stream's pressure changes no balance, and keeps digits at low Mach number. */
export function gaugePressure({ gamma }: Gas, pressure: Real): Real {
  return sub(pressure, 1 / gamma);
}

export function eulerFlux(gas: Gas, state: State, direction: Vector): State {
  const { velocity, pressure } = primitives(gas, state);
  const rate = dot(velocity, direction);
  const gauge = gaugePressure(gas, pressure);
  return [
    dot([state[1], state[2]], direction),
    add(mul(rate, state[1]), mul(gauge, direction[0])),
    add(mul(rate, state[2]), mul(gauge, direction[1])),
    mul(rate, add(state[3], pressure)),
    ...scaled(rate, state.slice(4)),
  ];
}

/** The derivatives of the primitives, from those of the state in the same direction. */
export function primitiveSlopes(gas: Gas, state: State, slope: State): Primitives {
  const { density, velocity, scalars } = primitives(gas, state);
  const specific = (value: Real, k: number): Real =>
    div(sub(slope[k], mul(value, slope[0])), density);
  const kinetic = sub(
    dot(velocity, [slope[1], slope[2]]),
    mul(0.5, dot(velocity, velocity), slope[0]),
  );
  return {
    density: slope[0],
    velocity: [specific(velocity[0], 1), specific(velocity[1], 2)],
    pressure: mul(gas.gamma - 1, sub(slope[3], kinetic)),
    scalars: scalars.map((value, k) => specific(value, 4 + k)),
  };
}
