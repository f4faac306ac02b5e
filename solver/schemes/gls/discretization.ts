import type { Field } from '../../field/field.js';
import type { BoundaryTrace } from '../../field/solution.js';
import type { BlockLayout, BlockMatrix } from '../../linear/matrix.js';
import type { Engine, PointKernel } from '../../runtime/parallel/engine.js';
import { mapPoints } from '../../runtime/parallel/records.js';
import type { PointData } from '../../physics/equations.js';
import { primitives, soundSpeed } from '../../physics/gas.js';
import type { Problem } from '../../physics/problem.js';
import type { Discretization, MassMatrix } from '../../stepping/discretization.js';
import { relativeChange } from '../../stepping/point-measures.js';
import type { StepperContext, TimeStepper } from '../../stepping/time/stepper.js';
import { add, div, mul, numbers } from '../../runtime/symbolic/real.js';
import type { Numerics } from '../method.js';
import { meshVertices, sampleVertices, vertexField, type Vertices } from '../vertices.js';
import { setSmoothing, vertexSizes } from './cells.js';
import { spreadJumps } from './jumps.js';
import { Operator } from './operator.js';
import { VARIABLES } from './patches.js';
import { PredictorCorrector } from './predictor-corrector.js';
import { acousticShare } from './tau.js';

/** What one round of `addViscosity` adds, over the viscosity of first-order upwinding. */
const ADDED_VISCOSITY = 0.1;

/**
 * The Galerkin/least-squares method of Shakib, Hughes and Johan (1991). The state holds conserved
 * variables at the vertices; what is interpolated between them is their entropy variables.
 */
export class GalerkinLeastSquares implements Discretization {
  readonly layout: BlockLayout;
  readonly unknowns: number;
  readonly areas: Float64Array;
  readonly perimeters: Float64Array;
  readonly operator: Operator;
  private readonly vertices: Vertices;
  private readonly reach: Float64Array;
  private readonly kernels: Record<'step' | 'change', PointKernel>;
  private readonly spare: Float64Array;
  private stepper?: PredictorCorrector;

  constructor(
    readonly engine: Engine,
    private readonly problem: Problem,
    private readonly numerics: Numerics,
  ) {
    const { heap } = engine;
    const { mesh, scales, equations, freeStream } = problem;
    const isMarched = !numerics.time && numerics.solver.scheme === 'explicit';
    const vertices = (this.vertices = meshVertices(mesh));
    const { count, neighbours, positions } = vertices;
    const sizes = new Uint8Array(count).fill(VARIABLES);
    this.layout = { sizes, variables: VARIABLES, neighbours, centres: positions };
    this.unknowns = VARIABLES * count;
    this.spare = heap.doubles(this.unknowns);
    const { areas, perimeters, stiffness } = vertexSizes(engine, mesh, vertices);
    [this.areas, this.perimeters] = [areas, perimeters];
    this.reach = heap.doubles(2 * count);
    areas.forEach((area, k) => this.reach.set([perimeters[k] / area, stiffness[k] / area], 2 * k));
    this.kernels = {
      step: engine.compile({
        inputs: VARIABLES,
        data: 2,
        body(state, [edges, curvature]) {
          const diffusion = mul(2, equations.diffusion?.diffusivity(state) ?? 0, curvature);
          // In slow steady flow tau smooths the pressure faster than sound would.
          const flow = primitives(scales, state);
          const share = isMarched
            ? acousticShare(flow.velocity, soundSpeed(scales, flow), scales.speed ** 2)
            : 1;
          const signal = div(equations.waveSpeed(state), share);
          return [div(1, add(mul(0.5, signal, edges), diffusion))];
        },
      }),
      change: engine.compile({
        inputs: VARIABLES,
        data: VARIABLES,
        body: (state, update) => [relativeChange(equations, state, update)],
      }),
    };
    const [speed] = numbers([equations.waveSpeed(freeStream)]);
    const firmness = perimeters.map((perimeter) => 0.5 * speed * perimeter);
    this.operator = new Operator(engine, problem, numerics, vertices, this.layout, firmness);
  }

  residual(state: Float64Array, out: Float64Array): void {
    this.operator.steady(this.operator.entropyOf(state), out);
    this.operator.walls.constrain(out, state);
  }

  jacobian(state: Float64Array, matrix: BlockMatrix): void {
    this.operator.assemble(state, matrix);
  }

  /** The lumped matrix of (4.28). It serves pseudo-time, on which a steady answer does not depend. */
  mass(): MassMatrix {
    const { areas, unknowns } = this;
    return {
      apply(vector, out) {
        for (let k = 0; k < unknowns; k++) out[k] = vector[k] * areas[(k / VARIABLES) | 0];
      },
      solve(vector, out) {
        for (let k = 0; k < unknowns; k++) out[k] = vector[k] / areas[(k / VARIABLES) | 0];
      },
      addTo: (matrix, factor) => matrix.shiftDiagonal(areas, factor),
    };
  }

  stableSteps(state: Float64Array, out: Float64Array): void {
    this.engine.run(mapPoints(this.kernels.step, this.vertices.count, state, this.reach, out));
  }

  relativeChanges(state: Float64Array, update: Float64Array, out: Float64Array): void {
    this.engine.run(mapPoints(this.kernels.change, this.vertices.count, state, update, out));
  }

  setTime(time: number): void {
    this.operator.setTime(time);
  }

  timeStepper(context: StepperContext): TimeStepper {
    return (this.stepper = new PredictorCorrector(this, this.numerics.time!, context));
  }

  limit(state: Float64Array): void {
    this.operator.walls.impose(state);
  }

  addViscosity(blocks: Iterable<number>): void {
    const troubled = new Set(blocks);
    setSmoothing(this.operator.cells, (vertices, smoothing) =>
      vertices.some((vertex) => troubled.has(vertex)) ? smoothing + ADDED_VISCOSITY : smoothing,
    );
  }

  project(values: PointData, state: Float64Array): void {
    const { count, positions } = this.vertices;
    for (let k = 0; k < count; k++) {
      state.set(values.at(positions[2 * k], positions[2 * k + 1], 0), VARIABLES * k);
    }
    spreadJumps(this.problem.equations, this.vertices, this.areas, state);
  }

  adopt(field: Field, state: Float64Array): void {
    const { positives } = this.problem.equations;
    const isPhysical = (value: readonly number[]): boolean =>
      numbers(positives(value)).every((part) => part > 0);
    sampleVertices(field, this.vertices, isPhysical, state);
  }

  field(state: Float64Array): Field {
    return vertexField(this.problem.mesh, this.vertices, state);
  }

  boundaries(state: Float64Array): BoundaryTrace[] {
    const { operator, spare } = this;
    return operator.traces(state, () => {
      if (this.stepper) this.stepper.imbalance(state, spare);
      else operator.steady(operator.entropyOf(state), spare);
      return spare;
    });
  }
}
