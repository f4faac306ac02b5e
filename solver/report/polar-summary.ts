import type { PolarPoint, PolarSummary, Study } from '../field/study.js';
import { polarSummaries } from '../post/polar.js';

const degrees = (angle: number): string => `${Number(angle.toFixed(2))}°`;
const at = (value: string, { alpha }: PolarPoint): string => `${value} at ${degrees(alpha)}`;

const COLUMNS: Readonly<Record<string, (summary: PolarSummary) => string | undefined>> = {
  Polar: ({ label }) => label,
  'Largest lift': ({ largestLift: point }) =>
    at(point.cl.toFixed(3), point) + (point.isPeak ? '' : ', still rising'),
  'Least drag': ({ leastDrag: point }) => point && at(point.cd.toFixed(5), point),
  'Best cl/cd': ({ bestLiftToDrag: point }) => point && at(point.ratio.toFixed(1), point),
  'Zero-lift angle': ({ zeroLiftAngle }) => degrees(zeroLiftAngle),
  'Lift slope': ({ liftSlope }) => `${liftSlope.toFixed(4)} per degree`,
};

/** A row for each polar of a study; none if it has no polar. */
export function polarTable(study: Pick<Study, 'axes' | 'points'>): {
  header: string[];
  rows: string[][];
} {
  const summaries = polarSummaries(study);
  const header = Object.keys(COLUMNS).filter((name) => summaries.some(COLUMNS[name]));
  return {
    header,
    rows: summaries.map((summary) => header.map((name) => COLUMNS[name](summary) ?? '')),
  };
}
