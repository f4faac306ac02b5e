import { basename, join, resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import type { StudyPlan, StudyPoint } from '../field/study.js';
import { loadCase, portableCase, type LoadedCase } from '../storage/case-file.js';
import { safeFileName } from '../formats/write-file.js';
import { combinations } from './axes.js';
import { failedOutcome, type PointTask } from './chain.js';

/** Named after its values, so that a study run again over a wider range finds its old points. */
function pointFolder(values: StudyPoint['values'], taken: Set<string>): string {
  const parts = Object.entries(values).map(
    ([key, value]) =>
      `${safeFileName(key.split('.').at(-1) ?? '')}=${safeFileName(basename(String(value)))}`,
  );
  let name = parts.join('+');
  while (taken.has(name.toLowerCase())) name += '_';
  taken.add(name.toLowerCase());
  return `points/${name}`;
}

/** Every other row runs backward, so that each point follows a neighbour. */
function snakeOrder(tasks: readonly PointTask[], rowLength: number): PointTask[] {
  const place = ({ index }: PointTask): number => {
    const row = Math.floor(index / rowLength);
    return row % 2 === 0 ? index : (2 * row + 1) * rowLength - 1 - index;
  };
  return tasks.toSorted((a, b) => place(a) - place(b));
}

/** The points, and a task for each whose case is valid. If none is, that is bad input. */
export function planPoints(
  source: LoadedCase,
  { axes }: StudyPlan,
  studyFolder: string,
): { points: StudyPoint[]; tasks: PointTask[] } {
  const directory = resolve(source.directory);
  const taken = new Set<string>();
  const tasks: PointTask[] = [];
  const errors: InputError[] = [];
  const points = combinations(axes).map((values, index): StudyPoint => {
    const folder = pointFolder(values, taken);
    try {
      const { flowCase } = loadCase(source.flowCase, directory, undefined, values);
      portableCase({ flowCase, directory });
      tasks.push({ index, flowCase, directory, folder: join(studyFolder, folder) });
      return { values, folder, status: 'pending' };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return { values, folder, ...failedOutcome(error) };
    }
  });
  if (tasks.length === 0) throw errors[0];
  return { points, tasks: snakeOrder(tasks, new Set(axes[0].values).size) };
}
