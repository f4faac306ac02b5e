import { wallSide, type WallFoot } from '../../mesh/wall-distance.js';
import type { PointData } from '../equations.js';
import type { ModelInput } from '../model.js';

export type NearestWall = ((x: number, y: number) => WallFoot) | undefined;

/** The length over which production is switched on, in reference lengths. */
const TRIP_WIDTH = 0.004;
/** The length behind a trip over which its seed fades, in reference lengths. */
const SEED_LENGTH = 0.02;
/** Keeps a point on the wall itself finite, in viscous lengths; a wall unit is about 25. */
const LEAST_DISTANCE = 1e-3;

const share = (value: number): number => Math.min(1, Math.max(0, value));

/** The x at which the wall at `foot` turns turbulent, if the case fixes it. */
function tripPosition({ physics }: ModelInput, foot: WallFoot): number | undefined {
  return physics.flow.transition?.[wallSide(foot.tangent[0], !physics.domain.hasBody)];
}

/**
 * What the model's source needs at a point: one over the squared wall distance, the share of
 * production that is switched on, the share of ft2, and the share of a trip's seed. ft2 keeps a
 * laminar layer laminar, so it is left out on a tripped side, where it would delay the transition.
 */
export function wallData(input: ModelInput, nearestWall: NearestWall): PointData {
  const { viscosity, speed, reference } = input.scales;
  return {
    count: 4,
    at(x, y) {
      if (!nearestWall) return [0, 1, 1, 0];
      const foot = nearestWall(x, y);
      const nearness = Math.max(foot.distance, (LEAST_DISTANCE * viscosity) / speed) ** -2;
      const trip = tripPosition(input, foot);
      if (trip === undefined) return [nearness, 1, 1, 0];
      const past = (foot.point[0] - trip) / reference.length;
      const intermittency = share(1 + past / TRIP_WIDTH);
      return [nearness, intermittency, 0, intermittency * share(1 - past / SEED_LENGTH)];
    },
  };
}
