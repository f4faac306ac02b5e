import type { SolverCase } from '../../schema/solver.js';
import type { Mesh } from '../../mesh/mesh.js';
import type { Engine } from '../../runtime/parallel/engine.js';
import type { Problem } from '../../physics/problem.js';
import type { Discretization } from '../../stepping/discretization.js';
import { secondOrderCells, type Method, type MethodDescriptor, type Numerics } from '../method.js';
import { buildScheme, volumeDiscretization } from './discretization.js';
import { barycentricVolumes, dualVolumes } from './nodal-volumes.js';
import { holdAtStall } from './settling.js';
import type { Scheme } from './scheme.js';
import { faceDiffusion } from './terms.js';
import { cellVolumes, type Volumes } from './volumes.js';

export const VOLUMES: Readonly<
  Record<NonNullable<SolverCase['volumes']>, (mesh: Mesh) => Volumes>
> = {
  cells: cellVolumes,
  dual: dualVolumes,
  barycentric: barycentricVolumes,
};

/** A steady run starts with constant values, which are degree 0; MUSCL is degree 1. */
export function volumeMethod(
  engine: Engine,
  problem: Problem,
  { solver, time }: Numerics,
  volumes: Volumes,
  discretize: (scheme: Scheme) => Discretization,
): Method {
  return {
    degrees: solver.order === 1 ? [0] : [0, 1],
    discretize(degree) {
      const order = degree === 0 ? 1 : solver.order;
      const scheme = buildScheme(engine, problem, { ...solver, order }, volumes, !time);
      const discretization = discretize(scheme);
      const { limiting } = scheme.reconstruction;
      if (time || !limiting) return discretization;
      return {
        ...discretization,
        beginStep: holdAtStall(discretization, limiting, solver.scheme),
        addViscosity: (blocks) => limiting.flatten(blocks),
      };
    },
  };
}

/** The finite volume method of the course's chapter 2 and of the slides. */
export const finiteVolumes: MethodDescriptor = {
  label: 'Finite volumes',
  keys: ['flux', 'volumes', 'order', 'limiter', 'swebyFactor', 'slopeVariables', 'viscousFlux'],
  hasFlux: true,
  hasVolumes: true,
  cellFactor: secondOrderCells,
  build(engine, problem, numerics) {
    const volumes = VOLUMES[numerics.solver.volumes ?? 'cells'](problem.mesh);
    const discretize = (scheme: Scheme): Discretization =>
      volumeDiscretization(scheme, () => [faceDiffusion(scheme)]).discretization;
    return volumeMethod(engine, problem, numerics, volumes, discretize);
  },
};
