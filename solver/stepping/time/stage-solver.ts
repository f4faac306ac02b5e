import { LinearSystem } from '../../linear/system.js';
import type { Discretization, MassMatrix } from '../discretization.js';
import { residualWeights } from '../steady-state.js';
import { addScaled } from './past.js';
import type { SavedSolver, StageOptions } from './stepper.js';

const MAX_NEWTON = 8;
const MAX_LINEAR = 60;
const LINEAR_TOLERANCE = 0.02;
/** What factorizing costs, in iterations of GMRES. */
const FACTORIZATION_COST = 12;

/**
 * Solves M (u - base) / span + R(u) = 0, the form of every implicit stage. The matrix serves a whole
 * step, and its factors serve until the iterations they have wasted would have paid for new ones.
 */
export class StageSolver {
  readonly mass: MassMatrix;
  private linearIterations = 0;
  private readonly residual: Float64Array;
  private readonly update: Float64Array;
  private readonly work: Float64Array;
  private readonly releaseSystem: () => void;
  private system: LinearSystem;
  private level = 0;
  private span = NaN;
  /** Iterations for each decade of the residual, when the factors were new. */
  private freshCost = NaN;
  private wasted = Infinity;
  /** The factor by which Newton's updates last fell. */
  private contraction = 0.5;
  /** The state and then the span that the matrix, and the factors, were made from. */
  private readonly matrixOrigin: Float64Array;
  private readonly factorsOrigin: Float64Array;

  constructor(
    private readonly scheme: Pick<
      Discretization,
      'engine' | 'layout' | 'unknowns' | 'perimeters' | 'mass' | 'residual' | 'jacobian'
    >,
    private readonly options: StageOptions,
  ) {
    const { heap } = scheme.engine;
    this.mass = scheme.mass();
    [this.residual, this.update, this.work] = [0, 1, 2].map(() => heap.doubles(scheme.unknowns));
    [this.matrixOrigin, this.factorsOrigin] = [0, 1].map(
      () => new Float64Array(scheme.unknowns + 1),
    );
    this.releaseSystem = heap.mark();
    this.system = this.newSystem();
  }

  /** The iterations of GMRES since the last call. */
  takeIterations(): number {
    const count = this.linearIterations;
    this.linearIterations = 0;
    return count;
  }

  /** The solves are inexact, so a resumed run repeats an unbroken one only with the same old factors. */
  save(): SavedSolver {
    const stageSolver = Float64Array.of(this.level, this.wasted, this.freshCost, this.contraction);
    return { factorsOrigin: this.factorsOrigin, stageSolver };
  }

  restore({ factorsOrigin, stageSolver }: SavedSolver): void {
    if (!stageSolver || !factorsOrigin?.at(-1)) return;
    this.level = stageSolver[0];
    this.releaseSystem();
    this.system = this.newSystem();
    this.work.set(factorsOrigin.subarray(0, -1));
    this.assemble(this.work, factorsOrigin.at(-1)!);
    this.factorize();
    [, this.wasted, this.freshCost, this.contraction] = stageSolver;
  }

  linearize(state: Float64Array, span: number): void {
    this.assemble(state, span);
    // A contraction that is no longer measured is slowly distrusted, as in Hairer and Wanner's RADAU5.
    this.contraction **= 0.8;
    if (this.wasted > FACTORIZATION_COST) this.factorize();
  }

  /** Newton's method from the guess in `state`. Returns whether it converged. */
  solve(state: Float64Array, base: Float64Array): boolean {
    const { norm, tolerance } = this.options;
    for (let iteration = 0, last = NaN; iteration < MAX_NEWTON; iteration++) {
      if (!this.correct(state, base, LINEAR_TOLERANCE)) return false;
      const change = norm.of(this.update);
      if (iteration > 0) this.contraction = Math.max(LINEAR_TOLERANCE, change / last);
      const contraction = Math.min(0.9, this.contraction);
      if ((change * contraction) / (1 - contraction) <= 0.1 * tolerance) return true;
      if (iteration > 0 && !(change < 2 * last)) return false;
      if (iteration > 0 && contraction > 0.3) this.linearize(state, this.span);
      last = change;
    }
    return false;
  }

  /** One linear solve. Returns whether it reached anything like its tolerance. */
  correct(state: Float64Array, base: Float64Array, tolerance: number): boolean {
    const { residual, update } = this;
    this.scheme.residual(state, residual);
    for (let k = 0; k < state.length; k++) update[k] = state[k] - base[k];
    this.addInertia(update, residual);
    for (;;) {
      const wasFresh = Number.isNaN(this.freshCost);
      const { iterations, reduction } = this.system.solve(residual, update, {
        tolerance,
        maxIterations: MAX_LINEAR,
      });
      this.linearIterations += iterations;
      if (reduction <= Math.sqrt(tolerance)) {
        this.account(iterations, reduction);
        addScaled(state, -1, update);
        return true;
      }
      if (!residual.every(Number.isFinite)) return false;
      if (!wasFresh) this.factorize();
      else if (!this.strengthen(state)) return false;
    }
  }

  assemble(state: Float64Array, span: number): void {
    this.matrixOrigin.set(state);
    this.matrixOrigin[state.length] = this.span = span;
    this.scheme.jacobian(state, this.system.matrix);
    this.mass.addTo(this.system.matrix, 1 / span, this.options.constraints);
  }

  private addInertia(change: Float64Array, out: Float64Array): void {
    const { work, span } = this;
    const { variables } = this.scheme.layout;
    this.mass.apply(change, work);
    for (let variable = this.options.constraints; variable < variables; variable++) {
      for (let k = variable; k < out.length; k += variables) out[k] += work[k] / span;
    }
  }

  private account(iterations: number, reduction: number): void {
    if (iterations === 0) return;
    const decades = -Math.log10(Math.max(reduction, 1e-8));
    if (Number.isNaN(this.freshCost)) this.freshCost = iterations / decades;
    this.wasted = Math.max(0, this.wasted + iterations - this.freshCost * decades);
  }

  factorize(): void {
    this.system.factorize();
    this.factorsOrigin.set(this.matrixOrigin);
    this.wasted = 0;
    this.freshCost = NaN;
  }

  private newSystem(): LinearSystem {
    const { scheme } = this;
    const options = this.options.solvers[this.level];
    return new LinearSystem(scheme.engine, scheme.layout, residualWeights(scheme), options);
  }

  private strengthen(state: Float64Array): boolean {
    this.wasted = Infinity;
    if (this.level + 1 >= this.options.solvers.length) return false;
    this.level++;
    this.releaseSystem();
    this.system = this.newSystem();
    this.linearize(state, this.span);
    return true;
  }
}
