import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageFile } from '../../solver/common/package-files.js';

const lockText = readFileSync(packageFile('package-lock.json'), 'utf8');

test('the lock file names no registry', () => {
  expect(lockText).not.toContain('"resolved"');
});

test('the lock file keeps the optional Gmsh package, without which npm ci fails', () => {
  const { packages } = JSON.parse(lockText);
  const name = '@loumalouomega/gmsh-wasm';
  expect(packages[`node_modules/${name}`]).toMatchObject({
    version: packages[''].optionalDependencies[name],
    optional: true,
  });
});

test("electron-builder accepts the installers' description, for the Electron that we depend on", async () => {
  const { validateConfiguration } = createRequire(import.meta.url)(
    'app-builder-lib/out/util/config/config',
  );
  const config = parse(readFileSync(packageFile('electron-builder.yml'), 'utf8'));
  const logger = { isEnabled: false };
  await validateConfiguration(config, logger);
  await expect(validateConfiguration({ ...config, asra: true }, logger)).rejects.toThrow();
  expect(config.electronVersion).toBe(JSON.parse(lockText).packages[''].dependencies.electron);
  for (const path of [config.icon, ...config.extraResources.map(({ from }) => from)]) {
    expect(existsSync(packageFile(path)), path).toBe(true);
  }
});
