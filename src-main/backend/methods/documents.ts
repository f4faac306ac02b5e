import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../solver/common/errors.js';
import { readInputText } from '../../../solver/formats/read-file.js';
import { writeFileAtomically } from '../../../solver/formats/write-file.js';
import { isCaseFile, isMeshFile, nameInCase, placesOf, relocate } from '../case-files.js';
import { editCaseText } from '../case-text.js';
import type { Context } from '../context.js';
import { documentSchema, idSchema } from '../drafts.js';
import { isInside } from '../folders.js';
import { method } from '../method.js';
import { caseFileOf, folderKind, jobFolders, runsFolderOf, transferJobs } from '../run-folders.js';
import { addRecent } from '../settings.js';
import type { CaseDocument } from '../types.js';

export function unsavedDocument(
  { drafts }: Context,
  text: string,
  id: string = randomUUID(),
): CaseDocument {
  const directory = drafts.folder(id);
  return { id, text, cleanText: text, directory, runsFolder: join(directory, 'runs') };
}

function remember(path: string, { host, folders, drafts }: Context): void {
  if (isInside(drafts.root, path)) return;
  const places = placesOf(path).filter((place) => folders.allows(place));
  const recent = addRecent(host.dataFolder, { path, places });
  host.recentChanged?.(recent);
}

/** Files that a browser was given lie among the unsaved work of the case that they start. */
function idFor(path: string, { drafts }: Context): string | undefined {
  return idSchema.safeParse(relative(drafts.root, path).split(sep)[0]).data;
}

function openResult(folder: string, context: Context): CaseDocument {
  if (!folderKind(folder)) {
    throw new InputError(
      'This folder holds no result.',
      'Choose one that a run or a study wrote.',
      { file: folder },
    );
  }
  const file = context.folders.check(caseFileOf(folder));
  const document = unsavedDocument(context, readInputText(file), idFor(folder, context));
  return { ...document, directory: dirname(file), linked: folder };
}

function openCase(path: string, context: Context): CaseDocument {
  const id = idFor(path, context);
  const document = {
    ...unsavedDocument(context, readInputText(path), id),
    directory: dirname(path),
  };
  return id ? document : { ...document, path, runsFolder: runsFolderOf(path) };
}

function openShape(type: 'mesh' | 'airfoil', paths: string[], context: Context): CaseDocument {
  const blank = unsavedDocument(context, '', idFor(paths[0], context));
  const names = paths.map((path) => nameInCase(path, blank.directory));
  const text = editCaseText('', [
    [['geometry'], { type, file: names.length > 1 ? names : names[0] }],
    [['flow'], { mach: 0.3, ...(type === 'airfoil' && { alpha: 2 }) }],
  ]);
  return { ...blank, text, cleanText: text };
}

function openPaths(paths: string[], context: Context) {
  const path = paths.find(isCaseFile) ?? paths[0];
  if (!existsSync(path))
    throw new InputError('There is no such file.', 'It may have been moved.', { file: path });
  const isFolder = statSync(path).isDirectory();
  const ofResult =
    /[\\/](case\.yaml|(summary|study)\.json|checkpoint\.bin)$/.test(path) &&
    folderKind(dirname(path));
  if (isFolder || ofResult) {
    const folder = isFolder ? path : dirname(path);
    return { kind: 'result', path: folder, document: openResult(folder, context) };
  }
  if (isCaseFile(path)) return { kind: 'case', path, document: openCase(path, context) };
  const kind = isMeshFile(path) ? 'mesh' : 'airfoil';
  return { kind, path, document: openShape(kind, kind === 'mesh' ? [path] : paths, context) };
}

/** Brings the runs beside the saved case. While one is under way they stay where they are. */
function gatherRuns(document: CaseDocument, { folders, drafts, queue }: Context): CaseDocument {
  const from = folders.check(document.runsFolder);
  const to = document.path && folders.check(runsFolderOf(document.path));
  if (!to || to === from || queue.isBusyIn(from)) return document;
  const unsaved = isInside(drafts.root, from);
  for (const { folder } of queue.list()) if (isInside(from, folder)) queue.stop(folder);
  transferJobs(jobFolders(from), to, !unsaved);
  return { ...document, runsFolder: to };
}

export const documentMethods = {
  newDocument: method(z.string(), (text, context) => unsavedDocument(context, text)),

  openPaths: method(z.array(z.string()).min(1), (paths, context) => {
    const { kind, path, document } = openPaths(
      paths.map((given) => context.folders.check(given)),
      context,
    );
    remember(path, context);
    return { kind, document };
  }),

  saveDocument: method(
    z.object({ document: documentSchema, path: z.string() }),
    (request, context) => {
      const { document } = request;
      const path = context.folders.check(
        isCaseFile(request.path) ? request.path : `${request.path}.yaml`,
      );
      const directory = dirname(path);
      const text = relocate(document.text, document.directory, directory, context.folders);
      writeFileAtomically(path, text);
      remember(path, context);
      const saved = gatherRuns({ ...document, text, cleanText: text, path, directory }, context);
      context.drafts.keep(saved, path);
      return saved;
    },
  ),

  gatherRuns: method(documentSchema, gatherRuns),

  keepDraft: method(
    z.object({ document: documentSchema, title: z.string() }),
    ({ document, title }, { drafts }) => drafts.keep(document, title),
  ),

  openDraft: method(idSchema, (id, { drafts }) => {
    const draft = drafts.read(id);
    if (!draft)
      throw new InputError('This work is gone.', 'It was saved or discarded in another window.');
    return draft.document;
  }),

  discardDraft: method(idSchema, (id, { drafts, queue }) => {
    if (queue.isBusyIn(drafts.folder(id)))
      throw new InputError('A run of this case is under way.', 'Stop it first.');
    drafts.discard(id);
  }),
};
