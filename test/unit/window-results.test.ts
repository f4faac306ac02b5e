import { openWindow, TINY_CASE } from '../support/window.js';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { watchEffect } from 'vue';
import { readResult } from '../../solver/storage/result-folder.js';
import { runToFolder } from '../../solver/storage/run-to-folder.js';
import { designFor } from '../../src-renderer/design/actions.js';
import { newCase } from '../../src-renderer/files/documents.js';
import { chooseInput } from '../../src-renderer/files/inputs.js';
import { invite } from '../../src-renderer/results/guests.js';
import { usePlayback } from '../../src-renderer/results/playback.js';
import { doubtAbout, useFlows, wallFactsOf } from '../../src-renderer/results/use-flows.js';
import { actionsFor, remove, rename, resume, unqueue } from '../../src-renderer/run/actions.js';
import { noticeOf } from '../../src-renderer/run/notice.js';
import { startDesign, startRun, startStudy } from '../../src-renderer/run/start.js';
import { reportContents } from '../../src-renderer/run/report-request.js';
import { useCaseStore } from '../../src-renderer/stores/case.js';
import { useComparisonStore } from '../../src-renderer/stores/comparison.js';
import { useDesignStore } from '../../src-renderer/stores/designs.js';
import { useJobStore } from '../../src-renderer/stores/jobs.js';
import { useMeshStore } from '../../src-renderer/stores/mesh.js';
import { useOutlineStore } from '../../src-renderer/stores/outline.js';
import { useResultStore } from '../../src-renderer/stores/results.js';
import { useStudyStore } from '../../src-renderer/stores/studies.js';
import { openPoint, progressOf } from '../../src-renderer/study/points.js';
import { nacaFile } from '../support/naca-file.js';

const shown = () => useResultStore().current!;
const study = (k = 0) => useStudyStore().studies[k];

function notice() {
  const { selected } = useJobStore();
  return selected ? noticeOf(selected, useResultStore().current?.result.summary) : undefined;
}

describe('what is shown is what its folder holds now', () => {
  test('a point of a study that took the name of a deleted one', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    await app.polar(0);
    await openPoint(study(), study().study.points[0]);
    expect(shown().result.summary.coefficients.cl).toBeGreaterThan(0.1);
    await remove(study());
    expect(useResultStore().current).toBeUndefined();
    useCaseStore().set(['geometry', 'naca'], '0012');
    await app.polar(0);
    await openPoint(study(), study().study.points[0]);
    // A symmetric section at no angle has no lift.
    expect(Math.abs(shown().result.summary.coefficients.cl)).toBeLessThan(0.02);
  });

  test('an overlaid run is marked while stopped, and is drawn anew when resumed', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    app.solver.stopsNext = true;
    await app.run();
    await app.run();
    const [first, second] = useResultStore().runs.map(({ folder }) => folder);
    const flows = app.mount(() => useFlows(() => [first]));
    await app.quiet();
    expect(flows.value.map(({ label }) => label)).toEqual([
      'Run 2: M 0.3, α 1°, fv',
      'Stopped · Run 1: M 0.3, α 1°, fv',
    ]);
    expect(doubtAbout(flows.value)).toMatch(/not an answer: Stopped · Run 1/);
    await resume(first);
    await useJobStore().select(second);
    await app.idle();
    expect(flows.value[1].label).toBe('Run 1: M 0.3, α 1°, fv');
    expect(doubtAbout(flows.value)).toBeUndefined();
    expect(flows.value[1].solution.field.coefficients).toEqual(
      readResult(first).result.solution.field.coefficients,
    );
  });

  test('a stopped point that is resumed from its field counts in its study', async () => {
    const app = openWindow();
    await app.open('wing.yaml', { ...TINY_CASE, solver: { ...TINY_CASE.solver, tolerance: 1e-9 } });
    await app.polar(0);
    // The point is left as a stop in its first iteration leaves it.
    const point = `${study().folder}/${study().study.points[0].folder}`;
    const stopper = new AbortController();
    await runToFolder({ flowCase: readResult(point).flowCase, directory: point }, point, {
      signal: stopper.signal,
      onProgress: ({ kind }) => kind === 'iteration' && stopper.abort(),
    });
    const file = 'wing.runs/study-1/study.json';
    app.write(file, app.read(file).replace('"converged"', '"stopped"'));
    await app.focus();
    await openPoint(study(), study().study.points[0]);
    expect(notice()?.button?.[0]).toBe('Resume the study');
    await notice()?.button?.[1]();
    await app.idle();
    expect([study().study.points[0].status, shown().result.summary.status]).toEqual([
      'converged',
      'converged',
    ]);
  });

  test('an airfoil file that is written again', async () => {
    const app = openWindow();
    app.user.answer = app.write('wing.dat', nacaFile(0.12));
    const geometry = { type: 'airfoil', file: 'wing.dat', farfield: 10 };
    await app.open('wing.yaml', { ...TINY_CASE, geometry });
    const [outlines, meshes, jobs] = [useOutlineStore(), useMeshStore(), useJobStore()];
    await app.run();
    async function thicknesses(): Promise<number[]> {
      await app.quiet();
      await meshes.generate();
      const { nodes } = meshes.meshed!.mesh;
      const heights = [...nodes].filter((y, k) => k % 2 && Math.abs(nodes[k - 1] - 0.3) < 0.1);
      const onWall = Math.min(...heights.map(Math.abs));
      return [outlines.outline!.sections![0].thickness, 2 * onWall];
    }
    const near = (value: number) => [expect.closeTo(value, 2), expect.closeTo(value, 1.5)];
    expect(await thicknesses()).toEqual(near(0.12));
    expect(jobs.changesSince(shown())).toEqual([]);
    app.write('wing.dat', nacaFile(0.2));
    expect(await chooseInput('Load', ['dat'])).toBe('wing.dat');
    expect(await thicknesses()).toEqual(near(0.2));
    expect(jobs.changesSince(shown())).toEqual(['geometry.file']);
    app.write('wing.dat', nacaFile(0.06));
    await app.focus();
    expect(await thicknesses()).toEqual(near(0.06));
  });

  test('a case saved over a solved one has none of its results, which are kept', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    await app.run();
    await newCase('cylinder');
    await app.saveAs('wing.yaml');
    expect(app.user.notices.at(-1)).toContain('replaced-1');
    await app.restart();
    await app.open('wing.yaml');
    expect([useResultStore().runs, useResultStore().current]).toEqual([[], undefined]);
    expect(readResult(app.path('wing.runs/replaced-1/run-1')).flowCase.geometry.type).toBe(
      'airfoil',
    );
  });

  test('a run that is deleted outside the window', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    await app.run();
    rmSync(shown().folder, { recursive: true });
    await app.focus();
    expect([useResultStore().runs, useResultStore().current]).toEqual([[], undefined]);
  });
});

