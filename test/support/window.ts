import { line, session, user } from './page-stand-ins.js';
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { expect, onTestFinished } from 'vitest';
import { effectScope } from 'vue';
import { stringify } from 'yaml';
import { createBackend } from '../../src-main/backend/backend.js';
import { decode } from '../../src-main/backend/wire.js';
import { keepInStep, openPaths } from '../../src-renderer/files/documents.js';
import { saveCase } from '../../src-renderer/files/saving.js';
import { startRun, startStudy } from '../../src-renderer/run/start.js';
import { useJobStore } from '../../src-renderer/stores/jobs.js';
import { LocalSolver } from './local-solver.js';
import { scratchFolder } from './scratch.js';

/** An airfoil that is solved in a few hundredths of a second. */
export const TINY_CASE = {
  geometry: { type: 'airfoil', naca: '2412', farfield: 10 },
  mesh: { generator: 'builtin', resolution: 0.1 },
  flow: { mach: 0.3, alpha: 1 },
  solver: { method: 'fv', errorEstimate: false, tolerance: 1e-4 },
} as const;

/** The window's stores joined to the real backend, in an empty folder. Only the page is left out. */
export class TestWindow {
  readonly folder = realpathSync(scratchFolder());
  readonly user = user;
  readonly solver = new LocalSolver();
  /** Folders that the application is started with. */
  folders = [this.folder];
  private scope = effectScope();
  private unanswered = 0;
  private messages = 0;
  private end?: () => Promise<void>;

  path = (...names: string[]): string => join(this.folder, ...names);
  read = (name: string): string => readFileSync(this.path(name), 'utf8');

  write(name: string, contents: string | object): string {
    writeFileSync(this.path(name), typeof contents === 'string' ? contents : stringify(contents));
    return this.path(name);
  }

  start(): void {
    const backend = createBackend({
      dataFolder: this.path('.home'),
      folders: this.folders,
      startWorker: () => this.solver.start(),
      chooseFile: async () => user.answer,
    });
    let toBackend: (bytes: Uint8Array) => void;
    const disconnect = backend.connect({
      onMessage: (receive) => (toBackend = receive),
      send: (bytes) =>
        setImmediate(() => {
          // birpc marks a reply with "s".
          if ((decode(bytes) as { t: string }).t === 's') this.unanswered--;
          this.messages++;
          line.toPage?.(bytes);
        }),
    });
    line.toBackend = (bytes) => {
      this.unanswered++;
      setImmediate(() => toBackend(bytes));
    };
    const pinia = setActivePinia(createPinia());
    this.scope = effectScope();
    this.scope.run(keepInStep);
    this.end = async () => {
      window.dispatchEvent(new Event('pagehide'));
      await this.quiet();
      disconnect();
      await this.quiet();
      this.scope.stop();
      disposePinia(pinia);
      await backend.close();
      session.clear();
    };
  }

  async close(): Promise<void> {
    const { end } = this;
    this.end = undefined;
    await end?.();
  }

  async restart(): Promise<void> {
    await this.close();
    this.start();
  }

  /** Runs a composable, as a page would. */
  mount<T>(setUp: () => T): T {
    return this.scope.run(setUp) as T;
  }

  /** Settles when every request has its answer, and has led to no other. */
  async quiet(): Promise<void> {
    for (let calm = 0, seen = -1; calm < 3; seen = this.messages, await tick())
      calm = this.unanswered === 0 && seen === this.messages ? calm + 1 : 0;
  }

  /** Settles when, too, no job is queued or under way. */
  async idle(): Promise<void> {
    const isBusy = (): boolean =>
      useJobStore().jobs.some(({ state }) => ['queued', 'running', 'stopping'].includes(state));
    for (await this.quiet(); isBusy(); await this.quiet()) await sleep(5);
  }

  /** The user comes back from another program. */
  async focus(): Promise<void> {
    window.dispatchEvent(new Event('focus'));
    await this.quiet();
  }

  async open(name: string, contents?: string | object): Promise<void> {
    await openPaths([contents === undefined ? this.path(name) : this.write(name, contents)]);
    await this.quiet();
  }

  async saveAs(name: string): Promise<void> {
    user.answer = this.path(name);
    await saveCase(true);
    await this.quiet();
  }

  async run(): Promise<void> {
    await startRun();
    await this.idle();
  }

  async polar(...angles: number[]): Promise<void> {
    await startStudy({ kind: 'sweep', axes: [{ key: 'flow.alpha', values: angles }] });
    await this.idle();
  }
}

/** An error that the window has shown, and that the test has not taken from `user.errors`, fails it. */
export function openWindow(): TestWindow {
  Object.assign(user, { errors: [], notices: [], questions: [], answer: undefined });
  const app = new TestWindow();
  app.start();
  onTestFinished(async () => {
    await app.close();
    expect(user.errors).toEqual([]);
  });
  return app;
}
