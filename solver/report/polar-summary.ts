import type { PolarPoint, PolarSummary, Study } from '../field/study.js';
import { polarSummaries } from '../post/polar.js';
import { shortNames } from './names.js';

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

type Polars = Pick<Study, 'axes' | 'points'>;
interface PolarTable {
  readonly header: string[];
  readonly rows: string[][];
}

/** A row for each polar of a study; none if it has no polar. */
export const polarTable = (study: Polars): PolarTable => tableOf(polarSummaries(study));

/** One table for the polars of several studies, so that they can be read against each other. */
export function jointPolarTable(studies: readonly { label: string; study: Polars }[]): PolarTable {
  if (studies.length === 1) return polarTable(studies[0].study);
  const names = shortNames(studies.map(({ label }) => label));
  return tableOf(
    studies.flatMap(({ study }, k) =>
      polarSummaries(study).map((summary) => ({
        ...summary,
        label: [names[k], summary.label].filter(Boolean).join(', '),
      })),
    ),
  );
}

function tableOf(summaries: readonly PolarSummary[]): PolarTable {
  const header = Object.keys(COLUMNS).filter((name) => summaries.some(COLUMNS[name]));
  return {
    header,
    rows: summaries.map((summary) => header.map((name) => COLUMNS[name](summary) ?? '')),
  };
}
