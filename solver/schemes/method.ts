import type { Case } from '../case/schema.js';
import type { Engine } from '../runtime/parallel/engine.js';
import type { Problem } from '../physics/problem.js';
import type { Discretization } from '../stepping/discretization.js';

/** A method made ready for one problem. */
export interface Method {
  /** The degrees that a steady run climbs through; the last is the case's own. */
  readonly degrees: readonly number[];
  /** Only `dg` takes a degree for each cell. */
  discretize(degree: number | Uint8Array): Discretization;
}

export type MethodBuilder = (engine: Engine, problem: Problem, flowCase: Case) => Method;
