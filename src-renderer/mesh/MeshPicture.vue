<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { boxSize, flowBox, type Mesh, type Vec2 } from '../../solver/api/results.js';
import { svgPath } from '../setup/sketch-geometry.js';
import { useCaseStore } from '../stores/case.js';
import MeshLayer from '../view/MeshLayer.vue';
import PlaneView from '../view/PlaneView.vue';
import type { Camera } from '../view/use-camera.js';
import { cellBox } from './quality.js';

/** The view goes to the cell `focus`. */
const props = defineProps<{
  mesh: Mesh;
  highlight: readonly number[];
  focus?: number;
  drawing: boolean;
}>();
const emit = defineEmits<{ region: [from: Vec2, to: Vec2] }>();

const store = useCaseStore();
const camera = shallowRef<Camera>();
const home = computed(() => flowBox(props.mesh));
const stroke = shallowRef<{ from: Vec2; to: Vec2 }>();

const rectangles = computed(() =>
  [...(store.flowCase?.mesh.regions ?? []), ...(stroke.value ? [stroke.value] : [])].map(
    ({ from, to }): Vec2[] => [from, [to[0], from[1]], to, [from[0], to[1]], from],
  ),
);

watch(
  () => props.focus,
  (cell) => {
    const box = cell === undefined ? undefined : cellBox(props.mesh, cell);
    camera.value = box && {
      x: (box.left + box.right) / 2,
      y: (box.bottom + box.top) / 2,
      pixel: boxSize(box) / 120,
    };
  },
);

function finishStroke(): void {
  if (stroke.value) emit('region', stroke.value.from, stroke.value.to);
  stroke.value = undefined;
}
</script>

<template>
  <PlaneView
    v-model:camera="camera"
    label="Mesh"
    :home="home"
    :drawing="drawing"
    @stroke="(from, to) => (stroke = { from, to })"
    @pointerup="finishStroke"
  >
    <MeshLayer :mesh="mesh" :highlight="highlight" />
    <template #overlay="{ toScreen }"
      ><path class="region" :d="svgPath(rectangles, toScreen)"
    /></template>
  </PlaneView>
</template>

<style scoped>
.region {
  fill: var(--accent);
  fill-opacity: 0.08;
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-dasharray: 6 4;
}
</style>
