<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { problemText } from '../form/problem-text.js';
import MessageText from './MessageText.vue';

defineProps<{ error?: Error; warnings?: readonly string[] }>();
</script>

<template>
  <div class="notices">
    <NAlert v-if="error" type="error"><MessageText :text="problemText(error)" /></NAlert>
    <NAlert v-else-if="warnings?.length" :key="warnings.join()" type="info" closable>
      <div v-for="warning in warnings" :key="warning"><MessageText :text="warning" /></div>
    </NAlert>
  </div>
</template>

<style scoped>
.notices {
  position: absolute;
  right: 14px;
  bottom: 14px;
  max-width: min(620px, 100% - 190px);
  max-height: 40%;
  overflow: auto;
  overflow-wrap: anywhere;
  border-radius: 6px;
  background: var(--surface);
}
</style>
