import type { Table } from '../../formats/table.js';
import { tableSeries } from '../../formats/table-series.js';
import type { Series } from './plot.js';

export { columnsFor } from '../../formats/table-series.js';

/** Columns of a table as points: a series for each column, zone and set of conditions. */
export function measuredSeries(
  name: string,
  table: Table,
  xColumn: number,
  yColumns: readonly number[],
): Series[] {
  return yColumns.flatMap((column) =>
    tableSeries(table, xColumn, column).map(({ name: part, x, y }): Series => {
      const group = part ? `${name}, ${part}` : name;
      const full = yColumns.length > 1 ? `${group}, ${table.columns[column]}` : group;
      return { name: full, group, x, y, style: 'measured', color: 'neutral' };
    }),
  );
}
