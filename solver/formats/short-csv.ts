const DIGITS = 9;
/** JavaScript writes a number out in full up to 1e21. */
const WIDEST = 24;
const [ZERO, POINT, MINUS, COMMA, NEWLINE] = Buffer.from('0.-,\n');
const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Returns the place after the number. */
function writeNumber(bytes: Buffer, start: number, value: number): number {
  let at = start;
  if (value === 0) bytes[at++] = ZERO;
  if (value === 0 || !Number.isFinite(value)) return at;
  const size = Math.abs(value);
  let decimals = DIGITS - 1 - Math.floor(Math.log10(size));
  if (decimals < 0 || decimals > DIGITS + 4) {
    return at + bytes.write(`${Number(value.toPrecision(DIGITS))}`, at, 'latin1');
  }
  let digits = Math.round(size * POWERS[decimals]) | 0;
  for (; decimals > 0 && digits % 10 === 0; decimals--) digits = (digits / 10) | 0;
  let count = decimals + 1;
  while (digits >= POWERS[count]) count++;
  if (value < 0) bytes[at++] = MINUS;
  const end = at + count + (decimals > 0 ? 1 : 0);
  for (let k = end - 1; k >= at; k--) {
    if (decimals > 0 && k === end - 1 - decimals) bytes[k--] = POINT;
    bytes[k] = ZERO + (digits % 10);
    digits = (digits / 10) | 0;
  }
  return end;
}

/**
 * Columns of numbers, to nine digits, under names that need no quoting. For a point of the panel
 * model, JavaScript's own text of each number would cost a fifth as much as solving.
 */
export function shortCsv(
  columns: readonly (readonly [name: string, values: Float64Array])[],
): Uint8Array {
  const heading = `${columns.map(([name]) => name).join()}\n`;
  const values = columns.map(([, column]) => column);
  const rows = values[0].length;
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(heading) + WIDEST * rows * values.length);
  let at = bytes.write(heading);
  for (let row = 0; row < rows; row++) {
    for (let k = 0; k < values.length; k++) {
      at = writeNumber(bytes, at, values[k][row]);
      bytes[at++] = k + 1 < values.length ? COMMA : NEWLINE;
    }
  }
  return bytes.subarray(0, at);
}
