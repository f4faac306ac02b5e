import { sampleField } from '../field/field.js';
import { locatorFor, type CellPoint } from '../field/locate.js';
import type { BoundaryTrace, FlowScales, Solution } from '../field/solution.js';
import { cornerNode } from '../mesh/mesh.js';
import { flowState, laminarViscosity, totalGaugePressure } from './flow-state.js';
import { traceVariables, wallShear } from './forces.js';
import { vorticity } from './quantities.js';
import { arcLengths, wallTraces } from './walls.js';

/** The flow on the wall's normal, in the units of `FlowScales`. */
interface ProfilePoint {
  readonly height: number;
  /** Along the wall and relative to it, in the direction in which the trace runs. */
  readonly velocity: number;
  /** Away from the wall. */
  readonly outflow: number;
  readonly density: number;
  readonly pressure: number;
  /** The total pressure lost since the free stream, over the dynamic pressure here. */
  readonly loss: number;
  /** Height times vorticity. */
  readonly moment: number;
  /** Where the field was sampled. The first point is the wall's own. */
  readonly place?: CellPoint;
}

/** Lengths in metres, the edge velocity in m/s. */
export interface BoundaryLayerStation {
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly displacementThickness: number;
  readonly momentumThickness: number;
  readonly shapeFactor: number;
  readonly edgeVelocity: number;
}

export interface WallUnitsProfile {
  readonly wall: string;
  readonly x: number;
  readonly y: number;
  readonly yPlus: number[];
  readonly uPlus: number[];
}

const GROWTH = 1.1;
/** The layer ends where height times vorticity stays below this share of its peak. */
const EDGE_SHARE = 0.02;
const EDGE_POINTS = 3;
/**
 * Near a stagnation point that peak is so low that the outer flow's error passes for vorticity.
 * There the layer ends at a dip below this share, where less than `EDGE_LOSS` has been lost.
 */
const DIP_SHARE = 0.15;
const EDGE_LOSS = 0.05;
/** With more loss than this, a quiet place is the still air in a bubble, and no edge. */
const OUTER_LOSS = 0.5;
/** The most by which the velocity may pass that at the edge, over that velocity. */
const OVERSHOOT = 0.1;
/** The steepest that the flow at the edge may run to or from the wall. */
const STEEPEST = 0.4;
/** The most that the pressure may change across the layer, over the edge's dynamic pressure. */
const PRESSURE_CHANGE = 0.15;

/** How far the wall's cell reaches along the normal, over its degree: the spacing it resolves. */
function wallSpacing({ field }: Solution, trace: BoundaryTrace, point: number): number {
  const { mesh } = field;
  const cell = trace.cells[point];
  const corners = Array.from(
    { length: mesh.shapes[cell] },
    (_, k) => 2 * cornerNode(mesh, cell, k),
  );
  const depths = corners
    .map(
      (n) =>
        mesh.nodes[n] * trace.normals[2 * point] + mesh.nodes[n + 1] * trace.normals[2 * point + 1],
    )
    .sort((a, b) => a - b);
  const sides = corners.map((from, k) => {
    const to = corners[(k + 1) % corners.length];
    return Math.hypot(mesh.nodes[to] - mesh.nodes[from], mesh.nodes[to + 1] - mesh.nodes[from + 1]);
  });
  // In a thin curved cell the corners' depths measure the wall's bend, and the short side the height.
  return (
    Math.min(depths[depths.length - 1] - depths[0], ...sides) / Math.max(1, field.degrees[cell])
  );
}

/** The friction velocity, and the length of one wall unit. */
function wallUnits({ scales }: Solution, trace: BoundaryTrace, point: number): [number, number] {
  const wall = flowState(trace.states, scales, point * traceVariables(trace));
  const velocity = Math.sqrt(Math.abs(wallShear(trace, point)) / wall.density);
  return [velocity, laminarViscosity(wall, scales) / (wall.density * velocity)];
}

/** At each point, the height of the wall cell in wall units, over the cell's degree. */
export function yPlus(solution: Solution, trace: BoundaryTrace): Float64Array {
  return trace.weights.map(
    (_, k) => wallSpacing(solution, trace, k) / wallUnits(solution, trace, k)[1],
  );
}

export function maxYPlus(solution: Solution, trace: BoundaryTrace): number {
  return yPlus(solution, trace).reduce((most, value) => Math.max(most, value), 0);
}

