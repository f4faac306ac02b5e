/** A YAML writer lays out every line anew. These give a file's own layout back to what it writes. */

const linesOf = (text: string): string[] => text.split(/\r?\n/);

/** What is left of a line when its indentation stays, and its other spaces and its quotes go. */
const essence = (line: string): string => line.replace(/(?<=\S)\s+|["']/g, '');

/** The writer's options that indent as `text` does. */
export function indentationOf(text: string): { indent: number; indentSeq: boolean } {
  const [, indent = '  '] = /^[^\s#].*:.*\r?\n( +)[^\s#-]/m.exec(text) ?? [];
  return { indent: indent.length, indentSeq: !/^( *)[^\s#-].*:\s*\n\1- /m.test(text) };
}

/**
 * `edited`, with each line that the edit left alone as it stands in `original`. `unedited` is what the
 * writer makes of `original` itself. Else one edit would clash with any change made elsewhere.
 */
export function withOwnLines(original: string, unedited: string, edited: string): string {
  const [untouched, own] = [new Set(linesOf(unedited)), new Set(linesOf(original))];
  const byEssence = new Map([...own].map((line) => [essence(line), line]));
  return linesOf(edited)
    .map((line) =>
      untouched.has(line) && !own.has(line) ? (byEssence.get(essence(line)) ?? line) : line,
    )
    .join(original.includes('\r\n') ? '\r\n' : '\n');
}
