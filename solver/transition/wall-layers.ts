import type { BoundaryTrace, FlowScales, Solution } from '../field/solution.js';
import type { Mesh, MeshBoundary } from '../mesh/mesh.js';
import { wallFinder } from '../mesh/wall-distance.js';
import { edgeAt, wallPaths, type WallPath } from '../mesh/wall-paths.js';
import { massAverage } from '../post/averages.js';
import { laminarViscosity, totalGaugePressure, totalTemperatureRatio } from '../post/flow-state.js';
import { wallPressure, wallShear } from '../post/forces.js';
import type { OuterFlow } from './amplification.js';

/** A point of a trace, with its place on its path. */
export interface WallPoint {
  readonly trace: BoundaryTrace;
  readonly point: number;
  readonly place: number;
}

/** Means over half an edge, which are smooth where the polynomials jump. */
export interface Station {
  readonly place: number;
  readonly pressure: number;
  readonly shear: number;
  readonly middle: WallPoint;
}

/** One boundary layer, from its start to the end of its path or to a sharp edge. */
export interface WallLayer {
  readonly pathIndex: number;
  readonly path: WallPath;
  /** 1 if the flow runs the way of the path, else -1. */
  readonly sense: 1 | -1;
  readonly start: number;
  readonly end: number;
  readonly isFromStagnation: boolean;
  /** Between those places, in the order of the flow. */
  readonly stations: readonly Station[];
  /** Of the whole path. */
  readonly points: readonly WallPoint[];
}

/** The paths of a mesh's no-slip walls, each with the points that a solution's traces have on it. */
export function pathPoints(
  mesh: Mesh,
  walls: readonly MeshBoundary[],
  boundaries: readonly BoundaryTrace[],
): { path: WallPath; points: WallPoint[] }[] {
  const { paths, placeOf } = wallPaths(mesh, walls);
  const nearest = wallFinder(mesh, walls);
  const found = paths.map((path) => ({ path, points: [] as WallPoint[] }));
  for (const trace of boundaries.filter(({ name }) => walls.some((wall) => wall.name === name))) {
    trace.weights.forEach((_, point) => {
      const { path, place } = placeOf(
        nearest!(trace.positions[2 * point], trace.positions[2 * point + 1]),
      );
      found[path].points.push({ trace, point, place });
    });
  }
  for (const { points } of found) points.sort((a, b) => a.place - b.place);
  return found;
}

/** A state that is not physical at a wall, as a full step one degree up can be, has no station there. */
export function stationsOf(path: WallPath, points: readonly WallPoint[]): Station[] {
  const halves: { point: WallPoint; weight: number }[][] = [];
  for (const point of points) {
    const edge = edgeAt(path, point.place);
    const share = (point.place - path.places[edge]) / (path.places[edge + 1] - path.places[edge]);
    const own = Math.abs(share - 0.5) < 0.05 ? [0, 1] : [Number(share > 0.5)];
    const weight = point.trace.weights[point.point] / own.length;
    for (const half of own) (halves[2 * edge + half] ??= []).push({ point, weight });
  }
  return halves
    .map((members) => {
      const mean = (value: (point: WallPoint) => number): number =>
        members.reduce((sum, { point, weight }) => sum + weight * value(point), 0) /
        members.reduce((sum, { weight }) => sum + weight, 0);
      const place = mean((point) => point.place);
      const off = ({ point }: { point: WallPoint }): number => Math.abs(point.place - place);
      return {
        place,
        pressure: mean(({ trace, point }) => wallPressure(trace, point)),
        shear: mean(({ trace, point }) => wallShear(trace, point)),
        middle: members.reduce((a, b) => (off(b) < off(a) ? b : a)).point,
      };
    })
    .filter(({ pressure, shear }) => Number.isFinite(pressure + shear))
    .filter(({ place }, k, all) => k === 0 || place > all[k - 1].place + 1e-12);
}

