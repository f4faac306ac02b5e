import { domainOf as describeDomain } from '../../solver/domains/index.js';
import { geometrySchema } from '../../solver/schema/geometry.js';
import type { Vec2 } from '../../solver/element/shape.js';
import { InputError } from '../../solver/common/errors.js';
import { sampleChain } from '../../solver/geometry/curves.js';
import type { Domain } from '../../solver/geometry/domain.js';

/** Half the thickness of a NACA four-digit section, from NACA Report 460. */
export function halfThickness(x: number, thickness = 0.12, last = 0.1036): number {
  const polynomial = -0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - last * x ** 4;
  return 5 * thickness * (0.2969 * Math.sqrt(x) + polynomial);
}

export const cosineStations = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, k) => (1 - Math.cos((Math.PI * k) / count)) / 2);

/** Both surfaces, nose to tail, of a 12% section on a parabolic mean line. */
export function surfaces(stations: number[], camber = 0.02, last = 0.1036): [Vec2[], Vec2[]] {
  const side = (sign: number): Vec2[] =>
    stations.map((x) => [x, 4 * camber * x * (1 - x) + sign * halfThickness(x, 0.12, last)]);
  return [side(1), side(-1)];
}

export const seligOrder = ([upper, lower]: [Vec2[], Vec2[]]): Vec2[] => [
  ...upper.toReversed(),
  ...lower.slice(1),
];

export const rowsOf = (points: readonly (readonly number[])[], separator = ' '): string =>
  points.map((point) => point.join(separator)).join('\n');

export function domainOf(
  geometry: object,
  files: Record<string, string> = {},
  viscous = false,
): Domain {
  return describeDomain(geometrySchema.parse(geometry)).outline({
    viscous,
    readText: (name) => files[name],
  });
}

export const loopPoints = (domain: Domain, loop: number, count = 200): Vec2[] =>
  sampleChain(
    domain.loops[loop].map(({ curve }) => curve),
    count,
  );

/** The InputError that `action` throws; anything else fails the test. */
export function refusal(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** Runs `action`, which may refuse its input but must not fail otherwise. */
export function resultOrRefusal<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
