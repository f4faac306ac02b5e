import type { GeometryCase, SectionCase, WallPiece } from '../schema/geometry.js';
import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { parseAirfoil } from '../formats/airfoil.js';
import { parseWall } from '../formats/wall.js';
import { makeAirfoil, type Airfoil } from '../geometry/airfoil.js';
import { cascadeDomain } from '../geometry/cascade.js';
import { channelDomain, type WallSegment } from '../geometry/channel.js';
import { withoutRepeats } from '../geometry/corners.js';
import { arcThrough, line } from '../geometry/curves.js';
import type { Curve, Domain } from '../geometry/domain.js';
import { fitWall } from '../geometry/fit.js';
import { formulaCurves } from '../geometry/formula-curve.js';
import { nacaDigits, nacaSection } from '../geometry/naca.js';
import { airfoilDomain, boxDomain, cylinderDomain } from '../geometry/simple-domains.js';
import { spline } from '../geometry/spline.js';
import { bounds } from '../geometry/vector.js';

export interface DomainSources {
  /** Viscous flow keeps a blunt trailing edge; inviscid flow closes it. */
  readonly viscous: boolean;
  /** The text of a file that the case names. */
  readonly readText: (file: string) => string;
}

const NACA_HAS_NO_UNITS =
  'geometry.chord has no effect on a NACA section, which is solved at a chord of 1 m: ' +
  'for another size in viscous flow, give flow.reynolds.';

/** The airfoil that a case describes, edits included. */
export function airfoilFromCase(geometry: SectionCase, sources: DomainSources): Airfoil {
  const { naca, file, base = 'auto' } = geometry;
  const edits = { ...geometry, close: base === 'auto' ? !sources.viscous : base === 'close' };
  if (naca !== undefined && file === undefined) {
    const section = nacaSection(naca, geometry.nacaShape);
    const made = makeAirfoil(`NACA ${nacaDigits(naca)}`, [section], { ...edits, chord: undefined });
    const notes = (geometry.chord ?? 1) === 1 ? [] : [NACA_HAS_NO_UNITS];
    return { ...made, warnings: [...notes, ...made.warnings] };
  }
  if (naca !== undefined || file === undefined) {
    throw new InputError(
      `The airfoil has ${file === undefined ? 'no shape' : 'both a NACA name and a file'}.`,
      'Give either naca, such as "0012", or file.',
      { key: 'geometry' },
    );
  }
  const paths = [file].flat();
  const files = paths.map((path) => parseAirfoil(sources.readText(path), path));
  const sections = files.flatMap(({ elements }) => elements.map(({ section }) => section));
  const airfoil = makeAirfoil(files[0].name, sections, edits);
  const notes = files.flatMap(({ warnings }, k) => warnings.map((note) => `${paths[k]}: ${note}`));
  return { ...airfoil, warnings: [...notes, ...airfoil.warnings] };
}

function distinct(points: readonly Vec2[], fewest: number, key: string): Vec2[] {
  const kept = withoutRepeats(points, 1e-9 * bounds(points).diagonal);
  if (kept.length >= fewest) return kept;
  throw new InputError(
    `This piece has fewer than ${fewest} distinct points.`,
    'Give more, or remove it.',
    { key },
  );
}

function pieceCurves(piece: WallPiece, key: string, readWall: (file: string) => Vec2[]): Curve[] {
  if ('formula' in piece) return formulaCurves(piece.formula, piece.from, piece.to, key);
  if ('file' in piece) return fitWall(distinct(readWall(piece.file), 2, key));
  if ('spline' in piece) return [spline(distinct(piece.spline, 2, key), undefined, true)];
  if ('arc' in piece) {
    const [start, middle, end] = distinct(piece.arc, 3, key);
    distinct([start, end], 2, key);
    return [arcThrough(start, middle, end)];
  }
  const points = distinct(piece.line, 2, key);
  return points.slice(1).map((end, k) => line(points[k], end));
}

function channelFromCase(
  geometry: Extract<GeometryCase, { type: 'channel' }>,
  sources: DomainSources,
): Domain {
  const warnings: string[] = [];
  const readWall = (file: string): Vec2[] => parseWall(sources.readText(file), file, warnings);
  const wall = (side: 'lower' | 'upper'): WallSegment[] =>
    geometry[side].flatMap((piece, k) => {
      const key = `geometry.${side}.${k}`;
      const boundary = piece.name ?? side;
      return pieceCurves(piece, key, readWall).map((curve) => ({ curve, boundary, key }));
    });
  return channelDomain(wall('lower'), wall('upper'), warnings);
}

/** The exact region of a case's geometry. It touches no disk, so the window can call it too. */
export function domainFromCase(geometry: GeometryCase, sources: DomainSources): Domain {
  switch (geometry.type) {
    case 'airfoil':
      return airfoilDomain(airfoilFromCase(geometry, sources), geometry.farfield);
    case 'cascade':
      return cascadeDomain(airfoilFromCase(geometry, sources), geometry);
    case 'cylinder':
      return cylinderDomain(geometry.diameter, geometry.farfield, geometry.tunnel);
    case 'box':
      return boxDomain(geometry.from, geometry.to);
    case 'channel':
      return channelFromCase(geometry, sources);
    case 'mesh':
      throw new InputError('An imported mesh has no exact outline.', 'Read it as a mesh.', {
        key: 'geometry.type',
      });
  }
}
