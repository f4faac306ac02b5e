import { serialRuntime } from '../../runtime/parallel/serial.js';
import type { Body } from '../potential/coupling.js';
import {
  DATA,
  DELTA,
  INPUTS,
  LOWER_SIDE,
  OUTPUTS,
  OWN,
  RUN,
  SHARE,
  SPEED,
  THETA,
  THIRD,
  layerKernels,
  type LayerKernels,
} from './kernels.js';
import { TransitionInterval } from './transition.js';

type Kind = 'stagnation' | 'laminar' | 'transition' | 'turbulent' | 'junction' | 'wake';

/** The unknowns at the wall's nodes, clockwise, and then at the wake's. */
export interface LayerState {
  readonly theta: Float64Array;
  /** Without the still air behind a blunt base. */
  readonly deltaStar: Float64Array;
  /** N where the layer is laminar, and the root of the shear-stress coefficient where it is not. */
  readonly third: Float64Array;
  /** The incompressible speed at the edge: clockwise on the wall, downstream in the wake. */
  readonly speed: Float64Array;
  readonly turbulent: Uint8Array;
  /** The node before the stagnation point: the first of the lower side. */
  stagnation: number;
}

export function copyState(state: LayerState): LayerState {
  return {
    theta: state.theta.slice(),
    deltaStar: state.deltaStar.slice(),
    third: state.third.slice(),
    speed: state.speed.slice(),
    turbulent: state.turbulent.slice(),
    stagnation: state.stagnation,
  };
}

/** Speeds with no layer yet. */
export function emptyState(speed: Float64Array, { panels }: Body): LayerState {
  const array = (): Float64Array => new Float64Array(speed.length);
  return {
    theta: array(),
    deltaStar: array(),
    third: array(),
    speed: speed.slice(),
    turbulent: new Uint8Array(speed.length),
    stagnation: panels.s.findIndex((s) => s > panels.nose),
  };
}

/** A body in a viscous stream. */
export interface LayerProblem {
  readonly body: Body;
  /** On the reference chord. */
  readonly reynolds: number;
  readonly mach: number;
  readonly ncrit: number;
  /** The values of `s` behind which each side is turbulent, whatever N is. */
  readonly trips: { readonly upper: number; readonly lower: number };
  /** At each node, the width of the still air behind the base. */
  readonly gaps: Float64Array;
}

/**
 * The stations beside the stagnation point keep this share of its panel away from it, so that the
 * equations stay smooth as it passes over a node.
 */
const STAND_OFF = 0.05;

/** A state's nodes as stations along two layers and a wake, and the equations of each. It uses the heap. */
export class Stations {
  readonly walls: number;
  readonly count: number;
  /** Each node's `OUTPUTS`, from its last evaluation. */
  readonly outputs: Float64Array;
  readonly runs: Float64Array;
  /** Where the stagnation point lies on its panel, from 0 to 1. */
  share = 0;
  private readonly inputs: Float64Array;
  private readonly data: Float64Array;
  private readonly kernels: LayerKernels;
  private readonly turning: TransitionInterval;
  private readonly addresses: readonly [inputs: number, data: number, outputs: number];

  constructor(
    readonly problem: LayerProblem,
    readonly state: LayerState,
  ) {
    const { heap } = serialRuntime();
    const { panels, wakeLengths } = problem.body;
    this.walls = panels.s.length;
    this.count = state.theta.length;
    this.outputs = heap.doubles(this.count * OUTPUTS);
    this.inputs = heap.doubles(INPUTS);
    this.data = heap.doubles([0, 0, problem.reynolds, problem.mach, problem.ncrit, 0]);
    this.kernels = layerKernels(problem.mach > 0);
    this.turning = new TransitionInterval(this.kernels, this.inputs, this.data);
    this.addresses = [this.inputs.byteOffset, this.data.byteOffset, this.outputs.byteOffset];
    this.runs = new Float64Array(this.count);
    wakeLengths.forEach((length, k) => (this.runs[this.walls + k] = panels.chord + length));
  }

  /** Finds the stagnation point nearest to the last one. False if the flow has none. */
  locate(): boolean {
    const { state, runs, walls } = this;
    const { speed } = state;
    const { s } = this.problem.body.panels;
    let found = -1;
    for (let k = 2; k < walls - 3; k++) {
      const isNearer =
        found < 0 || Math.abs(k - state.stagnation) < Math.abs(found - state.stagnation);
      if (speed[k] <= 0 && speed[k + 1] > 0 && isNearer) found = k;
    }
    if (found < 0) return false;
    state.stagnation = found;
    const length = s[found + 1] - s[found];
    this.share = speed[found] / (speed[found] - speed[found + 1]);
    const origin = s[found] + this.share * length;
    for (let k = 0; k < walls; k++) runs[k] = Math.abs(s[k] - origin);
    for (const k of [found, found + 1]) runs[k] = Math.hypot(runs[k], STAND_OFF * length);
    return true;
  }

