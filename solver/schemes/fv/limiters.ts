import type { SolverCase } from '../../schema/solver.js';
import type { State, Tensor } from '../../physics/equations.js';
import {
  add,
  div,
  max,
  min,
  mul,
  pow,
  scaled,
  sqrt,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { Basis, Variables } from './variables.js';

/** The factor on a slope, from the square of bend over rise; `Stencil` defines the two. */
export interface Limiter {
  /** Changes below this share of a variable's size are left alone. */
  readonly threshold: number;
  /** `jumpiness` goes from 0 in a flow that has no jump nearby to 1 beside one. */
  factor(roughness: Real, jumpiness: Real, shockStrength: Real): Real;
}

/** The slides' s_k(a, b) over the central slope, with a and b the rise less and plus the bend. */
function sweby(k: number): Limiter {
  return {
    threshold: 1e-6,
    factor(roughness) {
      const ratio = sqrt(roughness);
      return max(min(mul(k, sub(1, ratio)), add(1, ratio)), 0);
    },
  };
}

/** The strength at which slopes are halved. A transonic shock stays well under it. */
const STRONG_SHOCK = 0.4;

/**
 * It leaves 1 as van Albada's limiter does, but tends to 0 gently and with no corner. Newton's
 * method stalled at shocks with steeper ones. It spares boundary layers and slow flow. In a strong shock
 * it flattens every slope, as in Colella and Woodward's PPM: else a bow shock may settle askew.
 */
const SMOOTH: Limiter = {
  threshold: 0.05,
  factor(roughness, jumpiness, shockStrength) {
    const flattening = add(1, pow(div(shockStrength, STRONG_SHOCK), 4));
    return div(1, mul(flattening, add(1, mul(3, roughness, jumpiness))));
  },
};

export function chooseLimiter({ limiter, swebyFactor }: SolverCase): Limiter | undefined {
  return { smooth: SMOOTH, minmod: sweby(1), sweby: sweby(swebyFactor), none: undefined }[limiter];
}

/** A volume's values with what its stencil makes of them. */
export interface Fit {
  readonly values: State;
  readonly gradient: Tensor;
  readonly bend: State;
  readonly metric: readonly Real[];
}

function riseSquared([xx, xy, yy]: readonly Real[], [x, y]: Tensor, k: number): Real {
  return add(mul(xx, square(x[k])), mul(2, xy, x[k], y[k]), mul(yy, square(y[k])));
}

/** Flattens the slopes where a rise nears the density or the pressure itself. */
function keepPositive({ positive }: Variables, fit: Fit, slopes: Tensor): Tensor {
  const excess = positive.map((k) =>
    square(div(riseSquared(fit.metric, slopes, k), square(fit.values[k]))),
  );
  const factor = div(1, sqrt(sqrt(add(1, ...excess))));
  return [scaled(factor, slopes[0]), scaled(factor, slopes[1])];
}

/** What a limiter decides for one volume: a factor for each slope, then the waves' direction. */
export const settingCount = (width: number): number => width + 2;

/** Limits slopes in two steps, so that the settings of the first can be held. */
export class SlopeLimiter {
  constructor(
    private readonly variables: Variables,
    private readonly limiter: Limiter,
    private readonly characteristic: boolean,
  ) {}

  settings(fit: Fit): Real[] {
    const { limiter, variables } = this;
    const direction = (this.characteristic && variables.waves?.direction(fit.gradient)) || [0, 0];
    const basis = this.basis(fit, direction);
    const gradient: Tensor = [basis.into(fit.gradient[0]), basis.into(fit.gradient[1])];
    const bend = basis.into(fit.bend);
    const factors: Real[] = [];
    const jumpiness = variables.jumpiness(fit.values, fit.bend);
    const strength = variables.shockStrength(fit.values, fit.bend);
    for (const { members, size, isFlat } of basis.groups) {
      const rise = add(...members.map((k) => riseSquared(fit.metric, gradient, k)));
      const floor = (limiter.threshold * size) ** 2;
      const roughness = div(add(...members.map((k) => square(bend[k]))), add(rise, floor));
      for (const k of members)
        factors[k] = isFlat ? 0 : limiter.factor(roughness, jumpiness, strength);
    }
    return [...factors, ...direction];
  }

  slopes(fit: Fit, settings: readonly Real[]): Tensor {
    const basis = this.basis(fit, [settings.at(-2)!, settings.at(-1)!]);
    const [x, y] = fit.gradient.map((slope) =>
      basis.back(basis.into(slope).map((part, k) => mul(settings[k], part))),
    );
    return keepPositive(this.variables, fit, [x, y]);
  }

  private basis({ values }: Fit, direction: Vector): Basis {
    const { waves, groups } = this.variables;
    if (this.characteristic && waves) return waves.basis(values, direction);
    return { groups, into: (slope) => slope, back: (slope) => slope };
  }
}
