<script setup lang="ts">
import { NSelect } from 'naive-ui';

const props = defineProps<{
  value: string | undefined;
  label: string;
  options: { value: string; label: string }[];
  placeholder?: string;
  clearable?: boolean;
  filterable?: boolean;
}>();
const emit = defineEmits<{ change: [value: string] }>();

/** To choose what is already chosen is no change. */
function choose(value: string | null): void {
  if (value !== props.value) emit('change', (value ?? undefined) as string);
}
</script>

<template>
  <NSelect
    size="small"
    role="combobox"
    :placeholder="placeholder ?? 'Automatic'"
    :aria-label="label"
    :value="value ?? null"
    :options="options"
    :clearable="clearable"
    :filterable="filterable"
    :consistent-menu-width="false"
    :node-props="() => ({ role: 'option' })"
    @update:value="choose"
  />
</template>
