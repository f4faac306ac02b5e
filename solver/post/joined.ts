import { nodeLattice } from '../element/lagrange.js';
import { QUADRILATERAL, TRIANGLE, type Shape } from '../element/shape.js';
import { cellCount, cellShape, cornerNode, type Mesh } from '../mesh/mesh.js';
import { cellExtents } from './cell-extents.js';
import { lagrangeTable, subdivision } from './subdivision.js';
import { pointValues, tessellate, type PointFunction, type Tessellation } from './tessellate.js';

/** A function by its values at each cell's equally spaced nodes, in the order of a subdivision. */
interface NodalFunction {
  readonly degree: number;
  readonly firstPoint: Int32Array;
  readonly values: Float64Array;
}

/** For each node of each cell, the one that stands for all those in its place. */
function sharedNodes(mesh: Mesh, degree: number, firstPoint: Int32Array): Int32Array {
  const { across } = cellExtents(mesh);
  const shared = Int32Array.from({ length: firstPoint[cellCount(mesh)] }, (_, node) => node);
  const atCorner = new Int32Array(mesh.nodes.length / 2).fill(-1);
  const nodeOn = (side: number, k: number): number =>
    firstPoint[side >> 2] + subdivision(cellShape(mesh, side >> 2), degree).sides[side & 3][k];
  across.forEach((other, side) => {
    if ((side & 3) >= mesh.shapes[side >> 2]) return;
    const corner = cornerNode(mesh, side >> 2, side & 3);
    if (atCorner[corner] < 0) atCorner[corner] = nodeOn(side, 0);
    shared[nodeOn(side, 0)] = atCorner[corner];
    for (let k = 1; other > side && k < degree; k++)
      shared[nodeOn(other, degree - k)] = nodeOn(side, k);
  });
  return shared;
}

/** The angle that its cell takes up round each node, so that a straight jump is halved all along. */
function nodeAngles({ mesh, divisions, firstPoint, points }: Tessellation): Float64Array {
  const angles = new Float64Array(points.length / 2).fill(Math.PI);
  divisions.forEach((degree, cell) => {
    const { sides } = subdivision(cellShape(mesh, cell), degree);
    const corners = sides.map(([first]) => firstPoint[cell] + first);
    corners.forEach((node, k) => {
      const [[ax, ay], [bx, by]] = [corners[(k + 1) % corners.length], corners.at(k - 1)!].map(
        (other) => [0, 1].map((axis) => points[2 * other + axis] - points[2 * node + axis]),
      );
      angles[node] = Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
    });
  });
  return angles;
}

/** Oswald's interpolation: cells that share a node share the mean of their values there. */
function averagedAtNodes(shown: PointFunction): NodalFunction {
  const { mesh, degrees } = shown.field;
  const degree = degrees.reduce((most, own) => Math.max(most, own), 1);
  const nodes = tessellate(mesh, new Uint8Array(degrees.length).fill(degree));
  const own = pointValues(nodes, shown);
  const shared = sharedNodes(mesh, degree, nodes.firstPoint);
  const angles = nodeAngles(nodes);
  const [sums, weights] = [own, own].map(({ length }) => new Float64Array(length));
  own.forEach((value, node) => {
    if (!Number.isFinite(value)) return;
    sums[shared[node]] += angles[node] * value;
    weights[shared[node]] += angles[node];
  });
  const values = own.map((_, node) => sums[shared[node]] / weights[shared[node]]);
  return { degree, firstPoint: nodes.firstPoint, values };
}

/** Where each node of the Lagrange basis comes in a subdivision. */
function latticeOrder(shape: Shape, degree: number): number[] {
  const { points } = subdivision(shape, degree);
  return nodeLattice(shape, degree).map(([i, j]) =>
    points.findIndex(([xi, eta]) => xi === i / degree && eta === j / degree),
  );
}

const averaged = new WeakMap<PointFunction, NodalFunction>();

/**
 * As `pointValues`, but without the jumps between cells, at which an isoline would break. The
 * function keeps its degree, and a continuous polynomial stays as it is.
 */
export function joinedValues(tessellation: Tessellation, shown: PointFunction): Float64Array {
  const nodal = averaged.get(shown) ?? averagedAtNodes(shown);
  averaged.set(shown, nodal);
  const { mesh, divisions, firstPoint } = tessellation;
  const orders = [latticeOrder(TRIANGLE, nodal.degree), latticeOrder(QUADRILATERAL, nodal.degree)];
  const values = new Float64Array(firstPoint[divisions.length]);
  for (let cell = 0; cell < divisions.length; cell++) {
    const shape = cellShape(mesh, cell);
    const [order, first] = [orders[shape - TRIANGLE], nodal.firstPoint[cell]];
    const table = lagrangeTable(shape, divisions[cell], nodal.degree);
    for (let k = 0, point = firstPoint[cell]; k < table.length; k++, point++) {
      const weights = table[k].value;
      for (let node = 0; node < order.length; node++)
        values[point] += weights[node] * nodal.values[first + order[node]];
    }
  }
  return values;
}
