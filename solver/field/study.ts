import type { Failure, OutputName, Summary } from './result.js';

export type StudyValue = string | number | boolean;

/** A case key, such as `flow.alpha`, and the values that it takes. */
export interface StudyAxis {
  readonly key: string;
  readonly values: readonly StudyValue[];
}

/** A point with no result: it has not run yet, or its case was refused. */
export interface NoSummary {
  readonly status: 'pending' | 'failed';
  readonly failure?: Failure;
}

export type StudyPoint = {
  /** The value of each varied key. */
  readonly values: Readonly<Record<string, StudyValue>>;
  /** The point's result folder, relative to the study's. */
  readonly folder: string;
} & (Summary | NoSummary);

/** What to run. A `sweep` starts each point from its neighbour; a `compare` starts all cold, in turn. */
export interface StudyPlan {
  readonly kind: 'sweep' | 'compare';
  /** One or two. The first changes fastest, so the second tells the curves apart. */
  readonly axes: readonly StudyAxis[];
  /** Known answers, against which a comparison measures its errors. */
  readonly exact?: Readonly<Partial<Record<OutputName, number>>>;
}

export interface PolarPoint {
  readonly alpha: number;
  readonly cl: number;
  readonly cd: number;
  readonly cm: number;
}

/** What a polar is judged by. The extremes are among its points; those of drag need viscous flow. */
export interface PolarSummary {
  /** The value of the study's other key, if it has two, and that in words. */
  readonly values: StudyPoint['values'];
  readonly label: string;
  /** `isPeak` is false if the lift is still rising at the last angle. */
  readonly largestLift: PolarPoint & { readonly isPeak: boolean };
  readonly leastDrag?: PolarPoint;
  readonly bestLiftToDrag?: PolarPoint & { readonly ratio: number };
  /** Degrees: between two points if the lift changes sign, and else along the slope. */
  readonly zeroLiftAngle: number;
  /** Per degree. */
  readonly liftSlope: number;
}

/** The contents of study.json. */
export interface Study extends StudyPlan {
  readonly version: 1;
  readonly name: string;
  readonly points: readonly StudyPoint[];
  /** Of a study over the angle or the lift: one for each value of its other key. */
  readonly polars?: readonly PolarSummary[];
  /** About the study as a whole; each point has its own. */
  readonly warnings?: readonly string[];
}

export function hasSummary(point: StudyPoint): point is StudyPoint & Summary {
  return 'coefficients' in point;
}

/** Such as "alpha = 2, mach = 0.5". */
export function valuesLabel(values: StudyPoint['values']): string {
  return Object.entries(values)
    .map(([key, value]) => `${key.split('.').at(-1)} = ${value}`)
    .join(', ');
}

/** Whether the angles are answers, as at a target lift, and so belong in the study's table. */
export function findsAngles({ axes, points }: Study): boolean {
  const keys = axes.map(({ key }) => key);
  const solved = points.filter(hasSummary);
  return (
    keys.includes('flow.targetCl') ||
    solved.some(({ errorEstimate }) => errorEstimate?.alpha !== undefined) ||
    (!keys.includes('flow.alpha') && solved.some(({ alpha }) => alpha !== solved[0].alpha))
  );
}

/** A point's warnings, less those about a key that another value of the varied one would read. */
export function ownWarnings(point: StudyPoint): string[] {
  const reasons = Object.keys(point.values).map((key) => `has no effect: it needs ${key} `);
  const warnings = hasSummary(point) ? point.warnings : [];
  return warnings.filter((text) => !reasons.some((reason) => text.includes(reason)));
}

/** Each warning once, after the points that gave it unless all did. */
export function pointWarnings({ points }: Study): string[] {
  const solved = points.filter(hasSummary);
  return [...new Set(solved.flatMap(ownWarnings))].map((text) => {
    const those = solved.filter(({ warnings }) => warnings.includes(text));
    if (those.length === points.length) return text;
    return `At ${those.map(({ values }) => valuesLabel(values)).join('; ')}: ${text}`;
  });
}

/** The points along the first axis: one curve for each value of the second. */
export function studyCurves({ axes, points }: Study): { label: string; points: StudyPoint[] }[] {
  const [, second] = axes;
  if (!second) return [{ label: '', points: [...points] }];
  return second.values.map((value) => ({
    label: valuesLabel({ [second.key]: value }),
    points: points.filter(({ values }) => values[second.key] === value),
  }));
}
