import { defineStore } from 'pinia';
import { markRaw, shallowRef } from 'vue';
import type { DesignEntry } from '../../src-main/backend/types.js';

export const useDesignStore = defineStore('designs', () => {
  /** Those of the open case, oldest first, as their folders last had them. */
  const designs = shallowRef<readonly DesignEntry[]>([]);
  /** The folder asked for. It may be that of a design which has not begun. */
  const wanted = shallowRef<string>();
  /** The folders of designs that drags have started, and that the next drag clears away. */
  const dragged = markRaw(new Set<string>());
  return { designs, wanted, dragged };
});
