// The outer flow backward: from weights on its speeds, at fixed defects, to weights on `outerGeometry`.
import type { Vec2 } from '../../element/shape.js';
import { DEGREE, add, dot, norm, unit } from '../../geometry/vector.js';
import { padded } from '../../runtime/parallel/serial.js';
import { project, sumOfProducts, wakeByWake, type Body } from '../potential/coupling.js';
import { wallSpeeds, type PotentialFlow } from '../potential/flow.js';
import { chainThrough, type Chain, type Panels } from '../potential/panels.js';
import { OuterSlopes, leftOf, type OuterState } from './outer-slopes.js';

export type OuterAdjoint = (bySpeeds: Float64Array) => Float64Array;

/** In chords. */
const WAKE_STEP = 1e-8;

function addScaled(sum: Float64Array, factor: number, terms: Float64Array, first = 0): void {
  if (factor !== 0) for (let k = 0; k < sum.length; k++) sum[k] += factor * terms[first + k];
}

/** The wall's speeds keep its equations satisfied, whose slopes are `rows`. */
function addThroughWall(
  sum: Float64Array,
  { response }: PotentialFlow,
  rows: readonly Float64Array[],
  bySpeeds: Float64Array,
): void {
  const byErrors = new Float64Array(rows.length);
  for (let k = 0; k < rows.length; k++)
    addScaled(byErrors, bySpeeds[k], response, k * padded(rows.length));
  rows.forEach((row, k) => addScaled(sum, byErrors[k], row));
}

/** `flow` has its response. */
export function inviscidAdjoint(panels: Panels, flow: PotentialFlow, alpha: number): OuterAdjoint {
  const slopes = new OuterSlopes(panels, alpha);
  const [rows] = slopes.equations([{ speeds: wallSpeeds(flow, alpha) }]);
  return (bySpeeds) => {
    const sum = new Float64Array(slopes.columns.headings + 1);
    addThroughWall(sum, flow, rows, bySpeeds);
    return sum;
  };
}

/** A number's slopes by the columns of a row, and by the wall's speeds. */
interface Slopes {
  readonly row: Float64Array;
  readonly bySpeeds: Float64Array;
}

/** A node of the wake after the first. Its heading is that of the flow without layers. */
interface WakeNode {
  readonly direction: Vec2;
  readonly speed: Slopes;
  readonly heading: Slopes;
}

function wakeNode(
  slopes: OuterSlopes,
  { elements: [element] }: PotentialFlow,
  [bare, whole]: readonly OuterState[],
  alpha: number,
  point: Vec2,
  k: number,
): WakeNode {
  const { vortex, vortexY } = element;
  element.velocity(...point);
  const velocity = add(
    [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)],
    [sumOfProducts(vortex, bare.speeds), sumOfProducts(vortexY, bare.speeds)],
  );
  const direction = unit(velocity);
  const { wake, headings } = slopes.columns;
  slopes.lookFrom(point, true, false);
  const slopesOf = (state: OuterState, along: Vec2): Slopes => ({
    row: slopes.velocity(wake + 2 * k, state, along, false).row,
    bySpeeds: project(new Float64Array(vortex.length), vortex, vortexY, along),
  });
  const speed = slopesOf(whole, direction);
  speed.row[headings + k] = slopes.velocity(0, whole, leftOf(direction), false).value;
  const [x, y] = leftOf(direction);
  return { direction, speed, heading: slopesOf(bare, [x / norm(velocity), y / norm(velocity)]) };
}

/** The wake has few nodes, and a rule of its own on each, so what it does to itself is differenced. */
function addOwnSlopes(
  { columns }: OuterSlopes,
  nodes: readonly WakeNode[],
  points: readonly Vec2[],
  directions: readonly Vec2[],
  defects: Float64Array,
): void {
  const count = points.length;
  const matrix = new Float64Array(count * count);
  const speeds = (at: readonly Vec2[], along: readonly Vec2[]): number[] => {
    wakeByWake(matrix, 0, count, chainThrough(at), along);
    return nodes.map((_, k) => sumOfProducts(defects, matrix.subarray((k + 1) * count)));
  };
  speeds(points, directions.map(leftOf)).forEach(
    (across, k) => (nodes[k].speed.row[columns.headings + k + 1] += across),
  );
  const before = speeds(points, directions);
  for (let column = 2; column < 2 * count; column++) {
    const step: Vec2 = column % 2 ? [0, WAKE_STEP] : [WAKE_STEP, 0];
    speeds(points.with(column >> 1, add(points[column >> 1], step)), directions).forEach(
      (after, k) => (nodes[k].speed.row[columns.wake + column] += (after - before[k]) / WAKE_STEP),
    );
  }
}

/** Of the flow that `couple` gives, with these speeds on the wall and these defects. */
export function viscousAdjoint(
  { panels, flow, wakeLengths }: Body,
  alpha: number,
  wake: Chain,
  whole: Required<OuterState>,
): OuterAdjoint {
  const walls = panels.x.length;
  const slopes = new OuterSlopes(panels, alpha, wake);
  const { columns } = slopes;
  const states = [{ speeds: wallSpeeds(flow, alpha) }, whole];
  const [bareRows, wholeRows] = slopes.equations(states);
  const points = Array.from(wake.x, (x, k): Vec2 => [x, wake.y[k]]);
  const nodes = points
    .slice(1)
    .map((point, k) => wakeNode(slopes, flow, states, alpha, point, k + 1));
  const directions = [panels.bisector, ...nodes.map(({ direction }) => direction)];
  addOwnSlopes(slopes, nodes, points, directions, whole.defects.subarray(walls));
  return (bySpeeds) => {
    const sum = slopes.newRow();
    const [byWhole, byBare] = [bySpeeds.slice(0, walls), new Float64Array(walls)];
    byWhole[walls - 1] += bySpeeds[walls];
    nodes.forEach(({ speed }, k) => {
      addScaled(sum, bySpeeds[walls + k + 1], speed.row);
      addScaled(byWhole, bySpeeds[walls + k + 1], speed.bySpeeds);
    });
    addThroughWall(sum, flow, wholeRows, byWhole);
    // Up the wake, each of whose nodes is one step along the heading of the one before.
    for (let k = nodes.length; k > 0; k--) {
      const [byHeading, { heading }] = [sum[columns.headings + k], nodes[k - 1]];
      addScaled(sum, byHeading, heading.row);
      addScaled(byBare, byHeading, heading.bySpeeds);
      const at = columns.wake + 2 * k;
      const byPoint: Vec2 = [sum[at], sum[at + 1]];
      const step = wakeLengths[k] - wakeLengths[k - 1];
      sum[at - 2] += byPoint[0];
      sum[at - 1] += byPoint[1];
      sum[columns.headings + k - 1] += step * dot(byPoint, leftOf(directions[k - 1]));
      sum[columns.lengths + k] += dot(byPoint, directions[k - 1]);
      sum[columns.lengths + k - 1] -= dot(byPoint, directions[k - 1]);
    }
    addThroughWall(sum, flow, bareRows, byBare);
    return sum.subarray(0, columns.headings + 1);
  };
}
