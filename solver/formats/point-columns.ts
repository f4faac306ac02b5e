import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';

/** The x and y that headings such as `X (mm)`, `x/c` or `Points:0` name, or else x and z. */
function namedColumns(names: readonly string[], varying: readonly number[]): number[] | undefined {
  const find = (axis: string): number[] =>
    varying.filter((k) =>
      new RegExp(`(^|[^a-z])${axis}(_?c)?($|[^a-z])`, 'i').test(names[k] ?? ''),
    );
  const [x, y, z] = ['x', 'y', 'z'].map(find);
  const other = y.length > 0 ? y : z;
  return x.length === 1 && other.length === 1 && x[0] !== other[0] ? [x[0], other[0]] : undefined;
}

/**
 * The columns of a table that hold coordinates: not a constant z, a row number or a label. More
 * than two are left only when no heading picks x and y.
 */
export function coordinateColumns(
  rows: readonly (readonly number[])[],
  names: readonly string[] = [],
): number[] {
  const all = [...rows[0].keys()].filter((k) => rows.some((row) => !Number.isNaN(row[k])));
  if (all.length <= 2) return namedColumns(names, all) ?? all;
  const spreads = rows[0].map((_, k) =>
    rows.reduce((most, row) => Math.max(most, Math.abs(row[k] - rows[0][k]) || 0), 0),
  );
  const isCounter = (k: number): boolean =>
    rows.every(
      (row, j) =>
        Number.isInteger(row[k]) &&
        (j === 0 || row[k] <= 1 || [0, 1].includes(row[k] - rows[j - 1][k])),
    ) && rows.every((row) => row[k] >= 0);
  const widest = Math.max(...spreads);
  const varying = all.filter((k) => spreads[k] > 1e-9 * widest);
  const named = namedColumns(names, varying);
  const measured = varying.filter((k) => !isCounter(k));
  if (named || measured.length >= 2) return named ?? measured;
  return varying.length >= 2 ? varying : all.slice(0, 2);
}

/** The points of a table that has one x and one y. */
export function tablePoints(
  rows: readonly (readonly number[])[],
  columns: readonly number[],
  file: string,
): Vec2[] {
  if (columns.length !== 2) {
    throw new InputError(
      `${columns.length} columns vary, and it is not clear which are x and y.`,
      'Head two of them x and y. With decimal commas, separate the columns by semicolons.',
      { file },
    );
  }
  return rows.map((row) => [row[columns[0]], row[columns[1]]]);
}
