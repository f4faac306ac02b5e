import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { packageFile } from '../../../solver/common/package-files.js';
import { FLOWS } from './flows.js';
import { ANSWERS_FILE, finerAnswer, rowsOf, score, storedAnswers, type Row } from './runs.js';

const USAGE = `npm run error-bars -- [NAME]... [--threads N] [--answers | --write]
Compares the bars with the true errors, for the flows whose names hold a NAME. --answers computes
the much finer answers anew, and --write updates the table in docs/error-bars.md.`;

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    threads: { type: 'string' },
    answers: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const threads = options.threads === undefined ? undefined : Number(options.threads);
const flows = FLOWS.filter(
  ({ name }) => !names.length || names.some((part) => name.includes(part)),
);
if (flows.length === 0 || (options.write && names.length > 0)) throw new Error(USAGE);

const HEADING = [
  '| Flow | Output | Answer | Mesh, degree | Unknowns | True error | Bar | Bar / error |',
  '| --- | --- | --- | --- | --: | --: | --: | --: |',
];

function line({ flow, answer, setting, unknowns, error, bar }: Row): string {
  const ratio = (bar / error).toFixed(1);
  const known = answer.bar ? `± ${answer.bar.toExponential(0)}` : 'exact';
  return `| ${[
    flow.name,
    flow.output,
    `${Number(answer.value.toPrecision(7))} ${known}`,
    setting,
    unknowns,
    error.toExponential(1),
    bar.toExponential(1),
    error <= bar ? ratio : `**${ratio}**`,
  ].join(' | ')} |`;
}

if (options.answers) {
  for (const flow of flows.filter(({ answer }) => typeof answer !== 'number')) {
    const answer = await finerAnswer(flow, threads);
    console.log(flow.name, answer);
    const answers = { ...storedAnswers(), [flow.name]: answer };
    writeFileSync(ANSWERS_FILE, `${JSON.stringify(answers, undefined, 2)}\n`);
  }
} else {
  const rows: Row[] = [];
  console.log(HEADING.join('\n'));
  for (const flow of flows) {
    const more = await rowsOf(flow, threads);
    console.log(more.map(line).join('\n'));
    rows.push(...more);
  }
  const { contained, medianRatio } = score(rows);
  const verdict = `The bar contains the true error in ${contained} of ${rows.length} runs, and its median is ${medianRatio.toFixed(1)} times that error.`;
  console.log(`\n${verdict}`);
  if (options.write) {
    const page = packageFile('docs/error-bars.md');
    const table = [verdict, '', ...HEADING, ...rows.map(line)].join('\n');
    const between = /(<!-- table -->)[^]*(<!-- end of table -->)/;
    writeFileSync(page, readFileSync(page, 'utf8').replace(between, `$1\n\n${table}\n\n$2`));
  }
}
