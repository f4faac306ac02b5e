<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, formatNumber, STATUS_TEXT } from '../../solver/api/views.js';
import { problemText } from '../form/problem-text.js';
import { headline } from '../run/headline.js';
import StatusDot from '../run/StatusDot.vue';
import { useCaseStore } from '../stores/case.js';
import { useJobStore } from '../stores/jobs.js';
import { useNavigationStore } from '../stores/navigation.js';
import { useResultStore } from '../stores/results.js';

const store = useCaseStore();
const jobs = useJobStore();
const results = useResultStore();
const navigation = useNavigationStore();

const progress = computed(() => {
  if (!jobs.active) return undefined;
  const { phase, history } = jobs.progressOf(jobs.active.folder);
  const row = history.at(-1);
  const waiting = jobs.jobs.filter(({ state }) => state === 'queued').length;
  return [
    jobs.active.label,
    phase,
    row && `iteration ${row.iteration}, residual ${formatNumber(row.residual, 2)}`,
    waiting > 0 && `${waiting} waiting`,
  ]
    .filter(Boolean)
    .join(' · ');
});

const summary = computed(() => results.current?.result.summary);
const outdated = computed(
  () =>
    results.current &&
    results.runs.some(({ folder }) => folder === results.current?.folder) &&
    jobs.changesSince(results.current).length > 0,
);
</script>

<template>
  <footer class="row" role="status">
    <button
      v-if="progress"
      type="button"
      class="row"
      @click="navigation.page = jobs.active?.kind ?? 'run'"
    >
      <StatusDot state="running" /><span class="ellipsis">{{ progress }}</span>
    </button>
    <button v-else-if="summary" type="button" class="row" @click="navigation.page = 'run'">
      <StatusDot :state="summary.status" />
      <span class="ellipsis">
        {{ results.current?.label }} · {{ STATUS_TEXT[summary.status] }}
        <template v-if="headline(summary)"> · {{ headline(summary) }}</template>
      </span>
    </button>
    <span v-else>{{ store.problems.length > 0 ? 'Not ready to run' : 'Ready' }}</span>
    <span class="grow" />
    <button
      v-if="store.problems.length > 0"
      type="button"
      class="row problem"
      @click="navigation.yamlOpen = true"
    >
      <CircleAlert :size="13" /><span class="ellipsis">{{ problemText(store.problems[0]) }}</span>
    </button>
    <span v-else-if="outdated" class="outdated">The case has changed since this run</span>
    <span v-else-if="summary"
      >{{ formatCount(summary.elements) }} cells ·
      {{ formatCount(summary.unknowns) }} unknowns</span
    >
  </footer>
</template>

<style scoped>
footer {
  flex: 0 0 26px;
  padding: 0 12px;
  background: var(--surface);
  border-top: 1px solid var(--border);
  color: var(--muted);
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
button {
  gap: 6px;
  min-width: 0;
}
svg {
  flex: none;
}
.problem {
  color: var(--danger);
}
.outdated {
  color: var(--warning);
}
</style>
