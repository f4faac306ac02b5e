import type { Vec2 } from '../../element/shape.js';
import type { Domain } from '../../geometry/domain.js';
import { DEGREE, distance, mix } from '../../geometry/vector.js';
import { wallSide } from '../wall-distance.js';
import { courseOf } from './course.js';
import type { Regime } from './regime.js';
import type { Sizing, Source } from './sizing.js';
import { cornerTurn, curveLength, wallSamples } from './wall-samples.js';

/** The size at the wall in wall units, by degree; the first cell is a third higher. */
const WALL_UNITS = [2.2, 2.2, 3.2, 6.5, 9];
/** The factor on that size near stall, where the wall unit at the nose is less than half of a plate's. */
const UNDER_SUCTION_PEAK = 0.5;
/** The size at the wall over sqrt(viscosity x / speed), of which a laminar layer is 5 thick. */
const LAMINAR_WALL_SIZE = 0.56;
/** The error of a laminar layer sits at its edge, so sizes grow slowly up to there. */
const LAMINAR_GROWTH = 0.19;
const OUTER_GROWTH = 0.54;
/** That edge over a flat plate's. In a channel it leaves room for a separation bubble. */
const BODY_LAYER_EDGE = 1.1;
const CHANNEL_LAYER_EDGE = 1.6;
/** Friction heats a layer, and thickens it by about this times the square of the Mach number. */
const HEATING = 0.05;
const TURBULENT_GROWTH = 0.47;
/** Added to the distance from the leading edge, over the length: the layer there is not empty. */
const HEAD_START = 0.02;
/** Stands for that distance, over the length, where a wall's layer has no start. */
const CLOSED_RUN = 0.3;
/** The head start for the sizes across a turbulent layer, which has to be resolved where it starts. */
const NOSE_START = 0.003;
/** The largest size inside a turbulent layer, over its thickness. */
const TURBULENT_OUTER_SIZE = 0.25;
/** The growth beyond a plate's thickness, over that near the wall. Near stall the layer's edge lies out there. */
const GROWTH_BEYOND = { usual: 1.3, nearStall: 0.6 };
/** The edges on both sides of a ramp's foot, and how far they reach, over the layer's thickness. */
const RAMP_EDGE = 0.15;
const RAMP_REACH = 4;
/** Edges of fewer wall sizes than this would end the wall layers early. */
const RAMP_STRETCH = 6;
const LEAST_RAMP = 3 * DEGREE;
/** The edges at a trip, over the length. */
const TRIP_EDGE = 0.008;
/** Free transition moves while it is sought, so the edges grow slowly away from it. */
const TRANSITION_GROWTH = 0.35;

const thickening = ({ mach }: Regime): number => 1 + HEATING * mach ** 2;

function laminarSize({ viscousLength, coarseness }: Regime, run: number): number {
  return LAMINAR_WALL_SIZE * coarseness * Math.sqrt(viscousLength * run);
}

/** The size across a wall, a distance `run` from where the boundary layer starts. */
function wallSize(regime: Regime, run: number): number {
  if (!regime.turbulent) return laminarSize(regime, run);
  // The flat plate's friction by the one-seventh power law.
  const friction = 0.027 * (run / regime.viscousLength) ** (-1 / 7);
  const wallUnit = regime.viscousLength / Math.sqrt(friction / 2);
  const share = regime.isNearStall ? UNDER_SUCTION_PEAK : 1;
  const size = share * WALL_UNITS[regime.degree] * regime.coarseness * wallUnit;
  return Math.min(size, laminarSize(regime, run));
}

/** A flat plate's, by Blasius or by the one-seventh power law. */
export function layerThickness({ viscousLength, turbulent }: Regime, run: number): number {
  const reynolds = run / viscousLength;
  return run * Math.max(5 / Math.sqrt(reynolds), turbulent ? 0.37 * reynolds ** -0.2 : 0);
}

/**
 * The eddy viscosity ends in a sharp front at the layer's edge. In a cell too high for that front it
 * swings negative, and Newton's method crawls; so sizes level off as far as the edge.
 */
function turbulentSizes(regime: Regime, run: number, growth: number): (height: number) => number {
  const first = wallSize(regime, run);
  const thickness = layerThickness(regime, run);
  const outer = Math.max(first, TURBULENT_OUTER_SIZE * regime.coarseness * thickness);
  const beyond = GROWTH_BEYOND[regime.isNearStall ? 'nearStall' : 'usual'] * growth;
  return (height) =>
    Math.min(first + growth * height, outer + beyond * Math.max(0, height - thickness));
}

