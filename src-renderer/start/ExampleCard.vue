<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { fitFrame } from '../../solver/api/results.js';
import { openExample } from '../files/documents.js';
import { backend } from '../host/backend.js';
import { sketchLayout, svgPath } from '../setup/sketch-geometry.js';
import { captionOf, type Example } from './gallery.js';

const PICTURES = import.meta.glob<string>('./pictures/*', { eager: true, import: 'default' });

const props = defineProps<{ example: Example }>();
const picture = PICTURES[`./pictures/${props.example.name}.png`];

const outline = computedAsync(async () => {
  const loops = picture ? [] : await backend.exampleOutline(props.example.name);
  if (loops.length === 0) return '';
  const { bodies, external, home } = sketchLayout(loops);
  const { left, top, pixel } = fitFrame(home, 320, 180);
  return svgPath(external ? bodies : loops, ([x, y]) => [(x - left) / pixel, (top - y) / pixel]);
});
</script>

<template>
  <button
    type="button"
    :title="example.flowCase.notes"
    :data-example="example.name"
    @click="openExample(example.name)"
  >
    <img v-if="picture" :src="picture" alt="" loading="lazy" />
    <svg v-else viewBox="0 0 320 180" aria-hidden="true"><path :d="outline" /></svg>
    <b>{{ example.flowCase.name ?? example.name }}</b>
    <span class="hint">{{ captionOf(example) }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
}
button:hover,
button:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
img,
svg {
  width: 100%;
  aspect-ratio: 16 / 9;
  object-fit: cover;
  background: var(--accent-soft);
}
path {
  fill: var(--surface);
  stroke: var(--accent);
  stroke-width: 1.5;
}
b {
  margin: 9px 12px 2px;
  font-weight: 600;
  line-height: 1.3;
}
.hint {
  margin: auto 12px 10px;
}
</style>
