import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';

const MAX_STEPS = 500;
const MERGE_MILLISECONDS = 1500;

export type Subject = string | symbol;

export interface EditHistory {
  readonly text: Ref<string>;
  readonly canUndo: ComputedRef<boolean>;
  readonly canRedo: ComputedRef<boolean>;
  /**
   * Changes that follow closely on the same `subject`, as in typing, are one step. A symbol stands
   * for one gesture, such as a drag, which is one step however long it pauses.
   */
  change(next: string, subject: Subject): void;
  reset(next: string): void;
  /** Changes every step alike, past and future. */
  rewrite(change: (text: string) => string): void;
  undo(): void;
  redo(): void;
}

export function useEditHistory(): EditHistory {
  const text = ref('');
  const past = shallowRef<string[]>([]);
  const future = shallowRef<string[]>([]);
  let last: { subject: Subject; time: number } | undefined;

  function change(next: string, subject: Subject): void {
    if (next === text.value) return;
    const time = Date.now();
    const merge =
      last?.subject === subject &&
      (typeof subject === 'symbol' || time - last.time < MERGE_MILLISECONDS);
    if (!merge) past.value = [...past.value.slice(-MAX_STEPS), text.value];
    last = { subject, time };
    future.value = [];
    text.value = next;
  }

  function step(from: Ref<string[]>, to: Ref<string[]>): void {
    const next = from.value.at(-1);
    if (next === undefined) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, text.value];
    text.value = next;
    last = undefined;
  }

  return {
    text,
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    change,
    reset(next) {
      [text.value, past.value, future.value, last] = [next, [], [], undefined];
    },
    rewrite(change) {
      text.value = change(text.value);
      for (const steps of [past, future]) steps.value = steps.value.map(change);
    },
    undo: () => step(past, future),
    redo: () => step(future, past),
  };
}
