<script setup lang="ts">
import MessageText from './MessageText.vue';

defineProps<{ title: string; text?: string }>();
</script>

<template>
  <div class="empty">
    <h2>{{ title }}</h2>
    <p v-if="text"><MessageText :text="text" /></p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  height: 100%;
  padding: 24px;
  text-align: center;
}
h2 {
  margin: 0;
  font-size: 16px;
  font-weight: 600;
}
p {
  max-width: 440px;
  margin: 0;
  color: var(--muted);
}
</style>
