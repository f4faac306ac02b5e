<script setup lang="ts">
import { computed } from 'vue';
import type { Vec2 } from '../../solver/api/results.js';
import { useView } from './context.js';

/** A ring round a point of the picture, over all that is drawn. With `text` it is a warning. */
const props = defineProps<{ at: Vec2; text?: string }>();
const { toScreen } = useView();
const ring = computed(() =>
  props.text
    ? { radius: 16, width: 3, color: '#d1242f' }
    : { radius: 7, width: 2, color: '#10151c' },
);
</script>

<template>
  <g class="mark" :transform="`translate(${toScreen(at).join(' ')})`">
    <circle :r="ring.radius" stroke="white" :stroke-width="2 * ring.width" />
    <circle :r="ring.radius" :stroke="ring.color" :stroke-width="ring.width" />
    <text v-if="text" y="-25" :fill="ring.color">{{ text }}</text>
  </g>
</template>

<style scoped>
.mark {
  pointer-events: none;
}
circle {
  fill: none;
}
text {
  stroke: white;
  stroke-width: 4;
  stroke-linejoin: round;
  paint-order: stroke;
  font-weight: 600;
  text-anchor: middle;
}
</style>
