// Derivatives of a steady flow by whatever changes its equations: the mesh's nodes, the stream's angle
// or a place of transition. What a change does to the residual and to the walls' fluxes at a fixed state
// is a difference of the scheme's own, so it holds for any model, with the wall distance included.
import type { BoundaryTrace } from '../field/solution.js';
import type { LinearRequest } from '../linear/gmres.js';
import type { Mesh } from '../mesh/mesh.js';
import { WallTrail } from '../mesh/wall-distance.js';
import { buildProblem } from '../physics/problem.js';
import { DgDiscretization } from '../schemes/dg/discretization.js';
import type { DgKernels } from '../schemes/dg/kernels.js';
import type { Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { linearSolvers } from '../stepping/linear-solvers.js';
import { copyAddedViscosity } from './added-viscosity.js';
import type { Linear } from './linear-outputs.js';
import { Linearization, inner, vortexTerm, type VortexTerm } from './linearization.js';
import { outputGradients, outputValue, type AdjointOutput } from './outputs.js';

/** Calls `look` with the equations changed by `step`, and leaves them as they were. */
export interface Change {
  readonly step: number;
  during<T>(look: (scheme: DgDiscretization) => T): T;
}

/** Outputs beside the named ones. Those after the last gradient are taken at a fixed state. */
export interface FurtherOutputs {
  /** By the unknowns, on the heap, each under a name of its own. */
  readonly gradients: ReadonlyMap<string, Float64Array>;
  measure(scheme: DgDiscretization, state: Float64Array): number[];
}

type Measure = (scheme: DgDiscretization, traces: readonly BoundaryTrace[]) => number[];

const SOLVE: LinearRequest = { tolerance: 2e-5, maxIterations: 400 };
const USABLE_REDUCTION = 1e-2;
/** In reference lengths: more than a difference moves any node. */
const HAIR = 1e-7;
/** In degrees. */
const ANGLE_STEP = 1e-5;

/** The linear theory of one converged flow of `dg`. It frees the outcome's relaxation, and allocates. */
export class FlowSlopes {
  private readonly scheme: DgDiscretization;
  private readonly state: Float64Array;
  private readonly residual: Float64Array;
  private readonly work: Float64Array;
  private readonly traces: readonly BoundaryTrace[];
  private readonly vortex?: VortexTerm;
  private readonly trail: WallTrail;

  constructor(
    private readonly session: Session,
    private readonly outcome: SteadyOutcome,
  ) {
    outcome.releaseRelaxation();
    const scheme = (this.scheme = outcome.scheme as DgDiscretization);
    const state = (this.state = outcome.state);
    [this.residual, this.work] = [this.vector(), this.vector()];
    this.trail = new WallTrail(HAIR * session.scales.reference.length);
    this.traces = scheme.boundaries(state);
    if (outcome.march.carriesLift) this.vortex = vortexTerm(session, scheme, state);
    scheme.residual(state, this.residual);
  }

  /** `move` gives the flow's mesh with its nodes moved by so much of some displacement. */
  byMesh(move: (by: number) => Mesh, step: number): Change {
    const { session, scheme, trail } = this;
    return {
      step,
      during(look) {
        const release = session.engine.heap.mark();
        const moved = move(step);
        trail.join(moved);
        const { scales, backgroundViscosity } = session;
        const physics = session.physicsOn(moved);
        const problem = buildProblem(
          physics,
          moved,
          scales,
          undefined,
          backgroundViscosity?.length,
        );
        // The compiled equations serve any mesh: the problem only gives the data at their points.
        const kernels = Object.create(scheme.kernels, { problem: { value: problem } }) as DgKernels;
        const other = new DgDiscretization(
          kernels,
          scheme.degrees,
          scheme.degrees,
          scheme.points.tables,
        );
        copyAddedViscosity(scheme, other);
        const seen = look(other);
        release();
        return seen;
      },
    };
  }

  /** By a number that the kernels read, and that `shift` moves away from its value. */
  byParameter(shift: (by: number) => void, step: number): Change {
    return {
      step,
      during: (look) => {
        shift(step);
        const seen = look(this.scheme);
        shift(0);
        return seen;
      },
    };
  }

  /** Per degree. */
  byAngle(): Change {
    const { alpha } = this.session.scales;
    return this.byParameter((by) => this.session.setAlpha(alpha + by), ANGLE_STEP);
  }

  /**
   * For each change, the derivatives of some outputs, at the price of one linear solve an output.
   * `adjoints` has first guesses, and gets the answers. Nothing if no linear solver converges.
   */
  ofOutputs(
    names: readonly AdjointOutput[],
    changes: readonly Change[],
    adjoints = new Map<string, Float64Array>(),
    further?: FurtherOutputs,
  ): Linear | undefined {
    const { scheme, state, work } = this;
    const own = outputGradients(scheme, state, names, this.session.scales);
    const gradients = new Map([
      ...names.map((name, k) => [name, own[k]] as const),
      ...(further?.gradients ?? []),
    ]);
    const solved = [...gradients.keys()].map((name) => this.vector(adjoints.get(name)));
    if (!this.solveAll([...gradients.values()], solved, true)) return undefined;
    [...gradients.keys()].forEach((name, k) => adjoints.set(name, solved[k].slice()));
    const measure: Measure = (on, traces) => [
      ...names.map((name) => outputValue(name, traces, this.session.scales)),
      ...(further?.measure(on, state) ?? []),
    ];
    const values = measure(scheme, this.traces);
    const less = (direct: readonly number[], residual: Float64Array): number[] =>
      direct.map((value, k) => value - (k < solved.length ? inner(solved[k], residual) : 0));
    return {
      // An adjoint also tells what the residual that is left would still change.
      values: less(values, this.residual),
      columns: changes.map((change) => {
        const moved = this.differ(change, work, measure);
        return less(
          moved.map((now, k) => (now - values[k]) / change.step),
          work,
        );
      }),
    };
  }

  /** For each change, the derivatives of anything that `measure` gives, at the price of one linear solve a change. */
  ofAnything(
    measure: (scheme: DgDiscretization, state: Float64Array) => number[],
    changes: readonly Change[],
  ): Linear | undefined {
    const { state, work } = this;
    const [rights, tangents] = [0, 1].map(() => changes.map(() => this.vector()));
    changes.forEach((change, k) => this.differ(change, rights[k]));
    if (!this.solveAll(rights, tangents, false)) return undefined;
    const values = measure(this.scheme, state);
    const columns = changes.map(({ step, during }, k) => {
      for (let at = 0; at < work.length; at++) work[at] = state[at] - step * tangents[k][at];
      return during((scheme) => measure(scheme, work)).map((now, j) => (now - values[j]) / step);
    });
    return { values, columns };
  }

  private vector(from?: Float64Array): Float64Array {
    return this.session.engine.heap.doubles(from ?? this.scheme.unknowns);
  }

  /** Writes the residual's derivative at a fixed state, and returns what `measure` gives a step on. */
  private differ({ step, during }: Change, slope: Float64Array, measure?: Measure): number[] {
    const { state, residual, vortex, session } = this;
    const before = outputValue('cl', this.traces, session.scales);
    const [after, ...outputs] = during((scheme) => {
      scheme.residual(state, slope);
      const traces = scheme.boundaries(state);
      return [outputValue('cl', traces, session.scales), ...(measure?.(scheme, traces) ?? [])];
    });
    const lift = (after - before) / step;
    for (let k = 0; k < slope.length; k++)
      slope[k] = (slope[k] - residual[k]) / step + (vortex ? lift * vortex.column[k] : 0);
    return outputs;
  }

  /** With the first linear solver that can. */
  private solveAll(
    rights: readonly Float64Array[],
    answers: readonly Float64Array[],
    isTransposed: boolean,
  ): boolean {
    const { scheme, state, vortex, outcome } = this;
    return linearSolvers(scheme, outcome.prepared.problem).some((options) => {
      const release = scheme.engine.heap.mark();
      const jacobian = new Linearization(scheme, state, options, vortex);
      if (isTransposed) jacobian.transpose();
      const isSolved = rights.every((right, k) => {
        const isWarm = inner(answers[k], answers[k]) > 0;
        const { reduction } = jacobian.solve(right, answers[k], { ...SOLVE, isWarm });
        return reduction <= USABLE_REDUCTION;
      });
      release();
      return isSolved;
    });
  }
}
