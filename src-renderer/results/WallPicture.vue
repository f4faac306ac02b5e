<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { fitFrame, type Solution, type Vec2 } from '../../solver/api/results.js';
import { boundaryLines, colorScale, shownNamed } from '../../solver/api/drawing.js';
import {
  formatNumber,
  plainLabel,
  type Axis,
  type PlotPoint,
  type WallCurve,
  type WallQuantity,
} from '../../solver/api/views.js';
import { useThemeStore } from '../stores/theme.js';
import ColorLegend from '../view/ColorLegend.vue';
import LineLayer from '../view/LineLayer.vue';
import PlaneView, { type ViewPoint } from '../view/PlaneView.vue';
import PointMark from '../view/PointMark.vue';
import SurfaceLayer from '../view/SurfaceLayer.vue';
import { nearestOnWall, wallDiagram } from './wall-diagram.js';

const props = defineProps<{
  solution: Solution;
  curves: readonly WallCurve[];
  quantity: WallQuantity;
  /** Of the plot: a spike that leaves it is cut off here too. */
  axis: Axis;
  cursor?: PlotPoint;
  profileAt?: Vec2;
}>();
const emit = defineEmits<{ hover: [point: PlotPoint | undefined]; pick: [point: PlotPoint] }>();

const REACH_PIXELS = 70;
const theme = useThemeStore();
const view = useTemplateRef('view');
const diagram = computed(() =>
  wallDiagram(props.curves, props.quantity.signed ?? false, props.axis),
);
const scale = computed(() => {
  const { name, symbol, signed } = props.quantity;
  const label = symbol.startsWith(name)
    ? symbol
    : name.endsWith(symbol)
      ? name
      : `${name}, ${plainLabel(symbol)}`;
  const shown = { ...shownNamed(props.solution), label };
  return colorScale(shown, {
    range: diagram.value.range,
    colorMap: signed ? 'diverging' : 'viridis',
  });
});
const outline = computed(() =>
  boundaryLines(props.solution.field.mesh, fitFrame(diagram.value.box, 4000, 4000)),
);
const marked = computed(() => {
  const foot = props.cursor && props.curves[props.cursor.series]?.points[props.cursor.index];
  return foot && { at: [foot.x, foot.y] as Vec2, text: formatNumber(foot.value, 4) };
});

const nearest = ({ x, y, pixel }: ViewPoint): PlotPoint | undefined =>
  nearestOnWall(props.curves, diagram.value, [x, y], REACH_PIXELS * pixel);

function pick(at: ViewPoint): void {
  const point = nearest(at);
  if (point) emit('pick', point);
}

defineExpose({ drawn: () => view.value?.drawn() });
</script>

<template>
  <PlaneView
    ref="view"
    :home="diagram.box"
    above-legend
    :label="`${quantity.name} on the walls`"
    @hover="emit('hover', nearest($event))"
    @leave="emit('hover', undefined)"
    @pick="pick"
  >
    <SurfaceLayer :tessellation="diagram.band" :values="diagram.values" :scale="scale" />
    <LineLayer :lines="diagram.hatches" color="#10151c" :width="0.8" :opacity="0.25" :height="10" />
    <LineLayer :lines="diagram.tips" :color="theme.palette.meshLine" :width="1.3" :height="20" />
    <LineLayer :lines="outline" :color="theme.palette.text" :width="1.8" :height="30" />
    <ColorLegend :scale="scale" />
    <PointMark v-if="profileAt" :at="profileAt" />
    <PointMark v-if="marked" data-cursor v-bind="marked" />
  </PlaneView>
</template>
