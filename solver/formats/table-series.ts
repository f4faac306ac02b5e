import { meaningOf, quantityOf } from './column-meaning.js';
import type { Table } from './table.js';

/** One curve of a table, in the units of the plots. */
export interface TableSeries {
  /** Its zone, or the conditions that it was taken at; empty if the table holds one curve. */
  readonly name: string;
  readonly x: number[];
  readonly y: number[];
}

/** What is measured, and so never tells one run from another. */
const RESULTS = new Set(['cp', 'cf', 'ch', 'cl', 'cd', 'cm']);
/** A column with more values than this is not a list of runs. */
const MOST_RUNS = 200;

/** The columns whose headings name the quantity, such as "Cp upper" and "Cp lower" for `cp`. */
export function columnsFor({ columns }: Table, quantity: string): number[] {
  const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return [...columns.keys()].filter(
    (k) => (quantityOf(columns[k]) ?? bare(columns[k])) === bare(quantity),
  );
}

function groupBy<Key>(rows: Iterable<number>, keyOf: (row: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

/**
 * Whether a column is a condition of the runs, such as the angle in a table of pressures: each of
 * its values is held while `swept` covers a range that another value covers too. Where the runs are
 * interleaved, they must share their values of `swept`, or the column may be only scatter.
 */
function isCondition(values: readonly number[], swept: readonly number[]): boolean {
  const runs = [...groupBy(values.keys(), (row) => values[row]).values()];
  const isFew = runs.length > 1 && runs.length <= Math.min(MOST_RUNS, values.length / 2);
  if (!isFew || values.some(Number.isNaN)) return false;
  const changes = values.filter((value, row) => row > 0 && value !== values[row - 1]).length;
  if (changes > values.length / 3 && changes >= runs.length) {
    const pairs = new Set(values.map((value, row) => `${value} ${swept[row]}`));
    return new Set(swept).size <= 0.6 * pairs.size && runs.every((run) => run.length > 1);
  }
  const ranges = runs.map((run) =>
    run.reduce(
      ([low, high], row) => [Math.min(low, swept[row]), Math.max(high, swept[row])],
      [Infinity, -Infinity],
    ),
  );
  const overlaps = ranges.filter(([low, high], k) =>
    ranges.some(
      ([from, to], j) =>
        j !== k && Math.min(high, to) - Math.max(low, from) > 0.5 * Math.min(high - low, to - from),
    ),
  );
  const isHeld = new Set(swept).size < swept.length || changes < runs.length;
  return isHeld && overlaps.length > runs.length / 2;
}

/** A curve for each zone of the table and each set of conditions in it. Empty cells are left out. */
export function tableSeries(table: Table, xColumn: number, yColumn: number): TableSeries[] {
  const { columns, rows, blocks, labels } = table;
  const meanings = columns.map(meaningOf);
  const isResult = (k: number): boolean => RESULTS.has(meanings[k].quantity ?? '');
  // A drag polar is swept by the angle, though it does not show it.
  const swept = (isResult(xColumn) ? columnsFor(table, 'alpha').at(0) : undefined) ?? xColumn;
  const kept = [...rows.keys()].filter((k) => Number.isFinite(rows[k][xColumn] + rows[k][yColumn]));
  const valuesOf = (column: number): number[] => kept.map((row) => rows[row][column]);
  const conditions = [...columns.keys()].filter(
    (k) =>
      ![swept, xColumn, yColumn].includes(k) &&
      !isResult(k) &&
      !/err|unc|std|sigma/i.test(columns[k]) &&
      isCondition(valuesOf(k), valuesOf(swept)),
  );
  const kinds = labels.filter(({ words }) => {
    const count = new Set(words).size;
    return count > 1 && count <= Math.min(MOST_RUNS, rows.length / 2);
  });
  let block = 0;
  const groups = groupBy(kept, (row) => {
    while (row >= (blocks.at(block + 1)?.start ?? Infinity)) block++;
    const held = conditions.map((k) => `${columns[k]} = ${rows[row][k]}`);
    return [blocks[block].name, ...held, ...kinds.map(({ words }) => words[row])]
      .filter(Boolean)
      .join(', ');
  });
  return [...groups].map(([name, members]) => {
    const [x, y] = [xColumn, yColumn].map((k) =>
      members.map((row) => meanings[k].convert(rows[row][k])),
    );
    return { name, x, y };
  });
}
