import type { Domain } from '../geometry/domain.js';
import { DEGREE } from '../geometry/vector.js';
import type { Regime } from '../mesh/sizing/regime.js';
import { resolveBoundaries } from '../schema/boundary-types.js';
import { freeStream } from '../physics/free-stream.js';
import type { MeshRequest } from './request.js';

/** Quadrilaterals are made by quartering cells that start this much larger. */
const BEFORE_QUARTERING = 1.6;
/** A lift coefficient of 1 takes about this many degrees, with usual camber. */
const DEGREES_PER_LIFT = 7;

export function boundaryNames({ loops }: Domain): string[] {
  return [...new Set(loops.flat().map(({ boundary }) => boundary))];
}

/** What the case's flow asks of a first mesh. An inviscid flow's angle plays no part. */
export function flowRegime(request: MeshRequest, domain: Domain, quartered: boolean): Regime {
  const { flow, model, boundaries, isSteady } = request.physics;
  const stream = freeStream(flow, domain.reference.length);
  const viscous = model.layers !== undefined;
  const turbulent = model.layers === 'turbulent';
  const conditions = [...resolveBoundaries(boundaries, boundaryNames(domain), domain.periodic)];
  const walls = conditions.flatMap(([name, condition]) =>
    condition.type === 'wall' ? [{ name, slip: !viscous || condition.slip === true }] : [],
  );
  const alpha = flow.targetCl === undefined ? flow.alpha : DEGREES_PER_LIFT * flow.targetCl;
  const enlarged = quartered ? BEFORE_QUARTERING : 1;
  return {
    mach: model.medium === 'compressible' ? stream.mach : 0,
    alpha: viscous ? alpha * DEGREE : 0,
    walls: new Set(walls.map(({ name }) => name)),
    noSlip: new Set(walls.filter(({ slip }) => !slip).map(({ name }) => name)),
    viscousLength: domain.reference.length / stream.reynolds,
    turbulent,
    trips: turbulent ? flow.transition : undefined,
    unsteady: !isSteady,
    degree: request.degree,
    coarseness: enlarged / Math.sqrt(request.cellFactor * request.resolution),
    regions: request.regions.map((region) => ({ ...region, size: enlarged * region.size })),
  };
}
