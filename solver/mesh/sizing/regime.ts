import type { Vec2 } from '../../element/shape.js';

/** What the sizes of a first mesh depend on, beside the shape. */
export interface Regime {
  readonly mach: number;
  /** The direction of the stream, in radians. */
  readonly alpha: number;
  readonly walls: ReadonlySet<string>;
  readonly noSlip: ReadonlySet<string>;
  readonly inlets?: ReadonlySet<string>;
  readonly outlets?: ReadonlySet<string>;
  readonly farFields?: ReadonlySet<string>;
  /** Kinematic viscosity over speed, in metres. */
  readonly viscousLength: number;
  readonly turbulent: boolean;
  /** A section's suction peak is sharp, and the layer behind it far thicker than a plate's. */
  readonly isNearStall?: boolean;
  /** The x at which transition is fixed on each side. */
  readonly trips?: { readonly upper?: number; readonly lower?: number };
  /** Points of the walls at and around free transition, with the edges that a `medium` mesh has there. */
  readonly transitions?: readonly { readonly point: Vec2; readonly size: number }[];
  readonly unsteady: boolean;
  /** The polynomial degree; 1 for the second-order methods. */
  readonly degree: number;
  /** Every size over its value in a `medium` mesh for DG. */
  readonly coarseness: number;
  readonly regions: readonly { readonly from: Vec2; readonly to: Vec2; readonly size: number }[];
}
