import type { Field3 } from '../../field/3d/field.js';
import { clamp } from '../../geometry/vector.js';
import { freeStream3, type Problem3 } from '../../physics/3d/problem.js';
import { DEFAULT_TOLERANCE } from '../../schema/solver.js';
import { DgDiscretization3 } from '../../schemes/dg/3d/discretization.js';
import { StepMender } from '../../schemes/dg/3d/mender.js';
import { CellSweeper } from '../../schemes/dg/3d/sweeper.js';
import type { DgKernels } from '../../schemes/dg/kernels.js';
import { Newton } from '../../stepping/newton.js';
import { PointImplicit } from '../../stepping/point-implicit.js';
import { Iterate, type Relaxation } from '../../stepping/steady-state.js';
import { largestFallAt } from '../level.js';
import { march, residualScaleOf, type March, type MarchEnd, type ResidualScale } from '../march.js';
import { marchWithViscosity } from '../rescue.js';
import type { Settling } from '../settling.js';
import { excused, isHarmlessStall, type HarmlessStall } from '../stalls.js';
import { hasFailed, outcomeOf } from '../steady.js';
import { SLOW_MACH, linearSolversFor, type Way } from './memory.js';
import type { Outcome3, Session3 } from './session.js';

export interface SteadyRequest3 {
  /** A first guess on the same mesh. The degrees below its own are skipped. */
  readonly start?: Field3;
  /** The climb ends here, in place of the case's degree. */
  readonly highestDegree?: number;
}

/** One degree, with its first state set. */
interface Level {
  readonly iterate: Iterate<DgDiscretization3>;
  readonly residualScale: ResidualScale;
  readonly isCold: boolean;
  /** The length of the history from which the case's `maxIterations` counts. */
  readonly firstIteration: number;
}

/** The steps that each way may take in all, and without halving the residual: as a start, and to the end. */
const STEPS = {
  newton: { most: 300, roughPatience: 20, patience: 20 },
  'point-implicit': { most: 10_000, roughPatience: 8, patience: 200 },
};
/** At degree 0 the residual stays up while the shocks travel to their places. */
const FIRST_PATIENCE = 30;
const [COLD_CFL, WARM_CFL] = [20, 100];
/** A warm start takes longer steps once its residual is under one over this. */
const NEAR = 10;
/** In faster flow sweeps carry a bow shock to its place sooner than Newton's steps, which move it a cell at a time. */
const FAST_MACH = 2;
/** What is only a start needs no smaller residual. */
const ROUGH_TOLERANCE = 1e-2;
/** In slow flow the circulation comes last, and is three times cheaper to find a degree lower. */
const SLOW_ROUGH_TOLERANCE = 5e-4;
/** A few hundredths of a wing's usual error bars, on a `medium` mesh. */
const SETTLED: Settling = { residual: 5e-4, cl: 5e-5, cd: 5e-6, cm: 3e-5 };
/** Sweeps have great patience, which is not to be spent on a few cells that go to and fro behind a body. */
const HARMLESS_STALL: HarmlessStall = { residual: 1e-3, share: 5e-5, steps: 30, fall: 1.1 };

/** The last digits of a residual are in the shocks' cells, and no force on a body feels them. */
function settlingIn(
  { plan }: Session3,
  { conditions, scales }: Problem3,
  way: Way,
): Settling | undefined {
  const isExternal = conditions.some(({ type }) => type === 'farfield');
  if (!isExternal || plan.numerics.solver.tolerance !== DEFAULT_TOLERANCE) return undefined;
  // Sweeps find the circulation of a subsonic flow long after they have smoothed its residual.
  const isSlowToSettle = way === 'point-implicit' && scales.speed < 1;
  const share = Math.min(1, 1 / plan.meshing.resolution) * (isSlowToSettle ? 0.02 : 1);
  const { residual, cl, cd, cm } = SETTLED;
  return { residual: share * residual, cl: share * cl, cd: share * cd, cm: share * cm };
}

function isWing({ plan }: Session3): boolean {
  const { body } = plan.meshing.domain;
  return body !== undefined && 'wing' in body;
}

