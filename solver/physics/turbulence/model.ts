import { boundaryLength } from '../../mesh/mesh.js';
import { wallFinder } from '../../mesh/wall-distance.js';
import { gasModel } from '../gas-model.js';
import type { Model, ModelInput } from '../model.js';
import { layerSeed, plateLayer, withLayer } from './first-state.js';
import { spalartAllmarasEquations } from './spalart-allmaras.js';
import { wallData } from './wall-data.js';

export function turbulentModel(input: ModelInput): Model {
  const { flowCase, mesh, scales, boundaries } = input;
  const walls = mesh.boundaries.filter(({ name }) => {
    const given = boundaries.get(name);
    return given?.type === 'wall' && !given.slip;
  });
  const nearestWall = wallFinder(mesh, walls);
  const data = wallData(input, nearestWall);
  const model = gasModel(input, (flux) => spalartAllmarasEquations(scales, flux, data), [
    (flowCase.flow.turbulenceRatio * scales.viscosity) / scales.turbulenceScale,
  ]);
  if (!nearestWall) return model;
  // A body and a duct both have two sides.
  const run = walls.reduce((total, wall) => total + boundaryLength(mesh, wall), 0) / 2;
  const layer = plateLayer(scales, (x, y) => nearestWall(x, y).distance, run);
  return {
    ...model,
    initial: withLayer(scales, model.initial, layer),
    // A constant has no vorticity to produce turbulence from, unless neighbours lend it a slope.
    startUp:
      flowCase.solver.method === 'dg'
        ? { lowestDegree: 1, levelTolerance: 5e-4, seed: layerSeed(scales, layer) }
        : { lowestDegree: 0, levelTolerance: 1e-2 },
  };
}