  /** 1 where the flow runs the way of the numbering, else -1. */
  direction(node: number): number {
    return node > this.state.stagnation ? 1 : -1;
  }

  isFirst(node: number): boolean {
    return node === this.state.stagnation || node === this.state.stagnation + 1;
  }

  /** The rate at which the speed grows from the stagnation point. */
  get strain(): number {
    const { speed, stagnation: k } = this.state;
    const { s } = this.problem.body.panels;
    return (speed[k + 1] - speed[k]) / (s[k + 1] - s[k]);
  }

  /** The speed downstream that the equations see. */
  edgeSpeed(node: number): number {
    return this.isFirst(node)
      ? this.strain * this.runs[node]
      : this.direction(node) * this.state.speed[node];
  }

  kindOf(node: number): Kind {
    if (node >= this.walls) return node === this.walls ? 'junction' : 'wake';
    if (this.isFirst(node)) return 'stagnation';
    const { turbulent } = this.state;
    if (turbulent[node - this.direction(node)]) return 'turbulent';
    return turbulent[node] ? 'transition' : 'laminar';
  }

  /** Renews a node's outputs. */
  evaluate(node: number): void {
    const { inputs, data, state, problem, addresses } = this;
    const kind = this.kindOf(node);
    const direction = this.direction(node);
    const from = kind === 'stagnation' ? node : node - direction;
    this.load(0, from);
    this.load(OWN, node);
    if (kind === 'junction') {
      inputs[LOWER_SIDE[THETA]] = state.theta[0];
      inputs[LOWER_SIDE[DELTA]] = state.deltaStar[0];
      inputs[LOWER_SIDE[THIRD]] = state.third[0];
    } else if (kind === 'wake') {
      data[DATA.gap] = problem.gaps[from];
      data[DATA.ownGap] = problem.gaps[node];
    } else if (kind !== 'stagnation') {
      const { s } = problem.body.panels;
      const trip = direction > 0 ? problem.trips.upper : problem.trips.lower;
      data[DATA.trip] = (trip - s[from]) / (s[node] - s[from]);
    }
    if (kind === 'transition') this.turning.evaluate(this.outputs, OUTPUTS * node);
    else this.kernels[kind](addresses[0], addresses[1], addresses[2] + 8 * OUTPUTS * node, 1);
  }

  /** Where a side turns turbulent, as a node's number with a fraction. */
  transition(direction: 1 | -1): number {
    const { turbulent, stagnation } = this.state;
    const node =
      direction > 0 ? turbulent.indexOf(1, stagnation + 1) : turbulent.lastIndexOf(1, stagnation);
    if (node < 0 || node >= this.walls) return direction > 0 ? this.walls - 1 : 0;
    this.evaluate(node);
    const share = Math.min(1, Math.max(0, this.outputs[node * OUTPUTS + SHARE]));
    return node - direction * (1 - (share || 0));
  }

  /** The wall's shear at each node, over the free stream's dynamic pressure. */
  shear(): Float64Array {
    const { state, walls, addresses } = this;
    const { heap } = serialRuntime();
    const [inputs, shear] = [heap.doubles(6 * walls), heap.doubles(this.count)];
    for (let node = 0; node < walls; node++) {
      inputs[6 * node] = state.theta[node];
      inputs[6 * node + 1] = state.deltaStar[node];
      inputs[6 * node + 2] = Math.abs(state.speed[node]) + 1e-12;
      inputs[6 * node + 3] = state.turbulent[node];
      inputs[6 * node + 4] = this.problem.reynolds;
      inputs[6 * node + 5] = this.problem.mach;
    }
    this.kernels.shear(inputs.byteOffset, addresses[1], shear.byteOffset, walls);
    return shear.slice();
  }

  private load(first: number, node: number): void {
    const { inputs, state } = this;
    inputs[first + THETA] = state.theta[node];
    inputs[first + DELTA] = state.deltaStar[node];
    inputs[first + THIRD] = state.third[node];
    inputs[first + SPEED] = this.edgeSpeed(node);
    inputs[first + RUN] = this.runs[node];
  }
}
