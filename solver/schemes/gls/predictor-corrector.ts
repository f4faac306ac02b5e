import type { TimeCase } from '../../schema/time.js';
import { gaussRule } from '../../element/quadrature.js';
import type { Discretization, MassMatrix } from '../../stepping/discretization.js';
import { stableStep } from '../../stepping/time/clock.js';
import { addScaled } from '../../stepping/time/past.js';
import { StageSolver } from '../../stepping/time/stage-solver.js';
import type {
  StepperContext,
  TimeStep,
  TimeStepReport,
  TimeStepper,
} from '../../stepping/time/stepper.js';
import type { Operator } from './operator.js';

/** One point in time would lose the third order. */
const TIME_RULE = gaussRule(2);
const COURANT = 0.6;
/**
 * Least squares make the first state's system up to twice as stiff as the paper's matrix, which is
 * then on the edge of diverging for short steps. This share of a correction serves both extremes.
 */
const START_RELAXATION = 2 / 3;
/** An implicit step that takes more of a vertex's density or pressure is not trusted. */
const LARGEST_FALL = 0.4;
const LINEAR_TOLERANCE = 1e-3;

/** Which of a slab's two systems, (4.39) and (4.40): that of its last state, or of its first. */
type Side = 'end' | 'start';

/**
 * The predictor multi-correctors of Boxes 4.1.1 and 4.2.1. A space-time slab is constant in time
 * for the first order and linear for the third; each pass corrects its two ends in turn.
 */
export class PredictorCorrector implements TimeStepper {
  readonly order: number;
  readonly courant?: number;
  /**
   * The time derivative of the entropy variables. A slab's first pass takes the last slab's: with the
   * paper's zero, least squares would act as upwinding, which four passes do not wholly undo.
   */
  readonly memory: Float64Array;
  readonly solver?: StageSolver;
  private readonly operator: Operator;
  private readonly passes: number;
  private readonly lumped: MassMatrix;
  /** The state just after the slab begins, which need not be the one that the last slab left. */
  private readonly start: Float64Array;
  private readonly entropy: Record<Side | 'between', Float64Array>;
  private readonly content: Record<'before' | 'end', Float64Array>;
  private readonly residual: Float64Array;
  private readonly work: Float64Array;
  private readonly blocks: Float64Array;

  constructor(
    private readonly scheme: Discretization & { readonly operator: Operator },
    { spaceTimeOrder, corrector, passes }: TimeCase,
    context: StepperContext,
  ) {
    const { engine, layout, unknowns, perimeters, operator } = scheme;
    const vector = (): Float64Array => engine.heap.doubles(unknowns);
    this.operator = operator;
    this.order = spaceTimeOrder;
    this.passes = passes ?? (spaceTimeOrder === 3 ? 4 : 2);
    this.lumped = scheme.mass();
    [this.memory, this.start, this.residual, this.work] = [0, 1, 2, 3].map(vector);
    this.blocks = engine.heap.doubles(perimeters.length);
    this.entropy = { end: vector(), start: vector(), between: vector() };
    this.content = { before: vector(), end: vector() };
    const mayBeExplicit = spaceTimeOrder === 1 || this.passes >= 3;
    if (
      corrector === 'explicit' ||
      (corrector === 'auto' && mayBeExplicit && context.prefersExplicit())
    ) {
      this.courant = COURANT;
      return;
    }
    // The slab's residual already holds its inertia, and the operator its own consistent mass.
    const system = {
      engine,
      layout,
      unknowns,
      perimeters,
      mass: () => ({ ...this.lumped, addTo: () => undefined }),
      residual: (_state, out) => out.set(this.residual),
      jacobian: (state, matrix) => operator.assemble(state, matrix, 1 / this.span),
    } satisfies Partial<Discretization>;
    this.solver = new StageSolver(system, context.implicit());
  }

  /** The time over which a correction of one end acts: the step, or half of it for the third order. */
  private get span(): number {
    return (this.order === 3 ? 1 : 2) / this.operator.frequency.value;
  }

