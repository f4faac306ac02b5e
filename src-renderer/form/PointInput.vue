<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Vec2 } from '../../solver/api/results.js';
import { typedQuantity } from '../../solver/api/cases.js';
import FormRow from './FormRow.vue';
import ValueInput from './ValueInput.vue';

/** A point that is no part of the case. Emptying both fields removes it. */
defineProps<{ label: string }>();
const point = defineModel<Vec2>();
const typed = shallowRef<readonly unknown[]>([]);
const metres = computed(() =>
  typed.value.map((part) => (typeof part === 'string' ? (typedQuantity(part, 'm') ?? part) : part)),
);
watch(
  point,
  (next) => {
    if (String(next) !== String(metres.value)) typed.value = next ?? [undefined, undefined];
  },
  { immediate: true },
);

function type(axis: number, value: unknown): void {
  typed.value = typed.value.with(axis, value);
  const [x, y] = metres.value;
  if (typeof x === 'number' && typeof y === 'number') point.value = [x, y];
  else if (x === undefined && y === undefined) point.value = undefined;
}
</script>

<template>
  <FormRow :label="label">
    <ValueInput
      v-for="(name, axis) in ['x', 'y']"
      :key="name"
      :label="`${label} ${name}`"
      :placeholder="name"
      :value="typed[axis]"
      :invalid="typeof metres[axis] === 'string'"
      @change="type(axis, $event)"
    />
  </FormRow>
</template>
