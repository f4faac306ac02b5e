import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { readResult } from '../../solver/storage/result-folder.js';
import { probeFacts } from '../../src-renderer/results/probe.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { expect, test } from './fixtures.js';
import {
  button,
  choose,
  csvRows,
  drawn,
  field,
  goTo,
  pixelOf,
  plot,
  run,
  runUntil,
  segment,
  SOLVING,
  toggle,
  views,
} from './steps.js';

test('a second run that is no answer says so, and is probed in its own picture', async ({
  folder,
  launch,
}) => {
  const { page, exported } = await launch({
    ...QUICK_CASE,
    solver: { ...QUICK_CASE.solver, maxIterations: 2 },
  });
  await button(page, 'Run').click();
  await runUntil(page, 1, 'not-converged');
  // As an editor would, while the window is in the background.
  const file = join(folder, 'case.yaml');
  writeFileSync(file, readFileSync(file, 'utf8').replace('maxIterations: 2', 'maxIterations: 200'));
  await goTo(page, 'Conditions');
  await expect(page.getByText('case.yaml was changed elsewhere')).toBeVisible();
  await run(page, 2);
  await goTo(page, 'Fields');
  await button(page, 'Side by side').click();
  const first = 'Not converged · Run 1: M 0.4, α 1°, degree 1';
  await choose(page, 'Run alongside', first);
  await expect(views(page).nth(1)).toContainText(first);
  const [caption, tool] = await Promise.all(
    [
      views(page)
        .nth(1)
        .getByText(/^Not converged/),
      views(page).nth(1).getByRole('button').first(),
    ].map((each) => each.boundingBox()),
  );
  expect(caption!.x + caption!.width).toBeLessThan(tool!.x);
  await expect(page.getByText('Also drawn, and not an answer')).toBeVisible();
  await drawn(page);
  await page.mouse.click(...(await pixelOf(views(page).nth(1), 0.3, 0.2)));
  const probe = page.getByRole('region', { name: 'Probe' });
  await expect(probe).toContainText(first);
  const [x, y] = await Promise.all(
    (await probe.getByRole('textbox').all()).map(async (box) => Number(await box.inputValue())),
  );
  const facts = probeFacts(readResult(join(folder, 'case.runs/run-1')).result.solution, [x, y]);
  await expect(probe.locator('dd')).toHaveText(facts.map(([, value]) => value));

  await goTo(page, 'Walls');
  await toggle(page, first);
  await expect(plot(page, 'Pressure coefficient')).toContainText('Not converged');
  const rows = csvRows(await exported(() => button(page, 'Save as CSV').click()));
  expect(rows.map(([name]) => name)).toContain(`${first}, upper side`);
});

test('the study page keeps its form, takes the keyboard, and fits a small screen', async ({
  folder,
  launch,
}) => {
  const { page } = await launch(QUICK_CASE);
  await goTo(page, 'Study');
  await field(page, 'from').fill('4');
  await goTo(page, 'Conditions');
  await goTo(page, 'Study');
  await expect(field(page, 'from')).toHaveValue('4');
  await button(page, 'Run 3 points').dblclick();
  await expect(page.getByText(/^3 points\./)).toBeVisible(SOLVING);
  await button(page, 'Rename the study').click();
  await field(page, 'Name').fill('Root section');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Study shown' })).toContainText('Root section');
  await expect(page.getByText('Together with')).toBeHidden();

  writeFileSync(join(folder, 'tunnel.csv'), 'run,reading\n4,0.7\n6,0.9\n');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Add measured data…').click(),
  ]);
  await chooser.setFiles(join(folder, 'tunnel.csv'));
  await choose(page, 'Column of alpha', 'run');
  await choose(page, 'Column of cl', 'reading');
  await expect(plot(page, 'Lift curve')).toContainText('tunnel.csv');

  await segment(page, 'Kind of study', 'Compare methods');
  await choose(page, 'Vary', 'Mach number');
  await page.getByLabel('Vary: values').click();
  await page.keyboard.type('0.2, 0.3');
  await page.getByText('0.2, 0.3', { exact: true }).last().waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await button(page, 'Run 12 points').click();
  await expect(page.getByText(/^12 points\./)).toBeVisible(SOLVING);
  const pressures = plot(page, 'Pressure coefficient');
  await expect(pressures).toContainText('GLS');
  // The tallest straight line of the plot is its axis.
  const axisHeight = (): Promise<number> =>
    pressures.evaluate((figure) =>
      Math.max(
        ...[...figure.querySelectorAll('path')]
          .map((path) => path.getBBox())
          .map(({ width, height }) => (width === 0 ? height : 0)),
      ),
    );
  await expect.poll(axisHeight).toBeGreaterThan(180);

  async function tabTo(target: Locator): Promise<void> {
    const isFocused = (): Promise<boolean> =>
      target.evaluate((node) => node === document.activeElement);
    for (let presses = 0; presses < 12 && !(await isFocused()); presses++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await button(page, 'Delete').focus();
  for (const name of ['Plots', 'Walls', 'Table']) await tabTo(page.getByRole('tab', { name }));
  await page.keyboard.press('Enter');
  const point = page.getByRole('button', { name: /^Show the field/ }).first();
  await expect(point).toBeInViewport({ ratio: 1 });
  await tabTo(point);
  await page.keyboard.press('Enter');
  await expect(views(page)).toHaveCount(1);
});
