import type { BoundaryCase } from '../../schema/boundaries.js';
import type { Profile } from '../../schema/values.js';
import type { FlowScales } from '../../field/solution.js';
import {
  add,
  choose,
  div,
  dot,
  min,
  mul,
  scaled,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { BoundaryContext } from '../boundaries/context.js';
import { farVelocity } from '../boundaries/farfield.js';
import { inflowDirection } from '../boundaries/inlet.js';
import { profileData, type ScaledProfile } from '../boundaries/profiles.js';
import { normalStressOnly, tangential } from '../boundaries/wall.js';
import { NO_DATA, type BoundaryCondition, type BoundaryPoint, type State } from '../equations.js';
import type { OpenBoundaryCase } from '../model.js';
import { incompressibleFlux, pseudoSound, velocityOf } from './equations.js';

type Context = Pick<BoundaryContext, 'key' | 'length' | 'scales' | 'stream' | 'equations'>;
type Given<Type> = Extract<BoundaryCase, { type: Type }>;

export function pressureProfile(profile: Profile, key: string, scales: FlowScales): ScaledProfile {
  return { profile, key, unit: scales.density * scales.velocity ** 2, level: scales.pressure };
}

export function velocityProfiles(
  profiles: readonly Profile[],
  key: string,
  scales: FlowScales,
): ScaledProfile[] {
  return profiles.map((profile) => ({ profile, key: `${key}.velocity`, unit: scales.velocity }));
}

/** The flux where the normal velocity is held: the pressure is that of the outgoing wave. */
function heldFlux(inner: State, velocity: readonly Real[], speed: Real, normal: Vector): State {
  const gap = sub(dot(velocityOf(inner), normal), speed);
  const pressure = add(inner[0], mul(add(speed, pseudoSound(speed)), gap));
  const [, x, y] = incompressibleFlux([pressure, ...velocity], normal);
  return [speed, x, y];
}

const wallFlux = (inner: State, { normal }: BoundaryPoint): State =>
  heldFlux(inner, [0, 0], 0, normal);

function slipWall(type: 'wall' | 'symmetry'): BoundaryCondition {
  return {
    type,
    data: NO_DATA,
    state: (inner, { normal }) => [inner[0], ...tangential(velocityOf(inner), normal)],
    convective: wallFlux,
    diffusive: normalStressOnly,
  };
}

function wall({ velocity }: Given<'wall'>, { key, scales }: Context): BoundaryCondition {
  return {
    type: 'wall',
    data: profileData(velocityProfiles(velocity ?? [], key, scales), scales.velocity),
    state: ([pressure], { data: [u = 0, v = 0], normal }) => [
      pressure,
      ...tangential([u, v], normal),
    ],
    convective: wallFlux,
  };
}

function farfield({ vortex }: Given<'farfield'>, context: Context): BoundaryCondition {
  const outer = ({ position }: BoundaryPoint): State => {
    const velocity = farVelocity(context.scales, context.stream, vortex ? position : undefined);
    return [mul(0.5, sub(1, dot(velocity, velocity))), ...velocity];
  };
  return {
    type: 'farfield',
    data: NO_DATA,
    state: (inner) => inner,
    outer,
    convective: (inner, at) => context.equations.numericalFlux(inner, outer(at), at.normal),
  };
}

/** The speed comes from inside, and the pressure from it by Bernoulli's equation. */
function inletByTotal(given: Given<'inlet'>, context: Context): BoundaryCondition {
  const { key, scales, equations } = context;
  const heading = inflowDirection(given, context);
  const total = pressureProfile(given.totalPressure!, `${key}.totalPressure`, scales);
  const state = (inner: State, { normal, data }: BoundaryPoint): State => {
    const speed = div(dot(velocityOf(inner), normal), dot(heading, normal));
    return [sub(data[0], mul(0.5, square(speed))), ...scaled(speed, heading)];
  };
  return {
    type: 'inlet',
    data: profileData([total], scales.velocity),
    state,
    convective: (inner, at) => equations.numericalFlux(inner, state(inner, at), at.normal),
  };
}

function inlet(given: Given<'inlet'>, context: Context): BoundaryCondition {
  const { velocity, massFlow, totalPressure } = given;
  if (!velocity && !massFlow && totalPressure !== undefined) return inletByTotal(given, context);
  const { key, scales, length } = context;
  const heading = inflowDirection(given, context);
  const inflow = ({ data, normal }: BoundaryPoint): readonly Real[] => {
    if (velocity) return data;
    if (!massFlow) return heading;
    const rate = massFlow / (scales.density * scales.velocity * length);
    return scaled(div(-rate, dot(heading, normal)), heading);
  };
  return {
    type: 'inlet',
    data: profileData(velocityProfiles(velocity ?? [], key, scales), scales.velocity),
    state: ([pressure], at) => [pressure, ...inflow(at)],
    convective: (inner, at) => heldFlux(inner, inflow(at), dot(inflow(at), at.normal), at.normal),
  };
}

/** Fluid that flows back comes from rest at the outlet's pressure. */
function outlet({ pressure }: Given<'outlet'>, { scales, equations }: Context): BoundaryCondition {
  const target =
    ((pressure ?? scales.pressure) - scales.pressure) / (scales.density * scales.velocity ** 2);
  return {
    type: 'outlet',
    isExit: true,
    data: NO_DATA,
    state: (inner) => inner,
    convective(inner, { normal }) {
      const speed = dot(velocityOf(inner), normal);
      const velocity = choose(speed, velocityOf(inner), scaled(speed, normal));
      const outer = [sub(target, mul(0.5, square(min(speed, 0)))), ...velocity];
      return equations.numericalFlux(inner, outer, normal);
    },
  };
}

export function incompressibleBoundary(
  given: OpenBoundaryCase,
  context: Context,
): BoundaryCondition {
  switch (given.type) {
    case 'farfield':
      return farfield(given, context);
    case 'inlet':
      return inlet(given, context);
    case 'outlet':
      return outlet(given, context);
    case 'wall':
      return given.slip ? slipWall('wall') : wall(given, context);
    case 'symmetry':
      return slipWall('symmetry');
  }
}
