<script setup lang="ts">
import { computed } from 'vue';
import { framePixels } from '../../solver/api/results.js';
import { formatNumber, niceStep } from '../../solver/api/views.js';
import { useView } from './context.js';

const { frame } = useView();
const bar = computed(() => {
  const metres = niceStep(36 * frame.value.pixel);
  const label = metres < 0.01 ? `${formatNumber(1000 * metres)} mm` : `${formatNumber(metres)} m`;
  const length = metres / frame.value.pixel;
  const top = framePixels(frame.value)[1] - 32;
  return { label, length, top, width: length + 24 + 6.4 * label.length };
});
</script>

<template>
  <g :transform="`translate(10 ${bar.top})`">
    <rect :width="bar.width" height="22" rx="5" />
    <path :d="`M8 8v6h${bar.length}v-6`" />
    <text :x="bar.length + 15" y="15">{{ bar.label }}</text>
  </g>
</template>

<style scoped>
g {
  pointer-events: none;
}
rect {
  fill: var(--surface);
  fill-opacity: 0.85;
}
path {
  fill: none;
  stroke: var(--text);
}
text {
  fill: var(--text);
  font-size: 11px;
}
</style>
