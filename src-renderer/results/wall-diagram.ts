import { boxAround, boxSize, padBox, type Box, type Vec2 } from '../../solver/api/results.js';
import {
  niceRange,
  trimmedRange,
  type PlotPoint,
  type Range,
  type WallCurve,
} from '../../solver/api/views.js';

/** The tallest ordinate, over the size of the walls. */
const HEIGHT = 0.2;
/** About how many ordinates are drawn along the size of the walls. */
const HATCHES = 40;

/** A distribution set off along the walls' normals: into the fluid, or out of a duct, which has no room for it. */
export interface WallDiagram {
  readonly range: Range;
  /** The far end of each point's ordinate, curve by curve. */
  readonly tips: readonly (readonly Vec2[])[];
  readonly hatches: readonly (readonly Vec2[])[];
  /** The band between the wall and the tips, with a value at each of its points. */
  readonly band: { points: Float64Array; triangles: Uint32Array; seams: Uint32Array };
  readonly values: Float64Array;
  readonly box: Box;
}

/**
 * A `signed` quantity is drawn by its size, and its colour tells the sign; any other is drawn from its
 * least value. Values beyond `limits` are cut off there.
 */
export function wallDiagram(
  curves: readonly WallCurve[],
  signed: boolean,
  limits: { readonly min?: number; readonly max?: number },
): WallDiagram {
  const all = curves.flatMap(({ points }) => points);
  const [least, most] = trimmedRange(all.map(({ value }) => value));
  const [low, high] = [limits.min ?? least, limits.max ?? most];
  const size = Math.max(-low, high);
  const range = niceRange(signed ? [-size, size] : [low, high], 20);
  const length = boxSize(boxAround(all.flatMap(({ x, y }) => [x, y])));
  const share = (value: number): number =>
    signed ? Math.abs(value) / range[1] : (value - range[0]) / (range[1] - range[0]);

  const [points, values, triangles, hatches]: [number[], number[], number[], Vec2[][]] = [
    [],
    [],
    [],
    [],
  ];
  const tips = curves.map((curve) => {
    let lastHatch: Vec2 | undefined;
    return curve.points.map(({ x, y, nx, ny, value }, k): Vec2 => {
      const height =
        (curve.isFromInlet ? -HEIGHT : HEIGHT) * length * Math.max(0, Math.min(1, share(value)));
      const tip: Vec2 = [x + height * nx, y + height * ny];
      const at = values.length;
      if (k > 0) triangles.push(at - 2, at, at + 1, at - 2, at + 1, at - 1);
      points.push(x, y, ...tip);
      values.push(value, value);
      if (
        !lastHatch ||
        Math.hypot(tip[0] - lastHatch[0], tip[1] - lastHatch[1]) > length / HATCHES
      ) {
        hatches.push([[x, y], (lastHatch = tip)]);
      }
      return tip;
    });
  });
  const band = {
    points: Float64Array.from(points),
    triangles: Uint32Array.from(triangles),
    seams: new Uint32Array(),
  };
  const box = padBox(boxAround(points), 0.03 * length);
  return { range, tips, hatches, band, values: Float64Array.from(values), box };
}

/** The wall point whose foot or tip is nearest to a place, if any is within `reach`. */
export function nearestOnWall(
  curves: readonly WallCurve[],
  { tips }: WallDiagram,
  [x, y]: Vec2,
  reach: number,
): PlotPoint | undefined {
  let nearest: PlotPoint | undefined;
  curves.forEach(({ points }, series) =>
    points.forEach((foot, index) => {
      const [tipX, tipY] = tips[series][index];
      const distance = Math.min(Math.hypot(foot.x - x, foot.y - y), Math.hypot(tipX - x, tipY - y));
      if (distance < reach) [reach, nearest] = [distance, { series, index }];
    }),
  );
  return nearest;
}
