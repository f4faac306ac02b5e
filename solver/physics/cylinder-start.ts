import { numbers } from '../runtime/symbolic/real.js';
import type { PointData } from './equations.js';
import { conserved } from './gas.js';
import type { Model, ModelInput } from './model.js';

/** Near the Mach number at which the flow round a cylinder turns sonic. */
const CRITICAL_MACH = 0.45;

/**
 * Without a sharp edge, the Euler equations allow any circulation and any closed eddy behind a body,
 * and the entropy of an impulsive start would leave both. A steady run starts from incompressible
 * potential flow, so that it finds the solution that has neither.
 */
export function cylinderStart({
  flowCase,
  scales,
}: ModelInput): Pick<Model, 'initial' | 'startUp'> | undefined {
  const { geometry, flow, time, initial, solver } = flowCase;
  const { gamma, speed } = scales;
  if (
    geometry.type !== 'cylinder' ||
    flow.model !== 'euler' ||
    time ||
    initial ||
    speed > CRITICAL_MACH
  )
    return undefined;
  const alpha = (scales.alpha * Math.PI) / 180;
  const at: PointData['at'] = (x, y) => {
    const doublet = Math.min(1, geometry.diameter ** 2 / (4 * (x * x + y * y)));
    const angle = 2 * Math.atan2(y, x) - alpha;
    const u = speed * (Math.cos(alpha) - doublet * Math.cos(angle));
    const v = speed * (Math.sin(alpha) - doublet * Math.sin(angle));
    const heat = 1 + 0.5 * (gamma - 1) * (speed ** 2 - u * u - v * v);
    const density = heat ** (1 / (gamma - 1));
    return numbers(
      conserved(scales, {
        density,
        velocity: [u, v],
        pressure: (density * heat) / gamma,
        scalars: [],
      }),
    );
  };
  return {
    initial: { count: 4, at },
    startUp: { lowestDegree: solver.degree, levelTolerance: 1e-2 },
  };
}
