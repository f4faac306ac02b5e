<script setup lang="ts">
import { Ruler } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import { bodyBox, type Box, type Solution, type Vec2 } from '../../solver/api/results.js';
import { formatNumber, shownAt } from '../../solver/api/views.js';
import { shownNamed, type ScaleChoice } from '../../solver/api/drawing.js';
import { svgPath } from '../setup/sketch-geometry.js';
import IconButton from '../ui/IconButton.vue';
import FieldLayer from '../view/FieldLayer.vue';
import PlaneView, { type ViewPoint } from '../view/PlaneView.vue';
import PointMark from '../view/PointMark.vue';
import { snapTo } from '../view/use-camera.js';
import ViewCaption from '../view/ViewCaption.vue';
import { useFieldSettings } from './field-settings.js';
import { snapLine } from './snap.js';

const props = defineProps<{
  solution: Solution;
  quantity: string;
  choice: ScaleChoice;
  home: Box;
  caption?: string;
  /** The place of the pointer in the plot below. */
  mark?: Vec2;
}>();
const emit = defineEmits<{ probe: [at: Vec2] }>();
/** Shared by views side by side, so that each tells its own value at one place. */
const pointer = defineModel<Vec2>('pointer');
const drawing = defineModel<boolean>('drawing');
const settings = useFieldSettings();
const view = useTemplateRef('view');
const dragged = shallowRef(false);
const shown = computed(() => shownNamed(props.solution, props.quantity));
const mesh = computed(() => props.solution.field.mesh);
const isEnclosed = computed(() => !bodyBox(mesh.value));
const reading = computed(() => {
  const value = pointer.value ? shownAt(shown.value, ...pointer.value) : NaN;
  return Number.isNaN(value) ? undefined : formatNumber(value, 5);
});

const rounded = ({ x, y, pixel }: ViewPoint): Vec2 => [snapTo(x, pixel), snapTo(y, pixel)];

function stroke(from: Vec2, to: Vec2): void {
  settings.line = snapLine(from, to, view.value?.frame.pixel ?? 0);
  pointer.value = undefined;
  dragged.value = true;
}

/** The plot opens only now, since it takes room from the picture that is being drawn on. */
function finishStroke(): void {
  if (dragged.value) [settings.plot, drawing.value] = ['line', false];
  dragged.value = false;
}

defineExpose({ view });
</script>

<template>
  <PlaneView
    ref="view"
    v-model:camera="settings.camera"
    :home="home"
    :above-legend="isEnclosed"
    :label="shown.label"
    :drawing="drawing"
    @hover="pointer = [$event.x, $event.y]"
    @leave="pointer = undefined"
    @pick="emit('probe', rounded($event))"
    @stroke="stroke"
    @pointerup="finishStroke"
  >
    <FieldLayer
      :solution="solution"
      :quantity="quantity"
      :choice="choice"
      :strokes="settings.strokes"
      :spacing="settings.spacing"
    />
    <template #overlay="{ toScreen }">
      <g v-if="settings.line && (dragged || settings.plot === 'line')" class="line">
        <path :d="svgPath([settings.line], toScreen)" stroke="#10151c" stroke-width="4" />
        <path :d="svgPath([settings.line], toScreen)" stroke="white" stroke-width="2" />
      </g>
      <PointMark v-if="settings.probe" :at="settings.probe" />
      <PointMark v-if="mark" :at="mark" />
      <PointMark v-if="pointer && reading" data-reading :at="pointer" :text="reading" small />
      <ViewCaption v-if="caption" :text="caption" />
    </template>
    <template #tools>
      <IconButton
        :icon="Ruler"
        label="Plot along a line"
        keys="Shift and drag"
        :active="drawing"
        @click="drawing = !drawing"
      />
    </template>
  </PlaneView>
</template>

<style scoped>
.line {
  stroke-linecap: round;
}
</style>
