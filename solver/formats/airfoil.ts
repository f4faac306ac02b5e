import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { sampleCurve } from '../geometry/curves.js';
import { fitSection } from '../geometry/fit.js';
import { OutlineError } from '../geometry/outline.js';
import type { Section } from '../geometry/section.js';
import { bounds, distance, subtract, turnAngle } from '../geometry/vector.js';
import { ROW_CURE, airfoilRows, type AirfoilRows } from './airfoil-rows.js';
import { quantityOf } from './column-meaning.js';
import { coordinateColumns, tablePoints } from './point-columns.js';
import { unreadableRow, type TextRow } from './text-rows.js';

const MAX_AIRFOIL_POINTS = 20_000;
const MAX_ELEMENTS = 20;

/** An airfoil file as it was understood, in its own units. */
export interface AirfoilFile {
  readonly name: string;
  readonly elements: readonly { readonly points: readonly Vec2[]; readonly section: Section }[];
  /** What was assumed or left out. */
  readonly warnings: readonly string[];
}

const SURFACE_LABEL =
  /upper|lower|top|bottom|suction|pressure|[ei][xn]trados|ober|unter|surface|side|^\W*x\b|^\d+$/i;

/** Takes off Lednicer's line of point counts, if the first row is one. */
function withoutCounts({ rows }: AirfoilRows, warnings: string[]): readonly TextRow[] {
  const [first, ...rest] = rows;
  const [a, b] = first.values;
  if (![a, b].every((count) => Number.isInteger(count) && count > 1)) return rows;
  const points = rest.map(({ values }): Vec2 => [values[0], values[1]]);
  const { min, max, diagonal } = bounds(points);
  const isFarOff = b > max[1] + diagonal / 2 || a > max[0] + diagonal || a < min[0] - diagonal;
  const adds = [0, 1].includes(a + b - rest.length);
  const isNear = (point: Vec2): boolean => distance(point, [a, b]) < 0.1 * diagonal;
  if (!isFarOff && (!adds || isNear(points[0]))) return rows;
  if (!adds) {
    warnings.push(
      `Line ${first.line} was taken for counts of ${a} and ${b} points, though ${rest.length} follow.`,
    );
  }
  return rest;
}

/** Tables with both surfaces side by side: x, upper y, lower y; or x and y for each. */
function sideBySide(values: readonly (readonly number[])[], columns: number[]): Vec2[] | undefined {
  if (columns.length !== 3 && columns.length !== 4) return undefined;
  const [x, y] = columns;
  const [otherX, otherY] = columns.length === 3 ? [x, columns[2]] : columns.slice(2);
  const isOneWay = (column: number): boolean =>
    [1, -1].some((way) =>
      values.every((row, k) => k < 3 || way * (row[column] - values[k - 1][column]) > 0),
    );
  if (!isOneWay(x) || !isOneWay(otherX)) return undefined;
  return [
    ...values.map((row): Vec2 => [row[x], row[y]]).reverse(),
    ...values.map((row): Vec2 => [row[otherX], row[otherY]]),
  ];
}

/** The whole of a symmetric section, if `points` are one side of it: they never turn back in x. */
function mirrored(points: readonly Vec2[]): Vec2[] | undefined {
  const way = Math.sign(points[points.length - 1][0] - points[0][0]);
  if (points.some(([x], k) => k > 0 && way * (x - points[k - 1][0]) < 0)) return undefined;
  const fromNose = way > 0 ? points : points.toReversed();
  return [...fromNose.toReversed(), ...fromNose.map(([x, y]): Vec2 => [x, -y])];
}

/** Cuts the points into elements: at MSES's 999 row, or at a break after a whole outline. */
function splitElements(
  points: readonly Vec2[],
  rows: readonly TextRow[],
  labels: readonly TextRow[],
  file: string,
): Vec2[][] {
  const elements: Vec2[][] = [[]];
  const labelsAhead = labels.toReversed();
  let size = 0;
  points.forEach((point, k) => {
    const current = elements[elements.length - 1];
    const previous = current.at(-1);
    const gap = previous ? distance(previous, current[0]) : Infinity;
    const jump = previous ? distance(previous, point) : 0;
    const lastStep =
      current.length > 4 && previous ? distance(previous, current[current.length - 2]) : Infinity;
    const hasBreak =
      k > 0 && rows[k].line > rows[k - 1].line + 1 && jump > Math.max(1.5 * gap, 2 * lastStep);
    const isClosed = gap < 1e-9 * size && jump > 0 && points.length - k > 4;
    const isWhole = (hasBreak || isClosed) && gap < 0.3 * size && lastStep < 0.6 * size;
    while ((labelsAhead.at(-1)?.line ?? Infinity) < rows[k].line) {
      const label = labelsAhead.pop() as TextRow;
      const isText =
        label.values.filter(Number.isFinite).length === 0 || !/\d[.,]\d/.test(label.text);
      const isTurn = jump > 0.5 * size || jump === 0 || gap > 0.9 * size;
      const fits = isWhole || !previous || (SURFACE_LABEL.test(label.text) && isTurn);
      if (!isText || !fits) throw unreadableRow(label, file, ROW_CURE);
    }
    const isSeparator = point[0] === point[1] && Math.round(point[0]) >= 999 && point[0] < 1000;
    if (isSeparator || isWhole) {
      elements.push([]);
      size = 0;
    }
    if (isSeparator) return;
    const element = elements[elements.length - 1];
    element.push(point);
    size = Math.max(size, distance(element[0], point));
  });
  return elements.filter((element) => element.length > 0);
}

