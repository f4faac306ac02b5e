import type { Range } from '../numbers.js';
import { legendName, type Axis, type Plot } from './plot.js';

/** What a user has done to a plot on the screen. */
export interface PlotView {
  /** By the names in the legend; false for a curve that is hidden. */
  readonly visible: Readonly<Record<string, boolean>>;
  /** The stretch of each axis that is zoomed in on. */
  readonly zoom?: { readonly x: Range; readonly y: Range };
}

function zoomed(axis: Axis, [min, max]: Range): Axis {
  return axis.categories
    ? { ...axis, categories: axis.categories.slice(min, max + 1) }
    : { ...axis, min, max };
}

/** The plot as the screen has it. Each curve that stays keeps its colour, and its name in the legend. */
export function plotAsSeen(plot: Plot, { visible, zoom }: PlotView): Plot {
  const first = zoom && plot.x.categories ? zoom.x[0] : 0;
  const series = plot.series
    .map((each, k) => ({ ...each, color: each.color ?? k, x: each.x.map((x) => x - first) }))
    .filter((each) => visible[legendName(each)] !== false);
  return {
    ...plot,
    ...(zoom && { x: zoomed(plot.x, zoom.x), y: zoomed(plot.y, zoom.y) }),
    series,
    alwaysLegend: plot.alwaysLegend || series.length < plot.series.length,
  };
}
