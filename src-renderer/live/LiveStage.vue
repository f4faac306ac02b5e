<script setup lang="ts">
import { NSpin } from 'naive-ui';
import { refDebounced, watchDebounced } from '@vueuse/core';
import { computed, ref } from 'vue';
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

/** The polars wait this long for the sliders to rest, and at most that long: the pressure comes first. */
const [REST_MILLISECONDS, LONGEST_WAIT] = [150, 700];

const [store, inputs] = [useCaseStore(), useInputStore()];
const quantity = ref('cp');
const source = computed(() => {
  const { flowCase, document, problems } = store;
  const isReady = flowCase && document && inputs.checksums && problems.length === 0;
  return isReady ? { flowCase, directory: document.directory, files: inputs.checksums } : undefined;
});
const atAnyAngle = computed(() => {
  if (!source.value) return undefined;
  const { flowCase } = source.value;
  const flow = { ...flowCase.flow, alpha: 0, targetCl: undefined };
  return { ...source.value, flowCase: { ...flowCase, flow } };
});
const setup = computed(() => JSON.stringify(atAnyAngle.value));
const restedSetup = ref(setup.value);
/** A new angle is quick. Anything else starts the solver afresh, so it gets few panels while it moves. */
const isRough = computed(() => setup.value !== restedSetup.value);
const point = useLatest(
  () => source.value && { ...source.value, quantity: quantity.value, isRough: isRough.value },
  (request) => backend.livePoint(request),
);
watchDebounced(
  [setup, point.isCurrent],
  () => point.isCurrent.value && (restedSetup.value = setup.value),
  { debounce: REST_MILLISECONDS },
);
const isFinal = computed(() => point.isCurrent.value && !isRough.value);
const polar = useLatest(
  () => atAnyAngle.value,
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

const rested = refDebounced(
  computed(() => ({
    study: polar.reply.value,
    summary: summary.value,
    geometry: source.value?.flowCase.geometry,
    isCurrent: polar.isCurrent.value && isFinal.value,
  })),
  REST_MILLISECONDS,
  { maxWait: LONGEST_WAIT },
);
const marked = computed(() => {
  const { study, summary: at, geometry } = rested.value;
  const plots =
    study && polarPlots(study, props.overlaid, geometry, at?.coefficients.cdFriction !== 0);
  return plots?.map((plot) => withPoint(plot, at)) ?? [];
});

defineExpose({
  summary: computed(() => (isFinal.value && !problem.value ? summary.value : undefined)),
});
</script>

<template>
  <div v-if="shown && walls" class="live" :class="{ stale: problem }">
    <div
      class="plots"
      :aria-busy="!isFinal"
      :data-follows="point.isCurrent.value"
      data-live="point"
    >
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
    <div class="plots" :aria-busy="!polar.isCurrent.value || !rested.isCurrent" data-live="polar">
      <PlotChart v-for="(plot, k) in marked" :key="k" :plot="plot" />
    </div>
    <PolarFacts v-if="rested.study" :study="rested.study" />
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
