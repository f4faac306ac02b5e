import type { SolverCase } from '../schema/solver.js';
import { discontinuousGalerkin } from './dg/index.js';
import { finiteVolumes } from './fv/index.js';
import { finiteVolumesAndElements } from './fvfe/index.js';
import { galerkinLeastSquares } from './gls/index.js';
import type { MethodDescriptor } from './method.js';

export const METHODS: Readonly<Record<SolverCase['method'], MethodDescriptor>> = {
  dg: discontinuousGalerkin,
  fv: finiteVolumes,
  'fv-fe': finiteVolumesAndElements,
  gls: galerkinLeastSquares,
};

export const methodOf = (solver: SolverCase): MethodDescriptor => METHODS[solver.method];
