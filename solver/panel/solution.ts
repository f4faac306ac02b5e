import type { BoundaryTrace, FlowScales, Sheet, Solution } from '../field/solution.js';
import { correctedSpeed } from './layer/closures.js';
import { outerState, withOuterField } from './outer-field.js';
import type { PanelLine, PanelPoint, PanelWall } from './types.js';

/** A wall's nodes as the points of a trace, each standing for half of the panels beside it. */
function wallTrace(
  name: string,
  { x, y, s, cp, speed, layer }: PanelWall,
  scales: FlowScales,
): BoundaryTrace {
  const count = s.length;
  const variables = scales.kind === 'compressible' ? 4 : 3;
  const array = (width: number): Float64Array => new Float64Array(width * count);
  const [positions, normals, weights] = [array(2), array(2), array(1)];
  const [states, convective, diffusive] = [array(variables), array(variables), array(variables)];
  const dynamic = 0.5 * scales.speed ** 2;
  for (let k = 0; k < count; k++) {
    const before = Math.max(k - 1, 0);
    const after = Math.min(k + 1, count - 1);
    const span = Math.hypot(x[after] - x[before], y[after] - y[before]);
    const tx = (x[after] - x[before]) / span;
    const ty = (y[after] - y[before]) / span;
    const shear = layer ? dynamic * Math.sign(speed[k]) * layer.cf[k] : 0;
    positions[2 * k] = x[k];
    positions[2 * k + 1] = y[k];
    normals[2 * k] = ty;
    normals[2 * k + 1] = -tx;
    weights[k] = (s[after] - s[before]) / 2;
    states.set(outerState(speed[k] * tx, speed[k] * ty, scales), k * variables);
    convective[k * variables + 1] = dynamic * cp[k] * ty;
    convective[k * variables + 2] = -dynamic * cp[k] * tx;
    diffusive[k * variables + 1] = shear * tx;
    diffusive[k * variables + 2] = shear * ty;
  }
  const trace = {
    name,
    type: 'wall',
    positions,
    normals,
    weights,
    cells: new Int32Array(count),
    states,
    convective,
    diffusive,
  } as const;
  if (!layer) return trace;
  const mach = scales.kind === 'compressible' ? scales.speed : 0;
  const edgeSpeed = speed.map(
    (value) => scales.speed * Number(correctedSpeed(Math.abs(value), mach)),
  );
  const { theta, deltaStar, amplification } = layer;
  return { ...trace, layer: { theta, deltaStar, amplification, edgeSpeed } };
}

function sheetOf({ x, y, s, speed, layer }: PanelLine): Sheet {
  return {
    x,
    y,
    s,
    speed,
    ...(layer && { defect: speed.map((value, k) => value * layer.deltaStar[k]) }),
  };
}

/** A point as every other model's answer is given. `names` are its walls'. */
export function panelSolution(
  { walls, wake, alpha }: PanelPoint,
  names: readonly string[],
  given: FlowScales,
): Solution {
  const scales: FlowScales = { ...given, alpha, isOuterFlow: true };
  return withOuterField({
    scales,
    boundaries: walls.map((wall, k) => wallTrace(names[k], wall, scales)),
    extras: {},
    sheets: [
      ...walls.map((wall, k) => ({
        ...sheetOf(wall),
        wall: { name: names[k], bisector: wall.bisector },
      })),
      ...(wake ? [sheetOf(wake)] : []),
    ],
  });
}
