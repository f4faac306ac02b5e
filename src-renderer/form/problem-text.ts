import { keyLabel } from '../../solver/case/labels.js';
import { InputError } from '../../solver/common/errors.js';

/** An error in the words of the forms: "Upper wall, piece 1, y of point 2", and not the key. */
export function problemText(error: unknown): string {
  if (!(error instanceof InputError) || error.place.file)
    return error instanceof Error ? error.message : String(error);
  const { key, line } = error.place;
  const place = key ? keyLabel(key) : line && `Line ${line}`;
  return [place, `${error.problem} ${error.cure}`].filter(Boolean).join(': ');
}
