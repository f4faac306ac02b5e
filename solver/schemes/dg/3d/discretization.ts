import { copyModes, fieldOffsets3, zeroField3, type Field3 } from '../../../field/3d/field.js';
import type { BoundaryTrace3 } from '../../../field/3d/solution.js';
import type { BlockLayout } from '../../../linear/matrix.js';
import type { Problem3 } from '../../../physics/3d/problem.js';
import type { Stage } from '../../../runtime/parallel/engine.js';
import type { SteadyScheme } from '../../../stepping/discretization.js';
import type { DgKernels } from '../kernels.js';
import { DgOperator } from '../operator.js';
import { SpaceRecords } from '../records.js';
import { shockLevel } from '../shock-viscosity.js';
import { boundaryReader } from '../traces.js';
import { Points3 } from './points.js';

/** Discontinuous Galerkin of one degree in three dimensions. Its state is a `Field3`'s coefficients. */
export class DgDiscretization3 extends DgOperator<Problem3, Points3> implements SteadyScheme {
  readonly layout: BlockLayout;
  /** The kernels' `Space`. */
  readonly space: Uint32Array;
  readonly boundaries: (state: Float64Array) => BoundaryTrace3[];

  /** An error estimate raises `degree` but keeps the viscosity of `constantDegree`. */
  constructor(
    kernels: DgKernels<Problem3>,
    readonly degree: number,
    constantDegree = degree,
  ) {
    const { engine, problem } = kernels;
    const { mesh, equations } = problem;
    const { variables } = equations;
    const offsets = fieldOffsets3(mesh, variables, degree);
    const points = new Points3(engine.heap, problem, degree, constantDegree);
    const records = new SpaceRecords(kernels, points, offsets);
    super(kernels, points, records, offsets);
    const { neighbours, centres } = points.topology;
    const sizes = offsets.subarray(1).map((end, cell) => end - offsets[cell]);
    const { space, couplingNumbers: numbers } = records;
    this.space = space;
    this.layout = {
      sizes,
      variables,
      neighbours,
      centres,
      faces: { space, numbers, hasSlopes: false },
    };
    const sides = mesh.boundaries.map(({ name, faces }) => ({ name, sides: Array.from(faces) }));
    const read = boundaryReader(kernels, points, records, sides);
    this.boundaries = (state) => read(state).map(({ diffusive: _, ...trace }) => trace);
  }

  /** Runs tasks that assemble blocks in single precision as they go. */
  runAssembling(stages: readonly Stage[]): void {
    this.records.link('single');
    this.engine.run(...stages);
  }

  /** Sets the state to one value everywhere. */
  fill(values: readonly number[], state: Float64Array): void {
    state.fill(0);
    for (let cell = 0; cell < this.areas.length; cell++) state.set(values, this.offsets[cell]);
  }

  /** Sets the state from a field on the same mesh, of any degree. */
  adopt(field: Field3, state: Float64Array): void {
    copyModes(field, this.offsets, state);
  }

  /** These return plain copies, which outlive the engine. */
  field(state: Float64Array): Field3 {
    const { degree, offsets, layout, kernels } = this;
    const { mesh } = kernels.problem;
    return { mesh, variables: layout.variables, degree, offsets, coefficients: state.slice() };
  }

  extras(): Record<string, Field3> {
    const shockSensor = zeroField3(this.kernels.problem.mesh, 1, 0);
    this.records.sensors.forEach((sensor, cell) => {
      if (sensor > 0) shockSensor.coefficients[cell] = shockLevel(sensor) as number;
    });
    return { shockSensor };
  }
}
