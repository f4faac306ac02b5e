import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { resultNames } from '../../solver/api/views.js';
import type { StudyEntry } from '../../src-main/backend/types.js';

export type { StudyEntry };

export const useStudyStore = defineStore('studies', () => {
  const listed = shallowRef<Record<'own' | 'guests', readonly StudyEntry[]>>({
    own: [],
    guests: [],
  });
  /** Those of the open case, then those of others. They are named together, so that the names differ. */
  const all = computed(() => {
    const entries = [...listed.value.own, ...listed.value.guests];
    const labels = resultNames(entries);
    return entries.map((entry, k): StudyEntry => ({ ...entry, label: labels[k] }));
  });
  /** Those of the open case, oldest first. The list is replaced as each point ends. */
  const studies = computed(() => all.value.slice(0, listed.value.own.length));
  const wanted = shallowRef<string>();
  /** The folder of the study on show: the one asked for, or else the latest. */
  const selected = computed({
    get: () =>
      (studies.value.find(({ folder }) => folder === wanted.value) ?? studies.value.at(-1))?.folder,
    set: (folder) => (wanted.value = folder),
  });

  function list(own: readonly StudyEntry[], guests: readonly StudyEntry[]): void {
    const next = { own, guests };
    // Plots are drawn again only if something has changed.
    if (JSON.stringify(next) !== JSON.stringify(listed.value)) listed.value = next;
  }
  return { all, studies, selected, list };
});
