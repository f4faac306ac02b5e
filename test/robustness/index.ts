// Usage: npm run robustness -- [NUMBER]... [--model MODEL] [--skip N] [--first N] [--seed N] [--jobs N] [--minutes N] [--set KEY=VALUE]...
// Starts each case of the matrix cold, with default settings, in a process of its own.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs, promisify } from 'node:util';
import { parseCase, parseSettings } from '../../solver/case/parse.js';
import { runCase } from '../../solver/run.js';
import { printTable } from '../bench/table.js';
import { describeTrial } from '../support/drawn-cases.js';
import { trials } from './matrix/cases.js';
import { objection } from './matrix/sanity.js';

const [LEAST_CONVERGED, MOST_RESCUED] = [0.995, 0.03];

interface Verdict {
  readonly outcome: 'converged' | 'failed' | 'wrong' | 'crashed';
  readonly detail: string;
  readonly isRescued?: boolean;
  readonly seconds?: number;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '2026' },
    model: { type: 'string' },
    skip: { type: 'string', default: '0' },
    first: { type: 'string' },
    minutes: { type: 'string', default: '15' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    set: { type: 'string', multiple: true, default: [] },
    child: { type: 'string' },
  },
});
const matrix = trials(Number(values.seed));
const modelOf = (index: number): string => matrix[index].input.flow!.model ?? 'euler';

async function judge(index: number): Promise<Verdict> {
  const flowCase = parseCase(matrix[index].input, { set: parseSettings(values.set) });
  const result = await runCase(flowCase, { threads: 1 });
  const { status, iterations, elements, coefficients, failure, warnings } = result.summary;
  const seconds = process.cpuUsage().user / 1e6;
  const cost = `${iterations} iterations, ${elements} cells, ${seconds.toFixed(1)} s`;
  if (status !== 'converged')
    return { outcome: 'failed', detail: `${cost}. ${failure?.reason}`, seconds };
  const wrong = await objection(matrix[index], result);
  const isRescued = warnings.some((text) => text.includes('viscosity was added'));
  const forces = `cl ${coefficients.cl.toFixed(4)}, cd ${coefficients.cd.toFixed(5)}`;
  const detail = `${cost}${isRescued ? ', rescued' : ''}; ${wrong ?? forces}`;
  return { outcome: wrong ? 'wrong' : 'converged', detail, isRescued, seconds };
}

async function judgeApart(index: number): Promise<Verdict> {
  const settings = values.set.flatMap((setting) => ['--set', setting]);
  const words = [process.argv[1], '--seed', values.seed, '--child', `${index}`, ...settings];
  try {
    const options = { timeout: 60_000 * Number(values.minutes), killSignal: 'SIGKILL' } as const;
    return JSON.parse((await promisify(execFile)(process.execPath, words, options)).stdout);
  } catch (error) {
    const { killed, stderr } = error as { killed: boolean; stderr: string };
    const detail = killed
      ? `no end in ${values.minutes} minutes`
      : /^\w*Error.*/m.exec(stderr)?.[0];
    return { outcome: 'crashed', detail: detail ?? stderr };
  }
}

async function runMatrix(): Promise<boolean> {
  const chosen = (positionals.length > 0 ? positionals.map(Number) : [...matrix.keys()])
    .filter((index) => (values.model ?? modelOf(index)) === modelOf(index))
    .slice(Number(values.skip))
    .slice(0, Number(values.first ?? Infinity));
  const verdicts = new Map<number, Verdict>();
  const waiting = [...chosen];
  const work = async (): Promise<void> => {
    for (let index; (index = waiting.shift()) !== undefined;) {
      const verdict = await judgeApart(index);
      verdicts.set(index, verdict);
      console.log(
        `${index} ${verdict.outcome}: ${describeTrial(matrix[index])}: ${verdict.detail}`,
      );
    }
  };
  await Promise.all(Array.from({ length: Number(values.jobs) }, work));
  const rowOf = (model: string, indices: readonly number[]) => {
    const group = indices.map((index) => verdicts.get(index)!);
    const count = (...outcomes: Verdict['outcome'][]): number =>
      group.filter(({ outcome }) => outcomes.includes(outcome)).length;
    const seconds = group.flatMap((verdict) => verdict.seconds ?? []).sort((a, b) => a - b);
    return {
      Model: model,
      Cases: group.length,
      Converged: count('converged'),
      'With added viscosity': group.filter(({ isRescued }) => isRescued).length,
      'Wrong, hung or crashed': count('wrong', 'crashed'),
      'Median CPU seconds': seconds[seconds.length >> 1],
      Longest: seconds[seconds.length - 1],
    };
  };
  const all = rowOf('all', chosen);
  const models = [...new Set(chosen.map(modelOf))].sort();
  const rows = models.map((model) =>
    rowOf(
      model,
      chosen.filter((index) => modelOf(index) === model),
    ),
  );
  printTable('Cold starts', [...rows, all]);
  return (
    all.Converged >= LEAST_CONVERGED * all.Cases &&
    all['With added viscosity'] < MOST_RESCUED * all.Cases &&
    all['Wrong, hung or crashed'] === 0
  );
}

if (values.child) console.log(JSON.stringify(await judge(Number(values.child))));
else process.exitCode = (await runMatrix()) ? 0 : 1;
