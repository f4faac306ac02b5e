import type { Field } from '../field/field.js';
import { hasShocks } from '../field/shocks.js';
import { sameMesh, transferField } from '../field/transfer.js';
import { clamp } from '../geometry/vector.js';
import type { SteadyScheme } from '../stepping/discretization.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Precursor } from '../physics/model.js';
import { describeFailure } from './failures.js';
import { setUpLevel, type Level, type ReadyLevel } from './level.js';
import { march, type March, type MarchEnd } from './march.js';
import { marchWithCare, marchWithViscosity } from './rescue.js';
import type { Stepped } from './run.js';
import type { Outcome, Prepared, Session } from './session.js';
import { settlingOf, toleranceOf } from './settling.js';
import { excused, type HarmlessStall } from './stalls.js';
import { nextBackgroundViscosity } from './background-viscosity.js';

export interface SteadyRequest extends Pick<March, 'isPreliminary' | 'follow'> {
  /** A first guess on any mesh. The lower degrees are skipped, unless the run fails from there. */
  readonly start?: Field;
  /** The guess is this very flow on another mesh: a cold run would do no better. */
  readonly isSameFlow?: boolean;
  /** A degree for each cell, in place of the case's one. */
  readonly degrees?: Uint8Array;
  /** Like `isPreliminary`, for the lower degrees. */
  readonly isDetour?: March['isPreliminary'];
  /** The climb ends here, if the case's degree is higher. */
  readonly highestDegree?: number;
  /** The caller has a better cure for a stall than viscosity. */
  readonly hasOwnCure?: boolean;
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
/** A turbulent layer forms slowly. Second-order methods have many more cells for a shock to cross, in cheap steps. */
const PATIENCE_FACTORS = { startUp: 2, secondOrder: 3 };
/** First Courant numbers: from the free stream, and from a guess whose residual is the free stream's. */
const [COLD_CFL, WARM_CFL, LARGEST_FIRST_CFL] = [20, 300, 1e8];
/** A degree starts with a share of the last one's Courant number, since it has new modes to find. */
const INHERITED_CFL = { share: 0.3, least: 10, most: 1e4 };
/** A lower degree is only a start, so this residual will do there. */
const LEVEL_TOLERANCE = 1e-2;
/** A higher degree shows no better where the shocks are. */
const PRELIMINARY_DEGREE = 2;
/** A preliminary solve that has stalled under this residual still shows where its shocks are. */
const USABLE_RESIDUAL = 0.02;
/**
 * A few cells near a vacuum, as at a blunt base in a supersonic stream, can keep a trace of residual for ever.
 * So can those at a model's switches, which is why it has a tolerance of its own.
 */
function harmlessStall({ plan }: Session): HarmlessStall {
  const residual = Math.max(1e-5, 100 * (plan.physics.model.tolerance ?? 0));
  return { residual, share: 1e-5, steps: 10, fall: Infinity };
}

/** The nearer a guess is to the answer, the less it needs pseudo-time. */
const warmCfl = (residual: number): number =>
  clamp(WARM_CFL / residual || 0, WARM_CFL, LARGEST_FIRST_CFL);

export const hasFailed = (end: MarchEnd): boolean => end === 'stalled' || end === 'stuck';

export const isShocked = ({ scheme, state }: Pick<Outcome, 'scheme' | 'state'>): boolean =>
  hasShocks(scheme.extras?.(state) ?? {});

export function outcomeOf<Scheme extends SteadyScheme>(
  session: Stepped<Scheme>,
  { iterate, residualScale }: March<Scheme>,
  end: MarchEnd,
): Outcome<Scheme> {
  const { scheme, state, norm } = iterate;
  const residual = Number.isFinite(norm) ? norm / residualScale.reference : Number.MAX_VALUE;
  if (end === 'converged' || end === 'stopped') return { status: end, residual, scheme, state };
  const failure = describeFailure(
    end,
    iterate,
    session.plan.meshing.degree,
    session.history.length,
  );
  const status = end === 'stuck' ? 'diverged' : 'not-converged';
  return { status, residual, failure, scheme, state };
}

/** A start from the rough answer of a sturdier model, which goes on from `start` if a run was stopped in it. */
async function solvePrecursor(
  session: Session,
  mesh: Mesh,
  precursor: Precursor,
  start: Field | undefined,
  lastIteration: number,
): Promise<Field> {
  const { highestDegree, tolerance } = precursor;
  const release = session.engine.heap.mark();
  session.precursor = precursor.model;
  const request = { start, highestDegree, tolerance };
  const { iterate } = (await climb(session, session.prepare(mesh), request, lastIteration)).march;
  session.precursor = undefined;
  const field = iterate.scheme.field(iterate.state);
  release();
  return precursor.converted(field);
}

/** Solves at one degree after another, each from the last. */
async function climb(
  session: Session,
  prepared: Prepared,
  request: SteadyRequest,
  lastIteration: number,
): Promise<ReadyLevel & { end: MarchEnd }> {
  const { solver } = session.plan.numerics;
  const { mesh, startUp } = prepared.problem;
  const top = prepared.method.degrees.reduce((a, b) => (b > (request.highestDegree ?? b) ? a : b));
  let { start } = request;
  const isCold = start?.variables !== prepared.problem.equations.variables;
  if (isCold && startUp?.precursor)
    start = await solvePrecursor(session, mesh, startUp.precursor, start, lastIteration);
  const lowest = start?.degrees.reduce((a, b) => Math.max(a, b)) ?? startUp?.lowestDegree ?? 0;
  const degrees = prepared.method.degrees.filter((degree) => degree >= Math.min(lowest, top));
  if (start && !sameMesh(start.mesh, mesh))
    start = transferField(start, mesh, request.degrees ?? degrees[0]);
  if (!start) session.startCold();
  let firstCfl = !isCold ? warmCfl : (): number => startUp?.cfl ?? COLD_CFL;
  const ownPatience = startUp ? PATIENCE_FACTORS.startUp : 1;
  const patience =
    STEPS[solver.scheme].patience *
    (session.plan.method.isHighOrder ? ownPatience : PATIENCE_FACTORS.secondOrder);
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
      follow: request.follow,
    };
    const level: Level =
      degree === top
        ? {
            ...common,
            degrees: request.degrees ?? degree,
            tolerance: request.tolerance ?? toleranceOf(session.plan),
            settling: request.tolerance === undefined ? settlingOf(session.plan) : undefined,
            isPreliminary: request.isPreliminary,
          }
        : {
            ...common,
            degrees: degree,
            tolerance: startUp?.levelTolerance ?? LEVEL_TOLERANCE,
            isPreliminary: request.isDetour,
          };
    const ready = setUpLevel(session, prepared, level);
    const end = await march(session, ready.march);
    const { iterate, relaxation } = ready.march;
    const isEnough =
      end === 'converged' && degree >= PRELIMINARY_DEGREE && request.isPreliminary?.(iterate);
    if (degree === top || isEnough || end === 'stopped' || end === 'out-of-iterations')
      return { ...ready, end };
    start = iterate.scheme.field(iterate.state);
    const cfl = clamp(
      INHERITED_CFL.share * relaxation.cfl,
      INHERITED_CFL.least,
      INHERITED_CFL.most,
    );
    firstCfl = (residual) => (end === 'converged' ? Math.max(cfl, warmCfl(residual)) : cfl);
    release();
  }
}

