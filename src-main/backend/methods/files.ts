import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../solver/api/cases.js';
import { choosePath, nameInCase } from '../case-files.js';
import { idSchema } from '../drafts.js';
import { isInside } from '../folders.js';
import { method } from '../method.js';
import { folderKind } from '../run-folders.js';

const MAX_ITEMS = 2000;

export interface FolderItem {
  readonly name: string;
  readonly path: string;
  readonly kind: 'folder' | 'result' | 'file';
}

export interface FolderListing {
  readonly path: string;
  /** Left out at the top of a chosen folder. */
  readonly parent?: string;
  readonly items: readonly FolderItem[];
}

function itemAt(folder: string, name: string): FolderItem[] {
  const path = join(folder, name);
  try {
    if (!statSync(path).isDirectory()) return [{ name, path, kind: 'file' }];
    return [{ name, path, kind: folderKind(path) ? 'result' : 'folder' }];
  } catch {
    // A broken link, or something that the user may not read.
    return [];
  }
}

function within(folder: string, name: string): string {
  const path = join(folder, name);
  if (path !== folder && isInside(folder, path)) return path;
  throw new InputError('This is not the name of a file.', 'Give a plain name.', { file: name });
}

const fileRequest = z.object({
  purpose: z.enum(['open', 'folder', 'save']),
  title: z.string(),
  extensions: z.array(z.string()),
  suggestedName: z.string().optional(),
});

const upload = z.object({
  id: idSchema,
  files: z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
});

export const fileMethods = {
  chooseFile: method(fileRequest, async (request, { host, folders }) => {
    const path = await host.chooseFile?.(request);
    if (path) choosePath(path, folders);
    return path;
  }),

  listFolder: method(z.string(), (folder, { folders }): FolderListing => {
    const path = folders.check(folder);
    const items = readdirSync(path)
      .filter((name) => !name.startsWith('.'))
      .sort(new Intl.Collator('en', { numeric: true }).compare)
      .slice(0, MAX_ITEMS)
      .flatMap((name) => itemAt(path, name))
      .sort((a, b) => Number(a.kind === 'file') - Number(b.kind === 'file'));
    const parent = dirname(path);
    return { path, items, parent: parent !== path && folders.allows(parent) ? parent : undefined };
  }),

  placeFile: method(
    z.object({ folder: z.string(), name: z.string() }),
    ({ folder, name }, { folders }) => {
      const path = folders.check(within(folder, name));
      return { path, exists: existsSync(path) };
    },
  ),

  /** Keeps files that a browser was given. Returns the outermost files and folders. */
  storeFiles: method(upload, ({ id, files }, { drafts }) => {
    // A folder for each upload, so that undo still finds an earlier file of the same name.
    const folder = join(drafts.folder(id), 'files', randomUUID().slice(0, 8));
    for (const { name, bytes } of files) {
      const path = within(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
    return [...new Set(files.map(({ name }) => join(folder, name.split('/')[0])))];
  }),

  nameInCase: method(z.object({ path: z.string(), directory: z.string() }), ({ path, directory }) =>
    nameInCase(path, directory),
  ),
};
