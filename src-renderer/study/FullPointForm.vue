<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { modelOf, withSettings, type Case } from '../../solver/api/cases.js';
import { hasSummary, isAnswer, polarsOf } from '../../solver/api/results.js';
import { pointLabel } from '../../solver/api/views.js';
import ChoiceInput from '../form/ChoiceInput.vue';
import { fullModelName, layFullPoint } from '../run/full-model.js';
import { useStudyStore, type StudyEntry } from '../stores/studies.js';
import { pointFolder } from './points.js';

/** Lays one point by the full equations on a polar of the panel model. */
const props = defineProps<{ entry: StudyEntry }>();

const wanted = ref<string>();
const points = computed(() => {
  const { study, flowCase } = props.entry;
  return modelOf(flowCase.flow).analysis && polarsOf(study).length > 0
    ? study.points.filter(hasSummary)
    : [];
});
/** Unless another is chosen, the best glide: the point that a section is most often judged by. */
const point = computed(() => {
  const best = props.entry.study.polars?.[0].bestLiftToDrag?.alpha;
  const usual = points.value.find((each) => isAnswer(each) && each.alpha === best);
  return points.value.find(({ folder }) => folder === wanted.value) ?? usual ?? points.value.at(0);
});
const flow = computed(
  () => (withSettings(props.entry.flowCase, point.value?.values ?? {}) as Case).flow,
);

async function lay(): Promise<void> {
  if (!point.value) return;
  // Else the page would turn to the newest study, which is the one point.
  useStudyStore().selected = props.entry.folder;
  await layFullPoint(flow.value, point.value, pointFolder(props.entry, point.value));
}
</script>

<template>
  <div v-if="point" class="row">
    <NButton size="small" @click="lay">Add {{ fullModelName(flow) }} point</NButton>
    <ChoiceInput
      class="grow"
      label="Point for the full equations"
      :value="point.folder"
      :options="points.map(({ folder, values }) => ({ value: folder, label: pointLabel(values) }))"
      @change="wanted = $event"
    />
  </div>
</template>
