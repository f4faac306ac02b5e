import { InputError } from '../common/errors.js';

type Term = (values: readonly number[]) => number;
type Operator = (a: Term, b: Term) => Term;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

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

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\*\*|[<>=!]=|&&|\|\||\S/gu;

/** Recursive descent to a tree of closures, so that no text is ever run as code. */
class Parser {
  private readonly tokens: string[];
  private next = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly variables: readonly string[],
    private readonly key: string,
  ) {
    const plain = text.replace(/[−–]/g, '-').replace(/[×·]/g, '*').replace(/²/g, '^2');
    this.tokens = plain.match(TOKEN) ?? [];
  }

  whole(): Term {
    if (this.text.length > MAX_LENGTH) {
      this.fail(`is longer than ${MAX_LENGTH} characters`, 'Shorten it, or give a table.');
    }
    const term = this.conditional();
    if (this.next < this.tokens.length) this.unexpected('an operator');
    return term;
  }

  private fail(problem: string, cure: string): never {
    const shown = this.text.length > 80 ? `${this.text.slice(0, 77)}...` : this.text;
    throw new InputError(`The formula "${shown}" ${problem}.`, cure, { key: this.key });
  }

  private unexpected(wanted: string): never {
    const token = this.tokens.at(this.next);
    if (token === undefined) this.fail(`ends where ${wanted} is expected`, 'Complete it.');
    const cure =
      token === '='
        ? 'Give only the right-hand side; to compare, write ==.'
        : 'Write products with *, powers with ^ and decimals with a point, as in 0.5 * x^2.';
    this.fail(`has "${token}" where ${wanted} is expected`, cure);
  }

  private take(token: string): boolean {
    if (this.tokens[this.next] !== token) return false;
    this.next++;
    return true;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.unexpected(`"${token}"`);
  }

  private conditional(): Term {
    const condition = this.binary(0);
    if (!this.take('?')) return condition;
    const yes = this.conditional();
    this.expect(':');
    const no = this.conditional();
    return (v) => (condition(v) ? yes(v) : no(v));
  }

  private binary(level: number): Term {
    if (level === LEVELS.length) return this.signed();
    let term = this.binary(level + 1);
    let previous: Term | undefined;
    for (;;) {
      const operator = LEVELS[level].get(this.tokens[this.next]);
      if (!operator) return term;
      this.next++;
      const right = this.binary(level + 1);
      // As on paper, 0 < x < 1 is both comparisons.
      term = previous ? both(term, operator(previous, right)) : operator(term, right);
      if (LEVELS[level] === COMPARISONS) previous = right;
    }
  }

  private signed(): Term {
    if (++this.depth > MAX_DEPTH) this.fail('is nested too deeply', 'Simplify it.');
    let term: Term;
    if (this.take('-')) {
      const operand = this.signed();
      term = (v) => -operand(v);
    } else {
      term = this.take('+') ? this.signed() : this.power();
    }
    this.depth--;
    return term;
  }

  private power(): Term {
    const base = this.atom();
    if (!this.take('^') && !this.take('**')) return base;
    const exponent = this.signed();
    return (v) => base(v) ** exponent(v);
  }

  private atom(): Term {
    if (this.take('(')) {
      const term = this.conditional();
      this.expect(')');
      return term;
    }
    const token = this.tokens.at(this.next) ?? '';
    if (!/^(\.?\d|[\p{L}_])/u.test(token)) this.unexpected('a number or a name');
    this.next++;
    if (FUNCTIONS.has(token.toLowerCase())) return this.call(token.toLowerCase());
    const index = this.variables.indexOf(token);
    if (index >= 0) return (v) => v[index];
    const value = /^\.?\d/.test(token) ? Number(token) : CONSTANTS.get(token.toLowerCase());
    if (value !== undefined) return () => value;
    const known = [...this.variables, 'pi', 'e'].join(', ');
    this.fail(
      `uses the unknown name "${token}"`,
      `Use ${known} and the functions ${[...FUNCTIONS.keys()].join(', ')}.`,
    );
  }

  private call(name: string): Term {
    const [arity, apply] = FUNCTIONS.get(name) as MathFunction;
    this.expect('(');
    const terms = [this.conditional()];
    while (this.take(',')) terms.push(this.conditional());
    this.expect(')');
    if (terms.length !== arity) {
      this.fail(`gives ${name} ${terms.length} values`, `Give it ${arity}.`);
    }
    const [a, b, c] = terms;
    if (arity === 1) return (v) => apply(a(v));
    return arity === 2 ? (v) => apply(a(v), b(v)) : (v) => apply(a(v), b(v), c(v));
  }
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
  const term = new Parser(text, variables, key).whole();
  return (...values) => term(values);
}
