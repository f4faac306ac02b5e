import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { decodeCheckpoint } from './checkpoint.js';

export const MANIFEST = '.sonicline.json';

/** What a run wrote in its folder. Nothing else there is ever replaced or deleted. */
export interface Manifest {
  readonly version: 2;
  /** Whether the result is an answer, and so must outlive a later run that gives none. */
  readonly isAnswer: boolean;
  /** Paths of files, with `/`. */
  readonly entries: readonly string[];
  /** The checksums of the copies in inputs/. One that has been edited is the user's. */
  readonly inputs: Readonly<Record<string, number>>;
}

const staysInside = (path: string): boolean => /^\w/.test(path) && !/\\|\/\.\.(\/|$)/.test(path);

/** The paths of all the files in a folder and below it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.replaceAll('\\', '/'));
}

export function hasChecksum(file: string, checksum: number): boolean {
  return existsSync(file) && statSync(file).isFile() && crc32(readFileSync(file)) === checksum;
}

function storedInputs(directory: string): Manifest['inputs'] {
  const file = join(directory, 'checkpoint.bin');
  try {
    return (decodeCheckpoint(readFileSync(file), file) as Pick<Manifest, 'inputs'>).inputs;
  } catch {
    // Without its checkpoint, no input can be told from the user's own.
    return {};
  }
}

/** Version 1 named the folders inputs and snapshots, and not the files in them. */
function fromVersion1(directory: string, isAnswer: boolean, names: readonly string[]): Manifest {
  const inputs = names.includes('inputs') ? storedInputs(directory) : {};
  const snapshots =
    names.includes('snapshots') && existsSync(join(directory, 'snapshots'))
      ? readdirSync(join(directory, 'snapshots')).filter((name) => /^\d{4}\.(bin|vtu)$/.test(name))
      : [];
  // The inputs go before the checkpoint that names them.
  const entries = [
    ...Object.keys(inputs),
    ...snapshots.map((name) => `snapshots/${name}`),
    ...names.filter((name) => name !== 'inputs' && name !== 'snapshots'),
  ];
  return { version: 2, isAnswer, entries, inputs };
}

/** With only those entries that are still ours. Nothing if it is missing or damaged. */
export function readManifest(directory: string): Manifest | undefined {
  try {
    const stored = JSON.parse(readFileSync(join(directory, MANIFEST), 'utf8')) as Manifest;
    const manifest =
      stored.version === 2 ? stored : fromVersion1(directory, stored.isAnswer, stored.entries);
    const { entries, inputs } = manifest;
    const isOurs = (path: string): boolean =>
      staysInside(path) && (!(path in inputs) || hasChecksum(join(directory, path), inputs[path]));
    return { ...manifest, entries: entries.filter(isOurs) };
  } catch {
    return undefined;
  }
}
