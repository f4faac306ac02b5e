import { InputError } from '../common/errors.js';
import type { Vec2 } from '../element/shape.js';
import { parseWall } from '../formats/wall.js';
import { channelDomain, type WallSegment } from '../geometry/channel.js';
import { withoutRepeats } from '../geometry/corners.js';
import { arcThrough, line } from '../geometry/curves.js';
import type { Curve, Domain } from '../geometry/domain.js';
import { fitWall } from '../geometry/fit.js';
import { formulaCurves } from '../geometry/formula-curve.js';
import { spline } from '../geometry/spline.js';
import { bounds } from '../geometry/vector.js';
import type { GeometryOf, WallPiece } from '../schema/geometry.js';
import type { DomainSources } from './descriptor.js';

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

export function channelFromCase(geometry: GeometryOf<'channel'>, sources: DomainSources): Domain {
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
