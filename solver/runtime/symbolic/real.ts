/**
 * Arithmetic that pointwise physics is written in, once. On numbers it computes; on symbols it
 * records an expression, which is then differentiated and compiled to SIMD code.
 */
export type Real = number | Expression;
/** x and y; in three dimensions, z too. */
export type Vector = readonly Real[];

export type Operation =
  | 'input'
  | 'data'
  | 'parameter'
  | 'add'
  | 'sub'
  | 'mul'
  | 'neg'
  | 'reciprocal'
  | 'sqrt'
  | 'abs'
  | 'min'
  | 'max'
  | 'pow'
  | 'exp'
  | 'log'
  | 'ifPositive'
  | 'frozen'
  | 'lagged';

export interface Expression {
  readonly id: number;
  readonly operation: Operation;
  /** The operands. A leaf keeps its index or address in `a`. */
  readonly a: Real;
  readonly b: Real;
  readonly c: Real;
  /** Expressions whose newest operand is this one, so that equal expressions are made once. */
  readonly users: Expression[];
}

let lastId = 0;

export function leaf(operation: 'input' | 'data' | 'parameter', index: number): Expression {
  return { id: ++lastId, operation, a: index, b: 0, c: 0, users: [] };
}

const age = (value: Real): number => (typeof value === 'number' ? 0 : value.id);

function record(operation: Operation, a: Real, b: Real = 0, c: Real = 0): Expression {
  const newer = age(a) > age(b) ? a : b;
  const { users } = (age(newer) > age(c) ? newer : c) as Expression;
  for (let k = 0; k < users.length; k++) {
    const user = users[k];
    if (user.operation === operation && user.a === a && user.b === b && user.c === c) return user;
  }
  const made: Expression = { id: ++lastId, operation, a, b, c, users: [] };
  users.push(made);
  return made;
}

export function plus(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a === 0) return b;
  if (b === 0) return a;
  if (typeof b !== 'number' && b.operation === 'neg') return sub(a, b.a);
  if (typeof a !== 'number' && a.operation === 'neg') return sub(b, a.a);
  return age(a) < age(b) ? record('add', a, b) : record('add', b, a);
}

export function times(a: Real, b: Real): Real {
  if (typeof b === 'number') return typeof a === 'number' ? a * b : times(b, a);
  if (a === 0) return 0;
  if (a === 1) return b;
  if (a === -1) return neg(b);
  if (b.operation === 'neg') return neg(times(a, b.a));
  if (typeof a !== 'number' && a.operation === 'neg') return neg(times(a.a, b));
  if (typeof a === 'number' && b.operation === 'mul' && typeof b.a === 'number') {
    return times(a * b.a, b.b);
  }
  return age(a) < b.id ? record('mul', a, b) : record('mul', b, a);
}

export const add = (...terms: Real[]): Real => terms.reduce(plus, 0);
export const mul = (...factors: Real[]): Real => factors.reduce(times, 1);
export const square = (a: Real): Real => times(a, a);
export const mean = (a: Real, b: Real): Real => times(0.5, plus(a, b));

export function sub(a: Real, b: Real): Real {
  if (typeof b === 'number') return plus(a, -b);
  if (a === 0) return neg(b);
  if (a === b) return 0;
  return b.operation === 'neg' ? plus(a, b.a) : record('sub', a, b);
}

export function neg(a: Real): Real {
  if (typeof a === 'number') return -a;
  return a.operation === 'neg' ? a.a : record('neg', a);
}

export function div(a: Real, b: Real): Real {
  if (typeof b !== 'number') return times(a, record('reciprocal', b));
  return typeof a === 'number' ? a / b : times(1 / b, a);
}

function unary(operation: Operation, compute: (a: number) => number): (a: Real) => Real {
  return (a) => (typeof a === 'number' ? compute(a) : record(operation, a));
}

export const sqrt = unary('sqrt', Math.sqrt);
export const abs = unary('abs', Math.abs);
export const exp = unary('exp', Math.exp);
export const log = unary('log', Math.log);
/** The same value, with no derivative: a coefficient taken from the last time level. */
export const frozen = unary('frozen', (a) => a);
/** The same value, as a switch: a short step of Newton's method may leave out part of its derivative. */
export const lagged = unary('lagged', (a) => a);

export function min(a: Real, b: Real): Real {
  return typeof a === 'number' && typeof b === 'number' ? Math.min(a, b) : record('min', a, b);
}

export function max(a: Real, b: Real): Real {
  return typeof a === 'number' && typeof b === 'number' ? Math.max(a, b) : record('max', a, b);
}

/** Whole and half exponents become products and a root, which SIMD has instructions for. */
export function pow(a: Real, exponent: number): Real {
  if (typeof a === 'number') return a ** exponent;
  const halves = Math.round(2 * exponent);
  if (Math.abs(2 * exponent - halves) > 1e-12) return record('pow', a, exponent);
  if (halves < 0) return div(1, pow(a, -exponent));
  if (halves % 2 === 1) return times(sqrt(a), pow(a, (halves - 1) / 2));
  if (halves === 0) return 1;
  return halves % 4 === 0 ? square(pow(a, halves / 4)) : times(a, pow(a, halves / 2 - 1));
}

/** Both branches are computed; a NaN in the one not taken reaches neither value nor derivative. */
export function ifPositive(test: Real, then: Real, otherwise: Real): Real {
  if (typeof test === 'number') return test > 0 ? then : otherwise;
  return then === otherwise ? then : record('ifPositive', test, then, otherwise);
}

/** |a|, rounded off within about `width` of zero. */
export const smoothAbs = (a: Real, width: Real): Real => sqrt(plus(square(a), square(width)));

export const dot = (a: readonly Real[], b: readonly Real[]): Real =>
  a.reduce((sum, entry, k) => plus(sum, times(entry, b[k])), 0);
export const scaled = (factor: Real, a: readonly Real[]): Real[] =>
  a.map((entry) => times(factor, entry));
export const sum = (a: readonly Real[], b: readonly Real[]): Real[] =>
  a.map((entry, k) => plus(entry, b[k]));
export const difference = (a: readonly Real[], b: readonly Real[]): Real[] =>
  a.map((entry, k) => sub(entry, b[k]));
export const average = (a: readonly Real[], b: readonly Real[]): Real[] =>
  a.map((entry, k) => mean(entry, b[k]));
export const choose = (test: Real, then: readonly Real[], otherwise: readonly Real[]): Real[] =>
  then.map((entry, k) => ifPositive(test, entry, otherwise[k]));

export const runsOf = (list: readonly Real[], width: number): Real[][] =>
  Array.from({ length: list.length / width }, (_, k) => list.slice(k * width, (k + 1) * width));

/** The results of a function that was given only numbers. */
export function numbers(values: readonly Real[]): number[] {
  return values.map((value) => {
    if (typeof value !== 'number') throw new Error('A symbol was left in a numerical result.');
    return value;
  });
}
