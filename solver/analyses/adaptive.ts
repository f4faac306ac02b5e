import * as z from 'zod';
import { InputError } from '../common/errors.js';
import type { AdaptCycle, OutputName, Result } from '../field/result.js';
import type { Domain } from '../geometry/domain.js';
import { MeshingFailure } from '../mesh/limits.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Problem } from '../physics/problem.js';
import { savedArray } from '../solving/saved-state.js';
import type { Session } from '../solving/session.js';
import type { SteadyOutcome, SteadyRequest } from '../solving/steady.js';
import type { Beginning } from './on-mesh.js';
import { solveForLift } from './target-lift.js';
import { Budget } from '../adapt/budget.js';
import type { CellModel } from '../adapt/cell-model.js';
import {
  adjointObstacle,
  rankedOutputs,
  tryEstimate,
  withErrorBars,
  withEstimate,
} from '../adjoint/error-bars.js';
import { farFieldErrors } from '../post/near-far-field.js';
import type { GivenBoundaries } from '../schema/boundaries.js';
import { errorBars } from '../adjoint/bar-terms.js';
import { machModels } from '../adapt/mach-models.js';
import { nextMesh } from '../adapt/next-mesh.js';
import { outputModels } from '../adapt/output-models.js';
import { outputValue } from '../adjoint/outputs.js';

/** A converged flow on one mesh, with what it says about the next. */
interface Assessed {
  readonly result: Result;
  readonly models: readonly CellModel[];
  /** The output's bar, or the Mach number's mean interpolation error. */
  readonly error: number;
}

/** After a mesh on which the flow was not solved, so many others are tried. */
const RETRIES = 2;
/** The answer is the last cycle's, unless its error is this many times that of an earlier one. */
const SETBACK = 1.5;
/** A retry has to differ from the mesh that failed, so it grows less by this factor. */
const RETRY_GROWTH = 0.88;

/** The mesher's cells over those asked of it, as last found; and each cell's degree, under `hp`. */
const SAVED = z.object({ meshExcess: z.number().default(1.2), degrees: savedArray.optional() });

/** The output that steers the mesh; nothing if the Mach number has to. */
function steeringOutput(session: Session, problem: Problem): OutputName | undefined {
  const { output } = session.plan.adapt!;
  if (!output) return undefined;
  const names = rankedOutputs(problem);
  if (!names.includes(output)) {
    const cure = names.length > 0 ? `Choose one of ${names.join(', ')}, or` : 'So';
    throw new InputError(
      `This flow has no ${output}: forces need a wall, the hinge moment a flap, and the other outputs an inlet and an outlet.`,
      `${cure} leave \`output\` out.`,
      { key: 'adapt.output' },
    );
  }
  const obstacle = adjointObstacle(session, problem);
  if (!obstacle) return output;
  session.warn(
    `The Mach number steered the mesh, and the error in ${output} was not checked: ${obstacle}.`,
  );
  return undefined;
}

const NOTABLE_OVER_BAR = 2;

/** A mesh is adapted for its own error, which may leave the far field's as the larger one. */
function farFieldDoubts(
  { solution }: Result,
  boundaries: GivenBoundaries,
  output: OutputName,
  bar: number,
): string[] {
  const errors: Partial<Record<OutputName, number>> = farFieldErrors(solution, boundaries) ?? {};
  const error = errors[output] ?? 0;
  if (!(error > NOTABLE_OVER_BAR * bar)) return [];
  return [
    `The bar of ${output} is that of the mesh. The far field may move it by ${error.toExponential(0)} more: a geometry.farfield ${Math.ceil(error / bar)} times as large would end that.`,
  ];
}

/** The run's cycles: solve, estimate, make a better mesh. */
class Adaptation {
  private readonly cycles: AdaptCycle[];
  private readonly budget: Budget;
  private readonly firstWarnings: number;
  private readonly saved: z.output<typeof SAVED>;
  private output?: OutputName;

  constructor(
    private readonly session: Session,
    private readonly domain?: Domain,
  ) {
    this.cycles = [...(session.options.resume?.summary.adaptation?.cycles ?? [])];
    this.saved = session.saved.restore(SAVED);
    session.saved.keep(SAVED, () => this.saved);
    this.firstWarnings = session.warnings.length;
    this.budget = new Budget(session, this.cycles, domain !== undefined);
  }

  async run({ mesh, start }: Beginning): Promise<Result> {
    const { session, budget } = this;
    const first = await this.cycle(mesh, { start });
    if (!('models' in first)) return this.withShortfall(first.result, first.obstacle);
    let [last, best] = [first, first];
    for (let failures = 0; ;) {
      const verdict = budget.judge(last.error, this.output !== undefined);
      if ('met' in verdict) return this.finish(best, verdict.met ? undefined : verdict.obstacle);
      session.announce(`Adapting the mesh, cycle ${this.cycles.length + 1}`);
      const next = await this.advance(
        last,
        verdict.growth * RETRY_GROWTH ** failures,
        verdict.limit,
        failures === 0,
      );
      if ('models' in next) {
        [last, failures] = [next, 0];
        if (next.error < SETBACK * best.error || !budget.allows(best.result.summary.unknowns))
          best = next;
      } else if (next.result && session.options.signal?.aborted) return next.result;
      else if (!next.mayRetry || ++failures > RETRIES) return this.finish(best, next.obstacle);
    }
  }

