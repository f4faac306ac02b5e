import { extname, join } from 'node:path';
import type { Case } from '../case/schema.js';
import { InputError } from '../common/errors.js';
import { loadCaseFile } from '../storage/case-file.js';
import { readResult } from '../storage/result-folder.js';
import { isStudyFolder, readStudy } from '../storage/study-folder.js';
import { writeFileAtomically } from '../formats/write-file.js';
import type { Report } from './document.js';
import { reportHtml } from './html.js';
import { runReport } from './run-report.js';
import { studyReport } from './study-report.js';

type Layout = (report: Report) => string | Promise<Uint8Array>;

const LAYOUTS = new Map<string, Layout>([
  ['.pdf', async (report) => (await import('./pdf.js')).reportPdf(report)],
  ['.html', reportHtml],
  ['.htm', reportHtml],
]);

async function readReport(directory: string, notes?: string): Promise<Report> {
  const withNotes = (flowCase: Case): Case => ({ ...flowCase, notes: notes ?? flowCase.notes });
  if (isStudyFolder(directory)) {
    const { flowCase } = loadCaseFile(join(directory, 'case.yaml'));
    const study = readStudy(directory);
    return studyReport(
      withNotes(flowCase),
      study,
      ({ folder }) => readResult(join(directory, folder)).result,
    );
  }
  const { flowCase, result } = readResult(directory);
  return runReport(withNotes(flowCase), result);
}

export interface ReportOptions {
  /** In place of the notes that the case had when it was run. */
  readonly notes?: string;
}

/** Reports on the folder of a run, a study or a comparison. The extension picks PDF or HTML. */
export async function writeReport(
  directory: string,
  outFile: string,
  { notes }: ReportOptions = {},
): Promise<void> {
  const layout = LAYOUTS.get(extname(outFile).toLowerCase());
  if (!layout) {
    throw new InputError('A report is PDF or HTML.', 'End the name with .pdf or .html.', {
      file: outFile,
    });
  }
  writeFileAtomically(outFile, await layout(await readReport(directory, notes)));
}
