import { lagrangeBasis } from '../../element/lagrange.js';
import type { CellRule } from '../../element/quadrature.js';
import type { Shape, Vec2 } from '../../element/shape.js';
import type { Engine, PointKernel, Stage } from '../../runtime/parallel/engine.js';
import { Combination, mapPoints, type Term } from '../../runtime/parallel/records.js';
import type { State, Tensor } from '../../physics/equations.js';
import {
  difference,
  div,
  dot,
  mul,
  runsOf,
  sqrt,
  sub,
  type Real,
} from '../../runtime/symbolic/real.js';

export const VARIABLES = 4;
/** A corner's part of a record: its entropy variables, then a second state. */
const CORNER = 2 * VARIABLES;

/** The entropy variables at a point. Slopes are along the axes that the corners were given in. */
export interface PointValues {
  readonly value: State;
  readonly slopes: Tensor;
  /** The time derivative, inside a space-time slab. */
  readonly rate: State;
}

/** What multiplies the weighting function, and what multiplies its slopes. */
export interface Weighted {
  readonly value?: State;
  readonly slopes?: Tensor;
}

export type Integrand = (point: PointValues, data: readonly Real[]) => Weighted;

/** A quadrature point of a patch, as symbols. */
export interface PatchPoint extends PointValues {
  readonly weight: Real;
  /** Each corner's shape function, then its two slopes. */
  readonly hats: readonly (readonly Real[])[];
  readonly data: readonly Real[];
}

/** A cell, or a boundary edge with the cell whose side 0 it is. */
export interface Patch {
  readonly vertices: readonly number[];
  readonly corners: readonly Vec2[];
}

export interface PatchKind {
  readonly shape: Shape;
  readonly rule: CellRule;
  readonly isEdge: boolean;
  /** Numbers that the integrand is given at each point. */
  readonly data: number;
}

const columns = (rows: readonly State[]): State[] =>
  rows[0].map((_, k) => rows.map((row) => row[k]));

/** The shape functions and their slopes at a reference point, and the Jacobian of the map. */
function hatsAt(
  corners: readonly (readonly Real[])[],
  [xi, eta]: Vec2,
): { hats: Real[][]; determinant: Real } {
  const { value, dXi, dEta } = lagrangeBasis(corners.length as Shape, 1, xi, eta);
  const [xs, ys] = columns(corners.map((corner) => difference(corner, corners[0])));
  const [xXi, yXi, xEta, yEta] = [dXi, dEta].flatMap((d) => [dot([...d], xs), dot([...d], ys)]);
  const determinant = sub(mul(xXi, yEta), mul(xEta, yXi));
  const hats = corners.map((_, a) => [
    value[a],
    div(sub(mul(dXi[a], yEta), mul(dEta[a], yXi)), determinant),
    div(sub(mul(dEta[a], xXi), mul(dXi[a], xEta)), determinant),
  ]);
  return { hats, determinant };
}

/** One corner's share of a point's terms. */
export function weigh({ value, slopes }: Weighted, hat: readonly Real[]): State {
  const parts = [value, ...(slopes ?? [])];
  return Array.from({ length: VARIABLES }, (_, k) =>
    dot(
      parts.map((part) => part?.[k] ?? 0),
      hat,
    ),
  );
}

/** Patches of one kind. Each has a record: its corners' states, their places, and its points' data. */
export class Patches {
  readonly width: number;
  readonly records: Float64Array;
  private readonly gather: Combination;
  private readonly scatter: Combination;
  private readonly shares: Float64Array;

