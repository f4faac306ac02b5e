import type { BlockMatrix } from '../../../linear/matrix.js';
import type { Iterate } from '../../../stepping/steady-state.js';
import { CellSweeps } from './cell-sweeps.js';
import type { DgDiscretization3 } from './discretization.js';

/**
 * A step has overshot if it raises the residual by `growth`, in the cells that alone have `share` of the one before it.
 * Each pass leaves `kept` of its higher modes there.
 */
const OVERSHOOT = { growth: 2, share: 0.22, passes: 4, kept: 0.5 };
/** A cell stands out when its residual is this share of the whole, and this many times the cells' root mean square. */
const OUTSTANDING = { share: 0.03, times: 5 };
/** Such cells are swept if they hold this share of the residual's square. */
const DOMINANT = 0.5;
/** The sweeps go on until no cell stands out, or they have taken this share of the cells. */
const SWEEPS = { cfl: 30, mostPairs: 40, share: 0.2 };

/**
 * The shock's viscosity sets in so steeply that a Newton step which suits the flow as a whole often fails in a few cells.
 * Solving those by themselves saves shortening the step for all the rest.
 */
export class StepMender {
  private readonly sweeps: CellSweeps;

  constructor(private readonly iterate: Iterate<DgDiscretization3>) {
    this.sweeps = new CellSweeps(iterate);
  }

  /** As `NewtonOptions` has it. */
  mend(previous: Float64Array, before: number, matrix: BlockMatrix): void {
    const { iterate } = this;
    const hasOvershot = (): boolean => !(iterate.norm <= OVERSHOOT.growth * before);
    for (let pass = 0; pass < OVERSHOOT.passes && hasOvershot(); pass++)
      if (!this.damp(previous, before)) return;
    if (Number.isFinite(iterate.norm))
      this.sweepOutstanding(Math.min(before, iterate.norm), matrix);
  }

  /** Says whether the cells were few enough. */
  private damp(previous: Float64Array, before: number): boolean {
    const { iterate } = this;
    const { state, offsets, scheme } = iterate;
    const sizes = iterate.blockNorms();
    const cells = [...sizes.keys()].filter((cell) => sizes[cell] >= OVERSHOOT.share * before);
    if (cells.length === 0 || cells.length > sizes.length / OUTSTANDING.times ** 2) return false;
    for (const cell of cells) {
      for (let k = offsets[cell] + scheme.layout.variables; k < offsets[cell + 1]; k++)
        state[k] = previous[k] + OVERSHOOT.kept * (state[k] - previous[k]);
    }
    iterate.evaluate();
    return true;
  }

  private sweepOutstanding(whole: number, matrix: BlockMatrix): void {
    const { iterate, sweeps } = this;
    const { state, norm } = iterate;
    const sizes = iterate.blockNorms();
    const least = whole * Math.max(OUTSTANDING.share, OUTSTANDING.times / Math.sqrt(sizes.length));
    const held = sizes.reduce((sum, size) => sum + (size > least ? size * size : 0), 0);
    if (held < DOMINANT * norm * norm) return;
    const kept = state.slice();
    sweeps.choose(least);
    for (let pair = 0, left = SWEEPS.share * sizes.length; pair < SWEEPS.mostPairs; pair++) {
      const due = sweeps.countDue();
      if (due === 0 || left < 0) break;
      left -= due;
      sweeps.renew(SWEEPS.cfl);
      sweeps.sweepBothWays(matrix);
    }
    if (iterate.evaluate() < norm) return;
    state.set(kept);
    iterate.evaluate();
  }
}
