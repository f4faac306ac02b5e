<script setup lang="ts">
import { NSpin } from 'naive-ui';
import { refDebounced } from '@vueuse/core';
import { computed, ref, type Ref } from 'vue';
import { isAnswer } from '../../solver/api/results.js';
import { WALL_QUANTITIES, wallPlot } from '../../solver/api/views.js';
import PlotChart from '../chart/PlotChart.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import { backend } from '../host/backend.js';
import AnswerStrip from '../run/AnswerStrip.vue';
import RunNotice from '../run/RunNotice.vue';
import { useCaseStore } from '../stores/case.js';
import { useInputStore } from '../stores/inputs.js';
import type { StudyEntry } from '../stores/studies.js';
import PolarFacts from '../study/PolarFacts.vue';
import StageNotices from '../ui/StageNotices.vue';
import LiveSection from './LiveSection.vue';
import { polarPlots, withPoint } from './polar-plots.js';
import { useLatest } from './use-latest.js';

const props = defineProps<{ overlaid: readonly StudyEntry[] }>();

/** The polars are drawn this much later, which leaves the time to the pressure. */
const POLAR_MILLISECONDS = 150;

const [store, inputs] = [useCaseStore(), useInputStore()];
const quantity = ref('cp');
const source = computed(() => {
  const { flowCase, document, problems } = store;
  const isReady = flowCase && document && inputs.checksums && problems.length === 0;
  return isReady ? { flowCase, directory: document.directory, files: inputs.checksums } : undefined;
});
const point = useLatest(
  () => source.value && { ...source.value, quantity: quantity.value },
  (request) => backend.livePoint(request),
);
const polar = useLatest(
  () => {
    if (!source.value) return undefined;
    const { flowCase } = source.value;
    return {
      ...source.value,
      flowCase: { ...flowCase, flow: { ...flowCase.flow, alpha: 0, targetCl: undefined } },
    };
  },
  (request) => backend.livePolar(request),
);

const shown = point.reply;
const summary = computed(() => shown.value?.summary);
const problem = computed(() => store.problems.at(0) ?? point.problem.value ?? polar.problem.value);
const walls = computed(() => {
  if (!shown.value) return undefined;
  const plot = wallPlot([shown.value.walls], shown.value.quantity, 'x');
  return isAnswer(shown.value.summary) ? plot : { ...plot, series: [] };
});
const options = computed(
  () =>
    shown.value?.quantities.map((value) => ({ value, label: WALL_QUANTITIES[value].name })) ?? [],
);

const later = <Value,>(value: Readonly<Ref<Value>>): Readonly<Ref<Value>> =>
  refDebounced(value, POLAR_MILLISECONDS, { maxWait: 2 * POLAR_MILLISECONDS });
const polarSummary = later(summary);
const geometry = later(computed(() => store.flowCase?.geometry));
const isViscous = computed(() => polarSummary.value?.coefficients.cdFriction !== 0);
const polars = computed(() =>
  polar.reply.value
    ? polarPlots(polar.reply.value, props.overlaid, geometry.value, isViscous.value)
    : [],
);
const marked = computed(() => polars.value.map((plot) => withPoint(plot, polarSummary.value)));

defineExpose({
  summary: computed(() => (point.isCurrent.value && !problem.value ? summary.value : undefined)),
});
</script>

<template>
  <div v-if="shown && walls" class="live" :class="{ stale: problem }">
    <div class="plots" :aria-busy="!point.isCurrent.value" data-live="point">
      <PlotChart :plot="walls">
        <template #title>
          <ChoiceInput
            class="choice"
            size="tiny"
            label="Wall quantity"
            :value="shown.quantity"
            :options="options"
            @change="quantity = $event"
          />
        </template>
      </PlotChart>
      <LiveSection :point="shown" />
    </div>
    <div class="plots" :aria-busy="!polar.isCurrent.value" data-live="polar">
      <PlotChart v-for="(plot, k) in marked" :key="k" :plot="plot" />
    </div>
    <PolarFacts v-if="polar.reply.value" :study="polar.reply.value" />
    <div class="verdict">
      <AnswerStrip v-if="isAnswer(shown.summary)" :summary="shown.summary" />
      <RunNotice
        v-else
        :notice="{
          type: 'error',
          title: 'No answer',
          text: `${shown.summary.failure?.reason} ${shown.summary.failure?.cure}`,
        }"
      />
    </div>
  </div>
  <NSpin v-else-if="!problem" style="flex: 1" description="Starting the panel model" />
  <StageNotices :error="problem" />
</template>

<style scoped>
.live {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 1px;
  min-height: 0;
  background: var(--border);
}
.stale {
  opacity: 0.35;
}
.plots {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  gap: 1px;
  min-height: 0;
}
/* A warning that comes and goes must not move the plots. */
.verdict {
  flex: 0 0 108px;
  order: -1;
  overflow: auto;
  background: var(--surface);
}
.verdict > :deep(section) {
  border: 0;
}
.choice {
  width: 200px;
}
</style>
