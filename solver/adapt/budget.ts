import type { AdaptCycle } from '../field/result.js';
import type { Session } from '../solving/session.js';

/** The next mesh's unknowns, wanted and at most, over the last one's; or the end. */
export type Verdict =
  | { readonly growth: number; readonly limit: number }
  | { readonly met: true }
  | { readonly met: false; readonly obstacle: string };

/** With no tolerance and no `maxUnknowns`, the mesh grows by this factor. */
const USUAL_GROWTH = 2;
const [LEAST_GROWTH, MOST_GROWTH] = [1.15, 1.6];
/** Cycles aim at this share of the tolerance, as if the unknowns went as the error to this power. */
const [AIM, GROWTH_EXPONENT] = [0.7, 0.4];
/** While the error falls by this factor in a cycle, moving the unknowns is enough. */
const GOOD_PROGRESS = 0.5;
/** A mesh that is this near to the limit has used it up. */
const FULL = 0.85;
/** Cycles that only move the unknowns of a full mesh. */
const SETTLING_CYCLES = 4;

/** Decides, from the cycles so far, whether to go on and with how many unknowns. */
export class Budget {
  constructor(
    private readonly session: Session,
    private readonly cycles: readonly AdaptCycle[],
    private readonly canCoarsen: boolean,
  ) {}

  /** An output's tolerance says nothing about the Mach number. */
  tolerance(hasOutput: boolean): number | undefined {
    const { output, tolerance } = this.session.plan.adapt!;
    return hasOutput || !output ? tolerance : undefined;
  }

  allows(unknowns: number): boolean {
    return unknowns <= (this.session.plan.adapt!.maxUnknowns ?? Infinity);
  }

  judge(error: number, hasOutput: boolean): Verdict {
    const { session, cycles, canCoarsen } = this;
    const { maxCycles, maxSeconds = Infinity, maxUnknowns } = session.plan.adapt!;
    const tolerance = this.tolerance(hasOutput);
    if (tolerance && error <= tolerance) return { met: true };
    const spent = (obstacle: string): Verdict =>
      tolerance ? { met: false, obstacle } : { met: true };
    const most = maxUnknowns ?? (tolerance ? Infinity : USUAL_GROWTH * cycles[0].unknowns);
    const [last, before] = [cycles.at(-1)!, cycles.at(-2)];
    const limit = most / last.unknowns;
    const full = cycles.filter(({ unknowns }) => unknowns <= most && unknowns >= FULL * most);
    if (canCoarsen ? full.length >= SETTLING_CYCLES : limit < 1 / FULL)
      return spent('`adapt.maxUnknowns` was reached');
    if (cycles.length >= maxCycles) return spent('`adapt.maxCycles` was reached');
    // One unlucky mesh is no reason to grow fast.
    const earlier = Math.min(
      ...cycles.slice(0, -1).map((cycle) => cycle.errorEstimate ?? cycle.value),
    );
    const isFalling = error < GOOD_PROGRESS * earlier;
    const needed = tolerance
      ? (Math.min(error, earlier) / (AIM * tolerance)) ** GROWTH_EXPONENT
      : Infinity;
    const wanted =
      tolerance && canCoarsen && isFalling
        ? 1
        : Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, needed));
    const growth = Math.min(wanted, 0.96 * limit);
    if (session.seconds + growth * (last.seconds - (before?.seconds ?? 0)) > maxSeconds)
      return spent('another cycle would not fit in `adapt.maxSeconds`');
    // A mesh far above the limit takes several cycles to come down.
    return growth < 0.5 ? { growth: 0.5, limit: 1 } : { growth, limit };
  }
}
