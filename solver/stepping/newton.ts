import { clamp } from '../geometry/vector.js';
import { largestMagnitude, type LinearOutcome } from '../linear/gmres.js';
import type { BlockMatrix } from '../linear/matrix.js';
import { LinearSystem, type LinearOptions } from '../linear/system.js';
import { DIVERGING_CFL, SMALLEST_CFL, nextCourant, switchLag } from './courant.js';
import type { SteadyScheme } from './discretization.js';
import type { Iterate, Relaxation, StepReport } from './steady-state.js';

const MAX_LINEAR = 100;
/** The linear tolerance follows the square of the residual's fall (Eisenstat and Walker 1996). */
const FORCING = { factor: 0.5, least: 2e-3, most: 0.05 };
/** No linear solve aims at more than this share of its residual, nor far below the march's goal. */
const [LOOSEST_LINEAR, GOAL_SHARE] = [0.1, 0.3];
/** The greatest fall that one step can be trusted to give. */
const REACH = 5e-4;
/** A linear solve that leaves this much has found no direction. */
const USELESS_LINEAR = 0.9;
/** A step that leaves this little of the residual was nearly linear, so the matrix has hardly changed, and no block need be slowed. */
const SETTLED = 0.1;
/** The factor by which a slowed block's Courant number recovers in a step. */
const RECOVERY = 3;
/** The bounds on a clipped block's own Courant number. */
const [LEAST_LOCAL_CFL, CLIPPED_CFL] = [0.1, 1e3];
/** A block that only keeps the residual from falling is slowed no further, and so is not flattened. */
const LEAST_IDLE_CFL = 5;
/** A block that is slowed to `cfl` keeps this share of its higher modes, and starts again from `restart`. */
const FLATTENING = { cfl: 1, share: 0.3, restart: 10 };
/** Step lengths, and the growth of the residual that each may cause: a moving shock raises it. */
const TRIALS = [
  { length: 1, growth: 2 },
  { length: 0.4, growth: 1.3 },
  { length: 0.12, growth: 1.3 },
];
/** A block diverges when its residual alone is this share of the whole one before the step. */
const DIVERGING_SHARE = 0.22;
/** More of them than this share of the blocks, with their neighbours, are no local matter. */
const MOST_DIVERGING = 0.15;
/** So many weak linear solves are put down to the step's length, before a stronger solver takes over. */
const MOST_EXCUSES = 6;
/** After so many full steps in a row that each left this much of the residual, the steps are cycling. */
const CYCLING = { steps: 2, ratio: 0.85 };

export interface NewtonOptions {
  readonly cfl: number;
  /** The most that density or pressure may fall in one step, as a fraction. */
  readonly largestFall: number;
  /**
   * Whether a step that fails in a few blocks slows only those. It suits a growing source, for which
   * a long step points the wrong way.
   */
  readonly limitsLocally?: boolean;
  /** Whether every step factorizes anew, where that costs only a few iterations. */
  readonly renewsFactors?: boolean;
  /** The equations have switches, across which full steps can go to and fro for ever. */
  readonly mayCycle?: boolean;
  /**
   * May improve a full step from `previous`, whose residual was `before`, in the few blocks that spoil it. It leaves
   * the iterate evaluated, and may overwrite the matrix.
   */
  readonly mend?: (previous: Float64Array, before: number, matrix: BlockMatrix) => void;
  /** Linear solvers to try in turn, each stronger and dearer than the last. */
  readonly solvers: readonly LinearOptions[];
}

/**
 * Newton's method with pseudo-time continuation (Kelley and Keyes 1998): one linear solve a step,
 * with a Courant number that grows as long as the steps succeed.
 */
export class Newton implements Relaxation {
  cfl: number;
  slowsIdleBlocks = false;
  /** Holds the last step's matrix, pseudo-time term included. */
  system: LinearSystem;
  private level = 0;
  private readonly releaseSystem: () => void;
  /** The step is minus this. */
  private readonly update: Float64Array;
  private readonly previous: Float64Array;
  private readonly work: Float64Array;
  /** Each block's area over its time step. */
  private readonly inertia: Float64Array;
  private readonly changes: Float64Array;
  /** Each block's Courant number is at most this: trouble in one place slows only that place. */
  private readonly localCfl: Float64Array;
  private forcing: number;
  private divergedLocally = false;
  private excuses = 0;
  private idleSteps = 0;
  /** Whether the last factors may serve the next step. Once they have failed, they never do. */
  private factors: 'outdated' | 'usable' | 'distrusted' = 'outdated';

  constructor(
    private readonly iterate: Iterate<SteadyScheme>,
    private readonly options: NewtonOptions,
  ) {
    const { engine, unknowns, areas } = iterate.scheme;
    this.cfl = options.cfl;
    this.forcing = this.forcingAfter(1);
    [this.update, this.previous, this.work] = [0, 1, 2].map(() => engine.heap.doubles(unknowns));
    [this.inertia, this.changes] = [0, 1].map(() => engine.heap.doubles(areas.length));
    this.localCfl = new Float64Array(areas.length).fill(Infinity);
    this.releaseSystem = engine.heap.mark();
    this.system = this.newSystem();
  }

