import { withErrorBars } from '../adjoint/error-bars.js';
import type { SteadyOutcome, solveSteady } from '../solving/steady.js';
import { coarseStart } from './coarse-start.js';
import type { MeshAnalysis } from './on-mesh.js';
import { potentialStart } from './potential-start.js';
import { noteUnsteadiness } from './unsteadiness.js';

/** What all steady analyses share: a first guess, and a look at whether the flow is steady. */
export function steadily(analyse: MeshAnalysis): MeshAnalysis {
  return async (session, beginning) => {
    const { domain, mesh } = beginning;
    const start =
      beginning.start ??
      potentialStart(session, mesh) ??
      (domain && (await coarseStart(session, domain, mesh)));
    return noteUnsteadiness(session.plan, await analyse(session, { ...beginning, start }));
  };
}

export function withBars(solve: MeshAnalysis<SteadyOutcome>): MeshAnalysis {
  return async (session, beginning) => withErrorBars(session, await solve(session, beginning));
}

export function onFirstMesh(solve: typeof solveSteady): MeshAnalysis<SteadyOutcome> {
  return (session, { mesh, start }) => solve(session, session.prepare(mesh), { start });
}
