<script setup lang="ts">
import { computed } from 'vue';
import CaseField from '../form/CaseField.vue';
import CaseForm from '../form/CaseForm.vue';
import OtherFields from '../form/OtherFields.vue';
import SegmentedInput from '../form/SegmentedInput.vue';
import { useCaseStore } from '../stores/case.js';
import PanelSection from '../ui/PanelSection.vue';
import AccuracyForm from './AccuracyForm.vue';
import { withRunKind, type RunKind } from './run-kind.js';

const TIME_KEYS = ['end', 'unit', 'snapshots'];

/** Keys that only some methods read. Any other key is shown for all. */
const VOLUME_KEYS = ['volumes', 'order', 'limiter', 'swebyFactor', 'slopeVariables'];
const OWN_KEYS: Readonly<Record<string, readonly string[]>> = {
  dg: ['degree', 'errorEstimate', 'flux', 'viscousForm', 'shockCapturing'],
  fv: ['flux', ...VOLUME_KEYS, 'viscousFlux'],
  'fv-fe': ['flux', ...VOLUME_KEYS],
};
const store = useCaseStore();
const unsteady = computed(() => store.get('time') !== undefined);
const unused = computed(() => {
  const own = OWN_KEYS[String(store.get('solver', 'method') ?? 'dg')] ?? [];
  return Object.values(OWN_KEYS)
    .flat()
    .filter((key) => !own.includes(key) && !store.problemAt(['solver', key]));
});

const setKind = (kind: string): void => store.setText(withRunKind(store.text, kind as RunKind));
</script>

<template>
  <CaseForm
    ><PanelSection title="Next run">
      <SegmentedInput
        label="Kind of run"
        :value="unsteady ? 'unsteady' : 'steady'"
        :options="[
          { value: 'steady', label: 'Steady' },
          { value: 'unsteady', label: 'Time-accurate' },
        ]"
        @change="setKind"
      />
      <template v-if="unsteady">
        <CaseField v-for="key in TIME_KEYS" :key="key" :path="['time', key]" />
      </template>
      <AccuracyForm v-else />
    </PanelSection> </CaseForm
  ><slot /><CaseForm without-notice>
    <PanelSection title="Method and numerics" folded>
      <OtherFields :path="['solver']" :except="unused"
    /></PanelSection>
    <PanelSection v-if="unsteady" title="Time stepping" folded>
      <OtherFields :path="['time']" :except="TIME_KEYS" />
    </PanelSection>
    <PanelSection v-if="store.get('adapt')" title="Adaptation" folded>
      <OtherFields :path="['adapt']" :except="['output', 'tolerance']" /> </PanelSection
  ></CaseForm>
</template>
