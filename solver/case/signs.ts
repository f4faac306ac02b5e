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

const ABSOLUTE: Readonly<Record<string, readonly [what: string, unit: string]>> = {
  pressure: ['an absolute pressure', 'Pa'],
  totalPressure: ['an absolute pressure', 'Pa'],
  temperature: ['an absolute temperature', 'K'],
  totalTemperature: ['an absolute temperature', 'K'],
  density: ['a density', 'kg/m³'],
};

/** A gas's state is positive. In incompressible flow only differences of pressure count, so any sign will do. */
export function signErrors({ flow, boundaries, initial }: Case): InputError[] {
  if (modelOf(flow).medium !== 'compressible') return [];
  const holders = [
    ...Object.entries(boundaries).map(([name, values]) => [`boundaries.${name}`, values] as const),
    ...(initial?.regions ?? []).map((values, k) => [`initial.regions.${k}`, values] as const),
    ['initial', initial ?? {}] as const,
  ];
  return holders.flatMap(([prefix, values]) =>
    Object.entries(values)
      .filter(([name]) => name in ABSOLUTE)
      .flatMap(([name, value]) => {
        const [what, unit] = ABSOLUTE[name];
        const cure = `Give ${what}, above 0.`;
        return numbersOf(value, `${prefix}.${name}`)
          .filter(([number]) => number <= 0)
          .map(([number, key]) => new InputError(`${number} ${unit} is too small.`, cure, { key }));
      }),
  );
}
