import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { appManifest, debScript } from '../../scripts/build/installer-files.js';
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

test('a .deb has all that electron-builder asks of it, in a checkout with no remote', async () => {
  const require = createRequire(import.meta.url);
  require('app-builder-lib');
  const { AppInfo } = require('app-builder-lib/out/appInfo');
  const { default: FpmTarget } = require('app-builder-lib/out/targets/FpmTarget');
  const config = parse(readFileSync(packageFile('electron-builder.yml'), 'utf8'));
  const check = (metadata: object): Promise<unknown> => {
    const info = { metadata, config };
    const packager = { info, appInfo: new AppInfo(info, null) };
    return FpmTarget.prototype.computeFpmMetaInfoOptions.call({ packager, options: config.linux });
  };
  const manifest = appManifest(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')));
  await expect(check(manifest)).resolves.toMatchObject({ name: 'sonicline' });
  await expect(check({ ...manifest, homepage: undefined })).rejects.toThrow('homepage');
});

test('a .deb puts the command line on the path, takes it off again, and sets up the sandbox', () => {
  const [install, remove] = ['after-install', 'after-remove'].map(debScript);
  const command = "'/opt/${sanitizedProductName}/resources/bin/${executable}'";
  const links = `${install}\n${remove}`.split('\n').filter((line) => /ln -sf|ves --/.test(line));
  const acts = links.filter((line) => !line.trim().startsWith('#'));
  expect(acts.map((line) => line.includes(command))).toEqual([true, true, true]);
  expect(install).toContain('apparmor_parser');
});