describe('a second result says what it is', () => {
  const UNSTEADY = {
    geometry: { type: 'cylinder', farfield: 5 },
    mesh: { generator: 'builtin', resolution: 0.05 },
    flow: { model: 'navier-stokes', mach: 0.3, reynolds: 40 },
    solver: { degree: 1, errorEstimate: false },
    time: { end: 0.004, tolerance: 0.01, snapshots: 4 },
  };

  test('unsteady runs follow the time bar, and one can go on to a later end', async () => {
    const app = openWindow();
    await app.open('wake.yaml', UNSTEADY);
    await app.run();
    useCaseStore().set(['time', 'end'], 0.002);
    useCaseStore().set(['time', 'snapshots'], 2);
    await app.run();
    const [first, second] = useResultStore().runs;
    const flows = app.mount(() => useFlows(() => [first.folder]));
    const times = () => flows.value.map(({ label }) => label.replace(/.*t = /, ''));
    await app.quiet();
    expect(times()).toEqual(['0.002 s', '0.002 s']);
    const atEnd = wallFactsOf(flows.value[0]);
    await usePlayback().seek(1);
    expect(times()).toEqual(['0.001 s', '0.001 s']);
    // The two runs are one flow, and the layer of an impulsive start thickens, so that its y⁺ falls.
    const yPlus = (facts: [string, string][]) => Number(new Map(facts).get('Largest y⁺'));
    expect(wallFactsOf(flows.value[1])).toEqual(wallFactsOf(flows.value[0]));
    expect(yPlus(wallFactsOf(flows.value[0]))).toBeGreaterThan(yPlus(atEnd));

    const before = shown().result.history;
    await actionsFor({ ...second, state: 'finished' })['Resume to time.end = 0.004']();
    await app.idle();
    expect(shown().result.summary).toMatchObject({
      status: 'finished',
      unsteady: { time: expect.closeTo(0.004, 9) },
    });
    expect(shown().result.history.slice(0, before.length)).toEqual(before);
    expect(useJobStore().changesSince(shown())).toEqual([]);
  });

  test("polars are named by what differs, can be renamed, and take another case's", async () => {
    const app = openWindow();
    mkdirSync(app.path('here'));
    await app.open('other.yaml', {
      ...TINY_CASE,
      geometry: { ...TINY_CASE.geometry, naca: '0012' },
    });
    await app.polar(0);
    await app.open('here/wing.yaml', TINY_CASE);
    await app.polar(0);
    const comparison = useComparisonStore();
    comparison.polars = [await invite(app.path('other.runs'), 'study')];
    expect(useStudyStore().all.map(({ label }) => label)).toEqual([
      'NACA 2412, M 0.3, Inviscid (Euler)',
      'NACA 0012, M 0.3, Inviscid (Euler)',
    ]);
    app.user.answer = 'Root section';
    await rename(study());
    // Neither the folder that it starts in nor a recent file now lets it read the other case.
    await app.close();
    rmSync(app.path('other.yaml'));
    app.folders = [app.path('here')];
    app.start();
    await app.open('here/wing.yaml');
    expect(study().label).toBe('Root section');
    expect(reportContents(study().folder).overlays).toEqual([
      { folder: app.path('other.runs/study-1'), label: 'NACA 0012, M 0.3, Inviscid (Euler)' },
    ]);
  });
});

