import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, Menu, protocol, session, type BrowserWindow } from 'electron';
import { license, version } from '../../package.json';
import { packageFile } from '../../solver/api/files.js';
import { createBackend, type Backend } from '../backend/backend.js';
import { defaultDataFolder } from '../backend/data-folder.js';
import { pageFile } from '../backend/page-files.js';
import { chooseFile } from './dialogs.js';
import { menuTemplate } from './menu.js';
import { withMacFolders } from './search-path.js';
import { startPathOf } from './start-path.js';
import { createWindow, SCHEME } from './window.js';
import { forkUtility } from './worker-process.js';

let startPath = startPathOf(process.argv, Boolean(process.defaultApp));
let running: { backend: Backend; window: BrowserWindow } | undefined;

function open(path: string | undefined): void {
  if (!running) return void (startPath = path ?? startPath);
  const { backend, window } = running;
  if (window.isDestroyed()) return;
  if (path) backend.open(path);
  if (window.isMinimized()) window.restore();
  window.focus();
}

function showMenu(recent: readonly string[]): void {
  const template = menuTemplate(
    { open, command: (name) => running?.backend.command(name) },
    recent,
    process.platform,
  );
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  if (recent.length > 0 && process.platform !== 'linux') app.addRecentDocument(recent[0]);
}

function start(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { status, headers, body } = await pageFile(new URL(url).pathname);
    return new Response(body, { status, headers });
  });
  session.defaultSession.setPermissionRequestHandler((_page, _name, grant) => grant(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  const backend = createBackend({
    dataFolder: defaultDataFolder(),
    folders: [],
    startPath,
    startWorker: forkUtility,
    chooseFile: (request) => chooseFile(window, request),
    recentChanged: showMenu,
  });
  const window: BrowserWindow = createWindow(backend);
  running = { backend, window };
  // Runs are stopped first, so that each leaves a checkpoint.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });
}

app.setName('Sonicline');
// Linux shows only what is given here.
app.setAboutPanelOptions({
  applicationName: 'Sonicline',
  applicationVersion: version,
  copyright: `© The Sonicline authors, under the ${license} licence`,
  iconPath: packageFile('resources/icons/icon.png'),
});
// The solver's processes inherit it.
if (process.platform === 'darwin') process.env.PATH = withMacFolders(process.env.PATH);
// The single-instance lock belongs to this folder, so it is set first; it must exist.
const userData = join(defaultDataFolder(), 'electron');
mkdirSync(userData, { recursive: true });
app.setPath('userData', userData);

if (app.requestSingleInstanceLock({ path: startPath ?? '' })) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    open((data as { path?: string } | null)?.path || undefined);
  });
  // macOS may send this before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  app.on('window-all-closed', () => app.quit());
  // Not awaited: `ready` does not come until this module has been evaluated.
  app
    .whenReady()
    .then(start)
    .catch((error: Error) => {
      dialog.showErrorBox('Sonicline could not start', error.message);
      app.exit(1);
    });
} else {
  app.quit();
}
