import { InputError } from '../common/errors.js';
import { modelOf } from '../physics/models.js';
import { isTree } from './keys.js';
import type { Case } from './schema.js';

/** Every number of a value, a table's values included, with its key. */
function numbersOf(value: unknown, key: string): [number, string][] {
  if (typeof value === 'number') return [[value, key]];
  const rows = isTree(value) ? (value.table as [number, number][]) : [];
  return rows.map(([, number], k) => [number, `${key}.table.${k}.1`]);
}

/** A gas's pressure is absolute. In incompressible flow only differences count, so any sign will do. */
export function pressureSignErrors({ flow, boundaries, initial }: Case): InputError[] {
  if (modelOf(flow).medium !== 'compressible') return [];
  const holders = [
    ...Object.entries(boundaries).map(([name, values]) => [`boundaries.${name}`, values] as const),
    ...(initial?.regions ?? []).map((values, k) => [`initial.regions.${k}`, values] as const),
    ['initial', initial ?? {}] as const,
  ];
  return holders
    .flatMap(([prefix, values]) =>
      Object.entries(values)
        .filter(([name]) => name === 'pressure' || name === 'totalPressure')
        .flatMap(([name, value]) => numbersOf(value, `${prefix}.${name}`)),
    )
    .filter(([pressure]) => pressure <= 0)
    .map(
      ([pressure, key]) =>
        new InputError(`${pressure} Pa is too small.`, 'Give an absolute pressure, above 0.', {
          key,
        }),
    );
}
