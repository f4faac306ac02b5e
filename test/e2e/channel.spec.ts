import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { readResult } from '../../solver/storage/result-folder.js';
import { expect, test } from './fixtures.js';
import { expectPictureOf } from './pixels.js';
import {
  buildGammChannel,
  button,
  choose,
  csvRows,
  drawn,
  field,
  goTo,
  pixelOf,
  run,
  segment,
  toggle,
  views,
} from './steps.js';

test('the GAMM channel is built from nothing, meshed, run and exported', async ({
  folder,
  launch,
}) => {
  const application = await launch();
  const { page } = application;
  await button(page, 'New channel').click();
  await buildGammChannel(page);

  await test.step('a dragged point moves the wall, and undo brings it back', async () => {
    const crest = field(page.getByRole('group', { name: 'lower piece 2' }), 'y of point 2');
    await expect
      .poll(async () => JSON.parse((await views(page).getAttribute('data-frame')) ?? '').right)
      .toBeLessThan(1.4);
    await button(page, 'Point 2 of lower piece 2').hover();
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(views(page), 0, 0.3)), { steps: 2 });
    await page.mouse.up();
    await expect(crest).toHaveValue(/^0\.(29|3)/);
    await button(page, 'Undo').click();
    await expect(crest).toHaveValue('0.1');
  });

  await goTo(page, 'Conditions');
  await field(page, 'Mach number').fill('-1');
  await expect(page.getByRole('alert').first()).toBeVisible();
  await field(page, 'Mach number').fill('0,67');
  await expect(page.getByText('228 m/s')).toBeVisible();
  const clicks = [
    [-1, 0.4, 'Inlet'],
    [1, 0.4, 'Outlet'],
    [0.7, 0, 'Wall'],
    [0.7, 1, 'Wall'],
  ] as const;
  for (const [x, y, type] of clicks) {
    await page.mouse.click(...(await pixelOf(views(page), x, y)));
    await page.getByRole('menuitem', { name: type }).click();
    await expect(page.getByRole('menuitem', { name: type })).toBeHidden();
  }
  await application.saveAs('gamm');
  expect(
    readFileSync(join(folder, 'gamm.yaml'), 'utf8').match(/type: (inlet|outlet|wall)/g),
  ).toHaveLength(4);

  await goTo(page, 'Mesh');
  await segment(page, 'Resolution', 'Coarse');
  await expect(page.getByText('Memory to run')).toBeVisible();
  await drawn(page);
  await run(page);
  await goTo(page, 'Fields');
  await toggle(page, 'Isolines');
  await expectPictureOf(
    views(page),
    readResult(join(folder, 'gamm.runs/run-1')).result.solution,
    'mach',
  );

  await goTo(page, 'Walls');
  await choose(page, 'Wall quantity', 'Mach number');
  const save = (format: string): Promise<string> =>
    application.exported(() => button(page, `Save as ${format}`).click());
  const lower = csvRows(await save('CSV')).filter(([series]) => series === 'lower');
  const [, x, peak] = lower.reduce((a, b) => (b[2] > a[2] ? b : a));
  // Published computations have the shock near 72% of the bump, at a Mach number of 1.3 to 1.45.
  expect(peak).toBeGreaterThan(1.25);
  expect(peak).toBeLessThan(1.5);
  expect(Math.abs(x - 0.2)).toBeLessThan(0.08);
  expect(readFileSync(await save('SVG'), 'utf8')).toMatch(/^<svg[^]*Mach number/);
  expect(decode(readFileSync(await save('PNG'))).width).toBeGreaterThan(1000);
});
