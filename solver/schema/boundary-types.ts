import { InputError } from '../common/errors.js';
import type { BoundaryType } from '../field/solution.js';
import type { PeriodicPair } from '../geometry/domain.js';
import { boundarySchema, type BoundaryCase, type GivenBoundaries } from './boundaries.js';

const NAME_HINTS: readonly (readonly [RegExp, BoundaryType])[] = [
  [/wall/i, 'wall'],
  [/far|free.?stream|infinity/i, 'farfield'],
  [/inlet|inflow|^in$/i, 'inlet'],
  [/outlet|outflow|exit|^out$/i, 'outlet'],
  [/symm/i, 'symmetry'],
  [/periodic/i, 'periodic'],
];

/** The type that a boundary's name suggests; a wall when it suggests none. */
export function guessBoundaryType(name: string): BoundaryType {
  return NAME_HINTS.find(([pattern]) => pattern.test(name))?.[1] ?? 'wall';
}

/** A condition for every boundary: the case's own, or else the default that its name suggests. */
export function resolveBoundaries(
  boundaries: GivenBoundaries,
  names: readonly string[],
  periodic: readonly PeriodicPair[] = [],
): Map<string, BoundaryCase> {
  const given = new Map(Object.entries(boundaries));
  for (const name of given.keys()) {
    if (!names.includes(name)) {
      throw new InputError(
        `There is no boundary named "${name}".`,
        `Use one of: ${names.join(', ')}.`,
        { key: `boundaries.${name}` },
      );
    }
  }
  const joined = new Set(periodic.flatMap((pair) => [pair.from, pair.to]));
  const guess = (name: string): BoundaryCase =>
    boundarySchema.parse({ type: joined.has(name) ? 'periodic' : guessBoundaryType(name) });
  return new Map(names.map((name) => [name, given.get(name) ?? guess(name)]));
}
