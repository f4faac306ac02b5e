import { InputError } from '../../common/errors.js';
import { streamVelocity } from '../closed.js';
import { initialData } from '../initial.js';
import { laminar } from '../laminar/model.js';
import type { Model, ModelDescriptor, ModelInput } from '../model.js';
import { incompressibleBoundary, pressureProfile, velocityProfiles } from './boundaries.js';
import { incompressibleEquations } from './equations.js';

function build(input: ModelInput): Model {
  const { physics, scales, stream } = input;
  const equations = incompressibleEquations(scales.viscosity);
  const undisturbed = streamVelocity(input);
  const given = undisturbed.map((part) => part * scales.velocity);
  return {
    equations,
    freeStream: [0, ...undisturbed],
    initial: initialData(physics.initial, ({ pressure, velocity }, key) => [
      pressureProfile(pressure ?? scales.pressure, `${key}.pressure`, scales),
      ...velocityProfiles(velocity ?? given, key, scales),
    ]),
    boundary: (boundary, key, length) =>
      incompressibleBoundary(boundary, { key, length, scales, stream, equations }),
  };
}

export const incompressible: ModelDescriptor = {
  label: 'Incompressible',
  title: 'Incompressible Navier–Stokes',
  medium: 'incompressible',
  layers: 'laminar',
  variables: 3,
  *refusals(time) {
    if (time?.scheme !== 'ssp-rk') return;
    yield new InputError(
      'Incompressible pressure has no time derivative, so an explicit scheme cannot follow it.',
      'Use esdirk.',
      { key: 'time.scheme' },
    );
  },
  warnings: laminar.warnings,
  build,
};
