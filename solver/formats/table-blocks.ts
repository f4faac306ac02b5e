import { isNumberLike, type TextRow } from './text-rows.js';
import { isHeadingLine, withoutMark } from './table-headings.js';

/** A Tecplot zone, or rows under a title of their own. */
export interface Block {
  /** What its title says that the others' do not; empty in a table of one block. */
  readonly name: string;
  /** The index of its first row. */
  readonly start: number;
  /** The line of a title that is no comment, and does not just repeat one above. */
  readonly titleLine?: number;
}

const CONDITION =
  /^(zone|alpha|alfa|aoa|α|mach|re|reynolds|run|case|station|upper|lower)(?!\p{L})|\bRe\b|\p{L}\s*=/iu;
const LONGEST_NAME = 60;

/** A line without its numbers, to know it again above the next block. */
const shapeOf = ({ text }: TextRow): string =>
  text.replace(/[-+]?[\d.]+(e[-+]?\d+)?/gi, '0').replace(/\s+/g, '');

/** Tells a title among the numbers from a row with a slip in it, given the lines above the table. */
export function isTitle(above: readonly TextRow[]): (row: TextRow) => boolean {
  const known = new Set(above.map(shapeOf));
  return (row) =>
    known.has(shapeOf(row)) ||
    (/^\W*\p{L}/u.test(row.text) && CONDITION.test(row.text.replace(/^"/, ''))) ||
    /^\p{L}[\p{L}\s]*:/u.test(row.text) ||
    !row.cells.some(
      (cell, k) => Number.isFinite(row.values[k]) || isNumberLike(cell) || /^#/.test(cell),
    );
}

function titleOf(row: TextRow): string {
  const zone = /^zone\b.*?\bt\s*=\s*(?:"([^"]*)"|([^\s,]+))/i.exec(row.text);
  const words = row.cells.length > 0 ? row.cells.join(' ') : withoutMark(row.text);
  const title = zone ? zone[1] || zone[2] : /^(zone|title)\b/i.test(row.text) ? '' : words;
  return (title ?? '').replace(/[\p{C}\s]+/gu, ' ').replace(/^[ ,;]+|[ ,;:]+$/g, '');
}

/** For each block, the line above it that sets it apart: a condition, or else the nearest. */
function namesOf(gaps: readonly (readonly TextRow[])[]): string[] {
  const titles = gaps.map((gap) =>
    gap.filter((row) => /\p{L}/u.test(row.text) && !isHeadingLine(row)),
  );
  const sets = titles.map((rows) => new Set(rows.map(titleOf)));
  const later = new Set(titles.slice(1).flat().map(shapeOf));
  const names = titles.map((rows, k) => {
    const own = rows.filter((row) => titleOf(row) && !sets.every((set) => set.has(titleOf(row))));
    // Above the first block stands the file's own title too.
    const alike = k === 0 ? own.filter((row) => later.has(shapeOf(row))) : own;
    const candidates = alike.length > 0 ? alike : own.slice(-1);
    const best =
      candidates.findLast((row) => /^zone\b/i.test(row.text)) ??
      candidates.find((row) => CONDITION.test(withoutMark(row.text))) ??
      candidates.at(-1);
    return best ? titleOf(best).slice(0, LONGEST_NAME) : '';
  });
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, k) =>
    name && uses.get(name) === 1 ? name : `${name} part ${k + 1}`.trim(),
  );
}

/**
 * A title starts a block. So does a blank line, a remark or a repeated heading, but only where the
 * first column turns back: a table may be broken into pages, or double spaced.
 */
export function splitBlocks(
  all: readonly TextRow[],
  body: readonly TextRow[],
  above: readonly TextRow[],
): Block[] {
  const seen = new Set(above.map(({ text }) => text));
  const shapes = new Set(above.map(shapeOf));
  const spacing = body.reduce(
    (least, row, k) => Math.min(least, row.line - (body[k - 1]?.line ?? -Infinity)),
    Infinity,
  );
  const column = body[0].values.findIndex(Number.isFinite);
  const step = (k: number): number => body[k].values[column] - body[k - 1].values[column];
  const found = [{ start: 0, gap: above, titleLine: undefined as number | undefined }];
  for (let k = 1; k < body.length; k++) {
    const gap = all.slice(body[k - 1].line, body[k].line - 1);
    const fresh = gap.filter(({ text }) => /\p{L}/u.test(text) && !seen.has(text));
    const title = fresh.find(({ cells }) => cells.length > 0);
    const isNamed =
      gap.some(({ text }) => /^zone\b/i.test(text)) ||
      fresh.some((row) => shapes.has(shapeOf(row)) || CONDITION.test(withoutMark(row.text)));
    const isInside = k - found[found.length - 1].start > 1;
    const turnsBack =
      gap.length >= spacing && isInside && step(k) * step(k - 1) <= 0 && step(k - 1) !== 0;
    if (title || isNamed || turnsBack) found.push({ start: k, gap, titleLine: title?.line });
  }
  const names = found.length > 1 ? namesOf(found.map(({ gap }) => gap)) : [''];
  return found.map(({ start, titleLine }, k) => ({ name: names[k], start, titleLine }));
}
