import { allowedWords, wantsNumber, type Issue } from './issues.js';
import { unitAt } from './key-units.js';
import { valueAt, withValue, type KeyPath } from './keys.js';
import { plainWord } from './suggest.js';
import { typedNumber, typedQuantity } from '../schema/units.js';

/** How a value was spelt in the file: YAML reads an unquoted 1.50 as 1.5. */
export type SourceOf = (path: KeyPath) => string | undefined;

const TRUTH = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

function intendedValue(issue: Issue, input: unknown, sourceOf: SourceOf): unknown {
  const value = valueAt(input, issue.path);
  const expected = issue.code === 'invalid_type' ? issue.expected : undefined;
  if (typeof value === 'number') {
    return expected === 'string' ? (sourceOf(issue.path) ?? String(value)) : undefined;
  }
  if (typeof value !== 'string') return undefined;
  if (wantsNumber(issue) || issue.path.join() === 'version') {
    return typedNumber(value) ?? typedQuantity(value, unitAt(issue.path, input));
  }
  if (expected === 'boolean') return TRUTH.get(value.toLowerCase());
  return allowedWords(issue)?.find((word) => plainWord(word) === plainWord(value));
}

/** The input with each issue mended whose meaning is plain; the same object if there is none. */
export function repairInput(input: unknown, issues: readonly Issue[], sourceOf: SourceOf): unknown {
  return issues.reduce((tree, issue) => {
    const value = valueAt(tree, issue.path);
    const isEmptySection =
      value === null &&
      issue.path.length === 1 &&
      issue.code === 'invalid_type' &&
      issue.expected !== 'number';
    if (isEmptySection) return withValue(tree, issue.path, undefined);
    const intended = intendedValue(issue, tree, sourceOf);
    return intended === undefined ? tree : withValue(tree, issue.path, intended);
  }, input);
}
