import { BlockSums, type BlockLayout, type BlockMatrix } from '../../linear/matrix.js';
import type { Stage } from '../../runtime/parallel/engine.js';
import type { Term } from '../../runtime/parallel/records.js';
import type { State } from '../../physics/equations.js';
import { tangent } from '../../runtime/symbolic/derivative.js';
import { difference, frozen, scaled, sub, sum, type Real } from '../../runtime/symbolic/real.js';
import { Batch, type PointSet } from './batch.js';
import { boundaryPoints, openBoundaries } from './boundaries.js';
import { shockInputs } from './shock-flux.js';
import type { Scheme } from './scheme.js';
import {
  alongNormal,
  convectiveFlux,
  diffusiveFlux,
  faceGradient,
  gap,
  leftWeight,
  sourcePoints,
  withJump,
} from './terms.js';
import type { Face, Volumes } from './volumes.js';

/** Which terms a matrix stands for. */
export type Terms = 'all' | 'diffusion';

export function volumeLayout({ nodes, faces }: Volumes, variables: number): BlockLayout {
  const neighbours = nodes.map((): number[] => []);
  for (const { left, right } of faces) {
    if (left === right || neighbours[left].includes(right)) continue;
    neighbours[left].push(right);
    neighbours[right].push(left);
  }
  const sizes = new Uint32Array(nodes.length).fill(variables);
  return { sizes, variables, neighbours, centres: Float64Array.from(nodes.flat()) };
}

/** The columns of a flux's derivative by the unknowns behind one input of reconstructed values. */
function columns({ variables }: Scheme, flux: State, values: State): State[] {
  return values.map((_, k) => {
    const unit = values.map((_, i) => Number(i === k));
    return tangent(flux, values, variables.fromStateSlope(values, unit));
  });
}

/** Of the face gradient, only the difference between the two nodes is differentiated. */
function faceDerivatives(scheme: Scheme, terms: Terms): PointSet<Face> {
  const { reconstruction, volumes, equations } = scheme;
  const diffusion = ([left, right, x, y]: State[], [nx, ny, reach, share]: Real[]): State => {
    const values = sum(scaled(share, left), scaled(sub(1, share), right));
    const jump = scaled(reach, difference(right, left));
    const gradient = withJump([x, y], difference(jump, jump.map(frozen)), [nx, ny]);
    return alongNormal(diffusiveFlux(scheme, values, gradient), [nx, ny]);
  };
  return {
    points: volumes.faces,
    inputs: (face) => [
      [[reconstruction.value(face.left), 1]],
      [[reconstruction.value(face.right), 1]],
      ...(equations.diffusion ? faceGradient(scheme, face, 'central') : []),
      ...shockInputs(scheme, face),
    ],
    data: (face) => [...face.normal, 1 / gap(face), leftWeight(face)],
    body(inputs, data) {
      const [left, right] = inputs;
      const bends = inputs.slice(equations.diffusion ? 4 : 2);
      const none = left.map(() => 0);
      const flux = difference(
        terms === 'all'
          ? convectiveFlux(scheme, [left, right, ...bends], [data[0], data[1]])
          : none,
        equations.diffusion ? diffusion(inputs, data) : none,
      );
      return [...columns(scheme, flux, left), ...columns(scheme, flux, right)];
    },
  };
}

/** A set whose first input is one volume's values, differentiated by them alone. */
function ownDerivatives<Point>(
  scheme: Scheme,
  set: PointSet<Point>,
  total: (outputs: readonly State[]) => State,
): PointSet<Point> {
  return {
    ...set,
    body: (inputs, data) => columns(scheme, total(set.body(inputs, data)), inputs[0]),
  };
}

/** The number of the first block among a point's outputs, and its weight in block (row, column). */
type Entry = readonly [row: number, column: number, weight: number, block: number];

/**
 * The derivative of the first-order scheme with two-point diffusion, which couples only volumes
 * that share a face. It is exact for first-order inviscid flow, and else a preconditioner.
 */
export class CompactJacobian {
  private readonly batches: Pick<Batch<unknown>, 'stages' | 'setTime'>[] = [];
  private readonly sums: BlockSums;

  constructor(
    private readonly scheme: Scheme,
    layout: BlockLayout,
    terms: Terms,
  ) {
    const { engine, volumes, equations, width, source } = scheme;
    const rows = volumes.nodes.map(() => new Map<number, Term[]>());
    const include = <Point>(set: PointSet<Point>, entries: (point: Point) => Entry[]): void => {
      const batch = new Batch(scheme, set);
      // All outputs lie after the samples on the heap, so those serve as the one source.
      const first = (batch.outputs.byteOffset - source.byteOffset) / 8;
      set.points.forEach((point, k) => {
        for (const [row, column, weight, block] of entries(point)) {
          if (!rows[row].has(column)) rows[row].set(column, []);
          rows[row].get(column)!.push([first + k * batch.stride + block * width ** 2, weight]);
        }
      });
      this.batches.push(batch);
    };
    include(faceDerivatives(scheme, terms), ({ left, right, length }) => [
      [left, left, length, 0],
      [left, right, length, 1],
      [right, left, -length, 0],
      [right, right, -length, 1],
    ]);
    for (const index of openBoundaries(scheme)) {
      const total = ([convective, diffusive]: readonly State[]): State =>
        terms === 'all' ? sum(convective, diffusive) : diffusive;
      include(ownDerivatives(scheme, boundaryPoints(scheme, index), total), (face) => [
        [face.volume, face.volume, face.length, 0],
      ]);
    }
    if (equations.source && terms === 'all') {
      include(
        ownDerivatives(scheme, sourcePoints(scheme), ([value]) => value),
        (volume) => [[volume, volume, -volumes.areas[volume], 0]],
      );
    }
    this.sums = new BlockSums(engine, layout, (row, column) => rows[row].get(column) ?? []);
  }

  setTime(time: number): void {
    for (const batch of this.batches) batch.setTime(time);
  }

  /** From the reconstruction as it stands. */
  stages(matrix: BlockMatrix): Stage[] {
    const evaluation = this.batches.flatMap(({ stages }) => stages);
    return [...evaluation, this.sums.stage(this.scheme.source, matrix)];
  }
}
