import type { BoundaryTrace, Solution } from '../field/solution.js';
import type { GivenBoundaries } from '../schema/boundaries.js';
import { flowState, machNumber } from './flow-state.js';
import { forceCoefficients, traceVariables } from './forces.js';
import { wallTraces } from './walls.js';

/**
 * Distances, in lengths of the body, within which the far field moves the forces by about 1%. With
 * the vortex it is the body's thickness that is felt, further as the Mach number nears 1. Without,
 * the lift is short by a share of 1/(4 distance).
 */
const LEAST_DISTANCE = { withVortex: 8, withoutVortex: 25 };
/** Enough even near Mach 1, where the linear theory of that rule ends. */
const AMPLE_DISTANCE = 50;
/** Round an axis, a body's disturbance fades faster by one power of the distance. */
const LEAST_ROUND_AN_AXIS = 4;
/**
 * The share by which the forces change, over cd times length over distance; and the drag that a lift's square
 * adds, over the square of length over distance. Measured on NACA sections and cylinders, from 10 to 3,000 lengths.
 */
const SOURCE_FACTORS = { gas: 0.35, liquid: 0.15 };
const TILT_FACTOR = 0.01;
/** Prandtl and Glauert's factor falls no further before their theory ends. */
const LEAST_BETA = 0.4;
const NOTABLE_LIFT = 0.05;
/** Of their length: the normals of walls that close round a body add up to less. */
const CLOSED = 1e-3;

const pointsOf = (traces: readonly BoundaryTrace[]): { trace: BoundaryTrace; point: number }[] =>
  traces.flatMap((trace) => Array.from(trace.weights, (_, point) => ({ trace, point })));

/** The middle, the length and the area of the body that the walls enclose, if they do. */
function bodyOf(
  walls: readonly BoundaryTrace[],
  isAxisymmetric = false,
): { middle: number[]; length: number; area: number } | undefined {
  const axes = [0, 1].map((axis) => {
    let [low, high, open, perimeter, area] = [Infinity, -Infinity, 0, 0, 0];
    for (const { trace, point } of pointsOf(walls)) {
      const place = trace.positions[2 * point + axis];
      [low, high] = [Math.min(low, place), Math.max(high, place)];
      const facing = trace.weights[point] * trace.normals[2 * point + axis];
      open += facing;
      area -= facing * place;
      perimeter += trace.weights[point];
    }
    if (isAxisymmetric && axis === 1) return { low: -high, high, area, isClosed: true };
    return { low, high, area, isClosed: Math.abs(open) < CLOSED * perimeter };
  });
  if (!axes.every(({ isClosed }) => isClosed)) return undefined;
  return {
    middle: axes.map(({ low, high }) => (low + high) / 2),
    length: Math.max(...axes.map(({ low, high }) => high - low)),
    area: axes[0].area,
  };
}

/** A body, with the points of its far field and the distance of the nearest, in metres. */
function bodyInFarField(solution: Solution) {
  const { boundaries, scales } = solution;
  const far = pointsOf(boundaries.filter(({ type }) => type === 'farfield'));
  const body = bodyOf(wallTraces(solution), scales.isAxisymmetric);
  if (!body || far.length === 0) return undefined;
  // A tube that runs from one end of the domain to the other is no body in it.
  const isBehind = ({ trace, point }: (typeof far)[number]): boolean =>
    trace.positions[2 * point] > body.middle[0] + 0.51 * body.length;
  if (scales.isAxisymmetric && !far.some(isBehind)) return undefined;
  const radius = far.reduce((least, { trace: { positions }, point }) => {
    const [x, y] = body.middle.map((middle, axis) => positions[2 * point + axis] - middle);
    return Math.min(least, Math.hypot(x, y));
  }, Infinity);
  return { body, far, radius };
}

/** Whether every far field of these carries the lift's vortex. */
const hasVortex = (boundaries: GivenBoundaries): boolean =>
  Object.values(boundaries).every((given) => given.type !== 'farfield' || given.vortex);

/**
 * What the forces on a plane body in a subsonic stream may change by if its far field is taken away to
 * infinity. That holds the stream and the vortex, but not the wake's source nor the body's doublet, and so
 * changes the speed at the body. Without the vortex a case poses another problem, and has no such error.
 */
export function farFieldErrors(
  solution: Solution,
  boundaries: GivenBoundaries,
): Record<'cl' | 'cd' | 'cm', number> | undefined {
  const { scales } = solution;
  const mach = scales.kind === 'compressible' ? scales.speed : 0;
  const isCovered = mach < 1 && scales.kind !== 'scalar' && !scales.isAxisymmetric;
  const found = isCovered && hasVortex(boundaries) && bodyInFarField(solution);
  if (!found) return undefined;
  const { body, radius } = found;
  const { cl, cd, cm } = forceCoefficients(solution.boundaries, scales);
  const nearness = scales.reference.length / radius;
  const source = SOURCE_FACTORS[mach > 0 ? 'gas' : 'liquid'] * Math.abs(cd) * nearness;
  const doublet =
    (2 * body.area) / radius ** 2 / Math.max(LEAST_BETA, Math.sqrt(1 - mach ** 2)) ** 3;
  const share = source + doublet;
  return {
    cl: share * Math.abs(cl),
    cd: share * Math.abs(cd) + TILT_FACTOR * (cl * nearness) ** 2,
    cm: share * Math.abs(cm),
  };
}

/** Warns of a far field so near a body that it moves the forces. */
export function nearFarField(solution: Solution, given: GivenBoundaries): string[] {
  const found = bodyInFarField(solution);
  if (!found) return [];
  const { boundaries, scales } = solution;
  const { far } = found;
  const distance = found.radius / found.body.length;
  const warning = (cause: string, needed: number): string[] => [
    `The far field is only ${Number(distance.toPrecision(2))} times the body's length away, so ${cause}. Move it out to ${Math.ceil(needed)} or more (geometry.farfield, or a larger mesh).`,
  ];
  const mach = scales.kind === 'compressible' ? scales.speed : 0;
  if (mach >= 1) {
    const meetsBowShock = far.some(({ trace, point }) => {
      const first = point * traceVariables(trace);
      const isInflow = trace.convective[first] < 0;
      return isInflow && machNumber(flowState(trace.states, scales, first), scales) < 1;
    });
    return meetsBowShock ? warning('it cuts the subsonic flow at the nose', 4 * distance) : [];
  }
  const lacksVortex =
    !hasVortex(given) && Math.abs(forceCoefficients(boundaries, scales).cl) > NOTABLE_LIFT;
  const needed = Math.max(
    Math.min(
      (scales.isAxisymmetric ? LEAST_ROUND_AN_AXIS : LEAST_DISTANCE.withVortex) /
        Math.sqrt(1 - mach ** 2),
      AMPLE_DISTANCE,
    ),
    lacksVortex ? LEAST_DISTANCE.withoutVortex : 0,
  );
  return distance < needed ? warning('the forces are not those of free air', needed) : [];
}
