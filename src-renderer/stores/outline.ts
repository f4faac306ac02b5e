import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import { domainOf, guessBoundaries, isStirred, modelOf } from '../../solver/api/cases.js';
import type { BoundaryType } from '../../solver/api/results.js';
import type { Outline, OutlineBoundary } from '../../src-main/backend/types.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from './case.js';
import { useInputStore } from './inputs.js';
import { useNavigationStore } from './navigation.js';

export interface TypedBoundary extends OutlineBoundary {
  readonly type: BoundaryType;
  /** The case does not mention it, so its type comes from its name or its place. */
  readonly guessed: boolean;
  readonly reason?: string;
}

const AXIS_GUESS = { type: 'symmetry', reason: 'it is the axis' } as const;

/** The open case's geometry, as the solver understands it. */
export const useOutlineStore = defineStore('outline', () => {
  const [store, inputs] = [useCaseStore(), useInputStore()];
  /** While the geometry has a problem, its last good shape. */
  const outline = shallowRef<Outline>();
  const problem = shallowRef<Error>();
  const asking = shallowRef(false);
  const navigation = useNavigationStore();
  /** The Live page draws its own shape, and its answers must not wait behind an outline. */
  const isResting = computed(() => navigation.page === 'live');
  const busy = computed(() => asking.value || !inputs.checksums || isResting.value);

  const request = computed(() => {
    const { flowCase, document } = store;
    if (!flowCase || !document) return undefined;
    const { geometry, flow } = flowCase;
    const typed = domainOf(geometry).isImported ? Object.keys(flowCase.boundaries) : undefined;
    return {
      geometry,
      typed,
      alpha: domainOf(geometry).turnedTo && flow.alpha,
      // The panel model keeps a blunt base even without viscosity.
      viscous: (modelOf(flow).layers ?? modelOf(flow).analysis) !== undefined,
      directory: document.directory,
    };
  });
  const key = computed(() =>
    JSON.stringify([store.document?.id, request.value, inputs.checksums, isResting.value]),
  );

  /** One request at a time, so that a drag never builds a queue. */
  async function refresh(): Promise<void> {
    if (busy.value || !request.value) return;
    const [asked, id] = [key.value, store.document?.id];
    asking.value = true;
    const reply = await backend.outline(request.value).catch((error: Error) => error);
    asking.value = false;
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
    const { boundaries: found = [], periodic, places, axis = [] } = outline.value ?? {};
    const { flowCase } = store;
    const given = flowCase?.boundaries ?? {};
    const setting = places &&
      flowCase && {
        places,
        isStirred: isStirred(given, flowCase.initial, modelOf(flowCase.flow).medium),
      };
    const onAxis = Object.fromEntries(axis.map((name) => [name, { type: 'symmetry' } as const]));
    const guesses = guessBoundaries(
      { ...given, ...onAxis },
      found.map(({ name }) => name),
      periodic,
      setting,
    );
    return found.map((boundary) => {
      const isAxis = axis.includes(boundary.name) && !Object.hasOwn(given, boundary.name);
      const guess = isAxis ? AXIS_GUESS : guesses.get(boundary.name);
      return {
        ...boundary,
        guessed: guess !== undefined,
        reason: guess?.reason,
        type: (guess ?? given[boundary.name]).type,
      };
    });
  });

  const isDuct = computed(
    () =>
      store.get('geometry', 'type') === 'outline' &&
      boundaries.value.every(({ type }) => type !== 'farfield'),
  );

  /** Of an imported mesh, only its outline tells. */
  const is3d = computed(
    () => store.domain?.is3d ?? (store.domain?.isImported && !!outline.value?.space) ?? false,
  );

  return { outline, boundaries, isDuct, is3d, problem, busy };
});
