import {
  div,
  ifPositive,
  neg,
  plus,
  square,
  sub,
  times,
  type Expression,
  type Real,
} from './real.js';

function chainRule(node: Expression, slope: (operand: Real) => Real, lag: Real): Real {
  const { a, b, c } = node;
  switch (node.operation) {
    case 'input':
    case 'data':
    case 'parameter':
    case 'frozen':
      return 0;
    case 'lagged':
      return times(sub(1, lag), slope(a));
    case 'add':
      return plus(slope(a), slope(b));
    case 'sub':
      return sub(slope(a), slope(b));
    case 'mul':
      return a === b ? times(times(2, a), slope(a)) : plus(times(slope(a), b), times(a, slope(b)));
    case 'neg':
      return neg(slope(a));
    case 'reciprocal':
      return neg(times(square(node), slope(a)));
    case 'sqrt':
      return times(div(0.5, node), slope(a));
    case 'abs':
      return times(ifPositive(a, 1, -1), slope(a));
    case 'min':
      return ifPositive(sub(a, b), slope(b), slope(a));
    case 'max':
      return ifPositive(sub(a, b), slope(a), slope(b));
    case 'pow':
      return times(times(b, div(node, a)), slope(a));
    case 'exp':
      return times(node, slope(a));
    case 'log':
      return div(slope(a), a);
    case 'ifPositive':
      return ifPositive(a, slope(b), slope(c));
  }
}

/**
 * The change in `outputs` when the symbols `inputs` change by `direction`: forward-mode calculus.
 * `lag` is the share that is left out of the change in what is `lagged`.
 */
export function tangent(
  outputs: readonly Real[],
  inputs: readonly Real[],
  direction: readonly Real[],
  lag: Real = 0,
): Real[] {
  const known = new Map<Real, Real>(inputs.map((input, k) => [input, direction[k]]));
  const slope = (value: Real): Real => {
    if (typeof value === 'number') return 0;
    let result = known.get(value);
    if (result === undefined) known.set(value, (result = chainRule(value, slope, lag)));
    return result;
  };
  return outputs.map(slope);
}

/** The Jacobian by columns: entry [k][i] is the derivative of output i by input k. */
export function jacobianColumns(
  outputs: readonly Real[],
  inputs: readonly Real[],
  lag: Real = 0,
): Real[][] {
  return inputs.map((input) => tangent(outputs, [input], [1], lag));
}
