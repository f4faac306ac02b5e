<script setup lang="ts">
import { computed } from 'vue';
import { framePixels, type Vec2 } from '../../solver/api/results.js';
import { useView } from './context.js';

/** A dot that shows on any colour, with `text` beside it. */
const props = defineProps<{ at: Vec2; text?: string; small?: boolean }>();
const { frame, toScreen } = useView();
const place = computed(() => toScreen(props.at));
const tag = computed(() => {
  const width = 7 * (props.text?.length ?? 0) + 14;
  const fits = place.value[0] + width + 16 < framePixels(frame.value)[0];
  return { width, x: fits ? 10 : -10 - width, y: place.value[1] < 40 ? 10 : -30 };
});
</script>

<template>
  <g :transform="`translate(${place.join(' ')})`">
    <circle :r="small ? 2.5 : 4.5" />
    <template v-if="text">
      <rect v-bind="tag" height="21" rx="5" />
      <text :x="tag.x + tag.width / 2" :y="tag.y + 14.5">{{ text }}</text>
    </template>
  </g>
</template>

<style scoped>
g {
  pointer-events: none;
}
circle {
  fill: white;
  stroke: #10151c;
  stroke-width: 1.5;
}
rect {
  fill: var(--surface);
  stroke: var(--border);
}
text {
  fill: var(--text);
  font-size: 12px;
  text-anchor: middle;
}
</style>