function relaxationOf(session: Session3, level: Level, way: Way): Relaxation {
  const { iterate, residualScale, isCold } = level;
  if (way === 'point-implicit') return new PointImplicit(iterate, new CellSweeper(iterate));
  const { mesh, scales } = iterate.scheme.kernels.problem;
  // Short steps from a near guess would damp its residual and leave its circulation, which would pass for settled.
  const residual = iterate.evaluate() / (residualScale.reference * residualScale.strictness);
  const warm =
    scales.speed < FAST_MACH ? clamp(WARM_CFL / (NEAR * residual) || 0, WARM_CFL, 1e8) : WARM_CFL;
  const mender = iterate.scheme.degree > 0 ? new StepMender(iterate) : undefined;
  const solvers = linearSolversFor(mesh.shapes, iterate.scheme.degree, scales.speed);
  return new Newton(iterate, {
    cfl: (isCold ? COLD_CFL : warm) / residualScale.strictness,
    largestFall: largestFallAt(scales.speed),
    // What an unfinished linear solve leaves at a blunt body's rear stagnation point is slow to wash out.
    solvers: isWing(session) ? solvers : solvers.slice(-1),
    renewsFactors: true,
    limitsLocally: scales.speed < SLOW_MACH,
    mend: mender?.mend.bind(mender),
  });
}

/** It allocates the relaxation. */
function marchOf(
  session: Session3,
  level: Level,
  way: Way,
  isRough: boolean,
): March<DgDiscretization3> {
  const { tolerance, maxIterations } = session.plan.numerics.solver;
  const { iterate, residualScale, firstIteration } = level;
  const { most, roughPatience, patience } = STEPS[way];
  const rough = session.scales.speed < SLOW_MACH ? SLOW_ROUGH_TOLERANCE : ROUGH_TOLERANCE;
  const settling = isRough ? undefined : settlingIn(session, iterate.scheme.kernels.problem, way);
  return {
    iterate,
    relaxation: relaxationOf(session, level, way),
    residualScale,
    degree: iterate.scheme.degree,
    tolerance: isRough ? rough : tolerance,
    settling,
    isFutile: settling && (() => isHarmlessStall(session, residualScale, HARMLESS_STALL)),
    lastIteration: maxIterations ? firstIteration + maxIterations : session.history.length + most,
    patience: isRough ? (iterate.scheme.degree ? roughPatience : FIRST_PATIENCE) : patience,
    carriesLift: false,
  };
}

function wayAt(session: Session3, { mesh, scales }: Problem3, degree: number): Way {
  if (session.plan.numerics.solver.scheme !== 'newton') return 'point-implicit';
  if (linearSolversFor(mesh.shapes, degree, scales.speed).length > 0) return 'newton';
  session.announce(`Newton's method has no room at degree ${degree}: solving cell by cell`);
  return 'point-implicit';
}

/** In slow flow a low degree leaves a wake that takes longer to wash out than it saves, most of all behind a blunt body. */
function firstDegree(session: Session3, top: number): number {
  if (session.scales.speed >= SLOW_MACH) return 0;
  return isWing(session) ? 1 : top;
}

const isCutShort = (end: MarchEnd): boolean => end === 'stopped' || end === 'out-of-iterations';

/** Solves at one degree after another, each from the last. Its arrays stay on the heap. */
export async function solveSteady3(
  session: Session3,
  kernels: DgKernels<Problem3>,
  request: SteadyRequest3 = {},
): Promise<Outcome3> {
  const { scales, engine } = session;
  const top = request.highestDegree ?? session.plan.numerics.solver.degree;
  const firstIteration = session.history.length;
  const lowest = firstDegree(session, top);
  let { start } = request;
  for (let degree = Math.min(top, start?.degree ?? lowest); ; degree++) {
    const releaseLevel = engine.heap.mark();
    const iterate = new Iterate(new DgDiscretization3(kernels, degree));
    const { scheme, state } = iterate;
    scheme.fill(freeStream3(scales), state);
    const level = {
      iterate,
      residualScale: residualScaleOf(iterate, scales),
      isCold: !start,
      firstIteration,
    };
    if (start) {
      scheme.adopt(start, state);
      scheme.limit(state);
    }
    const way = wayAt(session, kernels.problem, degree);
    const startsBySweeps = scales.speed >= FAST_MACH && way === 'newton';
    if (degree < top || startsBySweeps) {
      const release = engine.heap.mark();
      const rough = marchOf(session, level, startsBySweeps ? 'point-implicit' : way, true);
      const end = await march(session, rough);
      if (isCutShort(end)) return outcomeOf(session, rough, end);
      release();
    }
    if (degree === top) {
      const task = marchOf(session, level, way, false);
      const end = excused(session, task, await march(session, task), HARMLESS_STALL);
      return outcomeOf(
        session,
        task,
        hasFailed(end) ? await marchWithViscosity(session, task, end, true) : end,
      );
    }
    start = scheme.field(state);
    releaseLevel();
  }
}
