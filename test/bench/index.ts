// Usage: npm run bench -- [NAME]... [--beside FOLDER]
// Run it on a machine that is otherwise idle. FOLDER is a built checkout of an earlier release, for `release`.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchAxisymmetric } from './axisymmetric.js';
import { benchDesign, benchGradient } from './design.js';
import { benchErrorBar } from './error-bar.js';
import { benchGenerators } from './generators.js';
import { benchKernels } from './kernels.js';
import { benchLive } from './live.js';
import { benchPanel } from './panel.js';
import { benchPolar } from './polar.js';
import { benchRelease } from './release.js';
import { benchResults3 } from './results-3d.js';
import { benchScaling, benchThreads } from './scaling.js';
import { benchSst } from './sst.js';
import { benchStep } from './step.js';
import { benchSu2, benchSu2Ladder } from './su2.js';
import { benchTransition } from './transition.js';
import { benchTurbulent } from './turbulent.js';
import { benchWindow } from './window.js';
import { benchLargeMesh, benchWing, benchWingBesideSu2 } from './wing.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { beside: { type: 'string' } },
});

const BENCHMARKS: Readonly<Record<string, () => Promise<unknown>>> = {
  su2: benchSu2,
  kernels: benchKernels,
  threads: benchThreads,
  'su2-ladder': benchSu2Ladder,
  scaling: benchScaling,
  generators: benchGenerators,
  'error-bar': () => benchErrorBar({ threads: 1 }),
  polar: benchPolar,
  panel: benchPanel,
  live: benchLive,
  turbulent: benchTurbulent,
  sst: benchSst,
  step: benchStep,
  transition: benchTransition,
  axisymmetric: benchAxisymmetric,
  gradient: benchGradient,
  design: benchDesign,
  'results-3d': benchResults3,
  wing: benchWing,
  'wing-su2': benchWingBesideSu2,
  'large-mesh': benchLargeMesh,
  release: () => benchRelease(values.beside),
  window: benchWindow,
};

const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`,
  );
  process.exit(2);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) await BENCHMARKS[name]();
