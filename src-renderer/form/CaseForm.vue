<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { useCaseStore } from '../stores/case.js';
import { useNavigationStore } from '../stores/navigation.js';
import { problemText } from './problem-text.js';

/** Controls that edit the case. While its text is not YAML nothing could be written, so they rest. */
defineProps<{ withoutNotice?: boolean }>();
const store = useCaseStore();
const navigation = useNavigationStore();
</script>

<template>
  <NAlert v-if="store.unreadable && !withoutNotice" class="notice" type="error" :show-icon="false">
    <p>The forms wait until the case's text is mended.</p>
    <p>{{ problemText(store.problems[0]) }}</p>
    <div class="row">
      <NButton v-if="!navigation.yamlOpen" size="small" @click="navigation.yamlOpen = true">
        Show the text
      </NButton>
      <NButton v-if="store.canUndo" size="small" @click="store.undo">Undo the last change</NButton>
    </div>
  </NAlert>
  <div :inert="store.unreadable"><slot /></div>
</template>

<style scoped>
.notice {
  margin: 0 12px 10px;
  overflow-wrap: anywhere;
}
p {
  margin: 0 0 8px;
}
[inert] {
  opacity: 0.45;
}
</style>
