import { clamp } from '../geometry/vector.js';

/** Under this Courant number no step can be taken. */
export const SMALLEST_CFL = 1e-3;
const LARGEST_CFL = 1e12;
/** The most that a block may have while it diverges, and that all get if the linear solver fails then. */
export const DIVERGING_CFL = 3e3;
/**
 * Past this Courant number a step has to earn a longer one, by leaving less than the next share of the
 * residual. Else pseudo-time soon damps nothing, and the steps wander, as they do near stall.
 */
const LONG_CFL = 1e4;
const SLOW_PROGRESS = 0.7;
/** A long step that raises the residual is cut by this factor, but to no less than still counts as long. */
const [LONG_CUT, HELD_CFL] = [0.3, 1.01 * LONG_CFL];
/** Divisors after a step that was refused, and after one that was only poor. */
const [REFUSED_CUT, POOR_CUT] = [10, 2];
/** A step that the line search cut to less than this was poor. */
const SHORT_LENGTH = 0.3;
/** With more than this share of the blocks clipped, the step was long enough. */
const MOST_CLIPPED = 0.02;
/** Growth follows the residual's fall, as in switched evolution relaxation, within these bounds. */
const GROWTH = { clipped: 2, gain: 2, least: 3, most: 30 };

/** Up to this Courant number a model's switches wholly lag behind a step; beyond it, by this power less. */
const LAG = { cfl: 2e4, power: 0.3 };

/**
 * The share of the switches' derivative that a step leaves out. Far from the answer that derivative holds
 * only over a small part of the step, and where a limiter takes all stiffness from the stress it sends the
 * step astray. Near the answer it is needed, or the last digits come slowly.
 */
export const switchLag = (cfl: number): number => Math.min(1, (LAG.cfl / cfl) ** LAG.power);

/** How a Newton step went. */
export interface StepOutcome {
  /** The share of the step that the line search took; 0 if it refused it. */
  readonly length: number;
  /** The residual after the step, over that before it. */
  readonly ratio: number;
  /** The share of the blocks in which the step was shortened. */
  readonly clippedShare: number;
  /** Whether the linear solver met its tolerance, or missed it; and then, if a stronger one took over. */
  readonly linearSolve: 'met' | 'missed' | 'strengthened';
  /** The full step failed in a few blocks only, which have been slowed. */
  readonly divergedLocally: boolean;
}

/** The Courant number of the next step of pseudo-time continuation. */
export function nextCourant(cfl: number, step: StepOutcome): number {
  const { length, ratio, clippedShare, linearSolve } = step;
  if (step.divergedLocally) return length === 0 ? cfl / POOR_CUT : cfl;
  if (length === 0) return linearSolve === 'strengthened' ? cfl : cfl / REFUSED_CUT;
  if (length < SHORT_LENGTH || linearSolve === 'missed') return cfl / POOR_CUT;
  if (ratio > SLOW_PROGRESS && cfl > LONG_CFL)
    return Math.max(HELD_CFL, cfl * (ratio > 1 ? LONG_CUT : 1));
  if (length < 1 || clippedShare >= MOST_CLIPPED) return cfl;
  const earned = clamp(GROWTH.gain / ratio, GROWTH.least, GROWTH.most);
  return Math.min(LARGEST_CFL, cfl * (clippedShare > 0 ? GROWTH.clipped : earned));
}
