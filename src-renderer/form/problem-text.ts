import { InputError, keyLabel } from '../../solver/api/cases.js';

/** Where a browser's dropped files are kept, which would mean nothing to whoever dropped them. */
const FOLDER_OF_COPIES = /^.*?[\\/]drafts[\\/][\da-f-]{36}[\\/]files[\\/][\da-f]+[\\/]/;

/** An error in the words of the forms: "Upper wall, piece 1, y of point 2", and not the key. */
export function problemText(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  if (error.place.file) return error.message.replace(FOLDER_OF_COPIES, '');
  const { key, line } = error.place;
  const place = key ? keyLabel(key) : line && `Line ${line}`;
  return [place, `${error.problem} ${error.cure}`].filter(Boolean).join(': ');
}
