import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from './fixtures.js';
import { button, choose, drawn, field, goTo, plot, run, runUntil, segment } from './steps.js';

const DUCT = `geometry:
  type: channel
  lower:
    - line: [[-1, 0], [1, 0]] # the floor
  upper:
    - line: [[-1, 1], [1, 1]]
flow: { mach: 0.5 }
mesh: { resolution: 0.2 }
`;

test('the forms and the case agree, whatever is typed', async ({ launch, folder }) => {
  writeFileSync(join(folder, 'duct.yaml'), DUCT);
  const { page } = await launch(join(folder, 'duct.yaml'));
  const panel = page.getByRole('complementary').first();

  await test.step("a wall's fault is told at the wall, and leaves no mesh", async () => {
    await goTo(page, 'Mesh');
    await drawn(page);
    await goTo(page, 'Geometry');
    const piece = page.getByRole('group', { name: 'upper piece 1' });
    await field(piece, 'y of point 2').fill('abc');
    await expect(piece.getByRole('alert')).toContainText('y of point 2: This should be a number');
    await goTo(page, 'Mesh');
    await expect(page.getByText('There is no mesh')).toBeVisible();
    await expect(page.locator('.plane-view')).toBeHidden();
    await expect(button(page, 'Export…')).toBeDisabled();
    await goTo(page, 'Geometry');
    await field(piece, 'y of point 2').fill('900 mm');
    await choose(page, 'Shape', 'Channel');
    await expect(field(piece, 'y of point 2')).toHaveValue('900 mm');
  });

  await test.step('an inlet is checked as it is typed, and takes a unit', async () => {
    await goTo(page, 'Conditions');
    await button(panel, 'inlet').click();
    const pressure = field(page, 'Total pressure');
    for (const text of ['150,000', '-20', 'abc']) {
      await pressure.fill(text);
      await expect(panel.getByRole('alert')).toContainText(text);
    }
    await choose(page, 'Model', 'Laminar');
    await expect(field(page, 'Reynolds number')).toBeVisible();
    await pressure.clear();
    await pressure.pressSequentially('1.5 bar');
    await expect(pressure).toHaveValue('1.5 bar');
    await expect(panel).toContainText('150000 Pa');
  });

  await test.step('a focused button has a ring', async () => {
    await button(page, 'Report').focus();
    await page.keyboard.press('Tab');
    await expect(button(page, 'Run')).toHaveCSS('outline-style', 'solid');
  });

  await test.step('nothing can be typed into a form while the text is broken', async () => {
    await page.keyboard.press('ControlOrMeta+E');
    await page.locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('flow: [');
    await expect(panel).toContainText('The forms wait');
    await expect(panel.locator('[inert] input[aria-label="Mach number"]')).toHaveValue('0.5');
    await button(page, 'Undo the last change').click();
    await expect(panel.locator('[inert]')).toHaveCount(0);
    await expect(page.locator('.cm-content')).toContainText('# the floor');
  });
});

test('what is saved is what is on the screen', async ({ launch }) => {
  const { page, exported } = await launch({
    geometry: { type: 'cylinder' },
    flow: { mach: 0.2 },
    mesh: { resolution: 0.1 },
    solver: { degree: 1 },
    notes: 'Not for the client',
  });
  await run(page);
  await segment(page, 'Kind of run', 'Time-accurate');
  await field(page, 'End time').fill('0.2');
  await field(page, 'Snapshots').fill('2');
  await button(page, 'Run').click();
  await runUntil(page, 2, 'finished');
  await goTo(page, 'Fields');
  await drawn(page);

  await test.step("a plot's zoom outlasts the time bar, and is in its file", async () => {
    const forces = plot(page, 'Forces');
    const labels = (): Promise<string[]> => forces.locator('svg text').allTextContents();
    const saved = async (): Promise<string> =>
      readFileSync(await exported(() => button(forces, 'Save as SVG').click()), 'utf8');
    const [whole, wholeFile] = [await labels(), await saved()];
    await forces.locator('.body').hover();
    await page.mouse.wheel(0, -600);
    await expect.poll(labels).not.toEqual(whole);
    const zoomed = await labels();
    await button(page, 'Earlier').click();
    await drawn(page);
    expect(await labels()).toEqual(zoomed);
    await forces.getByText('Drag', { exact: true }).click();
    const texts = (svg: string): string[] => svg.match(/(?<=>)[^<\s][^<]*(?=<)/g) ?? [];
    const file = texts(await saved());
    expect(file).not.toContain('Drag');
    expect(texts(wholeFile)).toContain('Drag');
    expect(file).not.toEqual(texts(wholeFile).filter((text) => text !== 'Drag'));
  });

  await test.step('a picture and an animation have both halves', async () => {
    await button(page, 'Side by side').click();
    await page.getByRole('combobox', { name: 'Run alongside' }).click();
    await page.getByRole('option', { name: /^Run 1/ }).click();
    await expect(page.locator('.plane-view')).toHaveCount(2);
    await drawn(page);
    const file = await exported(() => button(page, 'Save picture as PNG').first().click());
    const box = await page.locator('.views').boundingBox();
    expect(decode(readFileSync(file)).width / 2).toBeCloseTo(box?.width ?? 0, -1);
    await button(page, 'Export animation').click();
    const gif = await exported(() => page.getByRole('menuitem', { name: /GIF/ }).click());
    expect(readFileSync(gif).readUInt16LE(6)).toBeCloseTo(box?.width ?? 0, -1);
  });

  await test.step('a report has the title, author and overlays of the dialog, and no erased notes', async () => {
    await button(page, 'Report').click();
    await field(page, 'Title').fill('Mast loads');
    await field(page, 'Author').fill('A. Engineer');
    await field(page.getByRole('dialog'), 'Notes').clear();
    await page
      .getByRole('dialog')
      .getByRole('checkbox', { name: /^Run 1/ })
      .click();
    const html = readFileSync(await exported(() => button(page, 'Save HTML').click()), 'utf8');
    expect(html).toMatch(/A\. Engineer[^]*<h1>Mast loads<\/h1>/);
    expect(html).toMatch(/<text[^>]*>Run 1/);
    expect(html).not.toContain('Not for the client');
  });

  await test.step('the dialog keeps what was typed, and says what a PDF cannot draw', async () => {
    await button(page, 'Report').click();
    await expect(field(page, 'Title')).toHaveValue('Mast loads');
    await expect(field(page, 'Author')).toHaveValue('A. Engineer');
    await field(page.getByRole('dialog'), 'Notes').fill('翼');
    await exported(() => button(page, 'Save PDF').click());
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('翼');
  });
});
