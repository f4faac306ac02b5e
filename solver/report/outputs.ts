import type { Vec2 } from '../element/shape.js';
import {
  isAnswer,
  type DuctPerformance,
  type Harmonic,
  type OutputName,
  type Status,
  type Summary,
} from '../field/result.js';
import { formatNumber, formatWithError, roundToError } from './numbers.js';
import { plainLabel } from './plots/plot.js';
import { inUnitsOf } from './units.js';

export interface Output {
  readonly name: string;
  /** In the notation of `Axis.label`. */
  readonly symbol: string;
  readonly unit?: string;
  value(summary: Summary): number | undefined;
  error(summary: Summary): number | undefined;
  /** Where it has a value, whether a run of this kind leads with it. By default it does. */
  isTelling?(summary: Summary): boolean;
  /** How much of a value with no bar is worth showing. */
  rough?(value: number, summary: Summary): number;
}

const noError = (): undefined => undefined;

const barOn =
  (key: OutputName): Output['error'] =>
  ({ errorEstimate }) =>
    errorEstimate?.[key];

/** False without walls, for a scalar problem, and for a duct that has no stream to refer them to. */
export function hasForces({ coefficients, duct }: Summary): boolean {
  return !duct?.isPlain && Object.values(coefficients).some((value) => value !== 0);
}

/** An unsteady run's answer is its mean. */
function force(key: 'cl' | 'cd' | 'cm', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: ({ unsteady, coefficients, axisymmetric }) =>
      axisymmetric && key !== 'cd' ? undefined : (unsteady?.mean ?? coefficients)[key],
    error: barOn(key),
    isTelling: hasForces,
  };
}

function dragPart(key: 'cdPressure' | 'cdFriction', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: ({ coefficients, unsteady }) =>
      coefficients.cdFriction === 0 || unsteady ? undefined : coefficients[key],
    error: noError,
    isTelling: hasForces,
  };
}

const fourDigits = (value: number): number => Number(value.toPrecision(4));

function dragCause(key: 'cdWave' | 'cdViscous', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: ({ coefficients }) =>
      key === 'cdViscous' && coefficients.cdFriction === 0 ? undefined : coefficients[key],
    error: noError,
    isTelling: ({ coefficients: { cdWave = 0 } }) => cdWave > 0,
    rough: (value) => Number(value.toFixed(5)),
  };
}

/** These are the mesh's noise on a symmetric body, and on a half its mirror image cancels them. */
function lateral(key: 'cSide' | 'cRoll' | 'cYaw', name: string, symbol: string): Output {
  return {
    name,
    symbol,
    value: ({ coefficients }) => coefficients[key],
    error: noError,
    isTelling: () => false,
    rough: fourDigits,
  };
}

/** Its symbol is its name, since these have none that all engineers share. */
function named(name: string, unit?: string): Pick<Output, 'name' | 'symbol' | 'unit'> {
  return unit ? { name, symbol: `${name} (${unit})`, unit } : { name, symbol: name };
}

function ofDuct(
  key: Exclude<keyof DuctPerformance, 'isPlain'>,
  name: string,
  unit?: string,
): Output {
  return {
    ...named(name, unit),
    value: ({ duct }) => duct?.[key],
    error: ({ errorEstimate: bars = {} }) => (key in bars ? bars[key as OutputName] : undefined),
    rough: fourDigits,
  };
}

/** Less than this share of the dynamic head is the rounding error of a straight duct. */
const LEAST_SHARE = 1e-6;
const SLIGHT_RATIO = 0.02;
/** By this factor a nozzle narrows, or speeds up a gas that enters it at the speed of sound or above. */
const NOZZLE_FACTOR = 1.2;

/** Pressures that are nearly equal are told by their difference. */
const isSlight = ({ duct }: Summary): boolean =>
  Math.abs((duct?.pressureRatio ?? 1) - 1) < SLIGHT_RATIO;

const unlessNil =
  (share: 'pressureRecovery' | 'lossCoefficient'): Output['rough'] =>
  (value, { duct }) =>
    Math.abs(duct?.[share] ?? 0) > LEAST_SHARE ? fourDigits(value) : 0;

function isNozzle({ nozzle, duct, cascade }: Summary): boolean {
  if (!duct || cascade) return false;
  const { inletMach = 0, exitMach = 0 } = duct;
  return (nozzle?.contraction ?? 1) > NOZZLE_FACTOR || exitMach > NOZZLE_FACTOR * inletMach;
}

function ofNozzle(key: 'thrust' | 'dischargeCoefficient', name: string, unit?: string): Output {
  return {
    ...named(name, unit),
    value: ({ nozzle }) => nozzle?.[key],
    error: barOn(key),
    isTelling: isNozzle,
  };
}

