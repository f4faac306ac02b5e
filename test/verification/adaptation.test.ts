import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Result } from '../../solver/field/result.js';
import { formatMsh } from '../../solver/formats/mesh-writers.js';
import { invalidCells } from '../../solver/mesh/validity.js';
import type { Progress, RunOptions } from '../../solver/solving/run-options.js';
import { meshCase, runCase } from '../../solver/run.js';
import { SMOOTH_BUMP } from '../support/channels.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { scratchFolder } from '../support/scratch.js';

/** Its exact drag and loss are zero. */
const BUMP = {
  geometry: SMOOTH_BUMP,
  mesh: QUICK_CASE.mesh,
  flow: { mach: 0.5 },
  solver: { degree: 1 },
} satisfies CaseInput;

const run = (input: CaseInput, options: RunOptions = {}): Promise<Result> =>
  runCase(parseCase(input), { threads: 1, ...options });

describe('error bars', () => {
  it('contain the errors of a flow without loss, closely', async () => {
    const { summary, solution } = await run(BUMP);
    const errors = { cd: summary.coefficients.cd, totalPressureLoss: summary.totalPressureLoss! };
    for (const name of ['cd', 'totalPressureLoss'] as const) {
      expect(summary.errorEstimate![name]! / Math.abs(errors[name])).toBeGreaterThan(1);
      expect(summary.errorEstimate![name]! / Math.abs(errors[name])).toBeLessThan(4);
    }
    expect(solution.extras.adjoint.variables).toBe(4);
    expect(solution.extras.errorMap.coefficients).toHaveLength(summary.elements);
  });

  it('can be turned off, and say so when the form has no adjoint', async () => {
    expect((await run(QUICK_CASE)).summary.errorEstimate).toBeUndefined();
    const { summary } = await run({
      ...BUMP,
      flow: { model: 'navier-stokes', mach: 0.3, reynolds: 50 },
      solver: { degree: 1, viscousForm: 'non-symmetric' },
    });
    expect(summary.errorEstimate).toBeUndefined();
    expect(summary.warnings.join()).toMatch(/no error bars: only the symmetric/);
  });
});

describe('adaptation', () => {
  it('meets a tolerance on valid cells that lie on the true wall, and resumes to a tighter one', async () => {
    const cycles: Result[] = [];
    const onProgress = (progress: Progress): unknown =>
      progress.kind === 'cycle' && cycles.push(progress.result);
    const input = { ...BUMP, solver: { degree: 2 } };
    const result = await run(
      { ...input, adapt: { output: 'cd', tolerance: 2e-5 } },
      { onProgress },
    );
    const { adaptation, coefficients } = result.summary;
    expect(adaptation).toMatchObject({ output: 'cd', met: true });
    expect(cycles.map(({ summary }) => summary.adaptation!.cycles.length)).toEqual(
      adaptation!.cycles.map((_, k) => k + 1),
    );
    expect(Math.abs(cycles[0].summary.coefficients.cd)).toBeGreaterThan(2e-5);
    expect(Math.abs(coefficients.cd)).toBeLessThan(2e-5);
    expect(invalidCells(result.solution.field.mesh)).toEqual([]);
    const { positions } = result.solution.boundaries.find(({ name }) => name === 'lower')!;
    for (let k = 0; k < positions.length; k += 2)
      expect(positions[k + 1]).toBeCloseTo(0.0625 * Math.exp(-25 * positions[k] ** 2), 4);

    const tolerance = 0.7 * result.summary.errorEstimate!.cd!;
    const { summary } = await run(
      { ...input, adapt: { output: 'cd', tolerance } },
      { resume: result },
    );
    expect(summary.errorEstimate!.cd).toBeLessThan(tolerance);
    const sizes = ({ adaptation }: Result['summary']): number[] =>
      adaptation!.cycles.map(({ unknowns }) => unknowns);
    expect(sizes(summary).slice(0, cycles.length)).toEqual(sizes(result.summary));
  });

  it('keeps to a budget, and says what it reached', async () => {
    const adapt = { output: 'cd', tolerance: 1e-9 } as const;
    const { summary } = await run({ ...BUMP, adapt: { ...adapt, maxUnknowns: 2500 } });
    expect(summary).toMatchObject({ status: 'converged', adaptation: { met: false } });
    expect(summary.unknowns).toBeLessThanOrEqual(2500);
    expect(summary.warnings.join()).toMatch(/maxUnknowns.*The error bar of cd is \d.*not the 1e-9/);
    const hurried = await run({ ...BUMP, adapt: { ...adapt, maxSeconds: 1e-6 } });
    expect(hurried.summary.adaptation!.cycles).toHaveLength(1);
    expect(hurried.summary.warnings.join()).toMatch(/maxSeconds/);
  });

  it('lowers the degree at a trailing edge and raises it in smooth flow, at a fixed lift', async () => {
    const { summary, solution } = await run({
      ...QUICK_CASE,
      flow: { mach: 0.4, targetCl: 0.4 },
      solver: { degree: 2 },
      adapt: { output: 'cd', hp: true, tolerance: 1e-9, maxCycles: 2 },
    });
    expect(summary.coefficients.cl).toBeCloseTo(0.4, 4);
    const { degrees } = solution.field;
    const { cells } = solution.boundaries.find(({ name }) => name === 'airfoil')!;
    expect(Math.max(...degrees)).toBe(3);
    expect(Math.min(degrees[cells[0]], degrees[cells.at(-1)!])).toBeLessThan(3);
  });

  it('splits the cells of an imported mesh', async () => {
    const directory = scratchFolder();
    writeFileSync(join(directory, 'bump.msh'), formatMsh((await meshCase(parseCase(BUMP))).mesh));
    const { summary } = await run(
      {
        ...BUMP,
        geometry: { type: 'mesh', file: 'bump.msh' },
        boundaries: { lower: { type: 'wall' }, upper: { type: 'wall' } },
        adapt: { output: 'cd', tolerance: 1e-9, maxCycles: 3 },
      },
      { directory },
    );
    const [first, , last] = summary.adaptation!.cycles;
    // Uniform refinement would need more: the error of degree 1 falls as the unknowns to the -1.5.
    expect(last.value / first.value).toBeLessThan((last.unknowns / first.unknowns) ** -1.5);
    expect(last.unknowns).toBeGreaterThan(first.unknowns);
  });

  it('follows the Mach number with finite volumes', async () => {
    const { summary } = await run({
      ...BUMP,
      mesh: { generator: 'builtin', resolution: 0.06 },
      solver: { method: 'fv' },
      adapt: { output: 'cd', maxCycles: 3 },
    });
    const [first, , last] = summary.adaptation!.cycles;
    expect(summary.adaptation).toMatchObject({ output: 'mach', met: false });
    expect(summary.warnings.join()).toMatch(/The Mach number steered the mesh/);
    expect(last.value / first.value).toBeLessThan(first.unknowns / last.unknowns);
  });

  it('refuses an output that the flow does not have, and a run in time', async () => {
    await expect(run({ ...QUICK_CASE, adapt: { output: 'massFlow' } })).rejects.toThrow(
      /no massFlow/,
    );
    expect(() => parseCase({ ...QUICK_CASE, adapt: {}, time: { end: 1 } })).toThrow(/steady/);
  });
});
