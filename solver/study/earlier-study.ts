import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../common/errors.js';
import { isAnswer } from '../field/result.js';
import type { Study, StudyPlan } from '../field/study.js';
import { makeFolder, rename, writing } from '../formats/write-file.js';
import { loadCase, type LoadedCase } from '../storage/case-file.js';
import { STUDY_FILE, readStudy } from '../storage/study-folder.js';
import { storedPoint, type PointTask } from './chain.js';

/** These are copied, since the case that is about to run may be the one in the folder. */
const COPIED = [STUDY_FILE, 'study.csv', 'polar.txt', 'case.yaml', 'inputs'];
const MOVED = ['slurm', 'points', 'polars'];
export const STUDY_NAMES = [...COPIED, ...MOVED];

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const keysOf = ({ axes }: Pick<Study, 'axes'>): string => axes.map(({ key }) => key).join(' and ');

/** How the finished points of the folder's study differ from those that the case would give now. */
export function studyChange(
  folder: string,
  source: LoadedCase,
  plan: StudyPlan,
  tasks: readonly PointTask[],
): string | undefined {
  const earlier = orNothing(() => readStudy(folder));
  const finished = earlier?.points.filter(isAnswer) ?? [];
  if (earlier && finished.length > 0 && keysOf(earlier) !== keysOf(plan))
    return `it varied ${keysOf(earlier)}`;
  const points = new Map<string, Omit<PointTask, 'index'>>(
    tasks.map((task) => [task.folder, task]),
  );
  for (const { values, folder: name } of finished) {
    const loaded = orNothing(() => loadCase(source.flowCase, source.directory, undefined, values));
    if (!loaded) return `its ${name} does not fit this one`;
    const path = join(folder, name);
    if (!points.has(path)) points.set(path, { ...loaded, folder: path });
  }
  for (const point of points.values()) {
    const stored = storedPoint(point);
    if (stored?.change && isAnswer(stored.result.summary)) return `${stored.change} differs`;
  }
  return undefined;
}

/** Puts the folder's study, whole, in a new folder inside it, and returns that one's name. */
export function setStudyAside(folder: string): string {
  let name = 'previous';
  for (let count = 2; existsSync(join(folder, name)); count++) name = `previous-${count}`;
  const present = (names: string[]): string[] =>
    names.filter((each) => existsSync(join(folder, each)));
  writing(folder, () => {
    makeFolder(join(folder, name));
    for (const each of present(COPIED))
      cpSync(join(folder, each), join(folder, name, each), { recursive: true });
    for (const each of present(MOVED)) rename(join(folder, each), join(folder, name, each));
  });
  return name;
}
