import { parseSettings } from '../../../solver/case/parse.js';
import { exampleFile } from '../../../solver/storage/examples.js';
import { isAnswer } from '../../../solver/field/result.js';
import { loadCaseFile } from '../../../solver/storage/case-file.js';
import { runCase } from '../../../solver/run.js';
import { near, type Check } from '../figure.js';
import measure from '../measures/gamm-channel.js';

const gammSchemes: Check = async ({ threads }) => {
  const run = async (...settings: string[]): Promise<Record<string, number>> => {
    const set = parseSettings(['solver.errorEstimate=false', ...settings]);
    const { flowCase } = loadCaseFile(exampleFile('gamm-channel'), set);
    const result = await runCase(flowCase, { threads });
    if (!isAnswer(result.summary)) throw new Error(`No answer with ${settings.join(', ')}`);
    return measure(result, flowCase);
  };
  const ni = await run('flow.mach=0.675');
  const newton = await run('mesh.resolution=2');
  const paper = await run('mesh.resolution=2', 'solver.scheme=semi-implicit');
  const source = 'Two schemes for the same equations.';
  return [
    {
      name: 'shock place at Mach 0.675',
      value: ni.shockPlace,
      range: near(0.72, 0.02),
      source: 'Ni, AIAA J. 20 (1982), and later solvers.',
    },
    {
      name: 'shock place by equal areas, semi-implicit',
      value: paper.stepPlace,
      range: near(newton.stepPlace, 0.01),
      source,
    },
    {
      name: 'peak Mach number, semi-implicit',
      value: paper.peakMach,
      range: near(newton.peakMach, '5%'),
      source,
    },
  ];
};
export default gammSchemes;
