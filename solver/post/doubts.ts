import { lengthsOf, type BoundaryTrace, type Solution } from '../field/solution.js';
import { hasSmoothBody } from '../physics/inviscid/smooth-body.js';
import type { Physics } from '../physics/model.js';
import { yPlus } from './boundary-layer.js';
import { angleOfAttack, forceCoefficients, streamDirection, wallShear } from './forces.js';
import { nearFarField } from './near-far-field.js';
import { wallDistribution, wallTraces } from './walls.js';

/** Past this, over a fifth of a wall, the friction is several percent off. */
const LARGEST_Y_PLUS = 6;
const COARSE_SHARE = 0.2;
/** Of the chord: an airfoil that has lost this much of its suction side is about to stall. */
const STALLED_SHARE = 0.12;
/** Few plain sections get past either in a wind tunnel. */
const STALL = { alpha: 12, cl: 1.6 };
const NOTABLE_LIFT = 0.01;
/** A shock met at this Mach number separates a turbulent layer for good. */
const SEPARATING_MACH = 1.45;
/** On a plate's length, and on a duct's height. */
const TRANSITION_REYNOLDS = { plate: 5e5, duct: 3000 };

export const SEPARATED =
  'Much of the suction side has separated, as it does near and past maximum lift. The real flow is unsteady there, and a steady answer tends to overstate the lift; the error bars do not cover that.';

function total(weights: Float64Array, share: (point: number) => number = () => 1): number {
  return weights.reduce((sum, weight, point) => sum + weight * share(point), 0);
}

/** The reach along the stream of reversed flow, on the lee of the side that faces the lift. */
function separatedLength(solution: Solution, trace: BoundaryTrace): number {
  const [cos, sin] = streamDirection(solution.scales);
  const side = forceCoefficients([trace], solution.scales).cl < 0 ? -1 : 1;
  return total(trace.weights, (point) => {
    const [nx, ny] = trace.normals.subarray(2 * point);
    const downstream = nx * sin - ny * cos;
    const isLee = nx * cos + ny * sin < 0 && side * downstream > 0;
    // A laminar separation is the start of a bubble, and no stall.
    const isTurbulent = !Number.isFinite(trace.amplification?.[point]);
    return isLee && isTurbulent && wallShear(trace, point) * downstream < 0
      ? Math.abs(downstream)
      : 0;
  });
}

function* turbulentDoubts(solution: Solution, isBody: boolean): Iterable<string> {
  const walls = wallTraces(solution);
  for (const trace of walls) {
    const heights = yPlus(solution, trace);
    const coarse = total(trace.weights, (point) => Number(heights[point] > LARGEST_Y_PLUS));
    const length = total(trace.weights);
    if (coarse <= COARSE_SHARE * length) continue;
    const mean = total(trace.weights, (point) => heights[point]) / length;
    yield `The mesh is too coarse at the wall "${trace.name}": y+ is ${Number(mean.toPrecision(2))} on average, and over ${LARGEST_Y_PLUS} on ${Math.round((100 * coarse) / length)}% of it. The friction is unreliable; use thinner wall cells or a higher degree.`;
  }
  const limit = STALLED_SHARE * solution.scales.reference.length;
  if (isBody && walls.some((trace) => separatedLength(solution, trace) > limit)) yield SEPARATED;
}

function* inviscidDoubts(solution: Solution): Iterable<string> {
  const { boundaries, scales } = solution;
  const walls = wallTraces(solution);
  if (scales.speed >= 1) return;
  const { cl } = forceCoefficients(boundaries, scales);
  const incidence = Math.abs(angleOfAttack(scales));
  if (incidence > 90) {
    yield 'The stream meets this section from behind, and leaves no sharp edge, so Euler flow does not determine the lift: check flow.alpha, or use flow.model rans-sa.';
  } else if (incidence > STALL.alpha || (walls.length === 1 && Math.abs(cl) > STALL.cl)) {
    yield 'Euler flow never stalls, but a real section may have at this lift: check with flow.model rans-sa.';
  }
  if (
    walls.some((trace) => wallDistribution(trace, scales).mach.some((m) => m > SEPARATING_MACH))
  ) {
    yield 'A shock this strong would separate a real boundary layer, and stand further forward: check with flow.model rans-sa.';
  }
}

function* circulationDoubts({ boundaries, scales, field }: Solution): Iterable<string> {
  const walls = boundaries.filter(({ type }) => type === 'wall').map(({ name }) => name);
  const { cl } = forceCoefficients(boundaries, scales);
  if (scales.speed >= 1 || Math.abs(cl) < NOTABLE_LIFT) return;
  if (!hasSmoothBody(field.mesh, (name) => walls.includes(name))) return;
  yield 'This body has no sharp edge, so Euler flow leaves its circulation open: the lift is set by the mesh, and the error bars do not cover that.';
}

/** The case alone tells a body's Reynolds number; a duct's needs its size. */
function* laminarDuctDoubts(solution: Solution): Iterable<string> {
  const { boundaries, scales } = solution;
  const perMetre = scales.speed / scales.viscosity;
  const lengths = wallTraces(solution)
    .filter((trace) => total(trace.weights, (point) => Math.abs(wallShear(trace, point))) > 0)
    .map((trace) => total(lengthsOf(trace)));
  const inlets = boundaries.filter(({ type }) => type === 'inlet');
  const height = inlets.reduce((sum, inlet) => sum + total(lengthsOf(inlet)), 0);
  const reynolds = perMetre * Math.max(0, ...lengths);
  if (
    reynolds > TRANSITION_REYNOLDS.plate &&
    perMetre * height * (scales.isAxisymmetric ? 2 : 1) > TRANSITION_REYNOLDS.duct
  ) {
    yield `At a Reynolds number of ${reynolds.toExponential(1)} on the wall's length, a real flow is turbulent: set flow.model to rans-sa.`;
  }
}

function modelDoubts(solution: Solution, { model, domain, isSteady }: Physics): string[] {
  const { hasBody = false, isLifting, isExternal, hasEnds, isFreeform } = domain;
  if (model.layers === 'turbulent')
    return [...turbulentDoubts(solution, hasBody && isSteady && !domain.isAxisymmetric)];
  if (!model.layers)
    return [
      ...(isSteady ? circulationDoubts(solution) : []),
      ...(isLifting && isExternal ? inviscidDoubts(solution) : []),
    ];
  const isEnclosed = solution.boundaries.every(({ type }) => type !== 'farfield');
  return (hasEnds && !hasBody) || (isFreeform && isEnclosed)
    ? [...laminarDuctDoubts(solution)]
    : [];
}

/** Where a solution may be right for its equations and its mesh, and still mislead. */
export function flowDoubts(solution: Solution, physics: Physics): string[] {
  if (physics.model.medium === 'scalar') return [];
  return [...nearFarField(solution, physics.boundaries), ...modelDoubts(solution, physics)];
}
