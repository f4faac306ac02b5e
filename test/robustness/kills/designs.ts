// A killed design must hold every step that it told of, and a whole section. It goes on from there on
// fresh cells or panels, and so by another path: it must gain about as much as an unbroken design.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inspectFile, readDesign, type Design } from '../../../solver/index.js';
import { sonicline } from '../../support/command.js';
import { assertSound, killed, unbroken, type Victim } from './victim.js';

const BEGUN = /Solving the first section/;
const LEAST_GAIN = 0.9;

const gainOf = ({ gain }: Design): number => gain!.before - gain!.after;
const filesOf = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

/** `home` has the case. */
export async function designVictim(home: string, name: string): Promise<Victim> {
  const wordsFor = (out: string): string[] => [
    'design',
    `${name}.yaml`,
    '--out',
    out,
    ...'--threads 1 --json'.split(' '),
  ];
  const { printed, milliseconds } = await unbroken<Design>(home, wordsFor(name), BEGUN);
  const out = join(home, 'out');
  return {
    async killAndResume(share, hasEarlier) {
      rmSync(out, { recursive: true, force: true });
      if (hasEarlier) cpSync(join(home, name), out, { recursive: true });
      const end = await killed(home, wordsFor(out), BEGUN, share * milliseconds);
      if (!end) return undefined;
      const told = end.stderr.match(/^ +\d+ +drag/gm)?.length ?? 0;
      const { steps } = readDesign(out);
      assert.ok(steps.length >= told, `Of ${told} steps, the folder has ${steps.length}.`);
      assert.ok('elements' in inspectFile(join(out, 'design.dat')), 'There is no section.');
      assertSound(await sonicline(home, ...wordsFor(out), '--resume'));
      const done = readDesign(out);
      assert.deepEqual(done.steps.slice(0, steps.length), steps);
      const [gain, whole] = [gainOf(done), gainOf(printed)];
      assert.ok(gain > LEAST_GAIN * whole, `It gains ${gain}, and unbroken ${whole}.`);
      assert.equal(done.polars?.length, printed.polars?.length);
      assert.deepEqual(filesOf(out), filesOf(join(home, name)));
      const how =
        steps.length === 0
          ? 'started again'
          : done.steps.length > steps.length
            ? 'resumed'
            : 'needed no step';
      return { how, error: Math.abs(gain - whole) };
    },
  };
}
