import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A Linux desktop names a file by its address. One on another computer is no path. */
function asPath(word: string): string {
  try {
    return fileURLToPath(word);
  } catch {
    return word;
  }
}

/**
 * The file named on the command line. Switches may stand anywhere; under the bare Electron binary
 * (`defaultApp`) the first other word is our own script.
 */
export function startPathOf(argv: readonly string[], defaultApp: boolean): string | undefined {
  const words = argv.slice(1).filter((word) => !word.startsWith('-'));
  const path = words
    .slice(defaultApp ? 1 : 0)
    .map(asPath)
    .find((word) => existsSync(word));
  return path && resolve(path);
}
