import { modalBasis } from '../element/modal.js';
import { QUADRILATERAL, REFERENCE_CORNERS, TRIANGLE, type Vec2 } from '../element/shape.js';
import { zeroField, type Field } from '../field/field.js';
import { adjacency } from '../mesh/faces.js';
import { cellCount, cellShape, cornerNode, type Mesh } from '../mesh/mesh.js';
import { cornerModes } from '../post/continuous.js';

/** The corners of a mesh as places for unknowns. Periodic copies of a corner are one vertex. */
export interface Vertices {
  readonly count: number;
  /** Each cell's vertices, by corner. */
  readonly ofCell: readonly (readonly number[])[];
  /** x, y of each vertex; of one of its copies, if it is periodic. */
  readonly positions: Float64Array;
  /** The other vertices of the cells round each vertex. */
  readonly neighbours: readonly (readonly number[])[];
}

/** The places of a cell's corners, from the given one on. The linear methods take its sides as straight. */
export function cornerPoints(mesh: Mesh, cell: number, first = 0): Vec2[] {
  const corners: Vec2[] = [];
  for (let corner = 0; corner < mesh.shapes[cell]; corner++) {
    const node = cornerNode(mesh, cell, first + corner);
    corners.push([mesh.nodes[2 * node], mesh.nodes[2 * node + 1]]);
  }
  return corners;
}

/** A function from each node to the one that stands for all its periodic copies. */
function periodicRoots(mesh: Mesh): (node: number) => number {
  const parents = new Map<number, number>();
  const root = (node: number): number => (parents.has(node) ? root(parents.get(node)!) : node);
  if (mesh.periodic.length === 0) return root;
  const { across, boundary } = adjacency(mesh);
  const end = (side: number, k: number): number =>
    root(cornerNode(mesh, side >> 2, (side & 3) + k));
  across.forEach((other, side) => {
    if (other < 0 || boundary[side] < 0) return;
    const [a, b] = [end(side, 0), end(other, 1)];
    if (a !== b) parents.set(Math.max(a, b), Math.min(a, b));
  });
  return root;
}

export function meshVertices(mesh: Mesh): Vertices {
  const root = periodicRoots(mesh);
  const numbers = new Int32Array(mesh.nodes.length / 2).fill(-1);
  const positions: number[] = [];
  const neighbours: number[][] = [];
  const vertexAt = (node: number): number => {
    if (numbers[node] < 0) {
      numbers[node] = neighbours.push([]) - 1;
      positions.push(mesh.nodes[2 * node], mesh.nodes[2 * node + 1]);
    }
    return numbers[node];
  };
  const ofCell: number[][] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const own = REFERENCE_CORNERS[cellShape(mesh, cell)].map((_, corner) =>
      vertexAt(root(cornerNode(mesh, cell, corner))),
    );
    for (const a of own) {
      for (const b of own) if (a !== b && !neighbours[a].includes(b)) neighbours[a].push(b);
    }
    ofCell.push(own);
  }
  return { count: neighbours.length, ofCell, positions: Float64Array.from(positions), neighbours };
}

/** The linear or bilinear field with these values, `variables` to a vertex. */
export function vertexField(mesh: Mesh, { count, ofCell }: Vertices, values: Float64Array): Field {
  const variables = values.length / count;
  const field = zeroField(mesh, variables, 1);
  const modes = { 3: cornerModes(TRIANGLE), 4: cornerModes(QUADRILATERAL) };
  ofCell.forEach((own, cell) => {
    own.forEach((vertex, corner) => {
      let at = field.offsets[cell];
      for (const weight of modes[cellShape(mesh, cell)][corner]) {
        for (let k = 0; k < variables; k++) {
          field.coefficients[at++] += weight * values[vertex * variables + k];
        }
      }
    });
  });
  return field;
}

/**
 * Sets each vertex to the mean of what the cells round it hold there. A cell whose value there is
 * not `isPhysical`, as beside a shock, gives its own mean instead.
 */
export function sampleVertices(
  field: Field,
  { count, ofCell }: Vertices,
  isPhysical: (state: readonly number[]) => boolean,
  out: Float64Array,
): void {
  const { mesh, variables, degrees, offsets, coefficients } = field;
  const tables: Float64Array[][] = [];
  const counts = new Float64Array(count);
  out.fill(0);
  ofCell.forEach((own, cell) => {
    const shape = cellShape(mesh, cell);
    const table = (tables[8 * degrees[cell] + shape] ??= REFERENCE_CORNERS[shape].map(
      ([xi, eta]) => modalBasis(shape, degrees[cell], xi, eta).value,
    ));
    const mean = Array.from(coefficients.subarray(offsets[cell], offsets[cell] + variables));
    own.forEach((vertex, corner) => {
      const value = mean.map((_, k) =>
        table[corner].reduce(
          (total, mode, m) => total + mode * coefficients[offsets[cell] + m * variables + k],
          0,
        ),
      );
      (isPhysical(value) ? value : mean).forEach(
        (part, k) => (out[vertex * variables + k] += part),
      );
      counts[vertex]++;
    });
  });
  for (let k = 0; k < count * variables; k++) out[k] /= counts[Math.floor(k / variables)];
}
