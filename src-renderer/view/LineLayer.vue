<script setup lang="ts">
import { watchEffect } from 'vue';
import type { Segments, Vec2 } from '../../solver/api/results.js';
import { parseColor, polylineSegments } from '../../solver/api/drawing.js';
import { setPoints, useActor, useView } from './context.js';

const props = withDefaults(
  defineProps<{
    lines: Segments | readonly (readonly Vec2[])[];
    /** As `#rrggbb`. */
    color: string;
    width?: number;
    opacity?: number;
    /** From 1 to 100; the higher layer covers the lower. It is read once. */
    height?: number;
  }>(),
  { width: 1.5, opacity: 1, height: 50 },
);

const view = useView();
const [actor, data] = useActor(view, props.height);

watchEffect(() => {
  const { lines } = props;
  const segments = lines instanceof Float64Array ? lines : polylineSegments(lines);
  const cells = new Uint32Array(0.75 * segments.length);
  for (let k = 0; 3 * k < cells.length; k++) {
    cells[3 * k] = 2;
    cells[3 * k + 1] = 2 * k;
    cells[3 * k + 2] = 2 * k + 1;
  }
  data.getLines().setData(cells);
  setPoints(data, segments);
  actor.setVisibility(cells.length > 0);
  view.requestDraw();
});

watchEffect(() => {
  const [red, green, blue] = parseColor(props.color).map((part) => part / 255);
  actor.getProperty().setColor(red, green, blue);
  actor.getProperty().setOpacity(props.opacity);
  view.scene.set(actor, props.width);
  view.requestDraw();
});
</script>

<template>
  <g />
</template>
