import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import type { Summary } from '../../solver/api/results.js';
import { markedLabel, standingOf } from '../run/standing.js';
import { attempt } from '../shell/notices.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore, type LoadedRun } from '../stores/results.js';

/** What some folders hold now, in their order. One that cannot be read is reported and left out. */
export function useLoadedRuns(
  folders: () => readonly string[],
): Readonly<ShallowRef<readonly LoadedRun[]>> {
  const results = useResultStore();
  const runs = shallowRef<readonly LoadedRun[]>([]);
  const held = (folder: string): LoadedRun | undefined =>
    runs.value.find((run) => run.folder === folder);
  watch(
    () => JSON.stringify([folders(), results.looks]),
    async (_key, _last, onStale) => {
      let stale = false;
      onStale(() => (stale = true));
      const loading = folders().map((folder) => attempt(() => results.load(folder, held(folder))));
      const loaded = (await Promise.all(loading)).flatMap((run) => run ?? []);
      const isSame =
        loaded.length === runs.value.length && loaded.every((run, k) => run === runs.value[k]);
      if (!stale && !isSame) runs.value = loaded;
    },
    { immediate: true },
  );
  return runs;
}

/** A run's name wherever it stands among others: whose it is, and whether it is an answer. */
export function labelAmongOthers(
  { folder, label }: Pick<LoadedRun, 'folder' | 'label'>,
  { status }: Summary,
): string {
  const guest = useResultStore().guests.find((each) => each.folder === folder);
  return markedLabel(guest?.label ?? label, standingOf(status, useJobStore().jobOf(folder)));
}

export interface RunOption {
  readonly value: string;
  readonly label: string;
}

/** Every run that can be shown, newest first: the case's own, and those opened from elsewhere. */
export function useRunOptions(): ComputedRef<RunOption[]> {
  const results = useResultStore();
  return computed(() => {
    const { current } = results;
    const shown = current ? [{ ...current, summary: current.result.summary }] : [];
    const all = [...results.guests, ...results.runs, ...shown];
    const labels = new Map(all.map((run) => [run.folder, labelAmongOthers(run, run.summary)]));
    return [...labels].map(([value, label]) => ({ value, label })).reverse();
  });
}
