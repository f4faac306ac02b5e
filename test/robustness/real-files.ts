// Usage: node scripts/run-ts.js test/robustness/real-files.ts FOLDER [PART OF A NAME]...
// Solves Euler flow, with default settings, on each file of FOLDER/airfoils and FOLDER/meshes.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isAnswer } from '../../solver/field/result.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { runCase } from '../../solver/run.js';

const [folder, ...filters] = process.argv.slice(2);
const filesIn = (name: string): string[] =>
  readdirSync(join(folder, name))
    .filter((file) => !file.endsWith('.md'))
    .map((file) => join(name, file));

const airfoils = filesIn('airfoils');
const elements = airfoils.filter((file) => /-(slat|main|flap)\.dat$/.test(file));
const geometries = [
  ...airfoils.filter((file) => !elements.includes(file)).map((file) => ({ type: 'airfoil', file })),
  ...(elements.length > 1 ? [{ type: 'airfoil', file: elements }] : []),
  ...filesIn('meshes')
    .filter((file) => /naca|rae|channel|bump|plate|couette/.test(file))
    .map((file) => ({ type: 'mesh', file })),
];

for (const geometry of geometries) {
  const name = String(geometry.file);
  if (filters.length > 0 && !filters.some((part) => name.includes(part))) continue;
  const flow = { mach: name.includes('wedge') ? 2 : 0.3 };
  const { flowCase } = loadCase({ geometry, flow, solver: { errorEstimate: false } }, folder);
  try {
    const { summary } = await runCase(flowCase, { directory: folder, threads: 1 });
    const { status, iterations, elements: cells, coefficients, failure } = summary;
    const forces = `cl ${coefficients.cl.toFixed(4)}, cd ${coefficients.cd.toExponential(1)}`;
    console.log(
      `${name}: ${status} in ${iterations} on ${cells} cells; ${failure?.reason ?? forces}`,
    );
    if (!isAnswer(summary)) process.exitCode = 1;
  } catch (error) {
    console.log(`${name}: ${error}`);
    process.exitCode = 1;
  }
}
