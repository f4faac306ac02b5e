import { columnsFor, tableSeries } from '../../formats/table-series.js';
import type { Table } from '../../formats/table.js';
import type { Series } from './plot.js';

export { columnsFor };

/** Measured or published values, to lay over a plot. */
export interface MeasuredData {
  readonly name: string;
  readonly table: Table;
  /** Columns by the name of a quantity, where the headings do not tell or mislead. */
  readonly chosen?: Readonly<Record<string, number>>;
  /** The names of the table's series that are left out. */
  readonly hidden?: readonly string[];
}

export function columnsOf({ table, chosen = {} }: MeasuredData, quantity: string): number[] {
  return Object.hasOwn(chosen, quantity) ? [chosen[quantity]] : columnsFor(table, quantity);
}

/** Each column of `y` goes with the nearest column of `x` on its left, as in x, Cp, x, Cp. */
function curvesOf(data: MeasuredData, x: string, y: string) {
  const [places, values] = [x, y].map((quantity) => columnsOf(data, quantity));
  if (places.length === 0) return [];
  return values.flatMap((column) => {
    const place = places.findLast((candidate) => candidate < column) ?? places[0];
    const heading = values.length > 1 ? data.table.columns[column] : '';
    return tableSeries(data.table, place, column).map((curve) => ({ ...curve, heading }));
  });
}

/** The zones or sets of conditions that a table has of `y` against `x`; one curve alone is named ''. */
export function seriesNames(data: MeasuredData, x: string, y: string): string[] {
  return [...new Set(curvesOf(data, x, y).map(({ name }) => name))];
}

/** Measured series take the colours after those of the computed curves, with which they have nothing to do. */
export function withMeasured(computed: readonly Series[], measured: readonly Series[]): Series[] {
  const places = computed.map(({ color }, k) => (typeof color === 'number' ? color : k));
  const first = Math.max(-1, ...places) + 1;
  const shifted = measured.map((series) =>
    typeof series.color === 'number' ? { ...series, color: first + series.color } : series,
  );
  return [...computed, ...shifted];
}

/** The points of `y` against `x`. Each file has a marker of its own, and each series in it a colour. */
export function measuredOn(files: readonly MeasuredData[], x: string, y: string): Series[] {
  return files.flatMap((data, marker) => {
    const curves = curvesOf(data, x, y).filter(({ name }) => !data.hidden?.includes(name));
    const parts = [...new Set(curves.map(({ name }) => name))];
    return curves.map(({ name: part, heading, ...points }): Series => {
      const group = [data.name, part].filter(Boolean).join(', ');
      const name = [group, heading].filter(Boolean).join(', ');
      const color = parts.length > 1 ? parts.indexOf(part) : 'neutral';
      return { name, group, ...points, style: 'measured', marker, color };
    });
  });
}
