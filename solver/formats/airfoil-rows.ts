import { InputError } from '../common/errors.js';
import { headings } from './table-headings.js';
import {
  damagedFirstRow,
  parseNumber,
  splitRows,
  unreadableRow,
  type TextRow,
} from './text-rows.js';

/** An airfoil file's lines, sorted into title, coordinates and the rest. */
export interface AirfoilRows {
  readonly name: string;
  readonly columns: readonly string[];
  /** Rows of numbers, of equal length. */
  readonly rows: readonly TextRow[];
  /** The lines of text that stand among those rows. */
  readonly labels: readonly TextRow[];
  /** Whether the file says that its lower surface mirrors the upper, as OpenVSP's can. */
  readonly isSymmetric: boolean;
}

export const ROW_CURE = 'Give x and y on each line, and start a comment with #.';
const NO_VALUE = /^(\.{2,}|-{2,}|…+)$/;
/** Curves that some programs list after the outline. */
const OTHER_CURVE = /^\W*(camber|chord|mean)[ _-]?line/i;

const OPENVSP_HEADER = /^\d+\W+(sym flag|num pnts)/i;

const isNumber = (value: number): boolean => !Number.isNaN(value);
const numbersIn = (row: TextRow): number => row.values.filter(isNumber).length;
const pattern = (row: TextRow): string => row.values.map(isNumber).join();

function commonest(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** Printed tables bracket some ordinates, and lists of points bracket each pair. */
function unbracketed(row: TextRow): TextRow {
  const values = row.cells.map((cell, k) =>
    isNumber(row.values[k])
      ? row.values[k]
      : parseNumber(cell.replace(/^[([{]+|[)\]}]+$/g, ''), true),
  );
  return { ...row, values };
}

/** Accountants' brackets mean a minus sign, and those of printed tables do not. */
function checkBrackets(rows: readonly TextRow[], file: string, warnings: string[]): void {
  const bracketed = rows.filter(({ cells }) => cells.some((cell) => /^\([\d.,]+\)$/.test(cell)));
  if (bracketed.length === 0) return;
  if (rows.every(({ values }) => !values.some((value) => value < 0))) {
    throw unreadableRow(bracketed[0], file, 'Write a negative number with a minus sign.');
  }
  warnings.push(`Numbers in brackets, as on line ${bracketed[0].line}, were read as positive.`);
}

function titleOf(above: readonly TextRow[], columns: readonly string[]): string {
  const texts = above
    .filter(({ text }) => !/NumCoords|^!|^DEMO GEOM AIRFOIL FILE/i.test(text))
    .map(({ text }) =>
      text.slice(0, 200).replace(/<\/?(reference|coords)>|^[#%/*"\s]+|[",;\s]+$/g, ''),
    )
    .map((text) => text.replace(/^name\s*[,;:=]\s*/i, '').replace(/[\p{C}\s]+/gu, ' '));
  const isHeading = (text: string): boolean =>
    /^x\b/i.test(columns[0] ?? '') && text.startsWith(columns[0]);
  return (
    texts.find((text) => /[\p{L}\d]/u.test(text) && !isHeading(text) && !/^sep=/.test(text)) ?? ''
  );
}

/** Whether text next to the coordinates is more likely one of them, damaged, than a remark. */
function isDamaged(row: TextRow, width: number): boolean {
  const decimals = row.cells.filter((cell, k) => isNumber(row.values[k]) && /\d?[.,]\d/.test(cell));
  if (row.cells.length > width + 1 || decimals.length === 0) return false;
  return isNumber(row.values[0]) || /^.?[.,]?\d/.test(row.cells[0]);
}

function leftOut(rows: readonly TextRow[], why: string): string[] {
  const lines = rows.slice(0, 8).map((row) => row.line);
  const list = `${lines.join(', ')}${rows.length > 8 ? ' and more' : ''}`;
  if (rows.length === 0) return [];
  return [
    rows.length > 1
      ? `Lines ${list} were left out as ${why}.`
      : `Line ${list} was left out as ${why}.`,
  ];
}

/** Finds the rows of coordinates. Any line that is neither one nor a comment is accounted for. */
export function airfoilRows(text: string, file: string, warnings: string[]): AirfoilRows {
  const all = splitRows(text, file).map(unbracketed);
  const stop = all.find((row, k) => k > 5 && OTHER_CURVE.test(row.text) && numbersIn(row) === 0);
  if (stop)
    warnings.push(`The curves from line ${stop.line} on are not the outline, and were left out.`);
  const written = all
    .slice(0, stop ? stop.line - 1 : undefined)
    .filter((row) => row.cells.length > 0);
  const isDotted = (row: TextRow): boolean =>
    isNumber(row.values[0]) && row.cells.length === 2 && NO_VALUE.test(row.cells[1]);
  const filled = written.filter((row) => !isDotted(row));
  const usual = commonest(filled.filter((row) => numbersIn(row) >= 2).map(pattern));
  const isPoint = (row: TextRow): boolean => pattern(row) === usual;
  const rows = filled.filter(isPoint);
  if (rows.length < 3) {
    throw new InputError('The file holds no outline: it has too few rows of numbers.', ROW_CURE, {
      file,
    });
  }
  checkBrackets(rows, file, warnings);
  const width = rows[0].cells.length;
  const [first, last] = [rows[0].line, rows[rows.length - 1].line];
  const before = filled.filter((row) => row.line < first);
  const after = filled.filter((row) => row.line > last);
  // The line of four or five domain bounds in an MSES file is all numbers too.
  const isBounds = (row: TextRow): boolean => numbersIn(row) >= 4 && width === 2;
  const damaged = [...before.slice(-1).filter((row) => !isBounds(row)), ...after.slice(0, 1)].find(
    (row) =>
      isDamaged(row, width) || (row.line === last + 1 && numbersIn(row) === row.cells.length),
  );
  // A name such as "63 215a" looks like a damaged row too, but has no decimals.
  const slip = damagedFirstRow(before, width);
  if (slip && /\d[.,]\d/.test(slip.text)) throw unreadableRow(slip, file, ROW_CURE);
  if (damaged) throw unreadableRow(damaged, file, ROW_CURE);
  const above = all.slice(0, first - 1);
  const columns = headings(above, width, rows[0]) ?? [];
  const isMarkup = (row: TextRow): boolean => /^<.*>$|^end$/i.test(row.text);
  const isOdd = (row: TextRow): boolean =>
    numbersIn(row) > 0 && numbersIn(row) < row.cells.length && !OPENVSP_HEADER.test(row.text);
  warnings.push(
    ...leftOut(written.filter(isDotted), 'having no ordinate'),
    ...leftOut(
      [...before.slice(1).filter(isOdd), ...after].filter((row) => !isMarkup(row)),
      'text',
    ),
  );
  // OpenFAST lists a reference point ahead of the outline.
  const hasReference = above.some((row) => /NumCoords/i.test(row.text));
  if (hasReference) warnings.push(...leftOut([rows[0]], "OpenFAST's reference point"));
  return {
    name: titleOf(above, columns),
    columns,
    rows: hasReference ? rows.slice(1) : rows,
    isSymmetric: before.some(({ text }) => /^1\W+sym/i.test(text)),
    labels: filled.filter((row) => row.line > first && row.line < last && !isPoint(row)),
  };
}
