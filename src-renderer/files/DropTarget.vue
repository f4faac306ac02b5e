<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { attempt } from '../shell/notices.js';
import { openPaths } from './documents.js';
import { droppedPaths } from './pick.js';

const depth = ref(0);
const hasFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

useEventListener('dragenter', (event) => {
  if (!hasFiles(event)) return;
  // Else a drop is refused just after the element under the pointer has changed.
  event.preventDefault();
  depth.value++;
});
useEventListener('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
useEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
useEventListener('drop', async (event) => {
  depth.value = 0;
  if (!event.dataTransfer || !hasFiles(event) || event.defaultPrevented) return;
  event.preventDefault();
  const paths = droppedPaths(event.dataTransfer, crypto.randomUUID());
  await attempt(async () => openPaths(await paths));
});
</script>

<template>
  <div v-if="depth > 0" class="drop">Drop a case, a result folder, an airfoil or a mesh</div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 3000;
  inset: 12px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  pointer-events: none;
}
</style>
