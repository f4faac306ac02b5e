import Papa from 'papaparse';

export type CsvCell = string | number | boolean | undefined;

/** A number that is not finite is left empty. Text that a spreadsheet would run gets a leading "'". */
export function formatCsv(
  headings: readonly string[],
  rows: readonly (readonly CsvCell[])[],
): string {
  const finite = (cell: CsvCell): CsvCell =>
    typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell;
  const text = Papa.unparse([headings, ...rows.map((row) => row.map(finite))], {
    newline: '\n',
    escapeFormulae: /^[\t\r]|^\s*[=+\-@]/,
    quotes: (cell: CsvCell) => typeof cell === 'string' && /[;\t]/.test(cell),
  });
  return `${text}\n`;
}

/** A row for each record, and a column for each of the keys named. */
export function recordsCsv<T>(
  columns: readonly (keyof T & string)[],
  records: readonly T[],
): string {
  return formatCsv(
    columns,
    records.map((record) => columns.map((column) => record[column] as CsvCell)),
  );
}