function ofCascade(key: 'exitAngle' | 'mixedOutLoss', name: string, unit?: string): Output {
  return { ...named(name, unit), value: ({ cascade }) => cascade?.[key], error: barOn(key) };
}

function harmonic(force: 'cl' | 'cm', part: keyof Harmonic, name: string, unit?: string): Output {
  return {
    ...named(name, unit),
    value: ({ unsteady }) => unsteady?.harmonics?.[force][part],
    error: noError,
    rough: part === 'phase' ? (value) => Number(value.toFixed(1)) : fourDigits,
  };
}

/** A cascade's loss is the mixed-out one. */
const isNoCascade = ({ cascade }: Summary): boolean => !cascade;

const TABLE = {
  massFlow: {
    ...named('Mass flow', 'kg/s/m'),
    value: (summary) =>
      summary.totalPressureLoss === undefined
        ? undefined
        : Object.values(summary.boundaries).reduce((sum, b) => sum + Math.abs(b.massFlow), 0) / 2,
    error: barOn('massFlow'),
  },
  thrust: ofNozzle('thrust', 'Thrust', 'N/m'),
  dischargeCoefficient: ofNozzle('dischargeCoefficient', 'Discharge coefficient'),
  totalPressureLoss: {
    name: 'Total-pressure loss',
    symbol: 'Δp_{0} / p_{0}',
    value: (summary) => summary.totalPressureLoss,
    error: barOn('totalPressureLoss'),
  },
  exitAngle: ofCascade('exitAngle', 'Exit angle', '°'),
  mixedOutLoss: ofCascade('mixedOutLoss', 'Mixed-out loss'),
  inletMach: ofDuct('inletMach', 'Inlet Mach number'),
  exitMach: ofDuct('exitMach', 'Exit Mach number'),
  pressureRatio: {
    ...ofDuct('pressureRatio', 'Static pressure ratio'),
    isTelling: (summary) => !isSlight(summary),
  },
  pressureDrop: {
    ...ofDuct('pressureDrop', 'Pressure drop', 'Pa'),
    isTelling: isSlight,
    rough: unlessNil('pressureRecovery'),
  },
  pressureRecovery: {
    ...ofDuct('pressureRecovery', 'Pressure recovery'),
    // A duct that speeds its flow up has no recovery to show.
    isTelling: ({ duct }) => (duct?.pressureRecovery ?? 0) > LEAST_SHARE,
  },
  totalPressureDrop: {
    ...ofDuct('totalPressureDrop', 'Total-pressure drop', 'Pa'),
    isTelling: isNoCascade,
    rough: unlessNil('lossCoefficient'),
  },
  lossCoefficient: {
    ...ofDuct('lossCoefficient', 'Loss coefficient'),
    isTelling: isNoCascade,
    rough: unlessNil('lossCoefficient'),
  },
  clAmplitude: harmonic('cl', 'amplitude', 'Lift amplitude'),
  clPhase: harmonic('cl', 'phase', 'Lift phase', '°'),
  cmAmplitude: harmonic('cm', 'amplitude', 'Moment amplitude'),
  cmPhase: harmonic('cm', 'phase', 'Moment phase', '°'),
  cl: {
    ...force('cl', 'Lift', 'C_{l}'),
    // A lift that was asked for has its bar on the angle.
    error: ({ errorEstimate: bars }) => (bars?.alpha === undefined ? bars?.cl : undefined),
  },
  cd: force('cd', 'Drag', 'C_{d}'),
  cm: force('cm', 'Moment', 'C_{m}'),
  hinge: {
    name: 'Hinge moment',
    symbol: 'C_{h}',
    value: ({ coefficients, unsteady }) => (unsteady ? undefined : coefficients.hinge),
    error: barOn('hinge'),
  },
  spanEfficiency: {
    ...named('Span efficiency'),
    value: ({ spanEfficiency }) => spanEfficiency,
    error: noError,
    rough: (value) => Number(value.toFixed(3)),
  },
  cdInduced: {
    name: 'Induced drag',
    symbol: 'C_{d,i}',
    value: ({ coefficients }) => coefficients.cdInduced,
    error: noError,
    rough: (value) => Number(value.toPrecision(3)),
  },
  cSide: lateral('cSide', 'Side force', 'C_{z}'),
  cRoll: lateral('cRoll', 'Rolling moment', 'C_{mx}'),
  cYaw: lateral('cYaw', 'Yawing moment', 'C_{my}'),
  cdPressure: dragPart('cdPressure', 'Pressure drag', 'C_{d,p}'),
  cdFriction: dragPart('cdFriction', 'Friction drag', 'C_{d,f}'),
  cdWave: dragCause('cdWave', 'Wave drag', 'C_{d,w}'),
  cdViscous: dragCause('cdViscous', 'Viscous drag', 'C_{d,v}'),
} satisfies Record<string, Output>;

