import jsep from 'jsep';
import { InputError } from '../common/errors.js';

type Term = (values: readonly number[]) => number;
type Operator = (a: Term, b: Term) => Term;

const MAX_LENGTH = 2000;

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['e', Math.E],
]);

const ONE_ARGUMENT = [
  ...['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh'],
  ...['atanh', 'exp', 'log', 'log10', 'log2', 'sqrt', 'cbrt', 'abs', 'sign', 'floor', 'ceil'],
  'round',
] as const;

type MathFunction = readonly [arity: number, apply: (...values: number[]) => number];

const FUNCTIONS = new Map<string, MathFunction>([
  ...ONE_ARGUMENT.map((name): [string, MathFunction] => [
    name,
    [1, Math[name as 'sin'].bind(Math)],
  ]),
  ['ln', [1, Math.log]],
  ['atan2', [2, Math.atan2]],
  ['pow', [2, Math.pow]],
  ['hypot', [2, Math.hypot]],
  ['min', [2, Math.min]],
  ['max', [2, Math.max]],
  ['mod', [2, (a, b) => a - b * Math.floor(a / b)]],
  ['if', [3, (condition, yes, no) => (condition ? yes : no)]],
]);

const either: Operator = (a, b) => (v) => Number(Boolean(a(v) || b(v)));
const both: Operator = (a, b) => (v) => Number(Boolean(a(v) && b(v)));

const COMPARISONS = new Map<string, Operator>([
  ['<', (a, b) => (v) => Number(a(v) < b(v))],
  ['<=', (a, b) => (v) => Number(a(v) <= b(v))],
  ['>', (a, b) => (v) => Number(a(v) > b(v))],
  ['>=', (a, b) => (v) => Number(a(v) >= b(v))],
  ['==', (a, b) => (v) => Number(a(v) === b(v))],
  ['!=', (a, b) => (v) => Number(a(v) !== b(v))],
]);

/** Left-associative operators, the loosest first. */
const LEVELS: readonly ReadonlyMap<string, Operator>[] = [
  new Map([
    ['||', either],
    ['or', either],
  ]),
  new Map([
    ['&&', both],
    ['and', both],
  ]),
  COMPARISONS,
  new Map<string, Operator>([
    ['+', (a, b) => (v) => a(v) + b(v)],
    ['-', (a, b) => (v) => a(v) - b(v)],
  ]),
  new Map<string, Operator>([
    ['*', (a, b) => (v) => a(v) * b(v)],
    ['/', (a, b) => (v) => a(v) / b(v)],
  ]),
];

const OPERATORS = new Map<string, Operator>([
  ...LEVELS.flatMap((level) => [...level]),
  ['^', (a, b) => (v) => a(v) ** b(v)],
]);

type Node = jsep.CoreExpression | { readonly type: 'Brackets'; readonly inner: jsep.Expression };

jsep.removeAllBinaryOps();
LEVELS.forEach((level, k) => level.forEach((_, sign) => jsep.addBinaryOp(sign, k + 1)));
// Brackets stay in the tree, since (a < b) < c is not a < b < c. A number comes this way to reach the next hook.
jsep.hooks.add('gobble-token', function (env) {
  if (this.char === '(') env.node = { type: 'Brackets', inner: this.gobbleGroup() };
  else if (/[\d.]/.test(this.char)) env.node = this.gobbleNumericLiteral();
});
// As on paper and unlike JavaScript, a power binds tighter than a sign: -x^2 is -(x^2).
jsep.hooks.add('after-token', function (env) {
  this.gobbleSpaces();
  if (!env.node || this.char !== '^') return;
  this.index++;
  env.node = { type: 'BinaryExpression', operator: '^', left: env.node, right: this.gobbleToken() };
});

const SYNTAX = 'Write products with *, powers with ^ and decimals with a point, as in 0.5 * x^2.';

