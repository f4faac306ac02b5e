import type { Vec2 } from '../element/shape.js';
import { InputError } from '../common/errors.js';
import { frozen, mul, sub } from '../runtime/symbolic/real.js';
import { NO_DATA, type Equations } from './equations.js';
import type { ModelInput } from './model.js';

/** Against one over the time that the flow takes to pass the reference length. */
const ANCHOR = 1e-4;

/** Whether no fluid enters or leaves. */
export function isClosed({ boundaries }: Pick<ModelInput, 'boundaries'>): boolean {
  return [...boundaries.values()].every(({ type }) =>
    ['wall', 'symmetry', 'periodic'].includes(type),
  );
}

/** The velocity of the undisturbed fluid, in the units of `FlowScales`. Walls all round hold it still. */
export function streamVelocity(input: ModelInput): Vec2 {
  const { speed, alpha } = input.scales;
  if (isClosed(input) && input.mesh.periodic.length === 0) return [0, 0];
  return [speed * Math.cos((alpha * Math.PI) / 180), speed * Math.sin((alpha * Math.PI) / 180)];
}

/** Work or heat that goes into a closed gas must find a wall to leave by, or it warms for ever. */
export function checkHeatCanLeave({ boundaries }: ModelInput): void {
  const walls = [...boundaries].flatMap(([name, wall]) =>
    wall.type === 'wall' && !wall.slip ? { name, ...wall } : [],
  );
  const heater = walls.find(({ velocity, heatFlux }) => velocity ?? heatFlux);
  if (!heater || walls.some(({ temperature }) => temperature)) return;
  throw new InputError(
    'This wall heats a closed gas that no wall cools, so there is no steady state.',
    'Give a wall a `temperature`, or set `flow.model` to incompressible.',
    { key: `boundaries.${heater.name}` },
  );
}

/**
 * In a closed domain nothing fixes the level of the first unknown, so the Jacobian is singular. This
 * source is zero, and changes no solution, but its derivative takes the singularity away.
 */
export function anchored(equations: Equations, { scales }: ModelInput): Equations {
  const rate = (ANCHOR * scales.speed) / scales.reference.length;
  return {
    ...equations,
    source: equations.source ?? {
      data: NO_DATA,
      value: (state) => state.map((value, k) => (k ? 0 : mul(rate, sub(frozen(value), value)))),
    },
  };
}
