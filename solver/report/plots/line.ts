import type { Vec2 } from '../../element/shape.js';
import { sampleField } from '../../field/field.js';
import { locatorFor } from '../../field/locate.js';
import type { Solution } from '../../field/solution.js';
import { formatNumber } from '../numbers.js';
import { shownNamed, type Shown } from '../picture/shown.js';
import type { Plot } from './plot.js';

/** NaN outside the flow. */
export function shownAt(shown: Shown, x: number, y: number): number {
  const found = locatorFor(shown.field.mesh).locate(x, y);
  if (!found) return NaN;
  return shown.value(sampleField(shown.field, found.cell, found.xi, found.eta), found.cell);
}

const LINE_POINTS = 400;

export function pointOnLine([from, to]: readonly [Vec2, Vec2], index: number): Vec2 {
  const t = index / (LINE_POINTS - 1);
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
}

/** A quantity along a straight line, against x or y when the line is level or upright. */
export function linePlot(
  runs: readonly { readonly label: string; readonly solution: Solution }[],
  quantity: string | undefined,
  line: readonly [Vec2, Vec2],
): Plot {
  const [from, to] = line;
  const points = Array.from({ length: LINE_POINTS }, (_, k) => pointOnLine(line, k));
  const along = [1, 0].findIndex((other) => from[other] === to[other]);
  const x = points.map(
    (point) => point[along] ?? Math.hypot(point[0] - from[0], point[1] - from[1]),
  );
  const place = (point: Vec2): string => `(${point.map((c) => formatNumber(c, 4)).join(', ')})`;
  const { name, label } = shownNamed(runs[0].solution, quantity);
  return {
    title: 'Along the line',
    note: `From ${place(from)} to ${place(to)}`,
    x: { label: ['x (m)', 'y (m)'][along] ?? 'Distance (m)' },
    y: { label },
    series: runs.flatMap((run) => {
      const shown = shownNamed(run.solution, name);
      if (shown.name !== name) return [];
      return { name: run.label, x, y: points.map((point) => shownAt(shown, ...point)) };
    }),
  };
}
