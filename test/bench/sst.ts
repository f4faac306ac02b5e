import { basename } from 'node:path';
import { parseCase } from '../../solver/case/parse.js';
import { runCase } from '../../solver/run.js';
import { hasShared } from '../support/shared.js';
import { oneElementFiles } from '../support/xfoil.js';
import { printTable } from './table.js';

const ANGLES = [0, 4, 8];

interface Start {
  readonly seconds: number;
  readonly steps: number;
  readonly isConverged: boolean;
}

async function coldStart(
  file: string,
  alpha: number,
  model: 'rans-sa' | 'rans-sst',
): Promise<Start> {
  const flowCase = parseCase({
    geometry: { type: 'airfoil', file },
    flow: { model, mach: 0.2, reynolds: 3e6, alpha },
    solver: { errorEstimate: false },
  });
  const before = process.cpuUsage();
  const { summary } = await runCase(flowCase, { threads: 1 });
  const seconds = process.cpuUsage(before).user / 1e6;
  const { status, iterations } = summary;
  console.log(
    `${basename(file)} at ${alpha}, ${model}: ${status} in ${iterations}, ${seconds.toFixed(1)} s`,
  );
  return { seconds, steps: iterations, isConverged: status === 'converged' };
}

const total = (starts: readonly Start[]): number =>
  starts.reduce((sum, { seconds }) => sum + seconds, 0);
const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Cold starts with both turbulence models in turn. Each angle takes every other section, and the next the rest. */
export async function benchSst(): Promise<void> {
  if (!hasShared) return;
  const rows = [];
  for (const [turn, alpha] of ANGLES.entries()) {
    const [plain, own]: Start[][] = [[], []];
    for (const file of oneElementFiles().filter((_, k) => (k + turn) % 2 === 0)) {
      plain.push(await coldStart(file, alpha, 'rans-sa'));
      own.push(await coldStart(file, alpha, 'rans-sst'));
    }
    rows.push({
      Angle: alpha,
      Converged: `${own.filter(({ isConverged }) => isConverged).length} of ${own.length}`,
      'Median steps': median(own.map(({ steps }) => steps)),
      'Ratio in all': total(own) / total(plain),
      'Median ratio': median(own.map(({ seconds }, k) => seconds / plain[k].seconds)),
    });
  }
  printTable('Cold starts with rans-sst: CPU time on one thread, over that with rans-sa', rows);
}
