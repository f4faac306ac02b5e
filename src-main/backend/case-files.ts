import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { caseFiles, checkCase, type CaseFile } from '../../solver/api/cases.js';
import {
  loadCase,
  MAX_MESH_MEGABYTES,
  meshParserFor,
  readInputBytes,
  readInputText,
  writing,
  type LoadedCase,
} from '../../solver/api/files.js';
import { editCaseText, type Edit } from './case-text.js';
import { isInside, type ChosenFolders } from './folders.js';

export const isCaseFile = (path: string): boolean => /\.(ya?ml|json|sonicline)$/i.test(path);

export function isMeshFile(path: string): boolean {
  return meshParserFor(readInputBytes(path, MAX_MESH_MEGABYTES), path) !== undefined;
}

/** The files that a case names, each with where it lies. */
export function namedFiles(input: unknown, directory: string): (CaseFile & { place: string })[] {
  return caseFiles(input).map((file) => ({
    ...file,
    place: resolve(directory, file.name.replaceAll('\\', '/')),
  }));
}

/** A checked case that reads only from the chosen folders. */
export function loadChosenCase(
  source: unknown,
  directory: string,
  folders: ChosenFolders,
): LoadedCase {
  const loaded = loadCase(source, folders.check(directory));
  for (const { place } of namedFiles(loaded.flowCase, directory)) folders.check(place);
  return loaded;
}

/** What opening `path` needs: its folder and, for a case, the files that it names. */
export function placesOf(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return [path];
  try {
    const input = isCaseFile(path) ? checkCase(readInputText(path)).input : undefined;
    const files = namedFiles(input, dirname(path)).map(({ place }) => place);
    return [
      dirname(path),
      ...files.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile()),
    ];
  } catch {
    // Opening it will say what is wrong.
    return [dirname(path)];
  }
}

/** Only for a path that comes from the user's own hand, never for one that the page names. */
export function choosePath(path: string, folders: ChosenFolders): void {
  for (const place of placesOf(path)) folders.add(place);
}

export function nameInCase(path: string, directory: string): string {
  return (isInside(directory, path) ? relative(directory, path) : path).replaceAll('\\', '/');
}

/** Never over another file: one of the same name and other contents sends the copy to a subfolder. */
function copyInto(directory: string, path: string): string {
  for (let attempt = 1; ; attempt++) {
    const target = join(directory, attempt === 1 ? '' : `inputs-${attempt}`, basename(path));
    if (existsSync(target)) {
      if (readFileSync(target).equals(readFileSync(path))) return target;
    } else {
      writing(target, () => {
        mkdirSync(dirname(target), { recursive: true });
        copyFileSync(path, target);
      });
      return target;
    }
  }
}

/** The text of a case for the folder `to`, with the files that it needs copied there. */
export function relocate(
  text: string,
  from: string,
  to: string,
  folders: Pick<ChosenFolders, 'allows'>,
): string {
  const edits = namedFiles(checkCase(text).input, from).flatMap(({ name, path, place }): Edit[] => {
    if ((from === to && !isAbsolute(name)) || !existsSync(place) || !folders.allows(place))
      return [];
    const next = nameInCase(isInside(to, place) ? place : copyInto(to, place), to);
    return next === name ? [] : [[path, next]];
  });
  return edits.length > 0 ? editCaseText(text, edits) : text;
}
