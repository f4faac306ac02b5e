<script setup lang="ts">
defineProps<{ label: string; help?: string; problem?: string }>();
</script>

<template>
  <div class="form-row">
    <span class="label" :title="help">{{ label }}</span>
    <div class="control"><slot /></div>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.form-row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 164px;
  align-items: center;
  gap: 2px 6px;
  min-height: 28px;
}
.label {
  color: var(--muted);
  font-size: 12.5px;
  line-height: 1.2;
}
.label[title] {
  cursor: help;
}
.control {
  display: flex;
  justify-content: flex-end;
  gap: 4px;
}
.problem {
  grid-column: 1 / -1;
}
</style>
