import { lagrangeBasis } from '../element/lagrange.js';
import { modalBasis } from '../element/modal.js';
import { modeCount, type BasisValues, type Shape } from '../element/shape.js';
import { emptySample, sampleWithBasis, type Field, type FieldSample } from '../field/field.js';
import type { Quantity } from '../field/quantity.js';
import type { Solution } from '../field/solution.js';
import { cellCount, cellShape, mapWithBasis } from '../mesh/mesh.js';
import { flowState, type FlowState } from '../post/flow-state.js';
import {
  QUANTITIES,
  quantityNames,
  type FlowQuantity,
  type QuantityName,
} from '../post/quantities.js';
import { formatVtkGrid, vtkLattice, type VtkArray } from './vtk-xml.js';

/** In single precision these would be constant at a low Mach number. */
const DOUBLE_PRECISION: readonly QuantityName[] = [
  'pressure',
  'totalPressure',
  'density',
  'temperature',
  'value',
];
const IN_VELOCITY: readonly QuantityName[] = ['u', 'v', 'speed'];

interface Output extends VtkArray {
  readonly store: (sample: FieldSample, flow: FlowState, point: number) => void;
}

function outputs({ field, scales }: Solution, points: number): Output[] {
  const names = quantityNames(scales);
  const list = names
    .filter((name) => !IN_VELOCITY.includes(name))
    .map((name): Output => {
      const values = new (DOUBLE_PRECISION.includes(name) ? Float64Array : Float32Array)(points);
      const { value, ofFlow }: Quantity & Partial<FlowQuantity> = QUANTITIES[name];
      const store: Output['store'] = ofFlow
        ? (_, flow, point) => (values[point] = ofFlow(flow, scales))
        : (sample, _, point) => (values[point] = value(sample, scales, field.mesh));
      return { name, values, store };
    });
  if (names.includes('u')) {
    const values = new Float32Array(3 * points);
    const store: Output['store'] = (_, { u, v }, point) => {
      values[3 * point] = u * scales.velocity;
      values[3 * point + 1] = v * scales.velocity;
    };
    list.push({ name: 'velocity', components: 3, values, store });
  }
  return list;
}

/** A field's values at a point. */
function storeValues(
  { variables, offsets, coefficients }: Field,
  cell: number,
  modes: Float64Array,
  values: Float32Array,
  point: number,
): void {
  for (let k = 0; k < variables; k++) {
    let value = 0;
    for (let at = offsets[cell] + k, mode = 0; at < offsets[cell + 1]; at += variables)
      value += coefficients[at] * modes[mode++];
    values[variables * point + k] = value;
  }
}

/**
 * The solution as VTK Lagrange cells that share no points, so that jumps between cells are kept.
 * They are an order above the solution, since quantities such as Mach number are not polynomials.
 */
export function formatVtu(solution: Solution): string {
  const { mesh, degrees } = solution.field;
  const fields = [solution.field, ...Object.values(solution.extras)];
  const topDegree = Math.max(
    ...fields.map((field) => field.degrees.reduce((a, b) => Math.max(a, b), 0)),
  );
  const orderOf = (cell: number): number => Math.max(mesh.order, degrees[cell] + 1);
  const bases = (shape: Shape, order: number): [geometry: BasisValues, modes: BasisValues][] =>
    vtkLattice(shape, order).map(([i, j]) => [
      lagrangeBasis(shape, mesh.order, i / order, j / order),
      modalBasis(shape, topDegree, i / order, j / order),
    ]);
  const ends = new Int32Array(cellCount(mesh));
  let total = 0;
  ends.forEach(
    (_, cell) => (ends[cell] = total += modeCount(cellShape(mesh, cell), orderOf(cell))),
  );
  const points = new Float64Array(3 * total);
  const own = outputs(solution, total);
  const extras = Object.entries(solution.extras).map(([name, field]) => ({
    name,
    field,
    components: field.variables,
    values: new Float32Array(field.variables * total),
  }));
  const sample = emptySample(solution.field.variables);
  const tables: ReturnType<typeof bases>[] = [];
  for (let cell = 0, point = 0; cell < ends.length; cell++) {
    const shape = cellShape(mesh, cell);
    for (const [geometry, modes] of (tables[8 * orderOf(cell) + shape] ??= bases(
      shape,
      orderOf(cell),
    ))) {
      const at = mapWithBasis(mesh, cell, geometry);
      points[3 * point] = at.x;
      points[3 * point + 1] = at.y;
      sampleWithBasis(solution.field, cell, modes, at, sample);
      const flow = flowState(sample.state, solution.scales);
      for (let k = 0; k < own.length; k++) own[k].store(sample, flow, point);
      for (let k = 0; k < extras.length; k++)
        storeValues(extras[k].field, cell, modes.value, extras[k].values, point);
      point++;
    }
  }
  const connectivity = new Int32Array(total).map((_, point) => point);
  const pointData = [...own, ...extras];
  const cellData = [{ name: 'degree', values: degrees }];
  return formatVtkGrid({ points, shapes: mesh.shapes, connectivity, ends, pointData, cellData });
}
