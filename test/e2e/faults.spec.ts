import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '../../solver/storage/result-folder.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { ended } from './application.js';
import { expect, test } from './fixtures.js';
import { descendants, solverOf, survivors } from './processes.js';
import { button, field, goTo, plot, run, runUntil, SOLVING } from './steps.js';

/** Explicit steps to an unreachable residual: it runs until it is stopped, on any machine. */
const ENDLESS = {
  ...QUICK_CASE,
  solver: { ...QUICK_CASE.solver, scheme: 'explicit', tolerance: 1e-30, maxIterations: 1e8 },
};

test('a killed solver is reported and resumed, and closing leaves no process', async ({
  folder,
  launch,
}) => {
  const { page, host, closeWindow } = await launch(ENDLESS);
  const result = join(folder, 'case.runs/run-1');
  const hasCheckpoint = (): boolean =>
    existsSync(result) &&
    readdirSync(result, { recursive: true }).some((name) =>
      String(name).endsWith('checkpoint.bin'),
    );
  await button(page, 'Run').click();
  await expect.poll(hasCheckpoint, SOLVING).toBe(true);
  process.kill(solverOf(host.pid)?.id ?? NaN, 'SIGKILL');

  await expect(page.getByText("The solver's process ended unexpectedly")).toBeVisible();
  const before = readResult(result).result.history;
  await button(page, `Resume from iteration ${before.length}`).click();
  await runUntil(page, 1, 'running');
  const reached = async (): Promise<number> =>
    Number(/iteration (\d+)/.exec(await page.locator('footer[role=status]').innerText())?.[1]);
  await expect.poll(reached, SOLVING).toBeGreaterThan(before.length);

  const processes = descendants(host.pid);
  expect(solverOf(host.pid)).toBeDefined();
  await closeWindow();
  await ended(host);
  await expect.poll(() => survivors(processes)).toEqual([]);
  // Each row holds its clock time, so a run that had started again could not repeat them.
  const after = readResult(result).result.history;
  expect(after.length).toBeGreaterThan(before.length);
  expect(after.slice(0, before.length)).toEqual(before);
});

test('a run that fails says why and where, and its button cures it', async ({ launch }) => {
  const { page } = await launch({
    ...QUICK_CASE,
    solver: { ...QUICK_CASE.solver, maxIterations: 5 },
  });
  await button(page, 'Run').click();
  await runUntil(page, 1, 'not-converged');
  await expect(page.getByText('this is not an answer')).toBeVisible();
  await expect(page.getByText('The trouble is here')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Answer' })).toBeHidden();
  await page.getByRole('button', { name: /^Run with iteration limit/ }).click();
  await runUntil(page, 2, 'converged');
});

test('unsaved work comes back after a crash', async ({ folder, launch }) => {
  const first = await launch();
  await button(first.page, 'New airfoil').click();
  await field(first.page, 'NACA number').fill('23015');
  await expect(first.page.getByText(/^15(\.0\d)?% at 30% chord/)).toBeVisible();
  const drafts = join(folder, '.home/drafts');
  const draftText = (): string =>
    (existsSync(drafts) ? readdirSync(drafts) : [])
      .map((name) => join(drafts, name, 'draft.json'))
      .map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''))
      .join();
  await expect.poll(draftText).toContain('23015');
  first.host.kill('SIGKILL');
  await expect(first.page.getByText('Sonicline has stopped.')).toBeVisible();
  // An edit asks for an outline, which must not be written to the closed socket.
  await field(first.page, 'NACA number').fill('2412');

  const { page } = await launch();
  await page.getByRole('region', { name: 'Unsaved work' }).getByText('NACA 23015').click();
  await expect(field(page, 'NACA number')).toHaveValue('23015');
});

test('markup in a name stays text', async ({ launch }) => {
  const name = '<img src=x onerror=alert(1)>';
  const { page } = await launch({
    ...QUICK_CASE,
    name,
    geometry: {
      type: 'channel',
      lower: [
        {
          name,
          line: [
            [0, 0],
            [2, 0],
          ],
        },
      ],
      upper: [
        {
          line: [
            [0, 1],
            [2, 0.9],
          ],
        },
      ],
    },
    flow: { mach: 0.3 },
    boundaries: { [name]: { type: 'wall' } },
  });
  await expect(page.locator('[data-title]')).toHaveText(name);
  await goTo(page, 'Conditions');
  await expect(button(page, `Boundary ${name}`)).toContainText(name);
  await run(page);
  await goTo(page, 'Walls');
  await expect(plot(page, 'Pressure coefficient')).toContainText(name);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});
