import type { Domain } from '../geometry/domain.js';
import { DEGREE } from '../geometry/vector.js';
import type { CellKind } from '../mesh/generators/generate.js';
import type { Regime } from '../mesh/sizing/regime.js';
import { resolveBoundaries } from '../schema/boundary-types.js';
import { freeStream, isScalarModel } from '../physics/free-stream.js';
import type { Case } from '../case/schema.js';

const RESOLUTIONS = { coarse: 0.5, medium: 1, fine: 3 };
/** Second-order methods need this many times the cells of DG. */
const LOW_ORDER_FACTOR = 5;
/** The semi-implicit scheme spreads a shock over several cells. */
const JUMP_FACTOR = 2;
/** A hypersonic layer thins sharply wherever pressure rises, and its heating peaks there. */
const [HYPERSONIC_MACH, HYPERSONIC_FACTOR] = [5, 2];
/** Quadrilaterals are made by quartering cells that start this much larger. */
const BEFORE_QUARTERING = 1.6;

export function isViscous({ flow }: Case): boolean {
  return flow.model !== 'euler' && !isScalarModel(flow);
}

/** The geometric order of the case's mesh. */
export function meshOrder({ mesh, solver, adapt }: Case): number {
  const degree = adapt?.hp ? 4 : solver.degree;
  return mesh.order ?? (solver.method === 'dg' ? Math.min(4, Math.max(2, degree + 1)) : 1);
}

/** Steady Euler flow by the default method, which may be given background viscosity to settle it. */
export function isNewtonEulerDg({ flow, solver, time }: Case): boolean {
  return flow.model === 'euler' && solver.method === 'dg' && solver.scheme === 'newton' && !time;
}

export function cellKind({ mesh, solver }: Case): CellKind {
  return mesh.cells === 'auto' && solver.method === 'fv-fe' ? 'triangles' : mesh.cells;
}

export function resolutionFactor({ mesh: { resolution } }: Case): number {
  return typeof resolution === 'number' ? resolution : RESOLUTIONS[resolution];
}

/** The number of cells that the case asks for, over that of a `medium` mesh for DG. */
export function cellFactor(flowCase: Case): number {
  const { solver, flow, time } = flowCase;
  if (solver.method !== 'dg') return LOW_ORDER_FACTOR * resolutionFactor(flowCase);
  const smears = solver.scheme === 'semi-implicit' && !time && (flow.mach ?? 0) > 0.6;
  const isHypersonic = isViscous(flowCase) && (flow.mach ?? 0) > HYPERSONIC_MACH;
  return (smears ? JUMP_FACTOR : isHypersonic ? HYPERSONIC_FACTOR : 1) * resolutionFactor(flowCase);
}

export function boundaryNames({ loops }: Domain): string[] {
  return [...new Set(loops.flat().map(({ boundary }) => boundary))];
}

/** What the case's flow asks of a first mesh. An inviscid flow's angle plays no part. */
export function flowRegime(flowCase: Case, domain: Domain, quartered: boolean): Regime {
  const { flow, solver } = flowCase;
  const stream = freeStream(flow, domain.reference.length);
  const viscous = isViscous(flowCase);
  const conditions = [...resolveBoundaries(flowCase, boundaryNames(domain), domain.periodic)];
  const walls = conditions.flatMap(([name, condition]) =>
    condition.type === 'wall' ? [{ name, slip: !viscous || condition.slip === true }] : [],
  );
  // A lift coefficient of 1 takes about 7 degrees, with usual camber.
  const alpha = flow.targetCl === undefined ? flow.alpha : 7 * flow.targetCl;
  const enlarged = quartered ? BEFORE_QUARTERING : 1;
  return {
    mach: flow.model === 'incompressible' || isScalarModel(flow) ? 0 : stream.mach,
    alpha: viscous ? alpha * DEGREE : 0,
    walls: new Set(walls.map(({ name }) => name)),
    noSlip: new Set(walls.filter(({ slip }) => !slip).map(({ name }) => name)),
    viscousLength: domain.reference.length / stream.reynolds,
    turbulent: flow.model === 'rans-sa',
    trips: flow.model === 'rans-sa' ? flow.transition : undefined,
    unsteady: flowCase.time !== undefined,
    degree: solver.method === 'dg' ? solver.degree : 1,
    coarseness: enlarged / Math.sqrt(cellFactor(flowCase)),
    regions: flowCase.mesh.regions.map((region) => ({ ...region, size: enlarged * region.size })),
  };
}

/** Whether a run of the case that meets shocks makes itself a new mesh along them. */
export function followsShocks({ mesh, flow, solver, geometry, adapt, time }: Case): boolean {
  const isCaptured =
    ['auto', 'viscosity'].includes(solver.shockCapturing) &&
    (solver.scheme === 'newton' || (solver.scheme === 'semi-implicit' && !isScalarModel(flow)));
  const isHighOrder = solver.method === 'dg' && solver.degree > 0;
  return (
    mesh.followShocks && isCaptured && isHighOrder && geometry.type !== 'mesh' && !adapt && !time
  );
}
