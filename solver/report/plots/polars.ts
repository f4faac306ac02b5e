import { isAnswer, type Summary } from '../../field/result.js';
import { hasSummary, studyCurves, valuesLabel } from '../../field/study.js';
import type { Study, StudyPoint } from '../../field/study.js';
import { stallNotes } from '../../post/stall.js';
import { shortNames } from '../names.js';
import { OUTPUTS, type Output } from '../outputs.js';
import { measuredOn, type MeasuredData } from './measured.js';
import type { Axis, Plot, Series } from './plot.js';

export interface NamedStudy {
  readonly label: string;
  readonly study: Study;
}

/** A plot, and where each point of each of its computed series came from. */
export interface StudyPlot<Source> {
  readonly plot: Plot;
  readonly sources: readonly { readonly from: Source; readonly points: readonly StudyPoint[] }[];
}

export function answerOf(point: StudyPoint): Summary | undefined {
  return hasSummary(point) && isAnswer(point) ? point : undefined;
}

/** It is still to be run, or to be resumed. */
export const isUnfinished = ({ status }: StudyPoint): boolean =>
  status === 'pending' || status === 'stopped';

export const gaveNoAnswer = (point: StudyPoint): boolean =>
  !isUnfinished(point) && !answerOf(point);

/** In Euler flow without shocks the drag is only error, and the ratio then means nothing. */
const LIFT_TO_DRAG: Output = {
  name: 'Lift over drag',
  symbol: 'L / D',
  value(summary) {
    const [cl = NaN, cd = NaN] = [OUTPUTS.cl.value(summary), OUTPUTS.cd.value(summary)];
    return cd > 3 * (OUTPUTS.cd.error(summary) ?? 0) ? cl / cd : undefined;
  },
  error(summary) {
    const [cl = NaN, cd = NaN] = [OUTPUTS.cl.value(summary), OUTPUTS.cd.value(summary)];
    const [clBar, cdBar] = [OUTPUTS.cl.error(summary), OUTPUTS.cd.error(summary)];
    if (clBar === undefined || cdBar === undefined) return undefined;
    return (Math.abs(cl) + clBar) / (cd - cdBar) - Math.abs(cl) / cd;
  },
};

function withoutBar(name: string, symbol: string, value: Output['value']): Output {
  return { name, symbol, value, error: () => undefined };
}

const PLOTTED = {
  ...OUTPUTS,
  liftToDrag: LIFT_TO_DRAG,
  alpha: withoutBar('Flow angle', 'α (°)', (summary) => summary.alpha),
  exitAngle: withoutBar('Exit angle', 'Exit angle (°)', (summary) => summary.cascade?.exitAngle),
  mixedOutLoss: withoutBar('Mixed-out loss', 'Loss', (summary) => summary.cascade?.mixedOutLoss),
};
type Plotted = keyof typeof PLOTTED;

/** Without `x`, the abscissa is the key that the study varies. */
type View = readonly [title: string, y: Plotted, x?: Plotted];

const KEY_LABELS = new Map([
  ['flow.alpha', 'α (°)'],
  ['flow.mach', 'Mach number'],
  ['flow.reynolds', 'Reynolds number'],
  ['flow.speed', 'Speed (m/s)'],
  ['flow.altitude', 'Altitude (m)'],
]);

/** Studies with the same abscissa can share a plot. */
export function abscissaKey({ axes }: Study): string {
  return axes[0].key === 'flow.targetCl' ? 'flow.alpha' : axes[0].key;
}

function viewsOf(study: Study): View[] {
  const first = study.points.find(hasSummary);
  const plain = (key: Plotted): View => [PLOTTED[key].name, key];
  if (first?.cascade) return (['exitAngle', 'mixedOutLoss', 'massFlow', 'cl'] as const).map(plain);
  if (first?.totalPressureLoss !== undefined) {
    return (['massFlow', 'totalPressureLoss', 'cd', 'cl'] as const).map(plain);
  }
  if (abscissaKey(study) === 'flow.alpha') {
    return [
      ['Lift curve', 'cl', 'alpha'],
      ['Drag polar', 'cl', 'cd'],
      ['Moment', 'cm', 'alpha'],
      ['Lift over drag', 'liftToDrag', 'alpha'],
    ];
  }
  const drag: View = abscissaKey(study) === 'flow.mach' ? ['Drag rise', 'cd'] : plain('cd');
  return [drag, plain('cl'), plain('cm'), plain('liftToDrag')];
}

