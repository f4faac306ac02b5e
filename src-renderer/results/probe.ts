import type { Solution, Vec2 } from '../../solver/api/results.js';
import { formatNumber, shownAt } from '../../solver/api/views.js';
import { shownList } from '../../solver/api/drawing.js';

/** Every quantity of the flow at a point; none outside the flow. */
export function probeFacts(solution: Solution, at: Vec2): [label: string, value: string][] {
  return shownList(solution).flatMap((shown): [string, string][] => {
    const value = shown.group === 'Flow' ? shownAt(shown, ...at) : NaN;
    return Number.isNaN(value) ? [] : [[shown.label, formatNumber(value, 5)]];
  });
}
