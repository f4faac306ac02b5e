import { openWindow, TINY_CASE, type TestWindow } from '../support/window.js';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { readResult } from '../../solver/storage/result-folder.js';
import { newCase, openDraft } from '../../src-renderer/files/documents.js';
import { saveCase } from '../../src-renderer/files/saving.js';
import { useFlows } from '../../src-renderer/results/use-flows.js';
import { remove, resume } from '../../src-renderer/run/actions.js';
import { startRun } from '../../src-renderer/run/start.js';
import { useCaseStore } from '../../src-renderer/stores/case.js';
import { useComparisonStore } from '../../src-renderer/stores/comparison.js';
import { useJobStore } from '../../src-renderer/stores/jobs.js';
import { useResultStore } from '../../src-renderer/stores/results.js';
import { useStudyStore } from '../../src-renderer/stores/studies.js';
import { openPoint } from '../../src-renderer/study/points.js';

/** Set SONICLINE_SEQUENCES for a longer search. */
const SEQUENCES = Number(process.env.SONICLINE_SEQUENCES ?? 6);
const STEPS = 30;
const FILES = ['a.yaml', 'b.yaml'];

/** What the user believes of one case. Each edit writes a word of its own, and each job has its own angle. */
interface Belief {
  readonly file?: string;
  id?: string;
  words: string[];
  /** Those of `words` that are in its file. */
  saved: string[];
  angles: number[];
  overlaid: number[];
}

const pick = <T>(list: readonly T[], choice: number): T | undefined => list[choice % list.length];
const wordsIn = (text: string): string[] => (text.match(/\bword\d+\b/g) ?? []).sort();
const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

/** A user at the window. Each public method is one thing that they may do. */
class User {
  private readonly cases = new Set<Belief>();
  private open!: Belief;
  private count = 0;
  private flows!: ReturnType<typeof useFlows>;
  private release?: () => void;

  constructor(private readonly app: TestWindow) {
    this.mount();
  }

  async newCase(): Promise<void> {
    await newCase('airfoil');
    useCaseStore().setText(stringify({ ...TINY_CASE, notes: 'none' }));
    const id = useCaseStore().document?.id;
    this.cases.add((this.open = { id, words: [], saved: [], angles: [], overlaid: [] }));
  }

  edit(): void {
    const [store, word] = [useCaseStore(), `word${++this.count}`];
    store.set(['notes'], `${store.get('notes')} ${word}`);
    this.open.words.push(word);
  }

  /** The window is not told. */
  editElsewhere(): void {
    const [{ file, words, saved }, word] = [this.open, `word${++this.count}`];
    if (!file) return;
    this.app.write(file, `# ${word}\n${this.app.read(file)}`);
    for (const list of [words, saved]) list.push(word);
  }

  async save(choice: number): Promise<void> {
    if (!this.open.file) return this.saveAs(choice);
    await saveCase(false);
    this.open.saved = [...this.open.words];
  }

  async saveAs(choice: number): Promise<void> {
    const [before, file] = [this.open, pick(FILES, choice)];
    if (file === before.file) return this.save(choice);
    const replaced = [...this.cases].find((each) => each.file === file);
    // The window refuses to displace a case that is running, and copies runs only when they have ended.
    if (before.file || replaced) await this.finish();
    await this.app.focus();
    await this.app.saveAs(file!);
    if (replaced) this.cases.delete(replaced);
    const unsaved = replaced?.words.filter((word) => !replaced.saved.includes(word)) ?? [];
    for (const word of unsaved) expect(this.drafts().join()).toContain(word);
    this.cases.add((this.open = { ...structuredClone(before), file, saved: [...before.words] }));
    if (before.file) before.words = [...before.saved];
    else this.cases.delete(before);
  }

  async reopen(choice: number): Promise<void> {
    this.open = pick([...this.cases], choice)!;
    const { file, id } = this.open;
    if (file) await this.app.open(file);
    else if (id !== useCaseStore().document?.id) await openDraft(id!);
    expect(wordsIn(useCaseStore().text)).toEqual(this.open.words.toSorted());
  }

  async restart(choice: number): Promise<void> {
    await this.app.restart();
    this.mount();
    await this.reopen(choice);
  }

  /** A run that stays under way, or waits, through the steps that follow. */
  async queue(): Promise<void> {
    this.release ??= this.app.solver.hold();
    this.nextAngle();
    await startRun();
  }

  async stop(): Promise<void> {
    const { active } = useJobStore();
    await useJobStore().stop();
    await expect
      .poll(() => !active || useJobStore().active?.folder !== active.folder, {
        timeout: 120_000,
        interval: 5,
      })
      .toBe(true);
  }

  async run(choice: number): Promise<void> {
    await this.finish();
    this.app.solver.stopsNext = choice % 2 === 0;
    this.nextAngle();
    await this.app.run();
  }

  async polar(): Promise<void> {
    await this.finish();
    await this.app.polar(this.nextAngle());
    const entry = useStudyStore().studies.at(-1)!;
    await openPoint(entry, entry.study.points[0]);
  }

  async resume(choice: number): Promise<void> {
    await this.finish();
    const stopped = useResultStore().runs.filter(({ summary }) => summary.status === 'stopped');
    const run = pick([...stopped, ...useJobStore().own], choice);
    const shown = useJobStore().selected;
    if (run) await resume(run.folder);
    await useJobStore().select(shown);
    await this.app.idle();
  }

