import { describe, expect, test } from 'vitest';
import { loadCase } from '../../solver/storage/case-file.js';
import { runCase } from '../../solver/run.js';
import { AngleSearch } from '../../solver/analyses/angle-search.js';
import { sweep } from '../../solver/index.js';
import { studyTable } from '../../solver/report/study-table.js';
import { studyText } from '../../src-main/cli/study-text.js';
import { scratchFolder } from '../support/scratch.js';
import { QUICK_CASE } from '../support/quick-case.js';

/** Follows a search on a lift curve that has no value where the flow is not steady. */
function follow(curve: (alpha: number) => number | undefined, target: number) {
  const search = new AngleSearch(target, 0.11);
  let trials = 0;
  for (let alpha: number | undefined = 0; alpha !== undefined; alpha = search.next()) {
    search.record(alpha, curve(alpha));
    expect(++trials).toBeLessThan(40);
    if (Math.abs(search.nearest.cl - target) < 1e-6) break;
  }
  return { ...search.nearest, obstacle: search.obstacle, trials };
}

/** Peaks at 1.4, at 14 degrees. */
const stalling = (alpha: number): number => 1.4 * Math.sin((Math.PI * alpha) / 28);

describe('the search for an angle', () => {
  test.each([-1.2, -0.3, 0, 0.5, 1.3, 1.39])('finds %f on the rising part of a curve', (target) => {
    const { alpha, trials } = follow(stalling, target);
    expect(alpha).toBeCloseTo((28 / Math.PI) * Math.asin(target / 1.4), 3);
    expect(trials).toBeLessThan(14);
  });

  test.each([1.45, 3, -2])('locates the stall when %f is out of reach', (target) => {
    const { alpha, obstacle } = follow(stalling, target);
    expect(obstacle).toBe('stall');
    expect(Math.abs(alpha - 14 * Math.sign(target))).toBeLessThan(0.3);
  });

  test('steps back from an angle with no steady flow', () => {
    const ending = (alpha: number) => (alpha < 6.5 ? 0.05 * alpha + 0.01 * alpha ** 2 : undefined);
    expect(follow(ending, 0.66).alpha).toBeCloseTo(6, 4);
    expect(follow(ending, 1)).toMatchObject({ obstacle: 'failure', alpha: expect.closeTo(6.4, 0) });
  });

  test('passes the dip that laminar sections have at small angles', () => {
    expect(follow((alpha) => 0.004 * alpha * (alpha - 5), 0.2).alpha).toBeCloseTo(10, 3);
  });

  test.each([-1, 8])('stays near %f degrees when noise makes the lift fall there', (alpha) => {
    const search = new AngleSearch(0.6, 0.11);
    search.record(alpha, 0.6003);
    search.record(alpha - 0.003, 0.6005);
    expect(search.obstacle).toBe('none');
    expect(search.next()).toBeCloseTo(alpha, 1);
  });

  test('ends on a curve that is flat, or that jumps over the target', () => {
    expect(follow(() => 0.1, 1).cl).toBe(0.1);
    expect(follow((alpha) => 0.1 * alpha + (alpha > 3 ? 0.2 : 0), 0.39).alpha).toBeCloseTo(3, 2);
  });
});

test('a target lift is met, and a plain run at the angle found agrees', async () => {
  const solve = async (set: Record<string, number>) =>
    (await runCase(loadCase(QUICK_CASE, '.', undefined, set).flowCase, { threads: 1 })).summary;
  const found = await solve({ 'flow.targetCl': 0.7 });
  expect(found.status).toBe('converged');
  expect(Math.abs(found.coefficients.cl - 0.7)).toBeLessThan(1e-5);
  expect((await solve({ 'flow.alpha': found.alpha })).coefficients.cl).toBeCloseTo(0.7, 5);
});

test("at a fixed lift the bar is on the angle, holds a finer answer, and is in the study's tables", async () => {
  const set = { 'solver.errorEstimate': true, 'flow.targetCl': 0.7 };
  const options = { set, vary: { 'solver.degree': [1, 3] }, out: scratchFolder(), threads: 1 };
  const study = await sweep(QUICK_CASE, options);
  const [rough, fine] = study.points;
  expect(rough.errorEstimate.cl).toBeLessThan(1e-5);
  const barOverError = rough.errorEstimate.alpha / Math.abs(rough.alpha - fine.alpha);
  expect(barOverError).toBeGreaterThan(1);
  expect(barOverError).toBeLessThan(5);
  const { header, rows } = studyTable(study);
  const cell = (heading: RegExp) => rows[0][header.findIndex((name) => heading.test(name))];
  expect(cell(/^α/)).toMatch(/^\d.* ± /);
  expect(cell(/^Lift/)).toMatch(/^0\.7\d*$/);
  expect(studyText(study)).toContain(cell(/^α/));
});
