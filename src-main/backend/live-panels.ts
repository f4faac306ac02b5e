// The panel model's answers for the Live page. Nothing is stored, and no field is made.
import { withSettings, type Case } from '../../solver/api/cases.js';
import type { Study, StudyPoint, Summary, Vec2 } from '../../solver/api/results.js';
import {
  wallCurves,
  wallQuantityNames,
  wallRun,
  type WallCurve,
  type WallQuantityName,
  type WallRun,
} from '../../solver/api/views.js';
import { runCase } from '../../solver/api/runs.js';

export interface LivePoint {
  readonly summary: Summary;
  /** What the walls of this flow have to show, and the one that `walls` holds. */
  readonly quantities: readonly WallQuantityName[];
  readonly quantity: WallQuantityName;
  readonly walls: WallRun;
  readonly outlines: readonly (readonly Vec2[])[];
  /** The displacement thickness along each side, if the flow is viscous. */
  readonly layers: readonly WallCurve[];
}

const ANGLES = Array.from({ length: 27 }, (_, k) => k - 8);

export async function livePoint(
  flowCase: Case,
  directory: string,
  wanted: string,
): Promise<LivePoint> {
  const { summary, solution } = await runCase(flowCase, { directory });
  const quantities = wallQuantityNames(solution);
  const quantity = quantities.find((name) => name === wanted) ?? 'cp';
  const sections = solution.sheets?.filter(({ wall }) => wall) ?? [];
  return {
    summary,
    quantities,
    quantity,
    walls: wallRun('', solution, quantity),
    outlines: sections.map(({ x, y }) => Array.from(x, (_, k): Vec2 => [x[k], y[k]])),
    layers: quantities.includes('displacement') ? wallCurves(solution, 'displacement') : [],
  };
}

/** Without error bars, which would not show at this size. */
export async function livePolar(flowCase: Case, directory: string): Promise<Study> {
  const points: StudyPoint[] = [];
  for (const alpha of ANGLES) {
    const values = { 'flow.alpha': alpha };
    const turned = withSettings(flowCase, { ...values, 'solver.errorEstimate': false }) as Case;
    points.push({ values, folder: '', ...(await runCase(turned, { directory })).summary });
  }
  const axes = [{ key: 'flow.alpha', values: ANGLES }];
  return { version: 1, name: 'Live', kind: 'sweep', axes, points };
}
