// What goes into the panel model and comes out of it. All that comes out is plain data: it can be cloned.
// Lengths are in reference chords, speeds over the free stream's, and angles in degrees.
import type { Vec2 } from '../element/shape.js';
import type { Coefficients } from '../field/result.js';
import type { Section } from '../geometry/section.js';

/** The viscous part of a flow. */
export interface Viscosity {
  /** On the reference chord. */
  readonly reynolds: number;
  /** The amplification N at which a layer turns turbulent. */
  readonly ncrit: number;
  /** The x behind which a side is turbulent whatever its N. */
  readonly trips?: { readonly upper?: number; readonly lower?: number };
}

export interface PanelSetup {
  /** Only one, if there is viscosity. */
  readonly sections: readonly Section[];
  readonly momentCentre: Vec2;
  /** From 0 to below 1. */
  readonly mach: number;
  readonly viscosity?: Viscosity;
  /** A factor on the number of panels. */
  readonly resolution?: number;
}

/** A boundary layer or wake, with a value at each node. */
export interface LayerValues {
  /** The wall's shear over the free stream's dynamic pressure, negative where the flow is reversed. */
  readonly cf: Float64Array;
  readonly theta: Float64Array;
  readonly deltaStar: Float64Array;
  /** The amplification N; NaN where the layer is turbulent. */
  readonly amplification: Float64Array;
}

/** The nodes of an element, clockwise from the lower side of its trailing edge, or of a wake. */
export interface PanelLine {
  readonly s: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly cp: Float64Array;
  /** At the layer's edge and the way of `s`, before the correction for compressibility. */
  readonly speed: Float64Array;
  readonly layer?: LayerValues;
}

export interface PanelWall extends PanelLine {
  /** The direction in which the flow leaves the trailing edge. */
  readonly bisector: Vec2;
  readonly coefficients: Coefficients;
  /** With viscosity: the x of transition. A side that stays laminar gives its trailing edge. */
  readonly transition?: { readonly upper: number; readonly lower: number };
  /** The x at which a side separates ahead of its transition. */
  readonly laminarSeparation?: { readonly upper?: number; readonly lower?: number };
  readonly separation?: readonly Vec2[];
  readonly reattachment?: readonly Vec2[];
}

/** A reason not to believe a point, which the full equations would settle. */
export interface PanelDoubt {
  readonly kind:
    'supersonic' | 'stall' | 'inviscid' | 'thick' | 'blunt' | 'low-reynolds' | 'two-solutions';
  readonly message: string;
}

export interface PanelPoint {
  readonly alpha: number;
  /** If not, the numbers are no answer. */
  readonly converged: boolean;
  /** The angle is so deep in stall that no solution was looked for. */
  readonly isBeyondReach?: boolean;
  /** Newton's steps at this angle, and the largest relative change in the last. */
  readonly iterations: number;
  readonly residual: number;
  readonly coefficients: Coefficients;
  /** One for each section. */
  readonly walls: readonly PanelWall[];
  readonly wake?: PanelLine;
  readonly doubts: readonly PanelDoubt[];
}

/** How far the coefficients may be from those of infinitely many panels. It says nothing of the model's own error. */
export type PanelError = Pick<Coefficients, 'cl' | 'cd' | 'cm'>;
