// A pass downstream that decides where each layer is turbulent, and solves each node's own equations.
// Newton's method then starts every step from a layer that could exist, however far a transition or
// the stagnation point has moved.
import { DELTA, OUTPUTS, OWN, SHARE, SLOPES, SPEED, THETA, THIRD } from './kernels.js';
import type { Stations } from './stations.js';

/** A relative change below this is a node's last: what it leaves is about its square. */
const NEAR = 0.015;
const MOST_CHANGE = 0.4;
const MOST_STEPS = 20;
/** The first guess of a layer that has just turned turbulent. */
const FIRST_SHEAR = 0.04;

const step = new Float64Array(3);
const system = new Float64Array(12);

/** The determinant of the columns of `system` that start at these places. */
function volume(i: number, j: number, k: number): number {
  const m = system;
  return (
    m[i] * (m[j + 1] * m[k + 2] - m[j + 2] * m[k + 1]) +
    m[i + 1] * (m[j + 2] * m[k] - m[j] * m[k + 2]) +
    m[i + 2] * (m[j] * m[k + 1] - m[j + 1] * m[k])
  );
}

/** Newton's step in a node's three unknowns, while its speed changes by `slope` times its displacement thickness. */
function findStep(outputs: Float64Array, node: number, slope: number): void {
  const slopes = node * OUTPUTS + SLOPES + 3 * OWN;
  for (let k = 0; k < 3; k++) {
    system[k] = outputs[slopes + 3 * THETA + k];
    system[3 + k] = outputs[slopes + 3 * DELTA + k] + slope * outputs[slopes + 3 * SPEED + k];
    system[6 + k] = outputs[slopes + 3 * THIRD + k];
    system[9 + k] = -outputs[node * OUTPUTS + k];
  }
  const whole = volume(0, 3, 6);
  step[THETA] = volume(9, 3, 6) / whole;
  step[DELTA] = volume(0, 9, 6) / whole;
  step[THIRD] = volume(0, 3, 9) / whole;
}

/** The least shape factor that the closures respond to, at this node's Mach number. */
export function leastShape(stations: Stations, node: number): number {
  const mach = stations.problem.mach * stations.state.speed[node];
  return (node < stations.walls ? 1.06 : 1.0001) * (1 + 0.113 * mach * mach) + 0.29 * mach * mach;
}

/**
 * Near separation a layer has no solution at a given speed. So the speed rises with the displacement
 * thickness, much as the outer flow would make it (Veldman, AIAA J. 19, 1981): by this power.
 */
function stiffnessAt(stations: Stations, node: number): number {
  if (stations.isFirst(node)) return 0;
  const { runs, state } = stations;
  const length = runs[node] - runs[node - stations.direction(node)];
  return Math.min(3, 0.05 + state.deltaStar[node] / length);
}

/** Solves the equations of a node that has been evaluated, or else leaves it as it was. */
function settle(stations: Stations, node: number): void {
  const { outputs, state } = stations;
  const { theta, deltaStar, third, speed } = state;
  const theta0 = theta[node];
  const delta0 = deltaStar[node];
  const third0 = third[node];
  const speed0 = speed[node];
  const stiffness = stiffnessAt(stations, node);
  for (let count = 0; count < MOST_STEPS; count++) {
    findStep(outputs, node, (stiffness * Math.abs(speed[node])) / deltaStar[node]);
    const growth = step[DELTA] / deltaStar[node];
    const size = Math.max(
      Math.abs(step[THETA]) / theta[node],
      Math.max(1, 3 * stiffness) * Math.abs(growth),
      state.turbulent[node] ? Math.abs(step[THIRD]) / third[node] : 0,
    );
    if (Number.isNaN(size)) break;
    const damping = Math.min(1, MOST_CHANGE / size);
    theta[node] += damping * step[THETA];
    deltaStar[node] = Math.max(
      deltaStar[node] + damping * step[DELTA],
      leastShape(stations, node) * theta[node],
    );
    third[node] += damping * step[THIRD];
    speed[node] *= 1 + damping * stiffness * growth;
    if (size < NEAR) {
      for (let k = 0; k < 3; k++) outputs[node * OUTPUTS + k] = 0;
      return;
    }
    stations.evaluate(node);
  }
  [theta[node], deltaStar[node], third[node], speed[node]] = [theta0, delta0, third0, speed0];
  stations.evaluate(node);
  if (state.turbulent[node]) return;
  // N is explicit, and the next node's regime hangs on it.
  third[node] -= outputs[node * OUTPUTS + 2];
  outputs[node * OUTPUTS + 2] = 0;
}

