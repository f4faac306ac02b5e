import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { isInside } from './folders.js';
import { readStored, writeStored } from './stored.js';
import type { CaseDocument } from './types.js';

const ABANDONED_MILLISECONDS = 7 * 24 * 3600 * 1000;

export const idSchema = z.uuid();

export const documentSchema = z.object({
  id: idSchema,
  text: z.string(),
  cleanText: z.string(),
  path: z.string().optional(),
  directory: z.string(),
  runsFolder: z.string(),
  linked: z.string().optional(),
}) satisfies z.ZodType<CaseDocument>;

const draftSchema = z.object({
  version: z.literal(1),
  title: z.string(),
  time: z.number(),
  document: documentSchema,
});
export type Draft = z.output<typeof draftSchema>;

const isFilled = (folder: string): boolean => existsSync(folder) && readdirSync(folder).length > 0;

/** Unsaved work: a folder for each case, with its text, the files dropped on it and its runs. */
export class Drafts {
  readonly root: string;

  constructor(dataFolder: string) {
    this.root = join(dataFolder, 'drafts');
  }

  folder(id: string): string {
    return join(this.root, id);
  }

  read(id: string): Draft | undefined {
    return readStored(this.file(id), draftSchema);
  }

  /** Newest first. */
  list(): Draft[] {
    return this.ids()
      .flatMap((id) => this.read(id) ?? [])
      .sort((a, b) => b.time - a.time);
  }

  /** A case is worth keeping if it has been changed, or if its runs or its files are only here. */
  keep(document: CaseDocument, title: string): void {
    const { id, text, cleanText, path } = document;
    const holdsFiles = !path && isFilled(join(this.folder(id), 'files'));
    if (text === cleanText && !this.holdsRuns(document) && !holdsFiles) {
      return rmSync(this.file(id), { force: true });
    }
    writeStored(this.file(id), { version: 1, title, time: Date.now(), document });
  }

  /**
   * The unsaved changes to a file, under a new id: another window may still have them open, and would
   * write over ours. Work whose runs lie in its folder cannot leave that.
   */
  takeOver({ document, title }: Draft): CaseDocument {
    if (!document.path || isInside(this.root, document.runsFolder)) return document;
    const taken = { ...document, id: randomUUID() };
    this.keep(taken, title);
    rmSync(this.file(document.id), { force: true });
    return taken;
  }

  /** When a file is replaced by another case, unsaved changes to it become a case of their own. */
  detach(path: string): void {
    for (const { document, title } of this.list()) {
      const runsFolder = join(this.folder(document.id), 'runs');
      if (document.path === path) this.keep({ ...document, path: undefined, runsFolder }, title);
    }
  }

  discard(id: string): void {
    rmSync(this.folder(id), { recursive: true, force: true });
  }

  /** Removes old copies of files that no draft came of. */
  sweep(): void {
    const used = this.list().map(({ document }) => JSON.stringify(document));
    for (const id of this.ids()) {
      const old = Date.now() - statSync(this.folder(id)).mtimeMs > ABANDONED_MILLISECONDS;
      const wanted = existsSync(this.file(id)) || used.some((text) => text.includes(id));
      if (old && !wanted) this.discard(id);
    }
  }

  private holdsRuns({ id, runsFolder }: CaseDocument): boolean {
    return isInside(this.folder(id), runsFolder) && isFilled(runsFolder);
  }

  private file(id: string): string {
    return join(this.folder(id), 'draft.json');
  }

  private ids(): string[] {
    const names = existsSync(this.root) ? readdirSync(this.root) : [];
    return names.filter((name) => idSchema.safeParse(name).success);
  }
}
