// Usage: node scripts/make-samples.js RELEASE OUT
// Has the built checkout RELEASE write the samples of test/samples: runs that are stopped half way,
// and beside each what that release reaches when it resumes them.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { bundle } from './build/bundle.js';
import { inRoot } from './build/files.js';

const [release, out] = process.argv.slice(2).map((path) => resolve(path));
const { run, sweep } = await import(pathToFileURL(join(release, 'dist/solver/index.js')).href);

const airfoil = (resolution, flow, rest) => ({
  geometry: { type: 'airfoil', naca: '2412', farfield: 10 },
  mesh: { generator: 'builtin', resolution },
  flow: { mach: 0.4, alpha: 1, ...flow },
  solver: { degree: 1 },
  ...rest,
});
const bump = (resolution, rest) => ({
  geometry: {
    type: 'channel',
    lower: [{ formula: '0.0625 * exp(-25 * x^2)', from: -1.5, to: 1.5 }],
    upper: [{ formula: '0.8', from: -1.5, to: 1.5 }],
  },
  mesh: { generator: 'builtin', resolution },
  flow: { mach: 0.5 },
  ...rest,
});
const cylinder = (time, solver = { degree: 1 }) => ({
  geometry: { type: 'cylinder', farfield: 5 },
  mesh: { generator: 'builtin', resolution: 0.03 },
  flow: { model: 'navier-stokes', mach: 0.3, reynolds: 100 },
  solver,
  time: { unit: 'convective', snapshots: 0, ...time },
});

const after = (steps) => (now) => now.history.length >= steps;
/** Stops at the so-manieth iteration at which `holds` is true of the run. */
const once =
  (holds, count = 1) =>
  (now) =>
    holds(now) && --count <= 0;
const cycles = (count) => (now) => now.summary.adaptation.cycles.length >= count;

/** Each case, and when to stop it. */
const RUNS = {
  unsteady: [
    cylinder({ end: 1, snapshots: 2, scheme: 'esdirk' }),
    (now) => now.history.at(-1).time > 0.005,
  ],
  'unsteady-gls': [cylinder({ end: 1, step: 0.1 }, { method: 'gls' }), after(5)],
  'unsteady-two-level': [cylinder({ end: 0.1, step: 0.01, scheme: 'semi-implicit-2' }), after(5)],
  adapted: [airfoil(0.05, {}, { adapt: { output: 'cd', maxCycles: 3 } }), cycles(1)],
  'adapted-hp': [
    bump(0.1, {
      solver: { degree: 1 },
      adapt: { output: 'totalPressureLoss', hp: true, maxCycles: 3 },
    }),
    cycles(2),
  ],
  'turbulent-tripped': [
    airfoil(0.07, { model: 'rans-sa', reynolds: 1e6, transition: { upper: 0.1, lower: 0.2 } }),
    ({ history }) => history.at(-1).degree === 1 && history.at(-1).residual < 1e-6,
  ],
  'target-lift': [airfoil(0.05, { alpha: 0, targetCl: 0.6 }), (now) => now.summary.alpha !== 0],
  'along-shocks': [
    airfoil(0.05, { mach: 0.78 }),
    once((now) => now.solverState.numbers.shockCycle === 2, 2),
  ],
  fv: [airfoil(0.03, {}, { solver: { method: 'fv' } }), after(4)],
  'added-viscosity': [
    {
      geometry: { type: 'cylinder', farfield: 10 },
      mesh: { generator: 'builtin', resolution: 0.3, followShocks: false },
      flow: { mach: 0.7, alpha: 3 },
    },
    ({ solverState, history }) =>
      solverState.numbers.traceReynolds &&
      history.at(-1).degree === 2 &&
      history.at(-1).residual < 1e-4,
  ],
  gls: [airfoil(0.03, {}, { solver: { method: 'gls' } }), after(4)],
};

