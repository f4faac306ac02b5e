// Usage: node scripts/run-ts.js test/robustness/kills.ts [KILLS] [KIND]...      (after `npm run build`)
// Kills runs and designs at random moments, and gives each again with --resume. Nothing may be lost.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import type { CaseInput } from '../../solver/index.js';
import { QUICK_CASE } from '../support/quick-case.js';
import { writeWedge } from '../support/results-3d.js';
import { designVictim } from './kills/designs.js';
import { runVictim, runWords } from './kills/runs.js';
import { unbroken, type Victim } from './kills/victim.js';

const home = mkdtempSync(join(tmpdir(), 'sonicline-kills-'));

function victimOf(name: string, flowCase: CaseInput): Promise<Victim> {
  writeFileSync(join(home, `${name}.yaml`), JSON.stringify(flowCase));
  return (flowCase.design ? designVictim : runVictim)(home, name);
}

const KINDS: Readonly<Record<string, (name: string) => Promise<Victim>>> = {
  steady: (name) => victimOf(name, { ...QUICK_CASE, solver: { degree: 2 } }),
  'target-lift': (name) => victimOf(name, { ...QUICK_CASE, flow: { mach: 0.4, targetCl: 0.6 } }),
  unsteady: (name) =>
    victimOf(name, {
      geometry: { type: 'cylinder', farfield: 5 },
      mesh: { generator: 'builtin', resolution: 0.1 },
      flow: { mach: 0.3 },
      solver: { degree: 1 },
      time: { end: 0.003, snapshots: 3 },
    }),
  'panel-design': (name) =>
    victimOf(name, {
      geometry: QUICK_CASE.geometry,
      flow: { model: 'panel', reynolds: 1e6, targetCl: 0.6 },
      design: { modes: 6, maxSteps: 12 },
    }),
  'mesh-design': (name) =>
    victimOf(name, {
      geometry: QUICK_CASE.geometry,
      mesh: { generator: 'builtin', resolution: 0.3, followShocks: false },
      flow: { mach: 0.76, alpha: 1 },
      design: { modes: 4, maxSteps: 6, offDesign: false },
    }),
  'duct-3d': () => (writeWedge(home, [10, 8, 1]), runVictim(home, 'wedge')),
  'wing-3d': (name) =>
    victimOf(name, {
      geometry: {
        type: 'wing',
        sections: [0, 1].map((z) => ({ naca: '0012', leadingEdge: [0, 0, z], chord: 1 })),
      },
      mesh: { resolution: 0.03 },
      flow: { mach: 0.5, alpha: 2 },
      solver: { degree: 1, errorEstimate: false },
    }),
};

const [kills = '100', ...chosen] = process.argv.slice(2);
const names = chosen.length > 0 ? chosen : Object.keys(KINDS);
assert.ok(
  names.every((name) => Object.hasOwn(KINDS, name)),
  `The kinds are ${Object.keys(KINDS).join(', ')}.`,
);
writeFileSync(join(home, 'earlier.yaml'), JSON.stringify(QUICK_CASE));
await unbroken(home, runWords('earlier', 'earlier'), /Solving/);
const victims: Victim[] = [];
for (const name of names) victims.push(await KINDS[name](name));
const moments = fc.sample(fc.noBias(fc.nat(1200)), { seed: 9, numRuns: 10 * Number(kills) });
const tally: Record<string, { kills: number; largestError: number }> = {};
for (let done = 0; done < Number(kills);) {
  const [kind, round] = [done % names.length, Math.floor(done / names.length)];
  const outcome = await victims[kind].killAndResume(
    moments.pop()! / 1000,
    (kind + round) % 2 === 1,
  );
  if (!outcome) continue;
  const row = (tally[`${names[kind]}: ${outcome.how}`] ??= { kills: 0, largestError: 0 });
  row.kills++;
  row.largestError = Math.max(row.largestError, outcome.error);
  done++;
}
console.table(tally);
rmSync(home, { recursive: true });