  constructor(
    readonly engine: Engine,
    readonly kind: PatchKind,
    readonly members: readonly Patch[],
  ) {
    const { shape, rule, data } = kind;
    this.width = (CORNER + 2) * shape + data * rule.points.length;
    this.records = engine.heap.doubles(this.width * members.length);
    this.shares = engine.heap.doubles(VARIABLES * shape * members.length);
    const gathered: { target: number; terms: Term[] }[] = [];
    const scattered: { target: number; terms: Term[] }[] = [];
    members.forEach(({ vertices, corners }, patch) => {
      vertices.forEach((vertex, corner) => {
        const target = VARIABLES * vertex;
        this.records.set(corners[corner], patch * this.width + CORNER * shape + 2 * corner);
        gathered.push({ target: patch * this.width + CORNER * corner, terms: [[target, 1]] });
        scattered[vertex] ??= { target, terms: [] };
        scattered[vertex].terms.push([VARIABLES * (patch * shape + corner), 1]);
      });
    });
    this.gather = new Combination(engine, VARIABLES, gathered);
    this.scatter = new Combination(engine, VARIABLES, scattered.filter(Boolean));
  }

  dataStart(patch: number, point: number): number {
    const { shape, data } = this.kind;
    return patch * this.width + (CORNER + 2) * shape + data * point;
  }

  setData(patch: number, point: number, values: readonly number[]): void {
    this.records.set(values, this.dataStart(patch, point));
  }

  /** Copies the vertices' entropy variables, and perhaps a second state, into the records. */
  load(entropy: Float64Array, second?: Float64Array): Stage[] {
    const stages = [this.gather.stage(entropy, this.records)];
    if (second) stages.push(this.gather.stage(second, this.records.subarray(VARIABLES)));
    return stages;
  }

  /** Compiles a function of a patch's points and of its corners' second states. */
  compile(
    inputs: number,
    body: (points: PatchPoint[], seconds: State[], inputs: Real[]) => readonly Real[],
  ): PointKernel {
    const { shape, rule, isEdge } = this.kind;
    return this.engine.compile({
      inputs,
      data: this.width,
      body: (given, record) => {
        const states = runsOf(record.slice(0, CORNER * shape), VARIABLES);
        const [values, seconds] = [0, 1].map((part) => states.filter((_, k) => k % 2 === part));
        const corners = runsOf(record.slice(CORNER * shape, (CORNER + 2) * shape), 2);
        const data = runsOf(record.slice((CORNER + 2) * shape), this.kind.data);
        const edge = difference(corners[1], corners[0]);
        // Differences from one corner give a uniform flow slopes of exactly zero.
        const rises = values.map((value) => difference(value, values[0]));
        const points = rule.points.map((at, q): PatchPoint => {
          const { hats, determinant } = hatsAt(corners, at);
          const [hat, alongX, alongY] = columns(hats);
          const blend = (weights: State, nodal: State[]): State =>
            columns(nodal).map((column) => dot(weights, column));
          return {
            value: blend(hat, values),
            slopes: [blend(alongX, rises), blend(alongY, rises)],
            rate: blend(hat, seconds),
            weight: mul(rule.weights[q], isEdge ? sqrt(dot(edge, edge)) : determinant),
            hats,
            data: data[q],
          };
        });
        return body(points, seconds, given);
      },
    });
  }

  /** Evaluates a kernel without inputs on every record. */
  map(kernel: PointKernel, out: Float64Array): Stage {
    return mapPoints(kernel, this.members.length, this.records, this.records, out);
  }

  /** Returns the stages that add, for each vertex, its weighted integral over the loaded records. */
  integral(integrand: Integrand): (out: Float64Array) => Stage[] {
    let kernel: PointKernel | undefined;
    const body = (points: PatchPoint[]): Real[] => {
      const weights = points.map(({ weight }) => weight);
      const terms = points.map((point) => {
        const weighted = integrand(point, point.data);
        return point.hats.flatMap((hat) => weigh(weighted, hat));
      });
      return columns(terms).map((column) => dot(weights, column));
    };
    return (out) => [
      this.map((kernel ??= this.compile(0, body)), this.shares),
      this.scatter.stage(this.shares, out, 'add'),
    ];
  }
}
