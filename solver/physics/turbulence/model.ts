import { InputError } from '../../common/errors.js';
import { boundaryLength } from '../../mesh/mesh.js';
import { wallFinder } from '../../mesh/wall-distance.js';
import { wallPaths } from '../../mesh/wall-paths.js';
import { numbers } from '../../runtime/symbolic/real.js';
import { gasModel } from '../gas-model.js';
import { GAS_VARIABLES } from '../gas.js';
import { noSlipWalls, ownWalls } from '../mesh-boundaries.js';
import type { Model, ModelDescriptor, ModelInput } from '../model.js';
import { hasTransitionLevel } from '../transition.js';
import { layerSeed, plateLayer, withLayer, type WallLayer } from './first-state.js';
import { spalartAllmarasEquations } from './spalart-allmaras.js';
import { freeWalls, trippedWalls, type WallData } from './wall-data.js';

/** The envelope of e^N is that of the waves in a subsonic layer. */
const FASTEST_ENVELOPE = 1.2;

const FULLY_TURBULENT =
  'The layers are taken as turbulent from their start, as on a rough wall: for a smooth one set flow.transition to free.';

function modelWith(input: ModelInput, data: WallData, layer?: WallLayer): Model {
  const { physics, scales } = input;
  const carried = (ratio = physics.flow.turbulenceRatio): number[] => [
    (ratio * scales.viscosity) / scales.turbulenceScale,
  ];
  const model = gasModel(
    input,
    (flux) => spalartAllmarasEquations(scales, flux, data),
    carried(),
    (given) => carried(given.turbulenceRatio),
  );
  if (!layer) return model;
  return {
    ...model,
    initial: withLayer(scales, model.initial, layer),
    // A constant has no vorticity to produce turbulence from, unless neighbours lend it a slope.
    startUp: physics.isHighOrder
      ? { lowestDegree: 1, levelTolerance: 2e-4, cfl: 150, seed: layerSeed(scales, layer) }
      : { lowestDegree: 0, levelTolerance: 1e-2 },
  };
}

function build(input: ModelInput): Model {
  const { physics, mesh, scales } = input;
  const walls = noSlipWalls(physics, mesh);
  const nearestWall = wallFinder(mesh, walls);
  if (!nearestWall) return modelWith(input, trippedWalls(input));
  // A body and a duct both have two sides, unless they are round.
  const run =
    ownWalls(walls, scales).reduce((total, wall) => total + boundaryLength(mesh, wall), 0) /
    (scales.isAxisymmetric ? 1 : 2);
  const layer = plateLayer(scales, (x, y) => nearestWall(x, y).distance, run);
  const runs = physics.laminarRuns;
  if (!runs) return modelWith(input, trippedWalls(input, nearestWall), layer);
  const found = wallPaths(mesh, walls);
  const paths = [...found.paths.keys()];
  const data = freeWalls(input, nearestWall, found, paths.map(runs.symbols));
  return modelWith(input, data, (x, y) => {
    const now = freeWalls(input, nearestWall, found, paths.map(runs.values));
    const [production] = numbers([now.effects(now.at(x, y, 0)).production]);
    const { share, turbulence } = layer(x, y);
    return { share, turbulence: Math.max(0, production) * turbulence };
  });
}

const turbulent = {
  label: 'Turbulent (SA)',
  title: 'RANS, Spalart–Allmaras',
  medium: 'compressible',
  layers: 'turbulent',
  variables: GAS_VARIABLES + 1,
  keys: ['turbulenceRatio', 'transition'],
  assumption: ({ transition = {} }) =>
    Object.values(transition).some((value) => value !== undefined) ? undefined : FULLY_TURBULENT,
  build,
} satisfies ModelDescriptor;

const transitional: ModelDescriptor = {
  ...turbulent,
  title: 'RANS, Spalart–Allmaras with free transition',
  predictsTransition: true,
  *refusals(time) {
    if (!time) return;
    yield new InputError(
      'Free transition is found in steady flow only.',
      'Run the case without `time` or `motion`, and give the places that it finds as `upper` and `lower`.',
      { key: 'flow.transition' },
    );
  },
  warnings: (_flow, _reynolds, _domain, mach) =>
    mach > FASTEST_ENVELOPE
      ? [
          'Transition is predicted from the waves of a subsonic layer, so at this Mach number its place is only a guide.',
        ]
      : [],
};

export const spalartAllmaras = {
  ...turbulent,
  variant: (flow): ModelDescriptor => (hasTransitionLevel(flow) ? transitional : turbulent),
} satisfies ModelDescriptor;
