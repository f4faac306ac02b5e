import {
  choose,
  difference,
  dot,
  mean,
  min,
  mul,
  sum,
  type Real,
} from '../../runtime/symbolic/real.js';
import type { NumericalFlux, State } from '../equations.js';
import type { Gas } from '../gas.js';
import { faceGas, primitiveFlux, reversed, type FaceGas } from './face-gas.js';
import { alongIsentrope, isentropesMeet, ratioAtSpeed } from './isentrope.js';

/**
 * Osher and Solomon (1982), with the paths in their physical order: the flux upwind of the contact,
 * plus the part of each acoustic path along which the wave crosses the face.
 */
export function fluxOsherSolomon(gas: Gas): NumericalFlux {
  return (left, right, normal) => {
    const [a, b] = [faceGas(gas, left, normal), faceGas(gas, right, reversed(normal))];
    const [aRatio, link] = isentropesMeet(gas, a, b);
    const bRatio = mul(link, aRatio);
    const fluxAt = (side: FaceGas, ratio: Real): State =>
      primitiveFlux(gas, alongIsentrope(gas, side, ratio), normal);
    const crossing = (side: FaceGas, star: Real): State => {
      const sonic = ratioAtSpeed(gas, side);
      return difference(fluxAt(side, min(sonic, 1)), fluxAt(side, min(sonic, star)));
    };
    const contact = mean(
      dot(alongIsentrope(gas, a, aRatio).velocity, normal),
      dot(alongIsentrope(gas, b, bRatio).velocity, normal),
    );
    const upwind = choose(contact, fluxAt(a, aRatio), fluxAt(b, bRatio));
    return sum(upwind, sum(crossing(a, aRatio), crossing(b, bRatio)));
  };
}
