import type { SolverCase } from '../../schema/solver.js';
import type { Vec2 } from '../../element/shape.js';
import * as vec from '../../geometry/vector.js';
import type { Stage } from '../../runtime/parallel/engine.js';
import { Combination, type Term } from '../../runtime/parallel/records.js';
import type { State, Tensor } from '../../physics/equations.js';
import { scaled, sum, type Vector } from '../../runtime/symbolic/real.js';
import { Batch, type PointSet } from './batch.js';
import type { Scheme } from './scheme.js';
import { shockInputs, withShockFlux } from './shock-flux.js';
import { span, type Face } from './volumes.js';

/** A part of the residual. Its stages add it to `out`, from the reconstruction as it stands. */
export interface ResidualTerm {
  stages(out: Float64Array): Stage[];
  setTime(time: number): void;
}

export const stagesOf = (terms: readonly ResidualTerm[], out: Float64Array): Stage[] =>
  terms.flatMap((term) => term.stages(out));

/** A volume takes this multiple of one of a point's output runs. */
export type Share = readonly [volume: number, weight: number, run?: number];

export function sumToVolumes<Point>(
  { engine, width }: Scheme,
  batch: Batch<Point>,
  points: readonly Point[],
  shares: (point: Point) => readonly Share[],
): (out: Float64Array) => Stage {
  const rows: { target: number; terms: Term[] }[] = [];
  points.forEach((point, k) => {
    for (const [volume, weight, run = 0] of shares(point)) {
      rows[volume] ??= { target: volume * width, terms: [] };
      rows[volume].terms.push([k * batch.stride + run * width, weight]);
    }
  });
  const sums = new Combination(engine, width, rows.filter(Boolean));
  return (out) => sums.stage(batch.outputs, out, 'add');
}

export function residualTerm<Point>(
  scheme: Scheme,
  set: PointSet<Point>,
  shares: (point: Point) => readonly Share[],
): ResidualTerm {
  const batch = new Batch(scheme, set);
  const addTo = sumToVolumes(scheme, batch, set.points, shares);
  return { stages: (out) => [...batch.stages, addTo(out)], setTime: (t) => batch.setTime(t) };
}

/** From the reconstructed variables on the two sides, followed by the face's `shockInputs`. */
export function convectiveFlux(
  scheme: Scheme,
  [left, right, ...bends]: State[],
  normal: Vector,
): State {
  const { lowMachCorrected, toState } = scheme.variables;
  const [a, b] = lowMachCorrected
    ? [lowMachCorrected(left, right, normal), lowMachCorrected(right, left, normal)]
    : [left, right];
  const flux = scheme.equations.numericalFlux(toState(a), toState(b), normal);
  return withShockFlux(scheme, flux, [a, b], bends, normal);
}

function stateGradient({ variables }: Scheme, values: State, [x, y]: Tensor): Tensor {
  return [variables.toStateSlope(values, x), variables.toStateSlope(values, y)];
}

/** The diffusive flux that `Equations` defines, from the reconstructed variables. */
export function diffusiveFlux(scheme: Scheme, values: State, gradient: Tensor): Tensor {
  const state = scheme.variables.toState(values);
  return scheme.equations.diffusion!.flux(state, stateGradient(scheme, values, gradient));
}

export const alongNormal = ([x, y]: Tensor, normal: Vector): State =>
  sum(scaled(normal[0], x), scaled(normal[1], y));

/** The gradient with `jump` times the normal added. */
export const withJump = ([x, y]: Tensor, jump: State, normal: Vector): Tensor => [
  sum(x, scaled(normal[0], jump)),
  sum(y, scaled(normal[1], jump)),
];

const throughFace =
  (sign: number) =>
  ({ left, right, length }: Face): Share[] => [
    [left, sign * length],
    [right, -sign * length],
  ];

