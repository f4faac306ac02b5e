import type { BoundaryTrace } from '../../field/solution.js';
import type { Term } from '../../runtime/parallel/records.js';
import { tangential } from '../../physics/boundaries/wall.js';
import type { BoundaryCondition, BoundaryPoint, State } from '../../physics/equations.js';
import {
  difference,
  dot,
  neg,
  scaled,
  sum,
  type Real,
  type Vector,
} from '../../runtime/symbolic/real.js';
import { Batch, type PointSet } from './batch.js';
import type { Scheme } from './scheme.js';
import { alongNormal, diffusiveFlux, sumToVolumes, withJump, type ResidualTerm } from './terms.js';
import type { BoundaryFace } from './volumes.js';

/**
 * The values that meet a wall. It resists only the velocity across the true surface, not that which
 * a straight side cuts off. At a low Mach number it is corrected like a face, against its mirror image.
 */
function atWall(
  { variables, problem }: Scheme,
  values: State,
  normal: Vector,
  surface: Vector,
): State {
  if (problem.scales.kind === 'scalar') return values;
  const velocity: Vector = [values[1], values[2]];
  const along = tangential(velocity, normal);
  const withCrossing = (speed: Real): State =>
    values.toSpliced(1, 2, ...sum(along, scaled(speed, normal)));
  const crossing = dot(velocity, surface);
  const inner = withCrossing(crossing);
  return variables.lowMachCorrected?.(inner, withCrossing(neg(crossing)), normal) ?? inner;
}

/**
 * The outward convective and diffusive fluxes and the state on a boundary. Every condition is
 * imposed through its flux, so that forces and mass flows balance exactly.
 */
function boundaryFluxes(
  scheme: Scheme,
  condition: BoundaryCondition,
  [values, gradientX, gradientY]: State[],
  [x, y, nx, ny, sx, sy, penalty, ...data]: Real[],
): [convective: State, diffusive: State, state: State] {
  const { variables, equations } = scheme;
  const at: BoundaryPoint = { position: [x, y], normal: [nx, ny], data };
  const closed = condition.type === 'wall' || condition.type === 'symmetry';
  const inner = variables.toState(closed ? atWall(scheme, values, at.normal, [sx, sy]) : values);
  const convective = condition.convective(inner, at);
  const state = condition.state(variables.toState(values), at);
  const reported = condition.reported?.(inner, at) ?? state;
  if (!equations.diffusion) return [convective, values.map(() => 0), reported];
  const held = variables.fromState(state);
  const jump = scaled(penalty, difference(held, values));
  const gradient = withJump([gradientX, gradientY], jump, at.normal);
  const flux = alongNormal(diffusiveFlux(scheme, held, gradient), at.normal);
  return [convective, scaled(-1, condition.diffusive?.(flux, at) ?? flux), reported];
}

export function boundaryPoints(scheme: Scheme, index: number): PointSet<BoundaryFace> {
  const { reconstruction, volumes, problem } = scheme;
  const condition = problem.conditions[index]!;
  // With the slope that carried a cell's value to the face, a held value's derivative is the plain
  // difference over the depth, whatever the limiter does.
  const gradient = (volume: number, axis: number): Term[] => [
    [volumes.nodal ? reconstruction.gradient(volume, axis) : reconstruction.slope(volume, axis), 1],
  ];
  return {
    points: volumes.boundaries[index],
    inputs: ({ volume, offset }) => [
      reconstruction.at(volume, offset),
      gradient(volume, 0),
      gradient(volume, 1),
    ],
    data: ({ position, normal, surfaceNormal, depth }, time) => [
      ...position,
      ...normal,
      ...surfaceNormal,
      1 / depth,
      ...condition.data.at(...position, time),
    ],
    dependsOnTime: condition.data.dependsOnTime,
    body: (inputs, data) => boundaryFluxes(scheme, condition, inputs, data),
  };
}

/** The indices of the boundaries that have a condition. */
export const openBoundaries = ({ problem }: Scheme): number[] =>
  problem.conditions.flatMap((condition, index) => (condition ? [index] : []));

export interface BoundaryTerm {
  readonly whole: ResidualTerm;
  readonly diffusive: ResidualTerm;
  /** From the reconstruction as it stands. */
  trace(): BoundaryTrace;
}

export function boundaryTerm(scheme: Scheme, index: number): BoundaryTerm {
  const { engine, problem, width } = scheme;
  const set = boundaryPoints(scheme, index);
  const faces = set.points;
  const batch = new Batch(scheme, set);
  const term = (runs: readonly number[]): ResidualTerm => {
    const addTo = sumToVolumes(scheme, batch, faces, ({ volume, length }) =>
      runs.map((run) => [volume, length, run]),
    );
    return { stages: (out) => [...batch.stages, addTo(out)], setTime: (t) => batch.setTime(t) };
  };
  const output = (run: number): Float64Array =>
    Float64Array.from(
      { length: faces.length * width },
      (_, k) => batch.outputs[Math.floor(k / width) * batch.stride + run * width + (k % width)],
    );
  return {
    whole: term([0, 1]),
    diffusive: term([1]),
    trace() {
      engine.run(...batch.stages);
      return {
        name: problem.mesh.boundaries[index].name,
        type: problem.conditions[index]!.type,
        positions: Float64Array.from(faces.flatMap(({ position }) => position)),
        normals: Float64Array.from(faces.flatMap(({ normal }) => normal)),
        weights: Float64Array.from(faces, ({ length }) => length),
        cells: Int32Array.from(faces, ({ cell }) => cell),
        convective: output(0),
        diffusive: output(1),
        states: output(2),
      };
    },
  };
}
