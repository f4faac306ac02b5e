<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  comparedOutputs,
  comparisonPlots,
  OUTPUTS,
  sweepPlots,
  type PlotPoint,
  type StudyPlot,
} from '../../solver/api/views.js';
import PlotChart from '../chart/PlotChart.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import { useComparisonStore } from '../stores/comparison.js';
import EmptyState from '../ui/EmptyState.vue';
import ComparedWalls from './ComparedWalls.vue';
import PlotGrid from './PlotGrid.vue';
import PolarFacts from './PolarFacts.vue';
import { openPoint, progressOf } from './points.js';
import type { StudyEntry } from '../stores/studies.js';
import StudyExports from './StudyExports.vue';
import StudyTable from './StudyTable.vue';
import TabList from './TabList.vue';

const props = defineProps<{ entry: StudyEntry }>();

const comparison = useComparisonStore();
const tab = ref('Plots');
const study = computed(() => props.entry.study);
const isComparison = computed(() => study.value.kind === 'compare');
const outputs = computed(() => comparedOutputs(study.value));
const output = computed(() => comparison.outputOf(props.entry));
const plots = computed(() =>
  isComparison.value
    ? comparisonPlots(props.entry, output.value)
    : sweepPlots([props.entry, ...comparison.polarsOver(props.entry)], comparison.polarData),
);
const progress = computed(() => progressOf(study.value));

function open({ sources }: StudyPlot<StudyEntry>, { series, index }: PlotPoint): void {
  const source = sources.at(series);
  if (source) void openPoint(source.from, source.points[index]);
}
</script>

<template>
  <header class="row">
    <TabList v-model="tab" label="View of the study" :names="['Plots', 'Walls', 'Table']" />
    <ChoiceInput
      v-if="isComparison"
      class="output"
      label="Output compared"
      :value="output"
      :options="outputs.map((value) => ({ value, label: OUTPUTS[value].name }))"
      @change="comparison.chooseOutput"
    />
    <span class="hint grow ellipsis" role="status">
      {{ progress.done }}
      <b v-if="progress.trouble">{{ progress.trouble }}</b>
      <template v-if="tab === 'Plots' && plots.length > 0">Click one for its field.</template>
    </span>
    <StudyExports :entry="entry" />
  </header>
  <StudyTable
    v-if="tab === 'Table'"
    :study="study"
    :output="output"
    @open="openPoint(entry, $event)"
  />
  <ComparedWalls v-else-if="tab === 'Walls'" :entry="entry" />
  <PlotGrid v-else-if="plots.length > 0">
    <PlotChart
      v-for="each in plots"
      :key="each.plot.title"
      :plot="each.plot"
      @pick="open(each, $event)"
    />
    <ComparedWalls v-if="isComparison" class="walls" :entry="entry" />
  </PlotGrid>
  <EmptyState
    v-else
    title="No point has an answer yet"
    text="The table says how each one stands."
  />
  <PolarFacts class="summary" :study="study" />
</template>

<style scoped>
header {
  gap: 12px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
/* Its curves lie close together. */
.walls {
  --plot-height: 285px;
}
.summary {
  border-top: 1px solid var(--border);
}
.output {
  flex: 0 0 160px;
}
b {
  margin-right: 4px;
  color: var(--warning);
}
</style>
