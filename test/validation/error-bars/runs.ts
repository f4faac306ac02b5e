import { readFileSync } from 'node:fs';
import { parseCase } from '../../../solver/case/parse.js';
import type { CaseInput } from '../../../solver/case/schema.js';
import type { Summary } from '../../../solver/field/result.js';
import { packageFile } from '../../../solver/common/package-files.js';
import { OUTPUTS } from '../../../solver/report/outputs.js';
import { runCase } from '../../../solver/run.js';
import type { Flow } from './flows.js';

export const ANSWERS_FILE = packageFile('test/validation/error-bars/answers.json');

export interface Answer {
  readonly value: number;
  readonly bar: number;
  readonly unknowns: number;
}

export interface Row extends Answer {
  readonly flow: Flow;
  readonly setting: string;
  readonly answer: Answer;
  readonly error: number;
}

export function storedAnswers(): Record<string, Answer> {
  return JSON.parse(readFileSync(ANSWERS_FILE, 'utf8'));
}

async function solve(
  { input, output }: Flow,
  more: Partial<CaseInput>,
  threads?: number,
): Promise<Answer> {
  const { summary }: { summary: Summary } = await runCase(parseCase({ ...input, ...more }), {
    threads,
  });
  const value = OUTPUTS[output].value(summary) ?? NaN;
  return { value, bar: summary.errorEstimate?.[output] ?? NaN, unknowns: summary.unknowns };
}

/** The exact answer, or one on a mesh adapted for it. */
export async function finerAnswer(flow: Flow, threads?: number): Promise<Answer> {
  const { answer, output } = flow;
  if (typeof answer === 'number') return { value: answer, bar: 0, unknowns: 0 };
  const mesh = { generator: 'builtin', resolution: 'coarse' } as const;
  return solve(flow, { ...answer, mesh, adapt: { ...answer.adapt, output } }, threads);
}

export async function rowsOf(flow: Flow, threads?: number): Promise<Row[]> {
  const answer =
    typeof flow.answer === 'number' ? await finerAnswer(flow) : storedAnswers()[flow.name];
  const rows: Row[] = [];
  for (const [resolution, degree] of flow.runs) {
    const found = await solve(
      flow,
      { mesh: { generator: 'builtin', resolution }, solver: { degree } },
      threads,
    );
    const error = Math.abs(found.value - answer.value);
    rows.push({ ...found, flow, setting: `${resolution}, ${degree}`, answer, error });
  }
  return rows;
}

/** A run without a bar counts as a miss, and as an infinite ratio. */
export function score(rows: readonly Pick<Row, 'bar' | 'error'>[]): {
  contained: number;
  medianRatio: number;
} {
  const ratios = rows.map(({ bar, error }) => bar / error || Infinity).sort((a, b) => a - b);
  return {
    contained: rows.filter(({ bar, error }) => error <= bar).length,
    medianRatio: (ratios[ratios.length >> 1] + ratios[(ratios.length - 1) >> 1]) / 2,
  };
}
