import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageFile } from '../../solver/common/package-files.js';
import { scratchFolder } from './scratch.js';

export const SAMPLES = packageFile('test/samples/v1');

/** A copy of a stored sample, which the test may change. */
export function sample(name: string): string {
  const copy = join(scratchFolder(), basename(name));
  cpSync(join(SAMPLES, name), copy, { recursive: true });
  return copy;
}
