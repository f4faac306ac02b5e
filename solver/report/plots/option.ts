import type {
  CustomSeriesOption,
  EChartsOption,
  LineSeriesOption,
  SeriesOption,
  XAXisComponentOption,
  YAXisComponentOption,
} from 'echarts';
import { format } from 'echarts/core';
import { formatNumber, powerOfTen, ticks } from '../numbers.js';
import {
  SUBSCRIPT,
  legendName,
  seriesColor,
  type Axis,
  type Plot,
  type PlotTheme,
  type Series,
} from './plot.js';

/** A triangle on its tip, a cross, a star and an hourglass. */
const RARE_SYMBOLS = [
  'path://M0 0H2L1 2Z',
  'path://M1 0H2V1H3V2H2V3H1V2H0V1H1Z',
  'path://M5 0L6.5 3.4L10 3.8L7.4 6.3L8.1 10L5 8.1L1.9 10L2.6 6.3L0 3.8L3.5 3.4Z',
  'path://M0 0H2L0 2H2Z',
];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', ...RARE_SYMBOLS];
/** ECharts stretches its own symbols to fill a legend's box, but keeps the shape of a path. */
const LEGEND_ICONS = [
  'circle',
  'path://M0 0H1V1H0Z',
  'path://M1 0L2 2H0Z',
  'path://M1 0L2 1L1 2L0 1Z',
  ...RARE_SYMBOLS,
];
const LONGEST_NAME = 44;
/** In pixels. ECharts fixes the room before a name. */
const LEGEND = { icon: 24, beforeText: 5, margins: 20 };