/** Lift against drag is a curve much like a nose, so only the headings tell it from an outline. */
function refusePolar(columns: readonly string[], file: string): void {
  const quantities = columns.map(quantityOf);
  if (quantities.includes('x') || !quantities.some((name) => /^c[ldm]$/.test(name ?? ''))) return;
  throw new InputError(
    'This is a table of forces, not the outline of an airfoil.',
    "To lay it over a polar, add it as measured data on the Study page or in a study's report.",
    { file },
  );
}

/** Reads coordinates in the Selig, Lednicer, XFOIL, MSES, OpenFAST, OpenVSP and spreadsheet layouts. */
export function parseAirfoil(text: string, file: string): AirfoilFile {
  const warnings: string[] = [];
  const table = airfoilRows(text, file, warnings);
  refusePolar(table.columns, file);
  const refuse = (what: string, limit: number): never => {
    throw new InputError(`The file has more than ${limit} ${what}.`, 'Give fewer.', { file });
  };
  if (table.rows.length > MAX_AIRFOIL_POINTS) refuse('points', MAX_AIRFOIL_POINTS);
  const rows = withoutCounts(table, warnings);
  const values = rows.map((row) => row.values);
  const columns = coordinateColumns(values, table.columns);
  const paired = table.labels.length === 0 ? sideBySide(values, columns) : undefined;
  const whole =
    paired ?? (table.isSymmetric ? mirrored(tablePoints(values, columns, file)) : undefined);
  const outlines = whole
    ? [whole]
    : splitElements(tablePoints(values, columns, file), rows, table.labels, file);
  if (outlines.length > MAX_ELEMENTS) refuse('elements', MAX_ELEMENTS);
  if (outlines.length === 0) throw unreadableRow(rows[0], file, ROW_CURE);
  const elements = outlines.map((points, k) => {
    const prefix = outlines.length > 1 ? `Element ${k + 1}: ` : '';
    const notes: string[] = [];
    try {
      const section = fitSection(points, notes);
      warnings.push(...notes.map((note) => prefix + note));
      return { points, section };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const line = lineNear(error, rows, columns);
      throw new InputError(prefix + error.problem, error.cure, { file, line });
    }
  });
  return { name: table.name, elements, warnings };
}

/** The line most likely at fault: the sharpest spike among the ends of the two nearest edges. */
function lineNear(
  error: InputError,
  rows: readonly TextRow[],
  [x, y]: number[],
): number | undefined {
  if (!(error instanceof OutlineError)) return undefined;
  const points = rows.map(({ values }): Vec2 => [values[x], values[y]]);
  const detour = (k: number): number =>
    distance(points[k], error.near) +
    distance(error.near, points[k + 1]) -
    distance(points[k], points[k + 1]);
  const turn = (k: number): number =>
    k > 0 && k + 1 < points.length
      ? Math.abs(turnAngle(subtract(points[k], points[k - 1]), subtract(points[k + 1], points[k])))
      : 0;
  const edges = [...points.keys()].slice(0, -1).sort((a, b) => detour(a) - detour(b));
  const [worst] = edges
    .slice(0, 2)
    .flatMap((k) => [k, k + 1])
    .sort((a, b) => turn(b) - turn(a));
  return rows[worst]?.line;
}

/** Selig's layout; several elements are separated by MSES's 999 row. */
export function formatSelig(name: string, sections: readonly Section[]): string {
  const blocks = sections.map(({ upper, lower }) => {
    const surface = (curves: Section['upper']): Vec2[] => {
      const lengths = curves.map((curve) => distance(curve.point(0), curve.point(1)));
      const total = lengths.reduce((a, b) => a + b);
      return curves.flatMap((curve, k) =>
        sampleCurve(curve, Math.max(4, Math.round((100 * lengths[k]) / total))).slice(1),
      );
    };
    const points = [...surface(upper).reverse(), upper[0].point(0), ...surface(lower)];
    return points.map((point) => point.map((x) => x.toFixed(9).padStart(13)).join(' ')).join('\n');
  });
  const title = name.replace(/\s+/g, ' ').trim();
  // XFOIL would take a title that starts with a number for the first point.
  return `${/^\p{L}/u.test(title) ? title : `Airfoil ${title}`.trim()}\n${blocks.join('\n999.0 999.0\n')}\n`;
}
