import { caseFiles } from '../../solver/api/cases.js';
import { editCaseText, readCaseText, type Edit } from '../../src-main/backend/case-text.js';
import type { CaseDocument } from '../../src-main/backend/types.js';

const isAbsolute = (name: string): boolean => /^([a-z]:)?[\\/]/i.test(name);

/**
 * Makes any text of a case that has been saved elsewhere name the same files from there: by their copies
 * where saving made some, else where they lie.
 */
export function relocator(before: CaseDocument, after: CaseDocument): (text: string) => string {
  const [old, saved] = [before, after].map(({ text }) => caseFiles(readCaseText(text)));
  const copies = new Map(old.map(({ name }, k) => [name, saved[k].name]));
  const inPlace = (name: string): string =>
    before.directory === after.directory || isAbsolute(name)
      ? name
      : `${before.directory.replaceAll('\\', '/')}/${name}`;
  return (text) => {
    if (text === before.text) return after.text;
    const named = /file|pressure/.test(text) ? caseFiles(readCaseText(text)) : [];
    const edits = named.flatMap(({ path, name }): Edit[] => {
      const next = copies.get(name) ?? inPlace(name);
      return next === name ? [] : [[path, next]];
    });
    return edits.length > 0 ? editCaseText(text, edits) : text;
  };
}
