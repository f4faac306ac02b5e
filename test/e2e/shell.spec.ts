import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasElectron } from './application.js';
import { expect, test } from './fixtures.js';
import { field, goTo, run } from './steps.js';

/* What only a real window can show. The release workflow runs this on each installed application. */

const CASE = 'geometry: { type: airfoil, naca: "2412" }\nmesh: { resolution: 0.2 }\n';

test('the window opens a case, runs it, and saves it without harm', async ({ launch, folder }) => {
  const file = join(folder, 'first wing.yaml');
  writeFileSync(file, CASE);
  // A Linux desktop hands over a file's address.
  const { page, shell } = await launch(hasElectron() ? pathToFileURL(file).href : file);
  await expect(field(page, 'NACA number')).toHaveValue('2412');
  await run(page);

  await test.step('Option and a digit type in a field on macOS, and turn the page elsewhere', async () => {
    await goTo(page, 'Geometry');
    await field(page, 'Name').press('Alt+3');
    const title = process.platform === 'darwin' ? 'Geometry' : 'Conditions';
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  });
  if (!shell) return;

  await test.step('Save As asks about the name with its extension', async () => {
    const other = join(folder, 'wing.yaml');
    writeFileSync(other, 'name: another');
    const asked = shell.evaluate(
      ({ dialog }, filePath) =>
        new Promise((resolve) => {
          dialog.showSaveDialog = async () => ({ canceled: false, filePath });
          dialog.showMessageBox = async (...args: unknown[]) => {
            dialog.showSaveDialog = async () => ({ canceled: true, filePath: '' });
            resolve(JSON.stringify(args.at(-1)));
            return { response: 1, checkboxChecked: false };
          };
        }),
      join(folder, 'wing'),
    );
    await page.keyboard.press('ControlOrMeta+Shift+S');
    expect(await asked).toContain('wing.yaml');
    expect(readFileSync(other, 'utf8')).toBe('name: another');
  });

  await test.step("the solver looks in Homebrew's folder, and About opens", async () => {
    const path = await shell.evaluate(({ app }) => (app.showAboutPanel(), process.env.PATH));
    if (process.platform === 'darwin') expect(path).toContain('/Applications/Gmsh.app');
  });
});
