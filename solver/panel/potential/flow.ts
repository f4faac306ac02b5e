import type { Vec2 } from '../../element/shape.js';
import { DEGREE } from '../../geometry/vector.js';
import { padded, serialRuntime } from '../../runtime/parallel/serial.js';
import { ElementInfluence, baseStream } from './influence.js';
import type { Panels } from './panels.js';

/** Below this width over the chord, the two ends of an outline give one equation, not two. */
const SHARP = 1e-4;

/** Inside a sharp trailing edge, the point whose speed along the bisector is held at zero. */
export function stillPoint({ x, y, s, tail, bisector, chord }: Panels): Vec2 | undefined {
  const last = s.length - 1;
  if (Math.hypot(x[last] - x[0], y[last] - y[0]) > SHARP * chord) return undefined;
  const depth = 0.1 * Math.min(s[1], s[last] - s[last - 1]);
  return [tail[0] - depth * bisector[0], tail[1] - depth * bisector[1]];
}

/** Incompressible flow round panelled elements, at any angle: Drela (1989), section 2. */
export interface PotentialFlow {
  readonly elements: readonly ElementInfluence[];
  /** Where each element's nodes start among all, with the total as a last entry. */
  readonly starts: readonly number[];
  /** The clockwise speed at each node in a unit stream along x, and along y. */
  readonly alongX: Float64Array;
  readonly alongY: Float64Array;
  /** If asked for, in padded rows: the speeds that cancel a unit error in each node's equation. */
  readonly response: Float64Array;
}

/** Adds what one element's vorticity contributes to the equations of another, or of itself. */
function addBlock(
  matrix: Float64Array,
  stride: number,
  target: Panels,
  element: ElementInfluence,
): void {
  const { vortex, vortexY, base } = element;
  const count = target.x.length;
  const last = vortex.length - 1;
  for (let node = 0; node < count; node++) {
    element.streamFunction(target.x[node], target.y[node]);
    for (let k = 0; k <= last; k++) matrix[node * stride + k] = vortex[k];
  }
  if (base) {
    baseStream(base, target).forEach((share, node) => {
      matrix[node * stride] -= share;
      matrix[node * stride + last] += share;
    });
  }
  const still = stillPoint(target);
  if (!still) return;
  element.velocity(...still);
  const [tx, ty] = target.bisector;
  for (let k = 0; k <= last; k++)
    matrix[(count - 1) * stride + k] = vortex[k] * tx + vortexY[k] * ty;
}

/** The stream function is one unknown constant on each element, and the Kutta condition fixes it. */
export function potentialFlow(panels: readonly Panels[], withResponse: boolean): PotentialFlow {
  const runtime = serialRuntime();
  const elements = panels.map((element) => new ElementInfluence(element));
  const starts = [0];
  for (const { x } of panels) starts.push(starts[starts.length - 1] + x.length);
  const nodes = starts[panels.length];
  const size = nodes + panels.length;
  const sides = padded(size);
  const width = withResponse ? padded(nodes) : 0;
  const stride = sides + 4 + width;
  return runtime.scoped(() => {
    const matrix = runtime.heap.doubles(size * stride);
    panels.forEach((target, e) => {
      elements.forEach((element, other) => {
        addBlock(matrix.subarray(starts[e] * stride + starts[other]), stride, target, element);
      });
      const last = target.x.length - 1;
      const isSharp = stillPoint(target) !== undefined;
      for (let node = 0; node <= last; node++) {
        const row = (starts[e] + node) * stride;
        const isStill = isSharp && node === last;
        matrix[row + nodes + e] = isStill ? 0 : -1;
        matrix[row + sides] = isStill ? -target.bisector[0] : -target.y[node];
        matrix[row + sides + 1] = isStill ? -target.bisector[1] : target.x[node];
        if (withResponse) matrix[row + sides + 4 + starts[e] + node] = -1;
      }
      matrix[(nodes + e) * stride + starts[e]] = matrix[(nodes + e) * stride + starts[e] + last] =
        1;
    });
    runtime.kernels.rowsSolve(matrix.byteOffset, size, stride);
    const column = (k: number): Float64Array =>
      Float64Array.from({ length: nodes }, (_, node) => matrix[node * stride + sides + k]);
    const response = new Float64Array(nodes * width);
    for (let node = 0; node < nodes; node++) {
      response.set(matrix.subarray(node * stride + sides + 4, (node + 1) * stride), node * width);
    }
    return { elements, starts, alongX: column(0), alongY: column(1), response };
  });
}

/** The clockwise speed at each node, with the stream at `alpha` degrees. */
export function wallSpeeds({ alongX, alongY }: PotentialFlow, alpha: number): Float64Array {
  const [cos, sin] = [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)];
  return alongX.map((speed, node) => cos * speed + sin * alongY[node]);
}
