import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef } from 'vue';
import { backend } from '../host/backend.js';
import { useCaseStore } from './case.js';
import { useInputStore } from './inputs.js';

export type Meshed = Awaited<ReturnType<typeof backend.generateMesh>>;

/** The mesh that a run of the open case would start on. */
export const useMeshStore = defineStore('mesh', () => {
  const [store, inputs] = [useCaseStore(), useInputStore()];
  const made = shallowRef<{ id?: string; key: string; meshed?: Meshed; error?: Error }>();
  let asked: string | undefined;

  const key = computed(() => {
    const { name: _name, notes: _notes, ...rest } = store.flowCase ?? {};
    return JSON.stringify([store.document?.id, rest, inputs.checksums]);
  });
  const own = computed(() => (made.value?.id === store.document?.id ? made.value : undefined));

  async function generate(): Promise<void> {
    const { flowCase, document } = store;
    if (!flowCase || !document || !inputs.checksums || asked === key.value) return;
    const wanted = (asked = key.value);
    const outcome = await backend.generateMesh({ flowCase, directory: document.directory }).then(
      (meshed) => ({ meshed: markRaw(meshed) }),
      (error: Error) => ({ error }),
    );
    if (asked === wanted)
      made.value = { id: document.id, key: wanted, meshed: own.value?.meshed, ...outcome };
  }

  return {
    key,
    generate,
    /** While another is being made, or cannot be, the last one. */
    meshed: computed(() => own.value?.meshed),
    error: computed(() => own.value?.error),
    busy: computed(() => store.flowCase !== undefined && made.value?.key !== key.value),
  };
});
