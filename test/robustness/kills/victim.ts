import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCommand, type Ended } from '../../support/command.js';

/** What became of a command that was killed and given again, and how far it then is from the unbroken answer. */
export interface Recovery {
  readonly how: string;
  readonly error: number;
}

/** A command whose unbroken answer is known. */
export interface Victim {
  /** At a share of its time, perhaps in a folder that has an earlier answer. Nothing if it had ended by then. */
  killAndResume(share: number, hasEarlier: boolean): Promise<Recovery | undefined>;
}

/** What an unbroken command prints, and how long it takes once it has said `begun`. */
export async function unbroken<Printed>(
  home: string,
  words: readonly string[],
  begun: RegExp,
): Promise<{ printed: Printed; milliseconds: number }> {
  const { said, ended } = startCommand(home, words);
  await said(begun);
  const start = performance.now();
  const { status, stdout, stderr } = await ended;
  assert.equal(status, 0, stderr);
  return { printed: JSON.parse(stdout), milliseconds: performance.now() - start };
}

/** Nothing if the command ended first. */
export async function killed(
  home: string,
  words: readonly string[],
  begun: RegExp,
  milliseconds: number,
): Promise<Ended | undefined> {
  const { child, said, ended } = startCommand(home, words);
  await said(begun);
  await sleep(milliseconds);
  child.kill('SIGKILL');
  const end = await ended;
  assert.ok(!end.status, end.stderr);
  return end.status === 0 ? undefined : end;
}

export function assertSound({ status, stderr }: Ended): void {
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /NaN|\n +at /);
}
