<script setup lang="ts">
import { NCheckbox, NCheckboxGroup } from 'naive-ui';

defineProps<{
  options: readonly { readonly value: string; readonly label: string }[];
  lead?: string;
}>();
const ticked = defineModel<string[]>({ required: true });
</script>

<template>
  <NCheckboxGroup v-if="options.length > 0" v-model:value="ticked" class="list" size="small">
    <span v-if="lead" class="hint">{{ lead }}</span>
    <NCheckbox v-for="{ value, label } in options" :key="value" :value="value" :label="label" />
  </NCheckboxGroup>
</template>

<style scoped>
.list {
  display: flex;
  flex-direction: column;
  gap: 4px;
}
</style>
