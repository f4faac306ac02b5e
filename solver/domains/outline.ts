import { InputError } from '../common/errors.js';
import { UNNAMED, readDrawing } from '../formats/dxf/drawing.js';
import { aboutAxis } from '../geometry/axis.js';
import { mapped } from '../geometry/curves.js';
import type { Domain } from '../geometry/domain.js';
import { inFarField } from '../geometry/free-bodies.js';
import { gatherLoops } from '../geometry/gather-loops.js';
import {
  chained,
  checkStrokeCount,
  orientedLoops,
  sizeOf,
  type Stroke,
} from '../geometry/loops.js';
import { UNIT_REFERENCE } from '../geometry/simple-domains.js';
import { brief } from '../geometry/vector.js';
import { FILE_UNITS, type GeometryOf } from '../schema/geometry.js';
import type { DomainSources } from './descriptor.js';
import { pieceCurves } from './pieces.js';

/** The boundary of a piece that has no name. */
export const loopName = (loop: number): string => (loop === 0 ? UNNAMED : `body-${loop}`);

type Outline = GeometryOf<'outline'>;

/** The loops of the fluid, and the length that its Reynolds number is on, if that is not a metre. */
interface Region {
  readonly loops: Stroke[][];
  readonly length?: number;
}

function regionOf(chains: readonly (readonly Stroke[])[], { farfield }: Outline): Region {
  if (farfield === undefined) return { loops: orientedLoops(chains) };
  const open = inFarField(chains, farfield);
  return { loops: orientedLoops(open.chains), length: open.diameter };
}

function typedLoops(geometry: Outline, sources: DomainSources, warnings: string[]): Region {
  const pieces = geometry.loops!.map((loop, k) =>
    loop.map((piece, index) => {
      const key = `geometry.loops.${k}.${index}`;
      const boundary = piece.name ?? loopName(k);
      const curves = pieceCurves(piece, key, sources, warnings);
      return curves.map((curve) => ({ curve, boundary, place: { key } }));
    }),
  );
  checkStrokeCount(pieces.flat(2).length, { key: 'geometry.loops' });
  return regionOf(
    pieces.map((loop) => chained(loop, geometry.axisymmetric)),
    geometry,
  );
}

/** The loops are checked in the drawing's units, so that a fault's place can be found in it. */
function drawnLoops(
  file: string,
  geometry: Outline,
  sources: DomainSources,
  warnings: string[],
): Region {
  const { unit } = geometry;
  const { strokes, metres } = readDrawing(sources.readText(file), file);
  const { loops, length } = regionOf(
    gatherLoops(strokes, UNNAMED, geometry.axisymmetric),
    geometry,
  );
  const factor = unit ? FILE_UNITS[unit] : (metres ?? 1);
  if (!unit && !metres) {
    warnings.push(
      `${file} names no unit, so it was read in metres, which makes it ${brief(sizeOf(strokes), 3)} m across. For another, give geometry.unit.`,
    );
  }
  const inMetres = loops.map((loop) =>
    loop.map((stroke) => ({
      ...stroke,
      curve: mapped(stroke.curve, { origin: [0, 0], x: [factor, 0], y: [0, factor] }),
    })),
  );
  return { loops: inMetres, length: length && factor * length };
}

export function outlineFromCase(geometry: Outline, sources: DomainSources): Domain {
  const { loops, file, unit, axisymmetric, farfield } = geometry;
  if (farfield !== undefined && !axisymmetric) {
    throw new InputError(
      '`farfield` puts a body of revolution in a stream.',
      'Set `axisymmetric: true`; or for plane flow, draw the far field as the outer loop.',
      { key: 'geometry.farfield' },
    );
  }
  if ((loops === undefined) === (file === undefined)) {
    throw new InputError(
      `The outline has ${file === undefined ? 'no shape' : 'both loops and a file'}.`,
      'Give either loops, or the file of a DXF drawing.',
      { key: 'geometry' },
    );
  }
  if (loops && unit) {
    throw new InputError(
      '`unit` is for the coordinates of a file.',
      'Remove it; loops are in metres, or in units of their own, as in "20 mm".',
      { key: 'geometry.unit' },
    );
  }
  const warnings: string[] = [];
  const made = loops
    ? typedLoops(geometry, sources, warnings)
    : drawnLoops(file!, geometry, sources, warnings);
  const domain = {
    loops: made.loops.map((loop) => loop.map(({ curve, boundary }) => ({ curve, boundary }))),
    bodies: [],
    periodic: [],
    reference: { ...UNIT_REFERENCE, length: made.length ?? 1 },
    isFreeform: true,
    warnings,
  };
  return axisymmetric ? aboutAxis(domain, UNNAMED) : domain;
}