  step(goal: number): StepReport {
    const { iterate } = this;
    const before = iterate.norm;
    const tolerance = this.toleranceFor(goal / before);
    const { iterations, reduction } = this.solve(tolerance);
    const isWeak = !(reduction <= LOOSEST_LINEAR);
    const isOverreaching = isWeak && this.blamesStep();
    const strengthened = isWeak && !isOverreaching && this.strengthen();
    const clipped = reduction < USELESS_LINEAR ? this.clip() : NaN;
    this.divergedLocally = false;
    const length = Number.isNaN(clipped) ? 0 : this.search();
    const ratio = iterate.norm / before;
    const isWhole = length === 1 && clipped === 0;
    const isIdle = isWhole && ratio > CYCLING.ratio;
    this.idleSteps = isIdle && this.options.mayCycle ? this.idleSteps + 1 : 0;
    this.cfl = isOverreaching
      ? DIVERGING_CFL
      : nextCourant(this.cfl, {
          length,
          ratio,
          clippedShare: clipped / this.changes.length,
          linearSolve: strengthened ? 'strengthened' : isWeak ? 'missed' : 'met',
          divergedLocally: this.divergedLocally,
        });
    if (this.slowsIdleBlocks && ratio > CYCLING.ratio)
      this.slowLargest(iterate.norm, LEAST_IDLE_CFL);
    const hasSettled = isWhole && ratio < SETTLED && !isWeak;
    if (hasSettled && !this.options.limitsLocally) this.localCfl.fill(Infinity);
    // A growing source's derivative changes much even when the residual does not.
    const mayKeep = hasSettled && !this.options.limitsLocally && !this.options.renewsFactors;
    if (this.factors !== 'distrusted') this.factors = mayKeep ? 'usable' : 'outdated';
    if (this.flatten()) iterate.evaluate();
    this.forcing = this.forcingAfter(ratio);
    return { linearIterations: iterations, stuck: this.cfl < SMALLEST_CFL };
  }

  /** `left` is the fall that would end the march. Once steps converge fast, it is cheaper to reach for that than to take one more. */
  private toleranceFor(left: number): number {
    const isWithinReach = this.forcing === FORCING.least && left >= REACH;
    return clamp(GOAL_SHARE * left, isWithinReach ? 0 : this.forcing, LOOSEST_LINEAR);
  }

  /** Across the kinks of a carried variable's front, steps converge only linearly, so closer solves are wasted. */
  private forcingAfter(ratio: number): number {
    const { factor, least, most } = FORCING;
    if (this.iterate.scheme.layout.lastShares) return clamp(factor * ratio, least, LOOSEST_LINEAR);
    return clamp(factor * ratio ** 2, least, most);
  }

  private newSystem(): LinearSystem {
    const { scheme, weights } = this.iterate;
    return new LinearSystem(
      scheme.engine,
      scheme.layout,
      weights,
      this.options.solvers[this.level],
    );
  }

  /**
   * While blocks diverge, a weak solve means that the steps are too long, and not the solver too cheap.
   * So it often does under a growing source, and a stronger solver costs ten times as much for good.
   */
  private blamesStep(): boolean {
    if (this.cfl <= DIVERGING_CFL) return false;
    return (
      this.divergedLocally ||
      (this.options.limitsLocally === true && ++this.excuses <= MOST_EXCUSES)
    );
  }

  private strengthen(): boolean {
    if (this.level + 1 >= this.options.solvers.length) return false;
    this.level++;
    this.releaseSystem();
    this.system = this.newSystem();
    return true;
  }

  private solve(tolerance: number): LinearOutcome {
    const { inertia, localCfl, system, cfl } = this;
    const { scheme, state, residual } = this.iterate;
    scheme.stableSteps(state, inertia);
    for (let block = 0; block < inertia.length; block++) {
      inertia[block] = scheme.areas[block] / (inertia[block] * Math.min(cfl, localCfl[block]));
    }
    scheme.engine.lag.value = switchLag(cfl);
    scheme.jacobian(state, system.matrix);
    scheme.engine.lag.value = 0;
    system.matrix.shiftDiagonal(inertia, 1);
    const product = scheme.approximateJacobian
      ? (x: Float64Array, y: Float64Array): void => this.difference(x, y)
      : undefined;
    const solve = (maxIterations: number): LinearOutcome =>
      system.solve(residual, this.update, { tolerance, maxIterations, product });
    const reused = this.factors === 'usable' ? solve(MAX_LINEAR / 2) : undefined;
    if (reused && reused.reduction <= Math.sqrt(0.1 * tolerance)) return reused;
    if (reused) this.factors = 'distrusted';
    system.factorize();
    const { iterations, reduction } = solve(Math.max(MAX_LINEAR, system.options.restart ?? 0));
    return { iterations: iterations + (reused?.iterations ?? 0), reduction };
  }

