import { isAnswer, type Summary } from '../field/result.js';
import {
  hasSummary,
  valuesLabel,
  type PolarPoint,
  type PolarSummary,
  type Study,
  type StudyPoint,
} from '../field/study.js';

const ANGLE_KEYS = ['flow.alpha', 'flow.targetCl'];
/** Degrees to each side of the least drag, within which the lift is taken as linear. */
const LINEAR_RANGE = 4;
/** Of the least drag. A much cambered section stalls on its lower side within that range. */
const STALLED_DRAG = 2;

/** The answers of a study over the angle or the lift, at one value of its other key. */
export interface Polar {
  /** That value: none if the study has one key. */
  readonly values: StudyPoint['values'];
  readonly label: string;
  /** In the order of the study. */
  readonly answers: readonly Summary[];
}

export function polarsOf({ axes, points }: Pick<Study, 'axes' | 'points'>): Polar[] {
  const others = axes.filter(({ key }) => !ANGLE_KEYS.includes(key));
  if (others.length !== axes.length - 1) return [];
  const [family] = others;
  const members = family
    ? [...new Set(family.values)].map((value) => ({ [family.key]: value }))
    : [{}];
  return members.map((values: Polar['values']) => ({
    values,
    label: valuesLabel(values),
    answers: points
      .filter(hasSummary)
      .filter((point) => isAnswer(point) && point.values[family?.key] === values[family?.key]),
  }));
}

/** By rising angle. An unsteady run gives its means. */
export function polarPoints(answers: readonly Summary[]): PolarPoint[] {
  return answers
    .map(({ alpha, unsteady, coefficients }) => {
      const { cl, cd, cm } = unsteady?.mean ?? coefficients;
      return { alpha, cl, cd, cm };
    })
    .sort((a, b) => a.alpha - b.alpha)
    .filter((point, k, all) => point.alpha !== all[k - 1]?.alpha);
}

const greatest = (points: readonly PolarPoint[], of: (point: PolarPoint) => number): PolarPoint =>
  points.reduce((best, point) => (of(point) > of(best) ? point : best));

/** The line of least squares through the points near one angle: at least the nearest two. */
function liftLine(points: readonly PolarPoint[], centre: number): { slope: number; zero: number } {
  const near = points
    .toSorted((a, b) => Math.abs(a.alpha - centre) - Math.abs(b.alpha - centre))
    .filter(({ alpha }, k) => k < 2 || Math.abs(alpha - centre) <= LINEAR_RANGE);
  const mean = (of: (point: PolarPoint) => number): number =>
    near.reduce((sum, point) => sum + of(point), 0) / near.length;
  const [alpha, cl] = [mean((point) => point.alpha), mean((point) => point.cl)];
  const slope =
    mean((point) => (point.alpha - alpha) * point.cl) / mean((point) => (point.alpha - alpha) ** 2);
  return { slope, zero: alpha - cl / slope };
}

function summarize({ values, label, answers }: Polar): PolarSummary[] {
  const points = polarPoints(answers);
  if (points.length < 2) return [];
  const isViscous = answers.every(({ coefficients }) => coefficients.cdFriction !== 0);
  const largest = greatest(points, ({ cl }) => cl);
  const leastDrag = greatest(points, ({ cd }) => -cd);
  const best = greatest(points, ({ cl, cd }) => cl / cd);
  const attached = points.filter(({ cd }) => cd <= STALLED_DRAG * leastDrag.cd);
  const { slope, zero } = liftLine(
    isViscous && attached.length > 1 ? attached : points,
    (isViscous ? leastDrag : greatest(points, ({ cl }) => -Math.abs(cl))).alpha,
  );
  if (!Number.isFinite(zero)) return [];
  const crossings = points
    .slice(1)
    .flatMap((after, k) =>
      points[k].cl <= 0 && after.cl > 0 ? liftLine([points[k], after], 0).zero : [],
    );
  return [
    {
      values,
      label,
      largestLift: { ...largest, isPeak: largest !== points.at(-1) },
      ...(isViscous && { leastDrag, bestLiftToDrag: { ...best, ratio: best.cl / best.cd } }),
      zeroLiftAngle: crossings.sort((a, b) => Math.abs(a - zero) - Math.abs(b - zero))[0] ?? zero,
      liftSlope: slope,
    },
  ];
}

/** One for each polar of a study that has two answers, on a body that lifts. */
export function polarSummaries(study: Pick<Study, 'axes' | 'points'>): PolarSummary[] {
  return polarsOf(study).flatMap(summarize);
}
