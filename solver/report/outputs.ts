import type { Vec2 } from '../element/shape.js';
import { isAnswer, type Status, type Summary } from '../field/result.js';
import { formatNumber, formatWithError, roundToError } from './numbers.js';

export interface Output {
  readonly name: string;
  /** In the notation of `Axis.label`. */
  readonly symbol: string;
  readonly unit?: string;
  value(summary: Summary): number | undefined;
  error(summary: Summary): number | undefined;
}

const noError = (): undefined => undefined;

/** An unsteady run's answer is its mean. */
function force(key: 'cl' | 'cd' | 'cm', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: (summary) => (summary.unsteady?.mean ?? summary.coefficients)[key],
    error: (summary) => summary.errorEstimate?.[key],
  };
}

function dragPart(key: 'cdPressure' | 'cdFriction', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: ({ coefficients, unsteady }) =>
      coefficients.cdFriction === 0 || unsteady ? undefined : coefficients[key],
    error: noError,
  };
}

/** The numbers that a run answers with. */
export const OUTPUTS = {
  cl: {
    ...force('cl', 'Lift', 'C_{l}'),
    // A lift that was asked for has its bar on the angle.
    error: ({ errorEstimate: bars }) => (bars?.alpha === undefined ? bars?.cl : undefined),
  },
  cd: force('cd', 'Drag', 'C_{d}'),
  cm: force('cm', 'Moment', 'C_{m}'),
  cdPressure: dragPart('cdPressure', 'Pressure drag', 'C_{d,p}'),
  cdFriction: dragPart('cdFriction', 'Friction drag', 'C_{d,f}'),
  massFlow: {
    name: 'Mass flow',
    symbol: 'Mass flow (kg/s/m)',
    unit: 'kg/s/m',
    value: (summary) =>
      summary.totalPressureLoss === undefined
        ? undefined
        : Object.values(summary.boundaries).reduce((sum, b) => sum + Math.abs(b.massFlow), 0) / 2,
    error: (summary) => summary.errorEstimate?.massFlow,
  },
  totalPressureLoss: {
    name: 'Total-pressure loss',
    symbol: 'Δp_{0} / p_{0}',
    value: (summary) => summary.totalPressureLoss,
    error: (summary) => summary.errorEstimate?.totalPressureLoss,
  },
} satisfies Record<string, Output>;

export const angleText = ({ alpha, errorEstimate }: Summary): string =>
  formatWithError(alpha, errorEstimate?.alpha);

export type OutputKey = keyof typeof OUTPUTS;

export { isAnswer };

export const STATUS_TEXT: Readonly<Record<Status, string>> = {
  converged: 'Converged',
  finished: 'Finished',
  'not-converged': 'Not converged',
  diverged: 'Diverged',
  stopped: 'Stopped',
};

const ERROR_BAR_SCOPE = 'Error bars cover the discretization only: not the physical model';

/** What the error bars of these results cover. */
export function errorBarScope(results: readonly object[]): string {
  const sources = results.flatMap((each: Partial<Summary>) =>
    each.errorEstimate ? [each.errorSource] : [],
  );
  if (sources.length > 0 && sources.every((source) => source === 'panels'))
    return 'Error bars are from the panelling only: the panel model itself may be much further from the real flow.';
  const isDuct = results.some((each: Partial<Summary>) => each.duct);
  return `${ERROR_BAR_SCOPE}, nor ${isDuct ? 'where the inlet and the outlet stand' : 'the distance of the far field'}.`;
}

/** How a run or a study's point ended, in a word or three. */
export const auditedStatus = (point: object, usual: string): string =>
  (point as Partial<Summary>).audit?.passed === false ? 'Failed its audit' : usual;

export interface AnswerRow {
  readonly name: string;
  readonly symbol: string;
  /** Rounded to match the error bar. */
  readonly value: string;
  readonly error?: string;
}

/** False without walls, for a scalar problem, and for a duct that has no stream to refer them to. */
export function hasForces({ coefficients, duct }: Summary): boolean {
  return !duct?.isPlain && Object.values(coefficients).some((value) => value !== 0);
}

/** Less than this is the rounding error of a straight duct. */
const LEAST_RECOVERY = 1e-6;
const SLIGHT_RATIO = 0.02;

