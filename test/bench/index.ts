// Usage: npm run bench -- [NAME]...
// Run it on a machine that is otherwise idle.
import { cpus } from 'node:os';
import { benchErrorBar } from './error-bar.js';
import { benchKernels } from './kernels.js';
import { benchLive } from './live.js';
import { benchPanel } from './panel.js';
import { benchPolar } from './polar.js';
import { benchScaling, benchThreads } from './scaling.js';
import { benchSu2, benchSu2Ladder } from './su2.js';
import { benchTurbulent } from './turbulent.js';
import { benchWindow } from './window.js';

const BENCHMARKS: Readonly<Record<string, () => Promise<unknown>>> = {
  su2: benchSu2,
  kernels: benchKernels,
  threads: benchThreads,
  'su2-ladder': benchSu2Ladder,
  scaling: benchScaling,
  'error-bar': () => benchErrorBar({ threads: 1 }),
  polar: benchPolar,
  panel: benchPanel,
  live: benchLive,
  turbulent: benchTurbulent,
  window: benchWindow,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`,
  );
  process.exit(2);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) await BENCHMARKS[name]();
