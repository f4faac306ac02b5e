<script setup lang="ts">
import { SUBSCRIPT } from '../../solver/api/views.js';

/** Shows a label such as `C_{p}` with its subscripts. */
defineProps<{ text: string }>();
</script>

<template>
  <span>
    <component :is="k % 2 ? 'sub' : 'span'" v-for="(part, k) in text.split(SUBSCRIPT)" :key="k">
      {{ part }}
    </component>
  </span>
</template>

<style scoped>
sub {
  line-height: 0;
}
</style>