  private async advance(
    { result, models }: Assessed,
    growth: number,
    limit: number,
    isSameFlow: boolean,
  ): Promise<Assessed | { result?: Result; obstacle: string; mayRetry?: boolean }> {
    const { session, domain, saved } = this;
    const { adapt, meshing } = session.plan;
    const { field } = result.solution;
    const changesDegree = adapt!.hp;
    session.deadline = adapt!.maxSeconds ?? Infinity;
    try {
      const next = nextMesh(field.mesh, models, {
        domain,
        changesDegree,
        leastDegree: session.plan.physics.model.leastDegree,
        growth,
        limit,
        excess: saved.meshExcess,
        order: meshing.order,
        cells: meshing.cells,
      });
      if (!next) return { obstacle: 'no better mesh fits in `adapt.maxUnknowns`' };
      saved.meshExcess = next.excess;
      if (changesDegree) saved.degrees = Float64Array.from(next.degrees);
      session.options.onProgress?.({ kind: 'mesh', mesh: next.mesh });
      return await this.cycle(next.mesh, { start: field, isSameFlow });
    } catch (error) {
      if (error instanceof MeshingFailure)
        return { obstacle: 'no valid finer mesh could be made', mayRetry: true };
      if (error instanceof InputError) return { obstacle: 'a finer mesh would not fit in memory' };
      throw error;
    }
  }

  private async cycle(
    mesh: Mesh,
    request: SteadyRequest,
  ): Promise<Assessed | { result: Result; obstacle: string; mayRetry?: boolean }> {
    const { session } = this;
    const release = session.engine.heap.mark();
    // What went wrong on an earlier mesh says nothing about this one.
    session.warnings.length = this.firstWarnings;
    try {
      const prepared = session.prepare(mesh);
      this.output = steeringOutput(session, prepared.problem);
      this.publish(false);
      const degrees = this.saved.degrees && Uint8Array.from(this.saved.degrees);
      const outcome = await solveForLift(session, prepared, { ...request, degrees });
      if (outcome.status === 'converged') return this.assess(outcome);
      const result = session.result(outcome);
      return outcome.status === 'stopped'
        ? { result, obstacle: '`adapt.maxSeconds` ran out' }
        : { result, obstacle: 'the flow did not converge on a finer mesh', mayRetry: true };
    } finally {
      release();
    }
  }

  private assess(
    outcome: SteadyOutcome,
  ): Assessed | { result: Result; obstacle: string; mayRetry: true } {
    const { session, output } = this;
    if (!output) {
      const result = withErrorBars(session, outcome);
      const models = machModels(result.solution);
      const error = models.reduce((sum, model) => sum + model.error, 0);
      return this.record({ result, models, error }, { value: error });
    }
    const plain = session.result(outcome);
    const estimate = tryEstimate(session, outcome, output);
    if (typeof estimate === 'string') return { result: plain, obstacle: estimate, mayRetry: true };
    const result = withEstimate(plain, estimate, session.seconds - plain.summary.seconds.solve);
    const { solution } = result;
    const error = errorBars(estimate).bars[output];
    return this.record(
      { result, models: outputModels(solution, estimate), error },
      { value: outputValue(output, solution.boundaries, solution.scales), errorEstimate: error },
    );
  }

  private record(assessed: Assessed, found: Pick<AdaptCycle, 'value' | 'errorEstimate'>): Assessed {
    const { session, cycles } = this;
    const { result } = assessed;
    const { elements, unknowns } = result.summary;
    // A run that is resumed on the mesh of its last cycle does that cycle again.
    const isRepeat = result.solution.field.mesh === session.options.resume?.solution.field.mesh;
    if (isRepeat && cycles.at(-1)?.unknowns === unknowns) cycles.pop();
    cycles.push({ elements, unknowns, seconds: session.seconds, ...found });
    const adaptation = this.publish(false);
    session.options.onProgress?.({
      kind: 'cycle',
      result: { ...result, summary: { ...result.summary, status: 'stopped', adaptation } },
    });
    return assessed;
  }

  /** Puts the cycles so far into every result that the session makes from now on. */
  private publish(met: boolean): Result['summary']['adaptation'] {
    const output = this.output ?? 'mach';
    return (this.session.summary.adaptation = { output, met, cycles: [...this.cycles] });
  }

  private withShortfall(result: Result, obstacle: string): Result {
    if (result.summary.status !== 'converged') return result;
    const warnings = [...result.summary.warnings, `The mesh was not adapted: ${obstacle}.`];
    return { ...result, summary: { ...result.summary, warnings } };
  }

  private finish({ result, error }: Assessed, obstacle?: string): Result {
    const { session, output } = this;
    const { adapt } = session.plan;
    const { seconds, warnings } = result.summary;
    const reached = output
      ? `The error bar of ${output} is ${error.toExponential(1)}`
      : `The Mach number's mean interpolation error is ${error.toExponential(1)}`;
    const tolerance = this.budget.tolerance(output !== undefined);
    const asked = tolerance ? `, not the ${tolerance.toExponential()} asked for` : '';
    const summary = {
      ...result.summary,
      seconds: { ...seconds, solve: session.seconds - (seconds.errorEstimate ?? 0) },
      adaptation: this.publish(!obstacle && adapt!.output === output),
      warnings: [
        ...warnings,
        ...(obstacle ? [`Adaptation ended early: ${obstacle}. ${reached}${asked}.`] : []),
        ...(output ? farFieldDoubts(result, session.plan.physics.boundaries, output, error) : []),
      ],
    };
    return { ...result, summary };
  }
}

/** Solves on better and better meshes, until the case's tolerance is met or its budget is spent. */
export function adaptMesh(session: Session, first: Beginning): Promise<Result> {
  return new Adaptation(session, first.domain).run(first);
}
