// How the layer's mass defect, as sources on the wall and the wake, changes the speed at its edge:
// Drela (1989), section 3. The nodes are the wall's, clockwise, and then the wake's. The defect is
// signed like the speed, so that a panel's source is the difference of its ends over its length.
import type { Vec2 } from '../../element/shape.js';
import { findRoot } from '../../geometry/curves.js';
import { DEGREE, unit } from '../../geometry/vector.js';
import { padded, serialRuntime } from '../../runtime/parallel/serial.js';
import { potentialFlow, stillPoint, wallSpeeds, type PotentialFlow } from './flow.js';
import { Influence, continuousStream } from './influence.js';
import { chainThrough, type Chain, type Panels } from './panels.js';

/** In chords. The drag is extrapolated from its end. */
const WAKE_LENGTH = 1;

/** What does not depend on the angle. */
export interface Body {
  readonly panels: Panels;
  readonly flow: PotentialFlow;
  /** The wall's speeds by the wall's defects, in padded rows. */
  readonly wallByWall: Float64Array;
  /** The length along the wake at each of its nodes. */
  readonly wakeLengths: Float64Array;
}

/** The outer flow at one angle. */
export interface Coupling {
  readonly wake: Chain;
  /** The speed at each node without a layer. */
  readonly inviscid: Float64Array;
  /** On the heap: the speeds by the defects. Rows end with four spare columns. */
  readonly matrix: Float64Array;
  readonly stride: number;
}

/** From the effects of a unit source on each panel to those of a unit defect at each node, in a row that starts at `at`. */
function writeByDefects(
  row: Float64Array,
  at: number,
  s: Float64Array,
  bySources: Float64Array,
): void {
  let before = 0;
  for (let panel = 0; panel < s.length - 1; panel++) {
    const share = bySources[panel] / (s[panel + 1] - s[panel]);
    row[at + panel] = before - share;
    before = share;
  }
  row[at + s.length - 1] = before;
}

/** The components of vectors along a direction. */
export function project(
  out: Float64Array,
  x: Float64Array,
  y: Float64Array,
  [tx, ty]: Vec2,
): Float64Array {
  for (let k = 0; k < x.length; k++) out[k] = x[k] * tx + y[k] * ty;
  return out;
}

