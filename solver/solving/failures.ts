import type { Failure } from '../field/result.js';
import type { Iterate } from '../stepping/steady-state.js';
import type { MarchEnd } from './march.js';

/** Says in plain words why a steady run ended without an answer, where, and what to try. */
export function describeFailure(
  end: MarchEnd,
  iterate: Iterate,
  degree: number,
  iterations: number,
): Failure {
  const { centres } = iterate.scheme.layout;
  const block = iterate.worstBlock();
  const at = [centres[2 * block], centres[2 * block + 1]] as const;
  const place = `(${at.map((coordinate) => Number(coordinate.toPrecision(3))).join(', ')})`;
  if (end === 'out-of-iterations') {
    return {
      reason: `The residual was still too large after ${iterations} iterations, most of all near ${place}.`,
      cure: 'Allow more iterations, and resume.',
      at,
      set: { 'solver.maxIterations': Math.max(200, 3 * iterations) },
    };
  }
  const reason =
    end === 'stuck'
      ? `No step keeps the flow physical near ${place}: it may be expanding to a vacuum there.`
      : `The residual stopped falling, most of all near ${place}: the flow there may have no steady state.`;
  return degree > 1
    ? {
        reason,
        cure: 'Try a lower degree, and check the conditions.',
        at,
        set: { 'solver.degree': degree - 1 },
      }
    : { reason, cure: 'Check the conditions, or refine the mesh there.', at };
}
