import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../solver/api/cases.js';
import { readInputText, writeFileAtomically } from '../../solver/api/files.js';
import { isCaseFile, relocate } from './case-files.js';
import type { Context } from './context.js';
import { isInside } from './folders.js';
import { jobFolders, runsFolderOf, setRunsAside, transferRuns } from './run-folders.js';
import type { CaseDocument } from './types.js';

/** Nothing if the file has gone. */
export const textOnDisk = (path: string): string | undefined =>
  existsSync(path) ? readInputText(path) : undefined;

/** Brings the runs beside the saved case. While one is under way they stay where they are. */
export function gatherRuns(
  document: CaseDocument,
  { folders, drafts, queue }: Context,
): CaseDocument {
  const from = folders.check(document.runsFolder);
  const to = document.path && folders.check(runsFolderOf(document.path));
  if (!to || to === from || queue.isBusyIn(from)) return document;
  queue.dropIn(from);
  transferRuns(from, to, !isInside(drafts.root, from));
  return { ...document, runsFolder: to };
}

function checkUnchanged({ cleanText, text }: CaseDocument, path: string): void {
  if ([undefined, cleanText, text].includes(textOnDisk(path))) return;
  throw new InputError(
    'This file has been changed since it was opened.',
    'Save again to see the choices, or save under another name.',
    { file: path },
  );
}

/** The results under a name are of the case that had it, and must be free to make way. */
function checkRunsCanMakeWay(path: string, { queue }: Context): void {
  const runsFolder = runsFolderOf(path);
  if (queue.isBusyIn(runsFolder)) {
    throw new InputError(
      'A run of the case with this name is under way.',
      'Stop it, or save under another name.',
      { file: path },
    );
  }
  if (jobFolders(runsFolder).length === 0) return;
  const owner = readdirSync(dirname(path))
    .map((name) => join(dirname(path), name))
    .find((file) => file !== path && isCaseFile(file) && runsFolderOf(file) === runsFolder);
  if (!owner) return;
  throw new InputError(
    `${basename(owner)} keeps its results in ${basename(runsFolder)}.`,
    'Save under another name.',
    { file: path },
  );
}

/** `setAside` is where the results of the case that was replaced have gone. */
export function saveDocument(
  document: CaseDocument,
  path: string,
  context: Context,
): CaseDocument & { readonly setAside?: string } {
  const runsFolder = context.folders.check(runsFolderOf(path));
  const ownsRuns =
    path === document.path ||
    runsFolder === document.runsFolder ||
    (document.linked !== undefined && isInside(runsFolder, document.linked));
  if (path === document.path) checkUnchanged(document, path);
  if (!ownsRuns) checkRunsCanMakeWay(path, context);
  const directory = dirname(path);
  const text = relocate(document.text, document.directory, directory, context.folders);
  writeFileAtomically(path, text);
  if (!ownsRuns) context.queue.dropIn(runsFolder);
  if (path !== document.path) context.drafts.detach(path);
  const setAside = ownsRuns ? undefined : setRunsAside(runsFolder);
  const saved = gatherRuns({ ...document, text, cleanText: text, path, directory }, context);
  return { ...saved, setAside };
}
