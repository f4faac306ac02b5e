import type { SolverCase } from '../../schema/solver.js';
import type { Vec2 } from '../../element/shape.js';
import type { Engine, Stage } from '../../runtime/parallel/engine.js';
import { Combination, mapPoints, type Term } from '../../runtime/parallel/records.js';
import type { Problem } from '../../physics/problem.js';
import { chooseLimiter, SlopeLimiter } from './limiters.js';
import { Limiting } from './limiting.js';
import { leastSquaresStencils, type Stencil } from './stencils.js';
import { reconstructedVariables, type Variables } from './variables.js';
import type { Volumes } from './volumes.js';

/** The spread of a scalar's first and boundary values; 1 if they are all alike. */
function scalarRange({ initial, conditions }: Problem, volumes: Volumes): number {
  const values = [
    ...volumes.innerPoints.flatMap(([x, y]) => initial.at(x, y, 0)),
    ...volumes.boundaries.flatMap((faces, k) =>
      faces.flatMap(({ position: [x, y] }) => conditions[k]?.data.at(x, y, 0) ?? []),
    ),
  ];
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)) || 1;
}

/**
 * Each volume's values, gradient and limited slopes, in one array that every flux gathers from.
 * The array holds all values, then each volume's fit (values, gradient, bend), then the slopes.
 */
export class Reconstruction {
  readonly variables: Variables;
  readonly samples: Float64Array;
  readonly isLinear: boolean;
  readonly limiting?: Limiting;
  private readonly width: number;
  private readonly count: number;
  private readonly valueStage: (state: Float64Array) => Stage;
  private readonly fitStages: Stage[] = [];

  constructor(engine: Engine, problem: Problem, volumes: Volumes, solver: SolverCase) {
    const { variables: width, diffusion, source } = problem.equations;
    const count = volumes.areas.length;
    const variables = reconstructedVariables(problem, () => scalarRange(problem, volumes));
    const samples = engine.heap.doubles(7 * count * width);
    const convert = engine.compile({ inputs: width, data: 0, body: variables.fromState });
    this.width = width;
    this.count = count;
    this.variables = variables;
    this.samples = samples;
    this.isLinear = solver.order === 2;
    this.valueStage = (state) => mapPoints(convert, count, state, state, samples);
    if (!this.isLinear && !diffusion && !source) return;

    const stencils = leastSquaresStencils(volumes);
    const limiter = this.isLinear ? chooseLimiter(solver) : undefined;
    const rows = stencils.flatMap((stencil, volume) => this.fitRows(stencil, volume, !!limiter));
    this.fitStages.push(new Combination(engine, width, rows).stage(samples, samples));
    if (!limiter) return;

    const characteristic = solver.slopeVariables === 'characteristic';
    const [fits, slopes] = [1, 5].map((start) => samples.subarray(start * count * width));
    const slopeLimiter = new SlopeLimiter(variables, limiter, characteristic);
    this.limiting = new Limiting(engine, slopeLimiter, stencils, { width, fits, slopes });
  }

  /** The offsets in `samples`. */
  value(volume: number): number {
    return volume * this.width;
  }

  gradient(volume: number, axis: number): number {
    return (this.count + 4 * volume + 1 + axis) * this.width;
  }

  /** Only kept when there is a limiter. */
  bend(volume: number): number {
    return this.gradient(volume, 2);
  }

  /** The gradient that convection sees: limited, or zero in the first-order scheme. */
  slope(volume: number, axis: number): number {
    if (this.isLinear && !this.limiting) return this.gradient(volume, axis);
    return (5 * this.count + 2 * volume + axis) * this.width;
  }

  /** The values that convection sees at `offset` from a volume's node. */
  at(volume: number, offset: Vec2): Term[] {
    const terms: Term[] = [[this.value(volume), 1]];
    if (!this.isLinear) return terms;
    return [...terms, [this.slope(volume, 0), offset[0]], [this.slope(volume, 1), offset[1]]];
  }

  /** The gradient's component along a vector. */
  along(volume: number, [x, y]: Vec2): Term[] {
    return [
      [this.gradient(volume, 0), x],
      [this.gradient(volume, 1), y],
    ];
  }

  /** Fills `samples` from a state; `keepSlopes` leaves the limited slopes as they were. */
  stages(state: Float64Array, keepSlopes = false): Stage[] {
    const limiting = keepSlopes ? [] : (this.limiting?.stages() ?? []);
    return [this.valueStage(state), ...this.fitStages, ...limiting];
  }

  private fitRows(
    { volumes, gradient, bend }: Stencil,
    volume: number,
    limited: boolean,
  ): { target: number; terms: Term[] }[] {
    const differences = (weights: readonly number[]): Term[] => [
      ...weights.map((weight, k): Term => [this.value(volumes[k]), weight]),
      [this.value(volume), -weights.reduce((total, weight) => total + weight, 0)],
    ];
    const rows = [0, 1].map((axis) => ({
      target: this.gradient(volume, axis),
      terms: differences(gradient.map((weight) => weight[axis])),
    }));
    if (!limited) return rows;
    return [
      { target: this.gradient(volume, -1), terms: [[this.value(volume), 1]] },
      ...rows,
      { target: this.bend(volume), terms: differences(bend) },
    ];
  }
}
