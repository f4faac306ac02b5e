import { isTree, valueAt, withValue } from './keys.js';
import type { Case } from './schema.js';

/** A file that a case names. */
export interface CaseFile {
  readonly name: string;
  readonly path: readonly (string | number)[];
  /** The same path, dotted. */
  readonly key: string;
}

/** Whether text at this dotted key is the name of a file. */
export const namesFile = (key: string): boolean =>
  /^geometry\.(.+\.)?file(\.\d+)?$|^design\.pressure$/.test(key);

function filesUnder(node: unknown, path: CaseFile['path']): CaseFile[] {
  if (Array.isArray(node)) return node.flatMap((item, k) => filesUnder(item, [...path, k]));
  if (isTree(node))
    return Object.entries(node).flatMap(([step, item]) => filesUnder(item, [...path, step]));
  const key = path.join('.');
  return typeof node === 'string' && namesFile(key) ? [{ name: node, path, key }] : [];
}

/** The files that a case names, whether or not the rest of it is valid. Results keep their checksums in this order. */
export function caseFiles(input: unknown): CaseFile[] {
  return ['geometry', 'design'].flatMap((step) => filesUnder(valueAt(input, [step]), [step]));
}

/** The case with each of its files under the name that `change` gives. */
export function mapCaseFiles(flowCase: Case, change: (file: CaseFile) => string): Case {
  return caseFiles(flowCase).reduce(
    (tree, file) => withValue(tree, file.path, change(file)) as Case,
    flowCase,
  );
}
