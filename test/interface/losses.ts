import { isDeepStrictEqual } from 'node:util';
import type { Shape } from './shape.js';

const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minItems', 'minLength'] as const;
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxItems', 'maxLength'] as const;

/** A shape as a list of choices, none of which is a choice itself. */
function alternatives(shape: Shape, root: Shape): Shape[] {
  const { $ref, anyOf, oneOf, enum: values, type } = shape;
  const choices: readonly Shape[] | undefined = $ref
    ? [root.$defs![$ref]]
    : (anyOf ??
      oneOf ??
      (type === 'boolean' && !('const' in shape) ? [true, false] : values)?.map((value) => ({
        const: value,
      })) ??
      (typeof type === 'object' ? type.map((each) => ({ ...shape, type: each })) : undefined));
  return choices?.flatMap((choice) => alternatives(choice, root)) ?? [shape];
}

/** Whether `now` is the same choice as `before`, or a wider one; what lies inside them aside. */
function isSameKind(before: Shape, now: Shape): boolean {
  if ('const' in now) return before.const === now.const;
  if (now.type === undefined) return true;
  const type = before.type ?? ('const' in before ? typeof before.const : undefined);
  if (type === 'integer' && now.type === 'number') return true;
  const tag = (shape: Shape): unknown => (shape.properties?.type ?? shape.properties?.kind)?.const;
  return type === now.type && (tag(now) === undefined || tag(now) === tag(before));
}

function limitLosses(before: Shape, now: Shape, path: string): string[] {
  const low = (shape: Shape, limit: (typeof LOWER_LIMITS)[number]): number =>
    shape[limit] ?? (limit === 'minimum' ? shape.exclusiveMinimum : undefined) ?? -Infinity;
  const high = (shape: Shape, limit: (typeof UPPER_LIMITS)[number]): number =>
    shape[limit] ?? (limit === 'maximum' ? shape.exclusiveMaximum : undefined) ?? Infinity;
  return [
    ...LOWER_LIMITS.filter((limit) => (now[limit] ?? -Infinity) > low(before, limit)),
    ...UPPER_LIMITS.filter((limit) => (now[limit] ?? Infinity) < high(before, limit)),
    ...(now.type === 'string' && now.pattern && now.pattern !== before.pattern ? ['pattern'] : []),
  ].map((limit) => `${path} has a tighter ${limit}`);
}

/** What a program written for `released` would miss in `present`. Additions are no loss. */
export function losses(released: Shape, present: Shape): string[] {
  const compared = new Map<Shape, Map<Shape, string[]>>();

  function compare(before: Shape, now: Shape, path: string): string[] {
    const choices = alternatives(now, present);
    const found = alternatives(before, released).flatMap((choice) => {
      const [least] = choices
        .filter((each) => isSameKind(choice, each))
        .map((each) => compareOnce(choice, each, path))
        .sort((a, b) => a.length - b.length);
      const name = choice.const ?? choice.properties?.type?.const ?? choice.type ?? 'anything';
      return least ?? [`${path} is no longer ${name}`];
    });
    const defaults = [before.default, now.default];
    const isChanged =
      !defaults.includes(undefined) && !isDeepStrictEqual(...(defaults as [unknown, unknown]));
    return isChanged ? [...found, `${path} has another default`] : found;
  }

  /** Types may contain themselves. */
  function compareOnce(before: Shape, now: Shape, path: string): string[] {
    const known = compared.get(before) ?? new Map<Shape, string[]>();
    compared.set(before, known);
    if (!known.has(now)) known.set(now, []).set(now, compareInsides(before, now, path));
    return known.get(now)!;
  }

  function compareMembers(before: Shape, now: Shape, path: string): string[] {
    const [were, are] = [before.required ?? [], now.required ?? []];
    const mayBeAbsent = (shape: Shape, root: Shape): boolean =>
      alternatives(shape, root).some(({ type }) => type === 'null' || type === 'undefined');
    const kept = Object.entries(before.properties ?? {}).flatMap(([name, member]) => {
      const [at, successor] = [`${path}.${name}`, now.properties?.[name]];
      if (!successor) return [`${at} is gone`];
      const wasSure = before.isHandedOut && were.includes(name) && !mayBeAbsent(member, released);
      if (wasSure && (!are.includes(name) || mayBeAbsent(successor, present)))
        return [`${at} may now be missing`];
      return compare(member, successor, at);
    });
    const demanded = before.isHandedOut ? [] : are.filter((name) => !were.includes(name));
    return [...kept, ...demanded.map((name) => `${path}.${name} is now required`)];
  }

  function compareInsides(before: Shape, now: Shape, path: string): string[] {
    if (now.type === undefined || 'const' in before) return [];
    const inside = (was: Shape | boolean | undefined, is: typeof was, step: string): string[] => {
      if (typeof was !== 'object') return [];
      return typeof is === 'object' ? compare(was, is, path + step) : [`${path}${step} is gone`];
    };
    const items = [now.items ?? []].flat();
    return [
      ...limitLosses(before, now, path),
      ...compareMembers(before, now, path),
      ...[before.items ?? []]
        .flat()
        .flatMap((item, k) => inside(item, items[Array.isArray(now.items) ? k : 0], '[]')),
      ...inside(before.additionalProperties, now.additionalProperties, '.*'),
      ...inside(before.parameters, now.parameters, ' parameter'),
      ...inside(before.returns, now.returns, '()'),
    ];
  }

  return [...new Set(compare(released, present, ''))].map((loss) => loss.replace(/^\./, ''));
}
