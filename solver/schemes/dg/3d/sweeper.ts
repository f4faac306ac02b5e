import { BlockMatrix } from '../../../linear/matrix.js';
import type { Sweeper } from '../../../stepping/point-implicit.js';
import type { Iterate } from '../../../stepping/steady-state.js';
import { CellSweeps } from './cell-sweeps.js';
import type { DgDiscretization3 } from './discretization.js';

/** The pairs of sweeps that one set of blocks serves. */
const PAIRS = 3;
/** A cell rests while its residual is under this share of the cells' root mean square. */
const RESTING = 0.5;
/**
 * On a large mesh some cell overshoots in most steps, and would shorten them for all. So while the residual has grown by
 * `growth`, the cells that alone have `share` of the one before go back, and are slowed.
 */
const OVERSHOOT = { growth: 1.2, share: 0.22, passes: 3 };
const NO_NEIGHBOURS: readonly number[] = [];

/** The point-implicit iteration with little memory: one float32 block a cell, and one residual a cell in a sweep. */
export class CellSweeper implements Sweeper {
  private readonly sweeps: CellSweeps;
  private readonly inverses: BlockMatrix;

  constructor(private readonly iterate: Iterate<DgDiscretization3>) {
    const { engine, layout } = iterate.scheme;
    const neighbours = layout.neighbours.map(() => NO_NEIGHBOURS);
    this.sweeps = new CellSweeps(iterate);
    this.inverses = new BlockMatrix(engine, { ...layout, neighbours }, 'single');
  }

  linearize(cfl: number): void {
    this.sweeps.renew(cfl);
  }

  sweep(): number {
    const { iterate, sweeps } = this;
    const [previous, before] = [iterate.state.slice(), iterate.norm];
    sweeps.choose((RESTING * before) / Math.sqrt(iterate.weights.length));
    for (let pair = 0; pair < PAIRS; pair++) sweeps.sweepBothWays(this.inverses);
    iterate.evaluate();
    for (let pass = 0; pass < OVERSHOOT.passes; pass++)
      if (iterate.norm <= OVERSHOOT.growth * before || !this.takeBack(previous, before)) break;
    return 2 * PAIRS;
  }

  /** Says whether any cell stood out. */
  private takeBack(previous: Float64Array, before: number): boolean {
    const { iterate } = this;
    const { state, offsets } = iterate;
    const sizes = iterate.blockNorms();
    const cells = [...sizes.keys()].filter((cell) => sizes[cell] >= OVERSHOOT.share * before);
    if (cells.length === 0) return false;
    for (const cell of cells) {
      state.set(previous.subarray(offsets[cell], offsets[cell + 1]), offsets[cell]);
      this.sweeps.slowDown(cell);
    }
    iterate.evaluate();
    return true;
  }
}
