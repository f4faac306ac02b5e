<script setup lang="ts">
import { computed } from 'vue';
import PointInput from '../form/PointInput.vue';
import SegmentedInput from '../form/SegmentedInput.vue';
import FactList from '../ui/FactList.vue';
import PanelSection from '../ui/PanelSection.vue';
import { useFieldSettings } from './field-settings.js';
import { probeFacts } from './probe.js';
import type { ShownFlow } from './use-flows.js';

const SIDES = ['Left', 'Right'].map((label, k) => ({ value: `${k}`, label }));
const props = defineProps<{ flows: readonly ShownFlow[] }>();
const settings = useFieldSettings();
const flow = computed(() => props.flows.at(settings.probed) ?? props.flows[0]);
const facts = computed(() =>
  settings.probe ? probeFacts(flow.value.solution, settings.probe) : [],
);
</script>

<template>
  <PanelSection title="Probe">
    <PointInput v-model="settings.probe" label="Point" />
    <template v-if="flows.length > 1 && settings.probe">
      <SegmentedInput
        label="Picture probed"
        :value="`${settings.probed}`"
        :options="SIDES"
        @change="settings.probed = Number($event)"
      />
      <p class="hint">{{ flow.label }}</p>
    </template>
    <FactList v-if="facts.length > 0" :facts="facts" />
    <p v-else class="hint">
      {{
        settings.probe
          ? 'This point is outside the flow.'
          : 'Click in the picture for every value there.'
      }}
    </p>
  </PanelSection>
</template>