/** The course's (2.2.31), on the slides' piecewise linear values when the order is 2. */
export function convection(scheme: Scheme): ResidualTerm {
  const { reconstruction, volumes } = scheme;
  const set: PointSet<Face> = {
    points: volumes.faces,
    inputs: (face) => [
      reconstruction.at(face.left, face.fromLeft),
      reconstruction.at(face.right, face.fromRight),
      ...shockInputs(scheme, face),
    ],
    data: ({ normal }) => normal,
    body: (inputs, [nx, ny]) => [convectiveFlux(scheme, inputs, [nx, ny])],
  };
  return residualTerm(scheme, set, throughFace(1));
}

/** The distance between a face's two nodes, along its normal. */
export const gap = (face: Face): number => vec.dot(span(face), face.normal);

/** The left node's weight in linear interpolation to the face. */
export function leftWeight(face: Face): number {
  return Math.min(1, Math.max(0, -vec.dot(face.fromRight, face.normal) / gap(face)));
}

/**
 * The weight of the jump in the diffusive generalized Riemann problem, times the gap h. The slides'
 * 1 / (2 sqrt(pi k t)) is averaged over the explicit step h^2 / (4 k).
 */
const RIEMANN_PENALTY = 2 / Math.sqrt(Math.PI);

/**
 * Both of the slides' face gradients are the mean of the two sides' plus a jump along the normal.
 * The central one measures the jump halfway between the nodes, which leaves their plain difference;
 * the Riemann problem's measures it on the face. `jump` is the latter without the mean.
 */
export function faceGradient(
  { reconstruction }: Scheme,
  face: Face,
  form: SolverCase['viscousFlux'] | 'jump',
): Term[][] {
  const { left, right, normal } = face;
  const half = vec.scale(span(face), 0.5);
  const [toLeft, toRight]: readonly Vec2[] =
    form === 'central' ? [half, vec.scale(half, -1)] : [face.fromLeft, face.fromRight];
  const penalty = (form === 'central' ? 1 : RIEMANN_PENALTY) / gap(face);
  const share = form === 'jump' ? 0 : 0.5;
  return normal.map((part, axis) => {
    const weight = penalty * part;
    const own: Vec2 = axis === 0 ? [share, 0] : [0, share];
    return [
      [reconstruction.value(right), weight],
      [reconstruction.value(left), -weight],
      ...reconstruction.along(left, vec.subtract(own, vec.scale(toLeft, weight))),
      ...reconstruction.along(right, vec.add(own, vec.scale(toRight, weight))),
    ];
  });
}

export function faceDiffusion(
  scheme: Scheme,
  form: SolverCase['viscousFlux'] | 'jump' = scheme.solver.viscousFlux,
): ResidualTerm {
  const { reconstruction, volumes } = scheme;
  const set: PointSet<Face> = {
    points: volumes.faces,
    inputs: (face) => [
      [
        [reconstruction.value(face.left), leftWeight(face)],
        [reconstruction.value(face.right), 1 - leftWeight(face)],
      ],
      ...faceGradient(scheme, face, form),
    ],
    data: ({ normal }) => normal,
    body: ([values, x, y], [nx, ny]) => [
      alongNormal(diffusiveFlux(scheme, values, [x, y]), [nx, ny]),
    ],
  };
  return residualTerm(scheme, set, throughFace(-1));
}

/** The source at one point of each volume. */
export function sourcePoints(scheme: Scheme): PointSet<number> {
  const { reconstruction, volumes, variables } = scheme;
  const source = scheme.equations.source!;
  return {
    points: volumes.nodes.map((_, volume) => volume),
    inputs: (volume) => [
      [[reconstruction.value(volume), 1]],
      [[reconstruction.gradient(volume, 0), 1]],
      [[reconstruction.gradient(volume, 1), 1]],
    ],
    data: (volume, time) => source.data.at(...volumes.innerPoints[volume], time),
    dependsOnTime: source.data.dependsOnTime,
    body: ([values, x, y], data) => [
      source.value(variables.toState(values), stateGradient(scheme, values, [x, y]), data),
    ],
  };
}

export function sources(scheme: Scheme): ResidualTerm {
  return residualTerm(scheme, sourcePoints(scheme), (volume) => [
    [volume, -scheme.volumes.areas[volume]],
  ]);
}
