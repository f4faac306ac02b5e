<script setup lang="ts">
import { NAlert, NButton, NProgress } from 'naive-ui';
import { computed } from 'vue';
import { isUnfinished } from '../../solver/api/views.js';
import type { StudyForm } from '../../src-main/backend/comparison.js';
import { isPending } from '../../src-main/backend/job-states.js';
import type { Job } from '../../src-main/backend/types.js';
import SegmentedInput from '../form/SegmentedInput.vue';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useJobStore } from '../stores/jobs.js';
import { useStudyStore } from '../stores/studies.js';
import PanelSection from '../ui/PanelSection.vue';
import { remove, resume, unqueue } from './actions.js';
import AxisFields from './AxisFields.vue';
import { startStudy } from './start.js';
import { planOf, suggestForm } from './study-axes.js';

const KINDS = [
  { value: 'sweep', label: 'Polar or sweep' },
  { value: 'compare', label: 'Compare methods' },
];

const [store, comparison] = [useCaseStore(), useComparisonStore()];
const [jobs, studies] = [useJobStore(), useStudyStore()];
const kind = computed(() => comparison.studyKind);
const form = computed(() => comparison[kind.value] ?? suggestForm(kind.value, store.flowCase));
const plan = computed(() => planOf(form.value, store.flowCase));

function change(part: Partial<StudyForm>): void {
  comparison[kind.value] = { ...form.value, ...part };
}

function start(): Promise<void> | undefined {
  return 'axes' in plan.value ? startStudy({ kind: kind.value, axes: plan.value.axes }) : undefined;
}

const labelOf = (job: Job): string =>
  studies.studies.find(({ folder }) => folder === job.folder)?.label ?? job.label;

function endingOf({ state, error }: Job): string {
  return error?.message ?? (state === 'stopped' ? 'It was stopped.' : 'It was interrupted.');
}

const pending = computed(() => jobs.own.filter((job) => job.kind === 'study'));
const chosen = computed(() => studies.studies.find(({ folder }) => folder === studies.selected));
const idle = computed(
  () => chosen.value && !pending.value.some(({ folder }) => folder === studies.selected),
);

function percentDone(folder: string): number {
  const points = studies.studies.find((entry) => entry.folder === folder)?.study.points ?? [];
  return Math.round(
    (100 * points.filter((point) => !isUnfinished(point)).length) / (points.length || 1),
  );
}
</script>

<template>
  <PanelSection title="New study">
    <SegmentedInput
      label="Kind of study"
      :value="kind"
      :options="KINDS"
      @change="comparison.studyKind = $event as typeof kind"
    />
    <AxisFields
      :model-value="form.first"
      label="Vary"
      :as-range="kind === 'sweep'"
      @update:model-value="$event && change({ first: $event })"
    />
    <AxisFields
      :model-value="form.second"
      label="For each"
      :as-range="false"
      optional
      @update:model-value="change({ second: $event })"
    />
    <p v-if="plan.problem" class="problem" role="alert">{{ plan.problem }}</p>
    <NButton size="small" type="primary" :disabled="!('axes' in plan)" @click="start">
      {{ 'count' in plan ? `Run ${plan.count} points` : 'Run the study' }}
    </NButton>
    <template v-for="job in pending" :key="job.folder">
      <div v-if="isPending(job)" class="row">
        <span class="hint ellipsis name" :title="labelOf(job)">{{ labelOf(job) }}</span>
        <span v-if="job.state === 'queued'" class="hint grow">Waiting</span>
        <NProgress v-else class="grow" :percentage="percentDone(job.folder)" :height="6" />
        <NButton size="tiny" @click="job.state === 'queued' ? unqueue(job) : jobs.stop(job.folder)"
          >Stop</NButton
        >
      </div>
      <NAlert v-else :type="job.state === 'stopped' ? 'warning' : 'error'" :show-icon="false">
        {{ labelOf(job) }}. {{ endingOf(job) }}
        <div class="row">
          <NButton size="tiny" @click="resume(job.folder)">Resume</NButton>
          <NButton size="tiny" @click="remove(job)">Delete</NButton>
        </div>
      </NAlert>
    </template>
    <div v-if="chosen && idle" class="row">
      <span class="hint grow ellipsis">{{ chosen.label }}</span>
      <NButton
        v-if="chosen.study.points.some(isUnfinished)"
        size="tiny"
        @click="resume(chosen.folder)"
        >Resume</NButton
      >
      <NButton v-if="chosen.folder !== store.document?.linked" size="tiny" @click="remove(chosen)"
        >Delete</NButton
      >
    </div>
  </PanelSection>
</template>

<style scoped>
.name {
  max-width: 45%;
}
</style>
