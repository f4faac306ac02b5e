import Flatbush from 'flatbush';
import type { Vec2 } from '../../element/shape.js';
import type { Domain } from '../../geometry/domain.js';
import { cross, distance, dot, mix, norm, subtract } from '../../geometry/vector.js';
import { eigensystem, intersect, sizeAlong, stretched, type MetricField } from '../metric.js';

/** A cell that a shock passes through. */
export interface ShockCell {
  readonly centre: Vec2;
  readonly corners: readonly Vec2[];
  /** The gradient of density. */
  readonly rise: Vec2;
  readonly level: number;
  /** Where the cell stands on a slip wall, if it does. */
  readonly foot?: Vec2;
}

/** A stretch of shock, within which cells are `across` thick. */
interface Strip {
  readonly centre: Vec2;
  readonly normal: Vec2;
  readonly halfWidth: number;
  readonly halfLength: number;
  readonly across: number;
  /** The size without the shock. */
  readonly plain: number;
  /** The nearest foot of a shock. */
  readonly foot?: Vec2;
}

const GROWTH = 0.7;
/** A cell this much weaker than one nearby lies in the shock's fringe. */
const FRINGE = 0.25;
/** In chords: shocks much farther from a body than this do little to its forces. */
const REACH = 0.8;
/**
 * A cell in a shock shares its entropy wrongly among its streamlines, and the loss along the wall
 * decides the circulation, and with it the shock's place and its drag. So at a shock's foot the cells are
 * short too: this long, over their width. They lengthen slowly, since the wall's cells behind the shock mix
 * the streamlines of many of them. But the normal shock of a duct that starts subsonic would take long to settle among so many.
 */
const FEET = { usual: { length: 0.35, growth: 0.2 }, throttled: { length: 0.4, growth: 0.5 } };

function indexOf(boxes: readonly (readonly [Vec2, number])[]): Flatbush {
  const index = new Flatbush(boxes.length);
  for (const [[x, y], reach] of boxes) index.add(x - reach, y - reach, x + reach, y + reach);
  index.finish();
  return index;
}

function nearness({ bodies, reference, periodic }: Domain, point: Vec2): number {
  if (bodies.length === 0 || periodic.length > 0) return 1;
  const gaps = bodies.map(({ leadingEdge: from, trailingEdge: to }) =>
    Math.min(...[0, 0.25, 0.5, 0.75, 1].map((t) => distance(point, mix(from, to, t)))),
  );
  return 1 / (1 + (Math.min(...gaps) / (REACH * reference.length)) ** 2);
}

/** One cell's gradient is noisy; the mean axis of its neighbours' is not. */
function meanNormal(cells: readonly ShockCell[]): Vec2 {
  let [xx, xy, yy] = [0, 0, 0];
  for (const { rise, level } of cells) {
    const weight = level / (dot(rise, rise) || 1);
    xx += weight * rise[0] * rise[0];
    xy += weight * rise[0] * rise[1];
    yy += weight * rise[1] * rise[1];
  }
  const { angle } = eigensystem([xx, xy, yy]);
  return [Math.cos(angle), Math.sin(angle)];
}

function stripsOf(
  cells: readonly ShockCell[],
  domain: Domain,
  base: MetricField,
  thinning: number,
): Strip[] {
  const radii = cells.map(({ centre, corners }) =>
    Math.max(...corners.map((corner) => distance(corner, centre))),
  );
  const index = indexOf(cells.map(({ centre }, k) => [centre, radii[k]]));
  const feet = cells.flatMap(({ foot }) => (foot ? [foot] : []));
  return cells.flatMap(({ centre, corners, level }, k) => {
    const [x, y] = centre;
    const near = index
      .search(x - radii[k], y - radii[k], x + radii[k], y + radii[k])
      .map((other) => cells[other]);
    if (near.some((other) => FRINGE * other.level > level)) return [];
    const normal = meanNormal(near);
    const extent = (axis: Vec2): number =>
      Math.max(...corners.map((corner) => Math.abs(dot(subtract(corner, centre), axis))));
    const plain = sizeAlong(base(x, y), normal);
    const across = plain / (1 + (thinning - 1) * nearness(domain, centre));
    const [halfWidth, halfLength] = [0.5 * extent(normal), extent([-normal[1], normal[0]])];
    const [foot] = feet.toSorted((a, b) => distance(a, centre) - distance(b, centre));
    const strip = { centre, normal, halfWidth, halfLength, across, plain, foot };
    return across < 0.7 * plain ? [strip] : [];
  });
}

/** The base metric, with cells up to `thinning` times thinner across the shocks and as long as before. */
export function withShocks(
  base: MetricField,
  domain: Domain,
  cells: readonly ShockCell[],
  thinning: number,
  mach: number,
): MetricField {
  const strips = cells.length > 0 ? stripsOf(cells, domain, base, thinning) : [];
  if (strips.length === 0) return base;
  const index = indexOf(
    strips.map((strip) => [
      strip.centre,
      norm([strip.halfWidth, strip.halfLength]) + strip.plain / GROWTH,
    ]),
  );
  const feet = FEET[domain.bodies.length === 0 && mach <= 1 ? 'throttled' : 'usual'];
  return (x, y) => {
    let nearest: Strip | undefined;
    let least = Infinity;
    for (const k of index.search(x, y, x, y)) {
      const { centre, normal, halfWidth, halfLength, across } = strips[k];
      const [dx, dy] = [x - centre[0], y - centre[1]];
      const off = Math.max(0, Math.abs(dx * normal[0] + dy * normal[1]) - halfWidth);
      const beyond = Math.max(0, Math.abs(dy * normal[0] - dx * normal[1]) - halfLength);
      const size = across + GROWTH * (off + beyond);
      if (size < least) [least, nearest] = [size, strips[k]];
    }
    if (!nearest) return base(x, y);
    const { normal, foot } = nearest;
    const height = foot ? Math.abs(cross(normal, subtract([x, y], foot))) : Infinity;
    const along = Math.min(1e3 * least, feet.length * least + feet.growth * height);
    return intersect(base(x, y), stretched(normal, least, along));
  };
}