/** How far the flow has run along the wall to a point; `length` is the domain's own scale. */
function runFrom(domain: Domain, regime: Regime, length: number): (point: Vec2) => number {
  const start = HEAD_START * length;
  if (domain.isFreeform) {
    const course = courseOf(domain, regime);
    return (point) => {
      const { run } = course.nearest(point);
      return run < Infinity ? start + run : CLOSED_RUN * length;
    };
  }
  const outer = domain.loops[0];
  const walls = outer.filter(({ boundary }) => regime.noSlip.has(boundary));
  if (domain.bodies.length > 0) {
    return (point) =>
      start + Math.min(...domain.bodies.map(({ leadingEdge }) => distance(point, leadingEdge)));
  }
  const closed =
    domain.periodic.length > 0 || outer.every((side) => regime.walls.has(side.boundary));
  if (closed) return () => CLOSED_RUN * length;
  const first = walls.reduce(
    (least, { curve }) => Math.min(least, curve.point(0)[0], curve.point(1)[0]),
    Infinity,
  );
  return ([x]) => start + Math.max(0, x - first);
}

export function boundaryLayerSizes(
  domain: Domain,
  regime: Regime,
  length: number,
): Sizing['sizeAcross'] {
  const run = runFrom(domain, regime, length);
  const growth = regime.coarseness * (regime.turbulent ? TURBULENT_GROWTH : LAMINAR_GROWTH);
  const outerGrowth = regime.coarseness * OUTER_GROWTH;
  const reach = domain.bodies.length > 0 ? BODY_LAYER_EDGE : CHANNEL_LAYER_EDGE;
  return (boundary, foot) => {
    if (!regime.noSlip.has(boundary)) return undefined;
    if (regime.turbulent) {
      return turbulentSizes(regime, run(foot) - (HEAD_START - NOSE_START) * length, growth);
    }
    const first = wallSize(regime, run(foot));
    const edge = reach * thickening(regime) * layerThickness(regime, run(foot));
    return (height) =>
      first + growth * Math.min(height, edge) + outerGrowth * Math.max(0, height - edge);
  };
}

/** Refinement where a no-slip wall starts at an inlet, or starts or ends in line with a slip one. */
export function leadingEdgeSources(
  domain: Domain,
  regime: Regime,
  length: number,
  growth: number,
): Source[] {
  const run = runFrom(domain, regime, length);
  const loop = domain.loops[0];
  return loop.flatMap((after, k) => {
    const before = loop[(k + loop.length - 1) % loop.length];
    if (regime.noSlip.has(before.boundary) === regime.noSlip.has(after.boundary)) return [];
    const point = after.curve.point(0);
    const inLine = Math.abs(cornerTurn(before, after)) < Math.PI / 4;
    if (!inLine && run(point) > 2 * HEAD_START * length) return [];
    return [{ point, size: 2 * laminarSize(regime, HEAD_START * length), growth }];
  });
}

/** Ahead of a ramp a supersonic laminar layer separates, and the bubble's length hangs on the edges along it. */
export function rampSources(
  domain: Domain,
  regime: Regime,
  length: number,
  growth: number,
): Source[] {
  if (regime.mach <= 1 || regime.turbulent) return [];
  const run = runFrom(domain, regime, length);
  const loop = domain.loops[0];
  return loop.flatMap((after, k) => {
    const before = loop[(k + loop.length - 1) % loop.length];
    const isWall = regime.noSlip.has(before.boundary) && regime.noSlip.has(after.boundary);
    if (!isWall || cornerTurn(before, after) < LEAST_RAMP) return [];
    const corner = after.curve.point(0);
    const thickness = thickening(regime) * layerThickness(regime, run(corner));
    const size = Math.max(
      RAMP_EDGE * regime.coarseness * thickness,
      RAMP_STRETCH * wallSize(regime, run(corner)),
    );
    return [before, after].flatMap(({ curve }, isAfter) => {
      const reach = Math.min(1, (RAMP_REACH * thickness) / curveLength(curve));
      const count = Math.ceil((reach * curveLength(curve)) / size);
      return Array.from({ length: count }, (_, step) => {
        const t = (reach * step) / count;
        return { point: curve.point(isAfter ? t : 1 - t), size, growth };
      });
    });
  });
}

/** Refinement where transition is fixed: the layer turns turbulent within some ten thicknesses. */
export function tripSources(
  domain: Domain,
  regime: Regime,
  length: number,
  growth: number,
): Source[] {
  const walls = domain.loops.flat().filter(({ boundary }) => regime.noSlip.has(boundary));
  const size = TRIP_EDGE * length * regime.coarseness;
  return (regime.trips ? walls : []).flatMap(({ curve }) => {
    const points = wallSamples(curve).map(({ point }) => point);
    return points.slice(1).flatMap((to, k) => {
      const from = points[k];
      const x = regime.trips?.[wallSide(to[0] - from[0], domain.bodies.length === 0)];
      const share = x === undefined ? NaN : (x - from[0]) / (to[0] - from[0]);
      return share >= 0 && share < 1 ? { point: mix(from, to, share), size, growth } : [];
    });
  });
}

export function transitionSources({ transitions = [], coarseness }: Regime): Source[] {
  const growth = TRANSITION_GROWTH * coarseness;
  return transitions.map(({ point, size }) => ({ point, size: size * coarseness, growth }));
}
