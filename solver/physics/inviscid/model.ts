import { eulerEquations } from '../euler.js';
import { gasModel } from '../gas-model.js';
import { GAS_VARIABLES } from '../gas.js';
import type { Model, ModelDescriptor, ModelInput } from '../model.js';
import { navierStokesEquations } from '../navier-stokes.js';
import { LAYER_MESH_REYNOLDS, LAYER_MESH_WARNING, isLayerMesh } from './layer-mesh.js';

/** Euler flow; or, where that does not settle, flow with background viscosity and walls that slip. */
function build(input: ModelInput): Model {
  const { physics, mesh, scales } = input;
  const length =
    input.viscousLength ??
    (isLayerMesh(physics, mesh) ? scales.reference.length / LAYER_MESH_REYNOLDS : 0);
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

export const inviscid: ModelDescriptor = {
  label: 'Inviscid (Euler)',
  title: 'Euler',
  medium: 'compressible',
  variables: GAS_VARIABLES,
  warnings: ({ reynolds }) =>
    reynolds === undefined
      ? []
      : ['flow.reynolds has no effect on Euler flow: set flow.model to navier-stokes or rans-sa.'],
  importWarnings: (physics, mesh) => (isLayerMesh(physics, mesh) ? [LAYER_MESH_WARNING] : []),
  build,
};
