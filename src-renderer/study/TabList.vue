<script setup lang="ts">
/** Tabs that are buttons, so that the keyboard reaches each one. Naive UI's take no focus. */
defineProps<{ label: string; names: readonly string[] }>();
const chosen = defineModel<string>({ required: true });
</script>

<template>
  <div class="tabs" role="tablist" :aria-label="label">
    <button
      v-for="name in names"
      :key="name"
      type="button"
      role="tab"
      :aria-selected="name === chosen"
      @click="chosen = name"
    >
      {{ name }}
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  gap: 2px;
  padding: 2px;
  border-radius: 6px;
  background: var(--surface-raised);
}
button {
  padding: 2px 14px;
  border-radius: 4px;
}
button[aria-selected='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
