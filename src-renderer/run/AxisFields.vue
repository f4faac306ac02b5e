<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import { keyLabel, keyPath, optionsOf, valueAt } from '../../solver/api/cases.js';
import type { AxisForm } from '../../src-main/backend/comparison.js';
import ChoiceInput from '../form/ChoiceInput.vue';
import FormRow from '../form/FormRow.vue';
import { choicesOf, schemaAt, variableKeys } from '../form/schema-node.js';
import ValueInput from '../form/ValueInput.vue';
import { useCaseStore } from '../stores/case.js';
import { hasEffect, splitValues, suggestAxis } from './study-axes.js';

const props = defineProps<{ label: string; asRange: boolean; optional?: boolean }>();
const axis = defineModel<AxisForm | undefined>();
const store = useCaseStore();

const FIRST = [
  'flow.alpha',
  'flow.mach',
  'flow.reynolds',
  'solver.method',
  'solver.degree',
  'mesh.resolution',
];

const keys = computed(() => {
  const inUse = variableKeys(store.input).filter((key) =>
    valueAt(store.flowCase, [keyPath(key)[0]]),
  );
  const useful = [...FIRST, ...inUse].filter((key) => hasEffect(key, store.flowCase));
  return [...new Set([...useful, ...(axis.value ? [axis.value.key] : [])])].map((value) => ({
    value,
    label: keyLabel(value),
  }));
});

function wordsOf(key: string): string[] {
  const node = schemaAt(store.input, keyPath(key));
  return node ? choicesOf(node).flatMap((choice) => choice.enum ?? []) : [];
}

function choose(key: string | undefined): void {
  axis.value = key
    ? suggestAxis(key, props.asRange, valueAt(store.flowCase, keyPath(key)), wordsOf(key))
    : undefined;
}

function change(part: Partial<AxisForm>): void {
  axis.value = axis.value && { ...axis.value, ...part };
}

function changeList(typed: string[]): void {
  change({ list: [...new Set(typed.flatMap(splitValues))] });
}
</script>

<template>
  <FormRow :label="label">
    <ChoiceInput
      :label="label"
      placeholder="Nothing"
      filterable
      :clearable="optional"
      :value="axis?.key"
      :options="keys"
      @change="choose"
    />
  </FormRow>
  <div v-if="axis?.range" class="row">
    <ValueInput
      v-for="(name, k) in ['from', 'to', 'step']"
      :key="name"
      :label="name"
      :unit="name"
      :value="axis.range[k]"
      :invalid="axis.range[k] == null"
      @change="change({ range: axis.range.with(k, $event) })"
    />
  </div>
  <NSelect
    v-else-if="axis"
    size="small"
    multiple
    filterable
    tag
    placeholder="Type values, then Enter"
    :aria-label="`${label}: values`"
    :value="axis.list"
    :options="optionsOf(wordsOf(axis.key))"
    @update:value="changeList"
  />
</template>
