import { CHANGE_FACTOR } from './change-factor.js';
import type { ErrorEstimate, OutputError } from './estimate.js';
import { inner } from './linearization.js';

/** At the edge of a turbulent layer the linear change overshoots, and by itself is mostly more than the error. */
const TURBULENT_FACTOR = 1.5;
/** Where the cells' shares cancel by chance, the rest of the error will not. */
const SCATTER_FACTOR = 0.75;
/**
 * A corner's error falls as a small power of the degree p, so it is some p + 1 times what one degree
 * removes. The smooth cells' shares can hide it in the change, but do not cancel it. The power is
 * smallest at a trailing edge in inviscid flow, which sets the circulation with no layer to round it off.
 */
const CORNER_FACTORS = { plain: 1.5, kutta: 3 };
/** A body's lift that is this uncertain means that the mesh's entropy has changed the flow's pattern. */
const GROSS_LIFT_BAR = 0.1;
const MOST_WIDENING = 2;

function changeTerm({ change, secondChange, isTurbulent }: OutputError): number {
  return isTurbulent
    ? TURBULENT_FACTOR * Math.max(Math.abs(change), Math.abs(secondChange))
    : CHANGE_FACTOR * Math.abs(change);
}

/**
 * Artificial viscosity's net effect counts twice, like the change; what cancels in it counts once,
 * because the shock's cells are not where they would be on another mesh.
 */
function linearBar(error: OutputError): number {
  const { shares, viscosityShares, streakShares, hoopShares, cornerChange } = error;
  const sum =
    changeTerm(error) +
    SCATTER_FACTOR * Math.sqrt(inner(shares, shares)) +
    Math.abs(viscosityShares.reduce((total, share) => total + share, 0)) +
    viscosityShares.reduce((total, share) => total + Math.abs(share), 0) +
    CHANGE_FACTOR * Math.abs(hoopShares?.reduce((total, share) => total + share, 0) ?? 0) +
    Math.sqrt(inner(streakShares, streakShares));
  const cornerFactor = CORNER_FACTORS[error.hasKuttaEdge ? 'kutta' : 'plain'];
  return Math.max(sum, cornerFactor * Math.abs(cornerChange)) + error.fromTransition;
}

/** Only for a mesh that is too coarse: in the cells at a corner the step is far from linear on any mesh. */
const nonlinearBar = (error: OutputError): number =>
  Math.max(linearBar(error), CHANGE_FACTOR * Math.abs(error.secondChange));

/** Each output's bar, and whether a body's mesh is too coarse for the linear theory behind them. */
export function errorBars({ errors }: Pick<ErrorEstimate, 'errors'>): {
  bars: Record<string, number>;
  isTooCoarse: boolean;
} {
  // The force on a duct's walls has no usual size.
  const lift = errors.has('massFlow') ? undefined : errors.get('cl');
  const widening = Math.min(lift ? nonlinearBar(lift) / GROSS_LIFT_BAR : 0, MOST_WIDENING);
  const isTooCoarse = widening > 1;
  const barOf = (error: OutputError): number =>
    isTooCoarse ? widening * nonlinearBar(error) : linearBar(error);
  return {
    bars: Object.fromEntries([...errors].map(([name, error]) => [name, barOf(error)])),
    isTooCoarse,
  };
}
