import { InputError } from '../common/errors.js';
import { parseMsh } from '../formats/msh.js';
import { fillHollow, type Hollow } from '../mesh/fill/fill.js';
import type { Filling } from '../mesh/fill/triangulation.js';
import { generateMesh, meshingSteps, type MeshPlan } from '../mesh/generators/generate.js';
import type { GmshRunner } from '../mesh/generators/gmsh/runner.js';
import { fillingOf, geoScript } from '../mesh/generators/gmsh/script.js';
import { MeshingFailure } from '../mesh/limits.js';
import type { Mesh } from '../mesh/mesh.js';

export interface Generated {
  readonly mesh: Mesh;
  readonly generator: GmshRunner['name'] | 'builtin';
  readonly warnings: readonly string[];
}

const GMSH_SECONDS = 120;

async function fillWithGmsh(
  hollow: Hollow,
  gmsh: GmshRunner,
  signal: AbortSignal,
): Promise<Filling> {
  const script = geoScript(hollow);
  try {
    const { mesh } = parseMsh(await gmsh.run(script, signal), 'its mesh');
    return fillingOf(mesh, hollow);
  } catch (error) {
    const reason = signal.aborted ? `It took over ${GMSH_SECONDS} s.` : (error as Error).message;
    throw new MeshingFailure(reason);
  }
}

async function generateWithGmsh(plan: MeshPlan, gmsh: GmshRunner, stop?: AbortSignal) {
  stop?.throwIfAborted();
  gmsh.warmUp?.();
  // Not AbortSignal.timeout inside AbortSignal.any: Node 20 collects that timer as garbage.
  const ended = new AbortController();
  const end = (): void => ended.abort();
  const timer = setTimeout(end, 1000 * GMSH_SECONDS);
  stop?.addEventListener('abort', end);
  try {
    const steps = meshingSteps(plan);
    let step = steps.next();
    while (!step.done) {
      step = steps.next(fillHollow(step.value, await fillWithGmsh(step.value, gmsh, ended.signal)));
    }
    return step.value;
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener('abort', end);
  }
}

/** `undefined` stands for the built-in generator. */
function* inTurn(
  runners: readonly GmshRunner[],
  spares?: () => readonly GmshRunner[],
): Iterable<GmshRunner | undefined> {
  yield* [...runners, undefined];
  yield* spares?.() ?? [];
}

/** Tries each way to run Gmsh in turn, then the built-in generator, then the spare ways; each failure is a warning. */
export async function runGenerators(
  plan: MeshPlan,
  runners: readonly GmshRunner[],
  signal?: AbortSignal,
  spares?: () => readonly GmshRunner[],
): Promise<Generated> {
  const warnings: string[] = [];
  let ownFailure = '';
  for (const gmsh of inTurn(runners, spares)) {
    try {
      const mesh = gmsh ? await generateWithGmsh(plan, gmsh, signal) : generateMesh(plan);
      return { mesh, generator: gmsh?.name ?? 'builtin', warnings };
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof MeshingFailure)) throw error;
      const name = gmsh?.name ?? 'The built-in generator';
      warnings.push(`${name} made no mesh, so the next generator was used: ${error.message}`);
      if (!gmsh) ownFailure = error.message;
    }
  }
  const cure = 'Look for walls that nearly touch or fold there, or try another resolution.';
  throw new InputError(ownFailure, cure, { key: 'geometry' });
}
