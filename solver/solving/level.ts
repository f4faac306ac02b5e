import type { Field } from '../field/field.js';
import { LocalExplicit } from '../stepping/local-explicit.js';
import { Newton } from '../stepping/newton.js';
import { PointImplicit } from '../stepping/point-implicit.js';
import { Iterate, type Relaxation } from '../stepping/steady-state.js';
import { linearSolvers } from './linear-solvers.js';
import { measureFreeStream, type March } from './march.js';
import type { Prepared, Session } from './session.js';

/** One degree on one mesh. */
export interface Level extends Pick<
  March,
  'tolerance' | 'lastIteration' | 'patience' | 'isPreliminary'
> {
  readonly degree: number;
  readonly degrees: number | Uint8Array;
  readonly start?: Field;
  /** Whether the start comes from a lower degree. */
  readonly isStartRough?: boolean;
  /** From the first residual, over the free stream's, to the first Courant number. */
  readonly firstCfl: (residual: number) => number;
}

export interface ReadyLevel {
  readonly plan: March;
  /** Frees the relaxation, with its matrices, and whatever was allocated after it. */
  releaseRelaxation(): void;
}

/** Only a sharp trailing edge settles the circulation, so a cylinder carries no vortex. */
function carriesLift({ flowCase, scales }: Session, { problem }: Prepared): boolean {
  const isSubsonic =
    scales.kind === 'incompressible' || (scales.kind === 'compressible' && scales.speed < 1);
  const open = problem.mesh.boundaries.filter((_, k) => problem.conditions[k]?.type === 'farfield');
  const wantsVortex = open.some(({ name }) => {
    const given = flowCase.boundaries[name];
    return given?.type !== 'farfield' || given.vortex;
  });
  const isUnbounded = problem.conditions.every(
    (condition) => condition?.type === 'wall' || condition?.type === 'farfield',
  );
  const isLifting = ['airfoil', 'mesh'].includes(flowCase.geometry.type);
  return isSubsonic && wantsVortex && isUnbounded && isLifting;
}

function relaxationOf(
  { flowCase }: Session,
  { problem }: Prepared,
  iterate: Iterate,
  cfl: number,
): Relaxation {
  if (flowCase.solver.scheme === 'explicit') return new LocalExplicit(iterate);
  if (flowCase.solver.scheme === 'point-implicit') return new PointImplicit(iterate);
  // Slow flow changes little in density, so a large change there is a step gone astray.
  const largestFall = Math.min(0.55, Math.max(0.15, 0.8 * problem.scales.speed ** 2));
  const solvers = linearSolvers(iterate.scheme, problem);
  // In fv the spoilers move on as fast as they are slowed, so there the whole step is shortened.
  const slowsSpoilers = problem.scales.turbulenceScale > 0 && !iterate.scheme.approximateJacobian;
  return new Newton(iterate, { cfl, largestFall, slowsSpoilers, solvers });
}

function addSeed({ scheme, state, residual }: Iterate, { startUp }: Prepared['problem']): void {
  if (!startUp?.seed) return;
  scheme.project(startUp.seed, residual);
  for (let k = 0; k < state.length; k++) state[k] += residual[k];
}

/** Allocates the level's scheme and its relaxation, and sets its first state. */
export function setUpLevel(session: Session, prepared: Prepared, level: Level): ReadyLevel {
  const { problem, method } = prepared;
  const scheme = method.discretize(level.degrees);
  const iterate = new Iterate(scheme);
  const lift = session.lift.value;
  session.lift.value = 0;
  const residualScale = measureFreeStream(iterate, problem);
  session.lift.value = lift;
  if (level.start) {
    scheme.adopt(level.start, iterate.state);
    scheme.limit?.(iterate.state);
    if (level.isStartRough) addSeed(iterate, problem);
  } else if (session.flowCase.initial || problem.startUp) {
    scheme.project(problem.initial, iterate.state);
  }
  scheme.beginStep?.(iterate.state);
  const cfl =
    level.firstCfl(iterate.evaluate() / (residualScale.reference * residualScale.strictness)) /
    residualScale.strictness;
  const releaseRelaxation = session.engine.heap.mark();
  const relaxation = relaxationOf(session, prepared, iterate, cfl);
  const plan = { ...level, iterate, relaxation, residualScale };
  return { plan: { ...plan, carriesLift: carriesLift(session, prepared) }, releaseRelaxation };
}
