import { InputError } from '../common/errors.js';
import type { DomainDescriptor } from '../domains/descriptor.js';
import { domainOf } from '../domains/index.js';
import type { MeshRequest } from '../meshing/request.js';
import type { DuctStream } from '../physics/duct/stream.js';
import type { Physics } from '../physics/model.js';
import { freeStream } from '../physics/free-stream.js';
import { modelOf } from '../physics/models.js';
import { withSurroundings } from '../physics/surroundings.js';
import type { AnalysisName, Plan } from '../plan/plan.js';
import { methodOf } from '../schemes/index.js';
import { isSemiImplicit } from '../schemes/method.js';
import { spaceErrors } from './checks-3d.js';
import { caseWarnings } from './checks.js';
import { idleKeyWarnings } from './idle-keys.js';
import type { Case } from './schema.js';

const RESOLUTIONS = { coarse: 0.5, medium: 1, fine: 3 };
const [HIGHEST_ORDER, HIGHEST_ORDER_3D] = [4, 2];

/** A shock stands about half as far from a body of revolution as from a plane one. A viscous mesh has its own layers there. */
const THIN_LAYER_FACTOR = 3;
const hasThinShockLayer = ({ domain, model, flow, streamInlet }: Physics): boolean =>
  domain.isAxisymmetric === true && !model.layers && !streamInlet && freeStream(flow).mach > 1;

/** A round wall has one side, so a trip on either is its own. */
function withOneSide({ transition, ...flow }: Case['flow']): Case['flow'] {
  const { upper = transition?.lower, lower = upper } = transition ?? {};
  return {
    ...flow,
    transition: upper === undefined ? transition : { ...transition, upper, lower },
  };
}

function physicsOf(
  { flow, boundaries, initial, motion, solver, time }: Case,
  domain: DomainDescriptor,
): Physics {
  const model = modelOf(flow);
  const { isHighOrder = false } = methodOf(solver);
  const isInviscidGas = model.medium === 'compressible' && !model.layers;
  return {
    model,
    flow: domain.isAxisymmetric ? withOneSide(flow) : flow,
    domain,
    boundaries: withSurroundings(boundaries, domain, flow),
    initial,
    motion,
    isSteady: !time,
    flux: solver.flux,
    isHighOrder,
    degree: isHighOrder ? solver.degree : 1,
    isLinearized: isHighOrder && isSemiImplicit({ solver, time }),
    takesBackgroundViscosity: isInviscidGas && isHighOrder && solver.scheme === 'newton' && !time,
  };
}

function meshingOf(
  { reference, mesh, solver, time, adapt }: Case,
  physics: Physics,
  domain: DomainDescriptor,
): MeshRequest {
  const method = methodOf(solver);
  if (method.needsTriangles && mesh.cells === 'quadrilaterals' && !domain.isImported) {
    const problem = `The \`${solver.method}\` method needs triangles.`;
    throw new InputError(problem, 'Use `triangles` or `auto`.', { key: 'mesh.cells' });
  }
  const curvedOrder = Math.min(
    domain.is3d ? HIGHEST_ORDER_3D : HIGHEST_ORDER,
    adapt?.hp ? Infinity : Math.max(2, solver.degree + 1),
  );
  const { generator, regions, resolution } = mesh;
  return {
    domain,
    physics,
    reference,
    generator,
    regions,
    cells: method.needsTriangles ? 'triangles' : mesh.cells,
    order: mesh.order ?? (method.isHighOrder ? curvedOrder : 1),
    degree: method.isHighOrder ? solver.degree : 1,
    resolution: typeof resolution === 'number' ? resolution : RESOLUTIONS[resolution],
    cellFactor:
      method.cellFactor({ solver, time }, physics.model, freeStream(physics.flow).mach) *
      (hasThinShockLayer(physics) ? THIN_LAYER_FACTOR : 1),
  };
}

function analysisOf({ mesh, solver, time, adapt }: Case, physics: Physics): AnalysisName {
  if (physics.domain.is3d) return 'steady-3d';
  if (physics.model.analysis) return physics.model.analysis;
  if (time) return physics.motion ? 'moving' : 'unsteady';
  if (adapt) return 'adaptive';
  const mayRemesh = mesh.followShocks && !physics.domain.isImported;
  if (mayRemesh && methodOf(solver).sharpensShocks?.(solver, physics.model)) return 'along-shocks';
  return physics.flow.targetCl === undefined ? 'steady' : 'target-lift';
}

function withStream(flowCase: Case, stream?: DuctStream): Case {
  if (!stream) return flowCase;
  return {
    ...flowCase,
    flow: stream.flow,
    boundaries: { ...flowCase.boundaries, ...stream.boundaries },
  };
}

/** Beside a ground or walls the stream runs along x, and `flow.alpha` turns the section. */
function withLevelStream(flowCase: Case): Case {
  if (!domainOf(flowCase.geometry).turnedTo) return flowCase;
  return { ...flowCase, flow: { ...flowCase.flow, alpha: 0, targetCl: undefined } };
}

function withSectionTurned(plan: Plan, { alpha, targetCl: target }: Case['flow']): Plan {
  const { meshing, analysis } = plan;
  if (!meshing.domain.turnedTo) return plan;
  return {
    ...plan,
    meshing: { ...meshing, domain: meshing.domain.turnedTo(alpha) },
    ...(target !== undefined && {
      analysis: 'turning',
      turning: { target, firstAlpha: alpha, analysis },
    }),
  };
}

/** Resolves a checked case, by asking its model, its method and its kind of domain. `isMesh3` tells what its mesh file holds. */
export function planCase(given: Case, stream?: DuctStream, isMesh3 = false): Plan {
  const [refusal] = isMesh3 ? spaceErrors(given) : [];
  if (refusal) throw refusal;
  const domain = { ...domainOf(given.geometry), ...(isMesh3 && { is3d: true }) };
  const flowCase = withStream(withLevelStream(given), stream);
  const { solver, time, adapt } = flowCase;
  const physics = {
    ...physicsOf(flowCase, domain),
    ...(stream && { streamInlet: stream.inlet, givenBoundaries: given.boundaries }),
  };
  const plan = {
    analysis: analysisOf(flowCase, physics),
    physics,
    meshing: meshingOf(flowCase, physics, domain),
    method: methodOf(solver),
    numerics: { solver, time },
    adapt,
    warnings: [...idleKeyWarnings(given, stream?.unread, domain.is3d), ...caseWarnings(flowCase)],
  };
  return withSectionTurned(plan, given.flow);
}
