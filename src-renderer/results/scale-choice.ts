import type { Solution } from '../../solver/api/results.js';
import type { Range } from '../../solver/api/views.js';
import { automaticRange, shownNamed, type ScaleChoice } from '../../solver/api/drawing.js';
import type { Look } from './field-settings.js';

/** One range for all the flows on show, so that a colour means the same in each. */
export function sharedRange(solutions: readonly Solution[], quantity: string): Range {
  const ranges = solutions
    .map((solution) => shownNamed(solution, quantity))
    .filter(({ name }) => name === quantity)
    .map(automaticRange);
  return [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))];
}

/** The user's ends take the place of the automatic ones, unless they leave no range. */
export function scaleChoice(automatic: Range, { colorMap, low, high }: Look = {}): ScaleChoice {
  const range: Range = [low ?? automatic[0], high ?? automatic[1]];
  const exact = (low ?? high) !== undefined && range[0] < range[1];
  return { colorMap, exact, range: exact ? range : automatic };
}
