import * as z from 'zod';
import type { Domain } from '../geometry/domain.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Session } from '../solving/session.js';
import { isShocked, type SteadyOutcome, type SteadyRequest } from '../solving/steady.js';
import type { Beginning } from './on-mesh.js';
import { meshAlongShocks } from './shock-mesh.js';
import { solveAfterScouts, suitsScouts } from './shock-scouts.js';
import { solveForLift } from './target-lift.js';

/** How much thinner the cells get across the shocks, in one mesh after another. */
const THINNING = [4, 12];
/** In a supersonic stream a shock's place has no hold on the circulation, and one mesh will do; but not round an axis, where the thickness of a shock shifts the pressure behind it. */
const SUPERSONIC_THINNING = [4];
/** That shift grows with the Mach number, as the shock closes on the wall. So beyond this one, one more mesh follows it. */
const HYPERSONIC = { mach: 4, thinningPerMach: 6 };

/**
 * A Newton step moves a shock by about one cell. One that took more steps than this to cross the last
 * mesh's cells would crawl through thinner ones, so the answer is converged on that mesh instead.
 */
const MOST_STEPS_TO_THIN = 20;

const SAVED = z.object({ shockCycle: z.int().min(0).default(0) });

const STARTED_AGAIN =
  'The run was stopped before its last mesh along the shocks was made. It started again from the free stream, so that the stop cannot change that mesh or the answer.';

function thinningsOf({ scales, plan }: Session, { bodies }: Domain): readonly number[] {
  const { speed, isAxisymmetric, inlet } = scales;
  if (speed > 1 && bodies.length > 0) return SUPERSONIC_THINNING;
  const isRoundNose = isAxisymmetric && !inlet && plan.physics.model.layers !== 'turbulent';
  return isRoundNose && speed > HYPERSONIC.mach
    ? [...THINNING, HYPERSONIC.thinningPerMach * speed]
    : THINNING;
}

/**
 * A captured shock sits only within a cell of its true place, which on a plain mesh costs a few
 * percent of the lift. So a flow that turns out to have shocks is solved roughly, and again on
 * meshes whose cells are thin across them. The first of those solves is always a cold one: the last
 * mesh then depends on the case alone, and not on a first guess or on an interruption.
 */
export async function solveAlongShocks(
  session: Session,
  { mesh: given, firstMesh, domain, start }: Beginning,
): Promise<SteadyOutcome> {
  const { options, saved } = session;
  if (!domain || (options.mesh && !options.isOwnMesh))
    return solveForLift(session, session.prepare(given), { start });
  const thinnings = thinningsOf(session, domain);
  const begun = options.resume?.solution.field.mesh ?? firstMesh;
  let mesh = begun;
  const release = session.engine.heap.mark();
  const solveOn = (next: Mesh, cycle: number, request: SteadyRequest): Promise<SteadyOutcome> => {
    release();
    saved.keep(SAVED, () => ({ shockCycle: cycle }));
    if (next !== mesh) options.onProgress?.({ kind: 'mesh', mesh: next });
    mesh = next;
    const isPreliminary = cycle < thinnings.length ? isShocked : undefined;
    return solveForLift(session, session.prepare(mesh), { isPreliminary, ...request });
  };
  const isFinal = (outcome: SteadyOutcome): boolean =>
    outcome.end === 'stopped' || outcome.end === 'out-of-iterations' || !isShocked(outcome);
  const resumed = saved.restore(SAVED).shockCycle;
  if (resumed === thinnings.length) return solveOn(begun, resumed, { start, isSameFlow: true });
  if (suitsScouts(session, domain)) {
    const [{ alpha }, vortex] = [session.scales, session.lift.value];
    session.setAlpha(session.firstAlpha);
    const scouted = await solveAfterScouts(session, domain, {
      roughly: (next, request) => solveOn(next, 1, request),
      fully: (next, request) => solveOn(next, thinnings.length, request),
    });
    if (scouted && options.resume) session.warn(STARTED_AGAIN);
    if (scouted) return scouted;
    session.setAlpha(alpha);
    session.lift.value = vortex;
  }
  if (start && resumed === 0) {
    const warm = await solveOn(begun, 0, { start });
    if (isFinal(warm)) return warm;
  }
  if (session.options.resume) session.warn(STARTED_AGAIN);
  session.backgroundViscosity = undefined;
  session.setAlpha(session.firstAlpha);
  let outcome = await solveOn(resumed === 0 ? begun : firstMesh, 0, {});
  if (isFinal(outcome)) return outcome;
  let isHard = false;
  for (const [cycle, thinning] of thinnings.entries()) {
    const next: Mesh | undefined = isHard
      ? undefined
      : meshAlongShocks(session, domain, outcome, thinning);
    const guess = outcome.scheme.field(outcome.state);
    if (!next && !isHard)
      session.warn('No mesh could be made along the shocks, so they are less sharp than usual.');
    const before = session.history.length;
    outcome = await solveOn(next ?? mesh, next ? cycle + 1 : thinnings.length, {
      start: guess,
      isSameFlow: true,
    });
    if (!next || isFinal(outcome)) break;
    isHard = session.history.length - before > MOST_STEPS_TO_THIN;
  }
  return outcome;
}
