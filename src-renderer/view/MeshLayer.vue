<script setup lang="ts">
import { computed } from 'vue';
import type { Mesh } from '../../solver/api/results.js';
import { boundaryLines, cellOutlines, meshLines } from '../../solver/api/drawing.js';
import { useThemeStore } from '../stores/theme.js';
import { useView } from './context.js';
import LineLayer from './LineLayer.vue';

const props = defineProps<{ mesh: Mesh; highlight?: readonly number[] }>();

const theme = useThemeStore();
const { restingFrame } = useView();
const edges = computed(() => meshLines(props.mesh, restingFrame.value));
const outline = computed(() => boundaryLines(props.mesh, restingFrame.value));
const picked = computed(() => cellOutlines(props.mesh, props.highlight ?? [], restingFrame.value));
</script>

<template>
  <LineLayer
    :lines="edges"
    :color="theme.palette.meshLine"
    :width="1"
    :opacity="0.7"
    :height="10"
  />
  <LineLayer :lines="outline" :color="theme.palette.text" :height="40" />
  <LineLayer :lines="picked" :color="theme.palette.danger" :width="2.5" :height="60" />
</template>
