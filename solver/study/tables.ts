import { isAnswer, transitionOf, type Summary } from '../field/result.js';
import { hasSummary, type Study, type StudyPoint } from '../field/study.js';
import { formatCsv, type CsvCell } from '../formats/csv.js';
import { OUTPUTS } from '../report/outputs.js';
import { comparedOutputs, errorsOf } from '../report/plots/comparison.js';

type Column = readonly [name: string, value: (summary: Summary) => CsvCell];

const ANSWER_COLUMNS: readonly Column[] = [
  ['alpha', (summary) => summary.alpha],
  ...Object.entries(OUTPUTS).map(([name, output]): Column => [name, output.value]),
  ['exitAngle', (summary) => summary.cascade?.exitAngle],
  ['mixedOutLoss', (summary) => summary.cascade?.mixedOutLoss],
  ...(['upper', 'lower'] as const).map((side): Column => [
    `${side}Transition`,
    (summary) => transitionOf(summary)?.[side],
  ]),
  ['strouhal', (summary) => summary.unsteady?.strouhal],
  ...Object.entries(OUTPUTS).map(([name, output]): Column => [`${name}Error`, output.error]),
  ['alphaError', (summary) => summary.errorEstimate?.alpha],
  ['inletMach', (summary) => summary.duct?.inletMach],
  ['exitMach', (summary) => summary.duct?.exitMach],
  ['pressureRatio', (summary) => summary.duct?.pressureRatio],
  ['pressureDrop', (summary) => summary.duct?.pressureDrop],
  ['pressureRecovery', (summary) => summary.duct?.pressureRecovery],
  ['failedAudit', ({ audit }) => (audit?.passed === false ? audit.findings.join(' ') : undefined)],
  ['elements', (summary) => summary.elements],
  ['unknowns', (summary) => summary.unknowns],
];

const answerOf = (point: StudyPoint): Summary | undefined =>
  hasSummary(point) && isAnswer(point) ? point : undefined;

type PointColumn = readonly [name: string, cells: readonly CsvCell[]];

/** What a comparison is about: each point's time, and how far each output is from the reference. */
function comparisonColumns(study: Study): PointColumn[] {
  const seconds = study.points
    .map(answerOf)
    .map((answer) => answer && answer.seconds.mesh + answer.seconds.solve);
  const errors = comparedOutputs(study).flatMap((output): PointColumn[] => {
    const found = errorsOf(study, output);
    const measured = found?.curves.flatMap((curve) => curve.points) ?? [];
    const rows = study.points.map(({ values }) => measured.find((each) => each.values === values));
    return [
      [`${output}Reference`, rows.map((row) => row && found?.reference)],
      [`${output}FromReference`, rows.map((row) => row?.error)],
      [`${output}Order`, rows.map((row) => row?.order)],
    ];
  });
  const all: PointColumn[] = [['seconds', seconds], ...errors];
  return all.filter(([, cells]) => cells.some((cell) => cell !== undefined));
}

/** A row a point. One without an answer has its status and the reason, and no numbers. */
export function studyCsv(study: Study): string {
  const { axes, points } = study;
  const compared = study.kind === 'compare' ? comparisonColumns(study) : [];
  const answers = points.map(answerOf);
  const columns = ANSWER_COLUMNS.filter(([, value]) =>
    answers.some((answer) => answer && value(answer) !== undefined),
  );
  return formatCsv(
    [
      ...axes.map(({ key }) => key),
      'status',
      ...columns.map(([name]) => name),
      'failure',
      ...compared.map(([name]) => name),
    ],
    points.map((point, k) => [
      ...axes.map(({ key }) => point.values[key]),
      point.status,
      ...columns.map(([, value]) => answers[k] && value(answers[k])),
      point.failure?.reason,
      ...compared.map(([, cells]) => cells[k]),
    ]),
  );
}
