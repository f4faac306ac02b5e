import type { Domain } from '../geometry/domain.js';
import { DEGREE } from '../geometry/vector.js';
import { upperHalf } from '../mesh/generators/mirror.js';
import type { Regime } from '../mesh/sizing/regime.js';
import type { BoundaryCase, GivenBoundaries } from '../schema/boundaries.js';
import { resolveBoundaries, withAxis } from '../schema/boundary-types.js';
import { freeStream } from '../physics/free-stream.js';
import type { MeshRequest } from './request.js';

/** Quadrilaterals are made by quartering cells that start this much larger. */
const BEFORE_QUARTERING = 1.6;
/** A lift coefficient of 1 takes about this many degrees, with usual camber. */
const DEGREES_PER_LIFT = 7;
/** The angles that share a turbulent mesh, in degrees: those of attached flow, then narrower ranges. */
const [ATTACHED_RANGE, STALLING_RANGE] = [{ middle: 4, end: 10 }, 5];
const SHOCK_FREE_MACH = 0.6;

export function boundaryNames({ loops }: Domain): string[] {
  return [...new Set(loops.flat().map(({ boundary }) => boundary))];
}

/** The condition on each boundary of an exact outline, by its name. */
export const domainBoundaries = (
  given: GivenBoundaries,
  domain: Domain,
): Map<string, BoundaryCase> =>
  resolveBoundaries(withAxis(given, domain.axis), boundaryNames(domain), domain.periodic);

const isLoneSection = ({ domain: traits }: MeshRequest['physics'], { bodies }: Domain): boolean =>
  Boolean(traits.isLifting && traits.isExternal) && bodies.length === 1;

/**
 * The angle of attack that a mesh is made for, in degrees. Inviscid flow has no wake to follow. A turbulent
 * section's forces and their bars hardly feel where the cells of its wake lie, so one mesh serves a range
 * of angles, and a polar's points can share it.
 */
export function meshAngle({ physics }: MeshRequest, domain: Domain): number {
  const { flow, model, isSteady, isHighOrder } = physics;
  if (!model.layers || physics.domain.surroundings) return 0;
  const alpha = flow.targetCl === undefined ? flow.alpha : DEGREES_PER_LIFT * flow.targetCl;
  const isSmooth = isSteady && freeStream(flow, domain.reference.length).mach < SHOCK_FREE_MACH;
  if (model.layers !== 'turbulent' || !isHighOrder || !isLoneSection(physics, domain) || !isSmooth)
    return alpha;
  const { end, middle } = ATTACHED_RANGE;
  const beyond = Math.ceil((Math.abs(alpha) - end) / STALLING_RANGE);
  if (beyond > 0) return Math.sign(alpha) * (end + (beyond - 0.5) * STALLING_RANGE);
  // A symmetric section needs mirrored meshes at opposite angles. Any other lifts below 0 as it does above.
  return alpha <= 0 && alpha >= -middle && !upperHalf(domain) ? middle : Math.sign(alpha) * middle;
}

/** What the case's flow asks of a first mesh. */
export function flowRegime(request: MeshRequest, domain: Domain, quartered: boolean): Regime {
  const { flow, model, boundaries, isSteady } = request.physics;
  const length = request.reference?.length ?? domain.reference.length;
  const stream = freeStream(flow, length);
  const viscous = model.layers !== undefined;
  const turbulent = model.layers === 'turbulent';
  const conditions = [...domainBoundaries(boundaries, domain)];
  const walls = conditions.flatMap(([name, condition]) =>
    condition.type === 'wall' ? [{ name, slip: !viscous || condition.slip === true }] : [],
  );
  const named = (wanted: string): Set<string> =>
    new Set(conditions.filter(([, { type }]) => type === wanted).map(([name]) => name));
  const alpha = meshAngle(request, domain);
  const enlarged = quartered ? BEFORE_QUARTERING : 1;
  return {
    mach: model.medium === 'compressible' ? stream.mach : 0,
    alpha: alpha * DEGREE,
    // The axis bounds a passage and makes corners, as a wall that slips does.
    walls: new Set([...walls.map(({ name }) => name), ...(domain.axis ?? [])]),
    noSlip: new Set(walls.filter(({ slip }) => !slip).map(({ name }) => name)),
    inlets: named('inlet'),
    outlets: named('outlet'),
    farFields: named('farfield'),
    viscousLength: length / stream.reynolds,
    turbulent,
    isNearStall:
      model.isFinerNearStall &&
      isLoneSection(request.physics, domain) &&
      Math.abs(alpha) > ATTACHED_RANGE.end,
    trips: turbulent && !model.predictsTransition ? flow.transition : undefined,
    transitions: request.transitions,
    unsteady: !isSteady,
    degree: request.degree,
    coarseness: enlarged / Math.sqrt(request.cellFactor * request.resolution),
    regions: request.regions.map((region) => ({ ...region, size: enlarged * region.size })),
  };
}
