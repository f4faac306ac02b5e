import { GAS_VARIABLES } from '../physics/gas.js';
import { DgDiscretization } from '../schemes/dg/discretization.js';
import type { Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { copyAddedViscosity, viscosityResidual } from './added-viscosity.js';
import { inner } from './linearization.js';
import { outputValue, type AdjointOutput } from './outputs.js';

const SHORTEST_STEP = 1 / 64;

/** The solution as a member of the space one degree up, with all that is linear about it. */
export class Enrichment {
  readonly coarse: DgDiscretization;
  readonly fine: DgDiscretization;
  readonly state: Float64Array;
  readonly residual: Float64Array;
  readonly viscosityPart?: Float64Array;
  /** The improved solution is the state less this. */
  readonly correction: Float64Array;

  constructor(
    readonly session: Session,
    readonly outcome: SteadyOutcome,
    isAtInletCorner: readonly boolean[],
  ) {
    const coarse = (this.coarse = outcome.scheme as DgDiscretization);
    const raised = coarse.degrees.map((degree) => degree + 1);
    // The penalty of degree 0 is not that of a consistent form. Where a uniform inflow meets a wall, the
    // pressure is infinite and only the penalty bounds it, so there it has to rise for the error to show.
    const constants = coarse.degrees.map((degree, cell) =>
      isAtInletCorner[cell] ? degree + 1 : Math.max(1, degree),
    );
    const fine: DgDiscretization = (this.fine = new DgDiscretization(
      coarse.kernels,
      raised,
      constants,
    ));
    [this.state, this.residual, this.correction] = [0, 1, 2].map(() => this.vector());
    fine.adopt(coarse.field(outcome.state), this.state);
    fine.beginStep(this.state);
    copyAddedViscosity(coarse, fine);
    fine.residual(this.state, this.residual);
    this.viscosityPart = session.backgroundViscosity
      ? this.backgroundPart(raised, constants)
      : viscosityResidual(fine, this.state, this.residual);
  }

  /** The residual less that of the same state without any viscosity, in the background or at shocks. */
  private backgroundPart(degrees: Uint8Array, constants: Uint8Array): Float64Array {
    const { session, fine, state, residual } = this;
    const { mesh } = fine.kernels.problem;
    const part = this.vector();
    const release = fine.engine.heap.mark();
    const { kernels } = session.prepare(mesh, 0).method.discretize(0) as DgDiscretization;
    const inviscid = new DgDiscretization(kernels, degrees, constants);
    inviscid.beginStep(state);
    inviscid.residual(state, part);
    const atShocks = viscosityResidual(inviscid, state, part);
    part.set(residual.map((value, k) => value - part[k] + (atShocks?.[k] ?? 0)));
    release();
    return part;
  }

  vector(): Float64Array {
    return this.fine.engine.heap.doubles(this.fine.unknowns);
  }

  /**
   * The residual and the outputs after the correction, less what linear theory expects of them. Where
   * the whole correction leads to an impossible state, they are extrapolated from a part, as a square.
   * A turbulence model's equation is left out: its switches are far from linear on any mesh.
   */
  nonlinearParts(
    unsolved: Float64Array,
    names: readonly AdjointOutput[],
    gradients: readonly Float64Array[],
  ): { residual: Float64Array; outputs: number[] } {
    const { fine, state, residual, correction } = this;
    const [moved, part] = [this.vector(), this.vector()];
    let step = 2;
    do {
      step /= 2;
      for (let k = 0; k < moved.length; k++) moved[k] = state[k] - step * correction[k];
      fine.residual(moved, part);
      for (let k = 0; k < part.length; k++) {
        const rest = part[k] - (1 - step) * residual[k] - step * unsolved[k];
        part[k] = k % fine.layout.variables < GAS_VARIABLES ? rest / step ** 2 : 0;
      }
    } while (!Number.isFinite(inner(part, part)) && step > SHORTEST_STEP);
    const [after, before] = [moved, state].map((at) => {
      const traces = fine.boundaries(at);
      return names.map((name) => outputValue(name, traces, this.session.scales));
    });
    const outputs = gradients.map(
      (gradient, k) => (after[k] - before[k] + step * inner(gradient, correction)) / step ** 2,
    );
    return { residual: part, outputs };
  }

  /** Each cell's part of an inner product; zeros without the second vector. */
  byCell(first: Float64Array, second?: Float64Array): Float64Array {
    const { offsets, areas } = this.fine;
    return areas.map((_, cell) =>
      second ? inner(first, second, offsets[cell], offsets[cell + 1]) : 0,
    );
  }

  shares(
    adjoint: Float64Array,
    isAtCorner: readonly boolean[],
  ): { shares: Float64Array; viscosityShares: Float64Array; cornerChange: number } {
    const { degrees } = this.fine;
    const shares = this.byCell(adjoint, this.residual);
    const viscosityShares = this.byCell(adjoint, this.viscosityPart);
    const cornerChange = shares.reduce(
      (sum, share, cell) => (isAtCorner[cell] ? sum + degrees[cell] * share : sum),
      0,
    );
    return { shares, viscosityShares, cornerChange };
  }

  /** A copy with the modes above the solution's degree set to zero. */
  truncated(vector: Float64Array): Float64Array {
    const { fine, coarse } = this;
    const kept = fine.engine.heap.doubles(vector);
    for (let cell = 0; cell < fine.areas.length; cell++)
      kept.fill(0, fine.offsets[cell] + coarse.layout.sizes[cell], fine.offsets[cell + 1]);
    return kept;
  }
}
