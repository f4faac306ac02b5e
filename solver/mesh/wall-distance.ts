import { sideNodes } from '../element/lagrange.js';
import type { Vec2 } from '../element/shape.js';
import { cellShape, type Mesh, type MeshBoundary } from './mesh.js';
import { PointMemo } from './point-memo.js';

/** The point of the walls that is nearest to a point of the fluid. */
export interface WallFoot {
  readonly distance: number;
  readonly point: Vec2;
  /** Along the wall, with the fluid on the left; not of unit length. */
  readonly tangent: Vec2;
  /** The edge that it lies on, counted through the walls in turn, and how far along that. */
  readonly edge: number;
  readonly share: number;
}

/** From the x part of a wall's tangent: the fluid lies above a body's upper side, but below a duct's. */
export function wallSide(alongX: number, isDuct: boolean): 'upper' | 'lower' {
  return alongX > 0 !== isDuct ? 'upper' : 'lower';
}

/** A cell's side as polynomials in t from 0 to 1, lowest power first. */
interface Edge {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** Everything in a branch lies within `radius` of the segment from (x, y) to (x + dx, y + dy). */
interface Branch {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly radius: number;
  /** Of its first edge. */
  readonly index: number;
  readonly edge?: Edge;
  readonly halves?: readonly [Branch, Branch];
}

const SAMPLES = 8;
/** Enough for the quadrature points of degrees 1 to 3, and for a first state. */
const [KEPT_FOR_A_CELL, MOST_KEPT] = [48, 2 ** 18];

/** The polynomial through equally spaced values, by Newton's divided differences. */
function interpolant(values: readonly number[]): number[] {
  const order = values.length - 1;
  const terms = [...values];
  for (let level = 1; level <= order; level++) {
    for (let k = order; k >= level; k--) terms[k] = ((terms[k] - terms[k - 1]) * order) / level;
  }
  for (let node = order - 1; node >= 0; node--) {
    for (let k = node; k < order; k++) terms[k] -= (node / order) * terms[k + 1];
  }
  return terms;
}

/** The polynomial, or one of its derivatives. */
function evaluate(terms: readonly number[], t: number, derivative: 0 | 1 | 2 = 0): number {
  let value = 0;
  for (let k = terms.length - 1; k >= derivative; k--) {
    value = value * t + terms[k] * (derivative === 0 ? 1 : derivative === 1 ? k : k * (k - 1));
  }
  return value;
}

function edgesOf(mesh: Mesh, { edges }: MeshBoundary, shift: Vec2): Edge[] {
  return Array.from({ length: edges.length / 2 }, (_, k) => {
    const cell = edges[2 * k];
    const nodes = sideNodes(cellShape(mesh, cell), mesh.order, edges[2 * k + 1]).map(
      (local) => mesh.cellNodes[mesh.cellOffsets[cell] + local],
    );
    const [x, y] = [0, 1].map((axis) =>
      interpolant(nodes.map((node) => mesh.nodes[2 * node + axis] + shift[axis])),
    );
    return { x, y };
  });
}

function shareAlong({ x, y, dx, dy }: Branch, px: number, py: number): number {
  const share = ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy + 1e-300);
  return Math.min(1, Math.max(0, share));
}

/** No point of the branch is nearer than this. */
function clearance(branch: Branch, px: number, py: number): number {
  const t = shareAlong(branch, px, py);
  const dx = px - branch.x - t * branch.dx;
  const dy = py - branch.y - t * branch.dy;
  return Math.sqrt(dx * dx + dy * dy) - branch.radius;
}

function distanceTo({ x, y }: Edge, t: number, px: number, py: number): number {
  const dx = evaluate(x, t) - px;
  const dy = evaluate(y, t) - py;
  return Math.sqrt(dx * dx + dy * dy);
}

function branchOf(edges: readonly Edge[], index: number): Branch {
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const [x, y] = [first.x[0], first.y[0]];
  const [dx, dy] = [evaluate(last.x, 1) - x, evaluate(last.y, 1) - y];
  // One literal gives all branches one shape, which keeps the search's code specialized.
  const branch = (radius: number, edge?: Edge, halves?: Branch['halves']): Branch => ({
    x,
    y,
    dx,
    dy,
    radius,
    index,
    edge,
    halves,
  });
  const chord = branch(0);
  if (edges.length === 1) {
    const bulges = Array.from({ length: SAMPLES }, (_, k) =>
      clearance(chord, evaluate(first.x, k / SAMPLES), evaluate(first.y, k / SAMPLES)),
    );
    // The farthest point may lie between the samples.
    return branch(1.2 * Math.max(...bulges), first);
  }
  const middle = edges.length >> 1;
  const halves = [
    branchOf(edges.slice(0, middle), index),
    branchOf(edges.slice(middle), index + middle),
  ] as const;
  const reaches = halves.flatMap((half) =>
    [0, 1].map((t) => half.radius + clearance(chord, half.x + t * half.dx, half.y + t * half.dy)),
  );
  return branch(Math.max(...reaches), undefined, halves);
}

