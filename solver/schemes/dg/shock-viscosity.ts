import type { Equations, State, Tensor } from '../../physics/equations.js';
import {
  VOLUME_FLAGGED,
  VOLUME_SHARE,
  VOLUME_STRETCH,
} from '../../runtime/kernels/assembly/layouts.js';
import {
  add,
  div,
  dot,
  ifPositive,
  mul,
  pow,
  scaled,
  square,
  sub,
  sum,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';

/**
 * Artificial viscosity, constant over a cell and acting only inside it. However large it grows, the
 * cell is then no worse than a first-order finite volume, and the Jacobian keeps its stencil.
 */

/** The compression across one resolved length, over the sound speed, at which viscosity starts. */
const ONSET = 0.02;
const STRENGTH = 0.5;

function stretched(data: readonly Real[], vector: Vector): Vector {
  const [xx, xy, yy] = data.slice(VOLUME_STRETCH);
  return [dot([xx, xy], vector), dot([xy, yy], vector)];
}

/** A point's share of the cell's sensor: the mean square compression, less that of the onset. */
export function sensorShare(
  { shock }: Equations,
  state: State,
  gradient: Tensor,
  data: readonly Real[],
  steady: boolean,
): Real {
  const compression = shock!.compression(
    state,
    gradient,
    (vector) => stretched(data, vector),
    steady,
  );
  const onset = ifPositive(data[VOLUME_FLAGGED], -1e-12, ONSET ** 2);
  return mul(data[VOLUME_SHARE], sub(compression, onset));
}

/** For a positive sensor. It starts with zero slope, and then grows as the compression does. */
export function shockLevel(sensor: Real): Real {
  return div(square(sensor), pow(add(sensor, ONSET ** 2), 1.5));
}

export function shockFlux(
  equations: Equations,
  state: State,
  gradient: Tensor,
  data: readonly Real[],
  sensor: Real,
): Tensor {
  const speed = mul(
    STRENGTH,
    add(shockLevel(sensor), data[VOLUME_FLAGGED]),
    equations.waveSpeed(state),
  );
  const [x, y] = gradient.map((slope) => equations.shock!.diffused(state, slope));
  const [xx, xy, yy] = scaled(speed, data.slice(VOLUME_STRETCH, VOLUME_STRETCH + 3));
  return [sum(scaled(xx, x), scaled(xy, y)), sum(scaled(xy, x), scaled(yy, y))];
}
