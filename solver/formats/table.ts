import { InputError } from '../common/errors.js';
import { isTitle, splitBlocks, type Block } from './table-blocks.js';
import { headings, isHeadingLine } from './table-headings.js';
import { MISSING, damagedFirstRow, splitRows, unreadableRow, type TextRow } from './text-rows.js';

export interface Table {
  /** The heading of each column with its unit, as in `alpha (rad)`; or `column 1` and so on. */
  readonly columns: readonly string[];
  /** An empty cell is NaN. */
  readonly rows: readonly (readonly number[])[];
  /** The line of the file that each row came from. */
  readonly lines: readonly number[];
  /** The columns that hold a word in every row, such as upper or lower. In `rows` they are NaN. */
  readonly labels: readonly { readonly column: number; readonly words: readonly string[] }[];
  /** The zones, or runs of rows under a title each. There is at least one. */
  readonly blocks: readonly Block[];
  readonly warnings: readonly string[];
}

const CURE = 'Give two or more numbers a row, and start a comment with #.';

const numbersIn = (row: TextRow): number => row.values.filter(Number.isFinite).length;
const textCells = ({ cells, values }: TextRow): boolean[] =>
  cells.map((cell, k) => Number.isNaN(values[k]) && !MISSING.test(cell));
const pattern = (row?: TextRow): string => (row ? textCells(row).join() : '');

/** The indices of the first and last rows of numbers. */
function extent(filled: readonly TextRow[], file: string): [number, number] {
  // A title can hold numbers too, but is not followed by a row of the same kind.
  const first = filled.findIndex(
    (row, k) =>
      numbersIn(row) >= 2 &&
      (!textCells(row).includes(true) ||
        (pattern(row) === pattern(filled.at(k + 1)) && !row.cells.includes('='))),
  );
  if (first < 0) throw new InputError('The file holds no rows of numbers.', CURE, { file });
  const last = filled.findLastIndex(
    (row) =>
      numbersIn(row) >= Math.max(2, row.cells.length / 2) ||
      /^[-+−.]*\d/.test(row.cells[0]) ||
      pattern(row) === pattern(filled[first]),
  );
  return [first, last];
}

/** A heading that lost its line end has the first row behind it. Gives the two, if it is so. */
function partedHeading(row: TextRow | undefined, width: number): TextRow[] | undefined {
  const cut = (row?.cells.length ?? 0) - width;
  if (!row || cut < width || row.values.some((value, k) => Number.isFinite(value) === k < cut)) {
    return undefined;
  }
  const part = (from: number, to?: number): TextRow => {
    const cells = row.cells.slice(from, to);
    return { ...row, text: cells.join(' '), cells, values: row.values.slice(from, to) };
  };
  return [part(0, cut), part(cut)];
}

/** A block with headings of its own may order its columns otherwise, or add some to `columns`. */
function placeColumns(columns: string[], own: readonly string[] | undefined): number[] | undefined {
  const find = (name: string): number =>
    columns.findIndex((column) => column.toLowerCase() === name.toLowerCase());
  if (!own?.some((name) => find(name) >= 0) || new Set(own).size < own.length) return undefined;
  return own.map((name) => (find(name) >= 0 ? find(name) : columns.push(name) - 1));
}

/**
 * Reads columns of numbers under any titles and comments. A column that never holds a number is
 * labels; any other text among the numbers is a block's title, or an error that gives its line.
 */
export function readTable(text: string, file: string): Table {
  const all = splitRows(text, file);
  const packed = all.find((row) => /\b(f|datapacking)\s*=\s*block\b/i.test(row.text));
  if (packed) {
    throw unreadableRow(packed, file, 'Save the zone in POINT order, with a row for each point.');
  }
  const filled = all.filter((row) => row.cells.length > 0);
  const [first, last] = extent(filled, file);
  const model = filled[first];
  const [title, heading] = [1, 2].map((back) => filled[first - back] as TextRow | undefined);
  const isSlip =
    title?.cells.length === model.cells.length && 2 * numbersIn(title) > title.cells.length;
  const damaged =
    isSlip && heading && isHeadingLine(heading)
      ? title
      : damagedFirstRow(filled.slice(0, first), model.cells.length);
  if (damaged) throw unreadableRow(damaged, file, CURE);
  const parted = partedHeading(title, model.cells.length);
  const above = all
    .slice(0, model.line - 1)
    .map((row) => (row.line === parted?.[0].line ? parted[0] : row));
  // What looks like a number, in a column of numbers, is a damaged one and not a label.
  const isLabel = textCells(model).map(
    (isText, k) =>
      isText &&
      !(
        /\d[.,]\d/.test(model.cells[k]) &&
        filled.some((row) => row.line > model.line && Number.isFinite(row.values[k]))
      ),
  );
  const isHeader = isTitle(above);
  const body = [...(parted?.slice(1) ?? []), ...filled.slice(first, last + 1)].filter((row) => {
    const isText = textCells(row);
    const isOdd = isText.some((cell, k) => cell && !isLabel[k]);
    if (isOdd && !isHeader(row)) throw unreadableRow(row, file, CURE);
    return !isOdd && (numbersIn(row) > 0 || !isText.includes(true));
  });
  const blocks = splitBlocks(all, body, above);
  const parts = blocks.map(({ start }, k) => body.slice(start, blocks.at(k + 1)?.start));
  const widthOf = (rows: readonly TextRow[]): number =>
    rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const columns = headings(above, widthOf(parts[0]), model) ?? [];
  const placed = parts.flatMap((part, k) => {
    const gap = k > 0 ? all.slice(body[blocks[k].start - 1].line, part[0].line - 1) : [];
    const places = placeColumns(columns, headings(gap, widthOf(part), part[0]));
    if (!places) return part;
    const sources = columns.map((_, column) => places.indexOf(column));
    return part.map((row) => ({
      ...row,
      cells: sources.map((source) => row.cells[source] ?? ''),
      values: sources.map((source) => row.values[source] ?? NaN),
    }));
  });
  const indices = [...Array(widthOf(placed)).keys()];
  const footer = filled.at(last + 1);
  return {
    columns: indices.map((k) => columns[k] || `column ${k + 1}`),
    rows: placed.map((row) => indices.map((k) => row.values[k] ?? NaN)),
    lines: placed.map((row) => row.line),
    labels: indices
      .filter((k) => isLabel[k] && placed.every((row) => row.cells[k]))
      .map((column) => ({ column, words: placed.map((row) => row.cells[column]) })),
    blocks,
    warnings: footer ? [`${file}: the text from line ${footer.line} on was left out.`] : [],
  };
}
