// The samples are what a release wrote, less the files that are never read back. They are never renewed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probePoint, readResult, readStudy, report, run, sweep } from '../../solver/index.js';
import { Drafts } from '../../src-main/backend/drafts.js';
import { readSettings } from '../../src-main/backend/settings.js';
import { sonicline } from '../support/command.js';
import { packageFile } from '../../solver/common/package-files.js';
import { SAMPLES, sample } from '../support/samples.js';

const STORED_LIFT = 0.3994605642315305;
const STORED_BAR = 0.048;

test('a result of version 1 opens whole, and can be probed and reported', async () => {
  const folder = sample('study/points/alpha=1');
  const { flowCase, result } = readResult(folder);
  expect(flowCase.flow.mach).toBe(0.4);
  expect(result.summary).toEqual(JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')));
  expect(result.history).toHaveLength(11);
  expect(probePoint(result.solution, [-8, 0])!.mach).toBeCloseTo(0.4, 2);
  await report(folder, join(folder, 'report.html'));
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('Sample');
});

test('a checkpoint of version 2 has no field, and makes one from its panels', () => {
  const { summary, solution } = readResult(packageFile('test/samples/v2/panel')).result;
  expect(summary).toMatchObject({ status: 'converged', errorSource: 'panels' });
  expect(probePoint(solution, [-20, 0])!.cp).toBeCloseTo(0, 2);
  expect(probePoint(solution, [0.3, 0.1])!.cp).toBeLessThan(-0.3);
});

test('a checkpoint of version 1 resumes on its own mesh', async () => {
  const out = sample('unfinished');
  const before = readResult(out).result.history;
  const { summary, history } = await run(join(SAMPLES, 'case.yaml'), {
    out,
    resume: true,
    threads: 1,
  });
  expect(summary).toMatchObject({ status: 'converged', elements: 148 });
  expect(history.slice(0, 3)).toEqual(before);
  expect(Math.abs(summary.coefficients.cl - STORED_LIFT)).toBeLessThan(STORED_BAR);
});

test('a study of version 1 grows, and keeps its points', async () => {
  const out = sample('study');
  const { points } = readStudy(out);
  expect(points[0]).toMatchObject({ coefficients: { cl: STORED_LIFT } });
  const vary = { 'flow.alpha': [1, 2, 3] };
  const wider = await sweep(join(SAMPLES, 'case.yaml'), { vary, out, threads: 1 });
  expect(wider.points).toMatchObject([...points, { status: 'converged' }]);
});

test('a Slurm task of version 1 runs', async () => {
  const folder = sample('job');
  expect((await sonicline(folder, 'slurm-task', '.', '0')).status).toBe(0);
  expect(readResult(join(folder, 'point')).result.summary.status).toBe('converged');
});

test("the window's settings and drafts of version 1 open", () => {
  const folder = sample('window');
  expect(readSettings(folder)).toMatchObject({ theme: 'dark', recent: [{ path: '.' }] });
  expect(new Drafts(folder).list()).toMatchObject([
    { title: 'Sample', document: { text: 'geometry: { type: cylinder }\n' } },
  ]);
});
