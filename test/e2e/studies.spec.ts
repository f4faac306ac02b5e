import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { readResult } from '../../solver/storage/result-folder.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { COMMAND } from './application.js';
import { expect, test } from './fixtures.js';
import { expectPictureOf } from './pixels.js';
import {
  button,
  choose,
  csvRows,
  drop,
  field,
  goTo,
  plot,
  run,
  runUntil,
  segment,
  SOLVING,
  toggle,
  views,
} from './steps.js';

test('a polar is run, a point of it is opened, and methods are compared', async ({
  folder,
  launch,
}) => {
  const { page, exported } = await launch(QUICK_CASE);
  await goTo(page, 'Study');
  await field(page, 'from').fill('0');
  await field(page, 'to').fill('4');
  await button(page, 'Run 3 points').click();
  await expect(page.getByText(/^3 points\./)).toBeVisible(SOLVING);
  const lift = csvRows(
    await exported(() => button(plot(page, 'Lift curve'), 'Save as CSV').click()),
  );
  // Thin-airfoil theory with Prandtl and Glauert's factor gives 0.12 a degree; thickness adds a tenth.
  expect((lift[2][2] - lift[0][2]) / 4).toBeCloseTo(0.13, 1);
  expect(readFileSync(await exported(() => button(page, 'XFOIL polar').click()), 'utf8')).toMatch(
    /alpha +CL +CD/,
  );

  await button(page, 'Report').click();
  expect(readFileSync(await exported(() => button(page, 'Save PDF').click()), 'latin1')).toMatch(
    /^%PDF/,
  );

  await page.getByRole('tab', { name: 'Table' }).click();
  await page
    .getByRole('button', { name: /^Show the field/ })
    .last()
    .click();
  await toggle(page, 'Isolines');
  const { points } = JSON.parse(readFileSync(join(folder, 'case.runs/study-1/study.json'), 'utf8'));
  await expectPictureOf(
    views(page),
    readResult(join(folder, 'case.runs/study-1', points[2].folder)).result.solution,
    'mach',
  );

  await goTo(page, 'Study');
  await segment(page, 'Kind of study', 'Compare methods');
  const second = page.getByRole('combobox', { name: 'For each' });
  await second.hover();
  await second.locator('[data-clear]').click();
  await choose(page, 'Vary', 'Method');
  await button(page, 'Run 4 points').click();
  await expect(page.getByText(/^4 points\./)).toBeVisible(SOLVING);
  await expect(page.getByText('gave no answer')).toBeHidden();
  await expect(plot(page, 'Pressure coefficient')).toContainText('GLS');
});

test('queued runs are shown side by side with one camera', async ({ folder, launch }) => {
  const { page } = await launch(QUICK_CASE);
  await goTo(page, 'Conditions');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.locator('[data-run=run-1]').waitFor();
  await page.keyboard.press('Alt+3');
  await field(page, 'Angle of attack').fill('4');
  await page.keyboard.press('ControlOrMeta+Enter');
  await runUntil(page, 2, 'converged');
  await goTo(page, 'Fields');
  await toggle(page, 'Isolines');
  await choose(page, 'Run shown', 'Run 2: M 0.4, α 4°, degree 1');
  await button(page, 'Side by side').click();
  await choose(page, 'Run alongside', 'Run 1: M 0.4, α 1°, degree 1');
  await expect(views(page)).toHaveCount(2);
  await views(page).first().press('+');
  const [left, right] = await views(page).all();
  await expectPictureOf(left, readResult(join(folder, 'case.runs/run-2')).result.solution, 'mach');
  await expectPictureOf(right, readResult(join(folder, 'case.runs/run-1')).result.solution, 'mach');
  expect(await right.getAttribute('data-frame')).toBe(await left.getAttribute('data-frame'));
});

test('a dropped mesh has its boundary types confirmed, and runs', async ({ folder, launch }) => {
  writeFileSync(join(folder, 'source.yaml'), stringify(QUICK_CASE));
  execFileSync(process.execPath, [COMMAND, 'mesh', 'source.yaml', '--out', 'wing.su2'], {
    cwd: folder,
    stdio: 'pipe',
  });
  const { page } = await launch();
  await drop(page, join(folder, 'wing.su2'));
  await expect(page.getByRole('combobox', { name: 'Type of farfield' })).toContainText('Far field');
  await button(page, 'Confirm').click();
  await expect(button(page, 'Confirm')).toBeHidden();
  await run(page);
});