const abscissaName = (study: Study, x?: Plotted): string =>
  x ?? abscissaKey(study).replace(/^.*\./, '');

/** What each plot of a sweep has along its axes, by the names under which measured columns are chosen. */
export function sweepQuantities(study: Study): (readonly [x: string, y: string])[] {
  return viewsOf(study).map(([, y, x]) => [abscissaName(study, x), y]);
}

function keyAxis(studies: readonly NamedStudy[]): Axis {
  const key = abscissaKey(studies[0].study);
  const values = studies.flatMap(({ study }) => study.axes[0].values);
  const label = KEY_LABELS.get(key) ?? key;
  if (!values.every((value) => typeof value === 'number')) {
    return { label, categories: [...new Set(values.map(String))] };
  }
  const least = Math.min(...values);
  return { label, log: least > 0 && Math.max(...values) > 30 * least };
}

function missingNote(studies: readonly NamedStudy[]): string | undefined {
  const missing = studies.flatMap(({ study }) => study.points).filter(gaveNoAnswer);
  if (missing.length === 0) return undefined;
  const where = missing.map((point) => valuesLabel(point.values)).join('; ');
  return `No answer at ${missing.length > 3 ? `${missing.length} points` : where}.`;
}

function viewPlot<Source extends NamedStudy>(
  studies: readonly Source[],
  [title, yKey, xKey]: View,
  measured: readonly MeasuredData[],
): StudyPlot<Source> {
  const x: Axis = xKey ? { label: PLOTTED[xKey].symbol } : keyAxis(studies);
  const sources = studies.flatMap((from) =>
    studyCurves(from.study).map((curve) => ({ from, ...curve })),
  );
  const short = shortNames(studies.map(({ label }) => label));
  const series = sources.map(({ from, label, points }): Series => {
    const answers = points.map(answerOf);
    const values = (key: Plotted): number[] =>
      answers.map((a) => (a && PLOTTED[key].value(a)) ?? NaN);
    const bars = (key: Plotted): Series['error'] => answers.map((a) => a && PLOTTED[key].error(a));
    const varied = points.map((point) => point.values[from.study.axes[0].key]);
    return {
      name: [studies.length > 1 || !label ? from.label : '', label].filter(Boolean).join(', '),
      ...(studies.length > 1 && {
        group: [short[studies.indexOf(from)], label].filter(Boolean).join(', '),
      }),
      x: xKey ? values(xKey) : varied.map((v) => x.categories?.indexOf(String(v)) ?? Number(v)),
      y: values(yKey),
      error: bars(yKey),
      xError: xKey && bars(xKey),
      style: x.categories ? 'points' : 'both',
    };
  });
  const xName = abscissaName(studies[0].study, xKey);
  const dots = x.categories ? [] : measuredOn(measured, xName, yKey);
  const y = { label: PLOTTED[yKey].symbol };
  const stalls = yKey === 'cl' && xKey === 'alpha' ? studies.map(({ study }) => study) : [];
  const note = [missingNote(studies) ?? [], ...stalls.map(stallNotes)].flat().join(' ');
  return {
    plot: { title, x, y, series: [...series, ...dots], note: note || undefined },
    sources,
  };
}

/** The polars of one or more sweeps over the same key. A point that gave no answer leaves a gap. */
export function sweepPlots<Source extends NamedStudy>(
  studies: readonly Source[],
  measured: readonly MeasuredData[] = [],
): StudyPlot<Source>[] {
  return viewsOf(studies[0].study)
    .map((view) => viewPlot(studies, view, measured))
    .filter(({ plot }) => plot.series.some((series) => series.y.some(Number.isFinite)));
}

/** One output at each case of a comparison. */
export function outputPlot<Source extends NamedStudy>(
  study: Source,
  output: Plotted,
): StudyPlot<Source> {
  return viewPlot([study], [PLOTTED[output].name, output], []);
}