/** Where the friction parts, under the highest pressure; or a sharp nose that is as good as there. */
function stagnation({ corners }: WallPath, stations: readonly Station[]): number {
  const partings = [...stations.keys()].filter(
    (k) => k > 0 && stations[k - 1].shear < 0 && stations[k].shear >= 0,
  );
  if (partings.length === 0) return 0.5;
  const pressureAt = (k: number): number => stations[k - 1].pressure + stations[k].pressure;
  const after = partings.reduce((a, b) => (pressureAt(b) > pressureAt(a) ? b : a));
  const [a, b] = [stations[after - 1], stations[after]];
  const reach = 2 * (b.place - a.place);
  const place = a.place + ((b.place - a.place) * a.shear) / (a.shear - b.shear);
  return corners.find((corner) => Math.abs(corner - place) < reach) ?? place;
}

/** Whether a wall starts on the axis, and nearly square to it. */
function hasBluntNose({ vertices: [nose, next] }: WallPath): boolean {
  return nose[1] === 0 && next[1] > 2 * Math.abs(next[0] - nose[0]);
}

/** The two layers of a body, or the one of any other wall. */
export function layersOn(
  path: WallPath,
  pathIndex: number,
  points: readonly WallPoint[],
  isAxisymmetric = false,
  all = stationsOf(path, points),
): WallLayer[] {
  const layer = (start: number, sense: 1 | -1): WallLayer => {
    const ahead = (place: number): number => sense * (place - start);
    const corners = path.corners.filter((corner) => ahead(corner) > 0);
    const end = sense > 0 ? Math.min(1, ...corners) : Math.max(0, ...corners);
    const own = all.filter(({ place }) => ahead(place) > 0 && ahead(place) < ahead(end));
    const isFromStagnation = path.isClosed
      ? !path.corners.includes(start)
      : isAxisymmetric && sense > 0 && hasBluntNose(path);
    const stations = sense > 0 ? own : own.reverse();
    return { pathIndex, path, sense, start, end, isFromStagnation, stations, points };
  };
  if (path.isClosed) {
    const start = stagnation(path, all);
    return [layer(start, -1), layer(start, 1)];
  }
  const drag = points.reduce(
    (sum, { trace, point }) => sum + trace.weights[point] * wallShear(trace, point),
    0,
  );
  return [drag > 0 ? layer(0, 1) : layer(1, -1)];
}

/** The total pressure and temperature of the flow that reaches a layer. A bow shock has cost some of the first. */
export function totalState({ boundaries, scales }: Solution, layer: WallLayer): [number, number] {
  const inlets = boundaries.filter(({ type, weights }) => type === 'inlet' && weights.length > 0);
  const stream = { density: 1, u: scales.speed, v: 0, gaugePressure: 0 };
  const [pressure, temperature] = [totalGaugePressure, totalTemperatureRatio].map((value) =>
    inlets.length > 0 ? massAverage(inlets, scales, value) : value(stream, scales),
  );
  const isShocked = scales.speed > 1 && layer.isFromStagnation;
  return [isShocked ? layer.stations[0].pressure : pressure, temperature];
}

export function expanded(
  scales: FlowScales,
  [totalPressure, totalTemperature]: readonly number[],
  gaugePressure: number,
): Omit<OuterFlow, 'run'> {
  const { gamma } = scales;
  const [pressure, total] = [gaugePressure, totalPressure].map((p) =>
    Math.max(1 + gamma * p, 1e-3),
  );
  const temperature = totalTemperature * (pressure / total) ** ((gamma - 1) / gamma);
  const gain = (2 * (totalTemperature - temperature)) / (gamma - 1);
  const speed = Math.sqrt(Math.max(gain, (0.02 * scales.speed) ** 2));
  const density = pressure / temperature;
  const viscosity = laminarViscosity({ density, u: 0, v: 0, gaugePressure }, scales) / density;
  return { speed, machSquared: speed ** 2 / temperature, viscosity };
}

/** The length along a layer from its start to a place. */
export const runTo = ({ path, sense, start }: WallLayer, place: number): number =>
  sense * (place - start) * path.length;

export const placeAt = ({ path, sense, start }: WallLayer, run: number): number =>
  start + (sense * run) / path.length;

/** The flow outside each station, which has expanded without loss to the wall's pressure. */
export function outerFlows(solution: Solution, layer: WallLayer): OuterFlow[] {
  const total = totalState(solution, layer);
  return layer.stations.map(({ place, pressure, middle }) => ({
    run: runTo(layer, place),
    ...(solution.scales.isAxisymmetric && { radius: middle.trace.positions[2 * middle.point + 1] }),
    ...expanded(solution.scales, total, pressure),
  }));
}
