import type { Domain } from '../geometry/domain.js';
import { meshIfPossible } from '../mesh/generators/generate.js';
import type { Mesh } from '../mesh/mesh.js';
import { mayHaveShocks } from '../mesh/sizing/body-layout.js';
import { meshPlan } from '../meshing/mesh-plan.js';
import { flowRegime } from '../meshing/regime.js';
import { coarsened } from '../meshing/request.js';
import type { Session } from '../solving/session.js';
import { isShocked, type SteadyOutcome, type SteadyRequest } from '../solving/steady.js';
import { meshAlongShocks } from './shock-mesh.js';

/** The scouts have this share of the case's cells, but no less than this resolution unless the case has. */
const SCOUT_SHARE = 0.3;
/** How much thinner the cells are across the shocks: in the first scout that follows them, and in the last mesh. */
const [FIRST_THINNING, LAST_THINNING] = [4, 8];
/** A scout whose cells are nearly as many as the last mesh's is no cheaper a way to their thinness. */
const LEAST_RATIO = 1.5;

/** Solves on a mesh that is not the last, or on the one that is. */
export interface ShockSolver {
  roughly(mesh: Mesh, request: SteadyRequest): Promise<SteadyOutcome>;
  fully(mesh: Mesh, request: SteadyRequest): Promise<SteadyOutcome>;
}

const showsShocks = (outcome: SteadyOutcome): boolean =>
  outcome.end === 'converged' && isShocked(outcome);

const guessFrom = ({ scheme, state }: SteadyOutcome): SteadyRequest => ({
  start: scheme.field(state),
  isSameFlow: true,
});

/** A boundary layer, or a duct's mass flow, needs all of the cells to put a shock in its place. */
export function suitsScouts({ plan, meshing, scales }: Session, domain: Domain): boolean {
  const { model, domain: traits } = plan.physics;
  const { scheme, degree } = plan.numerics.solver;
  const isFreeInviscid = !model.layers && traits.isExternal === true && domain.bodies.length > 0;
  const isTransonic = scales.speed < 1 && mayHaveShocks(flowRegime(meshing, domain, false));
  return isFreeInviscid && isTransonic && scheme === 'newton' && degree > 1;
}

/**
 * A Newton step moves a shock by about one cell, and costs as much as all the cells. So the shocks travel
 * on meshes that are coarse everywhere else, and the last of those is as thin across them as the answer's.
 * Nothing is returned if they find no shock, or lose their way.
 */
export async function solveAfterScouts(
  session: Session,
  domain: Domain,
  solver: ShockSolver,
): Promise<SteadyOutcome | undefined> {
  const { resolution } = session.meshing;
  const ratio = resolution / Math.max(SCOUT_SHARE * resolution, Math.min(SCOUT_SHARE, resolution));
  const coarse = coarsened(session.meshing, ratio);
  const plain = session.timeMeshing(() => meshIfPossible(meshPlan(coarse, domain)));
  if (!plain) return undefined;
  const scouting = { isPreliminary: () => true, hasOwnCure: true };
  let outcome = await solver.roughly(plain, { ...scouting, highestDegree: 1 });
  const thinnings = [
    FIRST_THINNING,
    ...(ratio < LEAST_RATIO ? [] : [LAST_THINNING * Math.sqrt(ratio)]),
  ];
  for (const thinning of thinnings) {
    if (!showsShocks(outcome)) break;
    const mesh = meshAlongShocks(session, domain, outcome, thinning, coarse);
    if (!mesh) return undefined;
    outcome = await solver.roughly(mesh, { ...guessFrom(outcome), ...scouting });
  }
  if (outcome.end === 'stopped' || outcome.end === 'out-of-iterations') return outcome;
  if (!showsShocks(outcome)) return undefined;
  const last = meshAlongShocks(session, domain, outcome, LAST_THINNING);
  return last && solver.fully(last, guessFrom(outcome));
}
