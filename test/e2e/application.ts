import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { packageFile } from '../../solver/common/package-files.js';
import { electronBinary } from '../../src-main/electron-binary.js';

export interface OpenOptions {
  /** The working folder; settings and unsaved work go in its `.home`. */
  folder: string;
  path?: string;
  width?: number;
  height?: number;
  density?: number;
  dark?: boolean;
}

/** The application as a user has it, under either host. */
export interface Application {
  page: Page;
  host: ChildProcess;
  /** Electron's main process, where that is the host. */
  shell?: ElectronApplication;
  /** Errors that the page threw or logged, and alerts that it raised. */
  faults: string[];
  /** Saves the case under this name in the working folder. */
  saveAs(name: string): Promise<void>;
  /** The path of the file that `act` exports. */
  exported(act: () => Promise<unknown>): Promise<string>;
  /** Closes the window as a user would, and leaves the host to end by itself. */
  closeWindow(): Promise<void>;
  dispose(): Promise<void>;
}

export const COMMAND = packageFile('bin/sonicline.js');
/** The binary of an installed application, to try in place of this checkout. */
const INSTALLED = process.env.SONICLINE_INSTALLED;
const ACTION_MILLISECONDS = 90_000;

const environment = (folder: string) => ({ ...process.env, SONICLINE_HOME: join(folder, '.home') });

function chromiumPath(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.SONICLINE_CHROMIUM ?? onPath.find((path) => existsSync(path));
}

export async function ended(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null) await once(child, 'exit');
}

async function startHost(folder: string, path?: string) {
  const args = [COMMAND, 'app', ...(path ? [path] : []), '--browser', '--no-open'];
  const host = spawn(process.execPath, args, {
    cwd: folder,
    env: environment(folder),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const url of createInterface(host.stdout)) return { host, url };
  throw new Error('The host printed no address.');
}

function watchForFaults(page: Page): string[] {
  const faults: string[] = [];
  page.setDefaultTimeout(ACTION_MILLISECONDS);
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') faults.push(`alert: ${dialog.message()}`);
    dialog.accept().catch(() => undefined);
  });
  return faults;
}

async function inBrowser(options: OpenOptions): Promise<Application> {
  const { folder, path, width = 1280, height = 720, density = 1, dark } = options;
  const { host, url } = await startHost(folder, path);
  const browser = await chromium.launch({
    executablePath: chromiumPath(),

    // Only WebGL goes through the emulated graphics card; the rest of the page is far quicker without.
    args: ['--use-angle=swiftshader', '--disable-gpu-compositing', '--disable-gpu-rasterization'],
  });
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: density,
    colorScheme: dark ? 'dark' : 'light',
  });
  const faults = watchForFaults(page);
  await page.goto(url);
  return {
    ...{ page, host, faults },
    async saveAs(name) {
      await page.keyboard.press('ControlOrMeta+Shift+S');
      await page.getByLabel('File name').fill(name);
      await page.keyboard.press('Enter');
      await page.getByText(/^Saved /).waitFor();
    },
    async exported(act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      const file = join(folder, download.suggestedFilename());
      await download.saveAs(file);
      return file;
    },
    closeWindow: () => browser.close(),
    async dispose() {
      await browser.close();
      host.kill();
      await ended(host);
    },
  };
}

/** A test cannot click in a native dialog, so each is answered from the main process. */
async function inElectron(
  executablePath: string,
  { folder, path }: OpenOptions,
): Promise<Application> {
  const entry = INSTALLED ? [] : [packageFile('dist/app/electron-main.js')];
  const args = ['--use-angle=swiftshader', ...entry, ...(path ? [path] : [])];
  const shell = await _electron.launch({
    executablePath,
    args,
    cwd: folder,
    env: environment(folder),
  });
  const page = await shell.firstWindow();
  await shell.evaluate(({ dialog }) => void (dialog.showMessageBoxSync = () => 0));
  return {
    page,
    shell,
    host: shell.process(),
    faults: watchForFaults(page),
    async saveAs(name) {
      await shell.evaluate(
        ({ dialog }, filePath) => {
          dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        },
        join(folder, name),
      );
      await page.keyboard.press('ControlOrMeta+Shift+S');
      await page.getByText(/^Saved /).waitFor();
    },
    async exported(act) {
      const saved = shell.evaluate(
        ({ session }, into) =>
          new Promise<string>((done) => {
            session.defaultSession.once('will-download', (_event, item) => {
              item.setSavePath(`${into}/${item.getFilename()}`);
              item.once('done', () => done(item.getSavePath()));
            });
          }),
        folder,
      );
      await act();
      return join(folder, basename(await saved));
    },
    closeWindow: () => page.close(),
    dispose: () => shell.close().catch(() => undefined),
  };
}

export const hasElectron = (): boolean => Boolean(INSTALLED ?? electronBinary());

/** Under Electron where its binary is present, else under the browser host. */
export function openApplication(options: OpenOptions): Promise<Application> {
  const binary = INSTALLED ? resolve(INSTALLED) : electronBinary();
  return binary ? inElectron(binary, options) : inBrowser(options);
}
