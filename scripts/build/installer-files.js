import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { EXTERNAL_PACKAGES } from './entries.js';

/** A .deb must name a home page. Until package.json has one, that is the manual which it installs. */
const INSTALLED_MANUAL = 'file:///opt/Sonicline/resources/app/docs/';

/** The package.json of the installed application, from the project's own. */
export function appManifest(project) {
  const { name, productName, version, description, license, homepage, dependencies } = project;
  const needed = Object.entries(dependencies).filter(
    ([dependency]) => EXTERNAL_PACKAGES.includes(dependency) && dependency !== 'electron',
  );
  return {
    ...{ name, productName, version, description, license },
    homepage: homepage ?? INSTALLED_MANUAL,
    author: 'The Sonicline authors',
    desktopName: 'sonicline.desktop',
    type: 'module',
    main: 'dist/app/electron-main.js',
    dependencies: Object.fromEntries(needed),
  };
}

const WINDOW = "'/opt/${sanitizedProductName}/${executable}'";
const COMMAND = "'/opt/${sanitizedProductName}/resources/bin/${executable}'";

/**
 * electron-builder's own script `name` for the .deb, which also sets up the sandbox, but with
 * /usr/bin/sonicline leading to the command line. That opens the window when it is given no command.
 */
export function debScript(name) {
  const { resolve } = createRequire(import.meta.url);
  const template = readFileSync(resolve(`app-builder-lib/templates/linux/${name}.tpl`), 'utf8');
  if (!template.includes(WINDOW)) throw new Error(`${name}.tpl no longer links ${WINDOW}.`);
  return template.replaceAll(WINDOW, () => COMMAND);
}
