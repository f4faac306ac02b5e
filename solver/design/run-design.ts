import { join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Case } from '../case/schema.js';
import type { Design } from '../field/design.js';
import { isAnswer, type Failure, type Result, type Summary } from '../field/result.js';
import type { RunOptions } from '../solving/run-options.js';
import { portableCase, type LoadedCase } from '../storage/case-file.js';
import { lockFolder } from '../storage/folder-lock.js';
import { runToFolder } from '../storage/run-to-folder.js';
import { zeros } from './algebra.js';
import { SEARCH_FAILED, limitsFailure, runFailure, searchWarnings } from './failures.js';
import { designFlows } from './flows.js';
import {
  earlierDesign,
  removeDrafts,
  startFolder,
  writeCase,
  writeRecord,
  writeShape,
} from './folder.js';
import { forceLimits, forceOutcome, type ForceLimit } from './force-limits.js';
import { gainOf, type Confirmed } from './goal.js';
import { DESIGN_FILE, atAngle, withSectionFile } from './points.js';
import { offDesignPolars } from './polars.js';
import { wallPressureOf } from './pressure.js';
import { designProblem, sectionOf, type DesignProblem } from './problem.js';
import { Search, type SearchState, type StepOutcome } from './search.js';
import { shapeOutcome } from './shape-limits.js';
import { ShapeSpace } from './shape.js';

export interface DesignOptions extends Pick<RunOptions, 'threads' | 'signal'> {
  /** Go on from the folder's design. One that has converged is returned as it is. */
  readonly resume?: boolean;
  /** Called whenever the folder's record changes, as it does at each step. */
  readonly onUpdate?: (design: Design) => void;
  readonly onPhase?: (text: string) => void;
}

/** A limit that the fresh mesh finds broken sends the search back so many times, for so many steps beyond its own. */
const CORRECTIONS = { rounds: 3, steps: 4 };

function unbegun({ name, goal, points, target, space, warnings }: DesignProblem): Design {
  const first = { outline: space.outline(zeros(space.count)), pressures: [] };
  return {
    version: 1,
    name,
    status: 'stopped',
    iterations: 0,
    goal,
    points: points.map(({ label, weight }) => ({ label, weight })),
    steps: [],
    first,
    best: first,
    ...(target && { target }),
    warnings,
  };
}

/** One design in its folder: the first section's runs, the search, and the runs that confirm it. */
class DesignRun {
  private readonly cases: Record<'before' | 'after', readonly Case[]>;
  private readonly started: number;

  constructor(
    private readonly problem: DesignProblem,
    private readonly folder: string,
    geometry: Case['geometry'],
    private readonly options: DesignOptions,
    public design: Design,
    private state?: SearchState,
  ) {
    const before = problem.points.map(({ flowCase }) => ({ ...flowCase, geometry }));
    this.cases = { before, after: before.map((each) => withSectionFile(each, DESIGN_FILE)) };
    this.started = performance.now() - 1000 * (design.steps.at(-1)?.seconds ?? 0);
  }

  async run(): Promise<void> {
    const { problem, options } = this;
    const open = { after: undefined, gain: undefined, limits: undefined, polars: undefined };
    this.update({ ...open, status: 'stopped', failure: undefined });
    const starts = this.state ? [] : await this.solveFirst();
    const before = this.design.before?.points;
    if (!starts || !before) return;
    const limits = forceLimits(problem, before);
    const solutions = starts.map(({ solution }) => solution);
    const { threads, signal } = options;
    const flows = designFlows(problem, { threads, signal, starts: solutions });
    const search = new Search(problem, flows, limits);
    options.onPhase?.('Searching');
    if (!(await search.begin(before, this.state))) return this.fail(SEARCH_FAILED);
    if (!this.state) this.record(search, search.standing);
    const isConverged = await this.advance(search, problem.settings.maxSteps);
    for (let round = 0; !this.isStopped && (await this.confirm(search, limits)); round++) {
      const failure = limitsFailure(this.design.limits!, !isConverged);
      if (!failure) return this.finish(isConverged ? 'converged' : 'finished');
      if (round === CORRECTIONS.rounds || !search.standing.meetsLimits) return this.fail(failure);
      options.onPhase?.('The fresh mesh finds a limit broken: correcting for it');
      search.correct(this.design.after!.points);
      this.update(open);
      await this.advance(search, this.design.iterations + CORRECTIONS.steps);
    }
  }

  private get isStopped(): boolean {
    return this.options.signal?.aborted === true;
  }

  private update(changes: Partial<Design>): void {
    this.design = { ...this.design, ...changes };
    writeRecord(this.folder, this.design, this.state);
    this.options.onUpdate?.(this.design);
  }

  private fail(failure: Failure): void {
    if (!this.isStopped) this.update({ status: 'not-converged', failure });
  }

