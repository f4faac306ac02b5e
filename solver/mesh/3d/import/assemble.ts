import { InputError } from '../../../common/errors.js';
import { lagrangeBasis3, type Basis3 } from '../../../element/3d/bases.js';
import { nodeLattice3, type Shape3 } from '../../../element/3d/shape.js';
import { frameMap, type Frame } from '../../../geometry/3d/frame.js';
import { bounds3, distance3, norm3, pointAt, pointsOf } from '../../../geometry/3d/vector.js';
import { bendsOf, withBends } from '../bend.js';
import { edgeEnds, type Bends } from '../edges.js';
import { cellOrder, cellShape3, mapWithBasis3, type Mesh3 } from '../mesh.js';
import { nameBoundaries } from './boundaries.js';
import { withHalfPlaced } from './halves.js';
import type { ImportedMesh3, RawMesh3 } from './raw-mesh.js';

/** A node that is nearer than this share of its cell's size to where a straight cell has it bends nothing. */
const STRAIGHT = 1e-10;

const nodesOf = ({ cellNodes, cellOffsets }: Mesh3, cell: number): Int32Array =>
  cellNodes.subarray(cellOffsets[cell], cellOffsets[cell + 1]);

/** What `make` gives for each shape and order, made once. */
function byKind<T>(make: (shape: Shape3, order: number) => T): typeof make {
  const made: T[] = [];
  return (shape, order) => (made[shape + 9 * order] ??= make(shape, order));
}

const cornerWeights = byKind((shape, order) =>
  nodeLattice3(shape, order).map((point) => lagrangeBasis3(shape, 1, point)),
);
const atMiddle = byKind((shape, order): Basis3 => lagrangeBasis3(shape, order, [0.3, 0.3, 0.25]));
/** Swapping two reference axes turns a cell inside out. */
const mirrorOrder = byKind((shape, order) => {
  const lattice = nodeLattice3(shape, order);
  return lattice.map(([x, y, z]) => lattice.findIndex((at) => distance3(at, [y, x, z]) === 0));
});

function isStraight(mesh: Mesh3, cell: number): boolean {
  const [own, shape, { nodes }] = [nodesOf(mesh, cell), cellShape3(mesh, cell), mesh];
  if (own.length === shape) return true;
  const tolerance = STRAIGHT * distance3(pointAt(nodes, own[0]), pointAt(nodes, own[shape - 1]));
  return cornerWeights(shape, mesh.order).every((weights, k) => {
    let gap = 0;
    for (let axis = 0; axis < 3; axis++) {
      let offset = 0;
      for (let n = 0; n < shape; n++)
        offset += weights[n] * (nodes[3 * own[n] + axis] - nodes[3 * own[k] + axis]);
      gap += Math.abs(offset);
    }
    return gap <= tolerance;
  });
}

/** The mesh with only the corners of its straight cells, and only the nodes in use; and their new numbers. */
function pruned(mesh: Mesh3, straight: (cell: number) => boolean): [Mesh3, Int32Array] {
  const numbers = new Int32Array(mesh.nodes.length / 3).fill(-1);
  const cellOffsets = new Int32Array(mesh.cellOffsets.length);
  const kept = new Int32Array(mesh.cellNodes.length);
  let [end, order, count] = [0, 1, 0];
  for (let cell = 0; cell < mesh.shapes.length; cell++) {
    const [first, isCurved] = [mesh.cellOffsets[cell], !straight(cell)];
    if (isCurved) order = mesh.order;
    const last = isCurved ? mesh.cellOffsets[cell + 1] : first + mesh.shapes[cell];
    for (let k = first; k < last; k++) numbers[(kept[end++] = mesh.cellNodes[k])] = 0;
    cellOffsets[cell + 1] = end;
  }
  const nodes = new Float64Array(mesh.nodes.length);
  numbers.forEach((mark, node) => {
    if (mark < 0) return;
    nodes.set(pointAt(mesh.nodes, node), 3 * count);
    numbers[node] = count++;
  });
  const cellNodes = kept.subarray(0, end).map((node) => numbers[node]);
  return [{ ...mesh, order, nodes: nodes.slice(0, 3 * count), cellOffsets, cellNodes }, numbers];
}

