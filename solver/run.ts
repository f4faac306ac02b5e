import { adaptMesh } from './analyses/adaptive.js';
import { withErrorBars } from './adjoint/error-bars.js';
import { caseWarnings } from './case/checks.js';
import { followsShocks } from './meshing/regime.js';
import type { Case } from './case/schema.js';
import type { Result } from './field/result.js';
import { meshCase } from './meshing/first-mesh.js';
import type { RunOptions } from './solving/run-options.js';
import { coarseStart, resumedMesh } from './analyses/coarse-start.js';
import { checkMemory } from './solving/memory.js';
import { Session } from './solving/session.js';
import { solveAlongShocks } from './analyses/along-shocks.js';
import { solveForLift } from './analyses/target-lift.js';
import { noteUnsteadiness } from './analyses/unsteadiness.js';
import { solveUnsteady } from './analyses/unsteady.js';

/** From a case to its result, in memory. */
export async function runCase(flowCase: Case, options: RunOptions = {}): Promise<Result> {
  const session = new Session(flowCase, options);
  try {
    session.announce('Meshing');
    const checkCells = (cells: number): void => checkMemory(flowCase, cells);
    const meshed = await meshCase(flowCase, { ...options, checkCells });
    const mesh = resumedMesh(session) ?? options.mesh ?? meshed.mesh;
    checkCells(mesh.shapes.length);
    session.meshSeconds += session.seconds;
    session.warnings.push(...caseWarnings(flowCase), ...meshed.warnings);
    options.onProgress?.({ kind: 'mesh', mesh });
    session.begin(meshed.reference);
    session.announce('Solving');
    const start = (options.resume?.solution ?? options.startFrom)?.field;
    if (flowCase.time)
      return session.result(await solveUnsteady(session, session.prepare(mesh), start));
    const { domain } = meshed;
    const guess = start ?? (domain && (await coarseStart(session, domain, mesh)));
    if (flowCase.adapt)
      return noteUnsteadiness(flowCase, await adaptMesh(session, { mesh, domain, start: guess }));
    const outcome =
      domain && followsShocks(flowCase) && (!options.mesh || options.isOwnMesh)
        ? await solveAlongShocks(session, domain, meshed.mesh, guess)
        : await solveForLift(session, session.prepare(mesh), { start: guess });
    return noteUnsteadiness(flowCase, withErrorBars(session, outcome));
  } finally {
    session.engine.close();
  }
}
