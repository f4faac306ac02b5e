import type { Result } from '../../../solver/field/result.js';
import { entropyRise, flowState } from '../../../solver/post/flow-state.js';
import type { Trial } from './cases.js';

/** The fastest flow at the wall, by which a shock-free Euler flow is known. */
function peakWallMach({ solution: { boundaries, scales } }: Result): number {
  const machs = boundaries
    .filter(({ type }) => type === 'wall')
    .flatMap(({ states, weights }) =>
      Array.from(weights, (_, k) => {
        const [density, mx, my, energy] = states.subarray(4 * k);
        const squared = (mx * mx + my * my) / density;
        return Math.sqrt(squared / (scales.gamma * (scales.gamma - 1) * (energy - squared / 2)));
      }),
    );
  return Math.max(...machs);
}

/** The lowest entropy of any cell's mean: an expansion shock would take it well below zero. */
function leastEntropy({ solution: { field, scales } }: Result): number {
  return field.degrees.reduce(
    (least, _, cell) =>
      Math.min(
        least,
        entropyRise(flowState(field.coefficients, scales, field.offsets[cell]), scales),
      ),
    0,
  );
}

/** What theory says against a converged result, if anything. An error inside its own bar is not held against it. */
export function objection({ input }: Trial, result: Result): string | undefined {
  const { summary, history } = result;
  const { cl, cd } = summary.coefficients;
  const { model = 'euler', mach = 0 } = input.flow!;
  const printed = [
    cl,
    cd,
    summary.residual,
    ...history.map((row) => row.residual + row.cl + row.cd),
  ];
  if (!printed.every(Number.isFinite)) return 'a number is not finite';
  if (summary.audit?.passed === false)
    return `the audit fails: ${summary.audit.findings.join(' ')}`;
  if (leastEntropy(result) < -0.1 * Math.max(1, mach ** 2)) return 'entropy falls';
  if (input.geometry.type === 'channel') {
    const { inlet, outlet } = summary.boundaries;
    const imbalance = Math.abs(inlet.massFlow / outlet.massFlow + 1);
    return imbalance > 1e-6 ? `inflow and outflow differ by ${imbalance}` : undefined;
  }
  const bar = summary.errorEstimate?.cd ?? 0;
  if (model !== 'euler' || mach > 1) return cd > 0 ? undefined : `the drag is ${cd}`;
  const allowed = bar + 1e-3 * (1 + cl * cl);
  if (cd < -allowed) return `the drag is ${cd}`;
  return peakWallMach(result) < 1 && cd > allowed
    ? `a shock-free flow has a drag of ${cd}`
    : undefined;
}
