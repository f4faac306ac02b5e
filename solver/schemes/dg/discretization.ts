import { fieldOffsets, zeroField, type Field } from '../../field/field.js';
import type { BoundaryTrace } from '../../field/solution.js';
import { projectFunction, transferField } from '../../field/transfer.js';
import { hasFaceKernels } from '../../linear/face-matrix.js';
import type { BlockLayout } from '../../linear/matrix.js';
import { boundarySides, type Mesh } from '../../mesh/mesh.js';
import type { PointData } from '../../physics/equations.js';
import type { Problem } from '../../physics/problem.js';
import type { Discretization, MassMatrix } from '../../stepping/discretization.js';
import { writeGeometry } from './geometry.js';
import { jumpIndicator, mayHoldShock, writeJumpFlags } from './jump-indicator.js';
import type { DgKernels } from './kernels.js';
import { dgMassMatrix } from './mass.js';
import { DgOperator } from './operator.js';
import { QuadraturePoints } from './quadrature-points.js';
import { SpaceRecords } from './records.js';
import { wholeRings } from './rings.js';
import { shockLevel } from './shock-viscosity.js';
import type { Tables } from './tables.js';
import { boundaryReader } from './traces.js';

/**
 * In reference lengths. The turbulence model's residual counts for less in a larger cell: else the front of
 * the eddy viscosity far down the wake, which no force feels, would be nearly all of the norm.
 */
const SMALL_PERIMETER = 0.02;
/** The steps in which the jumps left by a lower degree die away. */
const UNLATCHED_STEPS = 8;
/** By this step the shocks have come to rest, and the flags that they left on their way are dropped. */
const FRESH_FLAGS_STEP = 20;

/** Discontinuous Galerkin, with a degree for each cell. Its state is a `Field`'s coefficients. */
export class DgDiscretization
  extends DgOperator<Problem, QuadraturePoints>
  implements Discretization
{
  readonly layout: BlockLayout;
  readonly boundaries: (state: Float64Array) => BoundaryTrace[];
  private readonly mesh: Mesh;
  private readonly flags: Float64Array;
  private steps = 0;

  /**
   * An error estimate raises `degrees` but keeps the penalties and viscosity of `constantDegrees`.
   * `tables` may be those of a scheme with the same cells and degrees.
   */
  constructor(
    kernels: DgKernels,
    readonly degrees: Uint8Array,
    constantDegrees = degrees,
    tables?: Tables,
  ) {
    const { engine, problem } = kernels;
    const { variables, diffusion } = problem.equations;
    const offsets = fieldOffsets(problem.mesh, variables, degrees);
    const points = new QuadraturePoints(engine.heap, problem, degrees, tables);
    const records = new SpaceRecords(kernels, points, offsets);
    writeGeometry(engine, points, records, constantDegrees);
    points.writeFormulas();
    super(kernels, points, records, offsets);
    this.mesh = problem.mesh;
    const { neighbours, centres, perimeters, meetsOnce } = points.topology;
    const sizes = offsets.subarray(1).map((end, cell) => end - offsets[cell]);
    const { space, couplingNumbers: numbers } = this.records;
    const hasSlopes = diffusion !== undefined;
    // With slopes, whole blocks stay for steps in time, which take few iterations, and for background viscosity.
    const suitsTraces = kernels.options.steady && problem.scales.viscosity > 0;
    const isCompact = meetsOnce && (suitsTraces || !hasSlopes);
    const faces =
      isCompact && hasFaceKernels(variables, hasSlopes) ? { space, numbers, hasSlopes } : undefined;
    const { turbulenceScale, reference } = problem.scales;
    const small = SMALL_PERIMETER * reference.length;
    const lastShares =
      turbulenceScale > 0 && kernels.options.steady && kernels.options.resolvesLayers
        ? engine.heap.doubles(perimeters.map((perimeter) => Math.min(1, small / perimeter)))
        : undefined;
    this.layout = { sizes, variables, neighbours, centres, faces, lastShares };
    const sides = problem.mesh.boundaries.map((each) => ({ ...each, sides: boundarySides(each) }));
    this.boundaries = wholeRings(points, boundaryReader(kernels, points, records, sides));
    this.flags = new Float64Array(degrees.length);
  }

  mass(): MassMatrix {
    return dgMassMatrix(this.engine, this.kernels.problem, this.degrees, this.records);
  }

  setTime(time: number): void {
    this.points.setTime(time);
  }

  beginStep(state: Float64Array): boolean {
    const { jumpTerms, steady } = this.kernels.options;
    if (!jumpTerms) return false;
    // Near a steady state a flag stays set: cells that switch on and off would never settle.
    const isLatched = steady && ++this.steps > UNLATCHED_STEPS && this.steps !== FRESH_FLAGS_STEP;
    jumpIndicator(this.points, this.offsets, state).forEach((indicator, cell) => {
      this.flags[cell] = Math.max(
        Number(indicator >= 1 && (!steady || mayHoldShock(this.points, this.offsets, state, cell))),
        isLatched ? this.flags[cell] : 0,
      );
    });
    writeJumpFlags(this.points, this.flags);
    return true;
  }

  project(values: PointData, state: Float64Array): void {
    const degree = this.degrees.reduce((a, b) => Math.max(a, b));
    this.adopt(
      projectFunction(this.mesh, values.count, degree, (x, y) => values.at(x, y, 0)),
      state,
    );
  }

  adopt(field: Field, state: Float64Array): void {
    state.set(transferField(field, this.mesh, this.degrees).coefficients);
  }

  field(state: Float64Array): Field {
    const { mesh, degrees, offsets } = this;
    return {
      mesh,
      variables: this.layout.variables,
      degrees,
      offsets,
      coefficients: state.slice(),
    };
  }

  extras(): Record<string, Field> {
    const shockSensor = zeroField(this.mesh, 1, 0);
    this.records.sensors.forEach((sensor, cell) => {
      shockSensor.coefficients[cell] =
        sensor > 0 ? (shockLevel(sensor) as number) : this.flags[cell];
    });
    return { shockSensor };
  }
}
