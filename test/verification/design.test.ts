import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../solver/common/package-files.js';
import { designFlows } from '../../solver/design/flows.js';
import { designProblem } from '../../solver/design/problem.js';
import { Search } from '../../solver/design/search.js';
import { design, inspectFile, readDesign, report, run } from '../../solver/index.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { sonicline, startCommand } from '../support/command.js';
import { gapToRae } from '../support/design-back.js';
import { slopeErrors } from '../support/design-slopes.js';
import { scratchFolder } from '../support/scratch.js';
import { thicknessSlopes } from '../support/wall-sensitivity.js';

const geometry = { type: 'airfoil', naca: '2412' } as const;
const flow = { model: 'panel', reynolds: 1e6, targetCl: 0.6 } as const;
const quick = { modes: 6, offDesign: false };
const meshed = {
  mesh: { resolution: 0.4, generator: 'builtin' },
  solver: { tolerance: 1e-11 },
} as const;

test.each([
  [{ model: 'panel', reynolds: 6e6, alpha: -1.5 }, {}],
  [{ mach: 0.75, alpha: 1.5 }, meshed],
  [{ model: 'rans-sa', mach: 0.3, reynolds: 3e6, alpha: 3 }, meshed],
] as const)('slopes by the shape equal differences: %j', async (own, rest) => {
  for (const error of Object.values(await slopeErrors(own, rest))) expect(error).toBeLessThan(1e-3);
});

test('an RAE 2822 comes back from its pressure', async () => {
  expect(await gapToRae({ model: 'panel', alpha: 2 }, scratchFolder())).toBeLessThan(3e-4);
});

test.each([
  [{ ...flow, reynolds: 3e6, transition: { upper: 0.05, lower: 0.05 } }, {}],
  [{ mach: 1.6 }, { resolution: 0.3, followShocks: false, generator: 'builtin' }],
] as const)(
  "the wall's sensitivity adds up to the drag of a thicker section: %j",
  async (own, mesh) => {
    const { summed, differenced } = await thicknessSlopes(own, mesh);
    expect(Math.abs(summed / differenced - 1)).toBeLessThan(0.05);
  },
);

test('a design meets limits that its first section breaks, as a run of its file shows', async () => {
  const out = scratchFolder();
  const keep = { thickness: { min: 0.14 }, cm: { min: -0.03 } };
  const done = await design(
    { geometry, flow, design: { ...quick, offDesign: true, maxSteps: 14, keep } },
    { out },
  );
  const file = join(out, 'design.dat');
  const { summary } = await run({ geometry: { type: 'airfoil', file }, flow });
  expect(summary.coefficients).toEqual(done.after!.points[0].coefficients);
  expect(summary.coefficients.cm).toBeGreaterThanOrEqual(-0.03);
  expect(summary.coefficients.cd).toBeLessThan(done.before!.points[0].coefficients.cd);
  expect(inspectFile(file)).toMatchObject({ elements: [{ thickness: expect.closeTo(0.1402, 3) }] });
  await report(out, join(out, 'report.html'));
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(/The drag fell[^]*Drag polar/);
});

test('flows that fail shorten the step, renew the panels, and do not end the search', async () => {
  const problem = designProblem(loadCase({ geometry, flow, design: { modes: 3 } }, '.'));
  const { afresh, moved } = designFlows(problem);
  const lengths: number[] = [];
  let layouts = 0;
  const search = new Search(
    problem,
    {
      afresh: (...given) => (layouts++, afresh(...given)),
      moved: async (shape, angles) =>
        lengths.push(Math.hypot(...shape)) > 3 ? moved(shape, angles) : undefined,
    },
    [],
  );
  await search.begin([(await run({ geometry, flow })).summary]);
  const first = search.standing.goal!;
  for (let step = 0; step < 4; step++) await search.step();
  expect(lengths[3]).toBeLessThan(0.1 * lengths[0]);
  expect(layouts).toBe(2);
  expect(search.standing.goal).toBeLessThan(first);
});

test('a search whose steps have shrunk to nothing starts afresh, but not twice in vain', async () => {
  const problem = designProblem(loadCase({ geometry, flow, design: { modes: 3 } }, '.'));
  const { afresh } = designFlows(problem);
  const lengths: number[] = [];
  const moved = async (shape: readonly number[]) => void lengths.push(Math.hypot(...shape));
  const search = new Search(problem, { afresh, moved }, []);
  await search.begin([(await run({ geometry, flow })).summary]);
  while (await search.step());
  expect(lengths.filter((length) => length > 0.9 * lengths[0])).toHaveLength(2);
});

test('a lift out of reach is named', async () => {
  const points = [{}, { set: { 'flow.targetCl': 3 } }];
  const done = await design(
    { geometry, flow, design: { ...quick, points } },
    { out: scratchFolder() },
  );
  expect(done.status).toBe('not-converged');
  expect(done.failure!.reason).toMatch(
    /point cl = 3\. No angle gives a lift of 3\. The nearest is 1\./,
  );
});

test('a design that is killed leaves its best shape, and goes on from its step', async () => {
  const folder = scratchFolder();
  const out = join(folder, 'out');
  writeFileSync(join(folder, 'case.yaml'), JSON.stringify({ geometry, flow, design: quick }));
  const words = ['design', 'case.yaml', '--out', 'out', '--json'];
  const { child, said, ended } = startCommand(folder, words);
  await said(/^ +3 +drag/m);
  child.kill('SIGKILL');
  await ended;
  const { status, steps } = readDesign(out);
  expect([status, existsSync(join(out, 'design.dat'))]).toEqual(['stopped', true]);

  const other = await sonicline(folder, ...words, '--resume', '--set', 'flow.reynolds=2e6');
  expect([other.status, other.stderr]).toEqual([
    2,
    expect.stringContaining('flow.reynolds differs'),
  ]);
  const draft = join(out, '.design.json.1234.tmp');
  writeFileSync(draft, '{"cut off');
  const last = `design.maxSteps=${steps.length + 2}`;
  const resumed = await sonicline(folder, ...words, '--resume', '--set', last);
  const { before, after } = JSON.parse(resumed.stdout);
  expect([resumed.status, existsSync(draft)]).toEqual([0, false]);
  expect(readDesign(out).steps.slice(0, steps.length)).toEqual(steps);
  expect(after.points[0].coefficients.cd).toBeLessThan(0.9 * before.points[0].coefficients.cd);
});

test('a stored design of version 1 opens, and goes on', async () => {
  const out = scratchFolder();
  cpSync(packageFile('test/samples/design-v1'), out, { recursive: true });
  const { steps } = readDesign(out);
  const set = { 'design.maxSteps': 3 };
  const done = await design(join(out, 'case.yaml'), { out, set, resume: true });
  expect(done.steps.slice(0, 3)).toEqual(steps);
  expect([done.status, done.iterations]).toEqual(['finished', 3]);
});
