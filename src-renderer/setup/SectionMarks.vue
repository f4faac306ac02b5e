<script setup lang="ts">
import { computed } from 'vue';
import type { Vec2 } from '../../solver/api/results.js';
import { spanAt } from '../../solver/api/cases.js';
import type { Outline } from '../../src-main/backend/types.js';
import { useView } from '../view/context.js';
import { boxOf, svgPath } from './sketch-geometry.js';

/** The mean line and the greatest thickness of an airfoil of one element. */
const props = defineProps<{ outline: Outline }>();
const { toScreen } = useView();
const STATIONS = 80;

const marks = computed(() => {
  const [section, body] = [props.outline.sections?.[0], props.outline.loops[1]];
  if (!section || props.outline.loops.length !== 2) return undefined;
  const { left, right } = boxOf([body]);
  const cut = (fraction: number): Vec2[] => {
    const x = left + fraction * (right - left);
    return spanAt(body, x).map((y): Vec2 => [x, y]);
  };
  const meanLine = Array.from({ length: STATIONS }, (_, k): Vec2 => {
    const [[x, low], [, high]] = cut(0.02 + (0.975 * k) / (STATIONS - 1));
    return [x, (low + high) / 2];
  });
  return {
    meanLine,
    thickest: cut(section.thicknessAt),
    text: `${(100 * section.thickness).toFixed(1)}%`,
  };
});
</script>

<template>
  <g v-if="marks" aria-hidden="true">
    <path class="mean" :d="svgPath([marks.meanLine], toScreen)" />
    <path :d="svgPath([marks.thickest], toScreen)" />
    <text :transform="`translate(${toScreen(marks.thickest[1]).join(' ')})`" y="-9">{{
      marks.text
    }}</text>
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.3;
}
.mean {
  stroke-dasharray: 9 4 2 4;
}
text {
  fill: var(--accent);
  font-size: 12px;
  font-weight: 550;
  text-anchor: middle;
}
</style>
