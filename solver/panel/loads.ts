import type { Vec2 } from '../element/shape.js';
import { DEGREE } from '../geometry/vector.js';
import type { Chain } from './potential/panels.js';

/** The pressure coefficient where the incompressible speed is `speed`, by the rule of Kármán and Tsien. */
export function pressureCoefficient(speed: number, mach: number): number {
  const beta = Math.sqrt(1 - mach * mach);
  const incompressible = 1 - speed * speed;
  return incompressible / Math.max(beta + (0.5 * incompressible * mach * mach) / (1 + beta), 0.1);
}

/** Of the first `count` speeds. */
export function pressureCoefficients(
  speeds: Float64Array,
  mach: number,
  count = speeds.length,
): Float64Array {
  const cp = new Float64Array(count);
  for (let k = 0; k < count; k++) cp[k] = pressureCoefficient(speeds[k], mach);
  return cp;
}

export interface PressureLoads {
  readonly cl: number;
  readonly cd: number;
  /** Nose up positive. */
  readonly cm: number;
}

/** Of a pressure that is linear along each panel of a clockwise outline, its base included. */
export function pressureLoads(
  { x, y }: Chain,
  cp: ArrayLike<number>,
  alpha: number,
  centre: Vec2,
): PressureLoads {
  let [fx, fy, cm] = [0, 0, 0];
  for (let k = 0; k < x.length; k++) {
    const next = (k + 1) % x.length;
    const dx = x[next] - x[k];
    const dy = y[next] - y[k];
    const mean = (cp[k] + cp[next]) / 2;
    const arm = ((x[k] + x[next]) / 2 - centre[0]) * dx + ((y[k] + y[next]) / 2 - centre[1]) * dy;
    fx += mean * dy;
    fy -= mean * dx;
    cm += mean * arm + ((cp[next] - cp[k]) * (dx * dx + dy * dy)) / 12;
  }
  const [cos, sin] = [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)];
  return { cl: fy * cos - fx * sin, cd: fx * cos + fy * sin, cm };
}
