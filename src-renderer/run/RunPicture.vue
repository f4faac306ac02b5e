<script setup lang="ts">
import { Grid3x3 } from '@lucide/vue';
import { computed, ref } from 'vue';
import {
  bodyBox,
  bothHalves,
  flowBox,
  solutionBox,
  type Mesh,
  type Result,
} from '../../solver/api/results.js';
import IconButton from '../ui/IconButton.vue';
import FieldLayer from '../view/FieldLayer.vue';
import MeshLayer from '../view/MeshLayer.vue';
import PlaneView from '../view/PlaneView.vue';
import RingMark from '../view/RingMark.vue';

/** The flow as it converges; before there is one, the mesh. An adapting mesh is drawn over it. */
const props = defineProps<{
  mesh: Mesh;
  result?: Result;
  adapting: boolean;
  unsteady: boolean;
  moves: boolean;
}>();
const chosen = ref<boolean>();
const withMesh = computed(() => chosen.value ?? props.adapting);
const solution = computed(() => props.result && bothHalves(props.result.solution));
const shownMesh = computed(() =>
  solution.value?.scales.isAxisymmetric ? solution.value.field.mesh : props.mesh,
);
const isEnclosed = computed(() => !bodyBox(shownMesh.value));
const failedAt = computed(() => props.result?.summary.failure?.at);

const home = computed(() => {
  const box =
    solution.value && props.unsteady
      ? solutionBox(solution.value, true, props.moves)
      : flowBox(shownMesh.value);
  if (!failedAt.value) return box;
  const [x, y] = failedAt.value;
  const margin = 0.1 * (box.top - box.bottom);
  return {
    left: Math.min(box.left, x - margin),
    right: Math.max(box.right, x + margin),
    bottom: Math.min(box.bottom, y - margin),
    top: Math.max(box.top, y + margin),
  };
});
</script>

<template>
  <PlaneView label="Flow" :home="home" :above-legend="isEnclosed">
    <FieldLayer
      v-if="solution"
      :solution="solution"
      :strokes="withMesh ? ['mesh'] : ['sonicLine']"
    />
    <MeshLayer v-else :mesh="mesh" />
    <RingMark v-if="failedAt" :at="failedAt" text="The trouble is here" />
    <template #tools>
      <IconButton
        :icon="Grid3x3"
        label="Show the mesh"
        :active="withMesh"
        @click="chosen = !withMesh"
      />
    </template>
  </PlaneView>
</template>
