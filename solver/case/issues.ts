import type * as z from 'zod';
import { InputError } from '../common/errors.js';
import { unitAt } from './key-units.js';
import { isTree, valueAt, type KeyPath } from './keys.js';
import { caseSchema } from './schema.js';
import { didYouMean, suggest } from './suggest.js';
import { splitQuantity, typedNumber, unitNames, type Unit } from '../schema/units.js';

export type Issue = z.core.$ZodIssue;

/** Zod's finished issues forget their schema, so the keys that it allows travel as the message. */
export function keepAllowedKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return Object.keys((issue.inst as z.ZodObject).shape).join(' ');
}

/** How badly an alternative of a union fits: being of another kind is the worst. */
function misfit(issues: readonly Issue[], value: unknown): number {
  const cost = (issue: Issue): number => {
    if (issue.code === 'unrecognized_keys') {
      const isTypo = (key: string): boolean => suggest(key, issue.message.split(' ')) !== undefined;
      return issue.keys.reduce((sum, key) => sum + (isTypo(key) ? 1 : 10), 0);
    }
    if (issue.path.length > 0) return 1;
    if (issue.code === 'invalid_value')
      return typeof value === 'string' && !/\d/.test(value) ? 1 : 200;
    return issue.code === 'invalid_type' ? 100 : 1;
  };
  return issues.reduce((sum, issue) => sum + cost(issue), 0);
}

/** Replaces each failed union by the issues of the alternative that was most likely meant. */
export function flattenIssues(
  issues: readonly Issue[],
  input: unknown,
  prefix: KeyPath = [],
): Issue[] {
  return issues.flatMap((issue) => {
    const path = [...prefix, ...issue.path];
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [{ ...issue, path }];
    const value = valueAt(input, path);
    const best = issue.errors.reduce((a, b) => (misfit(b, value) < misfit(a, value) ? b : a));
    return flattenIssues(best, input, path);
  });
}

/** The words allowed where an issue is about a choice among words. */
export function allowedWords(issue: Issue): string[] | undefined {
  if (issue.code === 'invalid_value') return issue.values.map(String);
  if (issue.code === 'invalid_union' && 'options' in issue) return issue.options?.map(String);
  return undefined;
}

function formulaError(issue: Issue): InputError | undefined {
  return issue.code === 'custom' ? issue.params?.formulaError : undefined;
}

/** Whether the issue is about something else where a number would do. */
export function wantsNumber(issue: Issue): boolean {
  return issue.code === 'invalid_type' ? issue.expected === 'number' : !!formulaError(issue);
}

