import { quantityOf } from './column-meaning.js';
import { splitRow, type TextRow } from './text-rows.js';

/** How many lines of text above the numbers may be the headings. */
const LOOK_BACK = 8;
const UNIT =
  /^([([].*[)\]]|-*|deg(rees?)?\.?|[°\ufffd%]|rad(ians?)?|[cm]?m|[kM]?Pa|K|m\/s|counts)$/i;
/** One heading among others that only spaces separate: its unit and a side belong to it. */
const NAME =
  /"[^"]*"|(?:(?:top|bot|bottom)\s+(?=xtr)|angle of )?[^\s([]+(?: (?:coef\w*|number|upper|lower|top(?! xtr)|err|error)\b)*(?:\s*(?:\([^)]*\)|\[[^\]]*\]))?/gi;

export const withoutMark = (text: string): string =>
  text.replace(/^(#|!|%|\/\/|\*|variables\s*=)+\s*/i, '');

const unquoted = (word: string): string => word.replace(/^"|"$|[,;]$/g, '');
const isNumeric = (word: string): boolean => /^[-+]?[\d.]+(e[-+]?\d+)?$|^=$/i.test(word);
const knownNames = (words: readonly string[]): number =>
  words.some(isNumeric) ? 0 : words.filter((word) => quantityOf(word) !== undefined).length;

/** Each way to cut a line into headings, the likeliest first. */
function cuts(row: TextRow): string[][] {
  const bare = withoutMark(row.text);
  const separated = [';', '\t', ','].filter((mark) => bare.includes(mark));
  return [
    ...separated.map((mark) => splitRow(bare, mark)),
    (bare.match(NAME) ?? []).map(unquoted),
    bare === row.text ? [...row.cells] : [],
    splitRow(bare, ' '),
    bare.split(/\s{2,}/),
  ];
}

/** The cells of a line that holds nothing but units. */
function unitsIn(row: TextRow): string[] | undefined {
  const bare = withoutMark(row.text);
  const cells = /[,;\t]/.test(bare) && row.cells.length > 0 ? row.cells : bare.split(/[\s,;]+/);
  return /[^-\s,;]/.test(bare) && cells.every((cell) => UNIT.test(cell)) ? [...cells] : undefined;
}

export const isHeadingLine = (row: TextRow): boolean =>
  unitsIn(row) !== undefined || cuts(row).some((words) => knownNames(words) >= 2);

/** In a table of fixed widths, the words that stand over each column of the row `under`. */
function aligned(row: TextRow, under: TextRow): string[] | undefined {
  const spans = ({ text, indent }: TextRow, pattern: RegExp): [string, number, number][] =>
    [...text.matchAll(pattern)].map(({ 0: word, index }) => [
      word,
      indent + index,
      indent + index + word.length,
    ]);
  const cells = spans(under, /\S+/g);
  if (cells.length !== under.cells.length) return undefined;
  const over = cells.map((): string[] => []);
  for (const [word, from, to] of spans(row, /[^\s#!]+/g)) {
    const overlaps = cells.map(([, start, end]) => Math.min(to, end) - Math.max(from, start));
    const most = overlaps.reduce((a, b) => Math.max(a, b));
    if (most < -1) return undefined;
    over[overlaps.indexOf(most)].push(word);
  }
  return over.some((words) => knownNames(words) > 1)
    ? undefined
    : over.map((words) => words.join(' '));
}

/** Tecplot may list its variables one to a line. */
function tecplotVariables(above: readonly TextRow[]): string[] | undefined {
  const start = above.findIndex(({ text }) => /^variables\s*=/i.test(text));
  if (start < 0) return undefined;
  const end = above.findIndex(({ text }, k) => k > start && !text.startsWith('"'));
  const list = above.slice(start, end < 0 ? undefined : end).map(({ text }) => text);
  return list
    .join(' ')
    .match(/"[^"]*"/g)
    ?.map(unquoted);
}

/**
 * A heading for each column, from the lines above the numbers, in a comment or not: the line that
 * names the most quantities, or else the nearest that fits. Units on a line below are added to it.
 */
export function headings(
  above: readonly TextRow[],
  width: number,
  under: TextRow,
): string[] | undefined {
  const variables = tecplotVariables(above);
  if (variables?.length === width) return variables;
  const lines = above
    .filter(
      ({ text }) => /[\p{L}°([]/u.test(text) && text.length < 10_000 && !/^zone\b.*=/i.test(text),
    )
    .slice(-LOOK_BACK);
  let best: string[] | undefined;
  lines.forEach((row, k) => {
    if (unitsIn(row) && k > 0) return;
    const all = cuts(row);
    // A last column can have a heading and no values.
    const hasSpare =
      /[,;\t]/.test(row.text) &&
      row.cells.length > width &&
      (row === above.at(-1) || isHeadingLine(row));
    const fitting = all.find((words) => words.length === width);
    const spare = hasSpare ? row.cells.slice(0, width) : undefined;
    const names =
      (knownNames(spare ?? []) > knownNames(fitting ?? []) ? spare : (fitting ?? spare)) ??
      (isHeadingLine(row) ? aligned(row, under) : undefined);
    if (
      !names ||
      knownNames(names) < Math.max(knownNames(best ?? []), k < lines.length - 3 ? 2 : 0)
    )
      return;
    const next = lines.at(k + 1);
    const listed = next && unitsIn(next);
    const units =
      next && listed && listed.length < width ? (aligned(next, under) ?? listed) : listed;
    best = names.map((name, column) => {
      const unit = units?.[column]?.replace(/^[([]|[)\]]$/g, '') ?? '';
      return /^-*$/.test(unit) ? name : `${name} (${unit})`;
    });
  });
  return best;
}
