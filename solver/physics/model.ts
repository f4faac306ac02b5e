import type { InputError } from '../common/errors.js';
import type { Field } from '../field/field.js';
import type { Quantity } from '../field/quantity.js';
import type { FlowScales } from '../field/solution.js';
import type { DomainTraits } from '../geometry/domain.js';
import type { Mesh } from '../mesh/mesh.js';
import type { BoundaryCase, GivenBoundaries } from '../schema/boundaries.js';
import type { FlowCase, InitialCase } from '../schema/flow.js';
import type { MotionCase } from '../schema/motion.js';
import type { FluxName } from '../schema/solver.js';
import type { TimeCase } from '../schema/time.js';
import type { Stream } from './boundaries/context.js';
import type { BoundaryCondition, Equations, Frame, PointData, State } from './equations.js';
import type { LaminarRuns } from './turbulence/laminar-runs.js';

/** One value of `flow.model`: all that the plan, the warnings and the window know of it. */
export interface ModelDescriptor {
  /** Its name in a list of choices, and in a report. */
  readonly label: string;
  readonly title: string;
  readonly medium: FlowScales['kind'];
  /** The boundary layers on its walls, if it has any. The mesh and the doubts follow from them. */
  readonly layers?: 'laminar' | 'turbulent' | 'transitional';
  /** Its layers turn turbulent where the flow says, and at the case's trips at the latest. */
  readonly predictsTransition?: boolean;
  /** The unknowns at a point. */
  readonly variables: number;
  /** The residual that a steady run must reach, if the case leaves that at its default. */
  readonly tolerance?: number;
  /** Factors on the residual, and on the change in the forces, under which a turbulent section's run may end. */
  readonly settling?: { readonly residual: number; readonly forces: number };
  /** Near stall its forces hang on the nose and on the edge of the layer, so a section gets more cells there. */
  readonly isFinerNearStall?: boolean;
  /** It needs polynomials of at least this degree. */
  readonly leastDegree?: number;
  /** The keys of `flow` that only models like it read. */
  readonly keys?: readonly (keyof FlowCase)[];
  /** What its fields show, beside what every flow's do. */
  readonly quantities?: Readonly<Record<string, Quantity>>;
  /** What those need to know, beside the scales of every flow. */
  ownScales?(physics: Physics, mesh: Mesh): Partial<FlowScales>;
  /** For a model that needs no mesh and no method: its own analysis, which takes milliseconds. */
  readonly analysis?: 'panel';
  /** The descriptor for one flow, if its medium or its layers depend on that. */
  variant?(flow: FlowCase): ModelDescriptor;
  refusals?(
    time: TimeCase | undefined,
    others: { flow: FlowCase; domain: DomainTraits; adapts: boolean },
  ): Iterable<InputError>;
  /** What a valid case probably does not mean. The numbers are the stream's, however it was given. */
  warnings?(flow: FlowCase, reynolds: number, domain: DomainTraits, mach: number): string[];
  /** What its answer for walls takes for granted, in one line. */
  assumption?(flow: FlowCase): string | undefined;
  importWarnings?(physics: Physics, mesh: Mesh): string[];
  /** Its equations on a mesh: every model has them, or else an `analysis`. */
  build?(input: ModelInput): Model;
  /** Its equations in three dimensions, if it has them. */
  buildInSpace?(input: PointInput): PointModel;
}

/** The part of the plan that the equations and their boundaries are made from. */
export interface Physics {
  readonly model: ModelDescriptor;
  readonly flow: FlowCase;
  readonly domain: DomainTraits;
  readonly boundaries: GivenBoundaries;
  /** The inlet from which `flow` was taken, in a duct that was given no stream. */
  readonly streamInlet?: string;
  /** The boundaries as the case has them, where that stream has added to `boundaries`. */
  readonly givenBoundaries?: GivenBoundaries;
  /** Where the walls are laminar, while a run seeks its transition. */
  readonly laminarRuns?: LaminarRuns;
  readonly motion?: MotionCase;
  /** That motion as it is now, while a run follows it. */
  readonly frame?: Frame;
  readonly initial?: InitialCase;
  readonly isSteady: boolean;
  readonly flux: FluxName;
  /** Cells hold polynomials, so that jumps are small and a constant has no slope. */
  readonly isHighOrder: boolean;
  /** The degree that the run ends at; 1 for the second-order methods. */
  readonly degree: number;
  /** The flux has to be linear in the new state, for a semi-implicit step. */
  readonly isLinearized: boolean;
  /** Inviscid flow that does not settle may be given background viscosity. */
  readonly takesBackgroundViscosity: boolean;
}

export interface ModelInput {
  readonly physics: Physics;
  readonly mesh: Mesh;
  readonly scales: FlowScales;
  readonly stream: Stream;
  readonly boundaries: ReadonlyMap<string, BoundaryCase>;
  /** Viscosity over speed, when a trace of it is added to Euler flow. */
  readonly viscousLength?: number;
}

/** What needs no mesh, and so holds in any dimension. */
export type PointInput = Pick<ModelInput, 'physics' | 'scales' | 'stream'>;
export type PointModel = Pick<Model, 'equations' | 'boundary'>;

export type OpenBoundaryCase = Exclude<BoundaryCase, { type: 'periodic' }>;

/** What a cold steady run needs where the free stream is no place to start: it starts from `initial`. */
export interface StartUp {
  /** The degrees below this one are skipped. */
  readonly lowestDegree: number;
  /** The residual to reach at each degree but the last. */
  readonly levelTolerance: number;
  /** The first Courant number, if `initial` is near enough to the answer for a larger one than usual. */
  readonly cfl?: number;
  /** Added to the answer of one degree where its last variable dips below zero, before the next starts from it. */
  readonly seed?: PointData;
  readonly precursor?: Precursor;
}

/** A sturdier model, whose rough answer is the start in place of `initial`. */
export interface Precursor {
  readonly model: ModelDescriptor;
  readonly highestDegree: number;
  readonly tolerance: number;
  /** Its field, in this model's unknowns. */
  converted(field: Field): Field;
}

/** A model on one mesh: its equations, and what its boundaries and first state mean. */
export interface Model {
  readonly equations: Equations;
  /** The undisturbed state, whose residual is the measure of convergence. */
  readonly freeStream: State;
  /** The state at the start of a run, as a function of the place. */
  readonly initial: PointData;
  readonly startUp?: StartUp;
  boundary(given: OpenBoundaryCase, key: string, length: number): BoundaryCondition;
}