/** Removes the files that are never read back. */
function prune(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (/\.(vtu|pvd)$|(wall|boundary-layer)-.*\.csv$/.test(name)) rmSync(join(folder, name));
  }
}

/** Stores what `resume` returns on a copy of the folder. */
async function keepResumed(folder, resume) {
  const copy = mkdtempSync(join(tmpdir(), 'sonicline-'));
  cpSync(folder, copy, { recursive: true });
  writeFileSync(`${folder}.resumed.json`, `${JSON.stringify(await resume(copy), null, 2)}\n`);
  rmSync(copy, { recursive: true });
  prune(folder);
}

const resuming = (flowCase) => async (copy) =>
  (await run(flowCase, { out: copy, threads: 1, resume: true })).summary;

async function stoppedRun(flowCase, isTimeToStop) {
  const folder = join(out, 'stopped', flowCase.name);
  const stop = new AbortController();
  const onProgress = ({ kind, current }) => {
    if (kind === 'iteration' && isTimeToStop(current())) stop.abort();
  };
  await run(flowCase, { out: folder, threads: 1, signal: stop.signal, onProgress });
  await keepResumed(folder, resuming(flowCase));
}

/** Only a kill leaves a checkpoint on one of the coarse meshes that `fv` starts from. */
async function killedRun() {
  const flowCase = bump(0.6, { name: 'killed-on-coarse-mesh', solver: { method: 'fv' } });
  const folder = join(out, 'stopped', flowCase.name);
  const onProgress = ({ kind }) => {
    if (kind === 'iteration') throw new Error('Killed');
  };
  await run(flowCase, { out: folder, threads: 1, checkpointSeconds: 0, onProgress }).catch(
    () => {},
  );
  await keepResumed(folder, resuming(flowCase));
}

async function halfDoneStudy() {
  const folder = join(out, 'half-study');
  const stop = new AbortController();
  const options = { vary: { 'flow.alpha': [0, 2, 4] }, threads: 1 };
  const flowCase = { name: 'Half a study', ...airfoil(0.03) };
  // Aborting in a timer lets the second point begin, so that it is left `stopped`.
  const onUpdate = (_, index) => index === 0 && setImmediate(() => stop.abort());
  await sweep(flowCase, { ...options, out: folder, signal: stop.signal, onUpdate });
  await keepResumed(folder, (copy) => sweep(flowCase, { ...options, out: copy }));
}

/** What the window leaves beside a saved case when it is closed with a run and a study in its queue. */
async function queuedJobs() {
  const folder = join(out, 'window/cases');
  mkdirSync(folder, { recursive: true });
  const command = [join(release, 'bin/sonicline.js'), 'airfoil', 'naca2412', '--out', 'wing.dat'];
  execFileSync(process.execPath, command, { cwd: folder });
  const geometry = { type: 'airfoil', file: 'wing.dat', farfield: 10 };
  const text = stringify({ name: 'Queued', ...airfoil(0.03), geometry });
  writeFileSync(join(folder, 'wing.yaml'), text);
  const outfile = inRoot('dist/.scripts/released-jobs.js');
  await bundle({ entryPoints: [join(release, 'src-main/backend/jobs.ts')], outfile });
  const { createJob } = await import(pathToFileURL(outfile).href);
  const document = { text, directory: folder, runsFolder: join(folder, 'wing.runs') };
  const context = { folders: { check: (path) => path }, queue: { list: () => [] } };
  await run(join(folder, 'wing.yaml'), { out: join(document.runsFolder, 'run-1'), threads: 1 });
  createJob(document, context);
  createJob(document, context, { kind: 'sweep', axes: [{ key: 'flow.alpha', values: [1, 2] }] });
  prune(folder);
}

for (const [name, [flowCase, isTimeToStop]] of Object.entries(RUNS)) {
  await stoppedRun({ name, ...flowCase }, isTimeToStop);
}
await killedRun();
await halfDoneStudy();
await queuedJobs();
