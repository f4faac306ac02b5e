<script setup lang="ts">
import { NButton, NDropdown } from 'naive-ui';
import { computed, onMounted, shallowRef } from 'vue';
import { baseName } from '../files/names.js';
import { pickPath } from '../files/pick.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { dismiss, invite } from './guests.js';

/** Brings in the results of other cases, and tells of the latest one of `kind`. */
const props = defineProps<{ kind: 'run' | 'study' }>();
const emit = defineEmits<{ add: [folder: string] }>();
const [store, comparison] = [useCaseStore(), useComparisonStore()];
const solved = shallowRef<Awaited<ReturnType<typeof backend.solvedCases>>>([]);
onMounted(async () => (solved.value = await backend.solvedCases()));

async function add(folder: string | undefined): Promise<void> {
  if (folder) emit('add', await invite(folder, props.kind));
}

async function browse(): Promise<void> {
  const title = `Choose a ${props.kind}, or a case's folder of runs`;
  await add(await pickPath({ purpose: 'folder', title, extensions: [] }));
}

const actions = computed((): (readonly [label: string, act: () => unknown])[] => {
  const titleOf = (folder: string): string =>
    solved.value.find(({ runsFolder }) => runsFolder === folder)?.title ?? baseName(folder);
  const offered = solved.value
    .map(({ runsFolder }) => runsFolder)
    .filter(
      (folder) => folder !== store.document?.runsFolder && !comparison.guests.includes(folder),
    );
  return [
    ...offered.map((folder) => [titleOf(folder), () => add(folder)] as const),
    ['Choose a folder…', browse],
    ...comparison.guests.map(
      (folder) => [`Take away ${titleOf(folder)}`, () => dismiss(folder)] as const,
    ),
  ];
});
</script>

<template>
  <NDropdown
    trigger="click"
    size="small"
    :options="actions.map(([label], key) => ({ key, label, props: { role: 'menuitem' } }))"
    @select="(key: number) => actions[key][1]()"
  >
    <NButton size="small">Add results of another case…</NButton>
  </NDropdown>
</template>