function lossOf(state: ArrayLike<number>, scales: FlowScales, total: number): number {
  const flow = flowState(state, scales);
  const { density, u, v } = flow;
  return (total - totalGaugePressure(flow, scales)) / (0.5 * density * (u * u + v * v));
}

/** Samples outward, for as long as it is asked to, until the far side of the flow. */
function* sampleNormal(
  solution: Solution,
  trace: BoundaryTrace,
  point: number,
  total = totalGaugePressure(
    { density: 1, u: solution.scales.speed, v: 0, gaugePressure: 0 },
    solution.scales,
  ),
): Generator<ProfilePoint> {
  const { field, scales } = solution;
  const locator = locatorFor(field.mesh);
  const [x, y] = trace.positions.subarray(2 * point);
  const [nx, ny] = trace.normals.subarray(2 * point);
  const wall = flowState(trace.states, scales, point * traceVariables(trace));
  yield {
    height: 0,
    velocity: 0,
    outflow: 0,
    density: wall.density,
    pressure: wall.gaugePressure,
    loss: Infinity,
    moment: 0,
  };
  const firstStep = wallSpacing(solution, trace, point) / 10;
  let cell = trace.cells[point];
  for (let k = 1, height = firstStep; k < 400; k++, height = GROWTH * height + firstStep) {
    const found = locator.locate(x - height * nx, y - height * ny, cell);
    if (!found) return;
    cell = found.cell;
    const sample = sampleField(field, cell, found.xi, found.eta);
    const { density, gaugePressure: pressure, u, v } = flowState(sample.state, scales);
    const loss = lossOf(sample.state, scales, total);
    const velocity = (v - wall.v) * nx - (u - wall.u) * ny;
    const moment = height * Math.abs(vorticity(sample, scales));
    const outflow = -(u * nx + v * ny);
    yield { height, velocity, outflow, density, pressure, loss, moment, place: found };
  }
}

/** The samples up to where the wall's vorticity ends, or all of them if it does not. */
function untilEdge(samples: Iterable<ProfilePoint>): {
  profile: ProfilePoint[];
  foundEdge: boolean;
} {
  const profile: ProfilePoint[] = [];
  let [peak, quiet] = [0, 0];
  let dip: ProfilePoint | undefined;
  for (const here of samples) {
    const before = profile.at(-1);
    profile.push(here);
    const isDip = before && before.moment < Math.min(here.moment, DIP_SHARE * peak);
    if (isDip && Math.abs(before.loss) < EDGE_LOSS) dip ??= before;
    peak = Math.max(peak, here.moment);
    quiet = here.moment < EDGE_SHARE * peak ? quiet + 1 : 0;
    if (quiet === EDGE_POINTS)
      return { profile: profile.slice(0, 1 - EDGE_POINTS), foundEdge: true };
    if (dip && here.height > 2 * dip.height) {
      return { profile: profile.slice(0, profile.indexOf(dip) + 1), foundEdge: true };
    }
  }
  return { profile, foundEdge: false };
}

/**
 * Prandtl's conditions, without which the thicknesses mean nothing: the outer flow runs along the
 * wall and sets the pressure through the layer. They fail at a stagnation point, on a base, and
 * where the normal meets a shock or a wake before the layer has ended.
 */
function isLayer(profile: readonly ProfilePoint[]): boolean {
  const { velocity, outflow, density, pressure } = profile[profile.length - 1];
  const dynamic = 0.5 * density * velocity ** 2;
  return (
    Math.abs(outflow) < STEEPEST * Math.abs(velocity) &&
    profile.every(
      (p) =>
        p.velocity / velocity < 1 + OVERSHOOT &&
        Math.abs(p.pressure - pressure) < PRESSURE_CHANGE * dynamic,
    )
  );
}

function thicknesses(profile: readonly ProfilePoint[]): [displacement: number, momentum: number] {
  const edge = profile[profile.length - 1];
  const flux = (p: ProfilePoint): number =>
    (p.density * p.velocity) / (edge.density * edge.velocity);
  const integral = (value: (p: ProfilePoint) => number): number =>
    profile
      .slice(1)
      .reduce(
        (sum, p, k) => sum + 0.5 * (value(p) + value(profile[k])) * (p.height - profile[k].height),
        0,
      );
  return [
    integral((p) => 1 - flux(p)),
    integral((p) => flux(p) * (1 - p.velocity / edge.velocity)),
  ];
}

