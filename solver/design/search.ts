import { holding, type Linear } from '../adjoint/linear-outputs.js';
import { InputError } from '../common/errors.js';
import type { DesignShape } from '../field/design.js';
import type { Summary } from '../field/result.js';
import { dot, plus, scaled, zeros, type Sloped, type Vector } from './algebra.js';
import { forceOffsets, forceRows, type ForceLimit } from './force-limits.js';
import { objectiveOf, objectiveScale, type Objective } from './goal.js';
import { OUTPUT, outputOf, type DesignFlows, type PointFlow } from './outputs.js';
import type { DesignProblem } from './problem.js';
import { MARGIN, shapeRows } from './shape-limits.js';
import {
  breachOf,
  firstRegion,
  judge,
  meritOf,
  propose,
  type Evaluation,
  type Region,
} from './sqp.js';

/** All that a search needs to go on. Plain data. */
export interface SearchState {
  /** The height of each mode; and last the turn, where the angle is sought. */
  readonly variables: Vector;
  readonly angles: Vector;
  readonly region: Region;
  readonly scale: number;
  readonly offsets: Vector;
  /** What each step since the limits last changed has taken off the merit. */
  readonly gains: Vector;
  /** The goal when the search last started afresh. */
  readonly restartedAt?: number;
}

/** The flows at one shape, as functions of the search's variables. */
interface Solved {
  readonly variables: Vector;
  readonly flows: readonly PointFlow[];
  readonly held: readonly Linear[];
  readonly objective: Objective;
}

export interface StepOutcome {
  readonly goal?: number;
  readonly isKept: boolean;
  readonly meetsLimits: boolean;
}

/** Degrees for a turn of 1, which then changes the pressure about as much as a mode does. */
const TURN = 60;
/** So many steps in a row must gain little. Gauss and Newton's need none to learn the curvature. */
const PATIENCE = { learning: 10, given: 3 };
/** In chords, and as a share of the first objective. */
const [LEAST_RADIUS, LEAST_GAIN] = [2e-6, 1e-9];

/** So many failures in a row may be the mesh's fault. A mesh that could not be renewed rests so many steps. */
const RENEWAL = { failures: 3, rest: 5 };

/** The search for a better shape, a step at a time. */
export class Search {
  private current!: Solved;
  private learnt!: Omit<SearchState, 'variables' | 'angles'>;
  /** The latest steps in a row that could not be solved. */
  private failures = 0;
  private rest = 0;
  private readonly rowsAt: (shape: Vector) => Sloped[];

  constructor(
    private readonly problem: DesignProblem,
    private readonly flows: DesignFlows,
    private readonly limits: readonly ForceLimit[],
  ) {
    this.rowsAt = shapeRows(problem.space, problem.limits);
  }

  get state(): SearchState {
    const { variables, held } = this.current;
    return { ...this.learnt, variables, angles: held.map(({ values }) => values[OUTPUT.alpha]) };
  }

  get shape(): Vector {
    return this.current.variables.slice(0, this.problem.space.count);
  }

  get drawn(): DesignShape {
    const pressures = this.current.flows.map(({ pressure }) => pressure);
    return { outline: this.problem.space.outline(this.shape), pressures };
  }

  get standing(): StepOutcome {
    return this.outcomeOf(this.current, true);
  }

  /** Solves the flows round the first shape, or round that of a saved state. False if one fails. */
  async begin(before: readonly Summary[], saved?: SearchState): Promise<boolean> {
    const { problem } = this;
    const variables = saved?.variables ?? zeros(problem.space.count + Number(problem.seeksAngle));
    const first = await this.solve(
      'afresh',
      variables,
      saved?.angles ?? before.map(({ alpha }) => alpha),
    );
    if (!first) return false;
    this.keep(first);
    const known = {
      scale: objectiveScale(problem, first.objective.value),
      offsets: forceOffsets(this.limits, before, first.held),
    };
    this.learnt = saved ?? {
      ...known,
      region: firstRegion(this.evaluate(first, known)),
      gains: [],
    };
    return true;
  }

  /** Takes in what ordinary runs of the present shape gave, so that the limits hold on their meshes. */
  correct(runs: readonly Summary[]): void {
    const { learnt, limits, current } = this;
    const region = { ...learnt.region, radius: Math.max(learnt.region.radius, 1e-3) };
    this.learnt = {
      ...learnt,
      region,
      offsets: forceOffsets(limits, runs, current.held),
      gains: [],
    };
  }

