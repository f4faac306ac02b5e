import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Vec2 } from '../../solver/api/results.js';
import type { WallAbscissa, WallQuantityName } from '../../solver/api/views.js';
import { useCaseStore } from '../stores/case.js';

/** How the Walls page is set. It outlives the page, and ends with the case. */
export const useWallSettings = defineStore('wall-settings', () => {
  const quantity = ref<WallQuantityName>();
  const abscissa = ref<WallAbscissa>();
  const profileAt = shallowRef<Vec2>();
  watch(
    () => useCaseStore().document?.id,
    () => {
      quantity.value = abscissa.value = profileAt.value = undefined;
    },
  );
  return { quantity, abscissa, profileAt };
});
