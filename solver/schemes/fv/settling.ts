import type { SolverCase } from '../../schema/solver.js';
import type { Discretization } from '../../stepping/discretization.js';
import { Iterate, STEPS_PER_NEWTON_STEP } from '../../stepping/steady-state.js';
import type { Limiting } from './limiting.js';

/** A stall is this many Newton steps in which the residual has not halved. */
const PATIENCE = 7;
/** Held settings are renewed when the residual has fallen by each of these factors since the stall. */
const SETTLED = [30, 1000];

/**
 * A limiter's corners can keep a residual from falling. This `beginStep` holds the limiter at a
 * stall. It renews the settings when the flow has settled, so that they belong to the answer and not
 * to the way there.
 */
export function holdAtStall(
  scheme: Discretization,
  limiting: Limiting,
  relaxation: SolverCase['scheme'],
): Discretization['beginStep'] {
  const watched = new Iterate(scheme);
  let [steps, idle, best] = [0, 0, Infinity];
  let renewals: number[] | undefined;
  return (state) => {
    if (++steps % STEPS_PER_NEWTON_STEP[relaxation] !== 0) return false;
    watched.state.set(state);
    const norm = watched.evaluate();
    if (!renewals) {
      if (norm < 0.5 * best) [best, idle] = [norm, -1];
      if (++idle < PATIENCE) return false;
      renewals = SETTLED.map((fall) => best / fall);
    } else if (norm < renewals[0]) renewals.shift();
    else return limiting.tighten();
    limiting.hold();
    return true;
  };
}