  step(state: Float64Array, step: TimeStep): TimeStepReport {
    const { scheme, solver, blocks } = this;
    let failed = !this.solveSlab(state, step, solver);
    if (failed && solver) {
      // Beside a strong jump the consistent mass undershoots at any step, and the lumped one does not.
      state.set(step.past.states[0]);
      this.memory.fill(0);
      if (step.size <= COURANT * stableStep(scheme, state, blocks))
        failed = !this.solveSlab(state, step);
    }
    return { linearIterations: solver?.takeIterations() ?? 0, failed };
  }

  /** Explicit without a `solver`. Returns whether the passes gave a state worth keeping. */
  private solveSlab(state: Float64Array, step: TimeStep, solver?: StageSolver): boolean {
    const { scheme, operator, start, entropy, content, work, blocks } = this;
    operator.frequency.value = 2 / step.size;
    start.set(state);
    entropy.end.set(operator.entropyOf(start, entropy.start));
    operator.content(entropy.end, content.before);
    content.end.set(content.before);
    solver?.linearize(state, this.span);
    for (let pass = 1; pass < this.passes; pass++) {
      if (!this.correct('end', state, step, solver)) return false;
      operator.content(entropy.end, content.end);
      if (this.order === 3 && !this.correct('start', start, step, solver)) return false;
    }
    if (!this.correct('end', state, step, solver)) return false;
    if (!solver) return true;
    const [before] = step.past.states;
    start.set(before);
    for (let k = 0; k < work.length; k++) work[k] = state[k] - before[k];
    scheme.relativeChanges(start, work, blocks);
    return blocks.every((fall) => fall < LARGEST_FALL);
  }

  /** What the last step leaves unbalanced at its end when no wall holds the gas. */
  imbalance(state: Float64Array, out: Float64Array): void {
    const { operator, memory, work } = this;
    const entropy = operator.entropyOf(state);
    if (this.order === 3) operator.slab(entropy, memory, 0, out);
    else operator.steady(entropy, out);
    operator.growth(entropy, memory, work);
    addScaled(out, 1, work);
  }

  private updateRate(size: number): void {
    const { memory, entropy } = this;
    for (let k = 0; k < memory.length; k++) memory[k] = (entropy.end[k] - entropy.start[k]) / size;
  }

  /** Returns whether the linear system was solved. */
  private correct(
    side: Side,
    state: Float64Array,
    { time, size }: TimeStep,
    solver?: StageSolver,
  ): boolean {
    const { operator, residual, work } = this;
    this.formResidual(side, time, size);
    if (side === 'start') addScaled(residual, START_RELAXATION - 1, residual);
    operator.setTime(side === 'end' ? time + size : time);
    if (solver) {
      operator.walls.constrain(residual, state);
      if (!solver.correct(state, state, LINEAR_TOLERANCE)) return false;
    } else {
      this.lumped.solve(residual, work);
      addScaled(state, -this.span, work);
    }
    operator.walls.impose(state);
    operator.entropyOf(state, this.entropy[side]);
    this.updateRate(size);
    return true;
  }

  /** Equations (4.23), (4.49) and (4.53), over `span`. */
  private formResidual(side: Side, time: number, size: number): void {
    const { operator, entropy, content, memory, residual, work, span } = this;
    const sign = side === 'end' ? 1 : -1;
    for (let k = 0; k < residual.length; k++)
      residual[k] = (sign * content.end[k] - content.before[k]) / span;
    if (this.order === 1) {
      operator.setTime(time + size / 2);
      operator.steady(entropy.end, work);
      addScaled(residual, 1, work);
      return;
    }
    TIME_RULE.points.forEach((fraction, point) => {
      // The weighting functions of (4.38): 1, and a fall from 1 to -1.
      const [weight, slope] = side === 'end' ? [1, 0] : [1 - 2 * fraction, -2 / size];
      for (let k = 0; k < work.length; k++)
        entropy.between[k] = entropy.start[k] + fraction * (entropy.end[k] - entropy.start[k]);
      operator.setTime(time + fraction * size);
      operator.slab(entropy.between, memory, slope / weight, work);
      addScaled(residual, (TIME_RULE.weights[point] * weight * size) / span, work);
    });
  }
}
