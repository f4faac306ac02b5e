// A killed run must resume to the answer of an unbroken one, or say that it starts again, and the
// folder's earlier result must stay readable until the new one is whole.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isAnswer, readResult, type Summary } from '../../../solver/index.js';
import { sonicline } from '../../support/command.js';
import { assertSound, killed, unbroken, type Victim } from './victim.js';

export function runWords(name: string, out: string): string[] {
  const flags = '--threads 1 --checkpoint-every 0 --json'.split(' ');
  return ['run', `${name}.yaml`, '--out', out, ...flags];
}

/** `home` has the case, and a result folder `earlier`. */
export async function runVictim(home: string, name: string): Promise<Victim> {
  const { printed, milliseconds } = await unbroken<Summary>(home, runWords(name, name), /Meshing/);
  const out = join(home, 'out');
  const words = runWords(name, out);
  return {
    async killAndResume(share, hasEarlier) {
      rmSync(out, { recursive: true, force: true });
      if (hasEarlier) cpSync(join(home, 'earlier'), out, { recursive: true });
      if (!(await killed(home, words, /Meshing/, share * milliseconds))) return undefined;
      if (hasEarlier)
        assert.ok(isAnswer(readResult(out).result.summary), 'The earlier result was lost.');
      let resumed = await sonicline(home, ...words, '--resume');
      const startsAgain = /start again/.test(resumed.stderr);
      if (resumed.status === 2 && startsAgain) resumed = await sonicline(home, ...words);
      assertSound(resumed);
      const summary = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')) as Summary;
      const errors = (['cl', 'cd', 'cm'] as const).map((key) =>
        Math.abs(summary.coefficients[key] - printed.coefficients[key]),
      );
      assert.ok(Math.max(...errors) < 2e-6, `The answer is off by ${errors}.`);
      for (const part of ['.', 'snapshots'].filter((each) => existsSync(join(home, name, each))))
        assert.deepEqual(readdirSync(join(out, part)), readdirSync(join(home, name, part)));
      const how = startsAgain
        ? 'started again'
        : /Solving/.test(resumed.stderr)
          ? 'resumed'
          : 'needed no solving';
      return { how, error: Math.max(...errors) };
    },
  };
}
