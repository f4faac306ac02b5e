// A viscous flow can have several solutions at one angle. The one given is that which is reached by
// turning the section away from its easiest angle, a whole degree at a time. So an answer depends on
// its angle alone, and not on what was asked before it.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import { couplingAt } from '../potential/outer-flow.js';
import type { Chain } from '../potential/panels.js';
import { solveLayers, type NewtonOutcome, type NewtonSettings } from './newton.js';
import { Stations, copyState, emptyState, type LayerProblem, type LayerState } from './stations.js';

/** The layers at one angle. */
export interface LayerSolution extends NewtonOutcome {
  readonly alpha: number;
  readonly state: LayerState;
  readonly wake: Chain;
  /** The speeds without a layer. */
  readonly inviscid: Float64Array;
  /** The wall's shear, positive downstream, over the free stream's dynamic pressure. */
  readonly shear: Float64Array;
  /** As node numbers with a fraction. */
  readonly transition: { readonly upper: number; readonly lower: number };
}

/** A first guess. With the speeds that it had without a layer, it is first moved as those have. */
export type Start = Pick<LayerSolution, 'state'> & Partial<Pick<LayerSolution, 'inviscid'>>;

/** Solves at one angle: from `start`, or else from the flow without a layer. */
export function solveAt(
  problem: LayerProblem,
  alpha: number,
  start: Start | undefined,
  settings: NewtonSettings,
  couplingOf = couplingAt,
): LayerSolution {
  return serialRuntime().scoped(() => {
    const coupling = couplingOf(problem.body, alpha);
    const { inviscid, wake } = coupling;
    const state = start ? copyState(start.state) : emptyState(inviscid, problem.body);
    start?.inviscid?.forEach((before, node) => (state.speed[node] += inviscid[node] - before));
    const stations = new Stations(problem, state);
    const outcome = solveLayers(stations, coupling, !start, settings);
    const transition = { upper: stations.transition(1), lower: stations.transition(-1) };
    return { ...outcome, alpha, state, wake, inviscid, transition, shear: stations.shear() };
  });
}

const PLAIN: NewtonSettings = { mostSteps: 20 };
/** Pseudo-time carries the flow over a fold, such as a bubble's bursting, to the solution beyond. */
const DAMPED: NewtonSettings = { mostSteps: 60, inertia: 0.1 };
const PARTS = 4;
/** After this many whole degrees in a row without a solution, the branch has ended. */
const MOST_MISSED = 2;

/** The solutions of one problem over the angle, of which it keeps those at whole degrees. */
export class Branch {
  private readonly rungs = new Map<number, LayerSolution>();

  /** `easiest` is a whole number of degrees. */
  constructor(
    readonly problem: LayerProblem,
    private readonly easiest: number,
  ) {}

  at(alpha: number): LayerSolution {
    const solution = this.rungs.get(alpha) ?? this.reach(alpha, this.before(alpha));
    if (Number.isInteger(alpha)) this.rungs.set(alpha, solution);
    return solution;
  }

  /** The last solution on the way to an angle. */
  before(alpha: number): LayerSolution | undefined {
    const direction = Math.sign(alpha - this.easiest);
    let latest: LayerSolution | undefined;
    let missed = 0;
    for (
      let angle = this.easiest;
      direction * (alpha - angle) > 0 && missed < MOST_MISSED;
      angle += direction
    ) {
      const rung = this.at(angle);
      if (rung.converged) latest = rung;
      missed = rung.converged ? 0 : missed + 1;
    }
    return latest;
  }

  private reach(alpha: number, from: LayerSolution | undefined): LayerSolution {
    const { problem } = this;
    const isNear = from && Math.abs(alpha - from.alpha) <= 1;
    const ways = [
      from && (() => solveAt(problem, alpha, this.ahead(alpha, from), PLAIN)),
      isNear && (() => this.inParts(alpha, from)),
      from && (() => solveAt(problem, alpha, from, DAMPED)),
      () => solveAt(problem, alpha, undefined, PLAIN),
      () => solveAt(problem, alpha, undefined, DAMPED),
    ].filter((way) => typeof way === 'function');
    let solution = ways[0]();
    for (const way of ways.slice(1)) {
      if (solution.converged) break;
      const next = way();
      solution = { ...next, steps: solution.steps + next.steps };
    }
    return solution;
  }

  /** A guess in which the layers' effect on the speeds goes on changing as over the last degree. */
  private ahead(alpha: number, from: LayerSolution): Start {
    const turn = alpha - from.alpha;
    const earlier = this.rungs.get(from.alpha - Math.sign(turn));
    if (from.alpha === this.easiest || !earlier?.converged) return from;
    const effect = ({ state, inviscid }: LayerSolution, node: number): number =>
      state.speed[node] - inviscid[node];
    const share = Math.min(1, Math.abs(turn));
    const speed = from.state.speed.map(
      (now, node) => now + share * (effect(from, node) - effect(earlier, node)),
    );
    return { ...from, state: { ...from.state, speed } };
  }

  private inParts(alpha: number, from: LayerSolution): LayerSolution {
    let latest = { ...from, steps: 0 };
    for (let left = PARTS - 1; left >= 0 && latest.converged; left--) {
      const next = solveAt(
        this.problem,
        alpha - ((alpha - from.alpha) * left) / PARTS,
        latest,
        PLAIN,
      );
      latest = { ...next, steps: latest.steps + next.steps };
    }
    return latest;
  }
}
