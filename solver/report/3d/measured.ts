import { measuredOn, type MeasuredData } from '../plots/measured.js';
import type { Series } from '../plots/plot.js';

const SHARES = String.raw`eta|η|span(?:wise)?(?: ?station)?|2?[yz] ?/ ?\(?[bs](?: ?/ ?2)?\)?`;
const HEADING = new RegExp(String.raw`^(?:${SHARES}|station)\s*(?:\(.*\)|\[.*\]|%)?$`, 'iu');
const IN_LENGTHS = /[([]\s*(?:[mc]?m|in|ft)\s*[)\]]$/i;
/** "Station 1" is only the first, while "eta = 1" is the tip. */
const IN_TITLE = new RegExp(
  String.raw`(?:^|[\s,"])(?:(?:${SHARES}|station)\s*[=:]?\s*(\d*[.,]\d+|\d+(?= ?%))|(?:${SHARES})\s*=\s*([01])\b)`,
  'iu',
);
/** Stations that are this near are the same. */
const SAME = 0.004;
/** More plots or buttons than this are of no use. */
export const MOST_STATIONS = 24;

/** Whether a column has shares of the span, and neither lengths nor the stations' own numbers. */
function holdsShares(heading: string, values: readonly number[]): boolean {
  const distinct = [...new Set(values)].filter(Number.isFinite);
  const highestCount = Math.max(9, distinct.length);
  const counts = distinct.every((value) => Number.isInteger(value) && value <= highestCount);
  return (
    HEADING.test(heading) && !IN_LENGTHS.test(heading) && !(counts && /^station$/i.test(heading))
  );
}

function shareInTitle(title: string): number {
  const [, number, end] = IN_TITLE.exec(title) ?? [];
  return Number((number ?? end)?.replace(',', '.'));
}

/** The share of the span of each row, from a column or from the titles of zones. Nothing if neither tells. */
function stationsByRow({ table, chosen }: MeasuredData): number[] | undefined {
  const { columns, rows, blocks } = table;
  const valuesIn = (column: number): number[] => rows.map((row) => row[column]);
  // A column of shares goes before one of whole percents.
  const headed = [...columns.keys()].filter((k) => holdsShares(columns[k].trim(), valuesIn(k)));
  const column =
    chosen?.station ?? headed.find((k) => rows.some((row) => row[k] % 1 !== 0)) ?? headed.at(0);
  const titled = blocks.map(({ name }) => shareInTitle(name));
  if (column === undefined && titled.every(Number.isNaN)) return undefined;
  const values =
    column === undefined
      ? rows.map((_, k) => titled[blocks.findLastIndex(({ start }) => start <= k)])
      : valuesIn(column);
  const isPercent = values.some((value) => Math.abs(value) > 1.5);
  return isPercent ? values.map((value) => value / 100) : values;
}

/** The stations of some tables, from root to tip. */
export function measuredStations(files: readonly MeasuredData[]): number[] {
  return [...new Set(files.flatMap((data) => stationsByRow(data) ?? []))]
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .filter((station, k, all) => k === 0 || station - all[k - 1] > SAME);
}

export const tellsStations = (data: MeasuredData): boolean => stationsByRow(data) !== undefined;

/** What was measured of a quantity against x/c at one station. A table that tells no station is taken whole. */
export function measuredAt(
  files: readonly MeasuredData[],
  station: number,
  quantity: string,
): Series[] {
  const own = files.map((data) => {
    const stations = stationsByRow(data);
    if (!stations) return data;
    const isHere = (_: unknown, row: number): boolean => Math.abs(stations[row] - station) <= SAME;
    const { rows, blocks } = data.table;
    const whole = [{ ...blocks[0], name: '', start: 0 }];
    return {
      ...data,
      table: { ...data.table, rows: rows.filter(isHere), labels: [], blocks: whole },
    };
  });
  return measuredOn(own, 'x', quantity);
}
