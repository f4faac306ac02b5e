import { defineStore } from 'pinia';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import type { OutputName } from '../../solver/api/results.js';
import { abscissaKey, comparedOutputs } from '../../solver/api/views.js';
import type { Comparison } from '../../src-main/backend/comparison.js';
import { measuredData } from '../../src-main/backend/measured.js';
import { keepDraft } from '../files/drafts.js';
import { isWithin } from '../files/names.js';
import { backend } from '../host/backend.js';
import { attempt } from '../shell/notices.js';
import { useCaseStore } from './case.js';
import { useStudyStore, type StudyEntry } from './studies.js';

const NOTHING: Comparison = {
  ...{ guests: [], wallRuns: [], polars: [], wallData: [], polarData: [] },
  titles: {},
  studyKind: 'sweep',
};

/**
 * What the open case's results are compared with, their reports' titles and its study form.
 * Each change is stored at once.
 */
export const useComparisonStore = defineStore('comparison', () => {
  const [store, studies] = [useCaseStore(), useStudyStore()];
  const stored = shallowRef(NOTHING);
  let opened = NOTHING;

  const runsFolder = computed(() => store.document?.runsFolder ?? '');
  const keyOf = (folder: string): string =>
    isWithin(runsFolder.value, folder) ? `.${folder.slice(runsFolder.value.length)}` : folder;
  const folderOf = (key: string): string =>
    key.startsWith('.') ? runsFolder.value + key.slice(1) : key;

  /** Call it also when the runs have moved, since a change may have crossed with the move. */
  async function keep(): Promise<void> {
    if (stored.value === opened) return;
    await backend.keepComparison({ runsFolder: runsFolder.value, comparison: stored.value });
    await keepDraft();
  }

  function change(part: Partial<Comparison>): void {
    stored.value = { ...stored.value, ...part };
    void attempt(keep);
  }

  function entry<Key extends keyof Comparison>(key: Key): WritableComputedRef<Comparison[Key]> {
    return computed({ get: () => stored.value[key], set: (value) => change({ [key]: value }) });
  }

  function folders(key: 'guests' | 'wallRuns' | 'polars'): WritableComputedRef<string[]> {
    const keys = entry(key);
    return computed({
      get: () => keys.value.map(folderOf),
      set: (list) => (keys.value = [...new Set(list.map(keyOf))]),
    });
  }

  const [guests, wallRuns, polars] = (['guests', 'wallRuns', 'polars'] as const).map(folders);
  const [wallFiles, polarFiles] = [entry('wallData'), entry('polarData')];
  const wallData = computed(() => wallFiles.value.flatMap(measuredData));
  const polarData = computed(() => polarFiles.value.flatMap(measuredData));
  const beside = computed({
    get: () => stored.value.beside && folderOf(stored.value.beside),
    set: (folder) => change({ beside: folder && keyOf(folder) }),
  });

  /** Drops all that is in a folder, so that the next result of the same name does not inherit its place. */
  function forget(folder: string): void {
    const isIn = (other: string): boolean => isWithin(folder, other);
    for (const list of [guests, wallRuns, polars])
      if (list.value.some(isIn)) list.value = list.value.filter((other) => !isIn(other));
    if (beside.value && isIn(beside.value)) beside.value = undefined;
    const titles = Object.entries(stored.value.titles);
    const kept = titles.filter(([key]) => !isIn(folderOf(key)));
    if (kept.length < titles.length) change({ titles: Object.fromEntries(kept) });
  }

  /** The sweeps, of any case, that can share the plots of a study. */
  function alike({ folder, study }: StudyEntry): StudyEntry[] {
    return studies.all.filter(
      (other) =>
        other.folder !== folder &&
        [study, other.study].every(({ kind }) => kind === 'sweep') &&
        abscissaKey(other.study) === abscissaKey(study),
    );
  }

  const polarsOver = (shown: StudyEntry): StudyEntry[] =>
    alike(shown).filter(({ folder }) => polars.value.includes(folder));

  const outputOf = ({ study }: StudyEntry): OutputName => {
    const outputs = comparedOutputs(study);
    return outputs.find((name) => name === stored.value.output) ?? outputs[0];
  };

  const titleOf = (folder: string): string => stored.value.titles[keyOf(folder)] ?? '';

  function entitle(folder: string, title: string): void {
    change({ titles: { ...stored.value.titles, [keyOf(folder)]: title } });
  }

  return {
    ...{ guests, beside, wallRuns, polars, wallFiles, polarFiles, wallData, polarData },
    ...{ studyKind: entry('studyKind'), sweep: entry('sweep'), compare: entry('compare') },
    ...{ keep, forget, alike, polarsOver, outputOf, titleOf, entitle },
    chooseOutput: (output: string | undefined): void => change({ output }),
    open: (comparison: Comparison): void => void (stored.value = opened = comparison),
  };
});
