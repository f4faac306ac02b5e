// Viterna & Janetzke, NASA TM-82944 (1982): beyond the stall a section becomes a flat plate.
import type { PolarPoint } from '../field/study.js';
import { DEGREE } from '../geometry/vector.js';

/** Broadside on: their 1.11 + 0.018 times an aspect ratio of 50, above which it is constant. */
const MOST_DRAG = 2.01;
/** The customary share of its lift that a section has when it is upside down, or tail first. */
const BACKWARD = 0.7;
const STEP = 5;

/** From a point at a positive angle to 180 degrees. */
function beyond(last: PolarPoint, leastDrag: number): (alpha: number) => PolarPoint {
  const trig = (alpha: number): number[] => [Math.sin(alpha * DEGREE), Math.cos(alpha * DEGREE)];
  const [sin, cos] = trig(last.alpha);
  const lifting = ((last.cl - MOST_DRAG * sin * cos) * sin) / cos ** 2;
  const dragging = (last.cd - MOST_DRAG * sin ** 2) / cos;
  const firstArm = -last.cm / (last.cl * cos + last.cd * sin);
  return (alpha) => {
    const acute = Math.min(alpha, 180 - alpha);
    const [s, c] = trig(acute);
    const forward =
      acute < last.alpha
        ? (last.cl * acute) / last.alpha
        : MOST_DRAG * s * c + (lifting * c * c) / s;
    const cl = alpha > 90 ? -BACKWARD * forward : forward;
    const cd = Math.max(MOST_DRAG * s * s + dragging * c, leastDrag);
    // The centre of pressure moves to mid-chord at 90 degrees, and to three quarters at 180.
    const arm =
      alpha > 90
        ? alpha / 360
        : firstArm + ((0.25 - firstArm) * (alpha - last.alpha)) / (90 - last.alpha);
    return { alpha, cl, cd, cm: -arm * (cl * (alpha > 90 ? -c : c) + cd * s) };
  };
}

const mirrored = ({ alpha, cl, cd, cm }: PolarPoint): PolarPoint => ({
  alpha: -alpha,
  cl: -cl,
  cd,
  cm: -cm,
});

/** Points by rising angle, continued to -180 and 180 degrees. Nothing unless they end with lift, at an angle from 5 to 80. */
export function fullCircle(points: readonly PolarPoint[]): PolarPoint[] | undefined {
  const [first, last] = [points[0], points.at(-1)];
  if (!last || last.alpha < STEP || last.alpha > 80 || last.cl <= 0 || first.alpha < -80)
    return undefined;
  const leastDrag = Math.min(...points.map(({ cd }) => cd));
  const side = (from: PolarPoint): PolarPoint[] =>
    Array.from({ length: 180 / STEP }, (_, k) => STEP * (k + 1))
      .filter((alpha) => alpha > from.alpha)
      .map(beyond(from, leastDrag));
  // Short of its own negative stall, a polar is joined to a weaker copy of its positive one.
  const isStalled =
    first.cl < 0 &&
    (-first.alpha >= last.alpha || (-first.alpha >= STEP && first.cl > points[1].cl));
  const standIn = {
    ...last,
    alpha: Math.max(last.alpha, 1 - first.alpha),
    cl: BACKWARD * last.cl,
    cm: 0,
  };
  const negative = isStalled ? side(mirrored(first)) : [standIn, ...side(standIn)];
  return [...negative.map(mirrored).reverse(), ...points, ...side(last)];
}
