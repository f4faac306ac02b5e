import type { Engine, Stage } from '../../runtime/parallel/engine.js';
import { Combination, mapPoints, type Term } from '../../runtime/parallel/records.js';
import type { State } from '../../physics/equations.js';
import { runsOf, type Real } from '../../runtime/symbolic/real.js';

/** A function to evaluate at many points. Its inputs and outputs are runs, one number a variable. */
export interface PointSet<Point> {
  readonly points: readonly Point[];
  /** For each input, the runs of the source that it sums. */
  inputs(point: Point): readonly (readonly Term[])[];
  data(point: Point, time: number): readonly number[];
  readonly dependsOnTime?: boolean;
  body(inputs: State[], data: Real[]): readonly State[];
}

/** Gathers the inputs of a `PointSet` and evaluates it, on all threads. */
export class Batch<Point> {
  readonly outputs: Float64Array;
  /** The numbers in one point's outputs. */
  readonly stride: number = 0;
  readonly stages: readonly Stage[] = [];
  private readonly data: Float64Array;

  constructor(
    { engine, width, source }: { engine: Engine; width: number; source: Float64Array },
    private readonly set: PointSet<Point>,
  ) {
    const { points } = set;
    this.outputs = this.data = engine.heap.doubles(0);
    if (points.length === 0) return;
    const kernel = engine.compile({
      inputs: width * set.inputs(points[0]).length,
      data: set.data(points[0], 0).length,
      body: (inputs, data) => set.body(runsOf(inputs, width), data).flat(),
    });
    const rows = points
      .flatMap((point) => set.inputs(point))
      .map((terms, row) => ({ target: row * width, terms }));
    const inputs = engine.heap.doubles(points.length * kernel.inputs);
    this.data = engine.heap.doubles(points.length * kernel.data);
    this.outputs = engine.heap.doubles(points.length * kernel.outputs);
    this.stride = kernel.outputs;
    this.stages = [
      new Combination(engine, width, rows).stage(source, inputs),
      mapPoints(kernel, points.length, inputs, this.data, this.outputs),
    ];
    this.tabulate(0);
  }

  setTime(time: number): void {
    if (this.set.dependsOnTime) this.tabulate(time);
  }

  private tabulate(time: number): void {
    let next = 0;
    for (const point of this.set.points) {
      for (const value of this.set.data(point, time)) this.data[next++] = value;
    }
  }
}

/** Sums terms with the same offset. */
export function merged(terms: readonly Term[]): Term[] {
  const sums = new Map<number, number>();
  for (const [offset, weight] of terms) sums.set(offset, (sums.get(offset) ?? 0) + weight);
  return [...sums];
}

export const weighted = (factor: number, terms: readonly Term[]): Term[] =>
  terms.map(([offset, weight]) => [offset, factor * weight]);
