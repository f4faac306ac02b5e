import type { SteadyScheme } from '../stepping/discretization.js';
import type { Iterate } from '../stepping/steady-state.js';
import { worstPlace } from './failures.js';
import { march, type March, type MarchEnd } from './march.js';
import type { Stepped } from './run.js';

const ROUNDS = 12;
/** When another cure is left to try. */
const FEW_ROUNDS = 3;
const [PATIENCE, CAREFUL_PATIENCE] = [10, 15];
/** A stall in more cells than this is no cycle, and short steps do not end it. */
const MOST_CYCLING = 10;
const RESTART_CFL = 200;
/** Past this share of the cells, the answer would be that of the added viscosity. */
const LARGEST_SHARE = 0.12;
/** The blocks whose residual is within this factor of the largest are the troubled ones. */
const SPREAD = 0.15;

function troubledBlocks(iterate: Iterate<SteadyScheme>): Set<number> {
  const { neighbours } = iterate.scheme.layout;
  const sizes = iterate.blockNorms();
  const worst = Array.from(sizes.keys())
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, Math.ceil(0.01 * sizes.length));
  const troubled = worst.filter((block) => sizes[block] >= SPREAD * sizes[worst[0]]);
  return new Set(troubled.flatMap((block) => [block, ...neighbours[block]]));
}

/** Goes on from a stall in which long steps may only take a few cells to and fro across a switch. */
export async function marchWithCare<Scheme extends SteadyScheme>(
  session: Stepped<Scheme>,
  task: March<Scheme>,
): Promise<MarchEnd> {
  const { iterate, relaxation } = task;
  if (troubledBlocks(iterate).size > MOST_CYCLING) return 'stalled';
  session.announce('The residual has stalled: taking short steps where it stays');
  Object.assign(relaxation, { cfl: RESTART_CFL, slowsIdleBlocks: true });
  const end = await march(session, { ...task, patience: CAREFUL_PATIENCE });
  relaxation.slowsIdleBlocks = false;
  return end;
}

/**
 * Goes on from a march that has stalled, with viscosity added where the residual stays: a little at
 * first, then more and over more cells.
 */
export async function marchWithViscosity<Scheme extends SteadyScheme>(
  session: Stepped<Scheme>,
  task: March<Scheme>,
  stall: MarchEnd,
  isLastResort: boolean,
): Promise<MarchEnd> {
  const { iterate, relaxation } = task;
  const { scheme } = iterate;
  if (!scheme.addViscosity) return stall;
  const { place } = worstPlace(iterate);
  const damped = new Set<number>();
  let end = stall;
  const rounds = isLastResort ? ROUNDS : FEW_ROUNDS;
  for (let round = 0; round < rounds && (end === 'stalled' || end === 'stuck'); round++) {
    const troubled = troubledBlocks(iterate);
    for (const block of troubled) damped.add(block);
    if (damped.size > LARGEST_SHARE * scheme.areas.length + 10) break;
    session.announce(`The residual has stalled: adding viscosity in ${damped.size} cells`);
    scheme.addViscosity(troubled);
    relaxation.cfl = RESTART_CFL;
    end = await march(session, { ...task, patience: PATIENCE });
  }
  if (end === 'converged') {
    session.warn(
      `Newton's method stalled near ${place}, so viscosity was added in ${damped.size} of ${scheme.areas.length} cells. The flow there may be unsteady, or need a finer mesh.`,
    );
  }
  return end;
}
