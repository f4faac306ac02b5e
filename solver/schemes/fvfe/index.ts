import { stepLimit, volumeDiscretization } from '../fv/discretization.js';
import { VOLUMES, finiteVolumes, volumeMethod } from '../fv/index.js';
import type { MethodDescriptor } from '../method.js';
import { PAIRINGS } from './diffusion.js';
import { splitStep } from './split-step.js';

/** Finite volumes for convection and finite elements for diffusion: the course's section 3.1. */
export const finiteVolumesAndElements: MethodDescriptor = {
  ...finiteVolumes,
  label: 'Combined FV-FE',
  keys: finiteVolumes.keys.filter((key) => key !== 'viscousFlux'),
  needsTriangles: true,
  build(engine, problem, numerics) {
    const pairing = numerics.solver.volumes ?? 'dual';
    const { diffusion, constraints } = problem.equations;
    const isSplit = numerics.time?.scheme === 'semi-implicit' && diffusion && !constraints;
    return volumeMethod(engine, problem, numerics, VOLUMES[pairing](problem.mesh), (scheme) => {
      const { discretization, diffusive } = volumeDiscretization(scheme, PAIRINGS[pairing]);
      if (!isSplit) return discretization;
      return {
        ...discretization,
        stableSteps: stepLimit(scheme, false),
        ownSteppers: { 'semi-implicit': () => splitStep(scheme, discretization, diffusive) },
      };
    });
  },
};
