import type { State, Tensor } from '../../physics/equations.js';
import {
  conserved,
  primitiveSlopes,
  primitives,
  soundSpeed,
  temperature,
  type Primitives,
} from '../../physics/gas.js';
import type { Problem } from '../../physics/problem.js';
import {
  add,
  div,
  dot,
  mean,
  min,
  mul,
  neg,
  scaled,
  sqrt,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';

/** Variables that share one limiter, so that it does not depend on the axes. */
export interface Group {
  readonly members: readonly number[];
  /** How much they vary in an ordinary flow of this case. */
  readonly size: number;
  /** Whether they are convected with no slope. */
  readonly isFlat?: boolean;
}

/** A change of variables for slopes, and its inverse. */
export interface Basis {
  readonly groups: readonly Group[];
  into(slope: State): State;
  back(slope: State): State;
}

/** The variables that are reconstructed: primitive ones in a gas, else the unknowns themselves. */
export interface Variables {
  readonly groups: readonly Group[];
  /** The indices of those that must stay positive. */
  readonly positive: readonly number[];
  /** From 0 where the bend cannot be that of a shock or a contact, to 1. */
  jumpiness(values: State, bend: State): Real;
  /** The bend in pressure, over the pressure; 0 where there is none. */
  shockStrength(values: State, bend: State): Real;
  fromState(state: State): State;
  toState(values: State): State;
  /** The state's derivative from that of the values, and the reverse. */
  toStateSlope(values: State, slope: State): State;
  fromStateSlope(values: State, slope: State): State;
  /** The characteristic variables, along the unit vector in which the pressure is steepest. */
  readonly waves?: {
    direction(gradient: Tensor): Vector;
    basis(values: State, direction: Vector): Basis;
  };
  /** The values on one side of a face, brought nearer the other side's at a low Mach number. */
  lowMachCorrected?(values: State, other: State, normal: Vector): State;
}

const flatten = ({ density, velocity, pressure, scalars }: Primitives): State => [
  density,
  ...velocity,
  pressure,
  ...scalars,
];

const unflatten = ([density, u, v, pressure, ...scalars]: State): Primitives => ({
  density,
  velocity: [u, v],
  pressure,
  scalars,
});

/** A relative bend in density or pressure of this size is as likely a jump's as not. */
const JUMP_BEND = 0.03;

/** From this Mach number up, upwind dissipation is left as it is. */
const LOW_MACH = 0.3;

function steepestPressure([x, y]: Tensor): Vector {
  const steepest: Vector = [add(x[3], 1e-9), y[3]];
  const size = sqrt(add(dot(steepest, steepest), 1e-40));
  return [div(steepest[0], size), div(steepest[1], size)];
}

/** The two acoustic waves along a direction, the shear wave and the entropy wave. */
function waveBasis(problem: Problem, values: State, [nx, ny]: Vector, groups: Group[]): Basis {
  const flow = unflatten(values);
  const sound = soundSpeed(problem.scales, flow);
  const impedance = mul(flow.density, sound);
  return {
    groups: [
      groups[0],
      ...[1, 2, 3].map((k) => ({ members: [k], size: groups[1].size })),
      ...groups.slice(3),
    ],
    into([density, u, v, pressure, ...scalars]) {
      const [along, push] = [dot([u, v], [nx, ny]), div(pressure, impedance)];
      const entropy = sub(density, div(pressure, square(sound)));
      return [entropy, add(push, along), sub(push, along), dot([u, v], [neg(ny), nx]), ...scalars];
    },
    back([entropy, forward, backward, shear, ...scalars]) {
      const along = mul(0.5, sub(forward, backward));
      const pressure = mul(impedance, mean(forward, backward));
      return [
        add(entropy, div(pressure, square(sound))),
        sub(mul(along, nx), mul(shear, ny)),
        add(mul(along, ny), mul(shear, nx)),
        pressure,
        ...scalars,
      ];
    },
  };
}

/**
 * Upwind fluxes turn a jump in normal velocity into a pressure of order M, where the flow's own is
 * of order M^2. Scaling that jump by M removes the error from any flux (Rieper, J. Comput. Phys.
 * 230, 2011). A jump in pressure restores it, for shocks.
 */
function lowMachCorrected({ scales }: Problem, values: State, other: State, normal: Vector): State {
  const middle = unflatten(values.map((value, k) => mean(value, other[k])));
  const machSquared = div(dot(middle.velocity, middle.velocity), temperature(scales, middle));
  const shock = square(div(sub(other[3], values[3]), middle.pressure));
  const kept = min(div(sqrt(add(machSquared, scales.speed ** 2, shock)), LOW_MACH), 1);
  const jump = dot([sub(other[1], values[1]), sub(other[2], values[2])], normal);
  const shift = scaled(mul(0.5, sub(1, kept), jump), normal);
  return values.with(1, add(values[1], shift[0])).with(2, add(values[2], shift[1]));
}

function gasVariables(problem: Problem): Variables {
  const { scales, equations } = problem;
  const thermal = Math.min(scales.speed, 1) ** 2;
  const groups = [
    { members: [0], size: thermal },
    { members: [1, 2], size: Math.min(scales.speed, 1) },
    { members: [3], size: thermal },
    // With a slope, a turbulence model's variable swings negative at the edge of a layer.
    ...Array.from({ length: equations.variables - 4 }, (_, k) => ({
      members: [4 + k],
      size: 1,
      isFlat: true,
    })),
  ];
  const toState = (values: State): State => conserved(scales, unflatten(values));
  return {
    groups,
    positive: [0, 3],
    jumpiness(values, bend) {
      const squares = add(...[0, 3].map((k) => square(div(bend[k], values[k]))));
      return div(squares, add(squares, JUMP_BEND ** 2));
    },
    shockStrength: (values, bend) => div(bend[3], values[3]),
    fromState: (state) => flatten(primitives(scales, state)),
    toState,
    toStateSlope(values, slope) {
      const [{ density, velocity }, change] = [unflatten(values), unflatten(slope)];
      const energy = add(
        div(change.pressure, scales.gamma - 1),
        mul(density, dot(velocity, change.velocity)),
        mul(0.5, dot(velocity, velocity), change.density),
      );
      const product = (k: number): Real => add(mul(density, slope[k]), mul(values[k], slope[0]));
      return slope.map((part, k) => (k === 0 ? part : k === 3 ? energy : product(k)));
    },
    fromStateSlope: (values, slope) => flatten(primitiveSlopes(scales, toState(values), slope)),
    waves: {
      direction: steepestPressure,
      basis: (values, direction) => waveBasis(problem, values, direction, groups),
    },
    ...(scales.speed < 0.999 * LOW_MACH && {
      lowMachCorrected: (values, other, normal) => lowMachCorrected(problem, values, other, normal),
    }),
  };
}

/** `range` is how much a scalar varies in the case's data. */
export function reconstructedVariables(problem: Problem, range: () => number): Variables {
  const { kind } = problem.scales;
  if (kind === 'compressible') return gasVariables(problem);
  const members = kind === 'scalar' ? [[0]] : [[0], [1, 2]];
  const size = kind === 'scalar' ? range() : 1;
  return {
    groups: members.map((group) => ({ members: group, size })),
    positive: [],
    jumpiness: () => Number(kind === 'scalar'),
    shockStrength: () => 0,
    fromState: (state) => state,
    toState: (values) => values,
    toStateSlope: (_values, slope) => slope,
    fromStateSlope: (_values, slope) => slope,
  };
}
