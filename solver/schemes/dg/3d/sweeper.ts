import { BlockMatrix } from '../../../linear/matrix.js';
import type { Sweeper } from '../../../stepping/point-implicit.js';
import type { Iterate } from '../../../stepping/steady-state.js';
import { CellSweeps } from './cell-sweeps.js';
import type { DgDiscretization3 } from './discretization.js';

/** The pairs of sweeps that one set of blocks serves. */
const PAIRS = 3;
/** A cell rests while its residual is under this share of the cells' root mean square. */
const RESTING = 0.5;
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
    sweeps.choose((RESTING * iterate.norm) / Math.sqrt(iterate.weights.length));
    for (let pair = 0; pair < PAIRS; pair++) sweeps.sweepBothWays(this.inverses);
    iterate.evaluate();
    return 2 * PAIRS;
  }
}