/** Newton's method on the squared distance, from the foot on the chord. */
function footOn({ x, y }: Edge, start: number, px: number, py: number): number {
  let t = start;
  for (let step = 0; step < 12; step++) {
    const ex = evaluate(x, t) - px;
    const ey = evaluate(y, t) - py;
    const tx = evaluate(x, t, 1);
    const ty = evaluate(y, t, 1);
    const speed = tx * tx + ty * ty;
    const bend = speed + ex * evaluate(x, t, 2) + ey * evaluate(y, t, 2);
    const next = Math.min(1, Math.max(0, t - (ex * tx + ey * ty) / Math.max(bend, 0.2 * speed)));
    if (Math.abs(next - t) < 1e-7) return next;
    t = next;
  }
  return t;
}

/** The nearest point so far. */
interface Search {
  distance: number;
  edge: number;
  share: number;
}

function visit(branch: Branch, px: number, py: number, best: Search): void {
  const { edge, halves } = branch;
  if (halves) {
    const first = clearance(halves[0], px, py);
    const second = clearance(halves[1], px, py);
    const nearer = first < second ? 0 : 1;
    if (Math.min(first, second) < best.distance) visit(halves[nearer], px, py, best);
    if (Math.max(first, second) < best.distance) visit(halves[1 - nearer], px, py, best);
  } else if (edge) {
    const t = footOn(edge, shareAlong(branch, px, py), px, py);
    const found = distanceTo(edge, t, px, py);
    if (found >= best.distance) return;
    best.distance = found;
    best.edge = branch.index;
    best.share = t;
  }
}

type WallFinder = (x: number, y: number) => WallFoot;

/** The nearest edge's index and half the share along it, as one number. */
type PlaceFinder = (x: number, y: number) => number;

function searchIn(root: Branch): PlaceFinder {
  const best: Search = { distance: Infinity, edge: 0, share: 0.5 };
  return (px, py) => {
    best.distance = Infinity;
    visit(root, px, py, best);
    return best.edge + best.share / 2;
  };
}

function remembering(search: PlaceFinder, cells: number): PlaceFinder {
  const known = new PointMemo(Math.min(MOST_KEPT, KEPT_FOR_A_CELL * cells));
  return (px, py) => {
    let place = known.get(px, py);
    if (place < 0) known.set(px, py, (place = search(px, py)));
    return place;
  };
}

/**
 * Meshes whose nodes are a hair apart, as those of a difference are, ask about nearly the same points in the
 * same order. So each looks only on the edge that the one before it found.
 */
export class WallTrail {
  /** For each set of walls: x, y and the edge's index. */
  private readonly asked = new Map<string, number[]>();

  /** Points that are nearer to each other than `hair` have the same edge. */
  constructor(private readonly hair: number) {}

  join(mesh: Mesh): void {
    trails.set(mesh, this);
  }

  follow(root: Branch, names: string): PlaceFinder {
    const { hair } = this;
    const asked = this.asked.get(names) ?? [];
    this.asked.set(names, asked);
    const leavesOf = (branch: Branch): Branch[] => branch.halves?.flatMap(leavesOf) ?? [branch];
    const [leaves, search] = [leavesOf(root), searchIn(root)];
    let next = 0;
    return (px, py) => {
      const at = 3 * next++;
      if (at < asked.length && Math.abs(px - asked[at]) + Math.abs(py - asked[at + 1]) < hair) {
        const leaf = leaves[asked[at + 2]];
        const share = footOn(leaf.edge!, shareAlong(leaf, px, py), px, py);
        // At an edge's end, the foot may have passed on to the next.
        if (share > 0 && share < 1) return leaf.index + share / 2;
      }
      const place = search(px, py);
      asked[at] = px;
      asked[at + 1] = py;
      asked[at + 2] = Math.floor(place);
      return place;
    };
  }
}

const trails = new WeakMap<Mesh, WallTrail>();

function newFinder(
  mesh: Mesh,
  walls: readonly MeshBoundary[],
  names: string,
): WallFinder | undefined {
  const shifts = mesh.periodic.flatMap(({ translation: [x, y] }): Vec2[] => [
    [x, y],
    [-x, -y],
  ]);
  const edges = [[0, 0] as const, ...shifts].flatMap((shift) =>
    walls.flatMap((wall) => edgesOf(mesh, wall, shift)),
  );
  if (edges.length === 0) return undefined;
  const root = branchOf(edges, 0);
  const ownEdges = edges.length / (1 + shifts.length);
  const placeOf =
    trails.get(mesh)?.follow(root, names) ?? remembering(searchIn(root), mesh.shapes.length);
  return (px, py) => {
    const place = placeOf(px, py);
    const index = Math.floor(place);
    const share = 2 * (place - index);
    const nearest = edges[index];
    return {
      distance: distanceTo(nearest, share, px, py),
      point: [evaluate(nearest.x, share), evaluate(nearest.y, share)],
      tangent: [evaluate(nearest.x, share, 1), evaluate(nearest.y, share, 1)],
      edge: index % ownEdges,
      share,
    };
  };
}

/** The points of a polar, and the trials of a search, ask about the same points of one mesh. */
let latest: { mesh: WeakRef<Mesh>; names: string; finder?: WallFinder } | undefined;

/**
 * Finds the nearest point on the mesh's own curved walls, and on their periodic images. A chord
 * across a curved side would be several wall units off at a Reynolds number of millions.
 */
export function wallFinder(mesh: Mesh, walls: readonly MeshBoundary[]): WallFinder | undefined {
  const names = JSON.stringify(walls.map(({ name }) => name));
  if (latest?.mesh.deref() !== mesh || latest.names !== names)
    latest = { mesh: new WeakRef(mesh), names, finder: newFinder(mesh, walls, names) };
  return latest.finder;
}
