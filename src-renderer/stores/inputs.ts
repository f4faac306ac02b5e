import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { caseFiles } from '../../solver/api/cases.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from './case.js';

/** What the files that the open case names hold. Their names do not tell: a file can be written again. */
export const useInputStore = defineStore('inputs', () => {
  const store = useCaseStore();
  const names = computed(() => caseFiles(store.flowCase));
  const key = computed(() => JSON.stringify([store.document?.directory, names.value]));
  const known = shallowRef<{ key: string; checksums: readonly number[] }>();

  async function refresh(): Promise<void> {
    const [{ flowCase, document }, asked] = [store, key.value];
    if (!document || names.value.length === 0) return;
    const checksums = await backend.inputChecksums({ flowCase, directory: document.directory });
    known.value = { key: asked, checksums };
  }
  watch(key, refresh, { immediate: true });

  /** One for each file; nothing until they have been looked at. */
  const checksums = computed(() => {
    if (names.value.length === 0) return [];
    return known.value?.key === key.value ? known.value.checksums : undefined;
  });
  return { checksums, refresh };
});
