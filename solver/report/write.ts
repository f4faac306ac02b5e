import { extname, join } from 'node:path';
import { InputError } from '../common/errors.js';
import type { Solution3 } from '../field/3d/solution.js';
import { isSolution3 } from '../field/dimension.js';
import { writeFileAtomically } from '../formats/write-file.js';
import { loadCaseFile } from '../storage/case-file.js';
import { isDesignFolder, readDesign } from '../storage/design-folder.js';
import { readGivenName } from '../storage/given-name.js';
import { readAnyResult } from '../storage/result-folder.js';
import { isStudyFolder } from '../storage/study-folder.js';
import { runReport3 } from './3d/run-report.js';
import { designReport } from './design-report.js';
import { numbered, type Contents, type Report } from './document.js';
import { reportHtml } from './html.js';
import type { ReportOptions } from './options.js';
import { readMeasured, readRuns, readStudies, type ShownRun } from './overlays.js';
import { sweepQuantities } from './plots/polars.js';
import { runReport } from './run-report.js';
import { caseTitle } from './set-up.js';
import { studyReport } from './study-report.js';
import { wallQuantityPairs } from './wall-section.js';

type Layout = (report: Report, warn?: ReportOptions['onWarning']) => string | Promise<Uint8Array>;

const LAYOUTS = new Map<string, Layout>([
  ['.pdf', async (report, warn) => (await import('./pdf.js')).reportPdf(report, warn)],
  ['.html', reportHtml],
  ['.htm', reportHtml],
]);

async function readContents(
  folder: string,
  options: ReportOptions,
): Promise<Contents & { title: string }> {
  const { notes, output, stations, onWarning } = options;
  if (isDesignFolder(folder)) {
    if (options.overlays?.length || options.measured?.length) {
      const cure = 'Report on one of its runs, such as after/1, to lay others over that.';
      throw new InputError('The report of a design has no overlays.', cure, { file: folder });
    }
    const design = readDesign(folder);
    const { flowCase } = loadCaseFile(join(folder, 'case.yaml'));
    return { ...designReport(flowCase, design, notes ?? flowCase.notes), title: design.name };
  }
  if (isStudyFolder(folder)) {
    const studies = readStudies(folder, options);
    const [{ flowCase, study }] = studies;
    const contents = await studyReport(studies, {
      notes: notes ?? flowCase.notes,
      output,
      stations,
      measured: readMeasured(options, study.kind === 'sweep' ? sweepQuantities(study) : []),
      readPoint: (point) => readAnyResult(join(folder, point.folder)).result,
    });
    return { ...contents, title: caseTitle(flowCase) };
  }
  const runs = readRuns(folder, options);
  const [{ flowCase, result }] = runs;
  const { solution } = result;
  const remarks = notes ?? flowCase.notes;
  const measured = readMeasured(
    options,
    isSolution3(solution) ? [['x', 'cp']] : wallQuantityPairs(solution),
  );
  if (stations?.length && !isSolution3(solution))
    onWarning?.('Span stations are for a wing, and were left out: this flow has two dimensions.');
  const contents = isSolution3(solution)
    ? runReport3(runs as ShownRun<Solution3>[], { measured, stations, onWarning }, remarks)
    : await runReport(runs as ShownRun[], measured, remarks);
  return { ...contents, title: caseTitle(flowCase) };
}

/** Reports on the folder of a run, a study, a comparison or a design. The extension picks PDF or HTML. */
export async function writeReport(
  folder: string,
  outFile: string,
  options: ReportOptions = {},
): Promise<void> {
  const layout = LAYOUTS.get(extname(outFile).toLowerCase());
  if (!layout) {
    throw new InputError('A report is PDF or HTML.', 'End the name with .pdf or .html.', {
      file: outFile,
    });
  }
  const { title, subtitle, blocks } = await readContents(folder, options);
  const report = {
    title: options.title?.trim() || (readGivenName(folder) ?? title),
    subtitle,
    author: options.author?.trim() || undefined,
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    blocks: numbered(blocks),
  };
  writeFileAtomically(outFile, await layout(report, options.onWarning));
}
