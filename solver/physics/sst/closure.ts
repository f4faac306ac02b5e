import type { FlowScales } from '../../field/solution.js';
import {
  add,
  div,
  dot,
  lagged,
  max,
  min,
  mul,
  pow,
  smoothAbs,
  sqrt,
  square,
  sub,
  type Real,
} from '../../runtime/symbolic/real.js';
import { KAPPA } from '../turbulence/spalart-allmaras.js';
import { atLeastOne, omegaUnit, withinSteepness, type Turbulence } from './turbulence.js';

/** The blending and the shear-stress limiter of Menter, AIAA J. 32 (1994), with their corners rounded. */

export const BETA_STAR = 0.09;

interface Coefficients<Value> {
  readonly sigmaK: Value;
  readonly sigmaOmega: Value;
  readonly beta: Value;
  /** The factor on cross-diffusion. */
  readonly cross: Value;
  /**
   * The bound on `steepness` in the terms that carry nu and omega along the slope of omega. Near a wall it is
   * at most 0.15, where the flow reattaches. Only the jump of omega at a layer's edge passes the bound, in a
   * cell that is too large for it, where those terms would feed on their own error.
   */
  readonly steepest: Value;
}
type Constants<Value = Real> = Coefficients<Value> & { readonly gamma: Value };

function withGamma(given: Coefficients<number>): Constants<number> {
  const { beta, sigmaOmega } = given;
  return { ...given, gamma: beta / BETA_STAR - (sigmaOmega * KAPPA ** 2) / Math.sqrt(BETA_STAR) };
}
export const INNER = withGamma({
  sigmaK: 0.85,
  sigmaOmega: 0.5,
  beta: 0.075,
  cross: 0,
  steepest: 0.35,
});
export const OUTER = withGamma({
  sigmaK: 1,
  sigmaOmega: 0.856,
  beta: 0.0828,
  cross: 2 * 0.856,
  steepest: 0.1,
});

const A1 = 0.31;
/**
 * A log layer lies only 3% short of the limiter, and a polynomial's slope scatters by as much. So the corner
 * is rounded on its far side alone, over twice this share.
 */
const LIMITER_ROUNDING = 0.02;
/** Rounds off the vorticity's magnitude at zero; in speeds over reference lengths. */
const LEAST_VORTICITY = 1e-4;
/** Here tanh is 1 in double precision. Stopping its arguments keeps their powers within single precision. */
const SATURATED = 16;

/** Within 2e-4, by the series of sinh: `exp` has no SIMD instruction. */
function tanh(x: Real): Real {
  const x2 = square(x);
  const sinh = mul(x, add(1, mul(x2, add(1 / 6, mul(x2, add(1 / 120, div(x2, 5040)))))));
  return div(sinh, sqrt(add(1, square(sinh))));
}

/** The gradients of k and of omega, multiplied, over omega squared. */
export function crossGradient({ positive, nuSlope, logSlope }: Turbulence): Real {
  return add(dot(nuSlope, logSlope), mul(positive, dot(logSlope, logSlope)));
}

interface Closure {
  readonly constants: Constants;
  /** The eddy viscosity over k / omega. */
  readonly limiter: Real;
  readonly vorticity: Real;
}

/** `nearness` is one over the squared wall distance. Sums of high powers stand for the paper's max and min. */
export function closureAt(scales: FlowScales, flow: Turbulence, nearness: Real): Closure {
  const {
    laminar,
    positive,
    omega,
    velocitySlopes: [x, y],
  } = flow;
  const vorticity = smoothAbs(sub(x[1], y[0]), LEAST_VORTICITY * omegaUnit(scales));
  const reach = div(nearness, omega);
  // The squares of the first two arguments of F1, and the inverse of the third.
  const turbulent = min(div(mul(positive, reach), BETA_STAR ** 2), SATURATED);
  const viscous = min(square(mul(500, laminar, reach)), SATURATED);
  // The laminar viscosity keeps the scatter of a tiny nu in the sublayer from switching F1 off.
  const crossing = div(
    max(crossGradient(withinSteepness(flow, INNER.steepest)), 0),
    mul(2, add(positive, laminar), nearness),
  );
  const inLayer = min(add(square(turbulent), square(viscous)), SATURATED);
  const f1 = lagged(
    tanh(div(inLayer, smoothAbs(mul(inLayer, pow(min(crossing, SATURATED), 4)), 1))),
  );
  const f2 = tanh(min(sqrt(add(square(mul(4, turbulent)), square(viscous), 1e-12)), SATURATED));
  const blend = (name: keyof Constants): Real =>
    add(OUTER[name], mul(INNER[name] - OUTER[name], f1));
  const stress = div(mul(vorticity, f2), mul(A1 * (1 + LIMITER_ROUNDING), omega));
  return {
    constants: {
      sigmaK: blend('sigmaK'),
      sigmaOmega: blend('sigmaOmega'),
      beta: blend('beta'),
      gamma: blend('gamma'),
      cross: blend('cross'),
      steepest: blend('steepest'),
    },
    limiter: div(1, atLeastOne(lagged(stress), LIMITER_ROUNDING)),
    vorticity,
  };
}
