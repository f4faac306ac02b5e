import type { Vec2 } from '../../element/shape.js';
import { add, norm, scale, subtract } from '../../geometry/vector.js';
import { adjacency } from '../../mesh/faces.js';
import type { Term } from '../../runtime/parallel/records.js';
import { merged, weighted } from '../fv/batch.js';
import type { Scheme } from '../fv/scheme.js';
import {
  diffusiveFlux,
  faceDiffusion,
  residualTerm,
  type ResidualTerm,
  type Share,
} from '../fv/terms.js';
import { openSides, rightNormal, sideEnds } from '../fv/volumes.js';
import { cornerPoints, meshVertices } from '../vertices.js';
import { conformingPoints, nonconformingPoints, type ElementPoint } from './elements.js';

/** A volume's residual gains the flux's product with this vector. */
type Push = readonly [volume: number, vector: Vec2];

/** How a finite element's nodes take their values from the volumes, and give residuals back. */
interface Lumping {
  value(cell: number, node: number): readonly Term[];
  pushes(point: ElementPoint): readonly Push[];
}

/** The form a of the course's (3.1.27). Coefficients are taken at each cell's mean state. */
function elementDiffusion(
  scheme: Scheme,
  points: readonly ElementPoint[],
  lumping: Lumping,
): ResidualTerm {
  const { volumes, reconstruction } = scheme;
  const derivative = ({ cell, gradients }: ElementPoint, axis: number): Term[] =>
    merged(gradients.flatMap((hat, node) => weighted(hat[axis], lumping.value(cell, node))));
  const middle = (own: readonly number[]): Term[] =>
    own.map((volume) => [reconstruction.value(volume), 1 / own.length]);
  return residualTerm(
    scheme,
    {
      points,
      inputs: (point) => [
        middle(volumes.ofCell[point.cell]),
        derivative(point, 0),
        derivative(point, 1),
      ],
      data: () => [],
      body: ([values, x, y]) => diffusiveFlux(scheme, values, [x, y]),
    },
    (point) => {
      const pushes = lumping.pushes(point);
      return [0, 1].flatMap((axis) =>
        merged(pushes.map(([volume, vector]) => [volume, vector[axis]])).map(
          ([volume, weight]): Share => [volume, weight, axis],
        ),
      );
    },
  );
}

/** Each node is a volume: the lumping operators (3.1.24) and (3.1.25). */
function oneToOne(scheme: Scheme, pointsOf: typeof conformingPoints): ResidualTerm[] {
  const { mesh, ofCell } = scheme.volumes;
  const points = ofCell.flatMap((_, cell) => pointsOf(mesh, cell));
  const lumping: Lumping = {
    value: (cell, node) => [[scheme.reconstruction.value(ofCell[cell][node]), 1]],
    pushes: ({ cell, area, gradients }) =>
      gradients.map((hat, node) => [ofCell[cell][node], scale(hat, area)]),
  };
  return [elementDiffusion(scheme, points, lumping)];
}

const normalized = (terms: readonly Term[]): Term[] =>
  weighted(1 / terms.reduce((total, [, weight]) => total + weight, 0), terms);

/** For each vertex: its value from the cells' linear fits, and its cells' shares in its residual. */
function vertexTransfers(
  { volumes, reconstruction }: Scheme,
  ofCell: readonly (readonly number[])[],
): { values: Term[]; shares: Term[] }[] {
  const around: { cell: number; offset: Vec2 }[][] = [];
  ofCell.forEach((own, cell) => {
    cornerPoints(volumes.mesh, cell).forEach((corner, k) => {
      (around[own[k]] ??= []).push({ cell, offset: subtract(corner, volumes.nodes[cell]) });
    });
  });
  return around.map((cells) => ({
    values: normalized(cells.map(({ offset }, k) => [k, 1 / norm(offset)])).flatMap(([k, weight]) =>
      weighted(weight, [
        [reconstruction.value(cells[k].cell), 1],
        ...reconstruction.along(cells[k].cell, cells[k].offset),
      ]),
    ),
    shares: normalized(cells.map(({ cell }) => [cell, volumes.areas[cell] / ofCell[cell].length])),
  }));
}

/**
 * Conforming elements with the cells as volumes. Vertices take their values from the cells, and
 * share their residuals among them by area. What crosses the boundary is handed straight to its
 * cell, which also takes the boundary's flux. There are more cells than vertices, so the jumps
 * between cells, which vanish for a linear field, are damped as well.
 */
function throughVertices(scheme: Scheme): ResidualTerm[] {
  const { mesh, areas } = scheme.volumes;
  const { ofCell } = meshVertices(mesh);
  const transfers = vertexTransfers(scheme, ofCell);
  const exposed = new Set(openSides(mesh, adjacency(mesh).across).flat());
  const lumping: Lumping = {
    value: (cell, node) => transfers[ofCell[cell][node]].values,
    pushes({ cell, area, gradients }) {
      const atNodes = gradients.map((hat) => scale(hat, area));
      const direct: Push[] = [];
      for (let side = 0; side < atNodes.length; side++) {
        if (!exposed.has(4 * cell + side)) continue;
        const outward = scale(rightNormal(...sideEnds(mesh, cell, side)), area / areas[cell]);
        direct.push([cell, outward]);
        for (const node of [side, (side + 1) % atNodes.length]) {
          atNodes[node] = add(atNodes[node], scale(outward, -0.5));
        }
      }
      const spread = atNodes.flatMap((vector, node) =>
        transfers[ofCell[cell][node]].shares.map(([to, share]): Push => [to, scale(vector, share)]),
      );
      return [...direct, ...spread];
    },
  };
  const points = ofCell.flatMap((_, cell) => conformingPoints(mesh, cell));
  return [elementDiffusion(scheme, points, lumping), faceDiffusion(scheme, 'jump')];
}

/** The three pairings of the course's section 3.1.2, by their volumes. */
export const PAIRINGS = {
  dual: (scheme: Scheme): ResidualTerm[] => oneToOne(scheme, conformingPoints),
  barycentric: (scheme: Scheme): ResidualTerm[] => oneToOne(scheme, nonconformingPoints),
  cells: throughVertices,
};
