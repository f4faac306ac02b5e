import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interpolateRdBu } from 'd3-scale-chromatic';
import { decode } from 'fast-png';
import { readResult } from '../../solver/storage/result-folder.js';
import { probePoint } from '../../solver/post/probe.js';
import { wallCurves } from '../../solver/report/plots/wall-curves.js';
import { COMMAND, ended } from './application.js';
import { expect, test } from './fixtures.js';
import { expectPictureOf, pictureOf, valueOf } from './pixels.js';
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
  toggle,
  views,
} from './steps.js';

test('a transonic airfoil: from the gallery to its plots, saved, reopened and run by command', async ({
  folder,
  launch,
}) => {
  const first = await launch();
  let { page } = first;

  await test.step('four clicks lead to the Mach field and the pressure plot', async () => {
    await page.locator('[data-example=naca0012-transonic]').click();
    await run(page);
    await goTo(page, 'Fields');
    await expect(page.getByRole('img', { name: /^Legend: Mach number/ })).toBeVisible();
    await goTo(page, 'Walls');
    await expect(plot(page, 'Pressure coefficient')).toContainText('upper side');
  });

  const answer = await page.getByRole('region', { name: 'Answer' }).innerText();
  await first.saveAs('wing');
  await first.closeWindow();
  await ended(first.host);
  const { summary, solution } = readResult(join(folder, 'wing.runs/run-1')).result;
  const second = await launch();
  ({ page } = second);

  await test.step('the same case and result come back', async () => {
    await page.getByRole('region', { name: 'Recent' }).getByText('wing.yaml').click();
    await expect(page.getByRole('region', { name: 'Answer' })).toHaveText(answer, {
      useInnerText: true,
    });
    await goTo(page, 'Conditions');
    await expect(field(page, 'Mach number')).toHaveValue('0.8');
    await expect(field(page, 'Angle of attack')).toHaveValue('1.25');
  });

  await test.step('the forces are those of the command line', async () => {
    const args = [COMMAND, 'run', 'wing.yaml', '--out', 'by-command', '--json'];
    const printed = JSON.parse(
      execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' }).toString(),
    );
    expect(summary.coefficients).toEqual(printed.coefficients);
    const [, lift] = /(\d\.\d+)/.exec(answer) ?? [];
    expect(lift).toBe(printed.coefficients.cl.toFixed(lift.length - 2));
  });

  await test.step("the picture's pixels are the flow's values", async () => {
    await goTo(page, 'Fields');
    await toggle(page, 'Isolines');
    await expectPictureOf(views(page), solution, 'mach');
    await choose(page, 'Quantity', 'Pressure (Pa)');
    await field(page, 'Least value').fill('80000');
    await expect(page.getByRole('img', { name: /Pressure \(Pa\) from 80000/ })).toBeVisible();
    await page.mouse.move(...(await pixelOf(views(page), 0, 0.05)));
    await page.mouse.wheel(0, -800);
    await expect.poll(async () => (await pictureOf(views(page))).frame.right).toBeLessThan(0.6);
    await expectPictureOf(views(page), solution, 'pressure');
    const saved = await second.exported(() => button(page, 'Save picture as PNG').click());
    expect(decode(readFileSync(saved)).width).toBe(
      2 * ((await views(page).boundingBox())?.width ?? 0),
    );
  });

  await test.step('the cursor tells the value, and a dragged line plots it', async () => {
    await button(page, 'Fit').click();
    await choose(page, 'Quantity', 'Mach number');
    await drawn(page);
    await page.mouse.move(...(await pixelOf(views(page), 0.3, 0.3)));
    const reading = Number(await page.locator('[data-reading]').textContent());
    expect(reading).toBeCloseTo(probePoint(solution, [0.3, 0.3])?.mach ?? NaN, 2);
    await page.keyboard.down('Shift');
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(views(page), 0.9, 0.31)), { steps: 2 });
    await page.mouse.up();
    await page.keyboard.up('Shift');
    const y = Number(await field(page, 'To y').inputValue());
    const rows = csvRows(
      await second.exported(() => button(plot(page, 'Along the line'), 'Save as CSV').click()),
    );
    for (const [, x, mach] of [rows[0], rows[rows.length - 1]]) {
      expect(mach).toBeCloseTo(probePoint(solution, [x, y])?.mach ?? NaN, 6);
    }
  });

  await test.step('the wall is drawn with its pressure, linked to the plot, beside measurements', async () => {
    await goTo(page, 'Walls');
    const upper = wallCurves(solution, 'cp').find(({ name }) => name === 'upper side');
    const point = upper?.points.find(({ x }) => x > 0.3);
    if (!point) throw new Error('The airfoil has no upper side.');
    const { range, colourAt } = await pictureOf(views(page));
    const read = [0, 0.004, 0.008].map((dx) =>
      valueOf(colourAt(point.x + dx, point.y + 0.03), range, (t) => interpolateRdBu(1 - t)),
    );
    expect(Math.min(...read.map((cp) => Math.abs(cp - point.value) || 1))).toBeLessThan(0.04);
    await page.mouse.move(...(await pixelOf(views(page), point.x, point.y)));
    await expect(page.getByRole('tooltip')).toContainText('upper side');

    writeFileSync(join(folder, 'tunnel.csv'), 'x/c;Cp\n0,25;-0,9\n0,5;-1,1\n');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Add measured data…').click(),
    ]);
    await chooser.setFiles(join(folder, 'tunnel.csv'));
    await expect(plot(page, 'Pressure coefficient')).toContainText('tunnel.csv');
    const rows = csvRows(await second.exported(() => button(page, 'Save as CSV').click()));
    expect(rows).toContainEqual(['tunnel.csv', 0.5, -1.1]);
    expect(rows).toContainEqual(['upper side', point.x, point.value]);
  });
});
