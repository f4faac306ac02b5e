import { isAnswer, transitionOf, type Failure, type Summary } from '../../solver/api/results.js';
import { describePoint } from '../../solver/api/cases.js';
import {
  angleText,
  ductValues,
  errorBarScope,
  formatNumber,
  formatWithError,
  hasForces,
  OUTPUTS,
  STATUS_TEXT,
} from '../../solver/api/views.js';
import { table } from './output.js';

function statusLine({
  status,
  iterations,
  residual,
  elements,
  unknowns,
  seconds,
  unsteady,
}: Summary): string {
  const steps = unsteady
    ? `${iterations} steps`
    : `${iterations} iterations, at residual ${residual.toExponential(1)}`;
  const time = Object.values(seconds).reduce((sum, part) => sum + (part ?? 0), 0);
  return `${STATUS_TEXT[status]} after ${steps}: ${elements} elements, ${unknowns} unknowns, ${time.toFixed(1)} s.`;
}

function answerRows(summary: Summary, hasTargetLift: boolean): string[][] {
  const outputs = Object.entries(OUTPUTS).flatMap(([name, output]) => {
    const value =
      name in summary.coefficients && !hasForces(summary) ? undefined : output.value(summary);
    const unit = 'unit' in output ? ` ${output.unit}` : '';
    return value === undefined
      ? []
      : [[name, formatWithError(value, output.error(summary)) + unit]];
  });
  const more = Object.entries({
    ...summary.cascade,
    ...Object.fromEntries(ductValues(summary.duct).map(({ key, value }) => [key, value])),
    strouhal: summary.unsteady?.strouhal,
  }).flatMap(([name, value]) => (value === undefined ? [] : [[name, formatNumber(value)]]));
  const bubbles = Object.entries(summary.boundaries).flatMap(([wall, boundary]) =>
    (['separation', 'reattachment'] as const).flatMap((kind) =>
      boundary[kind]?.length
        ? [[kind, `${boundary[kind].map(describePoint).join(', ')} on ${wall}`]]
        : [],
    ),
  );
  const angle = hasTargetLift ? [['alpha', angleText(summary)]] : [];
  const isForce = ([name]: string[]): boolean => name in summary.coefficients;
  const rows = summary.duct
    ? [...outputs.filter((row) => !isForce(row)), ...more, ...outputs.filter(isForce)]
    : [...outputs, ...more];
  const turns = Object.entries(transitionOf(summary) ?? {}).map(
    ([side, x]) => `x = ${x.toFixed(3)} ${side}`,
  );
  return [
    ...angle,
    ...rows,
    ...(turns.length > 0 ? [['transition', turns.join(', ')]] : []),
    ...bubbles,
  ];
}

export function failureText({ reason, cure, set = {} }: Failure): string {
  const settings = Object.entries(set).map(([key, value]) => `--set ${key}=${value}`);
  return [reason, cure, settings.length > 0 && `Try: ${settings.join(' ')}`]
    .filter(Boolean)
    .join('\n');
}

/** The coefficients of a run that reached no answer are not shown. */
export function summaryText(summary: Summary, hasTargetLift: boolean): string {
  if (!isAnswer(summary)) return statusLine(summary);
  return [
    summary.audit?.passed === false && 'AUDIT FAILED: do not trust this answer.',
    statusLine(summary),
    table(answerRows(summary, hasTargetLift).map((row) => ['', ...row])),
    summary.errorEstimate && errorBarScope([summary]),
  ]
    .filter(Boolean)
    .join('\n');
}
