import type { CaseInput } from '../../solver/index.js';
import { GAMM } from '../support/channels.js';
import { quickestRun } from './command-run.js';
import { printTable } from './table.js';

const geometry = { type: 'airfoil', naca: '2412' } as const;
const CASES: Readonly<Record<string, CaseInput>> = {
  Euler: { geometry, flow: { mach: 0.4, alpha: 3 } },
  'Euler, 8 times the cells': { geometry, flow: { mach: 0.4, alpha: 3 }, mesh: { resolution: 8 } },
  Laminar: { geometry, flow: { model: 'navier-stokes', mach: 0.4, alpha: 3, reynolds: 1000 } },
  Turbulent: { geometry, flow: { model: 'rans-sa', mach: 0.2, alpha: 4, reynolds: 3e6 } },
  Channel: { geometry: GAMM, flow: { mach: 0.5 } },
};

/** What each generator costs, and the error that its mesh leaves. */
export async function benchGenerators(): Promise<void> {
  const rows = [];
  for (const [name, input] of Object.entries(CASES)) {
    const runWith = (generator: 'builtin' | 'gmsh') =>
      quickestRun(2, { ...input, mesh: { ...input.mesh, generator } }, 1);
    const [own, gmsh] = [await runWith('builtin'), await runWith('gmsh')];
    rows.push({
      Case: name,
      'Built-in meshing, s': own.summary.seconds.mesh,
      'Gmsh, s': gmsh.summary.seconds.mesh,
      "Gmsh's run over the other": gmsh.seconds / own.seconds,
      'Its bar on cd over the other':
        gmsh.summary.errorEstimate!.cd! / own.summary.errorEstimate!.cd!,
    });
  }
  printTable('The two generators, on one thread', rows);
}
