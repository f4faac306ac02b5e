import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../common/errors.js';
import type { Study } from '../field/study.js';
import { readInputBytes } from '../formats/read-file.js';
import { decodeText } from '../formats/text.js';

export const STUDY_FILE = 'study.json';
const MAX_MEGABYTES = 100;
/** A point's folder never leads out of its study. */
const POINT_FOLDER = /^points\/[^./\\][^/\\]*$/;

export function isStudyFolder(directory: string): boolean {
  return existsSync(join(directory, STUDY_FILE));
}

/** A study as it stands. Its base case is case.yaml in the same folder. */
export function readStudy(directory: string): Study {
  const file = join(directory, STUDY_FILE);
  const text = decodeText(readInputBytes(file, MAX_MEGABYTES));
  try {
    const study = JSON.parse(text) as Study;
    if (
      study.version === 1 &&
      study.axes.length > 0 &&
      study.points.every(({ folder }) => POINT_FOLDER.test(folder))
    )
      return study;
  } catch {
    // The message below covers text that is no JSON too.
  }
  throw new InputError(
    'This study is damaged, or from a newer Sonicline.',
    'Run the study again: its finished points are kept.',
    { file },
  );
}
