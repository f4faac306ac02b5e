import type { EChartsType } from 'echarts/core';
import { legendName, type Axis, type Plot, type PlotPoint } from '../../solver/api/views.js';

/** ECharts converts a point at a time, too slowly for a search; two points give the whole map. */
function pixelMap(chart: EChartsType, name: 'x' | 'y', axis: Axis): (value: number) => number {
  const finder = { [`${name}AxisIndex`]: 0 };
  if (axis.categories) return (value) => chart.convertToPixel(finder, value);
  const straighten = axis.log ? Math.log : Number;
  const [from, to] = [0, 100].map((pixel) => straighten(chart.convertFromPixel(finder, pixel)));
  return (value) => (100 * (straighten(value) - from)) / (to - from);
}

/** The point of a visible series closest to a pixel, if any is within `reach` pixels. */
export function nearestPoint(
  chart: EChartsType,
  plot: Plot,
  [column, row]: readonly [number, number],
  visible: Readonly<Record<string, boolean>>,
  reach = 60,
): PlotPoint | undefined {
  const toColumn = pixelMap(chart, 'x', plot.x);
  const toRow = pixelMap(chart, 'y', plot.y);
  let nearest: PlotPoint | undefined;
  let least = reach;
  plot.series.forEach(({ x, y, style }, series) => {
    if (visible[legendName(plot.series[series])] === false) return;
    for (let index = 0; index < x.length; index++) {
      const rise = style === 'bars' ? 0 : toRow(y[index]) - row;
      const distance = Math.hypot(toColumn(x[index]) - column, rise);
      if (distance < least) [least, nearest] = [distance, { series, index }];
    }
  });
  return nearest;
}
