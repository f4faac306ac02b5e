import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { CaseInput } from '../../solver/index.js';
import { sharedFile } from '../support/shared.js';
import { quickestRun, runCommand, type CommandRun } from './command-run.js';
import { printTable } from './table.js';

interface Forces {
  readonly cl: number;
  readonly cd: number;
}

interface Timed extends Forces {
  readonly setting: string;
  readonly seconds: number;
}

type Accuracy = (found: Forces, refined: Forces) => boolean;

interface Contest {
  readonly flow: CaseInput['flow'];
  /** SU2 8.5.0's forces, extrapolated from its levels up to 131,072 cells. */
  readonly su2: Forces;
  readonly rough: Accuracy;
  readonly tight: Accuracy;
  /** The degree and resolution that give our own refined forces. */
  readonly refined: Setting;
}

type Setting = readonly [degree: number, resolution: number];

const within = (found: number, refined: number, percent: number): boolean =>
  Math.abs(found / refined - 1) <= percent / 100;

const CONTESTS: Readonly<Record<string, Contest>> = {
  subsonic: {
    flow: { mach: 0.5, alpha: 2 },
    su2: { cl: 0.2852, cd: 5e-5 },
    rough: (a, b) => within(a.cl, b.cl, 0.2) && Math.abs(a.cd) < 1e-4,
    tight: (a, b) => within(a.cl, b.cl, 0.02) && Math.abs(a.cd - b.cd) < 2e-5,
    refined: [4, 3],
  },
  transonic: {
    flow: { mach: 0.8, alpha: 1.25 },
    su2: { cl: 0.3468, cd: 0.02237 },
    rough: (a, b) => within(a.cl, b.cl, 1) && within(a.cd, b.cd, 1),
    tight: (a, b) => within(a.cl, b.cl, 0.5) && within(a.cd, b.cd, 0.25),
    refined: [2, 10],
  },
  laminar: {
    flow: { model: 'navier-stokes', mach: 0.5, reynolds: 5000, viscosity: 'constant' },
    su2: { cl: 0, cd: 0.05499 },
    rough: (a, b) => within(a.cd, b.cd, 0.5),
    tight: (a, b) => within(a.cd, b.cd, 0.1),
    refined: [4, 2],
  },
};

/** The same for every case, as SU2's levels are. The default is degree 2 at resolution 1. */
// prettier-ignore
const LADDER: readonly Setting[] = [[2, 0.25], [3, 0.15], [3, 0.25], [3, 0.35], [2, 0.5], [3, 0.5], [2, 1]];
const SU2_LEVELS = [1, 2, 3];
const PEER = sharedFile('peer', 'run-su2');

/** With SU2's far field, and every numerical setting at its default. */
const defaultCase = ({ flow }: Contest, errorEstimate: boolean): CaseInput => ({
  geometry: { type: 'airfoil', naca: '0012', farfield: 100 },
  flow,
  boundaries: { farfield: { type: 'farfield', vortex: false } },
  solver: { errorEstimate },
});

/** With the manual's settings for quick runs. */
const caseOf = (contest: Contest, [degree, resolution]: Setting): CaseInput => ({
  ...defaultCase(contest, false),
  mesh: { resolution, generator: 'builtin' },
  solver: { degree, errorEstimate: false, tolerance: 1e-5 },
});

async function refinedForces(contest: Contest): Promise<Forces> {
  return (await runCommand(caseOf(contest, contest.refined), 2)).summary.coefficients;
}

function runPeer(name: string, level: number): Timed {
  const runs = Array.from({ length: level < 3 ? 3 : 1 }, () => {
    const printed = execFileSync(process.execPath, [PEER, name, `${level}`], { encoding: 'utf8' });
    return JSON.parse(printed) as Omit<Timed, 'setting'>;
  });
  return { ...runs.reduce((a, b) => (b.seconds < a.seconds ? b : a)), setting: `level ${level}` };
}

