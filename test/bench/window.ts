import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { meshCase } from '../../solver/run.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { readResult } from '../../solver/storage/result-folder.js';
import { shownList } from '../../solver/report/picture/shown.js';
import { runToFolder } from '../../solver/storage/run-to-folder.js';
import { openApplication } from '../e2e/application.js';
import { drawn, goTo, SOLVING } from '../e2e/steps.js';

const ELEMENTS = 20_000;

/** Milliseconds. `cpu` leaves out waiting for the software renderer and for other programs. */
export interface Duration {
  readonly wall: number;
  readonly cpu: number;
}

export interface WindowFigures {
  readonly elements: number;
  /** The longest task of the UI thread during a run, with the Solve and then the Fields page open. */
  readonly longestTask: Duration;
  /** From the click to the finished picture, for each quantity. */
  readonly changes: Readonly<Record<string, Duration>>;
}

/** A residual that cannot be reached, so that the run lasts for its few iterations. */
const caseAt = (resolution: number, maxIterations?: number) => ({
  geometry: { type: 'airfoil', naca: '0012' },
  mesh: { generator: 'builtin', resolution },
  flow: { mach: 0.5, alpha: 2 },
  solver: {
    degree: 3,
    errorEstimate: false,
    ...(maxIterations && { maxIterations, tolerance: 1e-15 }),
  },
});

async function largeCase(folder: string): Promise<object> {
  for (let resolution = 10; ;) {
    const flowCase = caseAt(resolution, 3);
    const { length } = (await meshCase(loadCase(flowCase, folder).flowCase, {})).mesh.shapes;
    if (length >= ELEMENTS) return flowCase;
    resolution *= (1.02 * ELEMENTS) / length;
  }
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Every task of the page's UI thread while `act` lasts, from Chromium's own trace. */
async function tasksDuring(page: Page, act: () => Promise<void>): Promise<Duration[]> {
  const session = await page.context().newCDPSession(page);
  const events: TraceEvent[] = [];
  session.on('Tracing.dataCollected', ({ value }) =>
    events.push(...(value as unknown as TraceEvent[])),
  );
  await session.send('Tracing.start', {
    traceConfig: {
      includedCategories: ['disabled-by-default-devtools.timeline'],
      excludedCategories: ['*'],
    },
  });
  await act();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const ui = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && ui.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the UI thread.');
  return tasks.map(({ dur = 0, tdur = 0 }) => ({ wall: dur / 1000, cpu: tdur / 1000 }));
}

async function watchRun(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^Actions for Run 1/ }).click();
  await page.getByRole('menuitem', { name: 'Start the next run from this flow' }).click();
  const status = page.locator('footer[role=status]');
  await status.getByText(/Run 2.* iteration [2-9]/).waitFor(SOLVING);
  await goTo(page, 'Fields');
  await status.getByText(/Run 2.*(Converged|Not converged)/).waitFor(SOLVING);
  await drawn(page);
}

async function changeField(page: Page, label: string): Promise<Duration> {
  await page.getByRole('combobox', { name: 'Quantity' }).click();
  const option = page.getByRole('option', { name: label, exact: true });
  await option.hover();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  const before = await busy();
  const wall = await option.evaluate(async (element: HTMLElement) => {
    const began = performance.now();
    element.click();
    do await new Promise(requestAnimationFrame);
    while (document.querySelector('.plane-view[aria-busy=true]'));
    await new Promise(requestAnimationFrame);
    return performance.now() - began;
  });
  const cpu = (await busy()) - before;
  await session.detach();
  await page.getByRole('img', { name: `Legend: ${label}` }).waitFor();
  await option.waitFor({ state: 'hidden' });
  return { wall, cpu };
}

/** Runs a large case in the real window, from a small one's flow. Build the application first. */
async function measureWindow(): Promise<WindowFigures> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sonicline-')));
  const path = join(folder, 'case.yaml');
  writeFileSync(path, JSON.stringify(await largeCase(folder)));
  await runToFolder(loadCase(caseAt(0.4), folder), join(folder, 'case.runs/run-1'));
  const { page, dispose } = await openApplication({ folder, path, width: 1440, height: 900 });
  try {
    await drawn(page);
    await goTo(page, 'Solve');
    await drawn(page);
    const tasks = await tasksDuring(page, () => watchRun(page));
    const { solution, summary } = readResult(join(folder, 'case.runs/run-2')).result;
    if (solution.field.degrees[0] !== 3) throw new Error('The run did not reach degree 3.');
    const changes: Record<string, Duration> = {};
    for (const { label } of shownList(solution).toReversed())
      changes[label] = await changeField(page, label);
    return { elements: summary.elements, longestTask: longest(tasks), changes };
  } finally {
    await dispose();
    rmSync(folder, { recursive: true, force: true });
  }
}

function longest(durations: readonly Duration[]): Duration {
  return durations.reduce((a, b) => ({
    wall: Math.max(a.wall, b.wall),
    cpu: Math.max(a.cpu, b.cpu),
  }));
}

/** Prints the figures beside their targets. */
export async function benchWindow(): Promise<WindowFigures> {
  const figures = await measureWindow();
  const row = ({ wall, cpu }: Duration, target: number) => ({
    'wall, ms': Math.round(wall),
    'UI thread CPU, ms': Math.round(cpu),
    'target, ms': target,
  });
  console.log(`The window, with ${figures.elements} elements of degree 3`);
  console.table({
    'Longest task during a run': row(figures.longestTask, 200),
    'Slowest change of field': row(longest(Object.values(figures.changes)), 1000),
  });
  return figures;
}
