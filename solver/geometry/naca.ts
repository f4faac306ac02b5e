import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { findRoot, pinned } from './curves.js';
import type { Curve } from './domain.js';
import type { Section } from './section.js';
import { scale } from './vector.js';

export type NacaShape = 'closed' | 'standard' | 'extended';

/** A mean line's height with its first and second derivatives. */
type MeanLine = (x: number) => readonly [number, number, number];

/** Jacobs and Pinkerton, NACA Report 537: r and k1 by the second digit, for a design lift of 0.3. */
const FIVE_DIGIT: Readonly<Record<string, readonly [r: number, k1: number, k2OverK1: number]>> = {
  '10': [0.058, 361.4, 0],
  '20': [0.126, 51.64, 0],
  '30': [0.2025, 15.957, 0],
  '40': [0.29, 6.643, 0],
  '50': [0.391, 3.23, 0],
  '21': [0.13, 51.99, 0.000764],
  '31': [0.217, 15.793, 0.00677],
  '41': [0.318, 6.52, 0.0303],
  '51': [0.441, 3.191, 0.1355],
};

function refuse(problem: string, cure: string): never {
  throw new InputError(problem, cure, { key: 'geometry.naca' });
}

function fourDigitMeanLine(digits: string): MeanLine {
  const m = Number(digits[0]) / 100;
  const p = Number(digits[1]) / 10;
  if (m > 0 && p === 0) {
    refuse(`NACA ${digits} has camber but no place for it.`, 'Make the second digit 1 to 9.');
  }
  return (x) => {
    const k = m / (x < p ? p : 1 - p) ** 2;
    return [m - k * (x - p) ** 2, -2 * k * (x - p), -2 * k];
  };
}

function fiveDigitMeanLine(digits: string): MeanLine {
  const constants = FIVE_DIGIT[digits.slice(1, 3)] as (typeof FIVE_DIGIT)[string] | undefined;
  if (!constants) {
    refuse(
      `NACA ${digits} is not a five-digit section.`,
      `Its second and third digits must be one of ${Object.keys(FIVE_DIGIT).join(', ')}. ` +
        'Give other series, such as the 6-series, as a file.',
    );
  }
  const [r, k1, ratio] = constants;
  const k = ((Number(digits[0]) / 2) * k1) / 6;
  const slope = ratio * (1 - r) ** 3 + r ** 3;
  return (x) => {
    const cubic = x < r ? 1 : ratio;
    return [
      k * (cubic * (x - r) ** 3 - slope * x + r ** 3),
      k * (3 * cubic * (x - r) ** 2 - slope),
      k * 6 * cubic * (x - r),
    ];
  };
}

/** The digits of `NACA 2412`, `"0012"` or the number 12 that YAML makes of an unquoted 0012. */
export function nacaDigits(name: string | number): string {
  const digits =
    typeof name === 'number' ? String(name).padStart(4, '0') : name.replace(/naca|[\s_-]/gi, '');
  if (!/^\d{4,5}$/.test(digits)) {
    refuse(
      `"${name}" is not a NACA four- or five-digit name.`,
      'Write it like "0012" or "23012", or give the coordinates as a file.',
    );
  }
  if (digits.endsWith('00')) {
    refuse(`NACA ${digits} has no thickness.`, 'The last two digits are the thickness in percent.');
  }
  return digits;
}

/** A NACA section of chord 1, thickness laid off normal to the mean line. Its parameter is √x. */
export function nacaSection(name: string | number, shape: NacaShape = 'closed'): Section {
  const digits = nacaDigits(name);
  const meanLine = digits.length === 4 ? fourDigitMeanLine(digits) : fiveDigitMeanLine(digits);
  const last = shape === 'closed' ? 0.1036 : 0.1015;
  const half = (s: number): number =>
    0.2969 * s - 0.126 * s ** 2 - 0.3516 * s ** 4 + 0.2843 * s ** 6 - last * s ** 8;
  const halfSlope = (s: number): number =>
    0.2969 - 0.252 * s - 1.4064 * s ** 3 + 1.7058 * s ** 5 - 8 * last * s ** 7;
  // The extended shape runs on to where its thickness ends, and is scaled back to chord 1.
  const end = shape === 'extended' ? findRoot(half, 1, 1.1) : 1;
  const surface = (side: number): Curve => {
    const size = (side * Number(digits.slice(-2))) / 20 / end ** 2;
    const point = (t: number): Vec2 => {
      const [height, slope] = meanLine(t * t);
      const offset = (size * half(t * end)) / Math.hypot(1, slope);
      return [t * t - offset * slope, height + offset];
    };
    const derivative = (t: number): Vec2 => {
      const [, slope, bend] = meanLine(t * t);
      const cos = 1 / Math.hypot(1, slope);
      const [dx, dy] = scale([-slope, 1], size * end * halfSlope(t * end) * cos);
      const along = 2 * t * (1 - size * half(t * end) * bend * cos ** 3);
      return [along + dx, along * slope + dy];
    };
    return pinned({ point, derivative }, [0, 0], shape === 'standard' ? point(1) : [1, 0]);
  };
  return { upper: [surface(1)], lower: [surface(-1)] };
}
