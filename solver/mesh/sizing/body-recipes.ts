import type { Regime } from './regime.js';

/**
 * The sizes of a `medium` mesh round a body, over the chord. They were chosen so that the
 * adjoint's estimate of the error in lift and drag is spread evenly over the cells.
 */
export interface BodyRecipe {
  /** The longest edge on the wall, and the most that one may turn, in radians. */
  readonly edge: number;
  readonly turn: number;
  /** Size gained over a unit of distance from the wall, and what is added to that in the far field. */
  readonly growth: number;
  readonly farGrowth: number;
  /** Each refines the corners: see `cornerSources`. */
  readonly corners: readonly { readonly sharpening: number; readonly growth: number }[];
  /**
   * The slower growth away from a stagnation point, since what is lost on the way there reaches the
   * whole wall. `lee` is added to it downstream, and `far` in the far field.
   */
  readonly approach?: { readonly growth: number; readonly lee: number; readonly far: number };
}

/** All of the drag is error here, and the lift hangs on the singular trailing edge. */
const SMOOTH_INVISCID: BodyRecipe = {
  edge: 0.08,
  turn: 0.19,
  growth: 0.38,
  farGrowth: 0.1,
  corners: [
    { sharpening: 0.4, growth: 0.42 },
    { sharpening: 10, growth: 0.7 },
  ],
  approach: { growth: 0.29, lee: 0, far: 0.15 },
};

/** The boundary layer rounds the corners off, and its own error hides that of the outer flow. */
const LAMINAR: BodyRecipe = {
  edge: 0.105,
  turn: 0.25,
  growth: 0.56,
  farGrowth: 0.14,
  corners: [{ sharpening: 0.035, growth: 0.56 }],
  approach: { growth: 0.3, lee: 0.32, far: 0.28 },
};

/** The layer is thin, so the trailing edge is still nearly singular and the nose matters most. */
const TURBULENT: BodyRecipe = {
  edge: 0.08,
  turn: 0.19,
  growth: 0.54,
  farGrowth: 0.16,
  corners: [{ sharpening: 0.5, growth: 0.54 }],
  approach: { growth: 0.33, lee: 0.3, far: 0.28 },
};

/** What the layer loses under a sharp suction peak is magnified on the way to the trailing edge. */
const NEAR_STALL: BodyRecipe = { ...TURBULENT, turn: 0.11 };

/** Most of the cells go to the shocks. */
const PLAIN: BodyRecipe = {
  edge: 0.08,
  turn: 0.22,
  growth: 0.42,
  farGrowth: 0.22,
  corners: [{ sharpening: 1, growth: 0.42 }],
};

/** A subsonic trailing edge sets the circulation, and a shock's place magnifies any error in that. */
const TRANSONIC_INVISCID: BodyRecipe = {
  ...PLAIN,
  corners: [...PLAIN.corners, { sharpening: 10, growth: 0.7 }],
};

export function bodyRecipe(
  { noSlip, turbulent, isNearStall, mach }: Regime,
  shocks: boolean,
): BodyRecipe {
  if (shocks) return noSlip.size === 0 && mach < 1 ? TRANSONIC_INVISCID : PLAIN;
  if (turbulent) return isNearStall ? NEAR_STALL : TURBULENT;
  return noSlip.size > 0 ? LAMINAR : SMOOTH_INVISCID;
}
