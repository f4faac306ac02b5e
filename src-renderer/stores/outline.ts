import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import { modelOf } from '../../solver/physics/models.js';
import { guessBoundaryType } from '../../solver/schema/boundary-types.js';
import type { BoundaryType } from '../../solver/field/solution.js';
import type { Outline, OutlineBoundary } from '../../src-main/backend/types.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from './case.js';

export interface TypedBoundary extends OutlineBoundary {
  readonly type: BoundaryType;
  /** The case does not mention it, so its type comes from its name. */
  readonly guessed: boolean;
}

/** The open case's geometry, as the solver understands it. */
export const useOutlineStore = defineStore('outline', () => {
  const store = useCaseStore();
  /** While the geometry has a problem, its last good shape. */
  const outline = shallowRef<Outline>();
  const problem = shallowRef<Error>();
  const busy = shallowRef(false);

  const request = computed(() => {
    const { flowCase, document } = store;
    if (!flowCase || !document) return undefined;
    const { geometry, flow } = flowCase;
    return { geometry, viscous: modelOf(flow).layers !== undefined, directory: document.directory };
  });
  const key = computed(() => JSON.stringify([store.document?.id, request.value]));

  /** One request at a time, so that a drag never builds a queue. */
  async function refresh(): Promise<void> {
    if (busy.value || !request.value) return;
    const [asked, id] = [key.value, store.document?.id];
    busy.value = true;
    const reply = await backend.outline(request.value).catch((error: Error) => error);
    busy.value = false;
    if (id === store.document?.id) {
      problem.value = reply instanceof Error ? reply : undefined;
      if (!(reply instanceof Error)) outline.value = markRaw(reply);
    }
    if (asked !== key.value) await refresh();
  }

  watch(
    () => store.document?.id,
    () => (outline.value = problem.value = undefined),
  );
  watch(key, refresh, { immediate: true });

  const boundaries = computed((): TypedBoundary[] => {
    const joined = outline.value?.periodic.flatMap(({ from, to }) => [from, to]) ?? [];
    return (outline.value?.boundaries ?? []).map((boundary) => {
      const { name } = boundary;
      const given = store.flowCase?.boundaries ?? {};
      const guessed = !Object.hasOwn(given, name);
      const guess = joined.includes(name) ? 'periodic' : guessBoundaryType(name);
      return { ...boundary, guessed, type: guessed ? guess : given[name].type };
    });
  });

  return { outline, boundaries, problem, busy };
});
