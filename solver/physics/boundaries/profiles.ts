import type { Profile } from '../../schema/values.js';
import { InputError } from '../../common/errors.js';
import { parseFormula } from '../../geometry/formula.js';
import type { PointData } from '../equations.js';

/** A value from the case file, and how to turn it into the solver's units. */
export interface ScaledProfile {
  readonly profile: Profile;
  readonly key: string;
  readonly unit: number;
  /** Taken off before dividing by `unit`. */
  readonly level?: number;
  readonly positive?: boolean;
}

type Evaluate = (x: number, y: number, time: number) => number;

function interpolate(rows: readonly (readonly [number, number])[], at: number): number {
  const above = rows.findIndex(([coordinate]) => coordinate >= at);
  if (above <= 0) return rows.at(above)![1];
  const [[x0, y0], [x1, y1]] = [rows[above - 1], rows[above]];
  return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

function evaluator({ profile, key }: ScaledProfile): Evaluate {
  if (typeof profile !== 'object') return parseFormula(profile, ['x', 'y', 't'], key);
  const rows = profile.table.toSorted((a, b) => a[0] - b[0]);
  return (x, y) => interpolate(rows, profile.along === 'x' ? x : y);
}

/** Tabulates profiles in the solver's units; `velocity` turns the solver's time into seconds. */
export function profileData(profiles: readonly ScaledProfile[], velocity: number): PointData {
  const evaluators = profiles.map(evaluator);
  return {
    count: profiles.length,
    dependsOnTime: profiles.some(
      ({ profile }) => typeof profile === 'string' && /\bt\b/.test(profile),
    ),
    at: (x, y, time) =>
      profiles.map(({ key, unit, level = 0, positive }, k) => {
        const value = evaluators[k](x, y, time / velocity);
        if (Number.isFinite(value) && (!positive || value > 0)) return (value - level) / unit;
        throw new InputError(
          `The value at (${x.toPrecision(4)}, ${y.toPrecision(4)}) is ${Number.isNaN(value) ? 'undefined' : value}.`,
          `Give one that is ${positive ? 'positive' : 'finite'} everywhere.`,
          { key },
        );
      }),
  };
}
