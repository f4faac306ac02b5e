import { parseCase } from '../../../solver/case/parse.js';
import { runCase } from '../../../solver/run.js';
import { NOZZLES, criticalRatios, nozzleCase, nozzleTheory } from '../../support/nozzles.js';
import type { Check, Figure } from '../figure.js';

const SOURCE = 'One-dimensional flow with a normal shock: NACA Report 1135.';
const STEPS = 30;
/** Back pressures over the total pressure: both nozzles are unchoked at the first. */
const [HIGHEST, VACUUM] = [0.986, 1e-5];
/** The exit's Mach number is not uniform, so this near the critical pressure the shock may stand in or out. */
const ON_THE_EXIT = 0.03;

/** Two nozzles, each from a cold start at 30 back pressures. A figure is the worst of the 30. */
const backPressure: Check = async ({ threads }) => {
  const figures: Figure[] = [];
  for (const name of ['bell', 'flared'] as const) {
    const nozzle = NOZZLES[name];
    const worst = { failed: 0, massFlow: 0, loss: 0, smoothLoss: 0, heat: 0 };
    for (let step = 0; step < STEPS; step++) {
      const ratio = Math.max(VACUUM, HIGHEST * (1 - step / (STEPS - 1)));
      const back = ratio * nozzle.totalPressure;
      const flowCase = parseCase({ ...nozzleCase(nozzle, back), solver: { errorEstimate: false } });
      const { summary } = await runCase(flowCase, { threads });
      const [theory, { outlet }] = [nozzleTheory(nozzle, back), summary.boundaries];
      const note = (key: keyof typeof worst, gap: number): number =>
        (worst[key] = Math.max(worst[key], Math.abs(gap)));
      if (summary.status !== 'converged' || !summary.audit?.passed) worst.failed++;
      note('massFlow', outlet.massFlow / theory.massFlow - 1);
      note('heat', outlet.meanTotalTemperature! / nozzle.totalTemperature - 1);
      if (Math.abs(ratio / criticalRatios(nozzle).shockAtExit - 1) > ON_THE_EXIT)
        note(theory.loss > 0 ? 'loss' : 'smoothLoss', summary.totalPressureLoss! - theory.loss);
    }
    const add = (what: string, value: number, most: number): number =>
      figures.push({ name: `${name}: ${what}`, value, range: [0, most], source: SOURCE });
    add('points with no answer, or a failed audit', worst.failed, 0);
    add('relative gap in mass flow', worst.massFlow, 0.005);
    add('gap in loss, with a shock', worst.loss, 0.015);
    add('gap in loss, without', worst.smoothLoss, 0.003);
    add('relative gap in total temperature', worst.heat, 0.001);
  }
  return figures;
};
export default backPressure;
