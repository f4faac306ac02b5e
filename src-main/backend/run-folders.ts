import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { formatCase } from '../../solver/case/parse.js';
import type { Case } from '../../solver/case/schema.js';
import { domainOf } from '../../solver/domains/index.js';
import type { Summary } from '../../solver/field/result.js';
import type { StudyPlan } from '../../solver/field/study.js';
import { modelOf } from '../../solver/physics/models.js';
import { methodOf } from '../../solver/schemes/index.js';
import {
  fileStem,
  loadCaseFile,
  portableCase,
  type LoadedCase,
} from '../../solver/storage/case-file.js';
import { isResultFolder, readResult } from '../../solver/storage/result-folder.js';
import { isStudyFolder, readStudy } from '../../solver/storage/study-folder.js';
import { writeFileAtomically, writing } from '../../solver/formats/write-file.js';
import type { Job, RunEntry, StudyEntry } from './types.js';

/**
 * A job's case and input files, from when it is queued until it has a result. Later edits cannot
 * change it, and it can be taken up again however the application ended.
 */
const REQUEST = '.request';
const NUMBERED = /^(run|study)-(\d+)$/;

export const runsFolderOf = (casePath: string): string =>
  join(dirname(casePath), `${fileStem(casePath)}.runs`);
export const requestFolder = (folder: string): string => join(folder, REQUEST);

export function folderKind(folder: string): Job['kind'] | undefined {
  if (isStudyFolder(folder)) return 'study';
  return isResultFolder(folder) ? 'run' : undefined;
}

export function writeRequest(folder: string, source: LoadedCase): void {
  const { flowCase, inputs } = portableCase(source);
  for (const [name, bytes] of inputs) writeFileAtomically(join(folder, REQUEST, name), bytes);
  writeFileAtomically(join(folder, REQUEST, 'case.yaml'), formatCase(flowCase));
}

/** The case of a job that has not ended, or else that of its result. */
export function caseFileOf(folder: string): string {
  const request = join(folder, REQUEST, 'case.yaml');
  return existsSync(request) ? request : join(folder, 'case.yaml');
}

const numberOf = (folder: string): number => Number(NUMBERED.exec(basename(folder))?.[2] ?? 0);

/** Oldest first. */
export function jobFolders(runsFolder: string): string[] {
  return (existsSync(runsFolder) ? readdirSync(runsFolder) : [])
    .filter((name) => NUMBERED.test(name))
    .sort((a, b) => numberOf(a) - numberOf(b))
    .map((name) => join(runsFolder, name));
}

export function nextJobFolder(
  runsFolder: string,
  kind: string,
  taken: readonly string[] = [],
): string {
  const folders = [
    ...jobFolders(runsFolder),
    ...taken.filter((folder) => dirname(folder) === runsFolder),
  ];
  const numbers = folders.filter((folder) => basename(folder).startsWith(kind)).map(numberOf);
  return join(runsFolder, `${kind}-${Math.max(0, ...numbers) + 1}`);
}

const nameOf = (folder: string): string =>
  basename(folder).replace(NUMBERED, (_, kind, n) => `${kind === 'run' ? 'Run' : 'Study'} ${n}`);

/** Short enough for a plot's legend: the number, and what is most often varied. */
export function jobLabel(folder: string, { flow, solver, geometry }: Case): string {
  const name = nameOf(folder);
  const { isLifting, isExternal } = domainOf(geometry);
  const details = [
    flow.mach !== undefined && `M ${flow.mach}`,
    flow.speed !== undefined && `${flow.speed} m/s`,
    flow.targetCl !== undefined
      ? `Cl ${flow.targetCl}`
      : ((isLifting && isExternal) || flow.alpha !== 0) && `α ${flow.alpha}°`,
    modelOf(flow).layers &&
      flow.reynolds &&
      `Re ${flow.reynolds < 1e5 ? flow.reynolds : flow.reynolds.toExponential().replace('+', '')}`,
    !methodOf(solver).isHighOrder
      ? solver.method
      : solver.degree !== 2 && `degree ${solver.degree}`,
  ].filter(Boolean);
  return details.length > 0 ? `${name}: ${details.join(', ')}` : name;
}

export function readRunEntry(folder: string): RunEntry {
  const summaryFile = join(folder, 'summary.json');
  if (existsSync(summaryFile)) {
    const { flowCase } = loadCaseFile(join(folder, 'case.yaml'));
    const summary = JSON.parse(readFileSync(summaryFile, 'utf8')) as Summary;
    return { folder, label: jobLabel(folder, flowCase), flowCase, summary };
  }
  const { flowCase, result } = readResult(folder);
  return { folder, label: jobLabel(folder, flowCase), flowCase, summary: result.summary };
}

export function studyLabel(folder: string, { kind, axes }: StudyPlan): string {
  const keys = axes.map(({ key }) => key.split('.').at(-1)).join(' and ');
  return `${nameOf(folder)}: ${kind === 'sweep' ? 'sweep' : 'comparison'} of ${keys}`;
}

export function readStudyEntry(folder: string): StudyEntry {
  const study = readStudy(folder);
  const { flowCase } = loadCaseFile(caseFileOf(folder));
  return { folder, label: studyLabel(folder, study), flowCase, study };
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    // On another disk.
    cpSync(from, to, { recursive: true });
    rmSync(from, { recursive: true });
  }
}

/** Brings jobs to another case's folder, after those that are there already. */
export function transferJobs(folders: readonly string[], to: string, keep: boolean): void {
  writing(to, () => {
    for (const folder of folders) {
      const same = join(to, basename(folder));
      const target = existsSync(same) ? nextJobFolder(to, basename(folder).split('-')[0]) : same;
      mkdirSync(to, { recursive: true });
      if (keep) cpSync(folder, target, { recursive: true });
      else move(folder, target);
    }
  });
}
