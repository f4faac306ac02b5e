// Minimum discarded fill: next is always the block whose elimination drops least. The order follows
// the flow and the lines of strong coupling. Persson and Peraire, SIAM J. Sci. Comput. 30 (2008).
import { buildQueue, isQueued, popLightest, reweigh } from './block-queue';
import { Matrix, Ordering } from './layouts';
import { entryOf } from './matrix';
import { double, setDouble, setWord, word } from './memory';

/** The square of a block's norm, over that of its row's diagonal. */
// @inline
function coupling(a: Matrix, norms: usize, row: i32, entry: i32): f64 {
  const ratio = double(norms, entry) / double(norms, word(a.starts, row));
  return ratio * ratio;
}

function discarded(a: Matrix, ordering: Ordering, norms: usize, block: i32): f64 {
  let into: f64 = 0;
  let outOf: f64 = 0;
  let kept: f64 = 0;
  for (let entry = word(a.starts, block) + 1; entry < word(a.starts, block + 1); entry++) {
    const other = word(a.columns, entry);
    if (word(ordering.places, other) < 0) continue;
    const inward = coupling(a, norms, other, entryOf(a, other, block));
    const outward = coupling(a, norms, block, entry);
    into += inward;
    outOf += outward;
    kept += inward * outward;
  }
  return into * outOf - kept;
}

/** Orders one group, once those of earlier stages are done. */
export function orderByDiscardedFill(
  group: i32,
  _scratch: usize,
  a: Matrix,
  ordering: Ordering,
  norms: usize,
): void {
  const first = word(ordering.groups, group);
  let end = word(ordering.groups, group + 1);
  for (let index = first; index < end; index++) {
    const block = word(ordering.queue, index);
    setDouble(ordering.weights, block, discarded(a, ordering, norms, block));
  }
  buildQueue(ordering, first, end);
  for (let step = first; end > first; step++) {
    const pivot = popLightest(ordering, first, end--);
    setWord(ordering.order, step, pivot);
    for (let entry = word(a.starts, pivot) + 1; entry < word(a.starts, pivot + 1); entry++) {
      const block = word(a.columns, entry);
      if (isQueued(ordering, first, end, block))
        reweigh(ordering, first, end, block, discarded(a, ordering, norms, block));
    }
  }
}
