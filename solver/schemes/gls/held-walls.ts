import type { Vec2 } from '../../element/shape.js';
import type { BoundaryTrace } from '../../field/solution.js';
import type { BlockMatrix } from '../../linear/matrix.js';
import type { BoundaryCondition } from '../../physics/equations.js';
import { numbers } from '../../runtime/symbolic/real.js';
import { EDGE_RULE, type Boundary } from './edges.js';
import { VARIABLES } from './patches.js';

type Numbers = Float32Array | Float64Array;

/** Whether a wall's state ignores the gas's speed along it, and whether it ignores its energy. */
export function wallHolds(condition: BoundaryCondition): { speed: boolean; temperature: boolean } {
  if (condition.type !== 'wall') return { speed: false, temperature: false };
  const data = new Array<number>(condition.data.count).fill(0);
  const [sliding, hot] = [
    [1, 1, 0, 2],
    [1, 0, 0, 3],
  ].map((inner) => condition.state(inner, { position: [0, 0], normal: [0, 1], data }));
  return { speed: sliding[1] === 0, temperature: sliding[3] === hot[3] };
}

/** A vertex on a no-slip wall. */
interface Held {
  readonly vertex: number;
  /** The walls that meet here, with the sum of their edges' normals. */
  readonly walls: Map<BoundaryCondition, { position: Vec2; normal: Vec2 }>;
  /** Half the length of its edges on those walls. */
  length: number;
  /** The wall's state at unit density. Its energy counts only if `isothermal`. */
  state: readonly number[];
  isothermal: boolean;
}

/**
 * Projects a state, a change of one or a residual onto what the wall allows. What is removed is a
 * force with its work and, at a given temperature, heat. In entropy variables this is the
 * transformation (5.30); in conserved ones the constraints (5.9) are linear, and it imposes them too.
 */
function project({ state: [, u, v, energy], isothermal }: Held, values: Numbers, at: number): void {
  const mass = values[at];
  const work = u * (values[at + 1] - u * mass) + v * (values[at + 2] - v * mass);
  values[at + 3] = isothermal ? energy * mass : values[at + 3] - work;
  values[at + 1] = u * mass;
  values[at + 2] = v * mass;
}

/** The essential conditions of section 5.1, and the consistent wall fluxes of section 5.3. */
export class HeldWalls {
  private readonly held = new Map<number, Held>();
  private readonly spare = new Float64Array(VARIABLES);

  /** `stiffness` scales each vertex's constraints like the equations that they replace. */
  constructor(
    boundaries: readonly Boundary[],
    private readonly stiffness: Float64Array,
  ) {
    for (const { edges, condition } of boundaries.filter(({ isHeld }) => isHeld)) {
      for (const { vertices, corners, normal, length } of edges) {
        vertices.slice(0, 2).forEach((vertex, end) => {
          const fresh = { vertex, walls: new Map(), length: 0, state: [], isothermal: false };
          const held: Held = this.held.get(vertex) ?? fresh;
          const [x, y] = held.walls.get(condition)?.normal ?? [0, 0];
          held.walls.set(condition, {
            position: corners[end],
            normal: [x + normal[0], y + normal[1]],
          });
          held.length += length / 2;
          this.held.set(vertex, held);
        });
      }
    }
    this.setTime(0);
  }

  get isEmpty(): boolean {
    return this.held.size === 0;
  }

  /** Where walls meet, one with a temperature prevails, and then the slower. */
  setTime(time: number): void {
    for (const held of this.held.values()) {
      const choices = [...held.walls].map(([condition, { position, normal }]) => {
        const size = Math.hypot(...normal) || 1;
        const state = condition.state([1, 0, 0, 1], {
          position,
          normal: [normal[0] / size, normal[1] / size],
          data: condition.data.at(...position, time),
        });
        return { state: numbers(state), isothermal: wallHolds(condition).temperature };
      });
      const speed = ({ state }: (typeof choices)[number]): number => Math.hypot(state[1], state[2]);
      choices.sort((a, b) => Number(b.isothermal) - Number(a.isothermal) || speed(a) - speed(b));
      Object.assign(held, choices[0]);
    }
  }

  impose(state: Float64Array): void {
    for (const held of this.held.values()) project(held, state, VARIABLES * held.vertex);
  }

  /** Adds `factor` times the part of the spare vector that the wall forbids. */
  private addForbidden(held: Held, factor: number, out: Numbers, at: number): void {
    const { spare } = this;
    for (let k = 0; k < VARIABLES; k++) out[at + k] += factor * spare[k];
    project(held, spare, 0);
    for (let k = 0; k < VARIABLES; k++) out[at + k] -= factor * spare[k];
  }

  /** Puts the constraints on `state` in place of the equations that the wall's fluxes balance. */
  constrain(residual: Float64Array, state: Float64Array): void {
    for (const held of this.held.values()) {
      const at = VARIABLES * held.vertex;
      project(held, residual, at);
      for (let k = 0; k < VARIABLES; k++) this.spare[k] = state[at + k];
      this.addForbidden(held, this.stiffness[held.vertex], residual, at);
    }
  }

  constrainMatrix(matrix: BlockMatrix): void {
    for (const held of this.held.values()) {
      const { vertex } = held;
      // A row's blocks lie end to end, the diagonal one first.
      const columns = VARIABLES * (matrix.starts[vertex + 1] - matrix.starts[vertex]);
      const row = matrix.view(matrix.blocks[matrix.starts[vertex]], VARIABLES * columns);
      for (let j = 0; j < columns; j++) project(held, row, VARIABLES * j);
      for (let j = 0; j < VARIABLES; j++) {
        this.spare.fill(0)[j] = 1;
        this.addForbidden(held, this.stiffness[vertex], row, VARIABLES * j);
      }
    }
  }

  /** Adds to a wall's trace the flux that balances its unconstrained `residual`: (5.43), lumped. */
  addReactions({ edges }: Boundary, residual: Float64Array, { diffusive }: BoundaryTrace): void {
    edges.forEach(({ vertices }, edge) => {
      EDGE_RULE.points.forEach((t, point) => {
        const at = VARIABLES * (edge * EDGE_RULE.points.length + point);
        [1 - t, t].forEach((hat, end) => {
          const held = this.held.get(vertices[end])!;
          for (let k = 0; k < VARIABLES; k++) this.spare[k] = residual[VARIABLES * held.vertex + k];
          this.addForbidden(held, -hat / held.length, diffusive, at);
        });
      });
    });
  }
}
