<script setup lang="ts">
import { FileText, History, Trash2 } from '@lucide/vue';
import { formatTimeAgo } from '@vueuse/core';
import { computed, onMounted, shallowRef } from 'vue';
import { openDraft, openPaths } from '../files/documents.js';
import { keepDraft } from '../files/drafts.js';
import { baseName, folderOf } from '../files/names.js';
import { backend } from '../host/backend.js';
import { confirmAction } from '../shell/notices.js';
import { useCaseStore } from '../stores/case.js';
import IconButton from '../ui/IconButton.vue';

const store = useCaseStore();
const work = shallowRef<Awaited<ReturnType<typeof backend.earlierWork>>>();
const drafts = computed(
  () => work.value?.drafts.filter(({ id }) => id !== store.document?.id) ?? [],
);

const hasDraft = (path: string): boolean =>
  work.value?.drafts.some((draft) => draft.path === path) ?? false;

async function refresh(): Promise<void> {
  await keepDraft();
  work.value = await backend.earlierWork();
}
onMounted(refresh);

async function discard(id: string, title: string): Promise<void> {
  const content = `The unsaved changes and runs of “${title}” will be deleted.`;
  if (!(await confirmAction('Discard this work?', content, 'Discard'))) return;
  await backend.discardDraft(id);
  await refresh();
}
</script>

<template>
  <section v-if="drafts.length > 0" aria-label="Unsaved work">
    <h2>Unsaved work</h2>
    <div v-for="{ id, title, time } in drafts" :key="id" class="row">
      <button type="button" class="row grow item" @click="openDraft(id)">
        <History :size="16" />
        <span class="grow"
          ><b class="ellipsis">{{ title }}</b
          ><small class="hint">{{ formatTimeAgo(new Date(time)) }}</small></span
        >
      </button>
      <IconButton small :icon="Trash2" :label="`Discard ${title}`" @click="discard(id, title)" />
    </div>
  </section>
  <section v-if="work?.recent.length" aria-label="Recent">
    <h2>Recent</h2>
    <button
      v-for="path in work.recent"
      :key="path"
      type="button"
      class="row item"
      :title="path"
      @click="openPaths([path])"
    >
      <FileText :size="16" />
      <span class="grow"
        ><b class="ellipsis">{{ baseName(path) }}</b
        ><small class="hint ellipsis">{{ folderOf(path) }}</small></span
      >
      <small v-if="hasDraft(path)" class="unsaved">Unsaved changes</small>
    </button>
  </section>
</template>

<style scoped>
h2 {
  margin: 20px 0 4px;
  font-size: 12.5px;
  font-weight: 600;
}
.item {
  width: 100%;
  padding: 4px 8px;
  border-radius: 6px;
  line-height: 1.35;
}
.item:hover {
  background: var(--accent-soft);
}
svg {
  color: var(--muted);
}
b,
small {
  display: block;
}
b {
  font-weight: 500;
}
.unsaved {
  flex: none;
  color: var(--warning);
}
</style>
