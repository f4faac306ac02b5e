import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { dialog, type BrowserWindow, type SaveDialogOptions } from 'electron';
import { isCaseFile } from '../backend/case-files.js';
import type { FileRequest } from '../backend/host.js';

/** Linux's dialog adds no extension, so it asks about replacing "wing" when "wing.yaml" is at stake. */
async function chooseCaseToWrite(
  window: BrowserWindow,
  options: SaveDialogOptions,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return undefined;
  const path = isCaseFile(filePath) ? filePath : `${filePath}.yaml`;
  if (path === filePath || !existsSync(path)) return path;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `${basename(path)} exists. Replace it?`,
    buttons: ['Replace', 'Choose another name'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0 ? path : chooseCaseToWrite(window, { ...options, defaultPath: path });
}

export async function chooseFile(
  window: BrowserWindow,
  { purpose, title, extensions, suggestedName }: FileRequest,
): Promise<string | undefined> {
  const filters = [{ name: extensions.map((e) => `.${e}`).join(' '), extensions: [...extensions] }];
  if (purpose === 'save')
    return chooseCaseToWrite(window, { title, filters, defaultPath: suggestedName });
  // Windows and Linux cannot offer files and folders in one dialog.
  const { canceled, filePaths } = await dialog.showOpenDialog(
    window,
    purpose === 'folder'
      ? { title, properties: ['openDirectory'] }
      : {
          title,
          properties: ['openFile'],
          filters: [...filters, { name: 'All files', extensions: ['*'] }],
        },
  );
  return canceled ? undefined : filePaths[0];
}

export function confirmStopping(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'question',
    message: 'A run is under way.',
    detail: 'Closing stops it. You can resume it later.',
    buttons: ['Stop and close', 'Keep running'],
    defaultId: 1,
    cancelId: 1,
  });
  return choice === 0;
}
