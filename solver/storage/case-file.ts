import { basename, dirname, extname, resolve } from 'node:path';
import { mapCaseFiles } from '../case/files.js';
import type { Settings } from '../case/keys.js';
import { InputErrors, checkCase } from '../case/parse.js';
import type { Case } from '../case/schema.js';
import { InputError } from '../common/errors.js';
import { readInputBytes, readInputText } from '../formats/read-file.js';

export interface LoadedCase {
  readonly flowCase: Case;
  /** The folder that the case's file names are relative to. */
  readonly directory: string;
  /** Adds the file and line to an InputError that has only a key; returns any other as it is. */
  readonly placeError?: <T>(error: T) => T | InputError;
}

/** Checks a case given as text or as an object. Paths typed on Windows work everywhere. */
export function loadCase(
  source: unknown,
  directory: string,
  file?: string,
  set?: Settings,
): Required<LoadedCase> {
  const { flowCase, problems, placeError } = checkCase(source, { file, set });
  if (!flowCase) throw new InputErrors(problems);
  return {
    flowCase: mapCaseFiles(flowCase, ({ name }) => name.replaceAll('\\', '/')),
    directory,
    placeError,
  };
}

/** Reads and checks a case file. `set` changes keys first, as in `{ 'flow.mach': 0.7 }`. */
export function loadCaseFile(file: string, set: Settings = {}): Required<LoadedCase> {
  return loadCase(readInputText(file), dirname(resolve(file)), file, set);
}

export function fileStem(file: string): string {
  return basename(file, extname(file));
}

/** A case that runs anywhere, once `inputs` are written beside it under their names. */
export interface PortableCase {
  readonly flowCase: Case;
  readonly inputs: ReadonlyMap<string, Uint8Array>;
}

const MAX_INPUT_MEGABYTES = 1024;

/** Files keep their base names, since boundaries may be named after them. */
export function portableCase({ flowCase, directory }: LoadedCase): PortableCase {
  const inputs = new Map<string, Uint8Array>();
  const portable = mapCaseFiles(flowCase, ({ name: file, key }) => {
    const plain = `inputs/${basename(file)}`;
    const isTaken = [...inputs.keys()].some((name) => name.toLowerCase() === plain.toLowerCase());
    const name = isTaken ? `inputs/${inputs.size + 1}/${basename(file)}` : plain;
    inputs.set(name, readNamedFile(directory, file, key));
    return name;
  });
  return { flowCase: portable, inputs };
}

/** A fault is reported at the line of the case that names the file. */
function readNamedFile(directory: string, file: string, key: string): Uint8Array {
  try {
    return readInputBytes(resolve(directory, file), MAX_INPUT_MEGABYTES);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.place.file}: ${error.problem}`, error.cure, { key });
  }
}
