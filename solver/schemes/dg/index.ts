import type { Case } from '../../case/schema.js';
import type { Engine } from '../../runtime/parallel/engine.js';
import type { Problem } from '../../physics/problem.js';
import { STEPS_PER_NEWTON_STEP } from '../../stepping/steady-state.js';
import { DgDiscretization } from './discretization.js';
import { DgKernels } from './kernels.js';
import { OrderLimitedDg } from './order-limiting.js';

export function dgKernels(
  engine: Engine,
  problem: Problem,
  { solver, time }: Pick<Case, 'solver' | 'time'>,
): DgKernels {
  const semiImplicit = (time ? time.scheme : solver.scheme).startsWith('semi-implicit');
  const automatic = semiImplicit ? 'jump' : 'viscosity';
  const capturing = solver.shockCapturing === 'auto' ? automatic : solver.shockCapturing;
  return new DgKernels(engine, problem, {
    viscousForm: solver.viscousForm,
    jumpTerms: capturing === 'jump',
    shockViscosity: capturing === 'viscosity',
    steady: !time,
  });
}

function cellDegrees({ problem }: DgKernels, degrees: number | Uint8Array): Uint8Array {
  return typeof degrees === 'number'
    ? new Uint8Array(problem.mesh.shapes.length).fill(degrees)
    : degrees;
}

export function dgDiscretization(
  kernels: DgKernels,
  degrees: number | Uint8Array,
): DgDiscretization {
  return new DgDiscretization(kernels, cellDegrees(kernels, degrees));
}

export function orderLimitedDg(
  kernels: DgKernels,
  degrees: number | Uint8Array,
  { solver, time }: Pick<Case, 'solver' | 'time'>,
): DgDiscretization {
  const pace = time ? undefined : STEPS_PER_NEWTON_STEP[solver.scheme];
  return new OrderLimitedDg(kernels, cellDegrees(kernels, degrees), pace);
}
