// Work that a release left half done, and beside it what that release reached on resuming. Both come
// from scripts/make-samples.js, and are never renewed.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  readResult,
  readSnapshot,
  readStudy,
  report,
  run,
  sweep,
  type Study,
  type Summary,
} from '../../solver/index.js';
import { startBrowserHost } from '../../src-main/browser/server.js';
import { forkWorker } from '../../src-main/browser/worker-process.js';
import { connectToHost } from '../support/host-client.js';
import { SAMPLES, sample } from '../support/samples.js';
import { scratchFolder } from '../support/scratch.js';

const readJson = <T>(file: string): T => JSON.parse(readFileSync(file, 'utf8')) as T;
const names = readdirSync(join(SAMPLES, 'stopped')).filter((name) => !name.endsWith('.json'));

/** Both releases solve the same equations on the stored mesh, each to a residual of 1e-8. */
function expectSameAnswer(summary: Summary, released: Summary): void {
  const { status, elements, unknowns, coefficients } = released;
  expect(summary).toMatchObject({ status, elements, unknowns });
  expect(summary.alpha).toBeCloseTo(released.alpha, 4);
  for (const name of ['cl', 'cd', 'cm'] as const)
    expect(summary.coefficients[name], name).toBeCloseTo(coefficients[name], 5);
}

describe.each(names)('the half-done run %s of version 1', (name) => {
  test('opens whole, and is reported', async () => {
    const folder = sample(`stopped/${name}`);
    const { result, snapshots } = readResult(folder);
    expect(result.summary.status).toBe('stopped');
    expect(result.history).toHaveLength(result.summary.iterations);
    const summaryFile = join(folder, 'summary.json');
    if (existsSync(summaryFile)) expect(result.summary).toEqual(readJson(summaryFile));
    expect(snapshots).toHaveLength(name === 'unsteady' ? 2 : 0);
    await report(folder, join(folder, 'report.html'));
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain(name);
  });

  test('resumes to what its release reached, in no more steps', async () => {
    const out = sample(`stopped/${name}`);
    const released = readJson<Summary>(join(SAMPLES, `stopped/${name}.resumed.json`));
    const stored = readResult(out);
    const { summary, history } = await run(stored.flowCase, { out, resume: true, threads: 1 });
    expect(history.slice(0, stored.result.history.length)).toEqual(stored.result.history);
    expectSameAnswer(summary, released);
    expect(summary.iterations).toBeLessThanOrEqual(released.iterations);
    expect(summary.adaptation?.cycles.length).toBe(released.adaptation?.cycles.length);
    expect(summary.unsteady?.time).toBe(released.unsteady?.time);
  });
});

test('the snapshots of version 1 are kept when their run goes on', async () => {
  const out = sample('stopped/unsteady');
  const before = [0, 1].map((index) => readSnapshot(out, index));
  await run(join(out, 'case.yaml'), { out, resume: true, threads: 1 });
  expect(readResult(out).snapshots).toHaveLength(3);
  expect([0, 1].map((index) => readSnapshot(out, index))).toEqual(before);
});

test('a half-done study of version 1 is reported, and goes on', async () => {
  const out = sample('half-study');
  const { points } = readStudy(out);
  expect(points.map(({ status }) => status)).toEqual(['converged', 'stopped', 'pending']);
  await report(out, join(out, 'report.html'));
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('Half a study');
  const vary = { 'flow.alpha': [0, 2, 4] };
  const whole = await sweep(join(out, 'case.yaml'), { vary, out, threads: 1 });
  expect(whole.points[0]).toEqual(points[0]);
  readJson<Study>(join(SAMPLES, 'half-study.resumed.json')).points.forEach((point, k) =>
    expectSameAnswer(whole.points[k] as Summary, point as Summary),
  );
});

test('the window takes up the run and the study that version 1 left in its queue', async () => {
  const cases = sample('window/cases');
  const options = { dataFolder: scratchFolder(), folders: [cases], startWorker: forkWorker };
  const host = await startBrowserHost(options);
  onTestFinished(() => host.close());
  const { port, searchParams } = new URL(host.url);
  const backend = await connectToHost(port, `/${searchParams.get('token')}/rpc`);
  const { document } = await backend.openPaths([join(cases, 'wing.yaml')]);
  expect((await backend.listResults(document)).runs).toHaveLength(1);
  for (const job of ['run-2', 'study-1']) await backend.resumeJob(join(cases, 'wing.runs', job));
  const converged = { status: 'converged' };
  await expect
    .poll(() => backend.listResults(document), { timeout: 120_000, interval: 200 })
    .toMatchObject({
      runs: [{ summary: converged }, { summary: converged }],
      studies: [{ study: { points: [converged, converged] } }],
    });
});
