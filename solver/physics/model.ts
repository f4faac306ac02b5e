import type { BoundaryCase } from '../schema/boundaries.js';
import type { Case } from '../case/schema.js';
import type { FlowScales } from '../field/solution.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Stream } from './boundaries/context.js';
import type { BoundaryCondition, Equations, PointData, State } from './equations.js';

export interface ModelInput {
  readonly flowCase: Case;
  readonly mesh: Mesh;
  readonly scales: FlowScales;
  readonly stream: Stream;
  readonly boundaries: ReadonlyMap<string, BoundaryCase>;
  /** Viscosity over speed, when a trace of it is added to Euler flow. */
  readonly viscousLength?: number;
}

export type OpenBoundaryCase = Exclude<BoundaryCase, { type: 'periodic' }>;

/** What a cold steady run needs where the free stream is no place to start: it starts from `initial`. */
export interface StartUp {
  /** The degrees below this one are skipped. */
  readonly lowestDegree: number;
  /** The residual to reach at each degree but the last. */
  readonly levelTolerance: number;
  /** Added to the answer of one degree, before the next starts from it. */
  readonly seed?: PointData;
}

/** One value of `flow.model`: its equations, and what its boundaries and first state mean. */
export interface Model {
  readonly equations: Equations;
  /** The undisturbed state, whose residual is the measure of convergence. */
  readonly freeStream: State;
  /** The state at the start of a run, as a function of the place. */
  readonly initial: PointData;
  readonly startUp?: StartUp;
  boundary(given: OpenBoundaryCase, key: string, length: number): BoundaryCondition;
}
