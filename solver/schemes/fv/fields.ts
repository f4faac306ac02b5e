import { lagrangeBasis } from '../../element/lagrange.js';
import { modalBasis } from '../../element/modal.js';
import { cellRule } from '../../element/quadrature.js';
import { TRIANGLE, type Shape } from '../../element/shape.js';
import { zeroField, type Field } from '../../field/field.js';
import { subtract } from '../../geometry/vector.js';
import { cellShape, mapWithBasis } from '../../mesh/mesh.js';
import type { PointData } from '../../physics/equations.js';
import { cornerModes } from '../../post/continuous.js';
import { numbers } from '../../runtime/symbolic/real.js';
import { cornerPoints } from '../vertices.js';
import type { Scheme } from './scheme.js';
import { type CellSpace } from './volumes.js';

const isPhysical = ({ equations }: Scheme, state: readonly number[]): boolean =>
  numbers(equations.positives(state)).every((value) => value > 0);

/** The modes that make up each shape function of a space. */
function spaceModes(shape: Shape, { degree, shapeFunctions }: CellSpace): number[][] {
  const { points, weights } = cellRule(shape, 2 * degree);
  const area = shape === TRIANGLE ? 0.5 : 1;
  const bases = points.map((point) => modalBasis(shape, degree, ...point).value);
  return Array.from(shapeFunctions(points[0]), (_, local) =>
    Array.from(bases[0], (_, mode) =>
      points.reduce(
        (total, point, q) =>
          total + (weights[q] * shapeFunctions(point)[local] * bases[q][mode]) / area,
        0,
      ),
    ),
  );
}

function addModes(
  field: Field,
  cell: number,
  modes: readonly number[],
  state: ArrayLike<number>,
): void {
  let at = field.offsets[cell];
  for (const weight of modes) {
    for (let k = 0; k < state.length; k++) field.coefficients[at++] += weight * state[k];
  }
}

/** Cell means with their limited slopes, except where those would leave a corner unphysical. */
function slopedField(scheme: Scheme, state: Float64Array): Field {
  const { volumes, reconstruction, variables, width, source } = scheme;
  const { mesh } = volumes;
  const field = zeroField(mesh, width, 1);
  const modes = { 3: cornerModes(3), 4: cornerModes(4) };
  const run = (array: Float64Array, at: number): number[] => [...array.subarray(at, at + width)];
  volumes.nodes.forEach((centroid, cell) => {
    const mean = run(state, cell * width);
    const values = run(source, reconstruction.value(cell));
    const [x, y] = [0, 1].map((axis) =>
      numbers(variables.toStateSlope(values, run(source, reconstruction.slope(cell, axis)))),
    );
    const corners = cornerPoints(mesh, cell).map((corner) => {
      const [dx, dy] = subtract(corner, centroid);
      return mean.map((value, k) => value + dx * x[k] + dy * y[k]);
    });
    if (corners.every((corner) => isPhysical(scheme, corner))) {
      corners.forEach((corner, k) =>
        addModes(field, cell, modes[cellShape(mesh, cell)][k], corner),
      );
    } else addModes(field, cell, [1], mean);
  });
  return field;
}

/** The state as a field, from the reconstruction as it stands. */
export function volumeField(scheme: Scheme, state: Float64Array): Field {
  const { volumes, width } = scheme;
  const { mesh, spaces } = volumes;
  if (!volumes.nodal && scheme.reconstruction.isLinear) return slopedField(scheme, state);
  const degrees = mesh.shapes.map((shape) => spaces[shape as Shape].degree);
  const field = zeroField(mesh, width, degrees);
  const modes = { 3: spaceModes(3, spaces[3]), 4: spaceModes(4, spaces[4]) };
  volumes.ofCell.forEach((own, cell) => {
    own.forEach((volume, local) => {
      const values = state.subarray(volume * width, (volume + 1) * width);
      addModes(field, cell, modes[cellShape(mesh, cell)][local], values);
    });
  });
  return field;
}

/** Sets each volume to the weighted mean of a function over its sites. */
function averageOverSites(
  { volumes, width }: Scheme,
  valueAt: (cell: number, site: number, x: number, y: number) => readonly number[],
  state: Float64Array,
): void {
  const { mesh, spaces } = volumes;
  const totals = new Float64Array(volumes.areas.length);
  const [triangle, quadrilateral] = ([3, 4] as const).map((shape) =>
    spaces[shape].sites.map(({ point }) => lagrangeBasis(shape, 1, ...point)),
  );
  state.fill(0);
  volumes.ofCell.forEach((own, cell) => {
    const shape = cellShape(mesh, cell);
    spaces[shape].sites.forEach(({ local, weight }, site) => {
      const at = mapWithBasis(mesh, cell, (shape === TRIANGLE ? triangle : quadrilateral)[site]);
      const share = volumes.nodal ? weight : weight * at.determinant;
      valueAt(cell, site, at.x, at.y).forEach((value, k) => {
        state[own[local] * width + k] += share * value;
      });
      totals[own[local]] += share;
    });
  });
  for (let k = 0; k < totals.length * width; k++) state[k] /= totals[Math.floor(k / width)];
}

export function projectOnVolumes(scheme: Scheme, values: PointData, state: Float64Array): void {
  averageOverSites(scheme, (_cell, _site, x, y) => values.at(x, y, 0), state);
}

/** Where a field of higher degree is unphysical at a site, its cell's mean stands in. */
export function adoptOnVolumes(scheme: Scheme, field: Field, state: Float64Array): void {
  const { mesh, variables, degrees, offsets, coefficients } = field;
  const tables: Float64Array[][] = [];
  const valueAt = (cell: number, site: number): number[] => {
    const shape = cellShape(mesh, cell);
    const table = (tables[8 * degrees[cell] + shape] ??= scheme.volumes.spaces[shape].sites.map(
      ({ point }) => modalBasis(shape, degrees[cell], ...point).value,
    ));
    const mean = [...coefficients.subarray(offsets[cell], offsets[cell] + variables)];
    const value = mean.map((_, k) =>
      table[site].reduce(
        (total, mode, m) => total + mode * coefficients[offsets[cell] + m * variables + k],
        0,
      ),
    );
    return isPhysical(scheme, value) ? value : mean;
  };
  averageOverSites(scheme, valueAt, state);
}
