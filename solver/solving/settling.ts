import { freeStream } from '../physics/free-stream.js';
import type { Plan } from '../plan/plan.js';
import { DEFAULT_TOLERANCE } from '../schema/solver.js';

type Forces = Readonly<Record<'cl' | 'cd' | 'cm', number>>;

/** When a march may end short of its tolerance: under this residual, with no more than this left to change. */
export interface Settling extends Forces {
  readonly residual: number;
}

/** A few hundredths of the usual error bars of a turbulent section, at degree 2 on a `medium` mesh. */
const USUAL: Settling = { residual: 3e-4, cl: 5e-5, cd: 3e-6, cm: 1e-5 };
/** The bars fall about this much with each degree, and at most with the square of the resolution. */
const GAIN_OF_A_DEGREE = 10;

/**
 * The free stream's residual, which a tolerance is a share of, grows with the viscosity at the walls. A duct's
 * balance of mass does not, so below this Reynolds number it needs a smaller share.
 */
const CREEPING_REYNOLDS = 1000;

export function toleranceOf({ physics, numerics }: Plan): number {
  const { tolerance } = numerics.solver;
  if (tolerance !== DEFAULT_TOLERANCE) return tolerance;
  const { model, domain, flow } = physics;
  const isViscousDuct = model.layers !== undefined && !domain.isExternal;
  const share = isViscousDuct ? Math.min(1, freeStream(flow).reynolds / CREEPING_REYNOLDS) : 1;
  return share * (model.tolerance ?? tolerance);
}

/**
 * The last digits of a turbulent residual are at the front of the eddy viscosity, where the model has a
 * kink. They take as long as all before them, and no force feels them.
 */
export function settlingOf({ physics, numerics, meshing, adapt }: Plan): Settling | undefined {
  const { tolerance, scheme, degree } = numerics.solver;
  const isTurbulentBody =
    physics.model.layers === 'turbulent' && physics.domain.isLifting && physics.domain.isExternal;
  const isUsual =
    tolerance === DEFAULT_TOLERANCE && scheme === 'newton' && physics.isHighOrder && degree > 1;
  if (!isTurbulentBody || !isUsual || adapt) return undefined;
  const share = Math.min(1, GAIN_OF_A_DEGREE ** (2 - degree) / meshing.resolution ** 2);
  const { residual, cl, cd, cm } = USUAL;
  const own = physics.model.settling ?? { residual: 1, forces: 1 };
  const left = share * own.forces;
  return { residual: share * own.residual * residual, cl: left * cl, cd: left * cd, cm: left * cm };
}

/** What is left after a step is taken as the rest of a geometric series, with the `ratio` of its residuals. */
export function hasSettled(limits: Forces, before: Forces, after: Forces, ratio: number): boolean {
  return (['cl', 'cd', 'cm'] as const).every(
    (name) => ratio * Math.abs(after[name] - before[name]) < (1 - ratio) * limits[name],
  );
}
