import { inner } from './linearization.js';

/** A vector is in the span if no more than this share of it lies outside. */
const OUTSIDE = 1e-3;
/** Terms that are longer than their sum by more than this factor would magnify the errors of rough solutions. */
const MOST_CANCELLING = 4;

/**
 * Right sides that have been solved for, and their solutions. Many outputs are multiples or sums of others, as
 * a duct's loss is in its several units, and then so are their adjoints.
 */
export class SolvedSpan {
  private readonly solved: { right: Float64Array; solution: Float64Array }[] = [];
  /** Orthonormal, by Gram and Schmidt, each with its factors on the right sides. */
  private readonly basis: { unit: Float64Array; factors: number[] }[] = [];

  /** Sets `solution` from the earlier ones if it can, and else by `solve`. */
  find(right: Float64Array, solution: Float64Array, solve: () => void): void {
    const { solved, basis } = this;
    const rest = right.slice();
    const factors = solved.map(() => 0);
    for (const { unit, factors: own } of basis) {
      const along = inner(rest, unit);
      for (let k = 0; k < rest.length; k++) rest[k] -= along * unit[k];
      own.forEach((factor, k) => (factors[k] += along * factor));
    }
    const [length, outside] = [right, rest].map(lengthOf);
    if (outside > OUTSIDE * length) {
      solve();
      solved.push({ right, solution });
      const own = [...factors.map((factor) => -factor), 1].map((factor) => factor / outside);
      basis.push({ unit: rest.map((value) => value / outside), factors: own });
      return;
    }
    const terms = solved.reduce(
      (sum, each, k) => sum + Math.abs(factors[k]) * lengthOf(each.right),
      0,
    );
    if (terms > MOST_CANCELLING * length) return solve();
    solution.fill(0);
    solved.forEach((each, term) => {
      for (let k = 0; k < solution.length; k++) solution[k] += factors[term] * each.solution[k];
    });
  }
}

const lengthOf = (vector: Float64Array): number => Math.sqrt(inner(vector, vector));
