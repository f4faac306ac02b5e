import { parseCase } from '../../../solver/case/parse.js';
import { wallDistributions } from '../../../solver/post/walls.js';
import { runCase } from '../../../solver/run.js';
import { near, type Check } from '../figure.js';

const MACH = 6;

/** Flows on which Newton's method stalls in a few cells. */
const stalledStarts: Check = async ({ threads }) => {
  const solve = async (text: string) => {
    const result = await runCase(parseCase(text), { threads });
    if (result.summary.status !== 'converged') throw new Error(`No answer for ${text}`);
    return result;
  };
  const cylinder = await solve(`
geometry: { type: cylinder }
flow: { mach: ${MACH} }
solver: { method: fv }`);
  const blunt = await solve(`
geometry: { type: airfoil, naca: '0003', nacaShape: standard }
flow: { model: navier-stokes, mach: 2.58, alpha: 1.34, reynolds: 300 }
solver: { errorEstimate: false }`);
  const square = MACH ** 2;
  const pitot = (1.2 * square) ** 3.5 * (6 / (7 * square - 1)) ** 2.5;
  return [
    {
      name: 'highest cp on a cylinder at Mach 6, by fv',
      value: Math.max(...wallDistributions(cylinder.solution)[0].cp),
      range: near((pitot - 1) / (0.7 * square), '2%'),
      source: "Rayleigh's pitot formula.",
    },
    {
      name: 'a blunt NACA 0003 at Mach 2.58 and Re 300: imbalance of momentum',
      value: Math.abs(blunt.summary.audit!.balances.momentum!),
      range: [0, 1e-3],
      source: "The wall's force is the momentum that the stream loses.",
    },
  ];
};
export default stalledStarts;
