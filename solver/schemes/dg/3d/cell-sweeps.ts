import { analysisOf } from '../../../linear/analysis.js';
import type { BlockMatrix } from '../../../linear/matrix.js';
import { stagesOver, type Partition } from '../../../linear/partition.js';
import { Sweep } from '../../../runtime/kernels/assembly/layouts.js';
import type { Stage } from '../../../runtime/parallel/engine.js';
import { recordOf } from '../../../runtime/parallel/layout.js';
import { LARGEST_FALL } from '../../../stepping/point-implicit.js';
import type { Iterate } from '../../../stepping/steady-state.js';
import type { DgDiscretization3 } from './discretization.js';

/** A cell whose update was too large takes shorter steps by the first factor, and recovers by the second. */
const [SLOWING, RECOVERY, LEAST_SHARE] = [0.3, 1.5, 1e-3];

/** Within each group, downstream: in supersonic flow one sweep then carries a change through it. */
function streamOrder(
  { blocks, starts }: Partition,
  centres: Float64Array,
  alpha: number,
): Int32Array {
  const [cos, sin] = [Math.cos((alpha * Math.PI) / 180), Math.sin((alpha * Math.PI) / 180)];
  const height = (cell: number): number => cos * centres[3 * cell] + sin * centres[3 * cell + 1];
  const order = blocks.slice();
  for (let group = 0; group + 1 < starts.length; group++)
    order.subarray(starts[group], starts[group + 1]).sort((a, b) => height(a) - height(b));
  return order;
}

/** Sweeps in which each cell takes an implicit step in its own unknowns, unless its residual is small. */
export class CellSweeps {
  private readonly parts: Partition;
  private readonly inertia: Float64Array;
  /** As in the kernels' `Sweep`. */
  private readonly limits: Float64Array;
  private readonly due: Uint8Array;
  private readonly ready: Uint8Array;
  private readonly clipped: Uint8Array;
  private readonly record: Uint32Array;
  /** Each cell's Courant number over the common one. */
  private readonly shares: Float64Array;

  constructor(private readonly iterate: Iterate<DgDiscretization3>) {
    const { engine, layout, kernels, space, areas, unknowns } = iterate.scheme;
    const { heap } = engine;
    const count = areas.length;
    this.parts = analysisOf(layout).parts;
    this.inertia = heap.doubles(count);
    this.limits = heap.doubles([LARGEST_FALL, 0]);
    [this.due, this.ready, this.clipped] = [0, 1, 2].map(() =>
      heap.view(Uint8Array, heap.reserve(count), count).fill(0),
    );
    this.shares = areas.map(() => 1);
    const { limits, inertia, due, ready, clipped } = this;
    const record = recordOf(Sweep, {
      space,
      limits,
      inertia,
      due,
      ready,
      clipped,
      groups: heap.words(this.parts.starts),
      order: heap.words(streamOrder(this.parts, layout.centres, kernels.problem.scales.alpha)),
      change: kernels.relativeChange.slot,
      weights: heap.doubles(iterate.weights),
      lastUpdates: heap.singles(unknowns),
    });
    this.record = heap.words(record);
  }

  /** From now on, cells are left alone while their part of the evaluated iterate's norm is under `least`. */
  choose(least: number): void {
    this.limits[1] = least;
    this.iterate.blockNorms().forEach((size, cell) => (this.due[cell] = Number(size > least)));
  }

  /** From the next renewal on. */
  slowDown(cell: number): void {
    this.clipped[cell] = 1;
  }

  countDue(): number {
    return this.due.reduce((count, isDue) => count + isDue, 0);
  }

  /** Each cell will find its block anew when it next moves. */
  renew(cfl: number): void {
    const { inertia, clipped, shares } = this;
    const { scheme, state } = this.iterate;
    scheme.stableSteps(state, inertia);
    for (let cell = 0; cell < inertia.length; cell++) {
      const share = shares[cell] * (clipped[cell] ? SLOWING : RECOVERY);
      shares[cell] = Math.max(LEAST_SHARE, Math.min(1, share));
      inertia[cell] = scheme.areas[cell] / (inertia[cell] * cfl * shares[cell]);
    }
    clipped.fill(0);
    this.ready.fill(0);
  }

  /** With the stream and then against it. `blocks` is room for the inverses: a float32 matrix that has only a diagonal. */
  sweepBothWays(blocks: BlockMatrix): void {
    const { scheme, state } = this.iterate;
    const sweep = (isBackward: number): Stage[] =>
      stagesOver(this.parts, 'dgRelax', this.record, blocks.record, state, isBackward);
    scheme.runAssembling([...sweep(0), ...sweep(1).reverse()]);
  }
}
