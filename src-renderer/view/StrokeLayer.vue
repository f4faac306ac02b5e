<script setup lang="ts">
import { onScopeDispose, shallowRef, watch } from 'vue';
import type { Segments } from '../../solver/api/results.js';
import {
  STROKE_NAMES,
  STROKES,
  type StrokeInput,
  type StrokeName,
} from '../../solver/api/drawing.js';
import { useView } from './context.js';
import LineLayer from './LineLayer.vue';

const props = defineProps<{ name: StrokeName; input: StrokeInput }>();

const view = useView();
const stroke = STROKES[props.name];
const lines = shallowRef<Segments>(new Float64Array());
let cancel = (): void => {};

watch(
  () => props.input,
  (input) => {
    cancel();
    cancel = view.later(() => (lines.value = stroke.lines(input)));
  },
  { immediate: true },
);
onScopeDispose(() => cancel());
</script>

<template>
  <LineLayer
    :lines="lines"
    :color="stroke.color(input.scale)"
    :width="stroke.width"
    :opacity="stroke.opacity"
    :height="10 + STROKE_NAMES.indexOf(name)"
  />
</template>
