import { eulerEquations } from './euler.js';
import { gasModel } from './gas-model.js';
import { LAYER_MESH_REYNOLDS, isEulerOnLayerMesh } from './layer-mesh.js';
import type { Model, ModelInput } from './model.js';
import { navierStokesEquations } from './navier-stokes.js';

/** Euler flow; or, where that does not settle, flow with background viscosity and walls that slip. */
export function inviscidModel(input: ModelInput): Model {
  const { flowCase, mesh, scales } = input;
  const length =
    input.viscousLength ??
    (isEulerOnLayerMesh(flowCase, mesh) ? scales.reference.length / LAYER_MESH_REYNOLDS : 0);
  if (length === 0) return gasModel(input, (flux) => eulerEquations(scales, flux));
  const viscous = {
    ...scales,
    viscosity: scales.speed * length,
    viscosityLaw: { exponent: 1, sutherland: 0 },
  };
  const model = gasModel(input, (flux) => navierStokesEquations(viscous, flux));
  return {
    ...model,
    boundary: (given, ...place) =>
      model.boundary(given.type === 'wall' ? { ...given, slip: true } : given, ...place),
  };
}