  /** y = the matrix of this step times x, by a difference of residuals. */
  private difference(x: Float64Array, y: Float64Array): void {
    const { work, inertia } = this;
    const { scheme, state, residual, vectors } = this.iterate;
    const step = 1e-7 / Math.max(1e-300, largestMagnitude(x));
    vectors.sum(work, state, step, x);
    scheme.residual(work, y);
    vectors.sum(y, y, -1, residual);
    vectors.sum(y, 0, 1 / step, y);
    vectors.sum(y, y, 1, x, inertia);
  }

  /** Turns the solution into a step, shortened in each block that it would change too much. */
  private clip(): number {
    const { update, changes, localCfl } = this;
    const { largestFall } = this.options;
    const { scheme, state, offsets, vectors } = this.iterate;
    vectors.sum(update, 0, -1, update);
    let clipped = 0;
    for (let pass = 0, count = 1; pass < 4 && count > 0; pass++) {
      scheme.relativeChanges(state, update, changes);
      count = 0;
      for (let block = 0; block < changes.length; block++) {
        if (pass === 0) localCfl[block] *= RECOVERY;
        if (changes[block] <= largestFall * 1.05) continue;
        const fraction = Math.max(1e-3, largestFall / changes[block]) || 1e-3;
        for (let k = offsets[block]; k < offsets[block + 1]; k++) update[k] *= fraction;
        if (pass === 0) this.slowDown(block, fraction);
        count++;
      }
      clipped ||= count;
    }
    return clipped;
  }

  private slowDown(block: number, fraction: number): void {
    const { localCfl } = this;
    localCfl[block] = Math.max(
      LEAST_LOCAL_CFL,
      Math.min(this.cfl, localCfl[block] / RECOVERY, CLIPPED_CFL) * Math.max(0.1, fraction * 0.5),
    );
  }

  /**
   * A block that even the shortest steps drive towards a vacuum has an oscillation that feeds itself,
   * as at a stagnation point. Damping its higher modes lets it start afresh.
   */
  private flatten(): boolean {
    const { state, offsets, scheme } = this.iterate;
    let isChanged = false;
    this.localCfl.forEach((cfl, block) => {
      if (cfl > FLATTENING.cfl) return;
      for (let k = offsets[block] + scheme.layout.variables; k < offsets[block + 1]; k++) {
        state[k] *= FLATTENING.share;
        isChanged = true;
      }
      if (isChanged) this.localCfl[block] = FLATTENING.restart;
    });
    return isChanged;
  }

  /** Whether the residual of the pseudo-time step, which unlike the steady one ought to fall, is under `allowed`. */
  private tryStep(length: number, allowed: number): boolean {
    const { iterate, update, previous, work, inertia } = this;
    const { state, residual, vectors, norm } = iterate;
    vectors.sum(state, previous, length, update);
    iterate.evaluate();
    if (length === 1) this.options.mend?.(previous, norm, this.system.matrix);
    if (iterate.norm <= allowed) return true;
    vectors.sum(work, residual, length, update, inertia);
    return iterate.normOf(work) <= allowed;
  }

  /** Slows the blocks that alone have much of a residual of `whole`, if they are few. */
  private slowLargest(whole: number, leastCfl: number): boolean {
    const { iterate, localCfl } = this;
    const sizes = iterate.blockNorms();
    const limit = Math.max(DIVERGING_SHARE * whole, 0.03 * sizes.reduce((a, b) => Math.max(a, b)));
    const diverging = iterate.scheme.layout.neighbours.flatMap((others, block) =>
      sizes[block] >= limit ? [block, ...others] : [],
    );
    const slowed = new Set(diverging);
    if (slowed.size === 0 || slowed.size > MOST_DIVERGING * sizes.length) return false;
    for (const block of slowed) {
      const cfl = Math.min(this.cfl, localCfl[block] / RECOVERY) / 4;
      localCfl[block] = clamp(cfl, leastCfl, DIVERGING_CFL);
    }
    return true;
  }

  /** Returns the length taken: 0 leaves the state as it was. */
  private search(): number {
    const { iterate, previous } = this;
    const { state, norm } = iterate;
    previous.set(state);
    for (const { length, growth } of TRIALS.slice(Number(this.idleSteps >= CYCLING.steps))) {
      if (this.tryStep(length, growth * norm)) return length;
      if (length === 1 && this.options.limitsLocally)
        this.divergedLocally = this.slowLargest(norm, LEAST_LOCAL_CFL);
    }
    state.set(previous);
    iterate.evaluate();
    return 0;
  }
}
