import { formatCsv } from '../../formats/csv.js';

/** A plot as plain data. The window, the report and the exported files all draw from this. */
export interface Plot {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly marks?: readonly Mark[];
  /** A sentence that the plot needs to be read rightly. */
  readonly note?: string;
  /** A lone series has no legend without this. */
  readonly alwaysLegend?: boolean;
}

export interface Axis {
  /** `_{...}` makes a subscript, as in `C_{p}`. */
  readonly label: string;
  readonly log?: boolean;
  readonly inverted?: boolean;
  /** It counts something, so its ticks are whole numbers. */
  readonly whole?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** Names for the positions 0, 1, 2, ..., in place of numbers. */
  readonly categories?: readonly string[];
}

export interface Series {
  readonly name: string;
  /** Series of one group share an entry of the legend. */
  readonly group?: string;
  readonly x: readonly number[];
  /** NaN leaves a gap. */
  readonly y: readonly number[];
  /** Half the height of each point's error bar. */
  readonly error?: readonly (number | undefined)[];
  /** Half the width of a level bar. */
  readonly xError?: readonly (number | undefined)[];
  /** `line` by default. `measured` is open markers. */
  readonly style?: 'line' | 'points' | 'both' | 'bars' | 'measured';
  readonly dashed?: boolean;
  /** A place in the list of markers; by default that of its colour. */
  readonly marker?: number;
  /** A place in the palette, by default the series' own; `neutral` is for reference curves. */
  readonly color?: number | 'neutral';
}

/** A labelled line across the plot. */
export interface Mark {
  readonly axis: 'x' | 'y';
  readonly value: number;
  readonly label: string;
}

export interface PlotPoint {
  readonly series: number;
  readonly index: number;
}

export interface PlotTheme {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly grid: string;
  readonly colors: readonly string[];
  readonly font: string;
  readonly fontSize: number;
  /** Between a legend's entries. Without a browser their widths are only estimated, and need more. */
  readonly legendGap: number;
}

/** For print and for files. The first colours follow Okabe and Ito's set for colour-blind readers. */
export const PAPER: PlotTheme = {
  background: '#ffffff',
  text: '#1a2230',
  muted: '#5d6879',
  grid: '#e6e9ee',
  colors: ['#1560d4', '#d55e00', '#009e73', '#b8529a', '#c79000', '#3aa3d9', '#7a52c7', '#70757d'],
  font: 'DejaVu Sans Condensed, Arial, Helvetica, sans-serif',
  fontSize: 11,
  legendGap: 17,
};

export function seriesColor(plot: Plot, index: number, theme: PlotTheme): string {
  const color = plot.series[index].color ?? index;
  return color === 'neutral' ? theme.muted : theme.colors[color % theme.colors.length];
}

export const SUBSCRIPT = /_\{([^{}]*)\}/g;

export function plainLabel(label: string): string {
  return label.replace(SUBSCRIPT, '$1');
}

/** The plot's numbers, a row for each point. */
export function plotCsv(plot: Plot): string {
  const [xLabel, yLabel] = [plot.x.label, plot.y.label].map(plainLabel);
  const bars = (['xError', 'error'] as const).filter((key) =>
    plot.series.some((series) => series[key]?.some((bar) => bar !== undefined)),
  );
  const barLabels = bars.map((key) => `error of ${key === 'xError' ? xLabel : yLabel}`);
  const rows = plot.series.flatMap((series) =>
    series.x.flatMap((x, k) => {
      const row = [series.name, plot.x.categories?.[x] ?? x, series.y[k]];
      return Number.isFinite(series.y[k]) ? [[...row, ...bars.map((key) => series[key]?.[k])]] : [];
    }),
  );
  return formatCsv(['series', xLabel, yLabel, ...barLabels], rows);
}

export function legendName(series: Series): string {
  return series.group ?? series.name;
}
