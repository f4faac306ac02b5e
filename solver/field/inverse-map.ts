import { nodeLattice } from '../element/lagrange.js';
import { REFERENCE_CORNERS, TRIANGLE, type Shape } from '../element/shape.js';
import { cellCount, cellShape, type Mesh } from '../mesh/mesh.js';

/** The point of a cell that is nearest to some point of the plane. */
export interface CellPoint {
  readonly cell: number;
  readonly xi: number;
  readonly eta: number;
  /** 0 if the point is in the cell. */
  readonly distance: number;
  /** The side that the point lies beyond; -1 if it is in the cell. */
  readonly beyond: number;
}

const ON_SIDE = 1e-8;
const MAX_STEPS = 20;
/** Differences this small, over the cell's sides, are rounding errors. */
const STRAIGHT = 1e-12;

/**
 * A cell's map as Newton's forward differences over its lattice, x and y at 2 (j (order + 1) + i),
 * relative to its first corner. In this form it is evaluated without allocating.
 */
function forwardDifferences(mesh: Mesh, cell: number): Float64Array {
  const { order, nodes, cellNodes } = mesh;
  const shape = cellShape(mesh, cell);
  const row = 2 * (order + 1);
  const first = mesh.cellOffsets[cell];
  const table = new Float64Array(row * (order + 1));
  const lattice = nodeLattice(shape, order);
  for (let node = 0; node < lattice.length; node++) {
    const at = lattice[node][1] * row + 2 * lattice[node][0];
    table[at] = nodes[2 * cellNodes[first + node]] - nodes[2 * cellNodes[first]];
    table[at + 1] = nodes[2 * cellNodes[first + node] + 1] - nodes[2 * cellNodes[first] + 1];
  }
  for (let axis = 0; axis < 2; axis++) {
    const along = axis === 0 ? 2 : row;
    for (let line = 0; line <= order; line++) {
      for (let level = 1; level <= order; level++) {
        for (let k = shape === TRIANGLE ? order - line : order; k >= level; k--) {
          const at = line * (row + 2 - along) + k * along;
          table[at] -= table[at - along];
          table[at + 1] -= table[at + 1 - along];
        }
      }
    }
  }
  return table;
}

/** The highest difference that counts along either axis: most cells are straight, and need only the first. */
function highestDifference(table: Float64Array, order: number): number {
  const row = 2 * (order + 1);
  const least =
    STRAIGHT * Math.min(Math.hypot(table[2], table[3]), Math.hypot(table[row], table[row + 1]));
  for (let at = 0; at < table.length; at++) {
    if ((at >= 2 * row || at % row >= 4) && Math.abs(table[at]) > least) return order;
  }
  return 1;
}

/** Whether the map has a term in the product of its coordinates. */
function isTwisted(table: Float64Array, order: number): boolean {
  const at = 2 * (order + 1) + 2;
  const twist = Math.abs(table[at]) + Math.abs(table[at + 1]);
  return twist > STRAIGHT * (Math.abs(table[2]) + Math.abs(table[3]));
}

/** How far a reference point lies beyond a side; negative on the cell's side of it. */
function excess(shape: Shape, side: number, xi: number, eta: number): number {
  if (side === 0) return -eta;
  if (side === shape - 1) return -xi;
  if (shape === TRIANGLE) return xi + eta - 1;
  return side === 1 ? xi - 1 : eta - 1;
}

/** Finds reference coordinates from physical ones, by Gauss-Newton steps that stay in the cell. */
export class InverseMap {
  private readonly tables: (Float64Array | undefined)[];
  /** Each cell's `highestDifference`, once it has a table. */
  private readonly highest: Uint8Array;
  /** x, y, dx/dxi, dy/dxi, dx/deta, dy/deta at the last point evaluated. */
  private readonly map = new Float64Array(6);
  /** The reference point that the current step aims at. */
  private readonly target = new Float64Array(2);

  constructor(private readonly mesh: Mesh) {
    this.tables = new Array<undefined>(cellCount(mesh));
    this.highest = new Uint8Array(cellCount(mesh));
  }

