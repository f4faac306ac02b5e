import { exampleFile } from '../../solver/storage/examples.js';
import { loadCaseFile } from '../../solver/storage/case-file.js';
import { runCommand } from './command-run.js';
import { printTable } from './table.js';

/** The backward-facing step with each turbulence model: the whole command, with its error bars, on one thread. */
export async function benchStep(): Promise<void> {
  const rows = [];
  for (const example of ['backward-step-sa', 'backward-step-sst']) {
    const { flowCase } = loadCaseFile(exampleFile(example));
    const { summary, seconds, cpuSeconds, megabytes } = await runCommand(flowCase, 1);
    rows.push({
      model: flowCase.flow.model,
      cells: summary.elements,
      steps: summary.iterations,
      reattachment: Math.max(...summary.boundaries.floor.reattachment!.map(([x]) => x)),
      'bar over cd': (summary.errorEstimate?.cd ?? NaN) / summary.coefficients.cd,
      seconds: Number(seconds.toFixed(1)),
      'CPU seconds': Number(cpuSeconds.toFixed(1)),
      MiB: megabytes,
    });
  }
  printTable('The backward-facing step', rows);
}
