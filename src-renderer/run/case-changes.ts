import { caseFiles, differingKeys, keyPath, namesFile, valueAt } from '../../solver/api/cases.js';
import type { LoadedRun } from '../../src-main/backend/types.js';
import { baseName } from '../files/names.js';

type Solvable = Pick<LoadedRun, 'flowCase' | 'checksums'>;

/** The dotted keys in which two cases differ, but for those that leave the flow as it is. */
export function caseChanges(before: Solvable, after: Solvable): string[] {
  const fileAt = ({ flowCase }: Solvable, key: string): string =>
    baseName(String(valueAt(flowCase, keyPath(key))));
  const keys = differingKeys(before.flowCase, after.flowCase).filter(
    // A result folder holds its own copy of each input file.
    (key) => !namesFile(key) || fileAt(before, key) !== fileAt(after, key),
  );
  const rewritten = caseFiles(after.flowCase)
    .filter(
      (_, k) => before.checksums && after.checksums && before.checksums[k] !== after.checksums[k],
    )
    .map(({ key }) => key);
  return [...new Set([...keys, ...rewritten])].filter((key) => !/^(name|notes|design)\b/.test(key));
}
