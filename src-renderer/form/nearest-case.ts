import {
  checkCase,
  keyPath,
  valueAt,
  withValue,
  type Case,
  type KeyPath,
} from '../../solver/api/cases.js';

const MAX_ROUNDS = 12;

/**
 * A valid case that has all that is right in `input`, so that one faulty field holds up no other. A
 * faulty value is taken from `earlier`, or else left out; failing that, so is what holds it.
 */
export function nearestCase(input: unknown, earlier: Case | undefined): Case | undefined {
  const restored = new Set<string>();

  function mend(tree: unknown, path: KeyPath): unknown {
    if (path.length === 0) return earlier;
    const [now, before] = [valueAt(tree, path), valueAt(earlier, path)];
    const key = path.join('.');
    if (before !== undefined && before !== now && !restored.has(key)) {
      restored.add(key);
      return withValue(tree, path, before);
    }
    // To remove an item of a list would move the others.
    const isItem = Array.isArray(valueAt(tree, path.slice(0, -1)));
    return now === undefined || isItem
      ? mend(tree, path.slice(0, -1))
      : withValue(tree, path, undefined);
  }

  let tree = input;
  for (let round = 0; tree !== undefined && round < MAX_ROUNDS; round++) {
    const { flowCase, problems, input: repaired } = checkCase(tree);
    if (flowCase) return flowCase;
    const paths = problems.map(({ place }) => (place.key ? keyPath(place.key) : []));
    tree = paths.reduce(mend, repaired);
  }
  return earlier;
}
