import type { Study, StudyPoint } from '../../solver/api/results.js';
import { gaveNoAnswer, isUnfinished } from '../../solver/api/views.js';
import { attempt } from '../shell/notices.js';
import { useJobStore } from '../stores/jobs.js';
import { useNavigationStore } from '../stores/navigation.js';
import type { StudyEntry } from '../stores/studies.js';

export function pointFolder(entry: StudyEntry, point: StudyPoint): string {
  return `${entry.folder}/${point.folder}`;
}

export async function openPoint(entry: StudyEntry, point: StudyPoint): Promise<void> {
  await attempt(async () => {
    await useJobStore().select(pointFolder(entry, point));
    useNavigationStore().page = 'fields';
  });
}

/** How far a study has come. Only a point that has run to its end can have given no answer. */
export function progressOf({ points }: Study): { done: string; trouble: string } {
  const [left, failed] = [isUnfinished, gaveNoAnswer].map((is) => points.filter(is).length);
  const stopped = points.filter(({ status }) => status === 'stopped').length;
  const count = left > 0 ? `${points.length - left} of ${points.length}` : points.length;
  return {
    done: `${count} points.${stopped > 0 ? ` ${stopped} stopped.` : ''}`,
    trouble: failed > 0 ? `${failed} gave no answer.` : '',
  };
}
