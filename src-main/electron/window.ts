import { BrowserWindow, nativeTheme, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { packageFile } from '../../solver/api/files.js';
import type { Backend } from '../backend/backend.js';
import { DROP_CHANNEL, RPC_CHANNEL } from './bridge.js';
import { confirmStopping } from './dialogs.js';

export const SCHEME = 'sonicline';
const PAGE_URL = `${SCHEME}://app/`;

function connect({ webContents }: BrowserWindow, backend: Backend): () => void {
  const fromPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
  webContents.ipc.handle(DROP_CHANNEL, (event, path: unknown) => {
    if (fromPage(event) && typeof path === 'string') backend.choose(path);
  });
  return backend.connect({
    send(bytes) {
      if (!webContents.isDestroyed()) webContents.send(RPC_CHANNEL, bytes);
    },
    onMessage: (receive) =>
      webContents.ipc.on(RPC_CHANNEL, (event, bytes: Uint8Array) => {
        if (fromPage(event)) receive(bytes);
      }),
  });
}

export function createWindow(backend: Backend): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    title: 'Sonicline',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0e1218' : '#f3f5f8',
    webPreferences: {
      preload: packageFile('dist/app/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // On Windows and Linux it would fetch dictionaries from the network.
      spellcheck: false,
    },
  });
  const { webContents } = window;
  window.once('closed', connect(window, backend));
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  // The page objects to closing while a run is under way; preventing the event overrules it.
  webContents.on('will-prevent-unload', (event) => {
    if (confirmStopping(window)) event.preventDefault();
  });
  // Runs and unsaved work live in the backend, so a new page carries on where the old one died.
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason)) setImmediate(() => webContents.reload());
  });
  void window.loadURL(PAGE_URL);
  return window;
}
