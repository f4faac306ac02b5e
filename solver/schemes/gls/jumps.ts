import type { Equations } from '../../physics/equations.js';
import { numbers } from '../../runtime/symbolic/real.js';
import type { Vertices } from '../vertices.js';
import { VARIABLES } from './patches.js';

/** Of density or of pressure, between neighbouring vertices. */
const LARGEST_RATIO = 1.5;
/** The share of their difference that two vertices trade at a time. */
const TRADE = 0.05;

/**
 * Spreads each strong jump of a first state over a few cells, and keeps the totals. Between two
 * very different states the entropy variables interpolate a near vacuum, which would hold the jump still.
 */
export function spreadJumps(
  { positives }: Equations,
  { neighbours }: Vertices,
  areas: Float64Array,
  state: Float64Array,
): void {
  const levelsAt = (vertex: number): number[] =>
    numbers(positives([...state.subarray(VARIABLES * vertex, VARIABLES * (vertex + 1))]));
  const levels = neighbours.map((_, vertex) => levelsAt(vertex));
  const isSteep = (a: number, b: number): boolean =>
    levels[a].some(
      (level, k) => Math.abs(Math.log(level / levels[b][k])) > Math.log(LARGEST_RATIO),
    );
  // A set is iterated in the order of insertion, so it serves as a queue without repeats.
  const waiting = new Set(neighbours.keys());
  for (const a of waiting) {
    waiting.delete(a);
    for (const b of neighbours[a].filter((other) => isSteep(a, other))) {
      const volume = TRADE * Math.min(areas[a], areas[b]);
      for (let k = 0; k < VARIABLES; k++) {
        const amount = volume * (state[VARIABLES * a + k] - state[VARIABLES * b + k]);
        state[VARIABLES * a + k] -= amount / areas[a];
        state[VARIABLES * b + k] += amount / areas[b];
      }
      for (const vertex of [a, b]) {
        levels[vertex] = levelsAt(vertex);
        waiting.add(vertex);
      }
    }
  }
}
