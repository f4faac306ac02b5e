import type { Body } from '../potential/coupling.js';
import { emptyState, type LayerState } from './stations.js';

/** A state on other panels of the same section, as a first guess. */
export function transferState(state: LayerState, from: Body, to: Body): LayerState {
  const [given, wanted] = [from.panels.s, to.panels.s];
  const result = emptyState(new Float64Array(wanted.length + to.wakeLengths.length), to);
  const carry = (
    old: Float64Array,
    oldFirst: number,
    lengths: Float64Array,
    first: number,
  ): void => {
    const stretch = old[old.length - 1] / lengths[lengths.length - 1];
    let k = 0;
    lengths.forEach((length, node) => {
      while (k < old.length - 2 && old[k + 1] < stretch * length) k++;
      const share = (stretch * length - old[k]) / (old[k + 1] - old[k]);
      const [a, b] = [oldFirst + k, oldFirst + k + 1];
      for (const key of ['theta', 'deltaStar', 'speed'] as const) {
        result[key][first + node] = state[key][a] + share * (state[key][b] - state[key][a]);
      }
      const nearer = share < 0.5 ? a : b;
      result.third[first + node] = state.third[nearer];
      result.turbulent[first + node] = state.turbulent[nearer];
    });
  };
  carry(given, 0, wanted, 0);
  carry(from.wakeLengths, given.length, to.wakeLengths, wanted.length);
  return result;
}
