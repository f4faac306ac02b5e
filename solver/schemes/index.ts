import type { SolverCase } from '../schema/solver.js';
import { dgDiscretization, dgKernels, orderLimitedDg } from './dg/index.js';
import { finiteVolumes } from './fv/index.js';
import { finiteVolumesAndElements } from './fvfe/index.js';
import { galerkinLeastSquares } from './gls/index.js';
import type { MethodBuilder } from './method.js';

export type { Method } from './method.js';

const dg: MethodBuilder = (engine, problem, flowCase) => {
  const { degree, viscousForm } = flowCase.solver;
  const kernels = dgKernels(engine, problem, flowCase);
  const lowest = problem.equations.diffusion && viscousForm === 'baumann-oden' ? degree : 0;
  return {
    degrees: Array.from({ length: degree + 1 - lowest }, (_, k) => lowest + k),
    discretize: (degrees) =>
      flowCase.solver.shockCapturing === 'limit-order'
        ? orderLimitedDg(kernels, degrees, flowCase)
        : dgDiscretization(kernels, degrees),
  };
};

export const METHODS: Readonly<Record<SolverCase['method'], MethodBuilder>> = {
  dg,
  fv: finiteVolumes,
  'fv-fe': finiteVolumesAndElements,
  gls: galerkinLeastSquares,
};
