<script setup lang="ts">
import { computed } from 'vue';
import { framePixels } from '../../solver/api/results.js';
import { formatNumber, niceStep, ticks } from '../../solver/api/views.js';
import { useView } from '../view/context.js';

/** The width that the view's buttons take at the top right, with a label's. */
const TOOLS = 160;
const { frame, toScreen } = useView();
const size = computed(() => framePixels(frame.value));

function marks(low: number, high: number, axis: 0 | 1): { at: number; text: string }[] {
  const count = (high - low) / niceStep(70 * frame.value.pixel);
  return ticks([low, high], count).map((value) => ({
    at: Math.round(toScreen([value, value])[axis]) + 0.5,
    text: formatNumber(value, 8),
  }));
}
const columns = computed(() => marks(frame.value.left, frame.value.right, 0));
const rows = computed(() => marks(frame.value.bottom, frame.value.top, 1));
</script>

<template>
  <g aria-hidden="true">
    <template v-for="{ at, text } in columns" :key="text">
      <path :d="`M${at} 0V${size[1]}`" />
      <text v-if="at > 40 && at < size[0] - TOOLS" :x="at + 4" y="13">{{ text }}</text>
    </template>
    <template v-for="{ at, text } in rows" :key="text">
      <path :d="`M0 ${at}H${size[0]}`" />
      <text v-if="at > 30 && at < size[1] - 44" x="4" :y="at - 4">{{ text }}</text>
    </template>
  </g>
</template>

<style scoped>
path {
  stroke: var(--grid);
}
text {
  fill: var(--muted);
  font-size: 10.5px;
}
</style>