/** In slow laminar flow a stall means that the flow is unsteady, which viscosity would only hide. */
function mayAddViscosity({ plan, scales }: Session): boolean {
  const isGas = scales.kind === 'compressible';
  const isSlowLaminar = plan.physics.model.layers === 'laminar' && scales.speed < 1;
  return plan.numerics.solver.scheme === 'newton' && isGas && !isSlowLaminar;
}

/** Turbulent flow has its troubled cells slowed from the start, and one with background viscosity has no pure answer to save. */
const isWorthCare = ({ plan, backgroundViscosity }: Session): boolean =>
  plan.physics.model.layers !== 'turbulent' && !backgroundViscosity;

/** Reaches the steady state on one mesh, and falls back by itself when the direct way stalls. */
export async function solveSteady(
  session: Session,
  prepared: Prepared,
  request: SteadyRequest = {},
): Promise<SteadyOutcome> {
  const { solver } = session.plan.numerics;
  const lastIteration =
    session.history.length + (solver.maxIterations ?? STEPS[solver.scheme].most);
  const release = session.engine.heap.mark();
  let { end, ...ready } = await climb(session, prepared, request, lastIteration);
  end = excused(session, ready.march, end, harmlessStall(session));
  if (request.hasOwnCure)
    return { ...outcomeOf(session, ready.march, end), ...ready, prepared, end };
  const isPreliminary = (): boolean => request.isPreliminary?.(ready.march.iterate) ?? false;
  if (hasFailed(end) && request.start && !request.isSameFlow && !isPreliminary()) {
    session.announce('The first guess led nowhere: starting again from the free stream');
    release();
    ({ end, ...ready } = await climb(
      session,
      prepared,
      { ...request, start: undefined },
      lastIteration,
    ));
    end = excused(session, ready.march, end, harmlessStall(session));
  }
  const background = nextBackgroundViscosity(
    session.plan,
    prepared.problem,
    session.backgroundViscosity,
  );
  if (hasFailed(end) && !isPreliminary() && mayAddViscosity(session)) {
    if (end === 'stalled' && isWorthCare(session)) end = await marchWithCare(session, ready.march);
    if (hasFailed(end)) end = await marchWithViscosity(session, ready.march, end, !background);
  }
  const { iterate, residualScale } = ready.march;
  const isUsable = isPreliminary() && iterate.norm < USABLE_RESIDUAL * residualScale.reference;
  if (hasFailed(end) && background && !isUsable) {
    session.announce('The residual has stalled: adding background viscosity everywhere');
    release();
    session.backgroundViscosity = background;
    const start = request.isSameFlow ? request.start : undefined;
    return solveSteady(session, session.prepare(prepared.problem.mesh), { ...request, start });
  }
  return { ...outcomeOf(session, ready.march, end), ...ready, prepared, end };
}
