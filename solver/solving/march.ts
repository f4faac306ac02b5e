import { zeroField } from '../field/field.js';
import type { FlowScales } from '../field/solution.js';
import { clamp } from '../geometry/vector.js';
import type { Problem } from '../physics/problem.js';
import type { Discretization, SteadyScheme } from '../stepping/discretization.js';
import type { Iterate, Relaxation } from '../stepping/steady-state.js';
import type { Stepped } from './run.js';
import { hasSettled, type Settling } from './settling.js';

/** What a residual is measured against. */
export interface ResidualScale {
  /** The residual of the free stream. */
  readonly reference: number;
  /** What rounding errors leave of any residual. */
  readonly floor: number;
  /** In slow flow the momentum's residual is smaller than the reference by the Mach number. */
  readonly strictness: number;
}

/** Leaves the free stream in the iterate. */
export function measureFreeStream(
  iterate: Iterate,
  { mesh, freeStream, scales }: Problem,
): ResidualScale {
  const field = zeroField(mesh, freeStream.length, 0);
  for (let k = 0; k < field.coefficients.length; k++)
    field.coefficients[k] = freeStream[k % freeStream.length];
  iterate.scheme.adopt(field, iterate.state);
  return residualScaleOf(iterate, scales);
}

/** Of an iterate that holds the free stream. */
export function residualScaleOf(iterate: Iterate<SteadyScheme>, scales: FlowScales): ResidualScale {
  const { scheme, weights, offsets } = iterate;
  let squares = 0;
  for (let block = 0; block < weights.length; block++) {
    squares +=
      (weights[block] * scheme.perimeters[block]) ** 2 * (offsets[block + 1] - offsets[block]);
  }
  const fluxes = Math.sqrt(squares) * (1 + scales.speed ** 3);
  const floor = 1e-15 * fluxes;
  const norm = iterate.evaluate();
  // A straight channel has no residual to speak of, so there the fluxes themselves are the measure.
  const reference = norm > 1e3 * floor ? norm : 1e-3 * fluxes;
  const strictness = scales.kind === 'compressible' ? Math.min(1, 10 * scales.speed) : 1;
  return { reference, floor, strictness };
}

export type MarchEnd = 'converged' | 'stopped' | 'stuck' | 'stalled' | 'out-of-iterations';

export interface March<Scheme extends SteadyScheme = Discretization> {
  readonly iterate: Iterate<Scheme>;
  readonly relaxation: Relaxation;
  readonly residualScale: ResidualScale;
  readonly degree: number;
  /** The residual to reach, over the reference. */
  readonly tolerance: number;
  /** If given, a larger residual will do once the forces have settled. */
  readonly settling?: Settling;
  /** The length that the history may reach. */
  readonly lastIteration: number;
  /** Give up after this many steps without halving the least residual. */
  readonly patience: number;
  /** Whether to give up sooner. */
  readonly isFutile?: () => boolean;
  /** Whether the far field's vortex follows the lift. */
  readonly carriesLift: boolean;
  /** Whether a state like this will only serve to make a better mesh, so that a rough one will do. */
  readonly isPreliminary?: (iterate: Iterate<Scheme>) => boolean;
  /** May change the equations to suit the state after a step, and says whether it did. */
  readonly follow?: (iterate: Iterate<Scheme>, residual: number) => boolean;
}

/** The shocks of a preliminary solve have found their cells by this residual. */
const PRELIMINARY_TOLERANCE = 2e-3;
/** A residual that has grown by this factor does not come back. */
const BLOWN_UP = 1e8;
/** A residual that has idled for so many steps within this factor of rounding error can fall no further. */
const ROUNDING = { steps: 3, factor: 30 };
/** No section has more, so the vortex does not follow a lift beyond it. */
const LARGEST_LIFT = 6;

/**
 * Steps until the residual is small enough, or it is plain that it will not be. A march that gets
 * stuck goes back to the best state that it had.
 */
export async function march<Scheme extends SteadyScheme>(
  session: Stepped<Scheme>,
  task: March<Scheme>,
): Promise<MarchEnd> {
  const { iterate, relaxation, residualScale, degree } = task;
  const { scheme, state } = iterate;
  const { reference, floor, strictness } = residualScale;
  const goal = Math.max(task.tolerance * strictness * reference, floor);
  let best = iterate.evaluate();
  const safe = state.slice();
  const rough = (task.settling?.residual ?? 0) * strictness * reference;
  let forces = task.settling && session.forces(iterate);
  for (let idle = 0; !(iterate.norm <= goal); idle++) {
    if (iterate.norm < PRELIMINARY_TOLERANCE * reference && task.isPreliminary?.(iterate)) break;
    if (session.isStopped) return 'stopped';
    if (!Number.isFinite(iterate.norm)) return 'stuck';
    if (session.history.length >= task.lastIteration) return 'out-of-iterations';
    if (idle >= ROUNDING.steps && iterate.norm < ROUNDING.factor * floor) break;
    if (idle >= task.patience || task.isFutile?.()) return 'stalled';
    const { cfl } = relaxation;
    const before = iterate.norm;
    const { linearIterations, stuck } = relaxation.step(
      before > rough ? Math.max(goal, rough) : goal,
    );
    const { cl, cd, cm } = session.forces(iterate);
    if (task.carriesLift) session.lift!.value = clamp(cl, -LARGEST_LIFT, LARGEST_LIFT);
    const isRenewed = scheme.beginStep !== undefined && scheme.beginStep(state) !== false;
    const isMoved = task.follow?.(iterate, iterate.norm / (reference * strictness));
    if (isRenewed || isMoved) iterate.evaluate();
    else if (task.carriesLift) iterate.evaluate(true);
    const residual = iterate.norm / reference;
    if (Number.isFinite(residual + cl + cd))
      await session.record({ degree, residual, cfl, linearIterations, cl, cd, cm }, iterate);
    if (stuck || !(iterate.norm < BLOWN_UP * Math.max(reference, best))) {
      state.set(safe);
      iterate.evaluate();
      return 'stuck';
    }
    if (isMoved || iterate.norm < 0.5 * best) {
      [best, idle] = [iterate.norm, -1];
      safe.set(state);
    }
    const ratio = iterate.norm / before;
    if (
      forces &&
      !isMoved &&
      iterate.norm <= rough &&
      hasSettled(task.settling!, forces, { cl, cd, cm }, ratio)
    )
      break;
    forces &&= { ...forces, cl, cd, cm };
  }
  return 'converged';
}
