import * as z from 'zod';
import { flowScales } from '../physics/free-stream.js';
import { isAnswer, type Coefficients, type Result, type Summary } from '../field/result.js';
import type { FlowScales, Solution } from '../field/solution.js';
import type { Reference } from '../geometry/domain.js';
import type { Mesh } from '../mesh/mesh.js';
import type { MeshRequest } from '../meshing/request.js';
import type { Plan } from '../plan/plan.js';
import type { Parameter } from '../runtime/parallel/engine.js';
import { buildProblem, type Problem } from '../physics/problem.js';
import type { ModelDescriptor, Physics } from '../physics/model.js';
import { auditSolution, auditWarnings } from '../post/audit.js';
import { conditionNotes } from '../post/open-boundaries.js';
import { meshBoundaries } from '../physics/mesh-boundaries.js';
import { flowDoubts } from '../post/doubts.js';
import { forceCoefficients } from '../post/forces.js';
import { movedTripWarnings, withMovedTrips, type Trips } from '../post/laminar-bubbles.js';
import { measureSolution } from '../post/measure.js';
import { nozzleReference } from '../post/nozzle-reference.js';
import type { Method } from '../schemes/method.js';
import { backgroundWarning, type BackgroundViscosity } from './background-viscosity.js';
import type { RunOptions } from './run-options.js';
import type { Discretization } from '../stepping/discretization.js';
import { forecastTransition } from '../transition/forecast.js';
import { transitionWarnings, withAmplification, withTransition } from '../transition/results.js';
import { holdingLevel } from './closed-level.js';
import { MovingBody } from './moving-body.js';
import { RunParameters } from './run-parameters.js';
import { Run, type Outcome } from './run.js';

export type { Outcome };

const SAVED = z.object({
  lift: z.number().optional(),
  traceReynolds: z.number().optional(),
  viscousLength: z.number().optional(),
  backPressure: z.number().optional(),
  upperTrip: z.number().optional(),
  lowerTrip: z.number().optional(),
});

/** What lasts through one run, whatever meshes and degrees it passes through. */
export class Session extends Run<Discretization, Solution> {
  /** Further entries of the summary, such as the cycles of adaptation so far. */
  readonly summary: Partial<{ -readonly [Key in keyof Summary]: Summary[Key] }> = {};
  override readonly lift: Parameter;
  /** Set once inviscid flow has failed to settle without it. */
  backgroundViscosity?: BackgroundViscosity;
  /** Pascals at every outlet, in place of the case's, while an inlet's Mach number is sought. */
  backPressure?: number;
  /** In place of the case's, on the sides whose layers separated ahead of those. */
  movedTrips: Trips;
  /** In place of the case's, while a start is sought from it. */
  precursor?: ModelDescriptor;
  /** Where the walls are laminar, if transition is free. */
  readonly laminarRuns?: RunParameters;
  readonly body?: MovingBody;
  /** The plan's, with what the run has learnt since. */
  meshing: MeshRequest;
  /** Where a cold search for the target lift starts, in degrees. */
  firstAlpha: number;
  private readonly direction: readonly Parameter[];
  private currentScales!: FlowScales;

  constructor(plan: Plan, options: RunOptions) {
    super(plan, options);
    const {
      lift,
      traceReynolds: reynolds,
      viscousLength: length,
      backPressure,
      upperTrip: upper,
      lowerTrip: lower,
    } = this.saved.restore(SAVED);
    this.backPressure = backPressure;
    this.movedTrips = {
      ...(upper !== undefined && { upper }),
      ...(lower !== undefined && { lower }),
    };
    this.lift = this.engine.parameter(lift ?? options.startVortex ?? 0);
    if (reynolds && length) this.backgroundViscosity = { reynolds, length };
    this.saved.keep(SAVED, () => ({
      lift: this.lift.value,
      backPressure: this.backPressure,
      upperTrip: this.movedTrips.upper,
      lowerTrip: this.movedTrips.lower,
      traceReynolds: this.backgroundViscosity?.reynolds,
      viscousLength: this.backgroundViscosity?.length,
    }));
    this.meshing = plan.meshing;
    this.firstAlpha = plan.physics.flow.alpha;
    if (plan.physics.model.predictsTransition)
      this.laminarRuns = new RunParameters(this.engine, this.saved);
    const { motion, flow } = plan.physics;
    if (motion) this.body = new MovingBody(this.engine, motion, flow.alpha, this);
    this.direction = [this.engine.parameter(1), this.engine.parameter(0)];
  }

  /** Call once the geometry is known. It starts the clock of the solve. */
  begin(reference: Reference): void {
    const { options } = this;
    const { flow, domain, streamInlet: inlet } = this.plan.physics;
    this.currentScales = {
      ...flowScales(flow, reference),
      ...(inlet && { inlet }),
      ...(domain.isAxisymmetric && { isAxisymmetric: true }),
    };
    const guess = flow.targetCl === undefined ? undefined : options.startFrom?.scales.alpha;
    const resumed = reference.mounting ? undefined : options.resume?.summary.alpha;
    this.setAlpha(resumed ?? guess ?? flow.alpha);
    this.startClock();
  }

