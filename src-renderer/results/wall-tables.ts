import { columnsFor, measuredSeries } from '../../solver/report/plots/measured.js';
import type { Series } from '../../solver/report/plots/plot.js';
import { WALL_QUANTITIES } from '../../solver/report/plots/wall-curves.js';
import type { MeasuredFile } from './measured-file.js';

export interface WallTable extends MeasuredFile {
  /** Columns by the name of an abscissa or a quantity, where the headings do not tell or mislead. */
  readonly chosen: Readonly<Record<string, number>>;
}

/** A table whose headings name nothing is taken as place first and `quantity` last. */
export function wallTable(file: MeasuredFile, abscissa: string, quantity: string): WallTable {
  const names = (keys: string[]): boolean =>
    keys.some((key) => columnsFor(file.table, key).length > 0);
  const chosen = {
    ...(!names(['x', 'y', 's']) && { [abscissa]: 0 }),
    ...(!names(Object.keys(WALL_QUANTITIES)) && { [quantity]: file.table.columns.length - 1 }),
  };
  return { ...file, chosen };
}

export function columnsOf({ table, chosen }: WallTable, name: string): number[] {
  return name in chosen ? [chosen[name]] : columnsFor(table, name);
}

/** Each quantity's column goes with the nearest column of places on its left, as in x, Cp, x, Cp. */
export function tableSeries(entry: WallTable, abscissa: string, quantity: string): Series[] {
  const [places, values] = [abscissa, quantity].map((name) => columnsOf(entry, name));
  if (places.length === 0) return [];
  return values.flatMap((column) => {
    const place = places.findLast((candidate) => candidate < column) ?? places[0];
    return measuredSeries(entry.name, entry.table, place, [column]).map((series) =>
      values.length > 1
        ? { ...series, name: `${series.name}, ${entry.table.columns[column]}` }
        : series,
    );
  });
}
