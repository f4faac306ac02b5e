import { InputError } from '../common/errors.js';
import type { Vec2 } from '../element/shape.js';
import { coordinateColumns, tablePoints } from './point-columns.js';
import { readTable } from './table.js';

const MAX_WALL_POINTS = 100_000;

/** The points of a channel's wall, from left to right. */
export function parseWall(text: string, file: string, warnings: string[]): Vec2[] {
  // Counted before the rows are read, which is what takes the time.
  const count = text.match(/^[^\p{L}\d#!\n]*\d/gmu)?.length ?? 0;
  if (count > MAX_WALL_POINTS) {
    throw new InputError(
      `The wall has ${count.toLocaleString('en')} points; the limit is ${MAX_WALL_POINTS.toLocaleString('en')}.`,
      'Thin them out: the wall is a spline, and a few hundred describe most.',
      { file },
    );
  }
  const table = readTable(text, file);
  const line = table.blocks.find(({ titleLine }) => titleLine !== undefined)?.titleLine;
  if (line !== undefined) {
    throw new InputError(
      'This line of text stands among the points.',
      'Give one wall in each file, and start a comment with #.',
      { file, line },
    );
  }
  const points = tablePoints(table.rows, coordinateColumns(table.rows, table.columns), file);
  const faulty = points.findIndex(([x, y]) => Number.isNaN(x + y));
  if (faulty >= 0) {
    throw new InputError('This row lacks x or y.', 'Give both.', {
      file,
      line: table.lines[faulty],
    });
  }
  warnings.push(...table.warnings);
  if (points[0][0] <= points[points.length - 1][0]) return points;
  warnings.push(`${file}: the points run from right to left, and were reversed.`);
  return points.reverse();
}
