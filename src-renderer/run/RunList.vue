<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { NDropdown } from 'naive-ui';
import { computed } from 'vue';
import { baseName } from '../files/names.js';
import { useJobStore } from '../stores/jobs.js';
import { useResultStore } from '../stores/results.js';
import IconButton from '../ui/IconButton.vue';
import PanelSection from '../ui/PanelSection.vue';
import { actionsFor } from './actions.js';
import { headline } from './headline.js';
import { STANDING_TEXT } from './standing.js';
import StatusDot from './StatusDot.vue';

const jobs = useJobStore();
const results = useResultStore();
const collator = new Intl.Collator('en', { numeric: true });

/** Newest first. */
const rows = computed(() => {
  const pending = jobs.own.filter(({ kind }) => kind === 'run');
  const ended = results.runs.filter((run) => !pending.some(({ folder }) => folder === run.folder));
  return [
    ...pending.map((job) => ({ ...job, text: STANDING_TEXT[job.state] })),
    ...ended.map((run) => ({
      ...run,
      state: run.summary.status,
      text: headline(run.summary) || STANDING_TEXT[run.summary.status],
    })),
  ]
    .sort((a, b) => collator.compare(baseName(b.folder), baseName(a.folder)))
    .map((row) => ({ ...row, actions: actionsFor(row) }));
});
</script>

<template>
  <PanelSection v-if="rows.length > 0" title="Runs">
    <div class="list">
      <div
        v-for="row in rows"
        :key="row.folder"
        class="row item"
        :class="{ selected: row.folder === jobs.selected }"
        :data-run="baseName(row.folder)"
        :data-state="row.state"
      >
        <button
          type="button"
          class="row grow"
          :aria-pressed="row.folder === jobs.selected"
          @click="jobs.select(row.folder)"
        >
          <StatusDot :state="row.state" />
          <span class="grow"
            ><b class="ellipsis">{{ row.label }}</b
            ><small class="hint ellipsis" :title="row.text">{{ row.text }}</small></span
          >
        </button>
        <NDropdown
          trigger="click"
          size="small"
          placement="bottom-end"
          :options="
            Object.keys(row.actions).map((key) => ({
              key,
              label: key,
              props: { role: 'menuitem' },
            }))
          "
          @select="(key: string) => row.actions[key]()"
        >
          <IconButton small :icon="Ellipsis" :label="`Actions for ${row.label}`" />
        </NDropdown>
      </div>
    </div>
  </PanelSection>
</template>

<style scoped>
.list {
  max-height: 40vh;
  margin: 0 -8px;
  overflow: hidden auto;
}
.item {
  gap: 2px;
  padding-right: 4px;
  border-radius: 7px;
}
.item:hover {
  background: var(--surface-raised);
}
.item.selected {
  background: var(--accent-soft);
}
.item > .row {
  gap: 10px;
  padding: 6px 0 6px 10px;
  line-height: 1.35;
}
b,
small {
  display: block;
}
b {
  font-weight: 550;
}
small {
  font-size: 11.5px;
}
</style>
