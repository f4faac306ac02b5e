import { run } from '../../../solver/index.js';
import { hasShared, sharedFile } from '../../support/shared.js';
import { near, type Check, type Figure } from '../figure.js';

const source = 'The E387 at Re 2e5 by XFOIL 6.99, with N = 9.';
const XFOIL = [
  [0, 0.403, 0.00982, 0.72],
  [2, 0.621, 0.01104, 0.67],
  [4, 0.836, 0.01228, 0.61],
  [6, 1.045, 0.01289, 0.52],
];

const panelBubble: Check = async () => {
  if (!hasShared) return undefined;
  const geometry = { type: 'airfoil', file: sharedFile('files/airfoils/e387.dat') } as const;
  const figures: Figure[] = [];
  for (const [alpha, cl, cd, turn] of XFOIL) {
    const { summary } = await run({ geometry, flow: { model: 'panel', reynolds: 2e5, alpha } });
    const { transition, laminarSeparation, reattachment } = summary.boundaries.airfoil;
    const found: Record<string, [number | undefined, Figure['range']]> = {
      cl: [summary.coefficients.cl, near(cl, 0.01)],
      cd: [summary.coefficients.cd, near(cd, '3%')],
      transition: [transition?.upper, near(turn, 0.02)],
      'separation, ahead of transition': [laminarSeparation?.upper, [0, turn]],
      'reattachment, behind it': [reattachment?.at(-1)?.[0], [turn, 1]],
    };
    for (const [name, [value = NaN, range]] of Object.entries(found))
      figures.push({ name: `${name} at ${alpha}°`, value, range, source });
  }
  return figures;
};
export default panelBubble;
