import { parseCase } from '../../../solver/case/parse.js';
import { DEGREE } from '../../../solver/geometry/vector.js';
import { runCase } from '../../../solver/run.js';
import { coneCp } from '../../support/taylor-maccoll.js';
import { near, type Check, type Figure } from '../figure.js';

/** Mach numbers, and half angles in degrees. */
const CONES = [
  [1.3, 10],
  [1.8, 30],
  [2.5, 7],
  [3, 25],
  [4, 12],
  [6, 20],
  [8, 12],
];
const source = 'The conical flow of Taylor and Maccoll (1933).';

const cones: Check = async ({ threads }) => {
  const figures: Figure[] = [];
  for (const [mach, degrees] of CONES) {
    const flowCase = parseCase(`
geometry:
  type: channel
  axisymmetric: true
  lower: [{ line: [[-0.2, 0], [0, 0], [1, ${Math.tan(degrees * DEGREE)}]] }]
  upper: [{ name: farfield, line: [[-0.2, 2], [1, 2]] }]
flow: { mach: ${mach} }`);
    const { coefficients, errorEstimate } = (await runCase(flowCase, { threads })).summary;
    const exact = coneCp(mach, degrees * DEGREE);
    const name = `${degrees}° at Mach ${mach}`;
    const share = Math.abs(coefficients.cd - exact) / (errorEstimate?.cd ?? NaN);
    figures.push(
      { name: `${name}: cd`, value: coefficients.cd, range: near(exact, '0.3%'), source },
      { name: `${name}: its error over its bar`, value: share, range: [0, 1], source },
    );
  }
  return figures;
};
export default cones;
