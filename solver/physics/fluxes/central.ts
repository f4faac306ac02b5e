import {
  abs,
  add,
  average,
  difference,
  max,
  scaled,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { NumericalFlux, State } from '../equations.js';
import { eulerFlux, type Gas } from '../gas.js';
import { scaleWaves, waveSpeeds, waveState } from '../waves.js';
import { faceGas } from './face-gas.js';

/** The mean of the two sides' fluxes, less half of a dissipation. */
function damped(gas: Gas, left: State, right: State, normal: Vector, damping: State): State {
  const central = average(eulerFlux(gas, left, normal), eulerFlux(gas, right, normal));
  return difference(central, scaled(0.5, damping));
}

/** The course's (2.2.35), with 1 / lambda the fastest wave at the face (Rusanov 1961). */
export function fluxLaxFriedrichs(gas: Gas): NumericalFlux {
  return (left, right, normal) => {
    const [a, b] = [left, right].map((state) => {
      const { speed, sound } = faceGas(gas, state, normal);
      return add(abs(speed), sound);
    });
    return damped(gas, left, right, normal, scaled(max(a, b), difference(right, left)));
  };
}

/** The course's Van Leer scheme (2.2.40): dissipation |P| at the arithmetic mean. */
export function fluxVanLeer(gas: Gas): NumericalFlux {
  return (left, right, normal) => {
    const about = waveState(gas, average(left, right));
    const [a, b, c] = waveSpeeds(gas, about, normal).map((speed) => abs(speed));
    const damping = scaleWaves(gas, about, normal, difference(right, left), [a, b, c]);
    return damped(gas, left, right, normal, damping);
  };
}
