import { gasModel } from '../gas-model.js';
import { GAS_VARIABLES } from '../gas.js';
import type { ModelDescriptor } from '../model.js';
import { laminarEquations } from '../navier-stokes.js';

/** Above this Reynolds number the layer on a body does not stay laminar. */
const LAMINAR_REYNOLDS = 2e5;

export const laminar: ModelDescriptor = {
  label: 'Laminar',
  title: 'Laminar Navier–Stokes',
  medium: 'compressible',
  layers: 'laminar',
  variables: GAS_VARIABLES,
  warnings: (_flow, reynolds, { hasBody }) =>
    hasBody && reynolds > LAMINAR_REYNOLDS
      ? [
          `At a Reynolds number of ${reynolds.toExponential(1)} a real flow is turbulent, but this model is laminar: set flow.model to rans-sa.`,
        ]
      : [],
  build: (input) => gasModel(input, (flux) => laminarEquations(input.scales, flux)),
};
