import { DEFAULT_TOLERANCE } from '../schema/solver.js';
import type { SteadyScheme } from '../stepping/discretization.js';
import { worstPlace } from './failures.js';
import type { March, MarchEnd, ResidualScale } from './march.js';
import type { Stepped } from './run.js';

/** A stall that is no failure. Over `steps`, the residual stays under `residual` and falls by less than the factor `fall`, and no force moves by `share`. */
export interface HarmlessStall {
  readonly residual: number;
  readonly share: number;
  readonly steps: number;
  readonly fall: number;
}

/** A case that names its tolerance is held to it. */
export function isHarmlessStall(
  { plan, history }: Pick<Stepped<SteadyScheme>, 'plan' | 'history'>,
  { strictness }: Pick<ResidualScale, 'strictness'>,
  { residual, share, steps, fall }: HarmlessStall,
): boolean {
  if (history.length < steps || plan.numerics.solver.tolerance !== DEFAULT_TOLERANCE) return false;
  const rows = history.slice(-steps);
  const last = rows[steps - 1];
  const allowed = share * Math.hypot(last.cl, last.cd);
  return rows.every(
    (row) =>
      row.residual < Math.min(residual * strictness, fall * last.residual) &&
      Math.hypot(row.cl - last.cl, row.cd - last.cd) < allowed,
  );
}

/** The end of a march, unless that is a stall which no force feels. */
export function excused<Scheme extends SteadyScheme>(
  session: Stepped<Scheme>,
  { iterate, residualScale }: March<Scheme>,
  end: MarchEnd,
  harmless: HarmlessStall,
): MarchEnd {
  if (end !== 'stalled' || !isHarmlessStall(session, residualScale, harmless)) return end;
  const residual = (iterate.norm / residualScale.reference).toExponential(0);
  session.warn(
    `The residual stopped falling at ${residual}, near ${worstPlace(iterate).place}. The forces no longer change, so this is the answer, but the field there is less sure.`,
  );
  return 'converged';
}
