import type { FlowCase } from '../../schema/flow.js';
import type { FluxName } from '../../schema/solver.js';
import {
  abs,
  add,
  dot,
  ifPositive,
  max,
  mean,
  min,
  mul,
  scaled,
  square,
  sub,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import { profileData } from '../boundaries/profiles.js';
import { NO_DATA, type BoundaryCondition, type Equations, type State } from '../equations.js';
import { initialData } from '../initial.js';
import type { Model, ModelDescriptor, ModelInput, OpenBoundaryCase } from '../model.js';

/** The flux is f(u) times `flow.convection`. */
interface ScalarLaw {
  f(u: Real): Real;
  slope(u: Real): Real;
  /** f in the exact solution of the Riemann problem, on a face that `convection` crosses this way. */
  riemann(behind: Real, ahead: Real): Real;
}

const LINEAR: ScalarLaw = { f: (u) => u, slope: () => 1, riemann: (behind) => behind };

const BURGERS: ScalarLaw = {
  f: (u) => mul(0.5, square(u)),
  slope: (u) => u,
  riemann: (behind, ahead) => mul(0.5, max(square(max(behind, 0)), square(min(ahead, 0)))),
};

/** With one wave the upwind fluxes coincide, but for the course's (3.2.26), which has no fan. */
function scalarFlux(law: ScalarLaw, name: FluxName, left: Real, right: Real, rate: Real): Real {
  const damped = (speed: Real): Real =>
    sub(mul(rate, mean(law.f(left), law.f(right))), mul(0.5, abs(rate), speed, sub(right, left)));
  if (name === 'lax-friedrichs') return damped(max(abs(law.slope(left)), abs(law.slope(right))));
  if (name === 'van-leer') return damped(abs(law.slope(mean(left, right))));
  return mul(rate, ifPositive(rate, law.riemann(left, right), law.riemann(right, left)));
}

function scalarEquations(law: ScalarLaw, flow: FlowCase, fluxName: FluxName): Equations {
  const { convection, diffusivity, source } = flow;
  const rate = (direction: Vector): Real => dot(convection, direction);
  return {
    variables: 1,
    flux: ([u], direction) => [mul(rate(direction), law.f(u))],
    numericalFlux: ([left], [right], normal) => [
      scalarFlux(law, fluxName, left, right, rate(normal)),
    ],
    // The floor keeps time steps finite where nothing moves.
    waveSpeed: ([u]) => add(mul(Math.hypot(...convection), abs(law.slope(u))), 1e-9),
    positives: () => [],
    ...(diffusivity > 0 && {
      diffusion: {
        flux: (_state, [x, y]) => [scaled(diffusivity, x), scaled(diffusivity, y)],
        diffusivity: () => diffusivity,
      },
    }),
    ...(source !== undefined && {
      source: {
        data: profileData([{ profile: source, key: 'flow.source', unit: 1 }], 1),
        value: (_state, _gradient, data) => data,
      },
    }),
    ...(law === BURGERS && {
      shock: {
        compression: (_state, [[x], [y]]) => square(min(rate([x, y]), 0)),
        diffused: (_state, slope) => slope,
      },
    }),
  };
}

/** An outlet lets convection out, a wall without a value is closed, and the rest hold a value. */
function scalarBoundary(
  equations: Equations,
  given: OpenBoundaryCase,
  key: string,
): BoundaryCondition {
  const { type } = given;
  const free = { type, data: NO_DATA, state: (inner: State) => inner, diffusive: () => [0] };
  if (type === 'outlet') {
    return { ...free, convective: (inner, { normal }) => equations.flux(inner, normal) };
  }
  if (type === 'symmetry' || (type === 'wall' && given.value === undefined)) {
    return { ...free, convective: () => [0] };
  }
  return {
    type,
    data: profileData([{ profile: given.value ?? 0, key: `${key}.value`, unit: 1 }], 1),
    state: (_inner, { data }) => data,
    convective: (inner, { data, normal }) => equations.numericalFlux(inner, data, normal),
  };
}

/** du/dt + div(f(u) convection) = diffusivity laplace(u) + source: the course's (3.2.27). */
function scalarModel(law: ScalarLaw, { physics }: ModelInput): Model {
  const equations = scalarEquations(law, physics.flow, physics.flux);
  return {
    equations,
    freeStream: [0],
    initial: initialData(physics.initial, ({ value }, key) => [
      { profile: value ?? 0, key: `${key}.value`, unit: 1 },
    ]),
    boundary: (given, key) => scalarBoundary(equations, given, key),
  };
}

function describe(title: string, law: ScalarLaw) {
  return {
    label: title,
    title,
    medium: 'scalar',
    variables: 1,
    keys: ['convection', 'diffusivity', 'source'],
    quantities: {
      value: {
        label: 'Value',
        unit: '',
        appliesTo: ({ kind }) => kind === 'scalar',
        value: ({ state }) => state[0],
      },
    },
    build: (input) => scalarModel(law, input),
  } satisfies ModelDescriptor;
}

export const convectionDiffusion = describe('Convection–diffusion', LINEAR);
export const burgers = describe('Burgers', BURGERS);
