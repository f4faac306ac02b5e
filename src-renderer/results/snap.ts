import type { Vec2 } from '../../solver/api/results.js';
import { snapTo } from '../view/use-camera.js';

/** A line within this slope of level or upright is taken to be meant so. */
const SLACK = 0.05;

/** A dragged line, on round numbers and squared up. */
export function snapLine(from: Vec2, to: Vec2, pixel: number): [Vec2, Vec2] {
  const [x0, y0, x1, y1] = [...from, ...to].map((value) => snapTo(value, pixel));
  const [across, up] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  return [
    [x0, y0],
    [across < SLACK * up ? x0 : x1, up < SLACK * across ? y0 : y1],
  ];
}