function shown(value: unknown): string {
  if (isTree(value)) return Array.isArray(value) ? 'a list' : 'a set of keys';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/** The section of the case that has a key of this name. */
function homeOf(key: string): string | undefined {
  const keysOf = (schema: unknown): string[] => {
    const { shape, innerType, options } = (schema as z.ZodType).def as Partial<
      Record<'shape' | 'innerType', object> & { options: object[] }
    >;
    return innerType ? keysOf(innerType) : (options?.flatMap(keysOf) ?? Object.keys(shape ?? {}));
  };
  return Object.entries(caseSchema.shape).find(([, schema]) => keysOf(schema).includes(key))?.[0];
}

function unknownKeyCure(key: string, path: KeyPath, allowed: string[]): string {
  if (/^\d+$/.test(key)) return 'Inside { } a comma ends a value: write decimals with a point.';
  if (/^\w+[:=]/.test(key)) return `Write it as "${key.replace(/\s*[:=]\s*/, ': ')}".`;
  const home = homeOf(key);
  if (path.length > 0 && Object.hasOwn(caseSchema.shape, key)) return `Do not indent "${key}".`;
  if (home === undefined || (path.length > 0 && suggest(key, allowed)))
    return didYouMean(key, allowed);
  if (home !== path[0]) return `It belongs under "${home}".`;
  return `It does not go with this type; use one of: ${allowed.join(', ')}.`;
}

const KINDS: Readonly<Record<string, [kind: string, example: string]>> = {
  number: ['a number', 'Write it like 0.5 or 6e6.'],
  int: ['a whole number', 'Write it like 2.'],
  string: ['text', 'Put it in quotes.'],
  boolean: ['true or false', 'Write true or false.'],
  array: ['a list', 'Write it in square brackets, or start each line with "- ".'],
  tuple: ['a list', 'Write it in square brackets, like [0, 1].'],
};

function wrongKind(expected: string, value: unknown, name: string): [string, string] {
  const [kind, example] = KINDS[expected] ?? [
    'a set of keys',
    'Write "key: value" on indented lines, with a space after each colon.',
  ];
  if (value === undefined) return [`"${name}" is missing.`, `Add it, as ${kind}.`];
  if (value === null) return [`"${name}" has no value.`, `Give ${kind}, or remove the key.`];
  return [`This should be ${kind}, not ${shown(value)}.`, example];
}

/** Text that is no number. It is taken for a formula only if it looks like one. */
function unreadNumber(text: string, unit?: Unit, asFormula?: InputError): [string, string] {
  const [digits = '', word = ''] = splitQuantity(text) ?? [];
  const units = unit && unitNames(unit).join(', ');
  if (/^[+-]?\d+,\d{3}$/.test(digits) && typedNumber(digits) === undefined) {
    return [
      `${shown(text)} could be a decimal or thousands.`,
      `Write ${text.replace(',', '.')} or ${text.replace(',', '')}.`,
    ];
  }
  const hasVariable = /(?<!\p{L})[xyt](?!\p{L})/u.test(text);
  const hasOperator = !word && /.[-+*/^(]/.test(text);
  if (asFormula && (hasVariable || hasOperator)) return [asFormula.problem, asFormula.cure];
  if (word && typedNumber(digits) !== undefined) {
    return units
      ? [`${shown(word)} is not a unit of this value.`, `Use one of: ${units}.`]
      : [`This value takes no unit, such as ${shown(word)}.`, 'Give the number alone.'];
  }
  const forms = [
    unit && `, in ${unit} or with its unit`,
    asFormula && ', or as a formula in x and y',
  ];
  return [
    text.trim() ? `This should be a number, not ${shown(text)}.` : 'This is empty.',
    `Write it like 0.5 or 6e6${forms.filter(Boolean).join('')}.`,
  ];
}

function outOfRange(
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
  value: unknown,
  unit?: Unit,
): [string, string] {
  const small = issue.code === 'too_small';
  const limit = small ? issue.minimum : issue.maximum;
  if (typeof value === 'string') return ['This is empty.', 'Give some text, or remove the key.'];
  if (Array.isArray(value)) {
    return [
      `The list has ${value.length} entries.`,
      `Give ${small ? 'at least' : 'at most'} ${limit}.`,
    ];
  }
  const bounds = issue.inclusive ? ['of at least', 'of at most'] : ['above', 'below'];
  const suffix = !unit ? '' : unit === '°' ? unit : ` ${unit}`;
  return [
    `${shown(value)}${suffix} is too ${small ? 'small' : 'large'}.`,
    `Give a number ${bounds[small ? 0 : 1]} ${limit}${suffix}.`,
  ];
}

function describe(issue: Issue, input: unknown): [problem: string, cure: string] {
  const [value, unit] = [valueAt(input, issue.path), unitAt(issue.path, input)];
  const name = String(issue.path.at(-1) ?? 'The case');
  const words = allowedWords(issue);
  if (issue.path.join() === 'version') {
    return [
      `This case is of version ${shown(value)}.`,
      'This Sonicline reads version 1: update it, or write "version: 1".',
    ];
  }
  if (words && value == null)
    return [`"${name}" is missing.`, `Add it, as one of: ${words.join(', ')}.`];
  if (words) return [`${shown(value)} is not a choice here.`, didYouMean(String(value), words)];
  if (typeof value === 'string' && wantsNumber(issue))
    return unreadNumber(value, unit, formulaError(issue));
  if (issue.code === 'invalid_type') return wrongKind(issue.expected, value, name);
  if (issue.code === 'too_small' || issue.code === 'too_big') return outOfRange(issue, value, unit);
  return [`${issue.message.replace(/\.$/, '')}.`, 'Change or remove it.'];
}

/** Says what is wrong in a user's words. A key that is only misspelt is not also called missing. */
export function issueErrors(issues: readonly Issue[], input: unknown): InputError[] {
  const keyOf = (...path: KeyPath): string => path.map(String).join('.');
  const misspelt = new Set<string>();
  const unknown = issues.flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys') return [];
    const allowed = issue.message.split(' ');
    return issue.keys.map((key) => {
      misspelt.add(keyOf(...issue.path, suggest(key, allowed) ?? key));
      const cure = unknownKeyCure(key, issue.path, allowed);
      return new InputError(`There is no key ${shown(key)}.`, cure, {
        key: keyOf(...issue.path, key),
      });
    });
  });
  const others = issues
    .filter((issue) => issue.code !== 'unrecognized_keys')
    .filter(({ path }) => valueAt(input, path) !== undefined || !misspelt.has(keyOf(...path)))
    .map(
      (issue) =>
        new InputError(...describe(issue, input), {
          key: keyOf(...issue.path) || undefined,
        }),
    );
  return [...unknown, ...others];
}
