import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import type { PeriodicPair } from '../geometry/domain.js';
import type { GivenBoundaries } from '../schema/boundaries.js';
import { resolveBoundaries } from '../schema/boundary-types.js';

/**
 * The `known` pairs that the case leaves periodic, and those that it adds. `shiftBetween` gives the
 * translation that takes one boundary onto another, if there is one.
 */
export function periodicPairs(
  given: GivenBoundaries,
  names: readonly string[],
  known: readonly PeriodicPair[],
  shiftBetween: (from: string, to: string) => Vec2 | undefined,
): PeriodicPair[] {
  const conditions = resolveBoundaries(given, names, known);
  const isPeriodic = (name: string): boolean => conditions.get(name)?.type === 'periodic';
  const isFree = (name: string): boolean => !Object.hasOwn(given, name);
  const pairs = known.filter(({ from, to }) => isPeriodic(from) && isPeriodic(to));
  const partnerOf = (name: string): string | undefined =>
    pairs.flatMap(({ from, to }) => (from === name ? [to] : to === name ? [from] : []))[0];
  const wishes = [...conditions]
    .flatMap(([name, condition]) =>
      condition.type === 'periodic' ? [{ name, wanted: condition.with }] : [],
    )
    .sort((a, b) => Number(a.wanted === undefined) - Number(b.wanted === undefined));
  for (const { name, wanted } of wishes) {
    const joined = partnerOf(name);
    if (joined !== undefined && (wanted ?? joined) === joined) continue;
    if (
      joined === undefined &&
      wanted === undefined &&
      isFree(name) &&
      known.some((pair) => [pair.from, pair.to].includes(name))
    ) {
      throw new InputError(
        `"${name}" is periodic, but the boundary that it is joined to has been given another type.`,
        'Give both a type, or neither.',
        { key: 'boundaries' },
      );
    }
    const open = names.filter(
      (other) =>
        other !== name && partnerOf(other) === undefined && (isPeriodic(other) || isFree(other)),
    );
    const matches = open.filter((other) => joined === undefined && shiftBetween(name, other));
    const to = wanted ?? matches.find(isPeriodic) ?? matches[0];
    if (!matches.includes(to)) {
      throw new InputError(
        wanted === undefined
          ? `No free boundary is a shifted copy of the periodic boundary "${name}".`
          : `"${wanted}" is not a free boundary that is a shifted copy of "${name}".`,
        matches.length > 0 ? `Join it with "${matches[0]}".` : 'Give it another type.',
        { key: `boundaries.${name}` },
      );
    }
    pairs.push({ from: name, to, translation: shiftBetween(name, to) as Vec2 });
  }
  return pairs;
}
