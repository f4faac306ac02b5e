import * as z from 'zod';
import { meshPlan } from '../meshing/mesh-plan.js';
import { coarsened } from '../meshing/request.js';
import type { Field } from '../field/field.js';
import type { Domain } from '../geometry/domain.js';
import { meshIfPossible } from '../mesh/generators/generate.js';
import { cellCount, type Mesh } from '../mesh/mesh.js';
import type { Session } from '../solving/session.js';
import {
  isShocked,
  solveSteady,
  type SteadyOutcome,
  type SteadyRequest,
} from '../solving/steady.js';

/** Each mesh has about this many times the cells of the one before. */
const GROWTH = 4;
const FEWEST_CELLS = 600;
const TOLERANCE = 1e-3;
/** On more cells than this, `dg` starts from a mesh with about the next number of them. */
const LARGE_DG_MESH = 8000;
const DG_START_CELLS = 2000;
const SMOOTH_START: SteadyRequest = { tolerance: 1e-5, isPreliminary: isShocked };

const isSmooth = (outcome: SteadyOutcome): boolean =>
  outcome.end === 'converged' && !isShocked(outcome);

const SAVED = z.object({ isCoarseStart: z.literal(1).optional() });

/** The mesh of the run that is resumed, unless that was stopped on one of its coarse meshes. */
export function resumedMesh({ options, saved }: Session): Mesh | undefined {
  return saved.restore(SAVED).isCoarseStart ? undefined : options.resume?.solution.field.mesh;
}

/** Solves on a mesh with `ratio` times fewer cells, and returns the flow there if `isUsable` takes it. */
async function solveCoarser(
  session: Session,
  domain: Domain,
  ratio: number,
  request: SteadyRequest,
  isUsable: (outcome: SteadyOutcome) => boolean,
): Promise<Field | undefined> {
  const coarse = session.timeMeshing(() =>
    meshIfPossible(meshPlan(coarsened(session.plan.meshing, ratio), domain)),
  );
  if (!coarse) return request.start;
  const release = session.engine.heap.mark();
  session.saved.keep(SAVED, () => ({ isCoarseStart: 1 as const }));
  const warned = session.warnings.length;
  const outcome = await solveSteady(session, session.prepare(coarse), request);
  // What went wrong on the way to a first guess is no part of the answer.
  session.warnings.length = warned;
  const start = isUsable(outcome) ? outcome.scheme.field(outcome.state) : undefined;
  session.saved.keep(SAVED, () => ({}));
  session.backgroundViscosity = undefined;
  release();
  return start;
}

/**
 * On a large mesh the circulation takes many steps to build up, and the lower degrees leave that to the
 * dearest. A flow with shocks gets no such guess, since its meshes must not depend on one.
 */
async function smoothDgStart(
  session: Session,
  domain: Domain,
  cells: number,
): Promise<Field | undefined> {
  const { numerics, adapt } = session.plan;
  const suits = numerics.solver.scheme === 'newton' && !adapt && session.scales.speed <= 1;
  if (!suits || cells < LARGE_DG_MESH) return undefined;
  return solveCoarser(session, domain, cells / DG_START_CELLS, SMOOTH_START, isSmooth);
}

/** Only curved cells will do: a turbulent layer is thinner than the gap between the straight walls of two meshes. */
async function turbulentStart(session: Session, domain: Domain): Promise<Field | undefined> {
  const { physics, numerics, meshing, adapt } = session.plan;
  const suits =
    physics.isHighOrder &&
    meshing.order > 1 &&
    numerics.solver.scheme === 'newton' &&
    !physics.model.predictsTransition &&
    !adapt;
  if (!suits || meshing.resolution < GROWTH) return undefined;
  return solveCoarser(session, domain, meshing.resolution, SMOOTH_START, isSmooth);
}

/**
 * A first guess from ever finer meshes. A Newton step moves a shock by about one cell, so the methods
 * that have no degrees to climb through do that travelling where the cells are few.
 */
export async function coarseStart(
  session: Session,
  domain: Domain,
  mesh: Mesh,
): Promise<Field | undefined> {
  const { physics } = session.plan;
  if (physics.domain.isRectangle) return undefined;
  if (physics.model.layers === 'turbulent') return turbulentStart(session, domain);
  if (physics.isHighOrder) return smoothDgStart(session, domain, cellCount(mesh));
  const count = Math.floor(Math.log(cellCount(mesh) / FEWEST_CELLS) / Math.log(GROWTH));
  let start: Field | undefined;
  for (let level = count; level > 0 && !session.isStopped; level--) {
    const request = { start, tolerance: TOLERANCE };
    start = await solveCoarser(
      session,
      domain,
      GROWTH ** level,
      request,
      ({ end }) => end !== 'stuck',
    );
  }
  return start;
}
