import type { Term } from '../../runtime/parallel/records.js';
import type { State } from '../../physics/equations.js';
import { fluxHll } from '../../physics/fluxes/hll.js';
import {
  add,
  difference,
  div,
  mean,
  mul,
  scaled,
  square,
  sum,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { Scheme } from './scheme.js';
import type { Face } from './volumes.js';

/** A relative bend in pressure of this size, beside a face, makes half of its flux HLL's. */
const SHOCK_BEND = 0.03;
const PRESSURE = 3;

/** What `withShockFlux` needs to know about a face: the bends on its two sides, or nothing. */
export function shockInputs({ reconstruction, dampsStreaks }: Scheme, face: Face): Term[][] {
  if (!dampsStreaks) return [];
  return [face.left, face.right].map((volume) => [[reconstruction.bend(volume), 1]]);
}

/**
 * A steady shock that zigzags through the volumes shares its loss unevenly among the streamlines,
 * and a streak along an airfoil moves the lift by up to a tenth. So in shocks every flux turns into
 * HLL's, which damps shear. It also prevents the carbuncle (Quirk 1994).
 */
export function withShockFlux(
  { problem, variables }: Scheme,
  flux: State,
  [left, right]: readonly State[],
  bends: readonly State[],
  normal: Vector,
): State {
  if (bends.length === 0) return flux;
  const bend = add(...bends.map((values) => square(values[PRESSURE])));
  const usual = square(mul(SHOCK_BEND, mean(left[PRESSURE], right[PRESSURE])));
  const damped = fluxHll(problem.scales)(variables.toState(left), variables.toState(right), normal);
  return sum(flux, scaled(div(bend, add(bend, usual)), difference(damped, flux)));
}