export type OutputKey = keyof typeof TABLE;

/** The numbers that a run answers with, in the order in which they are shown. */
export const OUTPUTS: Readonly<Record<OutputKey, Output>> = TABLE;
export const OUTPUT_KEYS = Object.keys(TABLE) as OutputKey[];

/** Those that any of these runs leads with. */
export function tellingOutputs(summaries: readonly Summary[]): OutputKey[] {
  return OUTPUT_KEYS.filter((key) => {
    const { value, isTelling } = OUTPUTS[key];
    return summaries.some((each) => value(each) !== undefined && (isTelling?.(each) ?? true));
  });
}

function shownValue({ value, error, rough }: Output, summary: Summary): [number, number?] {
  const [found = NaN, bar] = [value(summary), error(summary)];
  return [rough && !bar && Number.isFinite(found) ? rough(found, summary) : found, bar];
}

/** With its bar, and without its unit. */
export const outputText = (key: OutputKey, summary: Summary): string =>
  formatWithError(...shownValue(OUTPUTS[key], summary));

/** Such as "Drag Cd" or "Thrust (N/m)". */
export function outputHeading(key: OutputKey): string {
  const { name, symbol } = OUTPUTS[key];
  return symbol.startsWith(name) ? symbol : `${name} ${plainLabel(symbol)}`;
}

export const angleText = ({ alpha, errorEstimate }: Summary): string =>
  formatWithError(alpha, errorEstimate?.alpha);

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
  const isSolid = results.some((each: Partial<Summary>) => each.dimension === 3);
  if (isDuct) return `${ERROR_BAR_SCOPE}, nor where the inlet and the outlet stand.`;
  return isSolid
    ? `${ERROR_BAR_SCOPE}, nor the distance of the far field.`
    : 'Error bars cover the discretization, and the distance of the far field round a plane body: not the physical model.';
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

/** What a run found, ready to show; nothing for a run that is no answer. */
export function answerRows(summary: Summary): AnswerRow[] {
  if (!isAnswer(summary)) return [];
  const { unsteady } = summary;
  const row = (name: string, symbol: string, value?: number, error?: number): AnswerRow[] =>
    value === undefined ? [] : [{ name, symbol, ...roundToError(value, error) }];
  const angleBar = summary.errorEstimate?.alpha;
  const angle = angleBar === undefined ? [] : row('Angle of attack', '°', summary.alpha, angleBar);
  const outputs = tellingOutputs([summary]).flatMap((key) => {
    const { name, symbol, unit } = OUTPUTS[key];
    const title = unsteady && key in unsteady.mean ? `Mean ${name.toLowerCase()}` : name;
    const own = row(
      title,
      inUnitsOf([summary], unit ?? (symbol === name ? '' : symbol)),
      ...shownValue(OUTPUTS[key], summary),
    );
    return key === 'cl' ? [...angle, ...own] : own;
  });
  const hasWalls = hasForces(summary) && !unsteady?.harmonics;
  return [
    ...outputs,
    ...row('Lift, r.m.s.', '', hasWalls && !summary.axisymmetric ? unsteady?.rms.cl : undefined),
    ...row('Drag, r.m.s.', '', hasWalls ? unsteady?.rms.cd : undefined),
    ...row('Strouhal number', 'St', unsteady?.strouhal),
  ];
}

/** One number serves a wall with one side, and a section whose sides turn together. */
export function transitionText({ upper, lower }: { upper: number; lower: number }): string {
  return upper === lower
    ? upper.toFixed(3)
    : `${upper.toFixed(3)} upper, ${lower.toFixed(3)} lower`;
}

/** What the results take for granted, each sentence once. */
export function assumptionsOf(results: readonly object[]): string[] {
  return [...new Set(results.flatMap((result) => (result as Partial<Summary>).assumption ?? []))];
}

/** Where the flow leaves each wall and returns, and how well the wall is resolved. */
export function wallFacts(summary: Summary): [label: string, value: string][] {
  if (!isAnswer(summary)) return [];
  const walls = Object.entries(summary.boundaries).filter(([, b]) => b.separation !== undefined);
  return walls.flatMap(([name, { separation = [], reattachment = [], maxYPlus, transition }]) => {
    const places = (points: readonly Vec2[]): string =>
      points.map(([x]) => formatNumber(x, 3)).join(', ');
    const facts = [
      ['Transition at x', transition ? transitionText(transition) : ''],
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
