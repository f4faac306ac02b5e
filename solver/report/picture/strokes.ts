import type { Solution } from '../../field/solution.js';
import { contours } from '../../post/contours.js';
import { joinedValues } from '../../post/joined.js';
import { boundaryLines, meshLines } from '../../post/mesh-lines.js';
import { rasterize } from '../../post/raster.js';
import { streamlineSegments, vectorSegments, type VelocityRaster } from '../../post/streamlines.js';
import type { Tessellation } from '../../post/tessellate.js';
import type { Frame, Segments } from '../../post/view-box.js';
import { COLOR_MAPS } from './color-maps.js';
import type { ColorScale } from './color-scale.js';
import { shownNamed, type Shown } from './shown.js';

/** What the lines over a picture are drawn from. */
export interface StrokeInput {
  readonly solution: Solution;
  readonly shown: Shown;
  readonly scale: ColorScale;
  readonly tessellation: Tessellation;
  readonly frame: Frame;
  /** Between streamlines or arrows, in pixels. */
  readonly spacing: number;
}

export interface Stroke {
  readonly label: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly opacity: number;
  color(scale: ColorScale): string;
  appliesTo(solution: Solution): boolean;
  lines(input: StrokeInput): Segments;
}

function velocityRaster({ solution, tessellation, frame }: StrokeInput): VelocityRaster {
  const [u, v] = ['u', 'v'].map((name) =>
    rasterize(tessellation, joinedValues(tessellation, shownNamed(solution, name)), frame),
  );
  return { u, v };
}

const ink = (scale: ColorScale): string => COLOR_MAPS[scale.colorMap].ink;
const dark = (): string => '#10151c';
const always = (): boolean => true;
const isFluid = (solution: Solution): boolean => solution.scales.kind !== 'scalar';

const TABLE = {
  mesh: {
    label: 'Mesh',
    width: 0.75,
    opacity: 0.4,
    color: ink,
    appliesTo: always,
    lines: ({ tessellation, frame }) => meshLines(tessellation.mesh, frame),
  },
  isolines: {
    label: 'Isolines',
    width: 0.8,
    opacity: 0.4,
    color: (scale) => (scale.colorMap === 'inferno' ? ink(scale) : dark()),
    appliesTo: always,
    lines: ({ tessellation, shown, scale }) =>
      contours(tessellation, joinedValues(tessellation, shown), offRoundValues(scale.levels)),
  },
  streamlines: {
    label: 'Streamlines',
    width: 1,
    opacity: 0.75,
    color: ink,
    appliesTo: isFluid,
    lines: (input) => streamlineSegments(velocityRaster(input), input.spacing * input.frame.pixel),
  },
  vectors: {
    label: 'Vectors',
    width: 1,
    opacity: 0.9,
    color: ink,
    appliesTo: isFluid,
    lines: (input) => vectorSegments(velocityRaster(input), input.spacing * input.frame.pixel),
  },
  sonicLine: {
    label: 'Sonic line',
    width: 1.8,
    opacity: 1,
    color: ink,
    appliesTo: (solution) => solution.scales.kind === 'compressible',
    lines: ({ tessellation, solution }) =>
      contours(tessellation, joinedValues(tessellation, shownNamed(solution, 'mach')), [1]),
  },
  outline: {
    label: 'Outline',
    width: 1.3,
    opacity: 1,
    color: dark,
    appliesTo: always,
    lines: ({ tessellation, frame }) => boundaryLines(tessellation.mesh, frame),
  },
} satisfies Record<string, Stroke>;

export type StrokeName = keyof typeof TABLE;

/** A uniform stream lies on a round value, and a line at that very level would trace its rounding errors. */
function offRoundValues(levels: readonly number[]): number[] {
  const shift = levels.length > 1 ? 0.01 * (levels[1] - levels[0]) : 0;
  return levels.map((level) => level + shift);
}

/** The lines that can be laid over a field, from the lowest layer up. */
export const STROKES: Readonly<Record<StrokeName, Stroke>> = TABLE;
export const STROKE_NAMES = Object.keys(TABLE) as StrokeName[];
export const DEFAULT_SPACING = 28;

/** Those of the wanted strokes that this flow has, and the outline, in the order of drawing. */
export function strokesOf(solution: Solution, wanted: readonly StrokeName[]): StrokeName[] {
  return STROKE_NAMES.filter(
    (name) => (name === 'outline' || wanted.includes(name)) && STROKES[name].appliesTo(solution),
  );
}
