// Lays out in release/app what the installers hold. electron-builder refuses a package that depends
// on Electron, as ours must for `sonicline app`, and gmsh-wasm's licence keeps it out of installers.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inRoot } from './build/files.js';
import { appManifest, debScript } from './build/installer-files.js';

const stage = inRoot('release/app');
const manifest = appManifest(JSON.parse(readFileSync(inRoot('package.json'), 'utf8')));

rmSync(stage, { recursive: true, force: true });
const filter = (path) => !basename(path).startsWith('.') && path !== inRoot('dist/types');
for (const path of ['bin', 'dist', 'docs', 'resources/examples', 'resources/icons', 'LICENSE']) {
  cpSync(inRoot(path), join(stage, path), { recursive: true, filter });
}
cpSync(inRoot('package-lock.json'), join(stage, 'package-lock.json'));
for (const name of ['after-install', 'after-remove'])
  writeFileSync(inRoot(`release/${name}.sh`), debScript(name));
writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
execSync('npm install --omit=dev --ignore-scripts --no-audit --no-fund', {
  cwd: stage,
  stdio: 'inherit',
});
