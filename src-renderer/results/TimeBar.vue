<script setup lang="ts">
import { Pause, Play, StepBack, StepForward } from '@lucide/vue';
import { promiseTimeout } from '@vueuse/core';
import { NButton, NDropdown, NSlider } from 'naive-ui';
import { onUnmounted, ref } from 'vue';
import { formatNumber } from '../../solver/api/views.js';
import { fileNameFor } from '../files/names.js';
import { download } from '../host/download.js';
import { useCaseStore } from '../stores/case.js';
import IconButton from '../ui/IconButton.vue';
import { usePlayback } from './playback.js';

const props = defineProps<{
  /** Settles when the picture shows the snapshot that was sought. */
  drawn: () => Promise<unknown>;
  capture?: () => Promise<OffscreenCanvasRenderingContext2D>;
}>();

const FRAME_SECONDS = 0.1;
const FORMATS = [
  { key: 'webm', label: 'Video (.webm)', props: { role: 'menuitem' } },
  { key: 'gif', label: 'Animated GIF (.gif)', props: { role: 'menuitem' } },
];
const playback = usePlayback();
/** What is stepping through the snapshots. Each loop ends when it is no longer the one named here. */
const activity = ref<{ kind: 'play' | 'export' }>();
onUnmounted(() => (activity.value = undefined));

function begin(kind: 'play' | 'export'): () => boolean {
  activity.value = { kind };
  const own = activity.value;
  return () => activity.value === own && playback.times.length > 0;
}

async function play(): Promise<void> {
  if (activity.value) return void (activity.value = undefined);
  for (const goesOn = begin('play'); goesOn();) {
    const next = playback.seek((playback.index + 1) % playback.times.length).then(props.drawn);
    await Promise.all([next, promiseTimeout(1000 * FRAME_SECONDS)]);
  }
}

function seek(index: number): Promise<void> {
  activity.value = undefined;
  return playback.seek(Math.max(0, Math.min(playback.times.length - 1, index)));
}

async function save(format: 'gif' | 'webm'): Promise<void> {
  const { ANIMATIONS } = await import('./animation.js');
  const goesOn = begin('export');
  async function* frames() {
    for (let index = 0; props.capture && goesOn() && index < playback.times.length; index++) {
      await playback.seek(index);
      yield props.capture();
    }
  }
  try {
    const bytes = await ANIMATIONS[format](frames(), FRAME_SECONDS);
    if (goesOn()) download(`${fileNameFor(useCaseStore().title)}.${format}`, bytes);
  } finally {
    if (goesOn()) activity.value = undefined;
  }
}
</script>

<template>
  <div class="row bar" role="group" aria-label="Time">
    <IconButton :icon="StepBack" label="Earlier" @click="seek(playback.index - 1)" />
    <IconButton
      :icon="activity ? Pause : Play"
      :label="activity ? 'Pause' : 'Play'"
      @click="play"
    />
    <IconButton :icon="StepForward" label="Later" @click="seek(playback.index + 1)" />
    <NSlider
      class="grow"
      :value="playback.index"
      :max="playback.times.length - 1"
      :tooltip="false"
      @update:value="seek"
    />
    <output>t = {{ formatNumber(playback.time ?? NaN, 4) }} s</output>
    <NButton v-if="activity?.kind === 'export'" size="small" @click="activity = undefined">
      Cancel, at {{ playback.index + 1 }} of {{ playback.times.length }}
    </NButton>
    <NDropdown v-else-if="capture" trigger="click" size="small" :options="FORMATS" @select="save">
      <NButton size="small">Export animation</NButton>
    </NDropdown>
  </div>
</template>

<style scoped>
.bar {
  gap: 2px;
  padding: 5px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}
.grow {
  margin: 0 12px;
}
output {
  min-width: 112px;
  font-variant-numeric: tabular-nums;
}
</style>
