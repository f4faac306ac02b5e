import type { Problem } from '../physics/problem.js';
import type { Method } from '../schemes/method.js';
import type { Discretization } from '../stepping/discretization.js';

/** The mean of the first unknown over the domain. */
function level({ areas, layout }: Discretization, state: Float64Array): number {
  let [total, area] = [0, 0];
  for (let block = 0, at = 0; block < areas.length; at += layout.sizes[block++]) {
    total += areas[block] * state[at];
    area += areas[block];
  }
  return total / area;
}

function levelled(
  scheme: Discretization,
  problem: Problem,
  hook: 'beginStep' | 'limit',
): Discretization {
  const { sizes } = scheme.layout;
  const release = scheme.engine.heap.mark();
  const first = scheme.engine.heap.doubles(scheme.unknowns);
  scheme.project(problem.initial, first);
  const target = level(scheme, first);
  release();
  const own = scheme[hook]?.bind(scheme);
  scheme[hook] = (state): void => {
    const present = level(scheme, state);
    if (problem.equations.constraints) {
      for (let block = 0, at = 0; block < sizes.length; at += sizes[block++])
        state[at] += target - present;
    } else for (let k = 0; k < state.length; k++) state[k] *= target / present;
    own?.(state);
  };
  return scheme;
}

/**
 * A closed domain has a steady state for every mass of gas, or every mean incompressible pressure, and
 * steps in pseudo-time conserve neither. This puts back that of the initial state at each step.
 */
export function holdingLevel(method: Method, problem: Problem, isSteady: boolean): Method {
  const hook = isSteady ? 'beginStep' : 'limit';
  return { ...method, discretize: (degree) => levelled(method.discretize(degree), problem, hook) };
}