  closestPoint(cell: number, x: number, y: number): CellPoint {
    const { mesh, map, target } = this;
    const shape = cellShape(mesh, cell);
    const table = (this.tables[cell] ??= forwardDifferences(mesh, cell));
    const highest = (this.highest[cell] ||= highestDifference(table, mesh.order));
    const origin = 2 * mesh.cellNodes[mesh.cellOffsets[cell]];
    const isAffine = highest === 1 && !isTwisted(table, mesh.order);
    let xi = shape === TRIANGLE ? 1 / 3 : 0.5;
    let eta = xi;
    let beyond = -1;
    let distance = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      this.evaluate(table, highest, xi, eta);
      const dx = x - mesh.nodes[origin] - map[0];
      const dy = y - mesh.nodes[origin + 1] - map[1];
      const determinant = map[2] * map[5] - map[4] * map[3];
      target[0] = xi + (map[5] * dx - map[4] * dy) / determinant;
      target[1] = eta + (map[2] * dy - map[3] * dx) / determinant;
      beyond = this.sideBeyond(shape);
      distance = beyond < 0 ? 0 : this.pullOntoOutline(shape);
      const moved = Math.abs(target[0] - xi) + Math.abs(target[1] - eta);
      xi = target[0];
      eta = target[1];
      if (isAffine || moved < (beyond < 0 ? 1e-7 : 1e-5)) break;
    }
    if (Number.isNaN(xi + eta)) return { cell, xi: 0, eta: 0, distance: Infinity, beyond: 0 };
    return { cell, xi, eta, distance, beyond };
  }

  /** Horner's rule for the sum of table[i, j] C(order xi, i) C(order eta, j). */
  private evaluate(table: Float64Array, highest: number, xi: number, eta: number): void {
    const { order } = this.mesh;
    for (let axis = 0; axis < 2; axis++) {
      let value = 0;
      let dXi = 0;
      let dEta = 0;
      for (let j = highest; j >= 0; j--) {
        let rowValue = 0;
        let rowSlope = 0;
        for (let i = highest; i >= 0; i--) {
          const factor = (order * xi - i) / (i + 1);
          rowSlope = rowSlope * factor + (rowValue * order) / (i + 1);
          rowValue = rowValue * factor + table[2 * (j * (order + 1) + i) + axis];
        }
        const factor = (order * eta - j) / (j + 1);
        dEta = dEta * factor + (value * order) / (j + 1);
        dXi = dXi * factor + rowSlope;
        value = value * factor + rowValue;
      }
      this.map[axis] = value;
      this.map[2 + axis] = dXi;
      this.map[4 + axis] = dEta;
    }
  }

  private sideBeyond(shape: Shape): number {
    let worst = ON_SIDE;
    let beyond = -1;
    for (let side = 0; side < shape; side++) {
      const amount = excess(shape, side, this.target[0], this.target[1]);
      if (amount > worst) {
        worst = amount;
        beyond = side;
      }
    }
    return beyond;
  }

  /**
   * Moves the target to the nearest point of the outline, and returns how far that is. Nearest is
   * meant physically: in a thin curved cell, clamping reference coordinates would not converge.
   */
  private pullOntoOutline(shape: Shape): number {
    const { map, target } = this;
    const corners = REFERENCE_CORNERS[shape];
    const xi = target[0];
    const eta = target[1];
    let least = Infinity;
    for (let side = 0; side < shape; side++) {
      const from = corners[side];
      const stepXi = corners[(side + 1) % shape][0] - from[0];
      const stepEta = corners[(side + 1) % shape][1] - from[1];
      const sideX = map[2] * stepXi + map[4] * stepEta;
      const sideY = map[3] * stepXi + map[5] * stepEta;
      const x = map[2] * (xi - from[0]) + map[4] * (eta - from[1]);
      const y = map[3] * (xi - from[0]) + map[5] * (eta - from[1]);
      const t = Math.max(0, Math.min(1, (x * sideX + y * sideY) / (sideX ** 2 + sideY ** 2)));
      const squared = (x - t * sideX) ** 2 + (y - t * sideY) ** 2;
      if (squared < least) {
        least = squared;
        target[0] = from[0] + t * stepXi;
        target[1] = from[1] + t * stepEta;
      }
    }
    return Math.sqrt(least);
  }
}