function quickest(runs: readonly Timed[], passes: (run: Timed) => boolean): Timed {
  const none = { setting: 'none', seconds: NaN, cl: NaN, cd: NaN };
  return runs.filter(passes).sort((a, b) => a.seconds - b.seconds)[0] ?? none;
}

const phases = ({ summary, seconds, megabytes }: CommandRun) => ({
  Elements: summary.elements,
  'Mesh (s)': summary.seconds.mesh,
  'Solve (s)': summary.seconds.solve,
  'Start-up and files (s)': seconds - summary.seconds.mesh - summary.seconds.solve,
  MiB: megabytes,
});

/** Our default run, beside SU2's quickest level that meets the strictest accuracy which that run does. */
export async function benchSu2(): Promise<void> {
  if (!existsSync(PEER)) return console.log(`No comparison with SU2: ${PEER} is missing.`);
  const rows = [];
  for (const [name, contest] of Object.entries(CONTESTS)) {
    const refined = await refinedForces(contest);
    const plain = await quickestRun(3, defaultCase(contest, false), 1);
    const withBars = await quickestRun(3, defaultCase(contest, true), 1);
    const found = plain.summary.coefficients;
    const accuracy = (['tight', 'rough'] as const).find((kind) => contest[kind](found, refined));
    const their = quickest(
      SU2_LEVELS.map((level) => runPeer(name, level)),
      (run) => accuracy !== undefined && contest[accuracy](run, contest.su2),
    );
    rows.push({
      Case: name,
      cl: `${found.cl.toFixed(5)} for ${refined.cl.toFixed(5)}`,
      cd: `${found.cd.toFixed(6)} for ${refined.cd.toFixed(6)}`,
      Accuracy: accuracy ?? 'neither',
      SU2: their.setting,
      'SU2 (s)': their.seconds,
      'Sonicline (s)': plain.seconds,
      'Times sooner': their.seconds / plain.seconds,
      'With error bars': their.seconds / withBars.seconds,
    });
  }
  printTable('Time to the same accuracy at our default settings, one thread each', rows);
}

/** Each program's quickest setting whose error, against its own refined forces, is small enough. */
export async function benchSu2Ladder(): Promise<void> {
  if (!existsSync(PEER)) return console.log(`No comparison with SU2: ${PEER} is missing.`);
  const ratios = [];
  for (const [name, contest] of Object.entries(CONTESTS)) {
    const refined = await refinedForces(contest);
    const ours: (Timed & { run: CommandRun })[] = [];
    for (const setting of LADDER) {
      const run = await quickestRun(3, caseOf(contest, setting), 1);
      const label = `degree ${setting[0]}, resolution ${setting[1]}`;
      ours.push({ ...run.summary.coefficients, setting: label, seconds: run.seconds, run });
    }
    const theirs = SU2_LEVELS.map((level) => runPeer(name, level));
    const rowOf = (each: Timed, limit: Forces) => ({
      Setting: each.setting,
      cl: each.cl.toFixed(5),
      cd: each.cd.toFixed(6),
      Accuracy: (['tight', 'rough'] as const).find((kind) => contest[kind](each, limit)) ?? '',
      Seconds: each.seconds,
    });
    printTable(
      `${name}: Sonicline, whose refined cl is ${refined.cl.toFixed(5)} and cd ${refined.cd.toFixed(6)}`,
      ours.map((each) => ({ ...rowOf(each, refined), ...phases(each.run) })),
    );
    printTable(
      `${name}: SU2`,
      theirs.map((each) => rowOf(each, contest.su2)),
    );
    for (const accuracy of ['tight', 'rough'] as const) {
      const our = quickest(ours, (run) => contest[accuracy](run, refined));
      const their = quickest(theirs, (run) => contest[accuracy](run, contest.su2));
      ratios.push({
        Case: name,
        Accuracy: accuracy,
        SU2: their.setting,
        'SU2 (s)': their.seconds,
        Sonicline: our.setting,
        'Sonicline (s)': our.seconds,
        'Times sooner': their.seconds / our.seconds,
      });
    }
  }
  printTable('Time to the same accuracy at the best setting, one thread each', ratios);
}
