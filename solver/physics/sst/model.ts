import { InputError } from '../../common/errors.js';
import type { BoundaryCondition } from '../equations.js';
import { gasModel } from '../gas-model.js';
import { GAS_VARIABLES } from '../gas.js';
import { noSlipWalls } from '../mesh-boundaries.js';
import type { Model, ModelDescriptor, ModelInput } from '../model.js';
import { hasTransitionLevel } from '../transition.js';
import { spalartAllmaras } from '../turbulence/model.js';
import { sstEquations } from './equations.js';
import { fromSpalartAllmaras, withPlateLayer } from './first-state.js';
import { ambientLevel, givenLevel } from './levels.js';
import { TURBULENT_QUANTITIES } from './quantities.js';
import { LOG_OMEGA, carriedAt } from './turbulence.js';
import { wallData, wallsOf } from './wall-data.js';

/** At degree 1 the slope of the velocity is so rough that the limiter takes a seventh off the friction. */
const LEAST_DEGREE = 2;

/** No omega crosses a wall: see `sublayer.ts`. */
function withLevelOmega(wall: BoundaryCondition): BoundaryCondition {
  return {
    ...wall,
    state: (inner, at) => wall.state(inner, at).with(LOG_OMEGA, inner[LOG_OMEGA]),
    diffusive: (flux, at) => wall.diffusive!(flux, at).with(LOG_OMEGA, 0),
  };
}

function build(input: ModelInput): Model {
  const { physics, scales } = input;
  const walls = wallsOf(input);
  const ambient = ambientLevel(scales, walls.run, givenLevel(scales, walls.run, physics.flow));
  const model = gasModel(
    input,
    (flux) => sstEquations(scales, flux, ambient, wallData(input, walls)),
    carriedAt(scales, ambient),
    ({
      turbulenceIntensity = physics.flow.turbulenceIntensity,
      eddyViscosityRatio = physics.flow.eddyViscosityRatio,
    }) =>
      carriedAt(scales, givenLevel(scales, walls.run, { turbulenceIntensity, eddyViscosityRatio })),
  );
  return {
    ...model,
    initial: withPlateLayer(scales, ambient, walls, model.initial),
    startUp: {
      lowestDegree: LEAST_DEGREE,
      levelTolerance: 1e-3,
      cfl: 2e4,
      // From a rough state this model lets patches of a layer turn laminar, and Newton's method is slow to heal them.
      precursor: {
        model: spalartAllmaras,
        highestDegree: 2,
        tolerance: 1e-3,
        converted: (field) => fromSpalartAllmaras(scales, ambient, walls, field, LEAST_DEGREE),
      },
    },
    boundary(given, key, length) {
      const condition = model.boundary(given, key, length);
      return given.type === 'wall' ? withLevelOmega(condition) : condition;
    },
  };
}

export const menterSst = {
  label: 'Turbulent (SST)',
  title: 'RANS, Menter SST (SST-sust-m)',
  medium: 'compressible',
  layers: 'turbulent',
  variables: GAS_VARIABLES + 2,
  leastDegree: LEAST_DEGREE,
  isFinerNearStall: true,
  // Below this only single points at the model's switches move, and no number feels them.
  tolerance: 1e-6,
  // Its start already has a small residual, and its bars are four times the other model's.
  settling: { residual: 0.1, forces: 4 },
  keys: ['turbulenceIntensity', 'eddyViscosityRatio', 'transition'],
  quantities: TURBULENT_QUANTITIES,
  ownScales: (physics, mesh) => ({
    kOmega: { walls: noSlipWalls(physics, mesh).map(({ name }) => name) },
  }),
  *refusals(_time, { flow }) {
    if (!hasTransitionLevel(flow)) return;
    yield new InputError(
      'Free transition is matched to the Spalart-Allmaras model, and rans-sst does not have it.',
      'Use rans-sa, or give the places that it finds as `upper` and `lower`.',
      { key: 'flow.transition' },
    );
  },
  assumption: ({ transition }) =>
    transition
      ? undefined
      : 'The layers are taken as turbulent from their start, as on a rough wall: for a smooth one give trips in flow.transition.',
  build,
} satisfies ModelDescriptor;
