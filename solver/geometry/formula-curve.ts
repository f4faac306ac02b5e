import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import type { Curve } from './domain.js';
import { parseFormula } from './formula.js';
import { brief } from './vector.js';

type Height = (x: number) => number;

const SCAN_POINTS = 1001;
const MAX_KINKS = 100;
/** Slopes that differ by less than this, in radians, are one tangent. */
const KINK_ANGLE = 2e-3;

/** Fourth-order differences that stay inside [0, 1], where alone `value` may be defined. */
function differentiate(value: (t: number) => number, t: number): number {
  const h = 1e-4;
  if (t > 2 * h && t < 1 - 2 * h) {
    return (8 * (value(t + h) - value(t - h)) - value(t + 2 * h) + value(t - 2 * h)) / (12 * h);
  }
  const step = t < 0.5 ? h : -h;
  const sum = [-25, 48, -36, 16, -3].reduce((s, weight, k) => s + weight * value(t + k * step), 0);
  return sum / (12 * step);
}

/** Narrows an interval onto its sharpest bend, which is a kink if it outlasts the narrowing. */
function kinkWithin(height: Height, from: number, to: number): number | undefined {
  const angle = (a: number, b: number): number => Math.atan((height(b) - height(a)) / (b - a));
  let bend = 0;
  for (let step = 0; step < 24; step++) {
    const h = (to - from) / 4;
    const bends = [1, 2, 3].map((k) => {
      const x = from + k * h;
      return Math.abs(angle(x, x + h) - angle(x - h, x));
    });
    bend = Math.max(...bends);
    if (bend < KINK_ANGLE / 2) return undefined;
    from += bends.indexOf(bend) * h;
    to = from + 2 * h;
  }
  return (from + to) / 2;
}

function findKinks(height: Height, from: number, to: number): number[] {
  const h = (to - from) / SCAN_POINTS;
  const kinks = [from];
  for (let k = 1; k < SCAN_POINTS; k++) {
    const x = kinkWithin(
      height,
      from + (k - 1) * h,
      k === SCAN_POINTS - 1 ? to : from + (k + 1) * h,
    );
    const isNew = (at: number): boolean =>
      Math.abs(at - kinks[kinks.length - 1]) > h / 100 && Math.abs(to - at) > h / 100;
    if (x !== undefined && isNew(x)) kinks.push(x);
  }
  return [...kinks, to];
}

function graph(height: Height, from: number, to: number): Curve {
  const width = to - from;
  const isVertical = (x: number, step: number): boolean =>
    Math.abs(height(x + step) - height(x)) > 300 * Math.abs(step);
  // At a vertical end, as of a half circle, x goes with the square of the parameter.
  const first = isVertical(from, 1e-8 * width) ? 0 : 1;
  const last = isVertical(to, -1e-8 * width) ? 0 : 1;
  const x = (t: number): number =>
    t === 1 ? to : from + width * t * (1 + (1 - t) * ((first - 1) * (1 - t) + (1 - last) * t));
  const y = (t: number): number => height(x(t));
  return {
    point: (t): Vec2 => [x(t), y(t)],
    derivative: (t): Vec2 => [differentiate(x, t), differentiate(y, t)],
  };
}

/** The graph of a formula for y between two values of x, broken where its slope jumps. */
export function formulaCurves(text: string, from: number, to: number, key: string): Curve[] {
  const refuse = (problem: string, cure: string): never => {
    throw new InputError(problem, cure, { key });
  };
  if (!(from < to)) refuse('"from" is not less than "to".', 'A wall runs from left to right.');
  const formula = parseFormula(text.replace(/^\s*y\s*=(?!=)/, ''), ['x'], `${key}.formula`);
  const tiny = 1e-14 * (to - from + Math.abs(from));
  const height: Height = (x) => {
    const y = formula(x);
    if (Number.isFinite(y)) return y;
    // Round-off can put the very end of a square root just outside its range.
    const inside = x <= from + tiny ? formula(x + tiny) : x >= to - tiny ? formula(x - tiny) : NaN;
    if (Number.isFinite(inside) && Number.isNaN(y)) return inside;
    return refuse(`The formula has no value at x = ${brief(x)}.`, 'Change it, or its range.');
  };
  const kinks = findKinks(height, from, to);
  if (kinks.length > MAX_KINKS + 2) {
    refuse(`The formula has more than ${MAX_KINKS} corners.`, 'Give a smoother wall.');
  }
  for (const x of kinks.slice(1, -1)) {
    const step = 1e-9 * (to - from);
    if (Math.abs(height(x + step) - height(x - step)) > 1e-3 * (to - from)) {
      refuse(`The formula jumps at x = ${brief(x)}.`, 'Give the step as a `line` piece.');
    }
  }
  return kinks.slice(1).map((end, k) => graph(height, kinks[k], end));
}
