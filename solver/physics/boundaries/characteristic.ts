import { difference, frozen, ifPositive, sum, type Vector } from '../../runtime/symbolic/real.js';
import type { State } from '../equations.js';
import type { Gas } from '../gas.js';
import { scaleWaves, waveSpeeds, waveState } from '../waves.js';

/**
 * The outgoing waves of `inner` with the incoming ones of `prescribed`, both from the last time
 * level: Feistauer and Kučera, equations (4.4) to (4.6).
 */
export function characteristicState(
  gas: Gas,
  inner: State,
  prescribed: State,
  normal: Vector,
): State {
  const about = waveState(gas, inner);
  const [a, b, c] = waveSpeeds(gas, about, normal).map((speed) => ifPositive(speed, 0, 1));
  return sum(inner, scaleWaves(gas, about, normal, difference(prescribed, inner), [a, b, c])).map(
    frozen,
  );
}
