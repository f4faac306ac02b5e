import type { BoundaryCase } from './boundaries.js';

export type InletCase = Extract<BoundaryCase, { type: 'inlet' }>;
export type InletKey = Exclude<keyof InletCase, 'type'>;

/** The keys that tell how warm a gas is. An inlet takes one of them. */
export type HeatKey = 'totalTemperature' | 'temperature' | 'density';

/** How an inlet is read. The condition, the audit and the warnings all follow this one reading. */
export interface InletReading {
  /** What drives the flow; `stream` is a fluid that enters at the speed of `flow`. */
  readonly drive: 'velocity' | 'massFlow' | 'supersonic' | 'totals' | 'stream';
  readonly heat?: HeatKey;
  /** The given keys whose values the flow has on the inlet. */
  readonly held: readonly InletKey[];
}

const HEAT_KEYS = {
  velocity: ['density', 'temperature', 'totalTemperature'],
  supersonic: ['temperature', 'totalTemperature', 'density'],
  massFlow: ['totalTemperature', 'temperature', 'density'],
  totals: ['totalTemperature', 'temperature', 'density'],
  stream: [],
} as const;

function driveOf(given: InletCase, streamMach?: number): InletReading['drive'] {
  if (given.velocity) return 'velocity';
  if (given.massFlow) return 'massFlow';
  if (streamMach === undefined) return given.totalPressure === undefined ? 'stream' : 'totals';
  return (given.mach ?? streamMach) > 1 ? 'supersonic' : 'totals';
}

/** An incompressible fluid has no `streamMach`. */
export function readInlet(given: InletCase, streamMach?: number): InletReading {
  const isGiven = (key: InletKey): boolean => given[key] !== undefined;
  const drive = driveOf(given, streamMach);
  const heat = streamMach === undefined ? undefined : HEAT_KEYS[drive].find(isGiven);
  const driving = {
    velocity: ['velocity'],
    massFlow: ['massFlow', 'angle'],
    supersonic: ['mach', 'angle', isGiven('pressure') ? 'pressure' : 'totalPressure'],
    totals: ['totalPressure', 'angle'],
    stream: ['angle'],
  } as const;
  return { drive, heat, held: [...driving[drive], ...(heat ? [heat] : [])].filter(isGiven) };
}