  /** Tries one more shape; nothing if the search has converged. */
  async step(): Promise<StepOutcome | undefined> {
    this.restartIfCornered();
    if (this.hasSettled()) return undefined;
    await this.renewIfWorn();
    const { current, learnt } = this;
    const at = this.evaluate(current);
    const proposal = propose(at, learnt.region);
    if (!proposal || !(proposal.expected > LEAST_GAIN)) return undefined;
    const angles = current.held.map((flow) => {
      const { value, slopes } = outputOf(flow, OUTPUT.alpha);
      return value + dot(slopes, proposal.step);
    });
    const tried = await this.solve('moved', plus(current.variables, proposal.step), angles);
    this.failures = tried ? 0 : this.failures + 1;
    const trial = tried && this.evaluate(tried);
    const { isKept, region } = judge(at, learnt.region, proposal, trial);
    const gain = isKept ? meritOf(at, region.penalty) - meritOf(trial!, region.penalty) : 0;
    // A failed solve says nothing of what is left to gain.
    this.learnt = { ...learnt, region, gains: tried ? [...learnt.gains, gain] : learnt.gains };
    if (isKept) this.keep(tried!);
    return tried ? this.outcomeOf(tried, isKept) : { isKept, meetsLimits: false };
  }

  /** Makes new cells or panels for the present shape. If those fail, the old ones serve a while longer. */
  private async renewIfWorn(): Promise<void> {
    const isWorn =
      this.current.flows.some((flow) => flow.isWorn) || this.failures === RENEWAL.failures;
    if (this.rest-- > 0 || !isWorn) return;
    const { variables, angles } = this.state;
    const renewed = await this.solve('afresh', variables, angles).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (renewed) this.keep(renewed);
    else this.rest = RENEWAL.rest;
  }

  /**
   * The steps also shrink to nothing at a kink, or beside flows that cannot be solved, and a long one
   * often passes those. So the search forgets what it has learnt, for as long as that pays.
   */
  private restartIfCornered(): void {
    const { region, restartedAt = Infinity } = this.learnt;
    if (region.radius >= LEAST_RADIUS) return;
    const at = this.evaluate(this.current);
    const { value } = at.goal;
    if (at.curvature || restartedAt - value < this.leastGain(at)) return;
    this.learnt = { ...this.learnt, region: firstRegion(at), gains: [], restartedAt: value };
  }

  /** A drag that tends to nothing would never gain less than a share of itself. */
  private leastGain({ goal, curvature }: Evaluation): number {
    return this.problem.settings.tolerance * Math.max(Math.abs(goal.value), curvature ? 0 : 0.5);
  }

  private hasSettled(): boolean {
    const { gains, region } = this.learnt;
    const at = this.evaluate(this.current);
    const patience = at.curvature ? PATIENCE.given : PATIENCE.learning;
    const gained = gains.slice(-patience).reduce((sum, gain) => sum + gain, 0);
    const isIdle = gains.length >= patience && gained < this.leastGain(at);
    return isIdle || region.radius < LEAST_RADIUS;
  }

  private keep(solved: Solved): void {
    this.current = solved;
    for (const flow of solved.flows) flow.keep();
  }

  private outcomeOf(solved: Solved, isKept: boolean): StepOutcome {
    const meetsLimits = breachOf(this.evaluate(solved)) < 1.5 * MARGIN;
    return { goal: solved.objective.goal, isKept, meetsLimits };
  }

  private async solve(
    way: keyof DesignFlows,
    variables: Vector,
    angles: Vector,
  ): Promise<Solved | undefined> {
    const { problem } = this;
    const flows = await this.flows[way](variables.slice(0, problem.space.count), angles);
    const held = flows?.map((flow, k): Linear => {
      const { targetCl } = problem.points[k].flowCase.flow;
      if (targetCl !== undefined) return holding(flow, OUTPUT.cl, targetCl);
      const turn = problem.seeksAngle ? [scaled(flow.columns.at(-1)!, TURN)] : [];
      return { values: flow.values, columns: [...flow.columns.slice(0, -1), ...turn] };
    });
    const numbers = held?.flatMap(({ values, columns }) => [values, ...columns].flat());
    if (!flows || !held || !numbers?.every(Number.isFinite)) return undefined;
    return { variables, flows, held, objective: objectiveOf(problem, held) };
  }

  private evaluate(
    { variables, held, objective }: Solved,
    { scale, offsets }: Pick<SearchState, 'scale' | 'offsets'> = this.learnt,
  ): Evaluation {
    const { count } = this.problem.space;
    const unmoved = zeros(variables.length - count);
    return {
      goal: { value: objective.value / scale, slopes: scaled(objective.slopes, 1 / scale) },
      curvature: objective.curvature?.map((row) => scaled(row, 1 / scale)),
      limits: [
        ...this.rowsAt(variables.slice(0, count)).map(({ value, slopes }) => ({
          value,
          slopes: [...slopes, ...unmoved],
        })),
        ...forceRows(this.limits, held, offsets),
      ],
    };
  }
}
