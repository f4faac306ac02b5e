import type { BoundaryCase } from '../../schema/boundaries.js';
import type { Profile } from '../../schema/values.js';
import {
  add,
  choose,
  div,
  dot,
  max,
  min,
  mul,
  neg,
  pow,
  sqrt,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import type { BoundaryCondition, BoundaryPoint, State } from '../equations.js';
import {
  conserved,
  eulerFlux,
  primitives,
  soundSpeed,
  temperature,
  type Primitives,
} from '../gas.js';
import type { BoundaryContext } from './context.js';
import { profileData, type ScaledProfile } from './profiles.js';

type InletCase = Extract<BoundaryCase, { type: 'inlet' }>;
type Inflow = Omit<Primitives, 'scalars'>;

interface InletKind {
  readonly profiles: readonly ScaledProfile[];
  /** Whether the flux is that of the inflow itself, so that its mass flow is met exactly. */
  readonly exact?: boolean;
  inflow(inner: Primitives, at: BoundaryPoint): Inflow;
}

function readers({
  scales,
  key,
}: BoundaryContext): Record<
  'pressure' | 'temperature' | 'density' | 'velocity',
  (name: string, profile: Profile) => ScaledProfile
> {
  const reader = (unit: number, positive: boolean) => (name: string, profile: Profile) => ({
    profile,
    key: `${key}.${name}`,
    unit,
    positive,
  });
  return {
    pressure: reader(scales.gamma * scales.pressure, true),
    temperature: reader(scales.temperature, true),
    density: reader(scales.density, true),
    velocity: reader(scales.velocity, false),
  };
}

export function inflowDirection(
  { angle }: InletCase,
  { stream }: Pick<BoundaryContext, 'stream'>,
): Vector {
  if (angle === undefined) return stream.direction;
  return [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
}

const along = (speed: Real, [x, y]: Vector): Vector => [mul(speed, x), mul(speed, y)];

function totalProfiles(given: InletCase, context: BoundaryContext): ScaledProfile[] {
  const { gamma, speed, pressure, temperature: ambient } = context.scales;
  const heating = 1 + 0.5 * (gamma - 1) * (given.mach ?? speed) ** 2;
  const read = readers(context);
  const totalPressure = pressure * heating ** (gamma / (gamma - 1));
  return [
    read.temperature('totalTemperature', given.totalTemperature ?? ambient * heating),
    read.pressure('totalPressure', given.totalPressure ?? totalPressure),
  ];
}

function expanded(
  gamma: number,
  [totalHeat, totalPressure]: readonly Real[],
  velocity: Vector,
): Inflow {
  const heat = sub(totalHeat, mul(0.5 * (gamma - 1), dot(velocity, velocity)));
  const pressure = mul(totalPressure, pow(div(heat, totalHeat), gamma / (gamma - 1)));
  return { density: div(mul(gamma, pressure), heat), velocity, pressure };
}

/** The speed at which the totals agree with the outgoing Riemann invariant; at most sonic. */
function byTotals(given: InletCase, context: BoundaryContext): InletKind {
  const { gamma } = context.scales;
  const g = 0.5 * (gamma - 1);
  const heading = inflowDirection(given, context);
  return {
    profiles: totalProfiles(given, context),
    inflow(inner, { normal, data }) {
      const slant = mul(g, dot(heading, normal));
      const invariant = add(mul(g, dot(inner.velocity, normal)), soundSpeed(context.scales, inner));
      const lead = add(square(slant), g);
      const root = sqrt(max(sub(mul(lead, data[0]), mul(g, square(invariant))), 1e-6));
      const speed = div(add(mul(slant, invariant), root), lead);
      const sonic = sqrt(div(data[0], 1 + g));
      return expanded(gamma, data, along(max(min(speed, sonic), neg(sonic)), heading));
    },
  };
}

/** The same mass flux all along the inlet, at the given total temperature and the inner pressure. */
function byMassFlow(given: InletCase, context: BoundaryContext, massFlow: number): InletKind {
  const { gamma, density, velocity } = context.scales;
  const heading = inflowDirection(given, context);
  return {
    profiles: totalProfiles(given, context).slice(0, 1),
    exact: true,
    inflow({ pressure }, { normal, data }) {
      const flux = div(-massFlow / (density * velocity * context.length), dot(heading, normal));
      const stiffness = mul(gamma, pressure);
      const root = sqrt(add(square(stiffness), mul(2 * (gamma - 1), square(flux), data[0])));
      const speed = div(mul(2, flux, data[0]), add(stiffness, root));
      return { density: div(flux, speed), velocity: along(speed, heading), pressure };
    },
  };
}

/** Pressure comes from inside along the outgoing wave, or is given where the inflow is supersonic. */
function byVelocity(
  given: InletCase,
  context: BoundaryContext,
  [u, v]: readonly Profile[],
): InletKind {
  const { scales } = context;
  const read = readers(context);
  const byTemperature = given.density === undefined && given.temperature !== undefined;
  return {
    profiles: [
      read.velocity('velocity', u),
      read.velocity('velocity', v),
      byTemperature
        ? read.temperature('temperature', given.temperature!)
        : read.density('density', given.density ?? scales.density),
      read.pressure('pressure', given.pressure ?? scales.pressure),
    ],
    exact: true,
    inflow(inner, { normal, data: [vx, vy, thermal, givenPressure] }) {
      const velocity: Vector = [vx, vy];
      const densityAt = (pressure: Real): Real =>
        byTemperature ? div(mul(scales.gamma, pressure), thermal) : thermal;
      const gap = sub(dot(inner.velocity, normal), dot(velocity, normal));
      const reflected = add(inner.pressure, mul(inner.density, soundSpeed(scales, inner), gap));
      const heat = temperature(scales, {
        ...inner,
        density: densityAt(givenPressure),
        pressure: givenPressure,
      });
      const [pressure] = choose(
        sub(square(dot(velocity, normal)), heat),
        [givenPressure],
        [reflected],
      );
      return { density: densityAt(pressure), velocity, pressure };
    },
  };
}

function supersonic(given: InletCase, context: BoundaryContext, mach: number): InletKind {
  const { scales } = context;
  const { gamma } = scales;
  const heading = inflowDirection(given, context);
  const read = readers(context);
  const heating = 1 + 0.5 * (gamma - 1) * mach ** 2;
  const totals = totalProfiles(given, context);
  const statics = [
    given.temperature && read.temperature('temperature', given.temperature),
    given.pressure && read.pressure('pressure', given.pressure),
  ];
  const ratios = [heating, heating ** (gamma / (gamma - 1))];
  return {
    profiles: totals.map((total, k) => statics[k] || { ...total, unit: total.unit * ratios[k] }),
    inflow: (_inner, { data: [heat, pressure] }) => ({
      density: div(mul(gamma, pressure), heat),
      velocity: along(mul(mach, sqrt(heat)), heading),
      pressure,
    }),
  };
}

function inletKind(given: InletCase, context: BoundaryContext): InletKind {
  if (given.velocity) return byVelocity(given, context, given.velocity);
  if (given.massFlow) return byMassFlow(given, context, given.massFlow);
  const mach = given.mach ?? context.scales.speed;
  return mach > 1 ? supersonic(given, context, mach) : byTotals(given, context);
}

export function inlet(given: InletCase, context: BoundaryContext): BoundaryCondition {
  const { scales } = context;
  const kind = inletKind(given, context);
  const scalars = context.scalars.map((value) =>
    given.turbulenceRatio
      ? (given.turbulenceRatio * scales.viscosity) / scales.turbulenceScale
      : value,
  );
  const state = (inner: State, at: BoundaryPoint): State =>
    conserved(scales, { ...kind.inflow(primitives(scales, inner), at), scalars });
  return {
    type: 'inlet',
    data: profileData(kind.profiles, scales.velocity),
    state,
    convective: (inner, at) =>
      kind.exact
        ? eulerFlux(scales, state(inner, at), at.normal)
        : context.openFlux(inner, state(inner, at), at),
  };
}
