<script setup lang="ts">
import { dot3, type Vec3 } from '../../solver/api/space.js';
import RingMark from '../view/RingMark.vue';
import { useViewAxes } from './context.js';

/** A ring round a point in space. */
defineProps<{ at: Vec3; text?: string }>();
const axes = useViewAxes();
</script>

<template>
  <RingMark :at="[dot3(at, axes[0]), dot3(at, axes[1])]" :text="text" />
</template>
