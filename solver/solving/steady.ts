import type { Field } from '../field/field.js';
import { sameMesh, transferField } from '../field/transfer.js';
import { describeFailure } from './failures.js';
import { setUpLevel, type Level, type ReadyLevel } from './level.js';
import { march, type March, type MarchEnd } from './march.js';
import { marchWithViscosity } from './rescue.js';
import type { Outcome, Prepared, Session } from './session.js';
import { nextTrace } from './background-viscosity.js';

export interface SteadyRequest extends Pick<March, 'isPreliminary'> {
  /** A first guess on any mesh. The lower degrees are skipped, unless the run fails from there. */
  readonly start?: Field;
  /** The guess is this very flow on another mesh: a cold run would do no better. */
  readonly isSameFlow?: boolean;
  /** A degree for each cell, in place of the case's one. */
  readonly degrees?: Uint8Array;
  /** In place of the case's. */
  readonly tolerance?: number;
}

/** Its arrays stay on the heap: take `heap.mark()` beforehand to free them. */
export interface SteadyOutcome extends Outcome, ReadyLevel {
  readonly prepared: Prepared;
  readonly end: MarchEnd;
}

/** The steps that each scheme may take in all, and without halving the residual. */
const STEPS = {
  newton: { most: 600, patience: 20 },
  'semi-implicit': { most: 3000, patience: 300 },
  'point-implicit': { most: 100_000, patience: 10_000 },
  explicit: { most: 200_000, patience: 20_000 },
};
const COLD_CFL = 20;
const LEVEL_TOLERANCE = 1e-2;
/** A higher degree shows no better where the shocks are. */
const PRELIMINARY_DEGREE = 2;
/** A preliminary solve that has stalled under this residual still shows where its shocks are. */
const USABLE_RESIDUAL = 0.02;

/** The nearer a guess is to the answer, the less it needs pseudo-time. */
const warmCfl = (residual: number): number => Math.min(1e8, Math.max(300, 300 / residual || 0));

const hasFailed = (end: MarchEnd): boolean => end === 'stalled' || end === 'stuck';

export function outcomeOf(
  session: Session,
  { iterate, residualScale }: March,
  end: MarchEnd,
): Outcome {
  const { scheme, state, norm } = iterate;
  const residual = Number.isFinite(norm) ? norm / residualScale.reference : Number.MAX_VALUE;
  if (end === 'converged' || end === 'stopped') return { status: end, residual, scheme, state };
  const failure = describeFailure(end, iterate, session.flowCase, session.history.length);
  const status = end === 'stuck' ? 'diverged' : 'not-converged';
  return { status, residual, failure, scheme, state };
}

/** Solves at one degree after another, each from the last. */
async function climb(
  session: Session,
  prepared: Prepared,
  request: SteadyRequest,
  lastIteration: number,
): Promise<ReadyLevel & { end: MarchEnd }> {
  const { solver } = session.flowCase;
  const { mesh, startUp } = prepared.problem;
  const top = prepared.method.degrees.at(-1)!;
  let { start } = request;
  const lowest = start?.degrees.reduce((a, b) => Math.max(a, b)) ?? startUp?.lowestDegree ?? 0;
  const degrees = prepared.method.degrees.filter((degree) => degree >= Math.min(lowest, top));
  if (start && !sameMesh(start.mesh, mesh))
    start = transferField(start, mesh, request.degrees ?? degrees[0]);
  let firstCfl =
    start || (session.flowCase.geometry.type === 'cylinder' && startUp)
      ? warmCfl
      : (): number => COLD_CFL;
  // The other methods have many more cells for a shock to cross, and their steps are cheap.
  const patience = STEPS[solver.scheme].patience * (solver.method !== 'dg' ? 3 : startUp ? 2 : 1);
  for (let k = request.degrees && start ? degrees.length - 1 : 0; ; k++) {
    const degree = degrees[k];
    const release = session.engine.heap.mark();
    const common = {
      degree,
      start,
      isStartRough: k > 0 && !request.degrees,
      firstCfl,
      lastIteration,
      patience,
    };
    const level: Level =
      degree === top
        ? {
            ...common,
            degrees: request.degrees ?? degree,
            tolerance: request.tolerance ?? solver.tolerance,
            isPreliminary: request.isPreliminary,
          }
        : { ...common, degrees: degree, tolerance: startUp?.levelTolerance ?? LEVEL_TOLERANCE };
    const ready = setUpLevel(session, prepared, level);
    const end = await march(session, ready.plan);
    const { iterate, relaxation } = ready.plan;
    const isEnough =
      end === 'converged' && degree >= PRELIMINARY_DEGREE && request.isPreliminary?.(iterate);
    if (degree === top || isEnough || end === 'stopped' || end === 'out-of-iterations')
      return { ...ready, end };
    start = iterate.scheme.field(iterate.state);
    const cfl = Math.min(1e4, Math.max(10, 0.3 * relaxation.cfl));
    firstCfl = (residual) => (end === 'converged' ? Math.max(cfl, warmCfl(residual)) : cfl);
    release();
  }
}

/** In slow laminar flow a stall means that the flow is unsteady, which viscosity would only hide. */
function mayAddViscosity({ flowCase, scales }: Session): boolean {
  const { model } = flowCase.flow;
  const isFast = scales.kind === 'compressible' && scales.speed >= 1;
  return (
    flowCase.solver.scheme === 'newton' && (model === 'euler' || model === 'rans-sa' || isFast)
  );
}

/** Reaches the steady state on one mesh, and falls back by itself when the direct way stalls. */
export async function solveSteady(
  session: Session,
  prepared: Prepared,
  request: SteadyRequest = {},
): Promise<SteadyOutcome> {
  const { solver } = session.flowCase;
  const lastIteration =
    session.history.length + (solver.maxIterations ?? STEPS[solver.scheme].most);
  const release = session.engine.heap.mark();
  let { end, ...ready } = await climb(session, prepared, request, lastIteration);
  const isPreliminary = (): boolean => request.isPreliminary?.(ready.plan.iterate) ?? false;
  if (hasFailed(end) && request.start && !request.isSameFlow && !isPreliminary()) {
    session.announce('The first guess led nowhere: starting again from the free stream');
    release();
    session.lift.value = 0;
    ({ end, ...ready } = await climb(
      session,
      prepared,
      { ...request, start: undefined },
      lastIteration,
    ));
  }
  const trace = nextTrace(session.flowCase, prepared.problem, session.numbers);
  if (hasFailed(end) && !isPreliminary() && mayAddViscosity(session)) {
    end = await marchWithViscosity(session, ready.plan, end, !trace);
  }
  const { iterate, residualScale } = ready.plan;
  const isUsable = isPreliminary() && iterate.norm < USABLE_RESIDUAL * residualScale.reference;
  if (hasFailed(end) && trace && !isUsable) {
    session.announce('The residual has stalled: adding background viscosity everywhere');
    release();
    Object.assign(session.numbers, trace);
    if (!request.isSameFlow) session.lift.value = 0;
    const start = request.isSameFlow ? request.start : undefined;
    return solveSteady(session, session.prepare(prepared.problem.mesh), { ...request, start });
  }
  return { ...outcomeOf(session, ready.plan, end), ...ready, prepared, end };
}
