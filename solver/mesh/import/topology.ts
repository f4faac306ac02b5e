import type { Vec2 } from '../../element/shape.js';
import { InputError } from '../../common/errors.js';
import { intervalOf } from '../../geometry/spline.js';
import { add, describePoint, distance, mix, subtract, turnAngle } from '../../geometry/vector.js';
import { cellCount, cornerNode, type Mesh } from '../mesh.js';
import { nodesAlong, sideEndNodes, sideEndPoints } from './cells.js';

/** Each side, `4 * cell + side`, by its two end nodes in order. */
export class SideIndex {
  private readonly sides = new Map<number, number>();
  private readonly nodeCount: number;

  constructor(
    private readonly mesh: Mesh,
    file?: string,
  ) {
    this.nodeCount = mesh.nodes.length / 2;
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      for (let side = 0; side < mesh.shapes[cell]; side++) {
        const key =
          cornerNode(mesh, cell, side) * this.nodeCount + cornerNode(mesh, cell, side + 1);
        if (this.sides.has(key)) {
          throw new InputError(
            `The mesh is tangled: cells overlap near ${describePoint(sideMiddle(mesh, 4 * cell + side))}.`,
            'Mesh that place again, and check that no surface is meshed twice.',
            { file },
          );
        }
        this.sides.set(key, 4 * cell + side);
      }
    }
  }

  find(from: number, to: number): number | undefined {
    return this.sides.get(from * this.nodeCount + to);
  }

  across(side: number): number | undefined {
    const [from, to] = sideEndNodes(this.mesh, side);
    return this.find(to, from);
  }

  /** The sides with no cell beyond them. */
  open(): number[] {
    return [...this.sides.values()].filter((side) => this.across(side) === undefined);
  }
}

export function sideMiddle(mesh: Mesh, side: number): Vec2 {
  return mix(...sideEndPoints(mesh, side), 0.5);
}

export function sideVector(mesh: Mesh, side: number): Vec2 {
  const [from, to] = sideEndPoints(mesh, side);
  return subtract(to, from);
}

/** Open sides as closed loops, the fluid on the left, each from its rightmost node. */
export function boundaryLoops(mesh: Mesh, index: SideIndex): number[][] {
  const following = (side: number): number => {
    // Turning about the end node through the cells stays right where two loops touch.
    for (;;) {
      const next = (side & ~3) + (((side & 3) + 1) % mesh.shapes[side >> 2]);
      const beyond = index.across(next);
      if (beyond === undefined) return next;
      side = beyond;
    }
  };
  const starts = index.open().map((side) => ({ side, at: sideEndPoints(mesh, side)[0] }));
  starts.sort((a, b) => b.at[0] - a.at[0] || a.at[1] - b.at[1]);
  const seen = new Set<number>();
  const loops: number[][] = [];
  for (const start of starts) {
    const loop: number[] = [];
    for (let side = start.side; !seen.has(side); side = following(side)) {
      seen.add(side);
      loop.push(side);
    }
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

/** A loop cut wherever `isBreak` holds between one side and the next. */
export function splitLoop(
  loop: readonly number[],
  isBreak: (before: number, after: number) => boolean,
): number[][] {
  const breaks = loop.map((side, k) => isBreak(loop[(k || loop.length) - 1], side));
  const first = Math.max(0, breaks.indexOf(true));
  const runs: number[][] = [];
  for (let step = 0; step < loop.length; step++) {
    const k = (first + step) % loop.length;
    if (step === 0 || breaks[k]) runs.push([]);
    runs[runs.length - 1].push(loop[k]);
  }
  return runs;
}

export function turnBetween(mesh: Mesh, before: number, after: number): number {
  return turnAngle(sideVector(mesh, before), sideVector(mesh, after));
}

/** Pairs (a, b) of sides from the two lists such that b is a, moved by `shift` and reversed. */
export function matchSides(
  mesh: Mesh,
  sources: readonly number[],
  targets: readonly number[],
  shift: Vec2,
  tolerance: number,
): [number, number][] {
  // Sorted along a slanted direction, no straight boundary of a real mesh has equal keys.
  const key = ([x, y]: Vec2): number => 0.8137 * x + 0.5813 * y;
  const sorted = targets.map((side) => ({ side, key: key(sideMiddle(mesh, side)) }));
  sorted.sort((a, b) => a.key - b.key);
  const keys = sorted.map((entry) => entry.key);
  return sources.flatMap((side): [number, number][] => {
    const [a, b] = sideEndPoints(mesh, side).map((point) => add(point, shift));
    const reach = tolerance * distance(a, b);
    const wanted = key(mix(a, b, 0.5));
    for (let k = intervalOf(keys, wanted - reach); keys[k] <= wanted + reach; k++) {
      const [c, d] = sideEndPoints(mesh, sorted[k].side);
      if (distance(a, d) < reach && distance(b, c) < reach) return [[side, sorted[k].side]];
    }
    return [];
  });
}

/** The sides that lie on each other; each pair comes both ways round. */
export function coincidentSides(mesh: Mesh, sides: readonly number[]): [number, number][] {
  // The two faces of a cusped trailing edge lie close together too, but they are not one side.
  return matchSides(mesh, sides, sides, [0, 0], 1e-5).filter(([a, b]) => a >> 2 !== b >> 2);
}

/**
 * Merges the nodes of coincident sides, as along a wake cut or between blocks. Returns how many
 * pairs there were, and the node that stands for each node.
 */
export function mergeCoincident(mesh: Mesh, sides: readonly number[]): [number, Int32Array] {
  const parent = Int32Array.from({ length: mesh.nodes.length / 2 }, (_, node) => node);
  const root = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const pairs = coincidentSides(mesh, sides);
  for (const [a, b] of pairs) {
    const others = nodesAlong(mesh, b).reverse();
    nodesAlong(mesh, a).forEach((node, k) => (parent[root(others[k])] = root(node)));
  }
  return [Math.ceil(pairs.length / 2), parent.map((_, node) => root(node))];
}
