import { ANALYSES } from './analyses/index.js';
import { planCase } from './case/plan-case.js';
import type { Case } from './case/schema.js';
import type { Result } from './field/result.js';
import { firstMesh, type MeshOptions, type MeshedCase } from './meshing/first-mesh.js';
import type { RunOptions } from './solving/run-options.js';

/** From a case to its result, in memory. */
export async function runCase(flowCase: Case, options: RunOptions = {}): Promise<Result> {
  const plan = planCase(flowCase);
  return ANALYSES[plan.analysis](plan, options);
}

/** Only reads or generates the case's first mesh. */
export async function meshCase(flowCase: Case, options?: MeshOptions): Promise<MeshedCase> {
  return firstMesh(planCase(flowCase).meshing, options);
}
