<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { DataZoomInsideComponent } from 'echarts/components';
import { use, type EChartsType } from 'echarts/core';
import { NButton } from 'naive-ui';
import { computed, onBeforeUnmount, ref, shallowRef, useTemplateRef, watch } from 'vue';
import {
  formatWithError,
  plotCsv,
  seriesColor,
  type Plot,
  type PlotPoint,
} from '../../solver/api/views.js';
import {
  captionedSvg,
  initChart,
  legendHeight,
  plotAsSeen,
  plotOption,
  type PlotView,
} from '../../solver/api/drawing.js';
import { download } from '../host/download.js';
import { svgToPng } from './images.js';
import { nearestPoint } from './nearest.js';
import SymbolText from './SymbolText.vue';
import { usePlotTheme } from './theme.js';

use([DataZoomInsideComponent]);

/** `cursor` marks a point from outside, as when the pointer is over the picture of a wall. */
const props = defineProps<{ plot: Plot; cursor?: PlotPoint }>();
const emit = defineEmits<{ pick: [point: PlotPoint]; hover: [point: PlotPoint | undefined] }>();

const FORMATS = {
  PNG: (plot: Plot) => svgToPng(captionedSvg(plot), 3),
  SVG: captionedSvg,
  CSV: plotCsv,
};

const area = useTemplateRef('area');
const { width, height } = useElementSize(area);
const theme = usePlotTheme();
const hovered = shallowRef<PlotPoint>();
/** Counts redraws, after which the marker's pixel must be found again. */
const layouts = ref(0);
let chart: EChartsType | undefined;
let visible: PlotView['visible'] = {};
/** In the axes' own values, so that it outlasts new data, as when the time bar moves. */
let zoom: PlotView['zoom'];

function readZoom(): void {
  type Window = Record<'start' | 'end' | 'startValue' | 'endValue', number>;
  const windows = chart?.getOption().dataZoom as Window[];
  const [x, y] = windows.map(({ startValue, endValue }) => [startValue, endValue] as const);
  zoom = windows.some(({ start, end }) => end - start < 100) ? { x, y } : undefined;
  layouts.value++;
}

function resetZoom(): void {
  zoom = undefined;
  draw();
}

function draw(): void {
  if (!area.value || width.value === 0 || height.value === 0) return;
  const size = { width: width.value, height: height.value };
  if (!chart) {
    chart = initChart(area.value, null, { renderer: 'svg', ...size });
    chart.on('datazoom', readZoom);
    chart.on('legendselectchanged', (event) => {
      visible = (event as { selected: typeof visible }).selected;
      layouts.value++;
    });
  } else if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) {
    chart.resize(size);
  }
  const option = plotOption(props.plot, theme.value, size.width);
  const dataZoom = (['x', 'y'] as const).map((axis) => ({
    type: 'inside',
    filterMode: 'none',
    [`${axis}AxisIndex`]: 0,
    ...(zoom && { startValue: zoom[axis][0], endValue: zoom[axis][1] }),
  }));
  const legend = { ...option.legend, selected: visible };
  chart.setOption({ ...option, legend, dataZoom }, { notMerge: true });
  layouts.value++;
}

watch([() => props.plot.x.label, () => props.plot.y.label], () => (zoom = undefined));
watch([() => props.plot, theme, width, height], draw, { flush: 'post' });
onBeforeUnmount(() => chart?.dispose());

function pointAt(event: MouseEvent): PlotPoint | undefined {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  const pixel: [number, number] = [event.clientX - left, event.clientY - top];
  if (!chart?.containPixel('grid', pixel)) return undefined;
  return nearestPoint(chart, props.plot, pixel, visible);
}

function hover(point: PlotPoint | undefined): void {
  hovered.value = point;
  emit('hover', point);
}

let pressedAt = 0;

function press(event: PointerEvent): void {
  pressedAt = event.clientX + event.clientY;
}
function pick(event: MouseEvent): void {
  const point = pointAt(event);
  if (point && Math.abs(event.clientX + event.clientY - pressedAt) < 4) emit('pick', point);
}

const marker = computed(() => {
  const point = hovered.value ?? props.cursor;
  const series = point && props.plot.series[point.series];
  if (!layouts.value || !chart || !series || point.index >= series.x.length) return undefined;
  const [x, y] = [series.x[point.index], series.y[point.index]];
  const [left, top] = chart.convertToPixel('grid', [x, y]);
  if (!(left >= 0 && left <= width.value && top >= 0 && top <= height.value)) return undefined;
  return {
    name: series.name,
    x: props.plot.x.categories?.[x] ?? formatWithError(x, series.xError?.[point.index]),
    y: formatWithError(y, series.error?.[point.index]),
    side: { west: left > width.value / 2, north: top > height.value / 2 },
    style: {
      left: `${left}px`,
      top: `${top}px`,
      background: seriesColor(props.plot, point.series, theme.value),
    },
  };
});

async function save(format: keyof typeof FORMATS): Promise<void> {
  const seen = plotAsSeen(props.plot, { visible, zoom });
  download(`${seen.title}.${format.toLowerCase()}`, await FORMATS[format](seen));
}
</script>

<template>
  <figure
    class="chart"
    :aria-label="plot.title"
    :style="{ '--legend-height': `${legendHeight(plot, theme, width)}px` }"
  >
    <figcaption class="row">
      <span class="grow ellipsis title"
        ><slot name="title">{{ plot.title }}</slot></span
      >
      <span>
        <NButton
          v-for="(_, format) in FORMATS"
          :key="format"
          class="save"
          quaternary
          size="tiny"
          :aria-label="`Save as ${format}`"
          @click="save(format)"
        >
          {{ format }}
        </NButton>
      </span>
    </figcaption>
    <p v-if="plot.note" class="hint ellipsis note" :title="plot.note">{{ plot.note }}</p>
    <div
      class="body"
      @pointerdown.capture="press"
      @pointermove="hover(pointAt($event))"
      @pointerleave="hover(undefined)"
      @click="pick"
      @dblclick="resetZoom"
    >
      <div ref="area" class="area" />
      <div v-if="marker" class="marker" :style="marker.style">
        <div class="readout" :class="marker.side" role="tooltip">
          <b v-if="plot.series.length > 1">{{ marker.name }}</b>
          <div><SymbolText :text="plot.x.label" /> {{ marker.x }}</div>
          <div><SymbolText :text="plot.y.label" /> {{ marker.y }}</div>
        </div>
      </div>
    </div>
  </figure>
</template>

<style scoped>
.chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  min-height: 0;
  margin: 0;
  background: var(--surface);
}
figcaption {
  padding: 6px 8px 2px 14px;
}
.note {
  flex: none;
  margin: -3px 14px 2px;
  font-size: 11.5px;
}
.title {
  font-size: 12.5px;
  font-weight: 600;
}
.save {
  color: var(--muted);
  font-size: 11px;
}
.body {
  position: relative;
  flex: 1;
  overflow: hidden;
}
.area {
  position: absolute !important;
  inset: 0;
}
.marker {
  position: absolute;
  width: 11px;
  height: 11px;
  margin: -5.5px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  box-shadow: 0 0 0 1px var(--text);
  pointer-events: none;
}
.readout {
  position: absolute;
  top: 12px;
  left: 12px;
  padding: 5px 9px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface-raised);
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.readout span {
  color: var(--muted);
}
.west {
  right: 12px;
  left: auto;
}
.north {
  top: auto;
  bottom: 12px;
}
</style>