describe('states have their own names', () => {
  test('a good run is never called stopped', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    const titles = new Set<string | undefined>();
    app.mount(() => watchEffect(() => titles.add(notice()?.title), { flush: 'sync' }));
    await app.run();
    expect([...titles]).toEqual([undefined, 'The run is under way: this is not an answer yet']);
    expect(shown().result.summary.status).toBe('converged');
  });

  test('a run that is stopped at once is stopped, after a restart too, and resumes', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    const release = app.solver.hold();
    await startRun();
    await useJobStore().stop();
    await app.idle();
    release();
    expect(notice()?.title).toMatch(/^Stopped/);
    await app.restart();
    await app.open('wing.yaml');
    expect(notice()?.title).toMatch(/^Stopped/);
    await notice()?.button?.[1]();
    await app.idle();
    expect(shown().result.summary.status).toBe('converged');
  });

  test('points that are stopped or waiting have not failed', () => {
    const statuses = ['converged', 'stopped', 'pending', 'diverged'];
    const points = statuses.map((status) => ({ status, coefficients: {} }));
    expect(progressOf({ points } as never)).toEqual({
      done: '2 of 4 points. 1 stopped.',
      trouble: '1 gave no answer.',
    });
  });

  test('a run that must start again to mesh its shocks says so', async () => {
    const app = openWindow();
    const flow = { mach: 0.8, alpha: 1.25 };
    const solver = { degree: 1, errorEstimate: false, tolerance: 1e-3 };
    await app.open('wing.yaml', { ...TINY_CASE, flow, solver });
    app.solver.stopsNext = true;
    await app.run();
    await resume(shown().folder);
    await app.idle();
    const { history, summary } = shown().result;
    expect(history.some((row, k) => row.degree < history[k - 1]?.degree)).toBe(true);
    expect(summary.warnings.join()).toContain('started again from the free stream');
  });
});

describe('a drag of the pressure', () => {
  test("clears away the last drag's design, but none that was asked for or named", async () => {
    const app = openWindow();
    await app.open('wing.yaml', {
      geometry: { type: 'airfoil', naca: '2412' },
      mesh: { resolution: 0.3 },
      flow: { model: 'panel' },
      design: { modes: 2, maxSteps: 1, offDesign: false },
    });
    const curve = [1, 0.7, 0.4, 0.1, 0, 0.1, 0.4, 0.7, 1].map((x) => [x, -0.2] as const);
    const drag = () => designFor(curve).then(() => app.idle());
    const labels = () => useDesignStore().designs.map(({ label }) => label);
    await drag();
    await remove(useDesignStore().designs[0]);
    await startDesign().then(() => app.idle());
    await drag();
    await drag();
    expect(labels()).toEqual(['Design 1', 'Design 3']);
    app.user.answer = 'Flat';
    await rename(useDesignStore().designs[1]);
    await drag();
    expect(labels()).toEqual(['Design 1', 'Flat', 'Design 4']);
  });
});

describe('the queue', () => {
  test('takes no study of a key that names files, which could lie outside the chosen folders', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    for (const key of ['geometry.file', 'design.pressure']) {
      const started = startStudy({ kind: 'sweep', axes: [{ key, values: ['a.csv'] }] });
      await expect(started).rejects.toThrow(/Vary files from the command line/);
    }
  });

  test('a run starts from a flow whose run is deleted while it waits', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    await app.run();
    const [first] = useResultStore().runs;
    const release = app.solver.hold();
    await startRun(first.folder);
    await remove(first);
    release();
    await app.idle();
    expect(existsSync(first.folder)).toBe(false);
    expect(shown().result.summary.status).toBe('converged');
    expect(shown().result.summary.iterations).toBeLessThan(first.summary.iterations / 2);
  });

  test('a double click starts a study, or a run, once', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    const plan = { kind: 'sweep', axes: [{ key: 'flow.alpha', values: [0] }] } as const;
    const release = app.solver.hold();
    await Promise.all([startStudy(plan), startStudy(plan)]);
    await startStudy(plan);
    await Promise.all([startRun(), startRun()]);
    release();
    await app.idle();
    expect([useStudyStore().studies.length, useResultStore().runs.length]).toEqual([1, 1]);
  });

  test('a stopped run that is taken off the queue keeps its flow', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TINY_CASE);
    app.solver.stopsNext = true;
    await app.run();
    const [stopped] = useResultStore().runs;
    const release = app.solver.hold();
    await startRun();
    await resume(stopped.folder);
    await unqueue(stopped);
    release();
    await app.idle();
    const statuses = useResultStore().runs.map(({ summary }) => summary.status);
    expect(statuses).toEqual(['stopped', 'converged']);
  });
});
