import { parseCase } from '../../../solver/case/parse.js';
import type { Result } from '../../../solver/field/result.js';
import { entropyRise, flowState } from '../../../solver/post/flow-state.js';
import { runCase } from '../../../solver/run.js';
import type { Trial } from '../../support/drawn-cases.js';

/** Up to this Mach number on the wall, the panel model's rule for compressibility is good to 2%. */
const SLOW_PEAK = 0.5;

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

/** The panel model knows the lift of a plain section in slow inviscid flow, by other means. */
async function panelObjection({ input }: Trial, { summary }: Result): Promise<string | undefined> {
  const { type, naca, ground, tunnel } = input.geometry as Record<string, unknown>;
  if (type !== 'airfoil' || !naca || ground || tunnel) return undefined;
  const flow = { ...input.flow, model: 'panel' };
  const geometry = { ...input.geometry, nacaShape: 'closed' };
  const known = (await runCase(parseCase({ geometry, flow }))).summary.coefficients.cl;
  const { cl } = summary.coefficients;
  const allowed = (summary.errorEstimate?.cl ?? 0) + 0.01 + 0.03 * Math.abs(known);
  return Math.abs(cl - known) > allowed ? `the lift is ${cl}, and by panels ${known}` : undefined;
}

function massObjection({ summary }: Result): string | undefined {
  const flows = Object.values(summary.boundaries).map(({ massFlow }) => massFlow ?? 0);
  const imbalance = Math.abs(flows.reduce((a, b) => a + b)) / Math.max(...flows);
  return imbalance > 1e-6 ? `inflow and outflow differ by ${imbalance}` : undefined;
}

/** What theory says against a converged result, if anything. An error inside its own bar is not held against it. */
export async function objection(trial: Trial, result: Result): Promise<string | undefined> {
  const { summary, history, solution } = result;
  const { cl, cd } = summary.coefficients;
  const { geometry, flow, solver } = trial.input;
  const { model = 'euler', mach = 0, reynolds } = flow!;
  const printed = [
    cl,
    cd,
    summary.residual,
    ...history.map((row) => row.residual + row.cl + row.cd),
  ];
  if (!printed.every(Number.isFinite)) return 'a number is not finite';
  if (summary.audit?.passed === false)
    return `the audit fails: ${summary.audit.findings.join(' ')}`;
  if (model === 'panel') return reynolds && !(cd > 0) ? `the drag is ${cd}` : undefined;
  if (geometry.type !== 'wing' && leastEntropy(result) < -0.1 * Math.max(1, mach ** 2))
    return 'entropy falls';
  const types = solution.boundaries.map(({ type }) => type);
  if (geometry.type === 'box') return undefined;
  if (types.includes('inlet')) return massObjection(result);
  if (model !== 'euler' || mach > 1) return cd > 0 ? undefined : `the drag is ${cd}`;
  const allowed = (summary.errorEstimate?.cd ?? 0) + 1e-3 * (1 + cl * cl);
  if (cd < -allowed) return `the drag is ${cd}`;
  // A wing has induced drag, and the other methods have no bar to hold theirs.
  if (geometry.type === 'wing' || solver?.method) return undefined;
  const peak = peakWallMach(result);
  if (peak < 1 && cd > allowed) return `a shock-free flow has a drag of ${cd}`;
  return peak < SLOW_PEAK ? panelObjection(trial, result) : undefined;
}
