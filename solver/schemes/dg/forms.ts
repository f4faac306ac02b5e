import {
  SIDE_AXES,
  SIDE_BOUNDARY_LENGTH,
  SIDE_FLAGGED,
  SIDE_NORMAL,
  SIDE_OTHER_AXES,
  SIDE_PENALTY,
  SIDE_POSITION,
  SIDE_WEIGHT,
  VOLUME_AXES,
  VOLUME_FLAGGED,
  VOLUME_LENGTH,
  VOLUME_WEIGHT,
} from '../../runtime/kernels/assembly/layouts.js';
import type { SolverCase } from '../../schema/solver.js';
import type { BoundaryCondition, Equations, State, Tensor } from '../../physics/equations.js';
import {
  add,
  average,
  difference,
  div,
  mul,
  neg,
  scaled,
  sum,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import { shockFlux } from './shock-viscosity.js';

/**
 * An integrand of the weak form. It takes, for each cell involved, the first `trial` of the state
 * and its two reference derivatives, and returns the factors of the same three of the test
 * function, from `firstTest` on.
 */
export interface Form {
  readonly cells: 1 | 2;
  readonly trial: 1 | 3;
  readonly firstTest: 0 | 1;
  integrand(runs: readonly State[], data: readonly Real[], sensor: Real): Integrand;
}

export interface Integrand {
  readonly tested: readonly State[];
  /** On a boundary: its state, and the outward convective and diffusive fluxes. */
  readonly trace?: readonly State[];
}

export interface FormOptions {
  readonly viscousForm: SolverCase['viscousForm'];
  /** Whether the two terms of Feistauer and Kučera act where their indicator has flagged a cell. */
  readonly jumpTerms: boolean;
}

/** The sign of the term that mirrors the consistency term, and the penalty's factor: course, 3.2.4. */
const VISCOUS_FORMS = {
  symmetric: { mirror: 1, penalty: 1 },
  'non-symmetric': { mirror: -1, penalty: 1 },
  incomplete: { mirror: 0, penalty: 1 },
  'baumann-oden': { mirror: -1, penalty: 0 },
} as const;

const pair = (data: readonly Real[], at: number): Vector => [data[at], data[at + 1]];
const along = ([x, y]: Tensor, direction: Vector): State =>
  sum(scaled(direction[0], x), scaled(direction[1], y));
const outer = (state: State, [x, y]: Vector): Tensor => [scaled(x, state), scaled(y, state)];
const plusTensor = (a: Tensor, b: Tensor): Tensor => [sum(a[0], b[0]), sum(a[1], b[1])];
const zeros = (like: State): State => like.map(() => 0);

/** `axes` are the gradients of the two reference coordinates. */
function gradientOf(dXi: State, dEta: State, axes: readonly Real[]): Tensor {
  return plusTensor(outer(dXi, pair(axes, 0)), outer(dEta, pair(axes, 2)));
}

export function volumeGradient([, dXi, dEta]: readonly State[], data: readonly Real[]): Tensor {
  const axes = data
    .slice(VOLUME_AXES, VOLUME_AXES + 4)
    .map((entry) => div(entry, data[VOLUME_WEIGHT]));
  return gradientOf(dXi, dEta, axes);
}

export function volumeForm(
  equations: Equations,
  { jumpTerms }: FormOptions,
  inShock = false,
): Form {
  const { diffusion, source } = equations;
  return {
    cells: 1,
    trial: diffusion || source || jumpTerms || inShock ? 3 : 1,
    firstTest: source ? 0 : 1,
    integrand(runs, data, sensor) {
      const [state] = runs;
      const gradient = volumeGradient(runs, data);
      let spread: Tensor = diffusion?.flux(state, gradient) ?? [zeros(state), zeros(state)];
      if (inShock) spread = plusTensor(spread, shockFlux(equations, state, gradient, data, sensor));
      // Feistauer and Kučera, equation (5.4).
      if (jumpTerms) {
        const viscosity = data[VOLUME_FLAGGED];
        spread = plusTensor(spread, [
          scaled(viscosity, gradient[0]),
          scaled(viscosity, gradient[1]),
        ]);
      }
      const tested = [pair(data, VOLUME_AXES), pair(data, VOLUME_AXES + 2)].map((axis) =>
        difference(along(spread, axis), equations.flux(state, axis)),
      );
      if (!source) return { tested };
      const made = source.value(state, gradient, data.slice(VOLUME_LENGTH));
      return { tested: [scaled(neg(data[VOLUME_WEIGHT]), made), ...tested] };
    },
  };
}

/** The factors of the test function's derivatives, given the diffusive flux of the jump. */
function mirrored(jumpFlux: Tensor, factor: Real, data: readonly Real[]): State[] {
  return [0, 2].map((axis) => {
    const [x, y] = scaled(mul(factor, data[SIDE_WEIGHT]), pair(data, SIDE_AXES + axis));
    return along(jumpFlux, [x, y]);
  });
}

export function innerSideForm(equations: Equations, options: FormOptions): Form {
  const { diffusion } = equations;
  const { mirror, penalty } = VISCOUS_FORMS[options.viscousForm];
  return {
    cells: 2,
    trial: diffusion ? 3 : 1,
    firstTest: 0,
    integrand(runs, data) {
      const [own, other] = [runs[0], runs[runs.length / 2]];
      const normal = pair(data, SIDE_NORMAL);
      const jump = difference(own, other);
      let flux = equations.numericalFlux(own, other, normal);
      // Feistauer and Kučera, equation (5.6).
      if (options.jumpTerms) flux = sum(flux, scaled(data[SIDE_FLAGGED], jump));
      if (!diffusion) return { tested: [scaled(data[SIDE_WEIGHT], flux)] };
      const pull = outer(scaled(mul(-penalty, data[SIDE_PENALTY]), jump), normal);
      const diffused = (state: State, first: number, axes: number): State => {
        const gradient = gradientOf(runs[first], runs[first + 1], data.slice(axes, axes + 4));
        return along(diffusion.flux(state, plusTensor(gradient, pull)), normal);
      };
      flux = difference(
        flux,
        average(diffused(own, 1, SIDE_AXES), diffused(other, 4, SIDE_OTHER_AXES)),
      );
      const slopes = mirror
        ? mirrored(diffusion.flux(own, outer(jump, normal)), -0.5 * mirror, data)
        : [];
      return { tested: [scaled(data[SIDE_WEIGHT], flux), ...slopes] };
    },
  };
}

/** Diffusion is taken at the boundary's own state, which makes the forces adjoint consistent. */
export function boundaryForm(
  equations: Equations,
  condition: BoundaryCondition,
  options: FormOptions,
): Form {
  const { diffusion } = equations;
  const { mirror, penalty } = VISCOUS_FORMS[options.viscousForm];
  return {
    cells: 1,
    trial: diffusion ? 3 : 1,
    firstTest: 0,
    integrand([inner, dXi, dEta], data) {
      const normal = pair(data, SIDE_NORMAL);
      const slope = diffusion && gradientOf(dXi, dEta, data.slice(SIDE_AXES, SIDE_AXES + 4));
      // At degree 1 this reaches the middle of the cell.
      const inward = slope && scaled(div(3, data[SIDE_PENALTY]), along(slope, normal));
      const at = {
        inside: inward && difference(inner, inward),
        normal,
        position: pair(data, SIDE_POSITION),
        data: data.slice(SIDE_BOUNDARY_LENGTH),
      };
      const held = condition.state(inner, at);
      const reported = condition.reported?.(inner, at) ?? held;
      const convective = condition.convective(inner, at);
      const weighted = (flux: State): State => scaled(data[SIDE_WEIGHT], flux);
      if (!diffusion)
        return { tested: [weighted(convective)], trace: [reported, convective, zeros(held)] };
      const jump = difference(inner, held);
      const pull = outer(scaled(mul(-2 * penalty, data[SIDE_PENALTY]), jump), normal);
      const gradient = plusTensor(slope!, pull);
      const natural = along(diffusion.flux(held, gradient), normal);
      const diffusive = (condition.diffusive?.(natural, at) ?? natural).map(neg);
      const slopes = mirror
        ? mirrored(diffusion.flux(held, outer(jump, normal)), -mirror, data)
        : [];
      const total = convective.map((value, k) => add(value, diffusive[k]));
      return { tested: [weighted(total), ...slopes], trace: [reported, convective, diffusive] };
    },
  };
}
