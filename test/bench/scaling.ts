import type { CaseInput } from '../../solver/index.js';
import { quickestRun, runCommand, type CommandRun } from './command-run.js';
import { printTable } from './table.js';

const ROUNDS = 8;

const subsonic = (resolution: number): CaseInput => ({
  geometry: { type: 'airfoil', naca: '0012' },
  mesh: { resolution },
  flow: { mach: 0.5, alpha: 2 },
  solver: { errorEstimate: false },
});

const turbulent = (resolution: number): CaseInput => ({
  ...subsonic(resolution),
  flow: { model: 'rans-sa', mach: 0.15, alpha: 4, reynolds: 6e6 },
});

const columns = ({ summary, seconds, megabytes }: CommandRun) => ({
  Elements: summary.elements,
  Unknowns: summary.unknowns,
  'Linear iterations': summary.linearIterations,
  'Solve (s)': summary.seconds.solve,
  'Command (s)': seconds,
  MiB: megabytes,
});

/** The solves in a second of two one-thread runs at once: what the machine's second core is worth. */
async function sideBySide(): Promise<number> {
  const runs = await Promise.all([0, 1].map(() => runCommand(subsonic(4), 1)));
  return runs.reduce((rate, { summary }) => rate + 1 / summary.seconds.solve, 0);
}

export async function benchThreads(): Promise<void> {
  const best = new Map<number, CommandRun>();
  const tryWith = async (threads: number): Promise<void> => {
    const run = await runCommand(subsonic(4), threads);
    if (run.seconds < (best.get(threads)?.seconds ?? Infinity)) best.set(threads, run);
  };
  let pairRate = 0;
  // In turns, so that a slow spell of the machine falls on all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const threads of [1, 2]) await tryWith(threads);
    pairRate = Math.max(pairRate, await sideBySide());
  }
  await tryWith(16);
  const rows = [...best].map(([threads, run]) => ({ Threads: threads, ...columns(run) }));
  const alone = rows[0]['Solve (s)'];
  printTable(
    'Threads',
    rows.map((row) => ({ ...row, 'Gain in the solve': alone / row['Solve (s)'] })),
  );
  console.log(
    `Two separate runs at once, which share nothing, gain ${(alone * pairRate).toFixed(2)}.`,
  );
}

/** Each flow with the resolutions of two meshes, of which one has ten times the other's cells. */
const SIZES = [
  ['Euler', subsonic, 3.4, 31.5],
  ['Turbulent', turbulent, 1, 11.5],
] as const;

export async function benchScaling(): Promise<void> {
  for (const [name, caseOf, coarse, fine] of SIZES) {
    const small = await quickestRun(3, caseOf(coarse), 1);
    const large = await runCommand(caseOf(fine), 1);
    const [a, b] = [small, large].map((run) => Object.entries(columns(run)));
    const ratios = Object.fromEntries(b.map(([key, value], k) => [key, value / a[k][1]]));
    printTable(`${name} flow by size, on one thread`, [
      { Mesh: 'small', ...columns(small) },
      { Mesh: 'large', ...columns(large) },
      { Mesh: 'ratio', ...ratios },
    ]);
  }
}
