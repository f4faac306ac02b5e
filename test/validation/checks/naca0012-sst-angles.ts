import { runCase } from '../../../solver/run.js';
import { loadCaseFile } from '../../../solver/storage/case-file.js';
import { exampleFile } from '../../../solver/storage/examples.js';
import { near, type Check, type Figure } from '../figure.js';

const source =
  'NASA Turbulence Modeling Resource, NACA 0012 with SSTm: the middle of the range of CFL3D, FUN3D and NTS.';
/** The least and the greatest of the three codes. */
const REFERENCES = [
  { alpha: 0, cd: [0.00808, 0.00809] },
  { alpha: 15, cl: [1.5068, 1.5109], cd: [0.02187, 0.02275] },
];
const WITHIN = { cl: '1%', cd: '4%' } as const;

/** The angles beside that of the example. */
export default (async ({ threads }) => {
  const figures: Figure[] = [];
  for (const { alpha, ...ranges } of REFERENCES) {
    const { flowCase } = loadCaseFile(exampleFile('naca0012-sst'), {
      'flow.alpha': alpha,
      'solver.errorEstimate': false,
    });
    const { summary } = await runCase(flowCase, { threads });
    for (const name of ['cl', 'cd'] as const) {
      const range = ranges[name];
      if (!range) continue;
      figures.push({
        name: `${name} at ${alpha}°`,
        value: summary.status === 'converged' ? summary.coefficients[name] : NaN,
        range: near((range[0] + range[1]) / 2, WITHIN[name]),
        source,
      });
    }
  }
  return figures;
}) satisfies Check;
