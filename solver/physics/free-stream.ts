import { InputError } from '../common/errors.js';
import type { FlowScales } from '../field/solution.js';
import type { Reference } from '../geometry/domain.js';
import type { FlowCase } from '../schema/flow.js';
import { modelOf } from './models.js';

/** Tops of the layers in geopotential metres, with their lapse rates: U.S. Standard Atmosphere, 1976. */
const ATMOSPHERE_LAYERS = [
  [11_000, -0.0065],
  [20_000, 0],
  [32_000, 0.001],
  [47_000, 0.0028],
  [51_000, 0],
  [71_000, -0.0028],
  [84_852, -0.002],
] as const;
const GRAVITY_OVER_GAS_CONSTANT = 9.80665 / 287.05287;

export function standardAtmosphere(altitude: number): { pressure: number; temperature: number } {
  let pressure = 101_325;
  let temperature = 288.15;
  let base = 0;
  for (const [top, lapse] of ATMOSPHERE_LAYERS) {
    const rise = Math.min(altitude, top) - base;
    pressure *=
      lapse === 0
        ? Math.exp((-GRAVITY_OVER_GAS_CONSTANT * rise) / temperature)
        : (1 + (lapse * rise) / temperature) ** (-GRAVITY_OVER_GAS_CONSTANT / lapse);
    temperature += lapse * rise;
    if (altitude <= top) break;
    base = top;
  }
  return { pressure, temperature };
}

/** What follows from `flow`, in SI units. */
export interface FreeStream {
  readonly pressure: number;
  readonly temperature: number;
  readonly density: number;
  readonly soundSpeed: number;
  readonly speed: number;
  readonly mach: number;
  readonly totalPressure: number;
  readonly totalTemperature: number;
  /** As given, or else that of air over the reference length. */
  readonly reynolds: number;
}

function speedOf(flow: FlowCase, soundSpeed: number): number {
  if (flow.mach !== undefined && flow.speed !== undefined) {
    throw new InputError('Both `mach` and `speed` are given.', 'Keep one.', { key: 'flow.speed' });
  }
  if (flow.mach) return flow.mach * soundSpeed;
  if (flow.speed !== undefined) return flow.speed;
  return modelOf(flow).medium === 'compressible' ? 0.3 * soundSpeed : 1;
}

export function freeStream(flow: FlowCase, referenceLength = 1): FreeStream {
  const { pressure, temperature } =
    flow.altitude === undefined ? flow : standardAtmosphere(flow.altitude);
  const liquid = modelOf(flow).medium === 'incompressible' ? flow.density : undefined;
  const density = liquid ?? pressure / (flow.gasConstant * temperature);
  const soundSpeed = Math.sqrt(flow.gamma * flow.gasConstant * temperature);
  const speed = speedOf(flow, soundSpeed);
  const mach = flow.mach ?? speed / soundSpeed;
  const heating = 1 + 0.5 * (flow.gamma - 1) * mach * mach;
  const airViscosity = (1.458e-6 * temperature ** 1.5) / (temperature + 110.4);
  return {
    pressure,
    temperature,
    density,
    soundSpeed,
    speed,
    mach,
    totalPressure: pressure * heating ** (flow.gamma / (flow.gamma - 1)),
    totalTemperature: temperature * heating,
    reynolds: flow.reynolds ?? (density * speed * referenceLength) / airViscosity,
  };
}

export function flowScales(flow: FlowCase, reference: Reference): FlowScales {
  const stream = freeStream(flow, reference.length);
  const { medium: kind, layers } = modelOf(flow);
  const velocity = { scalar: 1, incompressible: stream.speed, compressible: stream.soundSpeed }[
    kind
  ];
  const speed = kind === 'compressible' ? stream.mach : 1;
  const fluidViscosity = layers ? (speed * reference.length) / stream.reynolds : 0;
  const viscosity = kind === 'scalar' ? flow.diffusivity : fluidViscosity;
  const laws = {
    sutherland: { exponent: 1.5, sutherland: flow.sutherlandTemperature / stream.temperature },
    constant: { exponent: 1, sutherland: 0 },
    power: { exponent: 1 + flow.viscosityExponent, sutherland: 0 },
  };
  return {
    kind,
    density: stream.density,
    velocity,
    pressure: stream.pressure,
    temperature: stream.temperature,
    speed,
    alpha: flow.alpha,
    gamma: flow.gamma,
    prandtl: flow.prandtl,
    viscosity,
    viscosityLaw: laws[kind === 'compressible' ? flow.viscosity : 'constant'],
    turbulenceScale: layers === 'turbulent' ? viscosity * Math.sqrt(stream.reynolds) : 0,
    reference,
  };
}
