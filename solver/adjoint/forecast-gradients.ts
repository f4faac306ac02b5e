// The derivative of a forecast of transition by the flow's unknowns. The march along a layer reads little
// of the flow: the wall's pressure at each station, the friction where the layers part, and near a
// separation some profiles' thickness. It is differenced by each of those, and those by the unknowns.
import { modalBasis } from '../element/modal.js';
import type { Field } from '../field/field.js';
import type { CellPoint } from '../field/locate.js';
import type { BoundaryTrace, Solution } from '../field/solution.js';
import { cellShape } from '../mesh/mesh.js';
import type { Physics } from '../physics/model.js';
import { displacementSlopes, kinematicDisplacement } from '../post/boundary-layer.js';
import type { DgDiscretization } from '../schemes/dg/discretization.js';
import type { Outcome, Session } from '../solving/session.js';
import { endOf, forecastOf, type Forecast } from '../transition/forecast.js';
import { layersOn, stationsOf, type Station, type WallLayer } from '../transition/wall-layers.js';
import { boundaryDifferences } from './outputs.js';

/** Over the square of the stream's speed, and for a thickness over itself. */
const STEP = { pressure: 1e-8, shear: 1e-10, thickness: 1e-6 };

/** How far a transition is from where the flow forecasts it. */
export const missOf = ({ wanted, present }: Forecast): number => wanted - present;

/** By one number of a station, which is counted along the whole path. */
interface StationSlope {
  readonly station: number;
  readonly key: 'pressure' | 'shear';
  readonly slope: number;
}

interface Profile {
  readonly asked: Parameters<typeof kinematicDisplacement>;
  thickness?: number;
}

/** A layer's miss, as a function of its path's stations and of the profiles that its march has asked for. */
function layerMarch(solution: Solution, physics: Physics, layer: WallLayer) {
  const { path, pathIndex, points, sense } = layer;
  const profiles = new Map<string, Profile>();
  const remembered: typeof kinematicDisplacement = (...asked) => {
    const [, { name }, point, total] = asked;
    const key = `${name} ${point} ${total}`;
    if (!profiles.has(key))
      profiles.set(key, { asked, thickness: kinematicDisplacement(...asked) });
    return profiles.get(key)!.thickness;
  };
  const missWith = (stations: Station[]): number => {
    const layers = layersOn(path, pathIndex, points, physics.domain.isAxisymmetric, stations);
    const own = layers.find((other) => other.sense === sense)!;
    return missOf(forecastOf(solution, physics, own, false, remembered));
  };
  const stations = stationsOf(path, points);
  const miss = missWith(stations);
  return {
    stations,
    profiles: [...profiles.values()],
    change: (to = stations) => missWith(to) - miss,
  };
}

type March = ReturnType<typeof layerMarch>;

function stationSlopes(
  { stations, change }: March,
  layer: WallLayer,
  speed: number,
): StationSlope[] {
  const slopeBy = (station: number, key: StationSlope['key']): StationSlope => {
    const [own, step] = [stations[station], STEP[key] * speed ** 2];
    const slope = change(stations.with(station, { ...own, [key]: own[key] + step })) / step;
    return { station, key, slope };
  };
  const first = stations.findIndex(({ place }) => place === layer.stations[0].place);
  const parting = [first, first - layer.sense].filter((station) => station in stations);
  return [
    ...layer.stations.map((_, k) => slopeBy(first + layer.sense * k, 'pressure')),
    ...parting.map((station) => slopeBy(station, 'shear')),
  ];
}

function addAtPlace(
  gradient: Float64Array,
  { mesh, degrees, offsets, variables }: Field,
  { cell, xi, eta }: CellPoint,
  slopes: readonly number[],
): void {
  modalBasis(cellShape(mesh, cell), degrees[cell], xi, eta).value.forEach((value, mode) =>
    slopes.forEach((slope, k) => (gradient[offsets[cell] + mode * variables + k] += value * slope)),
  );
}

function addThroughProfiles(
  gradient: Float64Array,
  field: Field,
  { profiles, change }: March,
): void {
  for (const profile of profiles) {
    const { asked, thickness } = profile;
    if (!thickness) continue;
    profile.thickness = thickness * (1 + STEP.thickness);
    const slope = change() / (thickness * STEP.thickness);
    profile.thickness = thickness;
    for (const { place, slopes } of slope === 0 ? [] : displacementSlopes(...asked))
      addAtPlace(
        gradient,
        field,
        place,
        slopes.map((own) => slope * own),
      );
  }
}

function stationsIn(traces: readonly BoundaryTrace[], { path, points }: WallLayer): Station[] {
  const named = new Map(traces.map((trace) => [trace.name, trace]));
  return stationsOf(
    path,
    points.map((point) => ({ ...point, trace: named.get(point.trace.name)! })),
  );
}

/** The gradient of each forecast's `missOf`, on the heap and under its layer's name. */
export function missGradients(
  session: Session,
  outcome: Pick<Outcome, 'scheme' | 'state'>,
  forecasts: readonly Forecast[],
): Map<string, Float64Array> {
  if (forecasts.length === 0) return new Map();
  const scheme = outcome.scheme as DgDiscretization;
  const solution = session.solution(outcome);
  const { field, scales } = solution;
  const layers = forecasts.map(({ layer }) => {
    const march = layerMarch(solution, session.physicsOn(field.mesh), layer);
    const gradient = scheme.engine.heap.doubles(scheme.unknowns);
    addThroughProfiles(gradient, field, march);
    const cells = march.stations.map(({ middle }) => middle.trace.cells[middle.point]);
    return { layer, gradient, cells, slopes: stationSlopes(march, layer, scales.speed) };
  });
  const wallCells = new Set(layers.flatMap(({ cells }) => cells));
  const differences = boundaryDifferences(scheme, outcome.state, wallCells, scales, (traces) =>
    layers.map(({ layer }) => stationsIn(traces, layer)),
  );
  for (const { unknown, ahead, behind, span } of differences) {
    layers.forEach(({ gradient, cells, slopes }, k) => {
      for (const { station, key, slope } of slopes) {
        if (unknown >= scheme.layout.sizes[cells[station]]) continue;
        gradient[scheme.offsets[cells[station]] + unknown] +=
          (slope * (ahead[k][station][key] - behind[k][station][key])) / span;
      }
    });
  }
  return new Map(
    layers.map(({ layer, gradient }) => [
      `transition ${layer.pathIndex} ${endOf(layer)}`,
      gradient,
    ]),
  );
}
