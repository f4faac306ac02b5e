import type { BoundaryType } from '../field/solution.js';
import type { Real, Vector } from '../runtime/symbolic/real.js';

/** The unknowns at a point, or any list with an entry for each equation. */
export type State = readonly Real[];
/** The parts of a gradient or of a flux along each axis. */
export type Tensor = readonly State[];

/** The flux through a face whose unit normal points from `left` to `right`. */
export type NumericalFlux = (left: State, right: State, normal: Vector, position?: Vector) => State;

/** Numbers that depend on the place alone. A scheme tabulates them at its points. */
export interface PointData {
  readonly count: number;
  readonly dependsOnTime?: boolean;
  at(x: number, y: number, time: number): readonly number[];
}

export const NO_DATA: PointData = { count: 0, at: () => [] };

/**
 * du/dt + div(flux - diffusion) = source, at one point. Derivatives follow automatically.
 * In axisymmetric flow `perRadius` is one over y, and a ring stretches at the rate v times that. Else it is 0.
 */
export interface Equations {
  /** Of the space that they are posed in, if not a plane. */
  readonly dimension?: 3;
  readonly variables: number;
  /** The leading unknowns that have a derivative only in pseudo-time, as incompressible pressure. */
  readonly constraints?: number;
  /** They are posed in a moving body's axes, so that their convective fluxes need the `position`. */
  readonly isMoving?: boolean;
  /** The convective flux along a vector of any length. Its pressure is above the free stream's. */
  flux(state: State, direction: Vector, position?: Vector): State;
  readonly numericalFlux: NumericalFlux;
  /** The fastest signal, in any direction. */
  waveSpeed(state: State): Real;
  /** Quantities that have to stay positive, such as density and pressure. */
  positives(state: State): State;
  /** The size of an update in what has no bound, to be held as small as a relative fall in `positives`. */
  change?(state: State, update: State): Real;
  /** What acts round the axis in axisymmetric flow, and so on the third unknown, which is radial momentum. */
  readonly hoop?: {
    /** Above the free stream's. */
    pressure(state: State): Real;
    /** The viscous one, where `diffusion` has given this flux. */
    stress(state: State, flux: Tensor, perRadius: Real): Real;
  };
  readonly diffusion?: {
    /** Linear in the gradient, but for the term in `perRadius`. Between cells it gets the data of `nonlinear`. */
    flux(state: State, gradient: Tensor, data?: readonly Real[], perRadius?: Real): Tensor;
    /**
     * Where the coefficients depend on the gradient or the place, this is the true flux. `flux` is then
     * a linear one that is at least about as large, for the jumps between cells and for the boundaries.
     */
    readonly nonlinear?: {
      /** The first of the source's data. */
      readonly data: PointData;
      flux(state: State, gradient: Tensor, data: readonly Real[], perRadius?: Real): Tensor;
    };
    /** The largest diffusivity, for stable steps. */
    diffusivity(state: State): Real;
  };
  readonly source?: {
    readonly data: PointData;
    value(state: State, gradient: Tensor, data: readonly Real[], perRadius?: Real): State;
  };
  readonly shock?: {
    /**
     * The square of the relative fall in wave speed across a cell, which `stretch` gives the size
     * of in any direction. In `steady` flow it is zero where no shock can stand.
     */
    compression(
      state: State,
      gradient: Tensor,
      stretch: (direction: Vector) => Vector,
      steady: boolean,
      perRadius?: Real,
    ): Real;
    /** What artificial viscosity spreads, from the derivative of the state in one direction. */
    diffused(state: State, slope: State): State;
  };
}

/** A rigid body's motion, in its own axes. */
export interface Frame {
  /** Of the body's point that is at the origin. */
  readonly velocity: Vector;
  /** Radians anticlockwise in a unit of time. */
  readonly spin: Real;
}

export interface BoundaryPoint {
  readonly position: Vector;
  /** The unit normal, out of the fluid. */
  readonly normal: Vector;
  readonly data: readonly Real[];
  /** The state a little way inside, where the scheme has a gradient to find it from. */
  readonly inside?: State;
}

export interface BoundaryCondition {
  readonly type: BoundaryType;
  readonly data: PointData;
  /** A wall whose temperature is given, so that its heat flow is an answer. */
  readonly isIsothermal?: boolean;
  /** The flow leaves here, and its first flux is that of mass. Diffusion holds nothing, but may take it as developed. */
  readonly isExit?: boolean;
  /** The state on the boundary, towards which diffusion pulls; `inner` where nothing is held. */
  state(inner: State, at: BoundaryPoint): State;
  /** The state to report, where the flux is that of another one than `state`. */
  reported?(inner: State, at: BoundaryPoint): State;
  /** The state beyond a far field. */
  readonly outer?: (at: BoundaryPoint) => State;
  /** The outward convective flux. */
  convective(inner: State, at: BoundaryPoint): State;
  /** Overrides the parts of diffusion's normal flux that are given, such as a wall's heat flux. */
  diffusive?(flux: State, at: BoundaryPoint): State;
}
