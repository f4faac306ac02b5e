<script setup lang="ts">
import { computed } from 'vue';
import { keyPath, labelOf, valueAt } from '../../solver/api/cases.js';
import CaseField from '../form/CaseField.vue';
import { useCaseStore } from '../stores/case.js';

/** One number of the case, to be typed or dragged. With `log`, the range and the step are in decades. */
const props = defineProps<{
  name: string;
  label?: string;
  range: readonly [from: number, to: number, step: number];
  implied?: number;
  log?: boolean;
}>();

const store = useCaseStore();
const path = computed(() => keyPath(props.name));
const title = computed(() => props.label ?? labelOf(path.value).label);
const value = computed(() => Number(valueAt(store.flowCase, path.value) ?? props.implied));

function slide({ target }: Event): void {
  const place = (target as HTMLInputElement).valueAsNumber;
  store.set(path.value, props.log ? Number((10 ** place).toPrecision(2)) : place);
}
</script>

<template>
  <div>
    <CaseField :path="path" :label="title" :implied="implied" />
    <input
      type="range"
      data-case
      :aria-label="title"
      :aria-valuetext="String(value)"
      :min="range[0]"
      :max="range[1]"
      :step="range[2]"
      :value="log ? Math.log10(value) : value"
      @input="slide"
    />
  </div>
</template>

<style scoped>
input {
  display: block;
  width: 100%;
  margin: 2px 0 0;
  accent-color: var(--accent);
}
</style>
