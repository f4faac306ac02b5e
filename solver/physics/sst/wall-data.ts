import { boundaryLength } from '../../mesh/mesh.js';
import { wallFinder } from '../../mesh/wall-distance.js';
import type { PointData } from '../equations.js';
import { noSlipWalls, ownWalls } from '../mesh-boundaries.js';
import type { ModelInput } from '../model.js';
import { plateThickness } from '../turbulence/first-state.js';
import { nearnessOf, trippedWalls } from '../turbulence/wall-data.js';
import { capLengths, sublayerSource } from './sublayer.js';

/**
 * The width over which nu's positive part is rounded, over the speed times the wall distance, up to the
 * layer's thickness. It lets Newton's method cross the layer's edge. A wider one seeds the layer at a nose.
 */
const ROUNDING = 1e-5;
/** Stands for the distance where there is no wall, in reference lengths. */
const NO_WALL = 1e3;

/** The no-slip walls, as the model sees them. */
export interface Walls {
  /** The length that a layer runs along them: a body and a duct both have two sides. */
  readonly run: number;
  at(x: number, y: number): { readonly distance: number; readonly cap: number };
}

export function wallsOf({ physics, mesh, scales }: ModelInput): Walls {
  const walls = noSlipWalls(physics, mesh);
  const nearestWall = wallFinder(mesh, walls);
  const { length } = scales.reference;
  if (!nearestWall) return { run: length, at: () => ({ distance: NO_WALL * length, cap: length }) };
  const capAt = capLengths(mesh, walls, nearestWall, physics.degree);
  return {
    run: ownWalls(walls, scales).reduce((total, wall) => total + boundaryLength(mesh, wall), 0) / 2,
    at(x, y) {
      const foot = nearestWall(x, y);
      return { distance: foot.distance, cap: capAt(foot) };
    },
  };
}

export interface WallData {
  /** One over the squared wall distance, and the rounding of nu. */
  readonly onSides: PointData;
  /** Those, then the factors on production and on a trip's seed, and the sublayer's source. */
  readonly inCells: PointData;
}

export function wallData(input: ModelInput, walls: Walls): WallData {
  const { physics, mesh, scales } = input;
  const thickness = plateThickness(scales, walls.run);
  const trips =
    physics.flow.transition && trippedWalls(input, wallFinder(mesh, noSlipWalls(physics, mesh)));
  const roundingAt = (distance: number): number =>
    (ROUNDING * scales.speed) / (1 / distance + 1 / thickness);
  return {
    onSides: {
      count: 2,
      at(x, y) {
        const { distance } = walls.at(x, y);
        return [nearnessOf(scales, distance), roundingAt(distance)];
      },
    },
    inCells: {
      count: 5,
      at(x, y) {
        const { distance, cap } = walls.at(x, y);
        const [, production = 1, , seed = 0] = trips?.at(x, y, 0) ?? [];
        return [
          nearnessOf(scales, distance),
          roundingAt(distance),
          production,
          seed,
          sublayerSource(distance, cap),
        ];
      },
    },
  };
}
