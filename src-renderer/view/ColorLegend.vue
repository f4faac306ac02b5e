<script setup lang="ts">
import { computed, useId } from 'vue';
import { framePixels } from '../../solver/api/results.js';
import { formatNumber } from '../../solver/api/views.js';
import { gradientStops, scalePosition, type ColorScale } from '../../solver/api/drawing.js';
import { LEGEND_FOOT, useView } from './context.js';

const props = defineProps<{ scale: ColorScale }>();

const MARGIN = 24;
const id = useId();
const { frame } = useView();
const stops = computed(() => gradientStops(props.scale.colorMap, props.scale.bands));
const place = computed(() => {
  const [width, height] = framePixels(frame.value);
  const length = Math.max(150, Math.min(280, width - 230));
  return { length, left: width - length - MARGIN - 10, top: height - LEGEND_FOOT };
});
const columnOf = (tick: number): number => place.value.length * scalePosition(props.scale, tick);
</script>

<template>
  <g
    class="legend"
    role="img"
    :aria-label="`Legend: ${scale.label} from ${scale.range[0]} to ${scale.range[1]}`"
    :transform="`translate(${place.left} ${place.top})`"
  >
    <linearGradient :id="id">
      <stop v-for="(stop, k) in stops" :key="k" :offset="stop.offset" :stop-color="stop.color" />
    </linearGradient>
    <rect class="card" :x="-MARGIN" :width="place.length + 2 * MARGIN" height="58" rx="7" />
    <text class="label" :x="place.length / 2" y="17">{{ scale.label }}</text>
    <rect y="24" :width="place.length" height="11" :fill="`url(#${id})`" />
    <g v-for="tick in scale.ticks" :key="tick" :transform="`translate(${columnOf(tick)} 35)`">
      <path d="M0 0v4" />
      <text y="15">{{ formatNumber(tick, 9) }}</text>
    </g>
  </g>
</template>

<style scoped>
.legend {
  pointer-events: none;
}
.card {
  fill: var(--surface);
  fill-opacity: 0.92;
}
path {
  stroke: var(--muted);
}
text {
  fill: var(--text);
  font-size: 10.5px;
  text-anchor: middle;
}
.label {
  font-size: 11.5px;
  font-weight: 600;
}
</style>
