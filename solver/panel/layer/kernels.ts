// The layer's equations and their derivatives, compiled once for each thread.
import { serialRuntime, type PointCall } from '../../runtime/parallel/serial.js';
import { jacobianColumns } from '../../runtime/symbolic/derivative.js';
import { ifPositive, mul, square, type Real } from '../../runtime/symbolic/real.js';
import { edgeOf, friction } from './closures.js';
import {
  junction,
  laminarInterval,
  laminarShare,
  stagnationStation,
  transitionInterval,
  turbulentInterval,
  type Conditions,
  type Residuals,
  type Station,
} from './equations.js';

/** A station's places among the inputs. The upstream station comes first, and the node's own at `OWN`. */
export const THETA = 0;
export const DELTA = 1;
export const THIRD = 2;
export const SPEED = 3;
export const RUN = 4;
export const OWN = 5;
export const INPUTS = 10;

/** The data: both stations' gaps, then the `Conditions`. */
export const DATA = { gap: 0, ownGap: 1, reynolds: 2, mach: 3, ncrit: 4, trip: 5, length: 6 };

/** The outputs: three residuals, the laminar share, then the residuals' derivatives by each input. */
export const SHARE = 3;
export const SLOPES = 4;
export const OUTPUTS = SLOPES + 3 * INPUTS;

export type Kind = 'stagnation' | 'laminar' | 'transition' | 'turbulent' | 'junction' | 'wake';

type Equations = (from: Station, to: Station, conditions: Conditions) => Residuals;

const EQUATIONS: Record<Kind, Equations> = {
  stagnation: (_, to, conditions) => stagnationStation(to, conditions),
  laminar: laminarInterval,
  transition: transitionInterval,
  turbulent: (from, to, conditions) => turbulentInterval(from, to, conditions, 'turbulent'),
  wake: (from, to, conditions) => turbulentInterval(from, to, conditions, 'wake'),
  // It needs no speeds or runs, so the lower side's three unknowns take their places.
  junction: (from, to) =>
    junction(from, { theta: from.speed, deltaStar: from.run, third: to.speed }, to),
};

/** Where the junction has the lower side's theta, delta star and shear. */
export const LOWER_SIDE = [SPEED, RUN, OWN + SPEED];

function outputsOf(kind: Kind, inputs: Real[], data: Real[]): Real[] {
  const station = (first: number, gap: Real): Station => {
    const [theta, deltaStar, third, speed, run] = inputs.slice(first);
    return { theta, deltaStar, third, speed, run, gap: kind === 'wake' ? gap : 0 };
  };
  const [gap, ownGap, reynolds, mach, ncrit, trip] = data;
  const [from, to] = [station(0, gap), station(OWN, ownGap)];
  const conditions = { reynolds, mach, ncrit, trip };
  const residuals = EQUATIONS[kind](from, to, conditions);
  const share =
    kind === 'laminar' || kind === 'transition' ? laminarShare(from, to.run, conditions) : 0;
  return [...residuals, share, ...jacobianColumns(residuals, inputs).flat()];
}

function wallShear([theta, deltaStar, speed, turbulent, reynolds, mach]: Real[]): Real[] {
  const edge = edgeOf({ theta, deltaStar, speed }, { reynolds, mach }, 'laminar');
  const cf = ifPositive(turbulent, friction(edge, 'turbulent'), friction(edge, 'laminar'));
  return [mul(cf, edge.density, square(edge.speed))];
}

let compiled: Record<Kind | 'shear', PointCall> | undefined;

export function layerKernels(): Record<Kind | 'shear', PointCall> {
  const compile = (kind: Kind): PointCall =>
    serialRuntime().compile({
      inputs: INPUTS,
      data: DATA.length,
      isAlone: true,
      body: (inputs, data) => outputsOf(kind, inputs, data),
    });
  return (compiled ??= {
    stagnation: compile('stagnation'),
    laminar: compile('laminar'),
    transition: compile('transition'),
    turbulent: compile('turbulent'),
    junction: compile('junction'),
    wake: compile('wake'),
    shear: serialRuntime().compile({ inputs: 6, data: 0, body: wallShear }),
  });
}
