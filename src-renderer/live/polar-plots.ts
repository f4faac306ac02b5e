import { differingKeys, type Case } from '../../solver/api/cases.js';
import { isAnswer, type Study, type Summary } from '../../solver/api/results.js';
import { sweepPlots, type NamedStudy, type Plot, type Series } from '../../solver/api/views.js';
import type { StudyEntry } from '../stores/studies.js';

/** A study's files are its own copies, so their names say nothing. */
function hasShapeOf({ flowCase }: StudyEntry, geometry: Case['geometry'] | undefined): boolean {
  return differingKeys(flowCase.geometry, geometry).every((key) => key.startsWith('file'));
}

/** The lift curve and the drag polar, under any overlaid studies; without drag, the moment. */
export function polarPlots(
  live: Study,
  overlaid: readonly StudyEntry[],
  geometry: Case['geometry'] | undefined,
  isViscous: boolean,
): Plot[] {
  const others = overlaid.map((entry): NamedStudy => ({
    study: entry.study,
    label: hasShapeOf(entry, geometry) ? entry.label : `${entry.label}, another shape`,
  }));
  const titles = ['Lift curve', isViscous ? 'Drag polar' : 'Moment'];
  return sweepPlots([{ label: 'Panel model', study: live }, ...others])
    .map(({ plot }) => plot)
    .filter(({ title }) => titles.includes(title));
}

/** Beyond the stall the drag would dwarf all that a polar is read for. */
const DRAG_RANGE = 4;

const plainLine = (series: Series): Series => ({
  ...series,
  style: 'line',
  error: undefined,
  xError: undefined,
});

/** One of `polarPlots`, with the point that the sliders are at. */
export function withPoint(plot: Plot, summary: Summary | undefined): Plot {
  if (!summary || !isAnswer(summary)) return plot;
  const { cl, cd, cm } = summary.coefficients;
  const isDrag = plot.title === 'Drag polar';
  const point: Series = {
    name: 'This point',
    x: [isDrag ? cd : summary.alpha],
    y: [plot.title === 'Moment' ? cm : cl],
    style: 'points',
  };
  const curves = plot.series.map((series): Series =>
    series.x.length > 1 ? plainLine(series) : series,
  );
  const marked = { ...plot, note: undefined, series: [...curves, point] };
  if (!isDrag) return marked;
  const reaches = marked.series.flatMap(({ x }) => {
    const drags = x.filter(Number.isFinite);
    return drags.length > 0 ? Math.min(...drags) * (drags.length > 1 ? DRAG_RANGE : 1.1) : [];
  });
  return { ...marked, x: { ...plot.x, min: 0, max: Math.ceil(100 * Math.max(...reaches)) / 100 } };
}
