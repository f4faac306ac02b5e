import type { Coupling } from '../potential/coupling.js';
import { LinearStep, type Change } from './linear-step.js';
import { leastShape, march } from './march.js';
import type { Stations } from './stations.js';

export interface NewtonSettings {
  readonly mostSteps: number;
  /** The first step's inertia, which falls as the changes do. Without it the method is Newton's own. */
  readonly inertia?: number;
  /** The largest relative change of a last step. */
  readonly tolerance?: number;
}

export interface NewtonOutcome {
  readonly converged: boolean;
  readonly steps: number;
  /** The largest relative change in the last step. */
  readonly change: number;
}

/**
 * The error after a step is about its square. So a step is the last if it is under the first size,
 * or under the second and so much smaller than the one before that convergence is seen to be quadratic.
 */
const [TOLERANCE, QUADRATIC] = [2e-3, 0.02];
/** A step may take away this share of a thickness, or add that one, or change a speed by that share. */
const [MOST_LOSS, MOST_GAIN, MOST_SPEED] = [0.5, 1.5, 0.3];
/** Each time that the transitions come back to nodes where they have been, they are held more firmly. */
const [SLACK, MOST_SLACK] = [0.15, 0.45];

/** The largest relative change, and the share of the step that may be taken. */
function measure({ state, count }: Stations, change: Change): [size: number, share: number] {
  let size = 0;
  let excess = 1;
  for (let node = 0; node < count; node++) {
    const theta = change.theta[node] / state.theta[node];
    const delta = change.deltaStar[node] / state.deltaStar[node];
    const third = change.third[node] / (state.turbulent[node] ? state.third[node] : 10);
    const speed = Math.abs(change.speed[node]) / Math.max(1, Math.abs(state.speed[node]));
    size = Math.max(size, Math.abs(theta), Math.abs(delta), Math.abs(third), speed);
    excess = Math.max(
      excess,
      Math.max(theta, delta) / MOST_GAIN,
      -Math.min(theta, delta) / MOST_LOSS,
      speed / MOST_SPEED,
    );
  }
  return [size, 1 / excess];
}

function advance(stations: Stations, change: Change, share: number): void {
  const { theta, deltaStar, third, speed, turbulent } = stations.state;
  for (let node = 0; node < stations.count; node++) {
    speed[node] += share * change.speed[node];
    theta[node] += share * change.theta[node];
    deltaStar[node] = Math.max(
      deltaStar[node] + share * change.deltaStar[node],
      leastShape(stations, node) * theta[node],
    );
    const next = third[node] + share * change.third[node];
    // The shear jumps when a transition moves, which is no reason to hold all else back.
    third[node] = turbulent[node]
      ? Math.min(Math.max(next, (1 - MOST_LOSS) * third[node]), (1 + MOST_GAIN) * third[node], 1)
      : next;
  }
}

/** Solves for the layers and the outer flow together. A cold state has only speeds so far. */
export function solveLayers(
  stations: Stations,
  coupling: Coupling,
  isCold: boolean,
  { mostSteps, inertia = 0, tolerance = TOLERANCE }: NewtonSettings,
): NewtonOutcome {
  const { turbulent } = stations.state;
  const linear = new LinearStep(stations, coupling);
  const visited: number[] = [];
  let [last, slack] = [0, 0];
  for (let steps = 1; steps <= mostSteps; steps++) {
    if (!stations.locate()) return { converged: false, steps, change: last };
    march(stations, isCold && steps === 1, slack);
    const places = turbulent.indexOf(0) * stations.count + turbulent.lastIndexOf(0);
    if (places !== visited.at(-1) && visited.includes(places))
      slack = Math.min(slack + SLACK, MOST_SLACK);
    visited.push(places);
    linear.solve(inertia);
    const [size, share] = measure(stations, linear.change);
    if (!Number.isFinite(size)) return { converged: false, steps, change: last };
    advance(stations, linear.change, share);
    const isLast = size < tolerance || size < Math.min(QUADRATIC, last / 4);
    if (isLast && inertia === 0) return { converged: stations.locate(), steps, change: size };
    if (size < 0.3) inertia = inertia < 1e-3 ? 0 : inertia * (size < 0.03 ? 0.2 : 0.6);
    last = size;
  }
  return { converged: false, steps: mostSteps, change: last };
}
