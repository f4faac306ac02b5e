import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../solver/api/cases.js';
import { packageFile } from '../solver/api/files.js';
import { defaultDataFolder } from './backend/data-folder.js';
import { startBrowserHost } from './browser/server.js';
import { forkWorker } from './browser/worker-process.js';
import { electronBinary } from './electron-binary.js';

export interface LaunchOptions {
  /** A case, a result folder, an airfoil or a mesh to open. */
  readonly path?: string;
  /** Use the browser host even where Electron's binary is present. */
  readonly browser?: boolean;
  /** `false` only prints the browser host's address. */
  readonly open?: boolean;
}

/** Whether Electron ran and ended well. */
async function runElectron(binary: string, path: string | undefined): Promise<boolean> {
  const { ELECTRON_RUN_AS_NODE: _asNode, ...env } = process.env;
  // An installed application's binary knows its own entry.
  const entry = process.versions.electron ? [] : [packageFile('dist/app/electron-main.js')];
  const child = spawn(binary, [...entry, ...(path ? [path] : [])], { env, stdio: 'inherit' });
  const [code, signal] = await once(child, 'close').catch(() => [1]);
  return code === 0 || signal === 'SIGINT' || signal === 'SIGTERM';
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser was found. Open the address above in one.'))
    .unref();
}

async function runBrowserHost(startPath: string | undefined, open: boolean): Promise<void> {
  const host = await startBrowserHost({
    dataFolder: defaultDataFolder(),
    folders: [process.cwd()],
    startPath,
    startWorker: forkWorker,
  });
  const close = (): void => void host.close();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, close);
  console.log(host.url);
  if (open) openInBrowser(host.url);
  await host.closed;
  for (const signal of signals) process.off(signal, close);
}

/** Opens the application, and settles when its last window has closed. */
export async function launchApp({ path, browser, open = true }: LaunchOptions = {}): Promise<void> {
  if (path !== undefined && !existsSync(path)) {
    throw new InputError('There is no such file or folder.', 'Check the name.', { file: path });
  }
  const startPath = path && resolve(path);
  const binary = browser || !open ? undefined : electronBinary();
  if (binary) {
    if (await runElectron(binary, startPath)) return;
    console.error(
      'Electron ended with an error, so Sonicline opens in the browser. If the message above is',
      'about chrome-sandbox, this system restricts user namespaces: install the .deb package.',
    );
  }
  await runBrowserHost(startPath, open);
}