const DUCT_NAMES = {
  inletMach: 'Inlet Mach number',
  exitMach: 'Exit Mach number',
  pressureRatio: 'Static pressure ratio',
  pressureDrop: 'Pressure drop (Pa)',
  pressureRecovery: 'Pressure recovery',
} as const;

/**
 * They have no bars, so they keep few digits. A duct that speeds its flow up has no recovery to show,
 * and one whose pressures are nearly equal shows their difference.
 */
export function ductValues(duct: Summary['duct']): { key: string; name: string; value: number }[] {
  if (!duct) return [];
  const { pressureRatio = 1, pressureRecovery, pressureDrop } = duct;
  const isSlight = Math.abs(pressureRatio - 1) < SLIGHT_RATIO;
  const shown = {
    ...duct,
    pressureRatio: isSlight ? undefined : pressureRatio,
    pressureDrop: !isSlight
      ? undefined
      : Math.abs(pressureRecovery) > LEAST_RECOVERY
        ? pressureDrop
        : 0,
    pressureRecovery: pressureRecovery > LEAST_RECOVERY ? pressureRecovery : undefined,
  };
  return (Object.keys(DUCT_NAMES) as (keyof typeof DUCT_NAMES)[]).flatMap((key) => {
    const value = shown[key];
    return value === undefined
      ? []
      : { key, name: DUCT_NAMES[key], value: Number(value.toPrecision(4)) };
  });
}

/** What a run found, ready to show; nothing for a run that is no answer. */
export function answerRows(summary: Summary): AnswerRow[] {
  if (!isAnswer(summary)) return [];
  const { unsteady, cascade, duct } = summary;
  const row = (name: string, symbol: string, value?: number, error?: number): AnswerRow[] =>
    value === undefined ? [] : [{ name, symbol, ...roundToError(value, error) }];
  const outputs = (...keys: OutputKey[]): AnswerRow[] =>
    keys.flatMap((key) => {
      const { name, symbol, unit, value, error }: Output = OUTPUTS[key];
      const title = unsteady && key in unsteady.mean ? `Mean ${name.toLowerCase()}` : name;
      return row(title, unit ?? symbol, value(summary), error(summary));
    });
  const hasWalls = hasForces(summary);
  const angleBar = summary.errorEstimate?.alpha;
  return [
    ...outputs('massFlow', 'totalPressureLoss'),
    ...row('Exit angle', '°', cascade?.exitAngle),
    ...row('Mixed-out loss', '', cascade?.mixedOutLoss),
    ...(angleBar === undefined ? [] : row('Angle of attack', '°', summary.alpha, angleBar)),
    ...ductValues(duct).flatMap(({ name, value }) => row(name, '', value)),
    ...(hasWalls ? outputs('cl', 'cd', 'cdPressure', 'cdFriction', 'cm') : []),
    ...row('Lift, r.m.s.', '', hasWalls ? unsteady?.rms.cl : undefined),
    ...row('Drag, r.m.s.', '', hasWalls ? unsteady?.rms.cd : undefined),
    ...row('Strouhal number', 'St', unsteady?.strouhal),
  ];
}

/** Where the flow leaves each wall and returns, and how well the wall is resolved. */
export function wallFacts(summary: Summary): [label: string, value: string][] {
  if (!isAnswer(summary)) return [];
  const walls = Object.entries(summary.boundaries).filter(([, b]) => b.separation !== undefined);
  return walls.flatMap(([name, { separation = [], reattachment = [], maxYPlus, transition }]) => {
    const places = (points: readonly Vec2[]): string =>
      points.map(([x]) => formatNumber(x, 3)).join(', ');
    const facts = [
      [
        'Transition at x',
        transition
          ? `${transition.upper.toFixed(3)} upper, ${transition.lower.toFixed(3)} lower`
          : '',
      ],
      ['Separation at x', places(separation)],
      ['Reattachment at x', places(reattachment)],
      ['Largest y⁺', maxYPlus === undefined ? '' : formatNumber(maxYPlus, 2)],
    ];
    return facts
      .filter(([, value]) => value)
      .map(([label, value]): [string, string] => [
        walls.length > 1 ? `${label} (${name})` : label,
        value,
      ]);
  });
}