/** Gives incomplete cells of order 2 the nodes that they lack. */
function completed(mesh: Mesh3): Mesh3 {
  const bends: Bends = new Map();
  mesh.shapes.forEach((shape, cell) => {
    if (cellOrder(mesh, cell) === 1) return;
    for (const [key, bend] of bendsOf(mesh.nodes, shape as Shape3, nodesOf(mesh, cell))) {
      const [from, to] = edgeEnds(key).map((node) => pointAt(mesh.nodes, node));
      if (norm3(bend) > STRAIGHT * distance3(from, to)) bends.set(key, bend);
    }
  });
  const cellOffsets = new Int32Array(mesh.cellOffsets.length);
  const corners: number[] = [];
  mesh.shapes.forEach((shape, cell) => {
    cellOffsets[cell + 1] = corners.push(...nodesOf(mesh, cell).subarray(0, shape));
  });
  return withBends({ ...mesh, order: 1, cellOffsets, cellNodes: Int32Array.from(corners) }, bends);
}

/** Turns left-handed cells, in place, and counts them. */
function turnCells(mesh: Mesh3, file: string): number {
  const mapped = new Float64Array(12);
  let turned = 0;
  for (let cell = 0; cell < mesh.shapes.length; cell++) {
    const [own, shape, order] = [
      nodesOf(mesh, cell),
      cellShape3(mesh, cell),
      cellOrder(mesh, cell),
    ];
    if (own.some((node, k) => k < shape && own.indexOf(node) !== k)) {
      const cure = 'Give it its true shape, or mesh again.';
      throw new InputError(`Cell ${cell + 1} uses one node for two corners.`, cure, { file });
    }
    if (mapWithBasis3(mesh, cell, atMiddle(shape, order), mapped) >= 0) continue;
    own.set(mirrorOrder(shape, order).map((k) => own[k]));
    turned++;
  }
  return turned;
}

/** In our axes and in metres, and still right-handed. `side` is that of `frameMap`. */
function inFrame(mesh: Mesh3, frame: Frame, side: number, file: string): Mesh3 {
  if (frame.metres === 1 && frame.up === 'y' && side >= 0) return mesh;
  const place = frameMap(frame, side);
  const moved = { ...mesh, nodes: mesh.nodes.slice(), cellNodes: mesh.cellNodes.slice() };
  for (let node = 0; 3 * node < mesh.nodes.length; node++)
    moved.nodes.set(place(pointAt(mesh.nodes, node)), 3 * node);
  turnCells(moved, file);
  return moved;
}

/** Turns what a file says into a right-handed mesh with named boundaries, in our axes and in metres. */
export function assembleMesh3(
  raw: RawMesh3,
  file: string,
  frame: Frame = { metres: 1, up: 'y' },
): ImportedMesh3 {
  if (raw.shapes.length === 0) {
    const cure = 'Mesh the volume, and save the mesh again.';
    throw new InputError('The mesh has no cells with a volume.', cure, { file });
  }
  const given: Mesh3 = {
    dimension: 3,
    order: raw.order,
    nodes: Float64Array.from(raw.coordinates),
    shapes: Uint8Array.from(raw.shapes),
    cellOffsets: Int32Array.from(raw.cellOffsets),
    cellNodes: Int32Array.from(raw.cellNodes),
    boundaries: [],
  };
  const whole = given.cellNodes.includes(-1) ? completed(given) : given;
  const [mesh, numbers] = pruned(whole, (cell) => isStraight(whole, cell));
  const box = bounds3(pointsOf(mesh.nodes));
  if (!(box.size < 1e30))
    throw new InputError('Some coordinates are not usable numbers.', 'Save the mesh again.', {
      file,
    });
  const turned = turnCells(mesh, file);
  const warnings = turned > 0 ? [`${turned} left-handed cells were reoriented.`] : [];
  const faces = raw.faces.map((face) => ({
    ...face,
    nodes: face.nodes.slice(0, face.corners).map((node) => numbers[node]),
  }));
  const placed = (side: number): ImportedMesh3 => {
    const [moved, notes] = [inFrame(mesh, frame, side, file), [...warnings]];
    return {
      mesh: { ...moved, boundaries: nameBoundaries(moved, faces, file, notes) },
      warnings: notes,
    };
  };
  return withHalfPlaced(placed, box, frame);
}
