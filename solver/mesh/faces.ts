import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import type { PeriodicPair } from '../geometry/domain.js';
import { cellCount, cornerNode, type Mesh } from './mesh.js';

/** How cells meet. Sides are numbered `4 * cell + side`; two sides that meet run opposite ways. */
export interface Adjacency {
  /** The side across each side, periodic ones included; -1 on a boundary or past a triangle's third. */
  readonly across: Int32Array;
  /** The index in `mesh.boundaries` of each side, periodic ones included; else -1. */
  readonly boundary: Int32Array;
}

function sideEnds(mesh: Mesh, side: number): [Vec2, Vec2] {
  const corner = (k: number): Vec2 => {
    const node = cornerNode(mesh, side >> 2, (side & 3) + k);
    return [mesh.nodes[2 * node], mesh.nodes[2 * node + 1]];
  };
  return [corner(0), corner(1)];
}

function sidesOf(mesh: Mesh, name: string): number[] {
  const edges = mesh.boundaries.find((boundary) => boundary.name === name)?.edges ?? [];
  return Array.from({ length: edges.length / 2 }, (_, k) => 4 * edges[2 * k] + edges[2 * k + 1]);
}

function joinPeriodic(mesh: Mesh, pair: PeriodicPair, across: Int32Array): void {
  const [dx, dy] = pair.translation;
  const sources = sidesOf(mesh, pair.from);
  const targets = sidesOf(mesh, pair.to).reverse();
  const mismatch = new InputError(
    `The periodic boundaries "${pair.from}" and "${pair.to}" are not shifted copies of each other.`,
    'Mesh the two alike, or give them another type.',
  );
  if (sources.length !== targets.length) throw mismatch;
  sources.forEach((side, k) => {
    const [a, b] = sideEnds(mesh, side);
    const tolerance = 1e-3 * Math.hypot(b[0] - a[0], b[1] - a[1]);
    const near = (p: Vec2, q: Vec2): boolean =>
      Math.hypot(p[0] + dx - q[0], p[1] + dy - q[1]) < tolerance;
    const matches = (target: number): boolean => {
      const [c, d] = sideEnds(mesh, target);
      return near(a, d) && near(b, c);
    };
    const target = matches(targets[k]) ? targets[k] : targets.find(matches);
    if (target === undefined) throw mismatch;
    across[side] = target;
    across[target] = side;
  });
}

export function adjacency(mesh: Mesh): Adjacency {
  const cells = cellCount(mesh);
  const nodeCount = mesh.nodes.length / 2;
  const across = new Int32Array(4 * cells).fill(-1);
  const boundary = new Int32Array(4 * cells).fill(-1);
  mesh.boundaries.forEach(({ edges }, index) => {
    for (let k = 0; k < edges.length; k += 2) boundary[4 * edges[k] + edges[k + 1]] = index;
  });
  const waiting = new Map<number, number>();
  for (let cell = 0; cell < cells; cell++) {
    for (let side = 0; side < mesh.shapes[cell]; side++) {
      if (boundary[4 * cell + side] >= 0) continue;
      const from = cornerNode(mesh, cell, side);
      const to = cornerNode(mesh, cell, side + 1);
      const other = waiting.get(to * nodeCount + from);
      if (other === undefined) {
        waiting.set(from * nodeCount + to, 4 * cell + side);
      } else {
        across[4 * cell + side] = other;
        across[other] = 4 * cell + side;
      }
    }
  }
  for (const pair of mesh.periodic) joinPeriodic(mesh, pair, across);
  return { across, boundary };
}
