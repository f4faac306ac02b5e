import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../solver/api/cases.js';

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return !isAbsolute(route) && route.split(sep)[0] !== '..';
}

/** The places that the user chose. Every path that comes from the window goes through `check`. */
export class ChosenFolders {
  private readonly roots = new Set<string>();

  add(path: string): void {
    this.roots.add(realPath(resolve(path)));
  }

  allows(path: string): boolean {
    const real = realPath(resolve(path));
    return [...this.roots].some((root) => isInside(root, real));
  }

  check(path: string): string {
    if (isAbsolute(path) && this.allows(path)) return resolve(path);
    throw new InputError(
      'This is outside the folders that you chose.',
      'Drop the file on the window, or start Sonicline in a folder that holds it.',
      { file: path },
    );
  }
}
