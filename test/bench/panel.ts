import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run, sweep, type CaseInput } from '../../solver/index.js';
import { startCommand } from '../support/command.js';
import { hasXfoil, runXfoil } from '../support/xfoil.js';
import { leastOf, printTable } from './table.js';

const POLARS = [
  ['2412', 3e6],
  ['0012', 1e6],
  ['4412', 3e5],
  ['23015', 6e6],
] as const;
const RANGE = '-4:12:0.5';
const ANGLES = Array.from({ length: 33 }, (_, k) => k / 2 - 4);
const REPEATS = 4;

/** The main thread's own time is the wall time of a machine with nothing else to do. Linux only. */
const USAGE_REPORT = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  const main = require('fs').readFileSync('/proc/self/schedstat', 'utf8').split(' ')[0] / 1e9;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.error('usage', JSON.stringify({ main, all: (user + system) / 1e6, megabytes }));
});`;

type Usage = Record<'wall' | 'main' | 'all' | 'megabytes', number>;

let asked = 0;

/** Each has a Reynolds number of its own, so that no solver is kept from the one before. */
const caseOf = (naca: string, reynolds: number): CaseInput => ({
  geometry: { type: 'airfoil', naca, nacaShape: 'standard' },
  flow: { model: 'panel', reynolds: reynolds + ++asked },
});

async function wholeCommand(folder: string, input: CaseInput): Promise<Usage> {
  writeFileSync(join(folder, 'case.yaml'), JSON.stringify(input));
  const words = [
    'sweep',
    'case.yaml',
    '--vary',
    `flow.alpha=${RANGE}`,
    '--threads',
    '1',
    '--out',
    `${asked}`,
  ];
  const environment = { NODE_OPTIONS: '--require ./usage.cjs', NODE_EXTRA_CA_CERTS: undefined };
  const began = performance.now();
  const { status, stderr } = await startCommand(folder, words, environment).ended;
  if (status !== 0) throw new Error(stderr);
  const wall = (performance.now() - began) / 1000;
  return { wall, ...(JSON.parse(stderr.split('usage ').at(-1)!) as Omit<Usage, 'wall'>) };
}

async function cpuSecondsOf(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Default settings, error bars included. Build the solver first. */
export async function benchPanel(): Promise<void> {
  if (!hasXfoil()) return console.log('The panel benchmark needs XFOIL and its script.');
  const folder = mkdtempSync(join(tmpdir(), 'sonicline-'));
  writeFileSync(join(folder, 'usage.cjs'), USAGE_REPORT);
  const swept = (input: CaseInput): Promise<unknown> =>
    sweep(input, { vary: { 'flow.alpha': RANGE }, out: join(folder, `${asked}`), threads: 1 });
  const inMemory = async (input: CaseInput): Promise<void> => {
    for (const alpha of ANGLES) await run(input, { set: { 'flow.alpha': alpha } });
  };
  const [commands, running]: Record<string, string | number>[][] = [[], []];
  try {
    for (const [naca, reynolds] of POLARS) await swept(caseOf(naca, reynolds));
    for (const [naca, reynolds] of POLARS) {
      const xfoil = await leastOf(
        REPEATS,
        () => runXfoil(`naca${naca}`, reynolds, RANGE, 'panels=160').cpuSeconds,
      );
      const usages: Usage[] = [];
      for (let k = 0; k < REPEATS; k++)
        usages.push(await wholeCommand(folder, caseOf(naca, reynolds)));
      const least = (key: keyof Usage): number => Math.min(...usages.map((usage) => usage[key]));
      const [files, memory] = [
        await leastOf(REPEATS, () => cpuSecondsOf(() => swept(caseOf(naca, reynolds)))),
        await leastOf(REPEATS, () => cpuSecondsOf(() => inMemory(caseOf(naca, reynolds)))),
      ];
      const polar = {
        Polar: `NACA ${naca}, Re ${reynolds.toExponential()}`,
        'XFOIL CPU (s)': xfoil,
      };
      commands.push({
        ...polar,
        'Wall (s)': least('wall'),
        'Main thread (s)': least('main'),
        'Times sooner': xfoil / least('main'),
        "With V8's compilers (s)": least('all'),
        MiB: Math.round(Math.max(...usages.map(({ megabytes }) => megabytes))),
      });
      running.push({
        ...polar,
        'In memory (s)': memory,
        'Times sooner': xfoil / memory,
        'With 33 result folders (s)': files,
        'Times sooner, with them': xfoil / files,
      });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  printTable('A polar of 33 points as a whole command, beside XFOIL at 160 panels', commands);
  printTable('The same in a process that is running, in CPU time', running);
}
