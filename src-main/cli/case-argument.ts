import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { namesFile, parseSettings, type Settings } from '../../solver/api/cases.js';
import {
  exampleFile,
  exampleNames,
  fileKind,
  fileStem,
  loadCase,
  loadCaseFile,
  type LoadedCase,
} from '../../solver/api/files.js';

export interface CaseOptions {
  readonly set?: readonly string[];
  readonly mach?: number;
  readonly alpha?: number;
  readonly json?: boolean;
}

export interface CaseArgument extends Required<LoadedCase> {
  /** What to call its results. */
  readonly stem: string;
}

/** A file typed at the prompt may be relative to the working folder instead of to the case. */
export function typedValue<T>(key: string, value: T, directory: string): T | string {
  return typeof value === 'string' &&
    namesFile(key) &&
    !existsSync(resolve(directory, value)) &&
    existsSync(value)
    ? resolve(value)
    : value;
}

function settingsOf({ set = [], mach, alpha }: CaseOptions, directory: string): Settings {
  const given = Object.entries({
    ...parseSettings(set),
    ...(mach !== undefined && { 'flow.mach': mach }),
    ...(alpha !== undefined && { 'flow.alpha': alpha }),
  });
  return Object.fromEntries(given.map(([key, value]) => [key, typedValue(key, value, directory)]));
}

export const isFile = (name: string): boolean => existsSync(name) && statSync(name).isFile();

function shapeOf(name: string): object | undefined {
  if (isFile(name)) {
    const type = fileKind(name);
    return type === 'case' ? undefined : { type, file: name };
  }
  const naca = !existsSync(name) && /^naca[ _-]?(\d+)$/i.exec(name)?.[1];
  return naca ? { type: 'airfoil', naca } : undefined;
}

function caseFileOf(name: string): string {
  if (!existsSync(name)) return exampleNames().includes(name) ? exampleFile(name) : name;
  return statSync(name).isDirectory() ? join(name, 'case.yaml') : name;
}

/** The case that a command's first argument stands for, with the options' changes. */
export function loadCaseArgument(name: string, options: CaseOptions): CaseArgument {
  const geometry = shapeOf(name);
  if (geometry)
    return {
      ...loadCase({ geometry }, '.', undefined, settingsOf(options, '.')),
      stem: fileStem(name),
    };
  const file = caseFileOf(name);
  const stem = file === name ? fileStem(file) : basename(resolve(name));
  return { ...loadCaseFile(file, settingsOf(options, dirname(file))), stem };
}