  private record(search: Search, outcome: StepOutcome): void {
    const { steps } = this.design;
    const step = {
      step: steps.length,
      ...outcome,
      seconds: (performance.now() - this.started) / 1000,
    };
    this.design = { ...this.design, steps: [...steps, step] };
    this.state = search.state;
    writeShape(this.folder, this.problem.space.text(search.shape, this.problem.name), this.design);
    this.update({ iterations: step.step, best: search.drawn });
  }

  /** Whether the search converged by that step. */
  private async advance(search: Search, lastStep: number): Promise<boolean> {
    while (this.design.iterations < lastStep && !this.isStopped) {
      const outcome = await search.step();
      // A solve that a stop has cut short has not failed.
      if (this.isStopped) break;
      if (!outcome) return true;
      this.record(search, outcome);
      await setImmediate();
    }
    return false;
  }

  /** An ordinary run at each point, into a result folder of its own. */
  private async solvePoints(which: 'before' | 'after'): Promise<Result[] | undefined> {
    const { folder, problem, options } = this;
    const section = which === 'before' ? 'first' : 'designed';
    const { threads, signal } = options;
    const results: Result[] = [];
    for (const [k, flowCase] of this.cases[which].entries()) {
      const { label } = problem.points[k];
      options.onPhase?.(`Solving the ${section} section at ${label}`);
      const out = join(folder, which, `${k + 1}`);
      const result = await runToFolder({ flowCase, directory: folder }, out, { threads, signal });
      if (!isAnswer(result.summary))
        return void this.fail(runFailure(section, label, result.summary));
      results.push(result);
    }
    return results;
  }

  private async solveFirst(): Promise<Result[] | undefined> {
    const results = await this.solvePoints('before');
    if (!results) return undefined;
    const first = { ...this.design.first, pressures: pressuresOf(results) };
    this.update({ first, best: first, before: { points: results.map(({ summary }) => summary) } });
    return results;
  }

  /** Runs the written file, as anyone else would. */
  private async confirm(search: Search, limits: readonly ForceLimit[]): Promise<boolean> {
    const { problem } = this;
    const text = problem.space.text(search.shape, problem.name);
    writeShape(this.folder, text, this.design);
    if (problem.seeksAngle)
      this.cases.after = [atAngle(this.cases.after[0], search.state.angles[0])];
    const results = await this.solvePoints('after');
    if (!results) return false;
    const { first, before } = this.design;
    const points = results.map(({ summary }) => summary);
    const best = { ...search.drawn, pressures: pressuresOf(results) };
    const written = new ShapeSpace(sectionOf(text), problem.space.count);
    const runs = (summaries: readonly Summary[], { pressures }: Design['best']): Confirmed[] =>
      summaries.map((summary, k) => ({ summary, pressure: pressures[k] }));
    const doubts = points.flatMap(({ warnings }, k) =>
      warnings
        .filter((warning) => !problem.warnings.includes(warning))
        .map((warning) => `At ${problem.points[k].label}: ${warning}`),
    );
    this.update({
      best,
      after: { points },
      gain: gainOf(problem, runs(before!.points, first), runs(points, best)),
      limits: [
        ...problem.limits.map((limit) => shapeOutcome(limit, written)),
        ...limits.map((limit) => forceOutcome(limit, points)),
      ],
      warnings: [...problem.warnings, ...searchWarnings(this.design.steps), ...doubts],
    });
    return true;
  }

  private async finish(status: Design['status']): Promise<void> {
    const { problem, cases, folder: directory } = this;
    const { threads, signal, onPhase } = this.options;
    if (!problem.settings.offDesign) return this.update({ status });
    onPhase?.('Solving both sections off design');
    const [before, after] = (['before', 'after'] as const).map((which) => ({
      cases: cases[which],
      summaries: this.design[which]!.points,
    }));
    const polars = await offDesignPolars(problem, [before, after], { threads, signal, directory });
    if (!this.isStopped) this.update({ status, polars });
  }
}

const pressuresOf = (results: readonly Result[]): Design['best']['pressures'] =>
  results.map(({ solution }) => wallPressureOf(solution.boundaries, solution.scales));

/** Designs a section, into a folder. Bad input throws an InputError; a design that fails does not throw. */
export async function runDesign(
  source: LoadedCase,
  directory: string,
  options: DesignOptions = {},
): Promise<Design> {
  let unlock: (() => void) | undefined;
  try {
    const problem = designProblem(source);
    const portable = portableCase(source);
    const folder = resolve(directory);
    unlock = await lockFolder(directory);
    const earlier = options.resume ? earlierDesign(directory, portable) : undefined;
    if (earlier?.design.status === 'converged') return earlier.design;
    const design = earlier?.design ?? unbegun(problem);
    if (!earlier) startFolder(directory, design);
    removeDrafts(folder);
    writeCase(folder, portable);
    if (!earlier)
      writeShape(folder, problem.space.text(zeros(problem.space.count), problem.name), design);
    const { geometry } = portable.flowCase;
    const run = new DesignRun(problem, folder, geometry, options, design, earlier?.search);
    await run.run();
    return run.design;
  } catch (error) {
    throw source.placeError?.(error) ?? error;
  } finally {
    unlock?.();
  }
}
