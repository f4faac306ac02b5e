import {
  SIDE_AXES,
  SIDE_FLAGGED,
  SIDE_INNER_LENGTH,
  SIDE_OTHER_AXES,
  SIDE_PENALTY,
  SIDE_WEIGHT,
  VOLUME_POSITION,
} from '../../runtime/kernels/assembly/layouts.js';
import type { SolverCase } from '../../schema/solver.js';
import type { BoundaryCondition, Equations, State, Tensor } from '../../physics/equations.js';
import {
  add,
  average,
  difference,
  div,
  ifPositive,
  mul,
  neg,
  scaled,
  square,
  sub,
  sum,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import { SIDE_DIFFUSION_DATA, recordsFor, rowsAt, type PointRecords } from './point-records.js';
import { shockFlux } from './shock-viscosity.js';

/**
 * An integrand of the weak form. It takes, for each cell involved, the first `trial` of the state
 * and its reference derivatives, and returns the factors of the same of the test
 * function, from `firstTest` on.
 */
export interface Form {
  readonly cells: 1 | 2;
  readonly trial: number;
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
  readonly isAxisymmetric?: boolean;
}

/** The sign of the term that mirrors the consistency term, and the penalty's factor: course, 3.2.4. */
const VISCOUS_FORMS = {
  symmetric: { mirror: 1, penalty: 1 },
  'non-symmetric': { mirror: -1, penalty: 1 },
  incomplete: { mirror: 0, penalty: 1 },
  'baumann-oden': { mirror: -1, penalty: 0 },
} as const;

/** The unknown that is radial momentum in axisymmetric flow. */
export const RADIAL = 2;

const along = (tensor: Tensor, direction: Vector): State =>
  tensor.map((part, axis) => scaled(direction[axis], part)).reduce((a, b) => sum(a, b));
const outer = (state: State, vector: Vector): Tensor => vector.map((part) => scaled(part, state));
const plusTensor = (a: Tensor, b: Tensor): Tensor => a.map((part, axis) => sum(part, b[axis]));
const pairAt = (data: readonly Real[], at: number): Vector => data.slice(at, at + 2);
const zeros = (like: State): State => like.map(() => 0);

/** One over a point's distance from the axis. It is 0 in plane flow; and on the axis, where nothing has weight. */
const perRadiusAt = ({ isAxisymmetric }: FormOptions, radius: Real): Real =>
  isAxisymmetric ? ifPositive(radius, div(1, radius), 0) : 0;

export const volumePerRadius = (options: FormOptions, data: readonly Real[]): Real =>
  perRadiusAt(options, data[VOLUME_POSITION + 1]);

/** Adds to the equation of radial momentum alone. */
const pushed = (run: State, push: Real): State =>
  push === 0 ? run : run.with(RADIAL, add(run[RADIAL], push));

/** From the derivatives along the reference axes, and the gradients of the reference coordinates. */
function gradientOf(slopes: readonly State[], axes: readonly Vector[]): Tensor {
  return slopes.map((slope, k) => outer(slope, axes[k])).reduce(plusTensor);
}

export function volumeGradient(
  [, ...slopes]: readonly State[],
  data: readonly Real[],
  { dimension, volume }: PointRecords,
): Tensor {
  const axes = rowsAt(data, volume.axes, dimension).map((axis) =>
    axis.map((entry) => div(entry, data[volume.weight])),
  );
  return gradientOf(slopes, axes);
}

export function volumeForm(equations: Equations, options: FormOptions, inShock = false): Form {
  const { diffusion, source } = equations;
  const { jumpTerms } = options;
  const hoop = options.isAxisymmetric ? equations.hoop : undefined;
  const records = recordsFor(equations);
  const { dimension, volume } = records;
  return {
    cells: 1,
    trial: diffusion || source || jumpTerms || inShock ? 1 + dimension : 1,
    firstTest: source || hoop ? 0 : 1,
    integrand(runs, data, sensor) {
      const [state] = runs;
      const gradient = volumeGradient(runs, data, records);
      const perRadius = volumePerRadius(options, data);
      let spread: Tensor =
        diffusion?.nonlinear?.flux(state, gradient, data.slice(volume.length), perRadius) ??
        diffusion?.flux(state, gradient, undefined, perRadius) ??
        gradient.map(zeros);
      const squeeze = hoop ? sub(hoop.pressure(state), hoop.stress(state, spread, perRadius)) : 0;
      if (inShock) spread = plusTensor(spread, shockFlux(equations, state, gradient, data, sensor));
      // Feistauer and Kučera, equation (5.4).
      if (jumpTerms) {
        const viscous = gradient.map((slope) => scaled(data[volume.flagged], slope));
        spread = plusTensor(spread, viscous);
      }
      const position = equations.isMoving ? pairAt(data, VOLUME_POSITION) : undefined;
      const tested = rowsAt(data, volume.axes, dimension).map((axis) =>
        difference(along(spread, axis), equations.flux(state, axis, position)),
      );
      if (!source && !hoop) return { tested };
      const own = source?.value(state, gradient, data.slice(volume.length), perRadius);
      const made = pushed(own ?? zeros(state), mul(squeeze, perRadius));
      return { tested: [scaled(neg(data[volume.weight]), made), ...tested] };
    },
  };
}

/** The factors of the test function's derivatives, given the diffusive flux of the jump. */
function mirrored(jumpFlux: Tensor, factor: Real, data: readonly Real[]): State[] {
  return rowsAt(data, SIDE_AXES, 2).map((axis) =>
    along(jumpFlux, scaled(mul(factor, data[SIDE_WEIGHT]), axis)),
  );
}

/** The same for the radial test function itself, which strains a ring: it keeps the form adjoint consistent. */
function mirroredHoop({ hoop }: Equations, state: State, jumpFlux: Tensor, factor: Real): Real {
  return hoop && factor !== 0 ? mul(factor, hoop.stress(state, jumpFlux, 0)) : 0;
}

export function innerSideForm(equations: Equations, options: FormOptions): Form {
  const { diffusion } = equations;
  const { dimension, side } = recordsFor(equations);
  const { mirror, penalty } = VISCOUS_FORMS[options.viscousForm];
  return {
    cells: 2,
    trial: diffusion ? 3 : 1,
    firstTest: 0,
    integrand(runs, data) {
      const [own, other] = [runs[0], runs[runs.length / 2]];
      const normal = data.slice(side.normal, side.normal + dimension);
      const jump = difference(own, other);
      const position = equations.isMoving ? pairAt(data, SIDE_INNER_LENGTH) : undefined;
      let flux = equations.numericalFlux(own, other, normal, position);
      // Feistauer and Kučera, equation (5.6).
      if (options.jumpTerms) flux = sum(flux, scaled(data[SIDE_FLAGGED], jump));
      if (!diffusion) return { tested: [scaled(data[side.weight], flux)] };
      const pull = outer(scaled(mul(-penalty, data[SIDE_PENALTY]), jump), normal);
      const perRadius = perRadiusAt(options, data[SIDE_INNER_LENGTH + 1]);
      const given = data.slice(SIDE_DIFFUSION_DATA);
      const diffused = (state: State, first: number, axes: number): State => {
        const gradient = gradientOf(runs.slice(first, first + 2), rowsAt(data, axes, 2));
        const full = diffusion.nonlinear?.flux(state, gradient, given, perRadius);
        if (full) return along(plusTensor(full, diffusion.flux(state, pull, given)), normal);
        return along(diffusion.flux(state, plusTensor(gradient, pull), given, perRadius), normal);
      };
      flux = difference(
        flux,
        average(diffused(own, 1, SIDE_AXES), diffused(other, 4, SIDE_OTHER_AXES)),
      );
      const jumpFlux = diffusion.flux(own, outer(jump, normal), given);
      const slopes = mirror ? mirrored(jumpFlux, -0.5 * mirror, data) : [];
      flux = pushed(flux, mirroredHoop(equations, own, jumpFlux, mul(-0.5 * mirror, perRadius)));
      return { tested: [scaled(data[side.weight], flux), ...slopes] };
    },
  };
}

/**
 * Diffusion by a cell's own slope is no boundary condition: only the stream that sweeps the cell keeps
 * it stable. So where the cell's Peclet number is low, the slope along the normal fades to none.
 */
function leavingSlope(slope: Tensor, normal: Vector, peclet: Real): Tensor {
  const dropped = div(-1, add(1, square(peclet)));
  return plusTensor(slope, outer(scaled(dropped, along(slope, normal)), normal));
}

/** Diffusion is taken at the boundary's own state, which makes the forces adjoint consistent. */
export function boundaryForm(
  equations: Equations,
  condition: BoundaryCondition,
  options: FormOptions,
): Form {
  const { diffusion } = equations;
  const { dimension, side } = recordsFor(equations);
  const { mirror, penalty } = VISCOUS_FORMS[options.viscousForm];
  return {
    cells: 1,
    trial: diffusion ? 3 : 1,
    firstTest: 0,
    integrand([inner, ...innerSlopes], data) {
      const normal = data.slice(side.normal, side.normal + dimension);
      const slope = diffusion && gradientOf(innerSlopes, rowsAt(data, SIDE_AXES, 2));
      // At degree 1 this reaches the middle of the cell.
      const inward = slope && scaled(div(3, data[SIDE_PENALTY]), along(slope, normal));
      const at = {
        inside: inward && difference(inner, inward),
        normal,
        position: data.slice(side.position, side.position + dimension),
        data: data.slice(side.boundaryLength),
      };
      const held = condition.state(inner, at);
      const reported = condition.reported?.(inner, at) ?? held;
      const convective = condition.convective(inner, at);
      const weighted = (flux: State): State => scaled(data[side.weight], flux);
      if (!diffusion)
        return { tested: [weighted(convective)], trace: [reported, convective, zeros(held)] };
      const jump = difference(inner, held);
      const pull = outer(scaled(mul(-2 * penalty, data[SIDE_PENALTY]), jump), normal);
      const peclet = div(convective[0], mul(diffusion.diffusivity(held), data[SIDE_PENALTY]));
      const own = condition.isExit ? leavingSlope(slope!, normal, peclet) : slope!;
      const gradient = plusTensor(own, pull);
      const perRadius = perRadiusAt(options, at.position[1]);
      const natural = along(diffusion.flux(held, gradient, undefined, perRadius), normal);
      const diffusive = (condition.diffusive?.(natural, at) ?? natural).map(neg);
      const jumpFlux = diffusion.flux(held, outer(jump, normal));
      const slopes = mirror ? mirrored(jumpFlux, -mirror, data) : [];
      const total = pushed(
        sum(convective, diffusive),
        mirroredHoop(equations, held, jumpFlux, mul(-mirror, perRadius)),
      );
      return { tested: [weighted(total), ...slopes], trace: [reported, convective, diffusive] };
    },
  };
}
