<script setup lang="ts">
import { computed } from 'vue';
import type { Solution } from '../../solver/api/results.js';
import {
  colorScale,
  DEFAULT_SPACING,
  divisionsFor,
  pointValues,
  shownNamed,
  strokesOf,
  tessellate,
  type ScaleChoice,
  type StrokeName,
} from '../../solver/api/drawing.js';
import ColorLegend from './ColorLegend.vue';
import { useView } from './context.js';
import StrokeLayer from './StrokeLayer.vue';
import SurfaceLayer from './SurfaceLayer.vue';

const props = withDefaults(
  defineProps<{
    solution: Solution;
    /** By default the Mach number, or the speed of an incompressible flow. */
    quantity?: string;
    choice?: ScaleChoice;
    strokes?: readonly StrokeName[];
    spacing?: number;
  }>(),
  { strokes: () => ['sonicLine'], spacing: DEFAULT_SPACING },
);

const { restingFrame } = useView();
const field = computed(() => props.solution.field);
const shown = computed(() => shownNamed(props.solution, props.quantity));
const scale = computed(() => colorScale(shown.value, props.choice));
const tessellation = computed(() =>
  tessellate(field.value.mesh, divisionsFor(field.value, restingFrame.value)),
);
const values = computed(() => pointValues(tessellation.value, shown.value));
const input = computed(() => ({
  solution: props.solution,
  shown: shown.value,
  scale: scale.value,
  tessellation: tessellation.value,
  frame: restingFrame.value,
  spacing: props.spacing,
}));
</script>

<template>
  <SurfaceLayer :tessellation="tessellation" :values="values" :scale="scale" />
  <StrokeLayer
    v-for="name in strokesOf(solution, strokes)"
    :key="name"
    :name="name"
    :input="input"
  />
  <ColorLegend :scale="scale" />
</template>
