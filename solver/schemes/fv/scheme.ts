import type { SolverCase } from '../../schema/solver.js';
import type { Engine } from '../../runtime/parallel/engine.js';
import type { Equations } from '../../physics/equations.js';
import type { Problem } from '../../physics/problem.js';
import type { Reconstruction } from './reconstruction.js';
import type { Variables } from './variables.js';
import type { Volumes } from './volumes.js';

/** What every term of the residual is built from. */
export interface Scheme {
  readonly engine: Engine;
  readonly problem: Problem;
  readonly solver: SolverCase;
  readonly equations: Equations;
  readonly volumes: Volumes;
  readonly reconstruction: Reconstruction;
  readonly variables: Variables;
  /** The unknowns of a volume, and the reconstruction's samples. */
  readonly width: number;
  readonly source: Float64Array;
  /** Whether the flux turns into HLL's in shocks. */
  readonly dampsStreaks: boolean;
}