const shortened = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, 20)}…${name.slice(21 - LONGEST_NAME)}` : name;

const richText = (label: string): string => label.replace(SUBSCRIPT, '{sub|$1}');

function subscriptStyle(theme: PlotTheme): Record<string, object> {
  return { sub: { fontSize: 0.8 * theme.fontSize, padding: [0.55 * theme.fontSize, 0, 0, 0] } };
}

function tickLabel(axis: Axis, value: number): string {
  const exponent = Math.log10(value);
  const isPower = axis.log && Math.abs(exponent - Math.round(exponent)) < 1e-9;
  return isPower ? powerOfTen(Math.round(exponent)) : formatNumber(value, axis.log ? 2 : 9);
}

/** An end that lies between two ticks gets no label. */
function endLabel({ min, max }: Axis, end?: number): false | undefined {
  if (min === undefined || max === undefined || end === undefined) return undefined;
  return ticks([min, max], 7).includes(end) ? undefined : false;
}

function axisOption(
  axis: Axis,
  theme: PlotTheme,
  length: number,
): XAXisComponentOption & YAXisComponentOption {
  const stroke = { lineStyle: { color: theme.muted, width: 1 } };
  const common = {
    name: richText(axis.label),
    nameLocation: 'middle' as const,
    nameGap: 2 * theme.fontSize,
    nameTextStyle: { color: theme.text, fontSize: theme.fontSize + 1, rich: subscriptStyle(theme) },
    inverse: axis.inverted,
    axisLine: { show: true, onZero: false, ...stroke },
    axisTick: { show: true, length: 4, ...stroke },
    splitLine: { show: true, lineStyle: { color: theme.grid } },
  };
  const label = { color: theme.muted, fontSize: theme.fontSize, hideOverlap: true };
  if (axis.categories) {
    const wrapped = {
      interval: 0,
      overflow: 'break',
      lineHeight: 1.15 * theme.fontSize,
      width: length / axis.categories.length,
    } as const;
    return {
      ...common,
      type: 'category',
      data: [...axis.categories],
      axisLabel: { ...label, ...wrapped },
    };
  }
  const numeric = {
    ...common,
    min: axis.min,
    max: axis.max,
    minInterval: axis.whole ? 1 : undefined,
    axisLabel: {
      ...label,
      formatter: (value: number) => tickLabel(axis, value),
      showMinLabel: endLabel(axis, axis.min),
      showMaxLabel: endLabel(axis, axis.max),
    },
  };
  // Bars on a logarithmic axis would start at 1, and hide a count of one.
  return axis.log
    ? { ...numeric, type: 'log', startValue: axis.min }
    : { ...numeric, type: 'value', scale: true };
}

function drawable(axis: Axis, value: number): number {
  return Number.isFinite(value) && (!axis.log || value > 0) ? value : NaN;
}

function symbolOf(plot: Plot, index: number): number {
  const { marker, color } = plot.series[index];
  const place = marker ?? color;
  return (typeof place === 'number' ? place : index) % SYMBOLS.length;
}

function curve(plot: Plot, index: number, theme: PlotTheme): SeriesOption {
  const name = legendName(plot.series[index]);
  const { x, y, style = 'line', dashed } = plot.series[index];
  const color = seriesColor(plot, index, theme);
  const data = x.map((value, k) => [drawable(plot.x, value), drawable(plot.y, y[k])]);
  if (style === 'bars') {
    return { type: 'bar', name, data, barCategoryGap: '8%', itemStyle: { color }, silent: true };
  }
  const shape = SYMBOLS[symbolOf(plot, index)];
  const marked = style !== 'line' || x.length === 1;
  const joined = style === 'line' || style === 'both';
  return {
    type: joined ? 'line' : 'scatter',
    name,
    data,
    silent: true,
    symbol: marked ? shape : 'none',
    symbolSize: (shape === 'circle' || shape === 'rect' ? 0.5 : 0.62) * theme.fontSize,
    showAllSymbol: true,
    sampling: x.length > 5000 ? 'minmax' : undefined,
    lineStyle: { color, width: 1.7, type: dashed ? [6, 3] : 'solid', join: 'round' },
    itemStyle:
      style === 'measured'
        ? { color: theme.background, borderColor: color, borderWidth: 1.2, opacity: 1 }
        : { color, opacity: 1 },
  } as SeriesOption;
}

/** Each datum is the two ends of a bar, which get caps across it. */
function errorBars(series: Series, color: string): CustomSeriesOption {
  const data = series.x.flatMap((x, k) => {
    const [y, up = 0, across = 0] = [series.y[k], series.error?.[k], series.xError?.[k]];
    if (!Number.isFinite(x + y + up + across)) return [];
    return [
      ...(up ? [[x, y - up, x, y + up]] : []),
      ...(across ? [[x - across, y, x + across, y]] : []),
    ];
  });
  return {
    type: 'custom',
    name: legendName(series),
    silent: true,
    z: 3,
    encode: { x: [0, 2], y: [1, 3] },
    clip: true,
    data,
    renderItem: (_, api) => {
      const ends = [0, 2].map((at) => api.coord([api.value(at), api.value(at + 1)]));
      const [capX, capY] = api.value(0) === api.value(2) ? [3.5, 0] : [0, 3.5];
      const points = ends.flatMap(([x, y], end) =>
        (end ? [0, -1, 1] : [-1, 1, 0]).map((side) => [x + side * capX, y + side * capY]),
      );
      const style = { stroke: color, lineWidth: 1.1, fill: 'none' };
      return { type: 'polyline', shape: { points }, style };
    },
  };
}

function markLines(plot: Plot, theme: PlotTheme): LineSeriesOption {
  return {
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      precision: 12,
      lineStyle: { color: theme.muted, type: [2, 3], width: 1 },
      data: (plot.marks ?? []).map(({ axis, value, label }) => ({
        [`${axis}Axis`]: value,
        label: {
          formatter: () => richText(label),
          position: 'insideEndTop',
          color: theme.muted,
          fontSize: theme.fontSize,
          textBorderWidth: 0,
          rich: subscriptStyle(theme),
        },
      })),
    },
  };
}

/** The legend's names, and room for the rows that they wrap into. */
function legendLayout(plot: Plot, theme: PlotTheme, width: number): [string[], number] {
  const names = [...new Set(plot.series.map(legendName))].filter(Boolean);
  if (names.length < (plot.alwaysLegend ? 1 : 2)) return [[], 0];
  let rows = 1;
  let used = 0;
  for (const name of names) {
    const text = format.getTextRect(shortened(name), `${theme.fontSize}px ${theme.font}`);
    const item = LEGEND.icon + LEGEND.beforeText + text.width;
    if (used > 0 && used + item > width - LEGEND.margins) [rows, used] = [rows + 1, 0];
    used += item + theme.legendGap;
  }
  return [names, rows * (theme.fontSize + theme.legendGap)];
}

export const legendHeight = (plot: Plot, theme: PlotTheme, width: number): number =>
  legendLayout(plot, theme, width)[1];

/** The plot for ECharts, to be drawn `width` pixels wide. The title is left to the page round it. */
export function plotOption(plot: Plot, theme: PlotTheme, width: number): EChartsOption {
  const [names, room] = legendLayout(plot, theme, width);
  return {
    animation: false,
    backgroundColor: theme.background,
    textStyle: { fontFamily: theme.font },
    grid: {
      left: 4,
      right: 12,
      top: 8 + room,
      bottom: 4,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
    legend: {
      show: names.length > 0,
      data: names.map((name) => {
        const first = plot.series.findIndex((series) => legendName(series) === name);
        const { style = 'line' } = plot.series[first];
        if (style === 'points' || style === 'measured')
          return { name, icon: LEGEND_ICONS[symbolOf(plot, first)] };
        return style === 'line' ? { name, itemStyle: { opacity: 0 } } : name;
      }),
      top: 0,
      left: 'center',
      width: width - LEGEND.margins,
      itemGap: theme.legendGap,
      itemWidth: LEGEND.icon,
      itemHeight: 8,
      inactiveColor: theme.grid,
      textStyle: {
        color: theme.text,
        fontSize: theme.fontSize,
        fontFamily: theme.font,
      },
      formatter: shortened,
    },
    xAxis: axisOption(plot.x, theme, 0.8 * width),
    yAxis: axisOption(plot.y, theme, width),
    series: [
      ...plot.series.map((_, index) => curve(plot, index, theme)),
      ...plot.series.flatMap((series, index) =>
        series.error || series.xError ? [errorBars(series, seriesColor(plot, index, theme))] : [],
      ),
      markLines(plot, theme),
    ],
  };
}
