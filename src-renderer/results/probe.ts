import type { Vec2 } from '../../solver/element/shape.js';
import type { Solution } from '../../solver/field/solution.js';
import { formatNumber } from '../../solver/report/numbers.js';
import { shownList } from '../../solver/report/picture/shown.js';
import { shownAt } from '../../solver/report/plots/line.js';

/** Every quantity of the flow at a point; none outside the flow. */
export function probeFacts(solution: Solution, at: Vec2): [label: string, value: string][] {
  return shownList(solution).flatMap((shown): [string, string][] => {
    const value = shown.group === 'Flow' ? shownAt(shown, ...at) : NaN;
    return Number.isNaN(value) ? [] : [[shown.label, formatNumber(value, 5)]];
  });
}
