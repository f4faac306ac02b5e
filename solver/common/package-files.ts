import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

function findRoot(): string {
  let directory = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(directory, 'package.json'))) {
    if (dirname(directory) === directory) throw new Error('Sonicline cannot find its own files.');
    directory = dirname(directory);
  }
  return directory;
}

/** The absolute path of a file of this package, such as `dist/kernels.wasm`, from source or bundle. */
export function packageFile(relativePath: string): string {
  return join((root ??= findRoot()), relativePath);
}
