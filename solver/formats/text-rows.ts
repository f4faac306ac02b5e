import Papa from 'papaparse';
import { InputError } from '../common/errors.js';

/** A line of a text table, split into cells. */
export interface TextRow {
  /** Counted from 1. */
  readonly line: number;
  /** The line as it stands in the file, trimmed. */
  readonly text: string;
  /** How many blanks were trimmed from its start. */
  readonly indent: number;
  /** Without a comment, and so empty for a blank or comment line. */
  readonly cells: readonly string[];
  /** Each cell's number, or NaN. */
  readonly values: readonly number[];
}

const MAX_LINES = 1_000_000;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A number as programs and people write it, Fortran's 1.5D-3 and 1.5-003 included; else NaN. */
export function parseNumber(cell: string, decimalComma = false): number {
  let text = cell;
  if (!NUMBER.test(text)) {
    text = text
      .replace(/[０-９．－]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[−–]/g, '-')
      .replace(/^'/, '')
      .replace(/(?<=[\d.,])[dD](?=[+-]?\d+$)/, 'e')
      .replace(/^([+-]?\d*\.\d+)([+-]\d{3})$/, '$1e$2');
    if (decimalComma) text = text.replace(',', '.');
    if (!NUMBER.test(text)) return NaN;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : NaN;
}

function withoutComment(text: string): string {
  // A spreadsheet's error, such as #DIV/0!, is a cell.
  if (/^#[A-Z/0]+[!?]?[,;\t]\s*[-+.\d]/.test(text)) return text;
  if (/^["']?(#|!|%|\/\/|\*)/.test(text)) return '';
  // Only after a number: "x (%)" and "#1" in a heading are text.
  return /^[-+−.\d"]/.test(text)
    ? text.replace(/(?<=[\s\d,;])(#(?![A-Z])|(?<!#[A-Z/0]+)!|\/\/|%\s*\p{L}).*/u, '')
    : text;
}

function splitAt(text: string, delimiter: string): string[] {
  const { data } = Papa.parse<string[]>(text.replace(/(?<=^|[,;|\t]) +"/g, '"'), {
    delimiter,
    newline: '\n',
  });
  return (data.at(0) ?? []).map((cell) => cell.replaceAll('"', '').trim());
}

function splitAtSpaces(text: string): string[] {
  // Fixed-width Fortran output leaves no space before a minus sign.
  const spaced = text.replace(/(?<=\.\d{1,20}(?:[eEdD][+-]\d\d)?)(?=-\d?\.\d)/g, ' ');
  return (spaced.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"|["]$|[,;]$/g, ''));
}

export function splitRow(text: string, separator: string): string[] {
  const cells = separator === ' ' ? [] : splitAt(text, separator);
  while (cells.at(-1) === '') cells.pop();
  // A row typed by hand may use spaces where the rest of the file has a separator.
  if (cells.length > 1) return cells;
  if (separator !== ' ' && cells.length === 0) return [];
  return splitAtSpaces(cells[0] ?? text).filter((cell) => cell !== '');
}

/** The separator under which most lines are wholly numbers; of equals, the first. */
function chooseSeparator(lines: readonly string[]): string {
  const sample = lines.filter((text) => /[\d０-９]/.test(text) && text.length < 2000).slice(0, 300);
  const numeric = (cell: string): boolean => !Number.isNaN(parseNumber(cell, true));
  const score = (separator: string): number =>
    sample.reduce((sum, text) => {
      if (separator !== ' ' && !text.includes(separator)) return sum;
      const cells = splitRow(text, separator).filter((cell) => cell !== '');
      const count = cells.filter(numeric).length;
      return sum + (count < 2 ? 0 : count === cells.length ? 1 : 0.5);
    }, 0);
  const candidates = [';', '\t', '|', ' ', ','];
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** Numbers cut in two at a decimal comma give themselves away by halves such as -0 and 005. */
function checkCommasOnlySeparate(rows: readonly TextRow[], file: string): void {
  const numeric = rows.filter(({ values }) => values.length > 2 && values.every(Number.isFinite));
  if (numeric.some(({ cells }) => cells.some((cell) => /[.,]/.test(cell)))) return;
  const cut = numeric.find(({ cells }) => cells.some((cell) => /^(-0|0\d+)$/.test(cell)));
  if (cut)
    throw unreadableRow(cut, file, 'With decimal commas, separate the columns by semicolons.');
}

/** Splits every line, having found what separates the cells. A comma inside a cell is a decimal one. */
export function splitRows(text: string, file: string): TextRow[] {
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) {
    throw new InputError(`The file has more than ${MAX_LINES} lines.`, 'Give a shorter one.', {
      file,
    });
  }
  const contents = lines.map((raw) =>
    withoutComment(raw.replace(/[\u200b\ufeff]/g, '').trim()) === ''
      ? ''
      : withoutComment(raw.replace(/[\u200b\ufeff]/g, '').replace(/^ +/, '')),
  );
  const separator = chooseSeparator(contents);
  const rows = contents.map((content, k) => {
    const cells = splitRow(content, separator);
    const values = cells.map((cell) => parseNumber(cell, true));
    return { line: k + 1, text: lines[k].trim(), indent: lines[k].search(/\S|$/), cells, values };
  });
  if (separator === ',') checkCommasOnlySeparate(rows, file);
  return rows;
}

export function unreadableRow(row: TextRow, file: string, cure: string): InputError {
  const shown = row.text.replace(/\p{C}/gu, ' ').slice(0, 60);
  return new InputError(`The row "${shown}" cannot be understood.`, cure, { file, line: row.line });
}

export const MISSING = /^(|-+|\.+|nan|n\/?a|#n\/a|#[a-z/0]+[!?]|null|none)$/i;

export const isNumberLike = (cell: string): boolean => /^[-+−]?[\dO]?[.,]\d|^[-+−]?\d/.test(cell);
const FIRST_HEADING = /^\W*(x|y|s|alpha|mach)\b/i;

/** The last of the lines above the numbers, if it is a row of them too, with a slip in it. */
export function damagedFirstRow(above: readonly TextRow[], width: number): TextRow | undefined {
  const [row, heading] = [above.at(-1), above.at(-2)];
  if (!row || row.cells.length !== width || !row.values.some(Number.isFinite)) return undefined;
  const isUnderHeading =
    heading?.cells.length === width &&
    FIRST_HEADING.test(heading.cells[0]) &&
    !heading.values.some(Number.isFinite);
  const hasBlank = row.cells.some((cell) => MISSING.test(cell) || /^#[A-Z]/.test(cell));
  return isUnderHeading || hasBlank || row.cells.every(isNumberLike) ? row : undefined;
}
