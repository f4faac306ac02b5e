import { add, div, max, mul, pow, sub, type Real } from '../../runtime/symbolic/real.js';
import type { Gas, Primitives } from '../gas.js';
import { withSpeed, type FaceGas } from './face-gas.js';

/** Stands in for a vacuum's ratio of sound speeds, where powers have no derivative. */
export const VACUUM = 1e-12;

/** The gas in a simple wave that runs into `side`, where the sound speed is `ratio` times its own. */
export function alongIsentrope({ gamma }: Gas, side: FaceGas, ratio: Real): Primitives {
  const compression = pow(ratio, 2 / (gamma - 1));
  const gain = mul(2 / (gamma - 1), side.sound, sub(1, ratio));
  return {
    density: mul(side.density, compression),
    velocity: withSpeed(side, add(side.speed, gain)),
    pressure: mul(side.pressure, compression, ratio, ratio),
    scalars: side.scalars,
  };
}

/** The ratio of sound speeds at which that wave moves at `speed` along the side's normal. */
export function ratioAtSpeed({ gamma }: Gas, side: FaceGas, speed: Real = 0): Real {
  const mach = div(sub(side.speed, speed), side.sound);
  return max(div(add(2, mul(gamma - 1, mach)), gamma + 1), VACUUM);
}

/**
 * The left ratio of sound speeds at which two simple waves leave equal pressure and velocity, and
 * the right ratio over the left one. Toro, Riemann Solvers, 3rd ed., section 9.4.1.
 */
export function isentropesMeet(
  { gamma }: Gas,
  left: FaceGas,
  right: FaceGas,
): [ratio: Real, rightOverLeft: Real] {
  const link = pow(div(left.pressure, right.pressure), (gamma - 1) / (2 * gamma));
  const reach = add(left.sound, right.sound, mul(0.5 * (gamma - 1), add(left.speed, right.speed)));
  return [max(div(reach, add(left.sound, mul(link, right.sound))), VACUUM), link];
}
