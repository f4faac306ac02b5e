import type { Settings } from '../case/keys.js';
import type { CaseInput } from '../case/schema.js';
import type { Solution3 } from '../field/3d/solution.js';
import { isSolution3, type AnySolution } from '../field/dimension.js';
import { runDesign, type DesignOptions } from '../design/run-design.js';
import type { Design } from '../field/design.js';
import type { Result } from '../field/result.js';
import type { Solution } from '../field/solution.js';
import type { Study, StudyPlan, StudyValue } from '../field/study.js';
import type { PictureOptions3 } from '../report/3d/png.js';
import { loadCase, loadCaseFile, type LoadedCase } from '../storage/case-file.js';
import type { MeshedCase3 } from '../meshing/3d/first-mesh.js';
import type { MeshedCase } from '../meshing/first-mesh.js';
import type { FieldPictureOptions } from '../report/png.js';
import type { ReportOptions } from '../report/options.js';
import { runToFolder, type FolderRunOptions } from '../storage/run-to-folder.js';
import { meshAnyCase, runCase } from '../run.js';
import { parseAxis } from '../study/axes.js';
import { runStudy, type StudyOptions } from '../study/run-study.js';

/** The path of a case file, or a case as an object with the same keys. */
export type CaseSource = string | CaseInput;

export interface CaseOptions {
  /** Keys to change first, such as `{ 'flow.mach': 0.7 }`. */
  readonly set?: Settings;
  /** What the file names in a case object are relative to; by default, the working folder. */
  readonly directory?: string;
}

export interface SolveOptions<Found extends AnySolution = Solution>
  extends CaseOptions, FolderRunOptions<Found> {
  /** The result folder. Without one, nothing is written. */
  readonly out?: string;
}

export interface SweepOptions extends CaseOptions, StudyOptions {
  /** One key or two, each with its values, or with a text such as `'-2:8:0.5'`. */
  readonly vary: Readonly<Record<string, string | readonly StudyValue[]>>;
  /** The study folder. Points that are finished there are kept. */
  readonly out: string;
}

export interface CompareOptions extends SweepOptions, Pick<StudyPlan, 'exact'> {}

export interface ShapeDesignOptions extends CaseOptions, DesignOptions {
  /** The design folder. Its design.dat is always the best shape so far. */
  readonly out: string;
}

function load(source: CaseSource, { set, directory = '.' }: CaseOptions): Required<LoadedCase> {
  if (typeof source === 'string') return loadCaseFile(source, set);
  return loadCase(source, directory, undefined, set);
}

/** Meshes and solves. Bad input throws an InputError; a flow that does not converge does not throw. */
export function run(source: CaseSource, options?: SolveOptions): Promise<Result>;
/** `run<Solution3>` is for a case in three dimensions, and `run<AnySolution>` for one that may be either. */
export function run<Found extends AnySolution>(
  source: CaseSource,
  options?: SolveOptions<Found>,
): Promise<Result<Found>>;
// `ReturnType` reads the last signature.
export function run(source: CaseSource, options?: SolveOptions): Promise<Result>;
export async function run<Found extends AnySolution>(
  source: CaseSource,
  options: SolveOptions<Found> = {},
): Promise<Result<Found>> {
  const loaded = load(source, options);
  if (options.out !== undefined) return runToFolder(loaded, options.out, options);
  const inMemory = { ...options, directory: loaded.directory, resume: undefined };
  return runCase(loaded.flowCase, inMemory).catch((error) =>
    Promise.reject(loaded.placeError(error)),
  );
}

/** Only makes, or reads, the mesh of a case. */
export function mesh(source: CaseSource, options?: CaseOptions): Promise<MeshedCase>;
/** `mesh<MeshedCase3>` is for a case in three dimensions. */
export function mesh<Made extends MeshedCase | MeshedCase3>(
  source: CaseSource,
  options?: CaseOptions,
): Promise<Made>;
export function mesh(source: CaseSource, options?: CaseOptions): Promise<MeshedCase>;
export async function mesh(
  source: CaseSource,
  options: CaseOptions = {},
): Promise<MeshedCase | MeshedCase3> {
  const { flowCase, directory, placeError } = load(source, options);
  return meshAnyCase(flowCase, { directory }).catch((error) => Promise.reject(placeError(error)));
}

async function study(
  kind: StudyPlan['kind'],
  source: CaseSource,
  options: CompareOptions,
): Promise<Study> {
  const { vary, exact, out } = options;
  const axes = Object.entries(vary).map(([key, values]) =>
    typeof values === 'string' ? parseAxis(`${key}=${values}`) : { key, values },
  );
  return runStudy(load(source, options), { kind, axes, ...(exact && { exact }) }, out, options);
}

/** A polar, or a study of any other key. Each point starts from its neighbours. */
export function sweep(source: CaseSource, options: SweepOptions): Promise<Study> {
  return study('sweep', source, options);
}

/** One case by several methods or meshes, each from a cold start so that their times compare. */
export function compare(source: CaseSource, options: CompareOptions): Promise<Study> {
  return study('compare', source, options);
}

/** Changes a section for the goal under the case's `design`, and confirms the gain on a fresh mesh. */
export async function design(source: CaseSource, options: ShapeDesignOptions): Promise<Design> {
  return runDesign(load(source, options), options.out, options);
}

// The drawing libraries take longer to load than a small case takes to solve, so they wait for a call.

/** Reports on the folder of a run, a study or a design. The extension picks PDF or HTML. */
export async function report(folder: string, file: string, options?: ReportOptions): Promise<void> {
  return (await import('../report/write.js')).writeReport(folder, file, options);
}

/** A picture of one quantity, as the bytes of a PNG file. In three dimensions it shows the walls. */
export function picture(solution: Solution, options: FieldPictureOptions): Promise<Uint8Array>;
export function picture(solution: Solution3, options: PictureOptions3): Promise<Uint8Array>;
export function picture(solution: AnySolution, options: FieldPictureOptions): Promise<Uint8Array>;
export async function picture(
  solution: AnySolution,
  options: FieldPictureOptions,
): Promise<Uint8Array> {
  return isSolution3(solution)
    ? (await import('../report/3d/png.js')).wallPicture(solution, options).png
    : (await import('../report/png.js')).fieldPng(solution, options);
}
