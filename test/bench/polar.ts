import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasSummary, isAnswer, type Study, type Summary } from '../../solver/index.js';
import { sonicline } from '../support/command.js';
import { printTable } from './table.js';

const CASE = ['naca2412', '--mach', '0.3', '--threads', '1', '--json'];
const ANGLES = 'flow.alpha=-4:10:1';
/** Both ends of the polar, and its middle, whose cost is the unit. */
const COLD_ANGLES = [3, -4, 10];

export interface PolarFigures {
  readonly points: number;
  /** Whole commands with default settings: start-up, meshing and files included. */
  readonly seconds: { readonly polar: number; readonly coldPoint: number };
  readonly iterations: { readonly polar: number; readonly coldPoint: number };
  /** In cl, cd or cm, between a point of the polar and its cold run. */
  readonly largestDifference: number;
}

async function timed<T>(folder: string, ...args: string[]): Promise<[T, seconds: number]> {
  const began = performance.now();
  const { status, stdout, stderr } = await sonicline(folder, ...args, ...CASE);
  if (status !== 0) throw new Error(stderr);
  return [JSON.parse(stdout) as T, (performance.now() - began) / 1000];
}

/** Runs a polar and cold points of it from the command line. Build the solver first. */
async function measurePolar(hasBars: boolean): Promise<PolarFigures> {
  const bars = `--set=solver.errorEstimate=${hasBars}`;
  const folder = mkdtempSync(join(tmpdir(), 'sonicline-'));
  try {
    const [study, polarSeconds] = await timed<Study>(folder, 'sweep', '--vary', ANGLES, bars);
    const points = study.points.filter(hasSummary).filter(isAnswer);
    const cold: [Summary, number][] = [];
    for (const alpha of COLD_ANGLES)
      cold.push(await timed(folder, 'run', `--alpha=${alpha}`, bars));
    const differences = cold.flatMap(([{ alpha, coefficients }]) => {
      const warm = points.find((point) => point.alpha === alpha)?.coefficients;
      return (['cl', 'cd', 'cm'] as const).map((key) =>
        Math.abs(coefficients[key] - (warm?.[key] ?? NaN)),
      );
    });
    const [[middle, coldSeconds]] = cold;
    return {
      points: points.length,
      seconds: { polar: polarSeconds, coldPoint: coldSeconds },
      iterations: {
        polar: points.reduce((sum, { iterations }) => sum + iterations, 0),
        coldPoint: middle.iterations,
      },
      largestDifference: Math.max(...differences),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function benchPolar(): Promise<void> {
  const rows = [];
  for (const hasBars of [false, true]) {
    const { points, seconds, iterations, largestDifference } = await measurePolar(hasBars);
    rows.push({
      'Error bars': hasBars ? 'on' : 'off',
      Points: points,
      Iterations: iterations.polar,
      'Polar (s)': seconds.polar,
      'Cold point (s)': seconds.coldPoint,
      Ratio: seconds.polar / seconds.coldPoint,
      'Largest gap to cold runs': largestDifference.toExponential(1),
    });
  }
  printTable('A polar of the NACA 2412 at Mach 0.3, on one thread', rows);
}
