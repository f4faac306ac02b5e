/** A record of `assembly/layouts.ts`. */
type Layout<Fields> = new () => Fields;

/** The word at which each field lies, for loops that write many records. */
export function fieldsOf<Fields extends object>(
  layout: Layout<Fields>,
): Record<keyof Fields, number> {
  const places = Object.keys(new layout()).map((name, word) => [name, word]);
  return Object.fromEntries(places);
}

export const wordsOf = (layout: Layout<object>): number => Object.keys(new layout()).length;

/** The words of one record. An array on the heap stands for its address. */
export function recordOf<Fields extends object>(
  layout: Layout<Fields>,
  values: Record<keyof Fields, number | ArrayBufferView>,
): number[] {
  return (Object.keys(new layout()) as (keyof Fields)[]).map((name) => {
    const value: number | ArrayBufferView = values[name];
    return typeof value === 'number' ? value : value.byteOffset;
  });
}
