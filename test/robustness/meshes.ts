// Usage: node scripts/run-ts.js test/robustness/meshes.ts [builtin|gmsh] [COUNT] [SEED]
// Meshes seeded hard cases; with a COUNT of 0, every airfoil file in ../shared instead.
import { readdirSync } from 'node:fs';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { scaledJacobians } from '../../solver/mesh/validity.js';
import { meshCase } from '../../solver/run.js';
import { hardCases } from '../support/hard-shapes.js';
import { meshFaults } from '../support/mesh-faults.js';
import { sharedFile } from '../support/shared.js';

const [generator = 'builtin', count = '300', seed = '1'] = process.argv.slice(2);

function realCases(): CaseInput[] {
  const path = (name: string): string => sharedFile('files', 'airfoils', name);
  const singles = readdirSync(path('')).filter((name) => name !== 'SOURCES.md');
  const highLift = ['slat', 'main', 'flap'].map((part) => path(`30p30n-${part}.dat`));
  const flows = [
    { mach: 0.2 },
    { model: 'navier-stokes', mach: 0.5, alpha: 2, reynolds: 5000 },
    { model: 'rans-sa', mach: 0.2, alpha: 4, reynolds: 6e6 },
  ] as const;
  return [...singles.map(path), highLift].flatMap((file) =>
    flows.map((flow): CaseInput => ({ geometry: { type: 'airfoil', file }, flow })),
  );
}

const cases = count === '0' ? realCases() : hardCases(Number(count), Number(seed));
const made: { cells: number; least: number; seconds: number; text: string }[] = [];
for (const input of cases) {
  const text = JSON.stringify(input);
  try {
    const flowCase = parseCase(input, { set: { 'mesh.generator': generator } });
    const started = process.cpuUsage();
    const { mesh, domain, warnings, generator: used } = await meshCase(flowCase);
    const seconds = process.cpuUsage(started).user / 1e6;
    const faults = [...meshFaults(mesh, domain), ...(used.startsWith(generator) ? [] : warnings)];
    if (faults.length > 0) throw new Error(faults.join('; '));
    const least = scaledJacobians(mesh).reduce((a, b) => Math.min(a, b));
    made.push({ cells: mesh.shapes.length, least, seconds, text });
  } catch (error) {
    console.log(`FAILED ${text}\n  ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
console.log(`${made.length} of ${cases.length} meshes are valid.`);
for (const [title, key, sign] of [
  ['Most cells', 'cells', 1],
  ['Most CPU seconds', 'seconds', 1],
  ['Least scaled Jacobian', 'least', -1],
] as const) {
  const worst = made.reduce((a, b) => (sign * b[key] > sign * a[key] ? b : a));
  console.log(`${title}: ${Number(worst[key].toPrecision(3))}, for ${worst.text}`);
}
