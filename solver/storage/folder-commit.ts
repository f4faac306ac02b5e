import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../common/errors.js';

// A run writes into RUNNING. Renaming that to READY is the one step that commits it; moving the
// files up from there can be cut short at any point and taken up again by the next run.
export const RUNNING = '.running';
const READY = '.ready';
const PREVIOUS = 'previous';
const MANIFEST = '.sonicline.json';
const SUMMARY = 'summary.json';

/** What in a folder is ours to replace. The user's own files there are never touched. */
interface Manifest {
  readonly version: 1;
  /** Whether the result is an answer, and so must outlive a later run that gives none. */
  readonly isAnswer: boolean;
  readonly entries: readonly string[];
}

function readManifest(directory: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(directory, MANIFEST), 'utf8')) as Manifest;
    const isPlainName = (name: string): boolean => basename(name) === name && /^\w/.test(name);
    return { ...manifest, entries: manifest.entries.filter(isPlainName) };
  } catch {
    return undefined;
  }
}

/** Takes a folder's result away, the summary first: into `keepIn`, or else for good. */
function retire(directory: string, manifest: Manifest, keepIn?: string): void {
  if (keepIn) mkdirSync(keepIn, { recursive: true });
  for (const name of [SUMMARY, ...manifest.entries, MANIFEST]) {
    if (!existsSync(join(directory, name))) continue;
    rmSync(join(keepIn ?? directory, name), { recursive: true, force: true });
    if (keepIn) renameSync(join(directory, name), join(keepIn, name));
  }
}

/** Completes a commit, if one was begun. The caller holds the folder's lock. */
export function finishCommit(directory: string): void {
  const ready = join(directory, READY);
  const next = readManifest(ready);
  if (next) {
    const previous = join(directory, PREVIOUS);
    const old = readManifest(directory);
    if (old) retire(directory, old, old.isAnswer && !next.isAnswer ? previous : undefined);
    for (const name of [...next.entries.filter((entry) => entry !== SUMMARY), SUMMARY, MANIFEST]) {
      if (existsSync(join(ready, name))) renameSync(join(ready, name), join(directory, name));
    }
    const superseded = next.isAnswer && readManifest(previous);
    if (superseded) retire(previous, superseded);
    if (superseded && readdirSync(previous).length === 0) rmSync(previous, { recursive: true });
  }
  rmSync(ready, { recursive: true, force: true });
}

/** Makes what is in RUNNING the folder's result. */
export function commit(directory: string, isAnswer: boolean): void {
  const running = join(directory, RUNNING);
  const entries = readdirSync(running).filter((name) => !name.startsWith('.'));
  checkNothingInTheWay(directory, entries);
  const manifest: Manifest = { version: 1, isAnswer, entries };
  writeFileSync(join(running, MANIFEST), JSON.stringify(manifest));
  renameSync(running, join(directory, READY));
  finishCommit(directory);
}

/** Where a file of the latest result is, even if its commit was cut short. */
export function committedFile(directory: string, name: string): string {
  const waiting = join(directory, READY, name);
  return existsSync(waiting) ? waiting : join(directory, name);
}

/** Refuses a folder in which a result would replace files that no run of ours wrote. */
export function checkNothingInTheWay(directory: string, names: readonly string[]): void {
  const ours = readManifest(directory)?.entries ?? [];
  const foreign = names.find((name) => !ours.includes(name) && existsSync(join(directory, name)));
  if (foreign === undefined) return;
  throw new InputError(
    `The result would replace "${foreign}", which is not from an earlier run.`,
    'Choose a new or empty folder.',
    { file: directory },
  );
}
