<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { freeStream, modelOf, MODELS } from '../../solver/api/cases.js';
import { formatNumber } from '../../solver/api/views.js';
import CaseField from '../form/CaseField.vue';
import OtherFields from '../form/OtherFields.vue';
import SegmentedInput from '../form/SegmentedInput.vue';
import { useCaseStore } from '../stores/case.js';
import { useOutlineStore } from '../stores/outline.js';
import FactList, { type Fact } from '../ui/FactList.vue';
import PanelSection from '../ui/PanelSection.vue';
import { modelEdits } from './model-edits.js';
import TransitionForm from './TransitionForm.vue';
import { useDuctStream } from './use-stream.js';

const OWN_KEYS = Object.values(MODELS).flatMap(({ keys }) => keys ?? []);
const MAIN_KEYS = ['model', 'mach', 'machAt', 'speed', 'altitude', 'alpha', 'targetCl', 'reynolds'];

const store = useCaseStore();
const outlines = useOutlineStore();
const flow = computed(() => store.flowCase?.flow);
const model = computed(() => flow.value && modelOf(flow.value));
const scalar = computed(() => model.value?.medium === 'scalar');
const lifting = computed(
  () =>
    store.domain?.surroundings !== undefined ||
    outlines.boundaries.some(({ type }) => type === 'farfield'),
);
const hasAngle = computed(() => !store.domain?.isAxisymmetric);
const has = (key: string): boolean => store.get('flow', key) !== undefined;

/** The panel model at Mach 0 has no speed, and no state of the air. */
const isStill = computed(() => model.value?.analysis && !flow.value?.mach && !flow.value?.speed);

const NO_SPEED = { mach: undefined, speed: undefined, machAt: undefined };
const [duct, ownDuct] = [useDuctStream(), useDuctStream(NO_SPEED)];
const hasEnds = computed(
  () => !lifting.value && outlines.boundaries.some(({ type }) => type === 'outlet'),
);

const stream = computed(() => {
  if (!flow.value || (has('mach') && has('speed'))) return undefined;
  try {
    const length = store.flowCase?.reference?.length ?? outlines.outline?.reference.length;
    return freeStream(duct.value?.flow ?? flow.value, length);
  } catch {
    return undefined;
  }
});

/** Which of two keys is in use. It stays as it is while a field is emptied to be retyped. */
function useAlternative(first: string, second: string) {
  const key = ref(first);
  const written = (): string | undefined => [second, first].find(has);
  watch(written, (found) => (key.value = found ?? key.value), { immediate: true });
  return key;
}
const speedKey = useAlternative('mach', 'speed');
const angleKey = useAlternative('alpha', 'targetCl');

function setFlow(values: Record<string, unknown>): void {
  store.edit(Object.entries(values).map(([key, value]) => [['flow', key], value]));
}

function giveSpeedBy(key: string): void {
  const same = (value = 0.3): number => Number(value.toPrecision(5));
  setFlow(
    key === 'speed'
      ? { mach: undefined, speed: same(stream.value?.speed) }
      : { speed: undefined, mach: same(stream.value?.mach) },
  );
}

function giveAngleBy(key: string): void {
  angleKey.value = key;
  setFlow({ targetCl: key === 'targetCl' ? 0.5 : undefined });
}

const facts = computed((): Fact[] => {
  if (!stream.value || isStill.value) return [];
  const { speed, mach, reynolds, density, totalPressure, totalTemperature } = stream.value;
  const all: Fact[] = [
    speedKey.value === 'mach'
      ? ['Speed', `${formatNumber(speed, 4)} m/s`]
      : ['Mach number', formatNumber(mach, 4)],
    [
      'Reynolds number',
      reynolds < 1e6 ? formatNumber(reynolds, 4) : `${formatNumber(reynolds / 1e6, 3)} million`,
    ],
    ['Density', `${formatNumber(density, 4)} kg/m³`],
    ['Total pressure', `${formatNumber(totalPressure, 6)} Pa`],
    ['Total temperature', `${formatNumber(totalTemperature, 4)} K`],
  ];
  return model.value?.medium === 'incompressible' ? all.slice(1, 3) : all;
});
</script>

<template>
  <PanelSection title="Flow">
    <CaseField :path="['flow', 'model']" :along="(name) => modelEdits(store.flowCase, name)" />
    <template v-if="scalar">
      <CaseField v-for="key in model?.keys" :key="key" :path="['flow', key]" />
    </template>
    <template v-else>
      <SegmentedInput
        label="Speed given by"
        :value="speedKey"
        :options="[
          { value: 'mach', label: 'By Mach number' },
          { value: 'speed', label: 'By speed' },
        ]"
        @change="giveSpeedBy"
      />
      <CaseField
        v-if="speedKey === 'mach' || has('mach')"
        :path="['flow', 'mach']"
        :implied="isStill ? 0 : stream && Number(stream.mach.toPrecision(4))"
      />
      <CaseField
        v-if="speedKey === 'speed'"
        :path="['flow', 'speed']"
        :implied="stream && Number(stream.speed.toPrecision(4))"
      />
      <CaseField
        v-if="has('machAt') || (hasEnds && !ownDuct && model?.medium === 'compressible')"
        :path="['flow', 'machAt']"
        implied="outlet"
      />
      <CaseField :path="['flow', 'altitude']" />
      <SegmentedInput
        v-if="(lifting && hasAngle) || has('targetCl')"
        label="Angle given by"
        :value="angleKey"
        :options="[
          { value: 'alpha', label: 'By angle' },
          { value: 'targetCl', label: 'By target lift' },
        ]"
        @change="giveAngleBy"
      />
      <CaseField
        v-if="hasAngle || has(angleKey)"
        :key="angleKey"
        :path="['flow', angleKey]"
        :label="lifting ? undefined : 'Flow angle'"
      />
      <CaseField
        v-if="model?.layers || model?.analysis || has('reynolds')"
        :path="['flow', 'reynolds']"
        :implied="
          model?.analysis ? 'none: inviscid' : stream && Number(stream.reynolds.toPrecision(3))
        "
      />
      <template v-if="ownDuct && !duct">
        <p class="hint">
          “{{ ownDuct.inlet }}” drives this flow, so the speed above only sizes the mesh and scales
          the coefficients.
        </p>
        <NButton size="small" @click="setFlow(NO_SPEED)">Take the speed from the inlet</NButton>
      </template>
      <p v-if="duct" class="hint">
        At the boundary “{{ duct.inlet }}”, from its conditions and the duct’s widths:
      </p>
      <FactList v-if="facts.length > 0 && (duct || !ownDuct)" :facts="facts" />
    </template>
  </PanelSection>
  <slot />
  <TransitionForm v-if="model?.layers && model.keys?.includes('transition')" />
  <PanelSection v-if="!scalar" title="Gas" folded>
    <p v-if="has('altitude')" class="hint">The altitude sets the pressure and the temperature.</p>
    <OtherFields
      :path="['flow']"
      :except="[...MAIN_KEYS, ...OWN_KEYS, ...(has('altitude') ? ['pressure', 'temperature'] : [])]"
    />
  </PanelSection>
</template>
