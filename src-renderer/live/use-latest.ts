import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue';

export interface Latest<Reply> {
  /** The last good reply, which outlasts a problem. */
  readonly reply: Readonly<Ref<Reply | undefined>>;
  readonly problem: Readonly<Ref<Error | undefined>>;
  /** The reply, or the problem, is that of the request as it is now. */
  readonly isCurrent: Readonly<Ref<boolean>>;
}

/** Follows a changing request with one call at a time, so that a drag never builds a queue. */
export function useLatest<Request, Reply>(
  request: () => Request | undefined,
  ask: (request: Request) => Promise<Reply>,
): Latest<Reply> {
  const [reply, problem] = [shallowRef<Reply>(), shallowRef<Error>()];
  const key = computed(() => JSON.stringify(request()) as string | undefined);
  const answered = shallowRef<string>();
  let isBusy = false;
  let isEnded = false;

  async function refresh(): Promise<void> {
    const [given, asked] = [request(), key.value];
    if (isBusy || isEnded || given === undefined || asked === answered.value) return;
    isBusy = true;
    const found = await ask(given).catch((error: Error) => error);
    isBusy = false;
    problem.value = found instanceof Error ? found : undefined;
    if (!(found instanceof Error)) reply.value = found;
    answered.value = asked;
    await refresh();
  }

  watch(key, refresh, { immediate: true });
  onScopeDispose(() => (isEnded = true));
  const isCurrent = computed(() => key.value !== undefined && key.value === answered.value);
  return { reply, problem, isCurrent };
}
