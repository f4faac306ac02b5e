import { modalBasis } from '../element/modal.js';
import { TRIANGLE, modeCount, type Shape, type Vec2 } from '../element/shape.js';
import type { Field } from '../field/field.js';
import { cellShape } from '../mesh/mesh.js';
import { metricLength, stretched, type Metric } from '../mesh/metric.js';

/**
 * The best shape of a cell follows from the derivatives one order above its degree (Dolejší, Appl.
 * Numer. Math. 82, 2014). They form a homogeneous polynomial, which its values in these directions
 * describe. All is in the coordinates of `cellAxes`, where the present cell has no stretching.
 */
export const DIRECTIONS: readonly Vec2[] = Array.from({ length: 32 }, (_, k) => [
  Math.cos((Math.PI * k) / 32),
  Math.sin((Math.PI * k) / 32),
]);

/** The factors by which one cycle may change a cell's aspect ratio. */
const ASPECTS = [1.2, 1.45, 1.75, 2.1, 2.5];
/** Any one cell's derivatives are noisy, so a change of shape has to earn its keep. */
const RELUCTANCE = 0.25;

const CANDIDATES = [
  { metric: [1, 0, 1] as Metric, penalty: 0 },
  ...ASPECTS.flatMap((aspect) =>
    DIRECTIONS.filter((_, k) => k % 2 === 0).map((direction) => ({
      metric: stretched(direction, aspect ** -0.5, aspect ** 0.5),
      penalty: RELUCTANCE * Math.log(aspect) ** 2,
    })),
  ),
];

const circleWeights: Float64Array[][] = [];

/** Turn the mean over each candidate's unit ellipse into a sum over `DIRECTIONS`. */
function weightsFor(order: number): Float64Array[] {
  return (circleWeights[order] ??= CANDIDATES.map(({ metric }) =>
    Float64Array.from(DIRECTIONS, ([x, y]) => metricLength(metric, x, y) ** (-2 * order - 2)),
  ));
}

/**
 * The metric of unit determinant that makes a product of interpolation errors least. Each factor is
 * given as the square, in each of `DIRECTIONS`, of a homogeneous polynomial of this order.
 */
export function bestStretch(order: number, factors: readonly Float64Array[]): Metric {
  let [best, least] = [0, Infinity];
  weightsFor(order).forEach((weights, candidate) => {
    let cost = CANDIDATES[candidate].penalty;
    for (const squares of factors) {
      let sum = Number.MIN_VALUE;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * squares[k];
      cost += Math.log(sum) / (order * factors.length);
    }
    if (cost < least) [best, least] = [candidate, cost];
  });
  return CANDIDATES[best].metric;
}

/** The total degree of a mode of `modalBasis`. */
function modeDegree(shape: Shape, mode: number): number {
  if (shape === TRIANGLE) return Math.floor((Math.sqrt(8 * mode + 1) - 1) / 2);
  const layer = Math.floor(Math.sqrt(mode));
  return layer + ((mode - layer * layer) >> 1);
}

export interface LeadingMode {
  readonly mode: number;
  /** Its derivative of the highest order, in each of `DIRECTIONS`. */
  readonly values: Float64Array;
}

const leadingTables: LeadingMode[][] = [];

/** The modes of exactly this total degree. Their highest difference is their highest derivative. */
export function leadingModes(shape: Shape, order: number): LeadingMode[] {
  const highest = (mode: number, [x, y]: Vec2): number => {
    const [xi, eta] = shape === TRIANGLE ? [x - y / Math.sqrt(3), (2 * y) / Math.sqrt(3)] : [x, y];
    let sum = 0;
    for (let k = 0, binomial = 1; k <= order; binomial *= -(order - k) / ++k)
      sum += binomial * modalBasis(shape, order, k * xi, k * eta).value[mode];
    return sum;
  };
  return (leadingTables[8 * order + shape] ??= Array.from(
    { length: modeCount(shape, order) },
    (_, mode) => mode,
  )
    .filter((mode) => modeDegree(shape, mode) === order)
    .map((mode) => ({ mode, values: Float64Array.from(DIRECTIONS, (to) => highest(mode, to)) })));
}

/**
 * For `bestStretch`: a polynomial of this order that varies only along the first unknown's mean
 * gradient, which in a shock is a steadier guide than the highest modes are.
 */
export function acrossShock(field: Field, cell: number, order: number): Float64Array {
  const { mesh, coefficients, offsets, variables, degrees } = field;
  const modes = degrees[cell] > 0 ? leadingModes(cellShape(mesh, cell), 1) : [];
  return Float64Array.from(DIRECTIONS, (_, k) => {
    let slope = 0;
    for (const { mode, values } of modes)
      slope += values[k] * coefficients[offsets[cell] + mode * variables];
    return slope ** (2 * order);
  });
}
