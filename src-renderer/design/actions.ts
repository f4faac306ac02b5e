import { SECTION_KEYS } from '../../solver/api/cases.js';
import type { GoalKind, PressureCurve } from '../../solver/api/results.js';
import type { Edit } from '../../src-main/backend/case-text.js';
import { isPending } from '../../src-main/backend/job-states.js';
import { fileNameFor } from '../files/names.js';
import { backend } from '../host/backend.js';
import { download } from '../host/download.js';
import { startDesign } from '../run/start.js';
import { useCaseStore } from '../stores/case.js';
import { useDesignStore } from '../stores/designs.js';
import { useJobStore } from '../stores/jobs.js';
import type { DesignRow } from './use-shown-design.js';

/** The section's keys that are no edits of its shape. */
const KEPT_KEYS = ['names', 'base'];

/** Short enough to stand in the case. */
const rounded = (curve: PressureCurve): number[][] =>
  curve.map(([x, cp]) => [Number(x.toFixed(5)), Number(cp.toFixed(4))]);

export function setGoal(goal: GoalKind, pressure?: PressureCurve | string): void {
  useCaseStore().edit([
    [['design', 'minimize'], goal === 'cd' ? goal : undefined],
    [['design', 'maximize'], goal === 'cl/cd' ? goal : undefined],
    [['design', 'pressure'], typeof pressure === 'object' ? rounded(pressure) : pressure],
  ]);
}

/** Makes the goal the pressure that the section has now. */
export async function askPresentPressure(): Promise<void> {
  const store = useCaseStore();
  const { flowCase, document } = store;
  if (!flowCase || !document) return;
  const pressure = await backend.casePressure({ flowCase, directory: document.directory });
  if (store.document?.id === document.id) setGoal('pressure', pressure);
}

/** Designs for a dragged curve. Each drag takes the place of the last, so that they do not pile up. */
export async function designFor(curve: PressureCurve): Promise<void> {
  const [jobs, { dragged }] = [useJobStore(), useDesignStore()];
  setGoal('pressure', curve);
  const earlier = [...dragged];
  for (const folder of earlier)
    if (jobs.jobOf(folder)?.state === 'running') await jobs.stop(folder);
  const latest = await startDesign();
  dragged.add(latest);
  const { document } = useCaseStore();
  for (const folder of earlier.filter((each) => each !== latest)) {
    const job = jobs.jobOf(folder);
    if (!document || (job && isPending(job) && job.state !== 'queued')) continue;
    dragged.delete(folder);
    await backend.removeJob({ document, folder });
  }
  await jobs.refresh();
}

export async function saveSection({ folder, label }: DesignRow): Promise<void> {
  download(`${fileNameFor(label)}.dat`, await backend.designFile(folder));
}

/** The case gets a copy, which outlasts the design's folder. */
export async function useSection({ folder, label }: DesignRow): Promise<void> {
  const store = useCaseStore();
  const { id, directory } = store.document!;
  const bytes = new TextEncoder().encode(await backend.designFile(folder));
  const name = `${fileNameFor(label)}.dat`;
  const [path] = await backend.storeFiles({ id, files: [{ name, bytes }] });
  const file = await backend.nameInCase({ path, directory });
  store.edit(
    SECTION_KEYS.filter((key) => !KEPT_KEYS.includes(key)).map((key): Edit => [
      ['geometry', key],
      key === 'file' ? file : undefined,
    ]),
  );
}
