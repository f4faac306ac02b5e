import { gaussRule } from '../../element/quadrature.js';
import { QUADRILATERAL, type Vec2 } from '../../element/shape.js';
import type { BoundaryTrace } from '../../field/solution.js';
import type { MeshBoundary } from '../../mesh/mesh.js';
import type { Engine, PointKernel } from '../../runtime/parallel/engine.js';
import { entropyPrimitives, fromSymmetric, toSymmetric } from '../../physics/entropy-variables.js';
import type { BoundaryCondition, BoundaryPoint, State } from '../../physics/equations.js';
import { conserved } from '../../physics/gas.js';
import type { Problem } from '../../physics/problem.js';
import { difference, div, dot, scaled, sum, type Real } from '../../runtime/symbolic/real.js';
import { cornerPoints, type Vertices } from '../vertices.js';
import { meanSlopes } from './cells.js';
import { Patches, VARIABLES, type Integrand, type PointValues } from './patches.js';

export const EDGE_RULE = gaussRule(2);
/** Over the cell's height: how hard diffusion pulls towards a value that is imposed weakly. */
const PENALTY = 4;

export interface Edge {
  readonly cell: number;
  readonly vertices: readonly number[];
  readonly corners: readonly Vec2[];
  readonly length: number;
  readonly normal: Vec2;
  readonly height: number;
}

function boundaryEdges({ mesh }: Problem, { ofCell }: Vertices, { edges }: MeshBoundary): Edge[] {
  return Array.from({ length: edges.length / 2 }, (_, k) => {
    const [cell, side] = edges.subarray(2 * k);
    const corners = cornerPoints(mesh, cell, side);
    const [dx, dy] = [corners[1][0] - corners[0][0], corners[1][1] - corners[0][1]];
    const length = Math.hypot(dx, dy);
    // A triangle is a quadrilateral with its far side collapsed, so one kernel serves both.
    const order = [0, 1, 2, corners.length - 1];
    return {
      cell,
      vertices: order.map((corner) => ofCell[cell][(side + corner) % corners.length]),
      corners: order.map((corner) => corners[corner]),
      length,
      normal: [dy / length, -dx / length],
      height: meanSlopes(corners).area / length,
    };
  });
}

const along = ({ corners: [a, b] }: Edge, t: number): Vec2 => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

/** One boundary's integral, (5.32). */
export class Boundary {
  readonly edges: readonly Edge[];
  readonly patches: Patches;
  private readonly samples: Float64Array;
  private sampler?: PointKernel;

  /** On a wall that `isHeld` by essential conditions, the unknown viscous flux is left out. */
  constructor(
    engine: Engine,
    private readonly problem: Problem,
    vertices: Vertices,
    private readonly outline: MeshBoundary,
    readonly condition: BoundaryCondition,
    readonly isHeld: boolean,
  ) {
    this.edges = boundaryEdges(problem, vertices, outline);
    const rule = { ...EDGE_RULE, points: EDGE_RULE.points.map((t): Vec2 => [t, 0]) };
    const data = 5 + condition.data.count;
    this.patches = new Patches(
      engine,
      { shape: QUADRILATERAL, rule, isEdge: true, data },
      this.edges,
    );
    this.samples = engine.heap.doubles(3 * VARIABLES * rule.points.length * this.edges.length);
    this.setTime(0);
  }

  setTime(time: number): void {
    this.edges.forEach((edge, patch) =>
      EDGE_RULE.points.forEach((t, point) => {
        const position = along(edge, t);
        const given = this.condition.data.at(...position, time);
        this.patches.setData(patch, point, [...position, ...edge.normal, edge.height, ...given]);
      }),
    );
  }

  /** The state on the boundary, and the outward convective and diffusive fluxes. */
  private fluxes(point: PointValues, record: readonly Real[], differentiated: boolean): State[] {
    const { scales, equations } = this.problem;
    const { condition } = this;
    const [x, y, nx, ny, height, ...data] = record;
    const at: BoundaryPoint = { position: [x, y], normal: [nx, ny], data };
    const flow = entropyPrimitives(scales, point.value);
    const inner = conserved(scales, flow);
    const state = condition.state(inner, at);
    const isWall = condition.type === 'wall' || condition.type === 'symmetry';
    // Between vertices the gas cannot follow a curved wall's straight edges, and damping that normal
    // velocity would double the spurious drag. So a wall has only its pressure, as in (5.33).
    const convective = condition.convective(isWall ? state : inner, at);
    const reported = condition.reported?.(inner, at) ?? state;
    let viscous: State = [0, 0, 0, 0];
    if (!equations.diffusion) return [reported, convective, viscous];
    if (differentiated) {
      const gap = scaled(this.isHeld ? 0 : PENALTY, difference(state, inner));
      const [alongX, alongY] = point.slopes.map((slope, k) =>
        sum(
          fromSymmetric(scales, flow, toSymmetric(scales, flow, slope)),
          scaled(div(at.normal[k], height), gap),
        ),
      );
      const [fx, fy] = equations.diffusion.flux(inner, [alongX, alongY]);
      viscous = fx.map((part, k) => dot([part, fy[k]], at.normal));
    }
    return [reported, convective, scaled(-1, condition.diffusive?.(viscous, at) ?? viscous)];
  }

  readonly integrand: Integrand = (point, data) => {
    const [, convective, diffusive] = this.fluxes(point, data, !this.isHeld);
    return { value: sum(convective, diffusive) };
  };

  /** The fluxes of the loaded records; on a held wall, from slopes only if `differentiated`. */
  trace(differentiated: boolean): BoundaryTrace {
    const { patches, edges, samples } = this;
    this.sampler ??= patches.compile(0, (points) =>
      points.flatMap((point) =>
        this.fluxes(point, point.data, differentiated || !this.isHeld).flat(),
      ),
    );
    patches.engine.run(patches.map(this.sampler, samples));
    const atPoints = (values: (edge: Edge, point: number) => readonly number[]): Float64Array =>
      Float64Array.from(
        edges.flatMap((edge) => EDGE_RULE.points.flatMap((_, q) => values(edge, q))),
      );
    const [states, convective, diffusive] = [0, 1, 2].map((part) =>
      samples.filter((_, k) => Math.floor(k / VARIABLES) % 3 === part),
    );
    return {
      name: this.outline.name,
      type: this.condition.type,
      positions: atPoints((edge, q) => along(edge, EDGE_RULE.points[q])),
      normals: atPoints(({ normal }) => normal),
      weights: atPoints(({ length }, q) => [length * EDGE_RULE.weights[q]]),
      cells: Int32Array.from(atPoints(({ cell }) => [cell])),
      states,
      convective,
      diffusive,
    };
  }
}
