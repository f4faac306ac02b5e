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

/** Adds the effect of a unit source on `panel` to those of the defects at its two ends. */
function addSource(
  row: Float64Array,
  at: number,
  s: Float64Array,
  panel: number,
  effect: number,
): void {
  const share = effect / (s[panel + 1] - s[panel]);
  row[at + panel] -= share;
  row[at + panel + 1] += share;
}

/** On the heap, in padded rows: the error in each wall node's equation by the defects on `chain`. */
function equationErrors(panels: Panels, chain: Chain): Float64Array {
  const { x, y, bisector } = panels;
  const influence = new Influence(chain);
  const count = chain.s.length - 1;
  const stride = padded(count + 1);
  const errors = serialRuntime().heap.doubles(x.length * stride);
  const effects = new Float64Array(count * x.length);
  for (let node = 0; node < x.length; node++) {
    influence.streamFunction(x[node], y[node]);
    for (let k = 0; k < count; k++) effects[k * x.length + node] = influence.source[k];
  }
  const still = stillPoint(panels);
  if (still) influence.velocity(...still);
  for (let k = 0; k < count; k++) {
    const column = effects.subarray(k * x.length, (k + 1) * x.length);
    continuousStream(column, chain === panels ? k + 1 : 0, chain.s[k + 1] - chain.s[k]);
    if (still)
      column[x.length - 1] = influence.source[k] * bisector[0] + influence.sourceY[k] * bisector[1];
    for (let node = 0; node < x.length; node++)
      addSource(errors, node * stride, chain.s, k, column[node]);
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
function wakeSpacing({ s, chord }: Panels): Float64Array {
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

/** The wake follows the streamline that leaves the trailing edge in the flow without a layer. */
export function couple({ panels, flow, wallByWall, wakeLengths }: Body, alpha: number): Coupling {
  const { heap, kernels } = serialRuntime();
  const [element] = flow.elements;
  const walls = panels.x.length;
  const wakes = wakeLengths.length;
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
    const [px, py] = points[k - 1];
    const point: Vec2 = [px + step * headings[k - 1][0], py + step * headings[k - 1][1]];
    element.velocity(...point);
    let [u, v] = [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)];
    for (let node = 0; node < walls; node++) {
      u += element.vortex[node] * inviscid[node];
      v += element.vortexY[node] * inviscid[node];
    }
    const [tx, ty] = unit([u, v]);
    inviscid[walls + k] = u * tx + v * ty;
    for (let node = 0; node < walls; node++) {
      byVorticity[k * walls + node] = element.vortex[node] * tx + element.vortexY[node] * ty;
    }
    for (let panel = 0; panel < walls - 1; panel++) {
      const effect = element.source[panel] * tx + element.sourceY[panel] * ty;
      addSource(matrix, (walls + k) * stride, panels.s, panel, effect);
    }
    points.push(point);
    headings.push([tx, ty]);
  }

  const wake = chainThrough(points);
  const own = new Influence(wake);
  for (let k = 1; k < wakes; k++) {
    const before = wake.s[k] - wake.s[k - 1];
    const after = k + 1 < wakes ? wake.s[k + 1] - wake.s[k] : before;
    own.velocity(...points[k], (before + after) / 4);
    for (let panel = 0; panel < wakes - 1; panel++) {
      // The sources do not stop at the last node: the last panel's mirror image cancels it there.
      if (k === wakes - 1 && panel === k - 1) continue;
      const effect = own.source[panel] * headings[k][0] + own.sourceY[panel] * headings[k][1];
      addSource(matrix, (walls + k) * stride + walls, wake.s, panel, effect);
    }
  }

  const wallByWake = wallResponse(panels, flow, wake);
  const [wallStride, wakeStride] = [padded(walls), padded(wakes)];
  for (let node = 0; node < walls; node++) {
    const row = node * stride;
    for (let k = 0; k < walls; k++) matrix[row + k] = wallByWall[node * wallStride + k];
    for (let k = 0; k < wakes; k++) matrix[row + walls + k] = wallByWake[node * wakeStride + k];
  }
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
