// The coupling changes with the angle only through the path of the wake, and so very little. It is
// computed at every few degrees and interpolated between, which spares a polar a fifth of its time.
import { serialRuntime } from '../../runtime/parallel/serial.js';
import { couple, type Body, type Coupling } from './coupling.js';
import { wallSpeeds } from './flow.js';

/** Degrees between the angles at which it is computed. */
const SPACING = 4;
/** A polar works outward from its middle, so the older ones are not asked for again. */
const KEPT = 4;

const computed = new WeakMap<Body, Map<number, Coupling>>();

function couplingOf(body: Body, alpha: number): Coupling {
  const kept = computed.get(body) ?? new Map<number, Coupling>();
  computed.set(body, kept);
  const coupling =
    kept.get(alpha) ??
    serialRuntime().scoped(() => {
      const made = couple(body, alpha);
      return { ...made, matrix: made.matrix.slice() };
    });
  kept.delete(alpha);
  kept.set(alpha, coupling);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
  return coupling;
}

function blend(
  a: Float64Array,
  b: Float64Array,
  share: number,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let k = 0; k < out.length; k++) out[k] = a[k] + share * (b[k] - a[k]);
  return out;
}

/** Its matrix is on the heap. The wall's speeds without a layer are exact. */
export function couplingAt(body: Body, alpha: number): Coupling {
  const { heap } = serialRuntime();
  const place = alpha / SPACING;
  const [below, above] = [Math.floor(place), Math.ceil(place)].map((k) =>
    couplingOf(body, k * SPACING),
  );
  const share = place - Math.floor(place);
  const { length } = below.matrix;
  const matrix = blend(
    below.matrix,
    above.matrix,
    share,
    heap.view(Float64Array, heap.reserve(8 * length), length),
  );
  const inviscid = blend(below.inviscid, above.inviscid, share);
  const walls = wallSpeeds(body.flow, alpha);
  // The wake starts at the trailing edge's exact speed, and a step from that would disturb its layer.
  const [first, last] = [walls.length, inviscid.length - 1];
  const miss = walls[first - 1] - inviscid[first];
  for (let k = first; k < last; k++) inviscid[k] += (miss * (last - k)) / (last - first);
  inviscid.set(walls);
  const [x, y] = (['x', 'y'] as const).map((key) => blend(below.wake[key], above.wake[key], share));
  return { wake: { x, y, s: below.wake.s }, inviscid, matrix, stride: below.stride };
}
