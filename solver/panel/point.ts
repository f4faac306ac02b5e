// From the speeds and thicknesses at the nodes to what an engineer reads.
import type { Vec2 } from '../element/shape.js';
import type { Coefficients } from '../field/result.js';
import { DEGREE, mix } from '../geometry/vector.js';
import type { LayerSolution } from './layer/branch.js';
import { edgeOf } from './layer/closures.js';
import type { LayerProblem } from './layer/stations.js';
import { pressureCoefficients, pressureLoads } from './loads.js';
import type { Chain, Panels } from './potential/panels.js';
import type { LayerValues, PanelLine, PanelWall } from './types.js';

function lineOf({ s, x, y }: Chain, speed: Float64Array, mach: number): PanelLine {
  return { s, x, y, speed, cp: pressureCoefficients(speed, mach) };
}

export function inviscidWall(
  panels: Panels,
  speed: Float64Array,
  alpha: number,
  mach: number,
  centre: Vec2,
): PanelWall {
  const line = lineOf(panels, speed, mach);
  const { cl, cd, cm } = pressureLoads(panels, line.cp, alpha, centre);
  return {
    ...line,
    bisector: panels.bisector,
    coefficients: { cl, cd, cm, cdPressure: cd, cdFriction: 0 },
  };
}

/** The momentum that the wake lacks far downstream, by Squire and Young's extrapolation. */
function wakeDrag(problem: LayerProblem, { state }: Pick<LayerSolution, 'state'>): number {
  const last = state.theta.length - 1;
  const layer = {
    theta: state.theta[last],
    deltaStar: state.deltaStar[last],
    speed: state.speed[last],
  };
  const { speed, shape } = edgeOf(layer, problem, 'wake');
  return 2 * layer.theta * Number(speed) ** ((5 + Number(shape)) / 2);
}

export function viscousCoefficients(
  problem: LayerProblem,
  solution: Pick<LayerSolution, 'alpha' | 'state' | 'shear'>,
  centre: Vec2,
): Coefficients {
  const { panels } = problem.body;
  const { x, y } = panels;
  const { alpha, state, shear } = solution;
  const cp = pressureCoefficients(state.speed, problem.mach, x.length);
  const { cl, cm } = pressureLoads(panels, cp, alpha, centre);
  const [cos, sin] = [Math.cos(alpha * DEGREE), Math.sin(alpha * DEGREE)];
  const clockwise = (node: number): number => Math.sign(state.speed[node]) * shear[node];
  let cdFriction = 0;
  for (let k = 1; k < x.length; k++) {
    const downstream = (x[k] - x[k - 1]) * cos + (y[k] - y[k - 1]) * sin;
    cdFriction += 0.5 * (clockwise(k - 1) + clockwise(k)) * downstream;
  }
  const cd = wakeDrag(problem, solution);
  return { cl, cd, cm, cdPressure: cd - cdFriction, cdFriction };
}

function layerValues(
  { gaps }: LayerProblem,
  { state, shear }: LayerSolution,
  from: number,
  to: number,
): LayerValues {
  return {
    cf: shear.slice(from, to),
    theta: state.theta.slice(from, to),
    deltaStar: state.deltaStar.slice(from, to).map((thickness, k) => thickness + gaps[from + k]),
    amplification: state.third.slice(from, to).map((n, k) => (state.turbulent[from + k] ? NaN : n)),
  };
}

/** The point at a node's number, which may have a fraction. */
function pointAt({ x, y }: Chain, place: number): Vec2 {
  const k = Math.min(Math.floor(place), x.length - 2);
  return mix([x[k], y[k]], [x[k + 1], y[k + 1]], place - k);
}

/** Where the wall's shear turns negative going downstream, and where positive again. */
function reversals(
  panels: Panels,
  { state, shear, transition }: LayerSolution,
): Pick<PanelWall, 'separation' | 'reattachment' | 'laminarSeparation'> {
  const [separation, reattachment]: Vec2[][] = [[], []];
  const laminarSeparation: { upper?: number; lower?: number } = {};
  for (let k = 0; k < panels.x.length - 1; k++) {
    if (shear[k] < 0 === shear[k + 1] < 0) continue;
    const isUpper = k > state.stagnation;
    const place = k + shear[k] / (shear[k] - shear[k + 1]);
    const point = pointAt(panels, place);
    const isAttachedUpstream = shear[isUpper ? k : k + 1] >= 0;
    (isAttachedUpstream ? separation : reattachment).push(point);
    if (!isAttachedUpstream || place < transition.lower || place > transition.upper) continue;
    // The nodes run clockwise, so a side's first is the earliest above and the latest below.
    if (isUpper) laminarSeparation.upper ??= point[0];
    else laminarSeparation.lower = point[0];
  }
  return { separation, reattachment, laminarSeparation };
}

export function viscousLines(
  problem: LayerProblem,
  solution: LayerSolution,
  centre: Vec2,
): { wall: PanelWall; wake: PanelLine } {
  const { panels } = problem.body;
  const { state, transition } = solution;
  const walls = panels.x.length;
  return {
    wall: {
      ...lineOf(panels, state.speed.slice(0, walls), problem.mach),
      bisector: panels.bisector,
      layer: layerValues(problem, solution, 0, walls),
      coefficients: viscousCoefficients(problem, solution, centre),
      transition: {
        upper: pointAt(panels, transition.upper)[0],
        lower: pointAt(panels, transition.lower)[0],
      },
      ...reversals(panels, solution),
    },
    wake: {
      ...lineOf(solution.wake, state.speed.slice(walls), problem.mach),
      layer: layerValues(problem, solution, walls, state.speed.length),
    },
  };
}
