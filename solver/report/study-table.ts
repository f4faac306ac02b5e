import type { OutputName } from '../field/result.js';
import {
  findsAngles,
  hasSummary,
  ownWarnings,
  type Study,
  type StudyPoint,
} from '../field/study.js';
import { formatCount, formatNumber, formatWithError } from './numbers.js';
import { OUTPUTS, STATUS_TEXT, angleText, auditedStatus, type Output } from './outputs.js';
import { comparedOutputs, errorsOf } from './plots/comparison.js';
import { plainLabel } from './plots/plot.js';
import { answerOf } from './plots/polars.js';
import { keyHeading, plainValue } from './value-text.js';

export interface StudyTable {
  readonly header: readonly string[];
  /** One for each of the study's points. */
  readonly rows: readonly (readonly string[])[];
}

type Column = readonly [heading: string, cell: (point: StudyPoint) => string];

const POINT_STATUS = { ...STATUS_TEXT, pending: 'Not run yet', failed: 'Failed' };

function outputColumn({ name, symbol, unit, value, error }: Output): Column {
  const cell = (point: StudyPoint): string => {
    const answer = answerOf(point);
    return answer ? formatWithError(value(answer) ?? NaN, error(answer)) : '–';
  };
  return [unit ? `${name} (${unit})` : `${name} ${plainLabel(symbol)}`, cell];
}

function comparisonColumns(study: Study, output: OutputName): Column[] {
  const measured = errorsOf(study, output)?.curves.flatMap((curve) => curve.points) ?? [];
  const of = (point: StudyPoint): (typeof measured)[number] | undefined =>
    measured.find(({ values }) => values === point.values);
  const order: Column = ['Order', (point) => of(point)?.order?.toFixed(2) ?? '–'];
  return [
    [`${OUTPUTS[output].name} error`, (point) => formatNumber(of(point)?.error ?? NaN, 2)],
    ...(measured.some((point) => point.order !== undefined) ? [order] : []),
    ['Unknowns', (point) => (hasSummary(point) ? formatCount(point.unknowns) : '–')],
    ['Seconds', (point) => formatNumber(of(point)?.seconds ?? NaN, 3)],
  ];
}

/** A study as a table to read, in which a point that gave no answer has no numbers. */
export function studyTable(study: Study, output = comparedOutputs(study)[0]): StudyTable {
  const isInternal = comparedOutputs(study).includes('massFlow');
  const outputs = isInternal
    ? [OUTPUTS.massFlow, OUTPUTS.totalPressureLoss]
    : [OUTPUTS.cl, OUTPUTS.cd, OUTPUTS.cm];
  const keys = study.axes.map((axis) => axis.key);
  const angle: Column = [
    keyHeading('flow.alpha'),
    (point) => {
      const answer = answerOf(point);
      return answer ? angleText(answer) : '–';
    },
  ];
  const columns: Column[] = [
    ...keys.map((key): Column => [keyHeading(key), (point) => plainValue(key, point.values[key])]),
    ...(findsAngles(study) ? [angle] : []),
    ...outputs.map(outputColumn),
    ...(study.kind === 'compare' ? comparisonColumns(study, output) : []),
    ['Status', (point) => auditedStatus(point, POINT_STATUS[point.status])],
  ];
  return {
    header: columns.map(([heading]) => heading),
    rows: study.points.map((point) => columns.map(([, cell]) => cell(point))),
  };
}

/** Why a point gave no answer, and what its run warned of. */
export function pointRemarks(point: StudyPoint): string[] {
  const failure = point.failure ? [`${point.failure.reason} ${point.failure.cure}`] : [];
  return [...failure, ...ownWarnings(point)];
}

/** Up to `most` of the points that gave an answer, evenly spread. */
export function sampledAnswers({ points }: Study, most: number): StudyPoint[] {
  const answers = points.filter(answerOf);
  const count = Math.min(most, answers.length);
  const step = (answers.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, k) => answers[Math.round(k * step)]);
}
