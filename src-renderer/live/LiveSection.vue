<script setup lang="ts">
import { computed } from 'vue';
import { isAnswer, transitionOf, type Vec2 } from '../../solver/api/results.js';
import { bounds, DEGREE, rotate } from '../../solver/api/cases.js';
import type { LivePoint } from '../../src-main/backend/live-panels.js';

/** The section in a level stream, with the displacement of its layers and the places of transition. */
const props = defineProps<{ point: LivePoint }>();

const PIVOT = 0.5;

function placed([x, y]: Vec2): Vec2 {
  const [along, up] = rotate([x - PIVOT, y], -props.point.summary.alpha * DEGREE);
  return [along, -up];
}

const pathOf = (points: readonly Vec2[]): string => `M${points.map(placed).join('L')}`;

const layers = computed(() => (isAnswer(props.point.summary) ? props.point.layers : []));
const edges = computed(() =>
  layers.value.map(({ points }) =>
    pathOf(points.map(({ x, y, nx, ny, value }) => [x + nx * value, y + ny * value])),
  ),
);
const turns = computed(() =>
  layers.value.flatMap(({ points, facesDown }) => {
    const at = transitionOf(props.point.summary)?.[facesDown ? 'lower' : 'upper'];
    if (at === undefined) return [];
    const { x, y } = points.reduce((a, b) => (Math.abs(b.x - at) < Math.abs(a.x - at) ? b : a));
    return { centre: placed([x, y]), text: `${facesDown ? 'lower' : 'upper'} ${at.toFixed(3)}` };
  }),
);

/** It grows only for a shape that would leave it, so that the picture holds still under a slider. */
const viewBox = computed(() => {
  const { min, max } = bounds(props.point.outlines.flat().map(placed));
  const [x, y] = [0.56, 0.22].map((least, k) => Math.max(least, -1.05 * min[k], 1.05 * max[k]));
  return `${-x} ${-y} ${2 * x} ${2 * y}`;
});
</script>

<template>
  <figure aria-label="Section">
    <figcaption>Section</figcaption>
    <p v-if="turns.length > 0" class="hint">
      Displacement thickness, and transition at x: {{ turns.map(({ text }) => text).join(', ') }}.
    </p>
    <svg :viewBox="viewBox">
      <path
        v-for="(outline, k) in point.outlines"
        :key="k"
        class="wall"
        :d="`${pathOf(outline)}Z`"
      />
      <path v-for="(edge, k) in edges" :key="k" class="edge" :d="edge" />
      <circle v-for="({ centre }, k) in turns" :key="k" :cx="centre[0]" :cy="centre[1]" r="0.009" />
    </svg>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  margin: 0;
  padding: 8px 12px;
  background: var(--surface);
}
figcaption {
  font-size: 12.5px;
  font-weight: 600;
}
p {
  margin: 0;
}
svg {
  flex: 1;
  min-height: 0;
}
path {
  stroke-width: 1.3;
  vector-effect: non-scaling-stroke;
}
.wall {
  fill: var(--surface-raised);
  stroke: var(--text);
}
.edge {
  fill: none;
  stroke: var(--accent);
}
circle {
  fill: var(--warning);
}
</style>
