// Usage: npm run error-bars:unseen -- [--seed N] [--threads N]
// Draws flows from the seed, and compares the bars of default runs with the errors against much finer
// runs. Those are kept in unseen-answers.json; any that it lacks are computed, which takes half an hour.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseCase } from '../../../solver/case/parse.js';
import { packageFile } from '../../../solver/common/package-files.js';
import type { OutputName, Summary } from '../../../solver/field/result.js';
import { OUTPUTS } from '../../../solver/report/outputs.js';
import { runCase } from '../../../solver/run.js';
import { runCommand } from '../../bench/command-run.js';
import { printTable } from '../../bench/table.js';
import { describeTrial } from '../../support/drawn-cases.js';
import { score } from './runs.js';
import { finerCase, unseenFlows, type UnseenFlow } from './unseen-flows.js';

type Values = Partial<Record<OutputName, number>>;

interface Row {
  readonly flow: UnseenFlow;
  readonly bar: number;
  readonly error: number;
}

const { values: options } = parseArgs({
  options: { seed: { type: 'string', default: '8101' }, threads: { type: 'string' } },
});
const threads = options.threads === undefined ? undefined : Number(options.threads);
const FILE = packageFile('test/validation/error-bars/unseen-answers.json');
/** A finer run that did not converge leaves null. */
const answers: Record<string, Values | null> = JSON.parse(readFileSync(FILE, 'utf8'));

const valuesOf = ({ outputs }: UnseenFlow, summary: Summary): Values =>
  Object.fromEntries(outputs.map((name) => [name, OUTPUTS[name].value(summary)]));

async function answerOf(flow: UnseenFlow): Promise<Values | null> {
  const name = describeTrial(flow);
  if (answers[name] === undefined) {
    const { summary } = await runCase(parseCase(finerCase(flow)), { threads });
    answers[name] = summary.status === 'converged' ? valuesOf(flow, summary) : null;
    writeFileSync(FILE, `${JSON.stringify(answers, undefined, 2)}\n`);
  }
  return answers[name];
}

const rows: Row[] = [];
const costs = new Map<UnseenFlow, { plain: number; added: number }>();
for (const flow of unseenFlows(Number(options.seed))) {
  const answer = await answerOf(flow);
  const { summary, seconds } = await runCommand(flow.input, 1);
  const found = valuesOf(flow, summary);
  const own = flow.outputs.flatMap((name) => {
    if (answer?.[name] === undefined) return [];
    const [bar, error] = [
      summary.errorEstimate?.[name] ?? NaN,
      Math.abs(found[name]! - answer[name]),
    ];
    return [{ flow, name, bar, error }];
  });
  const told = own.map(
    ({ name, bar, error }) =>
      `${name} ${error.toExponential(1)} in ${bar.toExponential(1)}${error <= bar ? '' : ' MISSED'}`,
  );
  console.log(`${describeTrial(flow)}: ${told.join(', ') || 'no finer answer'}`);
  rows.push(...own);
  const { errorEstimate = 0 } = summary.seconds;
  if (answer) costs.set(flow, { plain: seconds - errorEstimate, added: errorEstimate });
}

function rowOf(kind: string, group: readonly Row[]) {
  const flows = [...new Set(group.map(({ flow }) => flow))];
  const total = (part: 'plain' | 'added'): number =>
    flows.reduce((sum, flow) => sum + costs.get(flow)![part], 0);
  const { contained, medianRatio } = score(group);
  return {
    Kind: kind,
    Flows: flows.length,
    Bars: group.length,
    Hold: contained,
    'Median bar over error': medianRatio,
    Least: Math.min(...group.map(({ bar, error }) => bar / error)),
    'Time added, %': (100 * total('added')) / total('plain'),
  };
}

const kinds = [...new Set(rows.map(({ flow }) => flow.kind))].sort();
printTable(`Bars on the flows of seed ${options.seed}`, [
  ...kinds.map((kind) =>
    rowOf(
      kind,
      rows.filter(({ flow }) => flow.kind === kind),
    ),
  ),
  rowOf('all', rows),
]);
