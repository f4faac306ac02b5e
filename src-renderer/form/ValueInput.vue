<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { splitQuantity } from '../../solver/api/cases.js';
import { textToValue, valueToText, type InputKind } from './typed-value.js';

const props = withDefaults(
  defineProps<{
    value: unknown;
    label: string;
    kind?: InputKind;
    unit?: string;
    /** What `value` comes to in `unit`, if it has a unit of its own. */
    meant?: unknown;
    placeholder?: string;
    invalid?: boolean;
  }>(),
  { kind: 'number', placeholder: '' },
);
const emit = defineEmits<{ change: [value: unknown] }>();

/** Kept as typed, "0," included, for as long as it means the value. */
const text = ref(valueToText(props.value));
watch(
  () => valueToText(props.value),
  (shown) => {
    if (shown !== valueToText(textToValue(text.value, props.kind))) text.value = shown;
  },
);

const suffix = computed(() => {
  const { meant, unit = '' } = props;
  if (props.kind === 'text' || !splitQuantity(text.value)?.[1]) return unit;
  return typeof meant === 'number' ? `${valueToText(+meant.toPrecision(6))} ${unit}` : '';
});

function type(typed: string): void {
  text.value = typed;
  emit('change', textToValue(typed, props.kind));
}
</script>

<template>
  <NInput
    size="small"
    :value="text"
    :placeholder="placeholder"
    :status="invalid ? 'error' : undefined"
    :input-props="{ 'aria-label': label, 'aria-invalid': invalid, spellcheck: false }"
    @update:value="type"
  >
    <template v-if="suffix" #suffix>
      <span class="hint">{{ suffix }}</span>
    </template>
  </NInput>
</template>
