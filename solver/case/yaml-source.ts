import {
  LineCounter,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Alias,
  type Document,
  type YAMLError,
} from 'yaml';
import { InputError } from '../common/errors.js';
import { keyPath, type KeyPath } from './keys.js';

/** A case file's values, with where and how each was written. */
export interface YamlSource {
  readonly value: unknown;
  /** The line of a key, or else of the nearest key above it that is in the file. */
  lineOf(key: string): number | undefined;
  sourceOf(path: KeyPath): string | undefined;
}

const MAX_CHARACTERS = 2_000_000;
/** The parser compares each key with all before it. */
const MAX_KEYS = 10_000;

const SYNTAX_CURES: Readonly<Partial<Record<YAMLError['code'], [problem: string, cure: string]>>> =
  {
    DUPLICATE_KEY: ['This key is given twice.', 'Keep one.'],
    TAB_AS_INDENT: ['Tabs and spaces are mixed in the indentation.', 'Indent with spaces only.'],
    MULTIPLE_DOCS: ['The file holds more than one case.', 'Remove the "---" and what follows it.'],
    BAD_DQ_ESCAPE: [
      'A backslash in double quotes is an escape.',
      'Write paths with "/", or in single quotes.',
    ],
  };

function syntaxError(error: YAMLError, line: number, file?: string): InputError {
  const [problem, cure] = SYNTAX_CURES[error.code] ?? [
    `This is not valid YAML: ${error.message[0].toLowerCase()}${error.message.slice(1, 160)}.`,
    'Check the indentation, brackets, quotes and colons here and on the line above.',
  ];
  return new InputError(problem, cure, { file, line });
}

/** Text pasted from a page has no-break spaces, and many editors indent with tabs. */
function plainSpacing(text: string): string {
  const spaced = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0]+|:\u00a0+/gm, (run) => run.replaceAll('\u00a0', ' '));
  const isMixed = /^ +[^\s#]|^ +\t/m.test(spaced);
  return isMixed ? spaced : spaced.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}

/** Blanks a Markdown code block's fences, and the // comments that people put in JSON. */
function withoutWrapping(text: string): string {
  const bare = text.replace(/^```\w* *$/gm, '');
  return /^\s*(\{|\/\/)/.test(bare) ? bare.replace(/^ *\/\/.*/gm, '') : bare;
}

/**
 * A word processor's quotes round a value mean what plain ones do, and digits with a leading zero
 * are a name, such as 0012, which is not twelve.
 */
function readAsMeant(document: Document): void {
  visit(document, {
    Scalar(role, node) {
      if (node.type !== 'PLAIN') return;
      if (role !== 'key' && /^0\d+$/.test(node.source ?? '')) node.value = node.source;
      if (typeof node.value !== 'string') return;
      node.value = /^[“„‘]([^“”„‘’]*)[”“’]$/.exec(node.value)?.[1] ?? node.value;
    },
  });
}

/** The aliases whose anchors do not come before them. */
function looseAliases(document: Document): Alias[] {
  const [anchors, loose] = [new Set<string>(), [] as Alias[]];
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) loose.push(node);
      else if (node.anchor) anchors.add(node.anchor);
    },
  });
  return loose;
}

/** A case's text with its comments and layout. Its `errors` are left to the caller. */
export function parseCaseDocument(text: string, lineCounter?: LineCounter): Document {
  const document = parseDocument(withoutWrapping(plainSpacing(text)), {
    lineCounter,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  readAsMeant(document);
  return document;
}

/** The node at a path if there is one, and where the deepest key on that path starts. */
function descend(document: Document, path: KeyPath): { node: unknown; offset?: number } {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    const item = isSeq(node) ? node.items[Number(step)] : undefined;
    const start = (pair?.key ?? item) as { range?: number[] } | undefined;
    if (!start) return { node: undefined, offset };
    [node, offset] = [pair ? pair.value : item, start.range?.[0]];
  }
  return { node, offset };
}

export function readYaml(text: string, file?: string): YamlSource {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(
      'A case may be at most 2 MB.',
      'Put long lists of points in files of their own.',
      { file },
    );
  }
  if ((text.match(/:\s|["']:/g)?.length ?? 0) > MAX_KEYS) {
    throw new InputError(
      `A case may have at most ${MAX_KEYS.toLocaleString('en')} keys.`,
      'Check that this is the file you meant, and put long lists of points in files of their own.',
      { file },
    );
  }
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  let document: Document;
  let value: unknown;
  try {
    document = parseCaseDocument(text, lineCounter);
    const [error] = document.errors;
    if (error) throw syntaxError(error, lineAt(error.pos[0]), file);
    const [alias] = looseAliases(document);
    if (alias) {
      throw new InputError(
        `"*${alias.source}" stands for a value marked "&${alias.source}", and there is none above it.`,
        'Mark the value so, or put text that starts with "*" in quotes.',
        { file, line: lineAt(alias.range?.[0] ?? 0) },
      );
    }
    value = document.toJS();
    // An alias inside its own anchor makes a cycle, which this refuses.
    JSON.stringify(value);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = (error as Error).message.split('\n')[0];
    throw new InputError(`This is not valid YAML: ${reason}.`, 'Check its anchors and nesting.', {
      file,
    });
  }
  return {
    value,
    lineOf(key) {
      const { offset } = descend(document, keyPath(key));
      return offset === undefined ? undefined : lineAt(offset);
    },
    sourceOf(path) {
      const { node } = descend(document, path);
      return isScalar(node) ? node.source : undefined;
    },
  };
}