/** A tree of closures, so that no text is ever run as code. */
function compile(
  tree: jsep.Expression,
  variables: readonly string[],
  fail: (problem: string, cure: string) => never,
): Term {
  const term = (part: jsep.Expression): Term => compile(part, variables, fail);
  const unknown = (name: string): never =>
    fail(
      `uses the unknown name "${name}"`,
      `Use ${[...variables, 'pi', 'e'].join(', ')} and the functions ${[...FUNCTIONS.keys()].join(', ')}.`,
    );
  const node = tree as Node | undefined;
  if (node?.type === 'Brackets') return term(node.inner);
  if (node?.type === 'Literal' && typeof node.value === 'number') {
    const { value } = node;
    return () => value;
  }
  if (node?.type === 'Identifier') {
    const index = variables.indexOf(node.name);
    if (index >= 0) return (v) => v[index];
    const value = CONSTANTS.get(node.name.toLowerCase()) ?? unknown(node.name);
    return () => value;
  }
  if (node?.type === 'UnaryExpression' && '+-'.includes(node.operator)) {
    const operand = term(node.argument);
    return node.operator === '-' ? (v) => -operand(v) : operand;
  }
  if (node?.type === 'BinaryExpression') {
    const operator = OPERATORS.get(node.operator) as Operator;
    const left = node.left as jsep.BinaryExpression;
    // As on paper, 0 < x < 1 is both comparisons.
    return COMPARISONS.has(node.operator) && COMPARISONS.has(left.operator)
      ? both(term(left), operator(term(left.right), term(node.right)))
      : operator(term(left), term(node.right));
  }
  if (node?.type === 'ConditionalExpression') {
    const [condition, yes, no] = [node.test, node.consequent, node.alternate].map(term);
    return (v) => (condition(v) ? yes(v) : no(v));
  }
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier') {
    return fail('is not one whole expression', SYNTAX);
  }
  const { name } = node.callee as jsep.Identifier;
  const [arity, apply] = FUNCTIONS.get(name.toLowerCase()) ?? unknown(name);
  const count = node.arguments.length;
  if (count !== arity) fail(`gives ${name} ${count} values`, `Give it ${arity}.`);
  const [a, b, c] = node.arguments.map(term);
  if (arity === 1) return (v) => apply(a(v));
  return arity === 2 ? (v) => apply(a(v), b(v)) : (v) => apply(a(v), b(v), c(v));
}

/**
 * Compiles a user's formula to a function of `variables`, in that order. Angles are in radians, and
 * a comparison is 1 or 0. `key` is the case key that messages name.
 */
export function parseFormula(
  text: string | number,
  variables: readonly string[],
  key: string,
): (...values: number[]) => number {
  if (typeof text === 'number') return () => text;
  const fail = (problem: string, cure: string): never => {
    const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
    throw new InputError(`The formula "${shown}" ${problem}.`, cure, { key });
  };
  if (text.length > MAX_LENGTH) {
    fail(`is longer than ${MAX_LENGTH} characters`, 'Shorten it, or give a table.');
  }
  // jsep passes over a leading comma, and would read ",5" as 5.
  if (/(^|\()[\s;]*,/.test(text)) fail('has a comma where a number is expected', SYNTAX);
  const plain = text
    .replace(/[−–]/g, '-')
    .replaceAll('**', '^')
    .replace(/[×·]/g, '*')
    .replaceAll('²', '^2')
    .replace(/\s|(?<=\?)|(?<=[\d.])(?=and|or)/g, ' ');
  let tree: jsep.Expression;
  try {
    tree = jsep(plain);
  } catch (error) {
    const reason = (error as Error).message.replace(/ at character \d+$/, '');
    const cure = reason.includes('"="')
      ? 'Give only the right-hand side; to compare, write ==.'
      : SYNTAX;
    return fail(`cannot be read: ${reason}`, cure);
  }
  const term = compile(tree, variables, fail);
  return (...values) => term(values);
}
