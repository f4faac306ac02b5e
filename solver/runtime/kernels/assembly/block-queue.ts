// Binary heaps of blocks by a weight that can change: one for each group, side by side in one array.
import { Ordering } from './layouts';
import { double, setDouble, setWord, word } from './memory';

// @inline
function put(ordering: Ordering, index: i32, block: i32): void {
  setWord(ordering.queue, index, block);
  setWord(ordering.places, block, index);
}

// @inline
function weightAt(ordering: Ordering, index: i32): f64 {
  return double(ordering.weights, word(ordering.queue, index));
}

/** Each function acts on the heap from `first` up to `end` in the queue. */
function sink(ordering: Ordering, first: i32, end: i32, block: i32, from: i32): void {
  const weight = double(ordering.weights, block);
  let index = from;
  for (let child = 2 * index - first + 1; child < end; child = 2 * index - first + 1) {
    if (child + 1 < end && weightAt(ordering, child + 1) < weightAt(ordering, child)) child++;
    if (!(weightAt(ordering, child) < weight)) break;
    put(ordering, index, word(ordering.queue, child));
    index = child;
  }
  put(ordering, index, block);
}

export function buildQueue(ordering: Ordering, first: i32, end: i32): void {
  for (let index = end - 1; index >= first; index--)
    sink(ordering, first, end, word(ordering.queue, index), index);
}

/** Takes out the lightest block, which leaves the heap ending at `end - 1`. */
export function popLightest(ordering: Ordering, first: i32, end: i32): i32 {
  const lightest = word(ordering.queue, first);
  sink(ordering, first, end - 1, word(ordering.queue, end - 1), first);
  setWord(ordering.places, lightest, -1);
  return lightest;
}

// @inline
export function isQueued(ordering: Ordering, first: i32, end: i32, block: i32): bool {
  return <u32>(word(ordering.places, block) - first) < <u32>(end - first);
}

/** For a block of this heap. */
export function reweigh(ordering: Ordering, first: i32, end: i32, block: i32, weight: f64): void {
  setDouble(ordering.weights, block, weight);
  let index = word(ordering.places, block);
  while (index > first) {
    const parent = first + ((index - first - 1) >> 1);
    if (!(weight < weightAt(ordering, parent))) break;
    put(ordering, index, word(ordering.queue, parent));
    index = parent;
  }
  sink(ordering, first, end, block, index);
}
