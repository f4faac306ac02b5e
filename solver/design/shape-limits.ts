import { InputError } from '../common/errors.js';
import type { LimitOutcome } from '../field/design.js';
import { brief } from '../geometry/vector.js';
import type { KeepCase, RangeCase } from '../schema/design.js';
import { diagonal, length, scaled, zeros, type Sloped, type Vector } from './algebra.js';
import {
  STATIONS,
  areaOf,
  atShape,
  noseRadiusOf,
  thicknessOf,
  trailingEdgeAngleOf,
  valueOf,
  type Measure,
} from './measures.js';
import { solveQuadratic } from './quadratic.js';
import type { ShapeSpace } from './shape.js';

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export interface ShapeLimit extends Bounds {
  readonly key: keyof KeepCase;
  readonly measureOf: (space: ShapeSpace) => Measure;
  readonly measure: Measure;
  /** The case did not ask for it. */
  readonly isDefault: boolean;
}

/** The search stays so far inside a limit, in chords, that the spline through the written points meets it too. */
export const MARGIN = 3e-5;
/** No section comes of a change larger than this, in the modes' measure. */
const LARGEST_CHANGE = 3;
/** The least thickness: this share of the first section's, or else of a NACA section 12% thick. */
const WEDGE = 0.2;

/** In degrees. A tail that opens more bulges ahead of its base. A round one is left free. */
const TAIL = { opening: 20, round: 90 };

export function boundsOf({ min, max }: RangeCase, initial: number): Bounds {
  const number = (bound: RangeCase['min']): number | undefined =>
    bound === 'initial' ? initial : bound;
  return { min: number(min), max: number(max) };
}

export const isWithin = ({ min = -Infinity, max = Infinity }: Bounds, value: number): boolean => {
  // Bounds that are equal can be met only to the accuracy of the search.
  const slack = Math.max(1e-9, 2e-3 * Math.min(Math.abs(min), Math.abs(max)) - (max - min) || 0);
  return value >= min - slack && value <= max + slack;
};

export function boundsText(label: string, { min, max }: Bounds): string {
  const ends = [
    min !== undefined && `at least ${brief(min)}`,
    max !== undefined && `at most ${brief(max)}`,
  ];
  return `${label} ${ends.filter(Boolean).join(' and ')}`;
}

/** What must not be negative for a quantity to lie `margin` inside its bounds, in units of `unit`. */
export function insideRows(
  { value, slopes }: Sloped,
  { min = -Infinity, max = Infinity }: Bounds,
  unit: number,
  margin = MARGIN,
): Sloped[] {
  const inset = Math.min(margin, (max - min) / unit / 2 - 1e-8);
  return [
    { value: (value - min) / unit - inset, slopes: scaled(slopes, 1 / unit) },
    { value: (max - value) / unit - inset, slopes: scaled(slopes, -1 / unit) },
  ].filter((row) => row.value !== Infinity);
}

/**
 * The case's limits on the shape. A goal of drag would thin a section to nothing and sharpen its
 * ends, so where the case says nothing of them it keeps the thickness, and half of each end.
 */
export function shapeLimits(space: ShapeSpace, keep: KeepCase, isForDrag: boolean): ShapeLimit[] {
  const none = zeros(space.count);
  const limit = (
    key: ShapeLimit['key'],
    measureOf: ShapeLimit['measureOf'],
    range: RangeCase | undefined,
    usual?: (initial: number) => Bounds,
  ): ShapeLimit[] => {
    const measure = measureOf(space);
    const initial = valueOf(measure, none);
    const bounds = range ? boundsOf(range, initial) : isForDrag && usual ? usual(initial) : {};
    return (bounds.min ?? bounds.max) === undefined
      ? []
      : [{ key, measureOf, measure, isDefault: !range, ...bounds }];
  };
  const thicknesses = [keep.thickness ?? []].flat();
  const isSized = keep.area !== undefined || thicknesses.some(({ at }) => at === undefined);
  return [
    ...(isSized ? [] : limit('thickness', thicknessOf, undefined, (min) => ({ min }))),
    ...thicknesses.flatMap((range) => limit('thickness', (of) => thicknessOf(of, range.at), range)),
    ...limit('area', areaOf, keep.area),
    ...limit('noseRadius', noseRadiusOf, keep.noseRadius, (radius) => ({ min: radius / 2 })),
    ...limit('trailingEdgeAngle', trailingEdgeAngleOf, keep.trailingEdgeAngle, (angle) => ({
      min: angle / 2,
      ...(angle < TAIL.round && { max: angle + TAIL.opening }),
    })),
  ];
}

