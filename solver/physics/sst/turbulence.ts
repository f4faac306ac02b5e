import type { FlowScales } from '../../field/solution.js';
import {
  add,
  div,
  dot,
  exp,
  max,
  min,
  mul,
  scaled,
  smoothAbs,
  sqrt,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { State, Tensor } from '../equations.js';
import { primitiveSlopes } from '../gas.js';
import { laminarViscosity } from '../navier-stokes.js';

/**
 * The model's two unknowns are density times nu = k / omega, over `turbulenceScale`, and density times
 * ln omega. Both are smooth through a wall layer, omega cannot turn negative, and unlike a quotient of
 * two polynomials the eddy viscosity has no spikes at the layer's edge.
 */

/** Where a state has the two. */
export const [NU, LOG_OMEGA] = [4, 5];
/** The factor on ln omega, which makes its residual about as large as nu's. */
export const LOG_SCALE = 0.03;
/** The least width over which nu's positive part is rounded off, in laminar viscosities. */
const LEAST_ROUNDING = 1e-3;
/** Rounds off the bound on the slope of ln omega. */
const BOUND_ROUNDING = 0.4;

/** Turbulence in the units of `FlowScales`: k over omega, and omega. */
export interface Level {
  readonly nu: number;
  readonly omega: number;
}

export const omegaUnit = ({ speed, reference }: FlowScales): number => speed / reference.length;

/** The unknowns, over density. */
export function carriedAt(scales: FlowScales, { nu, omega }: Level): number[] {
  return [nu / scales.turbulenceScale, LOG_SCALE * Math.log(omega / omegaUnit(scales))];
}

/** The larger of `value` and 1, with a parabola in place of the corner, within `rounding` of that. */
export function atLeastOne(value: Real, rounding: number): Real {
  const inside = min(max(add(value, rounding - 1), 0), 2 * rounding);
  return add(div(square(inside), 4 * rounding), max(sub(value, rounding), 1));
}

/** The flow at a point, as the model sees it. Viscosities are kinematic. */
export interface Turbulence {
  readonly laminar: Real;
  readonly nu: Real;
  /** The positive part of nu, which swings about zero at a layer's edge. */
  readonly positive: Real;
  readonly omega: Real;
  /** Along each axis. */
  readonly velocitySlopes: readonly Vector[];
  readonly nuSlope: Vector;
  readonly logSlope: Vector;
  /** Viscosity times that slope squared, over omega: 0.05 in a sublayer and in a log layer. */
  readonly steepness: Real;
}

export function turbulenceAt(
  scales: FlowScales,
  state: State,
  gradient: Tensor,
  rounding: Real = 0,
): Turbulence {
  const slopes = gradient.map((slope) => primitiveSlopes(scales, state, slope));
  const laminar = div(laminarViscosity(scales, state), state[0]);
  const nu = mul(scales.turbulenceScale, div(state[NU], state[0]));
  const positive = mul(
    0.5,
    add(nu, smoothAbs(nu, add(LEAST_ROUNDING * scales.viscosity, rounding))),
  );
  const omega = mul(omegaUnit(scales), exp(div(div(state[LOG_OMEGA], state[0]), LOG_SCALE)));
  const logSlope = slopes.map(({ scalars }) => div(scalars[1], LOG_SCALE));
  const steepness = div(mul(add(laminar, positive), dot(logSlope, logSlope)), omega);
  return {
    laminar,
    nu,
    positive,
    omega,
    velocitySlopes: slopes.map(({ velocity }) => velocity),
    nuSlope: slopes.map(({ scalars }) => mul(scales.turbulenceScale, scalars[0])),
    logSlope,
    steepness,
  };
}

/** The same, with the slope of ln omega cut back to where its steepness is within a bound. */
export function withinSteepness(flow: Turbulence, bound: Real): Turbulence {
  const excess = atLeastOne(div(flow.steepness, bound), BOUND_ROUNDING);
  const logSlope = scaled(div(1, sqrt(excess)), flow.logSlope);
  return { ...flow, logSlope, steepness: div(flow.steepness, excess) };
}