export function sumOfProducts(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

function copyEvery(
  target: Float64Array,
  at: number,
  step: number,
  source: Float64Array,
  from: number,
  sourceStep: number,
  count: number,
): void {
  for (let k = 0; k < count; k++) target[at + k * step] = source[from + k * sourceStep];
}

/** On the heap, in padded rows: the error in each wall node's equation by the defects on `chain`. */
function equationErrors(panels: Panels, chain: Chain): Float64Array {
  const { heap } = serialRuntime();
  const { x, y, bisector } = panels;
  const influence = new Influence(chain);
  const { source } = influence;
  const [nodes, count] = [x.length, chain.s.length - 1];
  const effects = heap.doubles(count * nodes);
  for (let node = 0; node < nodes; node++) {
    influence.streamFunction(x[node], y[node]);
    copyEvery(effects, node, nodes, source, 0, 1, count);
  }
  for (let k = 0; k < count; k++) {
    const column = effects.subarray(k * nodes, (k + 1) * nodes);
    continuousStream(column, chain === panels ? k + 1 : 0, chain.s[k + 1] - chain.s[k]);
  }
  const stride = padded(count + 1);
  const errors = heap.doubles(nodes * stride);
  for (let node = 0; node < nodes; node++) {
    copyEvery(source, 0, 1, effects, node, nodes, count);
    writeByDefects(errors, node * stride, chain.s, source);
  }
  const still = stillPoint(panels);
  if (still) {
    influence.velocity(...still);
    writeByDefects(
      errors,
      (nodes - 1) * stride,
      chain.s,
      project(source, source, influence.sourceY, bisector),
    );
  }
  return errors;
}

/** On the heap, in padded rows: the wall's speeds by the defects on `chain`. */
function wallResponse(panels: Panels, flow: PotentialFlow, chain: Chain): Float64Array {
  const { heap, kernels } = serialRuntime();
  const nodes = panels.x.length;
  const width = padded(chain.x.length);
  const speeds = heap.doubles(nodes * width);
  const response = heap.doubles(flow.response).byteOffset;
  const errors = equationErrors(panels, chain).byteOffset;
  kernels.rowsProduct(
    0,
    speeds.byteOffset,
    width,
    response,
    padded(nodes),
    errors,
    width,
    nodes,
    width,
    nodes,
  );
  return speeds;
}

/** Panels that start as long as the wall's last ones and grow by a constant ratio. */
export function wakeSpacing({ s, chord }: Panels): Float64Array {
  const last = s.length - 1;
  const count = Math.round(last / 10) + 3;
  const first = (s[1] + s[last] - s[last - 1]) / 2;
  const reach = (ratio: number, panels: number): number =>
    (first * (ratio ** panels - 1)) / (ratio - 1);
  const ratio = findRoot((r) => reach(r, count) - WAKE_LENGTH * chord, 1.0001, 4);
  return Float64Array.from({ length: count + 1 }, (_, k) => reach(ratio, k));
}

export function makeBody(panels: Panels): Body {
  const flow = potentialFlow([panels], true);
  const wallByWall = serialRuntime().scoped(() => wallResponse(panels, flow, panels).slice());
  return { panels, flow, wallByWall, wakeLengths: wakeSpacing(panels) };
}

/** Writes the speeds of the wake by its own defects, in rows that start at `first`. */
export function wakeByWake(
  matrix: Float64Array,
  first: number,
  stride: number,
  wake: Chain,
  headings: readonly Vec2[],
): void {
  const { x, y, s } = wake;
  const own = new Influence(wake);
  const last = s.length - 1;
  for (let k = 1; k <= last; k++) {
    const before = s[k] - s[k - 1];
    const after = k < last ? s[k + 1] - s[k] : before;
    own.velocity(x[k], y[k], (before + after) / 4);
    const effects = project(own.source, own.source, own.sourceY, headings[k]);
    // The sources do not stop at the last node: the last panel's mirror image cancels it there.
    if (k === last) effects[k - 1] = 0;
    writeByDefects(matrix, first + k * stride, s, effects);
  }
}

function copyRows(
  matrix: Float64Array,
  first: number,
  stride: number,
  rows: Float64Array,
  width: number,
): void {
  const step = padded(width);
  for (let row = 0; row * step < rows.length; row++) {
    copyEvery(matrix, first + row * stride, 1, rows, row * step, 1, width);
  }
}

/** The wake follows the streamline that leaves the trailing edge in the flow without a layer. */
export function couple({ panels, flow, wallByWall, wakeLengths }: Body, alpha: number): Coupling {
  const { heap, kernels } = serialRuntime();
  const [element] = flow.elements;
  const { vortex, vortexY, source, sourceY } = element;
  const [walls, wakes] = [panels.x.length, wakeLengths.length];
  const stride = padded(walls + wakes) + 4;
  const matrix = heap.doubles((walls + wakes) * stride);
  const byVorticity = heap.doubles(wakes * walls);
  const inviscid = new Float64Array(walls + wakes);
  inviscid.set(wallSpeeds(flow, alpha));
  inviscid[walls] = inviscid[walls - 1];
  byVorticity[walls - 1] = 1;

  const points = [panels.tail];
  const headings = [panels.bisector];
  for (let k = 1; k < wakes; k++) {
    const step = wakeLengths[k] - wakeLengths[k - 1];
    const [[px, py], [tx, ty]] = [points[k - 1], headings[k - 1]];
    points.push([px + step * tx, py + step * ty]);
    element.velocity(...points[k]);
    const u = Math.cos(alpha * DEGREE) + sumOfProducts(vortex, inviscid);
    const v = Math.sin(alpha * DEGREE) + sumOfProducts(vortexY, inviscid);
    headings.push(unit([u, v]));
    inviscid[walls + k] = Math.hypot(u, v);
    project(byVorticity.subarray(k * walls), vortex, vortexY, headings[k]);
    writeByDefects(
      matrix,
      (walls + k) * stride,
      panels.s,
      project(source, source, sourceY, headings[k]),
    );
  }

  const wake = chainThrough(points);
  wakeByWake(matrix, walls * stride + walls, stride, wake, headings);
  copyRows(matrix, 0, stride, wallByWall, walls);
  copyRows(matrix, walls, stride, wallResponse(panels, flow, wake), wakes);
  const wallRows = matrix.byteOffset;
  const wakeRows = wallRows + 8 * walls * stride;
  kernels.rowsProduct(
    1,
    wakeRows,
    stride,
    byVorticity.byteOffset,
    walls,
    wallRows,
    stride,
    wakes,
    stride,
    walls,
  );
  return { wake, inviscid, matrix, stride };
}
