import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, visit } from 'yaml';
import type { Document, Node, Pair, YAMLMap, YAMLSeq } from 'yaml';
import {
  differingKeys,
  isTree,
  parseCaseDocument,
  readYaml,
  valueAt,
  withValue,
} from '../../solver/api/cases.js';
import { indentationOf, withOwnLines } from './case-layout.js';

export type KeyPath = readonly (string | number)[];
/** `undefined` removes the key, which brings back its default. A YAML node is put in as it is. */
export type Edit = readonly [path: KeyPath, value: unknown];

type Collection = YAMLMap | YAMLSeq;

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) === Array.isArray(b) && differingKeys(a, b).length === 0;

/** Points and lists of points stay on one line, as people write them. */
function createNode(document: Document, value: unknown): Node {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Seq(_key, list) {
      list.flow = !list.items.some(isMap);
    },
  });
  return node;
}

/** A new node that takes the comments and the anchor of the one that it replaces. */
function replacement(document: Document, old: unknown, value: unknown): Node {
  const node = createNode(document, value);
  if (!isNode(old)) return node;
  const { comment, commentBefore, spaceBefore } = old;
  return Object.assign(node, { comment, commentBefore, spaceBefore, anchor: old.anchor });
}

const keyOf = ({ key }: Pair): unknown => (isScalar(key) ? key.value : key);

/** A boundary named 1 is the number 1 in the file, and the text "1" in a path. */
function keyIn(parent: Collection, step: string | number): unknown {
  const pair = isMap(parent) && parent.items.find((item) => String(keyOf(item)) === String(step));
  return pair ? pair.key : step;
}

/** Writes out what a map takes from others by `<<`, so that each of those keys can change alone. */
function ownMergedKeys(document: Document, map: YAMLMap): void {
  const own = map.items.filter((pair) => typeof keyOf(pair) !== 'symbol');
  if (own.length === map.items.length) return;
  const values = Object.entries(map.toJS(document) as object);
  map.items = own;
  for (const [key, value] of values) {
    if (!map.has(keyIn(map, key))) map.set(key, createNode(document, value));
  }
}

/** The collection at `path`, made if need be. An alias on the way becomes a copy of its own. */
function collectionAt(document: Document, path: KeyPath): Collection {
  return path.reduce((parent: Collection, step) => {
    const key = keyIn(parent, step);
    const old = parent.get(key, true);
    const value = isAlias(old) ? old.toJS(document) : undefined;
    const node = isCollection(old) ? old : replacement(document, old, isTree(value) ? value : {});
    parent.set(key, node);
    if (isMap(node)) ownMergedKeys(document, node);
    return node as Collection;
  }, document.contents as Collection);
}

/** Items are matched from both ends, so that adding or removing one leaves the others' comments. */
function mergeList(document: Document, list: YAMLSeq, before: unknown[], after: unknown[]): void {
  const changed = after.findIndex((item, k) => !isSame(item, before[k]));
  const shift = before.length - after.length;
  list.items = after.map((item, k) => {
    const from = changed < 0 || k < changed ? k : k + shift;
    const isNew = k >= changed && from < changed;
    return merged(document, isNew ? undefined : list.items[from], before[from], item);
  });
}

/** `old`, which meant `before`, changed no more than it takes to mean `after`. */
function merged(document: Document, old: unknown, before: unknown, after: unknown): unknown {
  if (isNode(old) && isSame(before, after)) return old;
  if (isSeq(old) && Array.isArray(before) && Array.isArray(after)) {
    mergeList(document, old, before, after);
    return old;
  }
  if (!isMap(old) || !isTree(after) || Array.isArray(after))
    return replacement(document, old, after);
  ownMergedKeys(document, old);
  old.items = old.items.filter((pair) => after[String(keyOf(pair))] !== undefined);
  for (const [name, value] of Object.entries(after).filter(([, item]) => item !== undefined)) {
    const key = keyIn(old, name);
    old.set(key, merged(document, old.get(key, true), valueAt(before, [name]), value));
  }
  return old;
}

/** Sections that mean nothing when empty. An empty `adapt` or `time` does mean something. */
const PRUNED = ['mesh', 'flow', 'solver', 'boundaries'];

function apply(document: Document, [path, value]: Edit, before: unknown): void {
  const parent = collectionAt(document, path.slice(0, -1));
  const key = keyIn(parent, path[path.length - 1]);
  const old = parent.get(key, true);
  if (isNode(value)) parent.set(key, value);
  else if (isTree(value)) parent.set(key, merged(document, old, before, value));
  else if (value !== undefined) parent.set(key, replacement(document, old, value));
  else parent.delete(key);
  const section = document.get(path[0]);
  if (PRUNED.includes(String(path[0])) && isMap(section) && section.items.length === 0) {
    document.delete(path[0]);
  }
}

/** Runs `change`. An alias whose anchor it removes gets the value that it stood for. */
function keepingAliases(document: Document, change: () => void): void {
  const values = new Map<Node, unknown>();
  visit(document, { Alias: (_, alias) => void values.set(alias, alias.toJS(document)) });
  change();
  visit(document, {
    Alias: (_, alias) =>
      alias.resolve(document) ? undefined : replacement(document, alias, values.get(alias)),
  });
}

/**
 * Changes keys of a case file, and keeps its comments, layout, order and anchors. `meant` is the case
 * as it was understood: where an edited list still has 0.01, the file keeps its "10 mm".
 */
export function editCaseText(text: string, edits: readonly Edit[], meant?: unknown): string {
  const document = parseCaseDocument(text);
  if (!isMap(document.contents)) document.contents = document.createNode({});
  const layout = { lineWidth: 100, flowCollectionPadding: false, ...indentationOf(text) };
  const unedited = document.toString(layout);
  let tree = meant ?? document.toJS();
  for (const edit of edits) {
    const [path, value] = edit;
    const before = valueAt(tree, path);
    const isWritten = valueAt(document.toJS(), path) !== undefined;
    if (value === undefined && !isWritten) continue;
    keepingAliases(document, () => apply(document, edit, before));
    tree = withValue(tree, path, value);
  }
  const edited = document.toString(layout);
  const restored = withOwnLines(text, unedited, edited);
  return isSame(readCaseText(restored), readCaseText(edited)) ? restored : edited;
}

/** The file as written, without defaults; nothing if it is not YAML. */
export function readCaseText(text: string): unknown {
  try {
    return readYaml(text).value ?? {};
  } catch {
    return undefined;
  }
}
