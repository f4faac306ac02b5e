import { isAnswer, run, type Summary } from '../../../solver/index.js';
import { hasShared } from '../../support/shared.js';
import { oneElementFiles } from '../../support/xfoil.js';
import type { Check, Figure } from '../figure.js';

const FINE = 2.5;
/** From the difference of two answers to the error of the coarser, at second order. */
const RICHARDSON = FINE ** 2 / (FINE ** 2 - 1);
/** The bars' floors were chosen at other Reynolds numbers. */
const REYNOLDS = [3e5, 4e6, 7e5, 2e6];
const source = 'The same flows on 400 panels: 26 sections from -6 to 18 degrees.';

/** Whether the bars hold, and whether an answer that finer panels overturn is ever given without a warning. */
const panelBars: Check = async () => {
  if (!hasShared) return undefined;
  const pairs: Record<'usual' | 'fine', Summary>[] = [];
  for (const [k, file] of oneElementFiles().entries()) {
    for (let alpha = -6; alpha <= 18; alpha++) {
      const flow = { model: 'panel', reynolds: REYNOLDS[k % REYNOLDS.length], alpha } as const;
      const input = { geometry: { type: 'airfoil', file }, flow } as const;
      const usual = (await run(input)).summary;
      const fine = (
        await run(input, { set: { 'mesh.resolution': FINE, 'solver.errorEstimate': false } })
      ).summary;
      if (isAnswer(usual) && isAnswer(fine)) pairs.push({ usual, fine });
    }
  }
  type Pair = (typeof pairs)[number];
  const errorOf = ({ usual, fine }: Pair, key: 'cl' | 'cd' | 'cm'): number =>
    RICHARDSON * Math.abs(usual.coefficients[key] - fine.coefficients[key]);
  const holds = (pair: Pair, key: 'cl' | 'cd' | 'cm'): boolean =>
    errorOf(pair, key) <= (pair.usual.errorEstimate?.[key] ?? 0);
  const isOverturned = (pair: Pair): boolean =>
    (!holds(pair, 'cl') && errorOf(pair, 'cl') > 0.1) ||
    (!holds(pair, 'cd') && errorOf(pair, 'cd') > 0.25 * pair.usual.coefficients.cd);
  const silent = pairs.filter(
    (pair) =>
      isOverturned(pair) &&
      !pair.usual.warnings.some((text) => /Check it with|no error bar/.test(text)),
  );
  return [
    ...(['cl', 'cd', 'cm'] as const).map((key): Figure => ({
      name: `share of bars on ${key} that hold`,
      value: pairs.filter((pair) => holds(pair, key)).length / pairs.length,
      range: [0.85, Infinity],
      source,
    })),
    {
      name: `of ${pairs.length}, off by 0.1 in cl or 25% in cd, unsaid`,
      value: silent.length,
      range: [-Infinity, 0],
      source,
    },
  ];
};
export default panelBars;
