import { existsSync, readdirSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../common/errors.js';
import { makeFolder, rename } from '../formats/write-file.js';
import { MANIFEST, filesIn, hasChecksum, readManifest, type Manifest } from './manifest.js';

// A run writes into RUNNING. Renaming that to READY is the one step that commits it; moving the
// files up from there can be cut short at any point and taken up again by the next run.
export const RUNNING = '.running';
const READY = '.ready';
const PREVIOUS = 'previous';
const SUMMARY = 'summary.json';

/** What a run has written, less the temporary files that a kill leaves. */
const writtenFiles = (folder: string): string[] =>
  filesIn(folder).filter((path) => path !== MANIFEST && !/(^|\/)\..*\.tmp$/.test(path));

function move(path: string, from: string, to: string): void {
  if (!existsSync(join(from, path))) return;
  makeFolder(dirname(join(to, path)));
  rename(join(from, path), join(to, path));
}

function removeEmptied(directory: string, path: string): void {
  const folder = join(directory, dirname(path));
  if (dirname(path) === '.' || (existsSync(folder) && readdirSync(folder).length > 0)) return;
  if (existsSync(folder)) rmdirSync(folder);
  removeEmptied(directory, dirname(path));
}

/** Takes a folder's result away, the summary first: into `keepIn`, or else for good. */
function retire(directory: string, { entries }: Manifest, keepIn?: string): void {
  for (const path of [SUMMARY, ...entries, MANIFEST]) {
    if (keepIn) move(path, directory, keepIn);
    else rmSync(join(directory, path), { force: true });
  }
  const oneInEachFolder = new Map(entries.map((path) => [dirname(path), path]));
  for (const path of oneInEachFolder.values()) removeEmptied(directory, path);
}

/** Completes a commit, if one was begun. The caller holds the folder's lock. */
export function finishCommit(directory: string): void {
  const ready = join(directory, READY);
  const next = readManifest(ready);
  if (next) {
    const previous = join(directory, PREVIOUS);
    const old = readManifest(directory);
    if (old) retire(directory, old, old.isAnswer && !next.isAnswer ? previous : undefined);
    const paths = writtenFiles(ready).filter((path) => path !== SUMMARY);
    for (const path of [...paths, SUMMARY, MANIFEST]) move(path, ready, directory);
    const superseded = next.isAnswer && readManifest(previous);
    if (superseded) {
      retire(previous, superseded);
      removeEmptied(directory, join(PREVIOUS, MANIFEST));
    }
  }
  rmSync(ready, { recursive: true, force: true });
}

/** Makes what is in RUNNING the folder's result. */
export function commit(directory: string, isAnswer: boolean, inputs: Manifest['inputs']): void {
  const running = join(directory, RUNNING);
  const lent = checkNothingInTheWay(directory, writtenFiles(running), inputs);
  for (const path of lent) rmSync(join(running, path));
  const manifest: Manifest = { version: 2, isAnswer, entries: writtenFiles(running), inputs };
  writeFileSync(join(running, MANIFEST), JSON.stringify(manifest));
  rename(running, join(directory, READY));
  finishCommit(directory);
}

/** Where a file of the latest result is, even if its commit was cut short. */
export function committedFile(directory: string, name: string): string {
  const waiting = join(directory, READY, name);
  return existsSync(waiting) ? waiting : join(directory, name);
}

/**
 * Refuses a folder in which a result would replace files that no run of ours wrote. Returns those
 * of the user's files that are the run's very inputs: they serve as they are, and stay the user's.
 */
export function checkNothingInTheWay(
  directory: string,
  paths: readonly string[],
  inputs: Manifest['inputs'],
): string[] {
  const foreignIn = (folder: string, wanted: readonly string[], manifest?: Manifest): string[] => {
    const ours = new Set(manifest?.entries);
    return wanted.filter((path) => !ours.has(path) && existsSync(join(folder, path)));
  };
  const old = readManifest(directory);
  const foreign = foreignIn(directory, paths, old);
  const previous = join(directory, PREVIOUS);
  const [obstacle] = [
    ...foreign.filter(
      (path) => !(path in inputs && hasChecksum(join(directory, path), inputs[path])),
    ),
    ...foreignIn(previous, old?.isAnswer ? old.entries : [], readManifest(previous)).map(
      (path) => `${PREVIOUS}/${path}`,
    ),
  ];
  if (obstacle === undefined) return foreign;
  throw new InputError(
    `The result would replace "${obstacle}", which is not from an earlier run, or has been edited.`,
    'Move that file, or choose a new or empty folder.',
    { file: directory },
  );
}
