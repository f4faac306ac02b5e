import { EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { version } from '../../package.json';
import { COMMANDS } from '../../src-main/backend/commands.js';
import { decode, encode } from '../../src-main/backend/wire.js';
import { DROP_CHANNEL, RPC_CHANNEL } from '../../src-main/electron/bridge.js';
import { menuTemplate } from '../../src-main/electron/menu.js';
import { startPathOf } from '../../src-main/electron/start-path.js';
import { scratchFolder } from '../support/scratch.js';

/* The shell's own logic, on a stand-in for Electron. It says nothing of Electron's behaviour. */

type Handler = (event: object, argument: unknown) => unknown;
const OWN_PAGE = { senderFrame: { parent: null, url: 'sonicline://app/' } };

function fakeElectron(hasLock: boolean) {
  let becomeReady = (): void => undefined;
  const ready = new Promise<void>((resolve) => (becomeReady = resolve));
  const handlers = new Map<string, Handler>();
  const sent: Record<string, unknown>[] = [];
  const windows: BrowserWindowConstructorOptions[] = [];
  const webContents = Object.assign(new EventEmitter(), {
    ipc: Object.assign(new EventEmitter(), { handle: handlers.set.bind(handlers) }),
    isDestroyed: () => false,
    send: (_: string, bytes: Uint8Array) => sent.push(decode(bytes) as Record<string, unknown>),
    setWindowOpenHandler: vi.fn(),
  });
  class BrowserWindow extends EventEmitter {
    webContents = webContents;
    loadURL = vi.fn();
    focus = vi.fn();
    isDestroyed = (): boolean => false;
    isMinimized = (): boolean => false;
    constructor(options: BrowserWindowConstructorOptions) {
      super();
      windows.push(options);
    }
  }
  const calls = ['setName', 'setPath', 'addRecentDocument'].map((name) => [name, vi.fn()]);
  const electron = {
    app: Object.assign(new EventEmitter(), Object.fromEntries(calls) as object, {
      requestSingleInstanceLock: () => hasLock,
      whenReady: () => ready,
      setAboutPanelOptions: vi.fn(),
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    BrowserWindow,
    dialog: {
      showMessageBoxSync: vi.fn(),
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
      showSaveDialog: vi.fn(),
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: vi.fn() },
    nativeTheme: {},
    protocol: { handle: vi.fn(), registerSchemesAsPrivileged: vi.fn() },
    session: {
      defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() },
    },
  };

  /** Sends a request in birpc's form, as the page would, and gives the reply: `r` or an error `e`. */
  async function call(method: string, argument?: unknown, from: object = OWN_PAGE) {
    const id = crypto.randomUUID();
    const args = argument === undefined ? [] : [argument];
    webContents.ipc.emit(RPC_CHANNEL, from, encode({ t: 'q', i: id, m: method, a: args }));
    await new Promise(setImmediate);
    return sent.find((message) => message.i === id);
  }
  return { electron, webContents, handlers, windows, sent, call, becomeReady };
}

async function launch(hasLock = true) {
  const fake = fakeElectron(hasLock);
  const folder = scratchFolder();
  vi.stubEnv('SONICLINE_HOME', join(folder, 'data'));
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['sonicline']);
  vi.resetModules();
  vi.doMock('electron', () => fake.electron);
  await import('../../src-main/electron/main.js');
  const file = join(folder, 'wing.yaml');
  writeFileSync(file, 'geometry: { type: cylinder }');
  const ready = (): Promise<unknown> => (fake.becomeReady(), new Promise(setImmediate));
  return { ...fake, file, ready };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('the Electron shell', () => {
  it('opens one sandboxed window, on a file that came before it was ready', async () => {
    const { electron, windows, webContents, call, file, ready, sent } = await launch();
    expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce();
    electron.app.emit('open-file', { preventDefault: vi.fn() }, file);
    await ready();
    expect(windows).toMatchObject([
      { webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false } },
    ]);
    expect(await call('greet')).toMatchObject({ r: { startPath: file } });

    electron.app.emit('second-instance', {}, [], '', { path: file });
    await vi.waitFor(() => expect(sent.at(-1)).toMatchObject({ m: 'openPath', a: [file] }));
    const navigation = { preventDefault: vi.fn() };
    webContents.emit('will-navigate', navigation);
    expect(navigation.preventDefault).toHaveBeenCalled();
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  });

  it('answers only its own page, and reads a file only once the user has chosen it', async () => {
    const { call, handlers, file, ready } = await launch();
    await ready();
    const strangers = [
      { parent: null, url: 'https://other.invalid/' },
      { parent: {}, url: 'sonicline://app/' },
      null,
    ];
    for (const senderFrame of strangers) {
      expect(await call('greet', undefined, { senderFrame })).toBeUndefined();
      handlers.get(DROP_CHANNEL)?.({ senderFrame }, file);
    }
    expect(String((await call('openPaths', [file]))?.e)).toMatch('outside the folders');
    handlers.get(DROP_CHANNEL)?.(OWN_PAGE, file);
    expect(await call('openPaths', [file])).toMatchObject({ r: { kind: 'case' } });
  });

  it('asks before closing in mid-run, and ends once the backend has closed', async () => {
    const { electron, webContents, ready } = await launch();
    await ready();
    for (const [choice, closes] of [
      [1, 0],
      [0, 1],
    ]) {
      const event = { preventDefault: vi.fn() };
      electron.dialog.showMessageBoxSync.mockReturnValue(choice);
      webContents.emit('will-prevent-unload', event);
      expect(event.preventDefault).toHaveBeenCalledTimes(closes);
    }
    electron.app.emit('will-quit', { preventDefault: vi.fn() });
    expect(electron.app.exit).not.toHaveBeenCalled();
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalled());
  });

  it('leaves a second launch to the first', async () => {
    const { electron, windows, ready } = await launch(false);
    await ready();
    expect(electron.app.quit).toHaveBeenCalled();
    expect(windows).toEqual([]);
  });

  it.each(['linux', 'darwin', 'win32'] as const)(
    'has every command in its menus on %s',
    (platform) => {
      const actions = { command: vi.fn(), open: vi.fn() };
      const leaves = (items: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] =>
        items.flatMap((item) => (Array.isArray(item.submenu) ? leaves(item.submenu) : item));
      const items = leaves(menuTemplate(actions, ['/R&D/wing.yaml'], platform));
      for (const { click } of items) (click as (() => void) | undefined)?.();
      expect(actions.command.mock.calls.flat().sort()).toEqual(Object.keys(COMMANDS).sort());
      expect(actions.open).toHaveBeenCalledWith('/R&D/wing.yaml');
      expect(items.map(({ label }) => label)).toContain('/R&&D/wing.yaml');
    },
  );

  it('asks before a name typed without its extension replaces a case', async () => {
    const { electron, call, file, ready } = await launch();
    await ready();
    const { showSaveDialog, showMessageBox } = electron.dialog;
    const save = async (typed: string[], response: number) => {
      for (const filePath of typed)
        showSaveDialog.mockResolvedValueOnce({ canceled: !filePath, filePath });
      showMessageBox.mockClear().mockResolvedValue({ response });
      const reply = await call('chooseFile', { purpose: 'save', title: '', extensions: ['yaml'] });
      return [reply?.r, showMessageBox.mock.calls.length];
    };
    const bare = file.replace('.yaml', '');
    expect(await save([bare, ''], 1)).toEqual([undefined, 1]);
    expect(await save([bare, `${bare}-2`], 1)).toEqual([`${bare}-2.yaml`, 1]);
    expect(await save([bare], 0)).toEqual([file, 1]);
    expect(await save([file], 1)).toEqual([file, 0]);
  });

  it('says what it is in About', async () => {
    const [[about]] = (await launch()).electron.app.setAboutPanelOptions.mock.calls;
    expect(about).toMatchObject({ applicationName: 'Sonicline', applicationVersion: version });
    expect(readFileSync(about.iconPath, 'latin1')).toMatch(/^.PNG/);
  });

  it("finds Homebrew's programs when Finder has started it", async () => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
    vi.stubEnv('PATH', '/usr/bin:/bin');
    await launch();
    expect(process.env.PATH).toMatch(/^\/usr\/bin:\/bin:\/opt\/homebrew\/bin:\/usr\/local\/bin/);
  });

  it.each([
    ['MacIntel', true, ''],
    ['MacIntel', false, 'Alt+3'],
    ['Linux', true, 'Alt+3'],
  ])('leaves Option+3 to a text field only on macOS: %s, %s', async (platform, inField, keys) => {
    vi.stubGlobal('navigator', { platform });
    vi.resetModules();
    const { keysPressed } = await import('../../src-renderer/shell/keys.js');
    const target = { closest: () => (inField ? {} : null) };
    expect(keysPressed({ altKey: true, key: '#', code: 'Digit3', target } as never)).toBe(keys);
  });

  it('opens a file that the desktop names by its address', () => {
    const file = join(scratchFolder(), 'aile n° 2.yaml');
    writeFileSync(file, '');
    expect(startPathOf(['sonicline', pathToFileURL(file).href], false)).toBe(file);
  });

  it('finds the file to open among switches', () => {
    const [script, folder] = [scratchFolder(), scratchFolder()];
    expect(startPathOf(['electron', '--inspect', script, folder], true)).toBe(folder);
    expect(startPathOf(['electron', script], true)).toBeUndefined();
    expect(startPathOf(['sonicline', '--flag', folder], false)).toBe(folder);
  });
});
