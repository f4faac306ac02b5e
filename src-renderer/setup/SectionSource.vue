<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { chooseInput } from '../files/inputs.js';
import { AIRFOIL_EXTENSIONS, baseName } from '../files/names.js';
import FormRow from '../form/FormRow.vue';
import ValueInput from '../form/ValueInput.vue';
import { useCaseStore } from '../stores/case.js';
import IconButton from '../ui/IconButton.vue';

const store = useCaseStore();
const files = computed(() => [store.get('geometry', 'file') ?? []].flat().map(String));

function use(naca: unknown, names: string[]): void {
  store.edit([
    [['geometry', 'naca'], naca],
    [['geometry', 'file'], names.length > 1 ? names : names[0]],
  ]);
}

async function load(kept: string[]): Promise<void> {
  const file = await chooseInput('Load airfoil coordinates', AIRFOIL_EXTENSIONS);
  if (file) use(undefined, [...kept, file]);
}

function remove(index: number): void {
  use(files.value.length === 1 ? '0012' : undefined, files.value.toSpliced(index, 1));
}
</script>

<template>
  <FormRow
    v-if="files.length === 0"
    label="NACA number"
    help="Four or five digits."
    :problem="store.problemAt(['geometry', 'naca'])"
    data-case
  >
    <ValueInput
      kind="text"
      label="NACA number"
      placeholder="0012 or 23012"
      :value="store.get('geometry', 'naca')"
      :invalid="store.problemAt(['geometry', 'naca']) !== undefined"
      @change="use($event ?? '', [])"
    />
  </FormRow>
  <div v-for="(file, k) in files" :key="k" class="row file">
    <span class="grow ellipsis" :title="file">{{ baseName(file) }}</span>
    <IconButton small :icon="X" :label="`Remove ${baseName(file)}`" @click="remove(k)" />
  </div>
  <div class="row">
    <NButton class="grow" size="small" @click="load([])">Load coordinates…</NButton>
    <NButton v-if="files.length > 0" size="small" title="A slat or a flap" @click="load(files)"
      ><Plus :size="13" />&nbsp;Element</NButton
    >
  </div>
</template>

<style scoped>
.file {
  height: 28px;
  padding: 0 4px 0 10px;
  border-radius: 6px;
  background: var(--accent-soft);
}
</style>
