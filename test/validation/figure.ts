/** One measured number, and the range that something outside our code says it lies in. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly range: readonly [low: number, high: number];
  readonly source: string;
}

/** The default export of a file in checks/. It gives nothing, and is skipped, if it lacks a peer or other people's files. */
export type Check = (options: {
  readonly threads?: number;
}) => Promise<Figure[] | undefined> | Figure[];

/** `within` is a distance, or a share of the value such as `'0.5%'`. */
export function near(expected: number, within: number | string): Figure['range'] {
  const distance =
    typeof within === 'number' ? within : Math.abs((expected * parseFloat(within)) / 100);
  return [expected - distance, expected + distance];
}

export function passes({ value, range }: Figure): boolean {
  return value >= range[0] && value <= range[1];
}