  get scales(): FlowScales {
    return this.currentScales;
  }

  /** Turns the free stream, in degrees. Compiled kernels follow at once. */
  setAlpha(alpha: number): void {
    this.currentScales = { ...this.currentScales, alpha };
    this.direction[0].value = Math.cos((alpha * Math.PI) / 180);
    this.direction[1].value = Math.sin((alpha * Math.PI) / 180);
  }

  physicsOn(mesh: Mesh): Physics {
    const { flow } = this.plan.physics;
    const transition = flow.transition && { ...flow.transition, ...this.movedTrips };
    const physics = {
      ...this.plan.physics,
      model: this.precursor ?? this.plan.physics.model,
      flow: { ...flow, transition },
      laminarRuns: this.laminarRuns,
      frame: this.body?.frame,
    };
    const { backPressure: pressure } = this;
    if (pressure === undefined) return physics;
    const outlets = [...meshBoundaries(physics, mesh)].flatMap(([name, { type }]) =>
      type === 'outlet' ? [[name, { type, pressure }] as const] : [],
    );
    return { ...physics, boundaries: { ...physics.boundaries, ...Object.fromEntries(outlets) } };
  }

  /** `viscousLength` is that of the background viscosity, and 0 leaves it out. */
  prepare(mesh: Mesh, viscousLength = this.backgroundViscosity?.length): Prepared {
    const { plan, direction, lift } = this;
    const stream = {
      direction: [direction[0].symbol, direction[1].symbol] as const,
      lift: lift.symbol,
    };
    const { numerics } = plan;
    const physics = this.physicsOn(mesh);
    const nozzle = nozzleReference(mesh, meshBoundaries(physics, mesh), this.scales);
    if (nozzle) this.currentScales = { ...this.scales, nozzle };
    const problem = buildProblem(physics, mesh, this.scales, stream, viscousLength);
    const method = plan.method.build(this.engine, problem, numerics);
    if (this.body) return { problem, method: this.body.following(method) };
    if (!problem.needsReferenceLevel) return { problem, method };
    return { problem, method: holdingLevel(method, problem, physics.isSteady) };
  }

  /** The free stream has no circulation, unless the caller has guessed one to go with it. */
  startCold(): void {
    const { startFrom, startVortex = 0 } = this.options;
    this.lift.value = startFrom ? 0 : startVortex;
  }

  withoutVortex<T>(measure: () => T): T {
    const carried = this.lift.value;
    this.lift.value = 0;
    const measured = measure();
    this.lift.value = carried;
    return measured;
  }

  forces({ scheme, state }: Pick<Outcome, 'scheme' | 'state'>): Coefficients {
    return forceCoefficients(scheme.boundaries(state), this.scales);
  }

  solution({ scheme, state }: Pick<Outcome, 'scheme' | 'state'>): Solution {
    const extras = scheme.extras?.(state) ?? {};
    const field = scheme.field(state);
    const physics = this.physicsOn(field.mesh);
    return {
      field,
      scales: { ...this.scales, ...physics.model.ownScales?.(physics, field.mesh) },
      boundaries: scheme.boundaries(state),
      extras,
    };
  }

  result(outcome: Outcome): Result {
    const { failure } = outcome;
    const plain = this.solution(outcome);
    const physics = this.physicsOn(plain.field.mesh);
    const forecasts = this.laminarRuns ? forecastTransition(plain, physics) : [];
    const solution = withAmplification(plain, forecasts);
    const hasAnswer = isAnswer(outcome);
    const audit = hasAnswer
      ? auditSolution(solution, physics.boundaries, physics.isSteady)
      : undefined;
    const measured = measureSolution(solution, physics.domain, physics.isSteady);
    const hasLayers = Object.values(measured.boundaries).some(({ separation }) => separation);
    const assumption = hasLayers ? physics.model.assumption?.(physics.flow) : undefined;
    const summary: Summary = {
      ...this.course(outcome, solution.field.degrees.length),
      ...measured,
      boundaries: withTransition(
        withMovedTrips(measured.boundaries, physics.flow.transition, this.movedTrips),
        forecasts,
      ),
      ...this.summary,
      ...(assumption && { assumption }),
      ...(audit && { audit }),
      ...(failure && { failure }),
      warnings: [
        ...auditWarnings(audit),
        ...this.warnings,
        ...movedTripWarnings(this.plan.physics.flow.transition, this.movedTrips),
        ...(this.backgroundViscosity ? [backgroundWarning(this.backgroundViscosity)] : []),
        ...(hasAnswer && physics.isSteady ? conditionNotes(solution, physics) : []),
        ...(hasAnswer ? [...flowDoubts(solution, physics), ...transitionWarnings(forecasts)] : []),
      ],
    };
    return { summary, solution, history: [...this.history], solverState: this.saved.snapshot() };
  }
}

/** A case's physics and method on one mesh. */
export interface Prepared {
  readonly problem: Problem;
  readonly method: Method;
}