  async remove(choice: number): Promise<void> {
    const jobs = useJobStore();
    const all = [...useResultStore().runs, ...useStudyStore().studies, ...jobs.own];
    const entry = pick(
      all.filter(({ folder }) => folder !== jobs.active?.folder),
      choice,
    );
    if (!entry) return;
    await remove(entry);
    for (const key of ['angles', 'overlaid'] as const)
      this.open[key] = this.open[key].filter((angle) => angle !== entry.flowCase.flow.alpha);
  }

  async overlay(choice: number): Promise<void> {
    const [{ runs }, comparison] = [useResultStore(), useComparisonStore()];
    const run = pick(runs, choice);
    if (!run) return;
    comparison.wallRuns = [...comparison.wallRuns, run.folder];
    this.open.overlaid = [...new Set([...this.open.overlaid, run.flowCase.flow.alpha])];
    await useJobStore().select(pick(runs, choice + 1)?.folder);
  }

  async finish(): Promise<void> {
    this.release?.();
    this.release = undefined;
    await this.app.idle();
  }

  async check(): Promise<void> {
    await this.app.quiet();
    this.checkEdits();
    this.checkLists();
    this.checkFlows();
  }

  private mount(): void {
    this.flows = this.app.mount(() => useFlows(() => useComparisonStore().wallRuns));
  }

  private nextAngle(): number {
    const angle = ++this.count / 20;
    useCaseStore().set(['flow', 'alpha'], angle);
    this.open.angles.push(angle);
    return angle;
  }

  private drafts(): string[] {
    const root = this.app.path('.home/drafts');
    const files = (existsSync(root) ? readdirSync(root) : []).map((id) =>
      join(root, id, 'draft.json'),
    );
    return files.filter(existsSync).map((file) => readJson(file).document.text);
  }

  private checkEdits(): void {
    for (const belief of this.cases) {
      if (belief.file) expect(wordsIn(this.app.read(belief.file))).toEqual(belief.saved.toSorted());
      const kept = wordsIn(belief === this.open ? useCaseStore().text : this.drafts().join());
      for (const word of belief.words) expect([...kept, ...belief.saved]).toContain(word);
    }
  }

  private checkLists(): void {
    const { runsFolder } = useCaseStore().document!;
    const [{ runs }, { studies }, { own }] = [useResultStore(), useStudyStore(), useJobStore()];
    const listed = new Map(
      [...own, ...runs, ...studies].map((each) => [each.folder, each.flowCase.flow.alpha]),
    );
    const onDisk = (existsSync(runsFolder) ? readdirSync(runsFolder) : [])
      .filter((name) => /^(run|study)-/.test(name))
      .map((name) => join(runsFolder, name))
      .map((folder) => {
        const file = ['case.yaml', '.request/case.yaml']
          .map((name) => join(folder, name))
          .find(existsSync);
        return [folder, parse(readFileSync(file!, 'utf8')).flow.alpha] as const;
      });
    expect(listed).toEqual(new Map(onDisk));
    expect([...listed.values()].sort()).toEqual(this.open.angles.toSorted());
    for (const { folder, summary } of runs)
      expect(summary).toEqual(readJson(join(folder, 'summary.json')));
    for (const { folder, study } of studies)
      expect(study).toEqual(readJson(join(folder, 'study.json')));
  }

  private checkFlows(): void {
    const [{ current }, { selected }] = [useResultStore(), useJobStore()];
    const hasResult = selected !== undefined && existsSync(join(selected, 'summary.json'));
    expect(current?.folder).toBe(hasResult ? selected : undefined);
    if (!current) return;
    const angle = current.flowCase.flow.alpha;
    expect(this.open.angles).toContain(angle);
    expect(this.flows.value.map(({ run }) => run.flowCase.flow.alpha)).toEqual([
      angle,
      ...this.open.overlaid.filter((other) => other !== angle),
    ]);
    for (const { run, solution, label } of this.flows.value) {
      const { result } = readResult(run.folder);
      expect(solution.field.coefficients).toEqual(result.solution.field.coefficients);
      expect(label.startsWith('Stopped')).toBe(result.summary.status === 'stopped');
    }
  }
}

/** Those that are listed twice are done twice as often. */
const ACTS = [
  ...(['edit', 'edit', 'editElsewhere', 'save', 'saveAs', 'newCase', 'reopen', 'restart'] as const),
  ...([
    'run',
    'run',
    'queue',
    'stop',
    'finish',
    'polar',
    'resume',
    'remove',
    'overlay',
    'overlay',
  ] as const),
];
const step = fc.tuple(fc.constantFrom(...ACTS), fc.nat(11));
const sequences = fc.sample(fc.array(step, { minLength: STEPS, maxLength: STEPS }), {
  seed: 14,
  numRuns: SEQUENCES,
  unbiased: true,
});

test.each(sequences.map((steps, k) => [k, steps] as const))(
  'through random sequence %i, what is shown is what is on disk, and no edit is lost',
  async (_, steps) => {
    const user = new User(openWindow());
    await user.newCase();
    for (const [k, [act, choice]] of steps.entries()) {
      try {
        await user[act](choice);
        await user.check();
      } catch (error) {
        (error as Error).message += `\nAfter: ${steps.slice(0, k + 1).join(' ')}`;
        throw error;
      }
    }
  },
);