/** Of several quantities the largest must reach `min`, unless `chosen` names one, and all stay under `max`. */
function rowsOf({ measure, min, max }: ShapeLimit, shape: Vector, chosen?: number): Sloped[] {
  const all = measure.linear.map((each) => atShape(each, shape));
  const [least, most] = [min, max].map((bound) => bound && measure.toLinear(bound));
  const unit = Math.max(...all.map(({ slopes }) => length(slopes)));
  const largest = all[chosen ?? -1] ?? all.reduce((a, b) => (b.value > a.value ? b : a));
  if (all.length === 1) return insideRows(largest, { min: least, max: most }, unit);
  const margin = Math.min(MARGIN, ((most ?? Infinity) - (least ?? 0)) / unit / 2 - 1e-8);
  return [
    ...insideRows(largest, { min: least }, unit, margin),
    ...all.flatMap((each) => insideRows(each, { max: most }, unit, margin)),
  ];
}

/** The two sides stay apart. */
function wedgeRows(space: ShapeSpace): Sloped[] {
  return STATIONS.filter((_, k) => k % 3 === 1).flatMap((x) => {
    const thickness = space.thickness(x);
    const min = WEDGE * Math.min(thickness.value, 0.3 * Math.sqrt(x) * (1 - x));
    return insideRows(thickness, { min }, length(thickness.slopes), 0);
  });
}

/** All that a shape must keep from being negative. */
export function shapeRows(
  space: ShapeSpace,
  limits: readonly ShapeLimit[],
): (shape: Vector) => Sloped[] {
  const wedge = wedgeRows(space);
  return (shape) => [
    ...limits.flatMap((limit) => rowsOf(limit, shape)),
    ...wedge.map((row) => atShape(row, shape)),
  ];
}

/** Refuses limits that no section meets, and names the fewest that are to blame. */
export function checkShapeLimits(space: ShapeSpace, limits: readonly ShapeLimit[]): void {
  const [none, wedge] = [zeros(space.count), wedgeRows(space)];
  const thickest = [undefined, ...STATIONS.map((_, k) => k).filter((k) => k % 6 === 3)];
  const canMeet = (some: readonly ShapeLimit[]): boolean =>
    thickest.some((chosen) => {
      const rows = [...some.flatMap((limit) => rowsOf(limit, none, chosen)), ...wedge];
      const change = solveQuadratic(diagonal(space.count, 1), none, rows)?.step;
      return change !== undefined && length(change) < LARGEST_CHANGE;
    });
  const reversed = limits.find(({ min = -Infinity, max = Infinity }) => min > max);
  if (!reversed && canMeet(limits)) return;
  const blamed = reversed
    ? [reversed]
    : limits.reduce((kept, limit) => {
        const rest = kept.filter((other) => other !== limit);
        return canMeet(rest) ? kept : rest;
      }, limits);
  const named = blamed.map(
    (limit) => boundsText(limit.measure.label, limit) + (limit.isDefault ? ' (the default)' : ''),
  );
  throw new InputError(
    `No smooth section has ${named.join(', together with ')}.`,
    `Ease ${named.length > 1 ? 'one of these limits' : 'this limit'}.`,
    { key: `design.keep.${blamed[0].key}` },
  );
}

/** `written` is the space of the design's file, as it is read back. */
export function shapeOutcome(limit: ShapeLimit, written: ShapeSpace): LimitOutcome {
  const { measure, min, max } = limit;
  const before = valueOf(measure, zeros(measure.linear[0].slopes.length));
  const after = valueOf(limit.measureOf(written), zeros(written.count));
  return { label: measure.label, min, max, before, after, isMet: isWithin(limit, after) };
}