/** The samples up to the edge of a layer that may hold a bubble; nothing if it has none. */
function overBubble(samples: Iterable<ProfilePoint>): ProfilePoint[] | undefined {
  const profile: ProfilePoint[] = [];
  let peak = 0;
  for (const here of samples) {
    const before = profile.at(-1);
    profile.push(here);
    peak = Math.max(peak, here.moment);
    const isQuiet =
      here.moment < (before && before.moment < here.moment ? DIP_SHARE : EDGE_SHARE) * peak;
    if (isQuiet && here.loss < OUTER_LOSS) return profile;
  }
  return undefined;
}

const asShare = (sample: ProfilePoint): ProfilePoint => ({
  ...sample,
  density: 1,
  velocity: Math.sign(sample.velocity) / Math.sqrt(1 + sample.loss),
});

/**
 * The displacement thickness of the velocity alone, which may be reversed at the wall. Each speed is taken over
 * the one that the flow would have there with this total pressure, so that a curved wall adds nothing.
 */
export function kinematicDisplacement(
  solution: Solution,
  trace: BoundaryTrace,
  point: number,
  totalPressure: number,
): number | undefined {
  const profile = overBubble(sampleNormal(solution, trace, point, totalPressure));
  return profile && thicknesses(profile.map(asShare))[0];
}

/** The slopes of `kinematicDisplacement` by the unknowns at each place that it samples. */
export function displacementSlopes(
  solution: Solution,
  trace: BoundaryTrace,
  point: number,
  totalPressure: number,
): { place: CellPoint; slopes: number[] }[] {
  const { field, scales } = solution;
  const step = 1e-8 * scales.speed;
  const profile = overBubble(sampleNormal(solution, trace, point, totalPressure))!;
  const shares = profile.map(asShare);
  const [before] = thicknesses(shares);
  return profile.flatMap((sample, k) => {
    const { place } = sample;
    if (!place) return [];
    const state = [...sampleField(field, place.cell, place.xi, place.eta).state];
    const slopes = state.map((value, unknown) => {
      const loss = lossOf(state.with(unknown, value + step), scales, totalPressure);
      return (thicknesses(shares.with(k, asShare({ ...sample, loss })))[0] - before) / step;
    });
    return { place, slopes };
  });
}

/** The middle point of each cell along a trace. */
function stations({ cells }: BoundaryTrace): number[] {
  const firsts = [...cells.keys()].filter((k) => cells[k] !== cells[k - 1]);
  return firsts.map((first, k) => (first + (firsts[k + 1] ?? cells.length)) >> 1);
}

/** Integral thicknesses at each wall cell where there is a layer with an edge. */
export function boundaryLayer(solution: Solution, trace: BoundaryTrace): BoundaryLayerStation[] {
  const { s } = arcLengths(trace);
  return stations(trace).flatMap((point) => {
    if (wallShear(trace, point) === 0) return [];
    const { profile, foundEdge } = untilEdge(sampleNormal(solution, trace, point));
    const [displacementThickness, momentumThickness] = thicknesses(profile);
    if (!foundEdge || !isLayer(profile) || !(momentumThickness > 0)) return [];
    return {
      s: s[point],
      x: trace.positions[2 * point],
      y: trace.positions[2 * point + 1],
      displacementThickness,
      momentumThickness,
      shapeFactor: displacementThickness / momentumThickness,
      edgeVelocity: Math.abs(profile[profile.length - 1].velocity) * solution.scales.velocity,
    };
  });
}

/** The velocity profile in wall units at the point of a no-slip wall that is nearest to (x, y). */
export function wallUnitsProfile(
  solution: Solution,
  x: number,
  y: number,
): WallUnitsProfile | undefined {
  const candidates = wallTraces(solution).flatMap((trace) =>
    Array.from(trace.weights, (_, point) => {
      const distance = Math.hypot(
        trace.positions[2 * point] - x,
        trace.positions[2 * point + 1] - y,
      );
      return { trace, point, distance };
    }).filter(({ point }) => wallShear(trace, point) !== 0),
  );
  if (solution.scales.viscosity === 0 || solution.scales.isOuterFlow || candidates.length === 0)
    return undefined;
  const { trace, point } = candidates.reduce((a, b) => (b.distance < a.distance ? b : a));
  const [velocity, length] = wallUnits(solution, trace, point);
  const profile = untilEdge(sampleNormal(solution, trace, point)).profile.slice(1);
  const sign = Math.sign(wallShear(trace, point));
  return {
    wall: trace.name,
    x: trace.positions[2 * point],
    y: trace.positions[2 * point + 1],
    yPlus: profile.map((p) => p.height / length),
    uPlus: profile.map((p) => (sign * p.velocity) / velocity),
  };
}
