import type { EChartsOption } from 'echarts';
import { BarChart, CustomChart, LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendComponent, MarkLineComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { element, escapeMarkup, svgDocument, wrapped } from '../svg.js';
import { legendHeight, plotOption } from './option.js';
import { PAPER, type Plot } from './plot.js';

use([
  BarChart,
  CustomChart,
  LineChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  SVGRenderer,
]);

export { init as initChart };

function svgOf(option: EChartsOption, width: number, height: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption(option);
    // The style sheet holds only hover effects, which would leak into a page that inlines the SVG.
    return chart.renderToSVGString().replace(/<style[\s\S]*?<\/style>/, '');
  } finally {
    chart.dispose();
  }
}

/** The plot as an SVG document on white. It needs no DOM. */
export function plotSvg(plot: Plot, width = 640, height = 420): string {
  return svgOf(plotOption(plot, PAPER, width), width, height);
}

/** The room over a plot that has no legend. */
const HEADROOM = 8;

/** For a page that sets one legend over several plots. */
export function plotSvgWithoutLegend(plot: Plot, width: number, height: number): string {
  const option = plotOption(plot, PAPER, width);
  const grid = { ...option.grid, top: HEADROOM };
  return svgOf({ ...option, grid, legend: { show: false } }, width, height);
}

/** A plot's legend alone; nothing if it has none. */
export function legendSvg(plot: Plot, width: number): { svg: string; height: number } | undefined {
  const series = plot.series.map((each) => ({ ...each, y: each.y.map(() => NaN) }));
  const option = plotOption({ ...plot, series, marks: [] }, PAPER, width);
  const height = legendHeight(plot, PAPER, width);
  const hidden = { show: false };
  if (height === 0) return undefined;
  return { svg: svgOf({ ...option, xAxis: hidden, yAxis: hidden }, width, height), height };
}

const MARGIN = 12;
const LINE_HEIGHT = 15;

function textLine(text: string, y: number, style: Record<string, string | number>): string {
  const font = { 'font-family': PAPER.font, 'font-size': PAPER.fontSize };
  return element('text', { x: MARGIN, y, ...font, ...style }, escapeMarkup(text));
}

/** The plot as a file of its own, which no page gives a caption: with its title and its note. */
export function captionedSvg(plot: Plot, width = 640, height = 420): string {
  const notes = wrapped(plot.note ?? '', width / (0.56 * PAPER.fontSize));
  const top = 2 * MARGIN + LINE_HEIGHT * notes.length + 6;
  const [fullWidth, fullHeight] = [width + 2 * MARGIN, top + height + MARGIN];
  const content = [
    element('rect', { width: fullWidth, height: fullHeight, fill: PAPER.background }),
    textLine(plot.title, 2 * MARGIN, { fill: PAPER.text, 'font-size': 14, 'font-weight': 'bold' }),
    ...notes.map((line, k) =>
      textLine(line, 2 * MARGIN + LINE_HEIGHT * (k + 1), { fill: PAPER.muted }),
    ),
    element('g', { transform: `translate(${MARGIN} ${top})` }, plotSvg(plot, width, height)),
  ];
  return svgDocument(fullWidth, fullHeight, content.join(''));
}
