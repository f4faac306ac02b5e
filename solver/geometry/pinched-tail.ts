import type { Vec2 } from '../element/shape.js';
import { chainPart, chainPoint, findRoot, line } from './curves.js';
import type { Curve } from './domain.js';
import { chordOf, endOf, selfCrossing, type Section } from './section.js';
import { DEGREE, add, distance, dot, scale, subtract, turnAngle, unit } from './vector.js';

/** The distances from the tail, over the chord, at which shoulders are looked for: 2% down to 0.01%. */
const REACHES = Array.from({ length: 24 }, (_, k) => 0.02 / 1.26 ** k);
/** Behind its shoulders, a pinched tail's wedge is wider by at least this. */
const LEAST_PINCH = 20 * DEGREE;
/** Ahead of a shoulder the surface turns by less than this share of the shoulder's turn; on an ellipse it is 0.7. */
const SHOULDER_SHARE = 0.25;
/** A wider base, over the chord, is the shape itself, whatever its corners are like. */
const WIDEST_BASE = 0.01;

/** They find a place to a thousandth of the shortest reach. */
const HALVINGS = 24;

/** The place on a surface that is `reach` from its end, and its direction there. */
function station(surface: readonly Curve[], reach: number): { t: number; way: Vec2 } {
  const end = endOf(surface);
  const count = surface.length;
  const beyond = (s: number): number => distance(chainPoint(surface, s), end) - reach;
  const t = reach > 0 ? findRoot(beyond, 0, count, HALVINGS) : count;
  const index = Math.min(Math.floor(t), count - 1);
  return { t, way: unit(surface[index].derivative(t - index)) };
}

/**
 * Many files draw a thin base as a point, by putting the last point of each surface at (1, 0), or
 * round it off. Inviscid flow may then leave from the point or from either shoulder, and its lift
 * follows the mesh. This gives such a section its base back, by running each surface straight on
 * from ahead of its shoulder. Any other section gives nothing.
 */
export function unpinched(section: Section): Section | undefined {
  const { nose, tail, length, gap } = chordOf(section);
  if (gap > WIDEST_BASE) return undefined;
  const surfaces = [section.upper, section.lower];
  const stations = (reach: number) => surfaces.map((surface) => station(surface, reach * length));
  const wedge = (reach: number): number => {
    const [upper, lower] = stations(reach).map(({ way }) => turnAngle(subtract(tail, nose), way));
    return lower - upper;
  };
  const tip = wedge(0);
  const reach = REACHES.find((d) => {
    const here = wedge(d);
    if (!(tip - here > LEAST_PINCH)) return false;
    const shoulder = wedge(d / 2) - here;
    return shoulder > LEAST_PINCH / 2 && here - wedge(2 * d) < SHOULDER_SHARE * shoulder;
  });
  if (reach === undefined) return undefined;
  const cuts = stations(reach);
  const bisector = unit(add(cuts[0].way, cuts[1].way));
  const [upper, lower] = cuts.map(({ t, way }, side) => {
    const from = chainPoint(surfaces[side], t);
    const run = dot(subtract(tail, from), bisector) / dot(way, bisector);
    return [...chainPart(surfaces[side], 0, t), line(from, add(from, scale(way, run)))];
  });
  return selfCrossing({ upper, lower }) ? undefined : { upper, lower };
}
