// Approximate minimum degree (Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17, 1996). An
// eliminated block stands for the clique of those that it was coupled to, so no fill is written out.
import { buildQueue, isQueued, popLightest, reweigh } from './block-queue';
import { Matrix, Node, Ordering } from './layouts';
import { at, setDouble, setWord, word } from './memory';

// @inline
function nodeAt(nodes: usize, block: i32): Node {
  return changetype<Node>(nodes + block * offsetof<Node>());
}

/** Writes the pivot's clique, and returns its size. */
function gatherClique(nodes: usize, pivot: i32, clique: usize): i32 {
  const own = nodeAt(nodes, pivot);
  own.touchedBy = pivot;
  let size = 0;
  for (let k = 0; k < own.count; k++) {
    const link = nodeAt(nodes, word(own.first, k));
    const members = link.isClique ? link.first : at<i32>(own.first, k);
    for (let j = 0, count = link.isClique ? link.count : 1; j < count; j++) {
      const member = nodeAt(nodes, word(members, j));
      if (member.touchedBy !== pivot) setWord(clique, size++, word(members, j));
      member.touchedBy = pivot;
    }
  }
  return size;
}

function countOverlaps(nodes: usize, own: Node, pivot: i32): void {
  for (let k = 0; k < own.count; k++) {
    const link = nodeAt(nodes, word(own.first, k));
    if (!link.isClique) continue;
    link.outside = (link.touchedBy === pivot ? link.outside : link.count) - 1;
    link.touchedBy = pivot;
  }
}

/** Replaces the links that the pivot's clique covers by that clique, and returns a bound on the degree. */
function relink(nodes: usize, own: Node, pivot: i32): i32 {
  let degree = nodeAt(nodes, pivot).count - 1;
  let kept = 0;
  for (let k = 0; k < own.count; k++) {
    const link = nodeAt(nodes, word(own.first, k));
    const beyond = link.isClique ? link.outside : <i32>(link.touchedBy !== pivot);
    if (beyond > 0) setWord(own.first, kept++, word(own.first, k));
    degree += beyond;
  }
  setWord(own.first, kept, pivot);
  own.count = kept + 1;
  return degree;
}

function eliminate(nodes: usize, pivot: i32, clique: usize): i32 {
  const own = nodeAt(nodes, pivot);
  const size = gatherClique(nodes, pivot, clique);
  countOverlaps(nodes, own, pivot);
  for (let k = 0; k < size; k++) countOverlaps(nodes, nodeAt(nodes, word(clique, k)), pivot);
  own.first = clique;
  own.count = size;
  own.isClique = 1;
  return size;
}

/**
 * Orders every group, and lists each step's later blocks from `starts` in `later`. `nodes` is zeroed,
 * and `links` is a copy of the matrix's columns. The last start stays negative if `room` is too small.
 */
export function orderByDegree(
  _task: i32,
  _scratch: usize,
  a: Matrix,
  ordering: Ordering,
  nodes: usize,
  links: usize,
  starts: usize,
  later: usize,
  room: i32,
): void {
  const blocks = word(ordering.groups, ordering.groupCount);
  setWord(starts, blocks, -1);
  for (let block = 0; block < blocks; block++) {
    const node = nodeAt(nodes, block);
    node.first = at<i32>(links, word(a.starts, block) + 1);
    node.count = word(a.starts, block + 1) - word(a.starts, block) - 1;
    node.touchedBy = -1;
    setDouble(ordering.weights, block, node.count);
  }
  for (let group = 0, step = 0; group < ordering.groupCount; group++) {
    const first = word(ordering.groups, group);
    let end = word(ordering.groups, group + 1);
    for (buildQueue(ordering, first, end); end > first; step++) {
      if (word(starts, step) + blocks > room) return;
      const pivot = popLightest(ordering, first, end--);
      const clique = at<i32>(later, word(starts, step));
      const size = eliminate(nodes, pivot, clique);
      setWord(ordering.order, step, pivot);
      setWord(starts, step + 1, word(starts, step) + size);
      for (let k = 0; k < size; k++) {
        const block = word(clique, k);
        const degree = <f64>relink(nodes, nodeAt(nodes, block), pivot);
        if (isQueued(ordering, first, end, block)) reweigh(ordering, first, end, block, degree);
        else setDouble(ordering.weights, block, degree);
      }
    }
  }
}