/** A first guess from the node before, at a speed that falls no faster than a layer can bear. */
function carryOver(stations: Stations, node: number): void {
  const { runs, problem } = stations;
  const { theta, deltaStar, third, speed, turbulent } = stations.state;
  const direction = stations.direction(node);
  const from = node - direction;
  const before = stations.edgeSpeed(from);
  // For each momentum thickness; the laminar one is Thwaites's separation.
  const steepest = turbulent[from] ? 0.003 : 0.1 / (problem.reynolds * before * theta[from]);
  const least = before * Math.exp((-steepest * (runs[node] - runs[from])) / theta[from]);
  speed[node] = direction * Math.max(stations.edgeSpeed(node), least);
  [theta[node], deltaStar[node], third[node]] = [theta[from], deltaStar[from], third[from]];
}

function startSide(stations: Stations, first: number): void {
  const { theta, deltaStar, third, turbulent } = stations.state;
  const hiemenz = 0.29 / Math.sqrt(stations.problem.reynolds * stations.strain);
  if (!(Math.abs(theta[first] / hiemenz - 1) < 0.2) || turbulent[first]) {
    [theta[first], deltaStar[first]] = [hiemenz, 2.23 * hiemenz];
  }
  third[first] = turbulent[first] = 0;
  stations.evaluate(first);
  settle(stations, first);
}

function marchSide(stations: Stations, direction: 1 | -1, isCold: boolean, slack: number): void {
  const { state, outputs } = stations;
  const { third, speed, turbulent } = state;
  const first = state.stagnation + (direction > 0 ? 1 : 0);
  const last = direction > 0 ? stations.walls - 1 : 0;
  startSide(stations, first);
  for (let node = first + direction; node !== last + direction; node += direction) {
    const from = node - direction;
    const was = turbulent[node];
    if (direction * speed[node] <= 0) speed[node] = direction * stations.edgeSpeed(from);
    if (isCold) carryOver(stations, node);
    // A wake is turbulent, so a layer turns at the trailing edge at the latest.
    const isFree = !turbulent[from] && node !== last;
    if (isFree || was) stations.evaluate(node);
    const stays = isFree && outputs[node * OUTPUTS + SHARE] >= (was ? 1 + slack : 1 - slack);
    turbulent[node] = stays ? 0 : 1;
    if (turbulent[node] !== was) {
      third[node] = turbulent[node] === turbulent[from] ? third[from] : FIRST_SHEAR;
      stations.evaluate(node);
    }
    settle(stations, node);
  }
}

function marchWake(stations: Stations, isCold: boolean): void {
  const { walls, count, state } = stations;
  const { theta, deltaStar, third, speed, turbulent } = state;
  const upper = walls - 1;
  theta[walls] = theta[0] + theta[upper];
  deltaStar[walls] = deltaStar[0] + deltaStar[upper];
  third[walls] = (third[0] * theta[0] + third[upper] * theta[upper]) / theta[walls];
  if (isCold) speed[walls] = (speed[upper] - speed[0]) / 2;
  turbulent.fill(1, walls);
  stations.evaluate(walls);
  for (let node = walls + 1; node < count; node++) {
    if (isCold) carryOver(stations, node);
    stations.evaluate(node);
    settle(stations, node);
  }
}

/**
 * Leaves every node evaluated. A cold march makes the layers from the speeds alone. With `slack`, a
 * transition passes a node only once it is that share of a panel beyond it.
 */
export function march(stations: Stations, isCold: boolean, slack: number): void {
  marchSide(stations, -1, isCold, slack);
  marchSide(stations, 1, isCold, slack);
  marchWake(stations, isCold);
}
