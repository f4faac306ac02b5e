// The layer's equations and their derivatives, compiled once for each thread.
import { serialRuntime, type PointCall } from '../../runtime/parallel/serial.js';
import { jacobianColumns } from '../../runtime/symbolic/derivative.js';
import { ifPositive, mul, square, type Real } from '../../runtime/symbolic/real.js';
import { edgeOf, friction } from './closures.js';
import {
  junction,
  laminarInterval,
  laminarShare,
  onsetStation,
  stagnationStation,
  turbulentInterval,
  type Conditions,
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

/**
 * The outputs: three residuals, the laminar share, then the residuals' derivatives by each input.
 * Those of `onset` have a station in place of the residuals.
 */
export const SHARE = 3;
export const SLOPES = 4;
export const OUTPUTS = SLOPES + 3 * INPUTS;
export const ONSET = { share: OWN, slopes: OWN + 1, outputs: OWN + 1 + OWN * INPUTS };

/** Where the junction has the lower side's theta, delta star and shear. */
export const LOWER_SIDE = [SPEED, RUN, OWN + SPEED];

type Equations = (from: Station, to: Station, conditions: Conditions) => Real[];

const EQUATIONS = {
  stagnation: (_, to, conditions) => stagnationStation(to, conditions),
  laminar: laminarInterval,
  onset(from, to, conditions) {
    const { theta, deltaStar, third, speed, run } = onsetStation(from, to, conditions);
    return [theta, deltaStar, third, speed, run];
  },
  turbulent: (from, to, conditions) => turbulentInterval(from, to, conditions, 'turbulent'),
  wake: (from, to, conditions) => turbulentInterval(from, to, conditions, 'wake'),
  // It needs no speeds or runs, so the lower side's three unknowns take their places.
  junction: (from, to) =>
    junction(from, { theta: from.speed, deltaStar: from.run, third: to.speed }, to),
} satisfies Record<string, Equations>;

type Name = keyof typeof EQUATIONS;
export type LayerKernels = Readonly<Record<Name | 'shear', PointCall>>;

function outputsOf(name: Name, inputs: Real[], data: Real[], isCompressible: boolean): Real[] {
  const station = (first: number, gap: Real): Station => {
    const [theta, deltaStar, third, speed, run] = inputs.slice(first);
    return { theta, deltaStar, third, speed, run, gap: name === 'wake' ? gap : 0 };
  };
  const [gap, ownGap, reynolds, mach, ncrit, trip] = data;
  const [from, to] = [station(0, gap), station(OWN, ownGap)];
  const conditions = { reynolds, mach: isCompressible ? mach : 0, ncrit, trip };
  const values = EQUATIONS[name](from, to, conditions);
  const share = name === 'laminar' || name === 'onset' ? laminarShare(from, to.run, conditions) : 0;
  return [...values, share, ...jacobianColumns(values, inputs).flat()];
}

function wallShear([theta, deltaStar, speed, turbulent, reynolds, mach]: Real[]): Real[] {
  const edge = edgeOf({ theta, deltaStar, speed }, { reynolds, mach }, 'laminar');
  const cf = ifPositive(turbulent, friction(edge, 'turbulent'), friction(edge, 'laminar'));
  return [mul(cf, edge.density, square(edge.speed))];
}

const compiled: LayerKernels[] = [];

/** At Mach 0 a third of the arithmetic folds away, so that flow has kernels of its own. */
export function layerKernels(isCompressible: boolean): LayerKernels {
  const compile = (name: Name): PointCall =>
    serialRuntime().compile({
      inputs: INPUTS,
      data: DATA.length,
      isAlone: true,
      body: (inputs, data) => outputsOf(name, inputs, data, isCompressible),
    });
  return (compiled[Number(isCompressible)] ??= {
    stagnation: compile('stagnation'),
    laminar: compile('laminar'),
    onset: compile('onset'),
    turbulent: compile('turbulent'),
    junction: compile('junction'),
    wake: compile('wake'),
    shear: serialRuntime().compile({ inputs: 6, data: 0, body: wallShear }),
  });
}
