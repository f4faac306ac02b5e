import { join, relative } from 'node:path';
import { isAnswer } from '../../../solver/api/results.js';
import { isResultFolder } from '../../../solver/api/files.js';
import { runToFolder } from '../../../solver/api/runs.js';
import { loadCaseArgument, type CaseOptions } from '../case-argument.js';
import { interruptSignal } from '../interrupt.js';
import { EXIT, print, printJson, tell, tellWarnings } from '../output.js';
import { progressDisplay } from '../progress.js';
import { failureText, summaryText } from '../summary-text.js';

interface Options extends CaseOptions {
  readonly out?: string;
  readonly threads?: number;
  readonly resume?: boolean;
  readonly checkpointEvery?: number;
}

export async function run(name: string, options: Options): Promise<void> {
  const { threads, resume, json } = options;
  const signal = interruptSignal();
  const source = loadCaseArgument(name, options);
  const resumesInPlace = resume && isResultFolder(source.directory);
  const out =
    options.out ??
    (resumesInPlace ? relative('.', source.directory) || '.' : join('results', source.stem));
  const { onProgress, end } = progressDisplay();
  const { summary } = await runToFolder(source, out, {
    threads,
    resume,
    signal,
    onProgress,
    checkpointSeconds: options.checkpointEvery,
  }).finally(end);
  const isStopped = summary.status === 'stopped';
  tellWarnings(summary.warnings);
  (json ? tell : print)(summaryText(summary, source.flowCase.flow.targetCl !== undefined));
  if (summary.failure && !isStopped) tell(failureText(summary.failure));
  tell(
    isAnswer(summary)
      ? `The result is in ${out}.`
      : `The last state is in ${out}.${isStopped ? ' Add --resume to go on from it.' : ''}`,
  );
  if (json) printJson(summary);
  if (!isAnswer(summary)) process.exitCode = isStopped ? EXIT.interrupted : EXIT.notConverged;
}
