import type { OutputName } from '../field/result.js';
import type { BoundaryTrace, FlowScales } from '../field/solution.js';
import type { Problem } from '../physics/problem.js';
import { dynamicPressure } from '../post/flow-state.js';
import { hingeCoefficient, isOwnWall, referenceArea, streamDirection } from '../post/forces.js';
import {
  boundaryIntegrals,
  integrands,
  INTEGRALS,
  totalOver,
  type BoundaryIntegrals,
  type Integrals,
} from '../post/integrals.js';
import { isDuct } from '../post/measure.js';
import {
  cascadePerformance,
  dischargeCoefficient,
  pressureChanges,
  thrust,
} from '../post/through-flow.js';
import type { DgDiscretization } from '../schemes/dg/discretization.js';

const FORCES = ['cl', 'cd', 'cm'] as const;
type WallOutput = (typeof FORCES)[number] | 'heatFlow';

/** A number of the whole flow, or one of the wall whose name follows the `@`. */
export type AdjointOutput = OutputName | `${WallOutput}@${string}`;

/** Each wall costs three adjoints, so more walls than this share only the bars on their totals. */
const MOST_WALLS = 8;
/** Central differences of this step, over the flow's speed, are good to about ten digits. */
const STEP = 1e-5;

const forcesOf = ({ isAxisymmetric }: FlowScales): (typeof FORCES)[number][] =>
  isAxisymmetric ? ['cd'] : [...FORCES];

/** The outputs of the whole flow that a problem has. */
export function outputNames({ conditions, scales, mesh, domain }: Problem): OutputName[] {
  if (scales.kind === 'scalar') return [];
  const has = (type: string): boolean => conditions.some((condition) => condition?.type === type);
  const { nozzle, reference } = scales;
  const flowsThrough = has('inlet') && has('outlet') && !reference.mounting;
  const isCascade = flowsThrough && mesh.periodic.length > 0;
  const isPassage = nozzle && (isCascade || isDuct(mesh, scales, domain));
  const where = (holds: unknown, ...names: OutputName[]): OutputName[] => (holds ? names : []);
  return [
    ...where(has('wall'), ...forcesOf(scales)),
    ...where(has('wall') && reference.flap, 'hinge'),
    ...where(flowsThrough, 'massFlow', 'totalPressureLoss'),
    ...where(
      isPassage,
      'totalPressureDrop',
      'lossCoefficient',
      'pressureDrop',
      'pressureRecovery',
      'thrust',
    ),
    ...where(isPassage && nozzle.widths, 'dischargeCoefficient'),
    ...where(isCascade, 'exitAngle', 'mixedOutLoss'),
  ];
}

/** The outputs of single walls, less those that are given or that the totals already tell. */
export function wallOutputs({ conditions, scales, mesh }: Problem): AdjointOutput[] {
  const walls = mesh.boundaries.flatMap(({ name }, k) =>
    conditions[k] && isOwnWall({ name, type: conditions[k].type }, scales)
      ? { name, isIsothermal: conditions[k].isIsothermal }
      : [],
  );
  if (scales.kind === 'scalar' || walls.length > MOST_WALLS) return [];
  return walls.flatMap(({ name, isIsothermal }) => {
    const own: WallOutput[] = walls.length > 1 ? forcesOf(scales) : [];
    if (isIsothermal) own.push('heatFlow');
    return own.map((output): AdjointOutput => `${output}@${name}`);
  });
}

function wallValue(output: WallOutput, wall: Integrals, scales: FlowScales): number {
  if (output === 'heatFlow') return wall.heat * scales.density * scales.velocity ** 3;
  const { length } = scales.reference;
  const unit = dynamicPressure(scales) * referenceArea(scales);
  if (output === 'cm') return wall.moment / (unit * length);
  const [cos, sin] = streamDirection(scales);
  const { forceX, forceY } = wall;
  return (output === 'cl' ? forceY * cos - forceX * sin : forceX * cos + forceY * sin) / unit;
}

/** In the summary's units. One that this flow leaves undefined is 0, and so has no bar to spoil the others. */
function valueOf(
  name: AdjointOutput,
  sums: readonly BoundaryIntegrals[],
  scales: FlowScales,
): number {
  const [output, wall] = name.split(/@(.*)/s) as [OutputName | WallOutput, string?];
  const walls = sums.filter((each) =>
    wall === undefined ? isOwnWall(each, scales) : each.name === wall,
  );
  if (output === 'cl' || output === 'cd' || output === 'cm' || output === 'heatFlow')
    return wallValue(output, totalOver(walls, 'wall'), scales);
  if (output === 'hinge')
    return hingeCoefficient(totalOver(sums, 'wall').hingeMoment, scales).hinge ?? 0;
  if (output === 'massFlow') {
    const open = sums.filter(({ type }) => type !== 'wall');
    const crossing = open.reduce((total, { mass }) => total + Math.abs(mass), 0);
    return 0.5 * crossing * scales.density * scales.velocity;
  }
  const ends = { inlet: totalOver(sums, 'inlet'), outlet: totalOver(sums, 'outlet') };
  if (output === 'thrust') return thrust(ends, scales.nozzle!, scales);
  if (output === 'dischargeCoefficient')
    return dischargeCoefficient(ends, scales.nozzle!, scales) ?? 0;
  if (output === 'exitAngle' || output === 'mixedOutLoss')
    return cascadePerformance(ends, scales)[output] || 0;
  return pressureChanges(ends, scales)[output];
}

export function outputValue(
  name: AdjointOutput,
  traces: readonly BoundaryTrace[],
  scales: FlowScales,
): number {
  return valueOf(
    name,
    traces.map((trace) => boundaryIntegrals(trace, scales)),
    scales,
  );
}

/** An output's derivative by one of the `INTEGRALS` of one boundary. */
interface Slope {
  readonly boundary: number;
  readonly integral: number;
  readonly value: number;
}

/** Those that are not 0. A step follows the integral's size, or the dynamic pressure's where that cancels. */
function slopesOf(
  name: AdjointOutput,
  sums: readonly BoundaryIntegrals[],
  scales: FlowScales,
): Slope[] {
  const least = Math.min(1, scales.speed || 1) ** 3;
  return sums.flatMap((own, boundary) =>
    INTEGRALS.flatMap((key, integral) => {
      const step = STEP * Math.max(Math.abs(own[key]), least * own.length);
      const [ahead, behind] = [step, -step].map((by) =>
        valueOf(name, sums.with(boundary, { ...own, [key]: own[key] + by }), scales),
      );
      return ahead === behind ? [] : { boundary, integral, value: (ahead - behind) / (2 * step) };
    }),
  );
}

/**
 * What `look` sees of the boundaries, with one unknown after another moved a step ahead and behind.
 * A boundary point sees only its own cell, so the same unknown of all `cells` moves at once.
 */
export function* boundaryDifferences<Seen>(
  scheme: DgDiscretization,
  state: Float64Array,
  cells: ReadonlySet<number>,
  scales: FlowScales,
  look: (traces: readonly BoundaryTrace[]) => Seen,
): Iterable<{ unknown: number; ahead: Seen; behind: Seen; span: number }> {
  const { offsets, layout } = scheme;
  const step = STEP * Math.min(1, scales.speed || 1);
  const largest = [...cells].reduce((size, cell) => Math.max(size, layout.sizes[cell]), 0);
  for (let unknown = 0; unknown < largest; unknown++) {
    const moved = [...cells].filter((cell) => unknown < layout.sizes[cell]);
    const kept = moved.map((cell) => state[offsets[cell] + unknown]);
    const move = (by: number): void =>
      moved.forEach((cell, k) => (state[offsets[cell] + unknown] = kept[k] + by));
    const [ahead, behind] = [step, -step].map((by) => {
      move(by);
      return look(scheme.boundaries(state));
    });
    move(0);
    yield { unknown, ahead, behind, span: 2 * step };
  }
}

/**
 * The derivatives of outputs by the unknowns, on the heap. They are differences of the scheme's own
 * boundary fluxes, so they hold for any equations.
 */
export function outputGradients(
  scheme: DgDiscretization,
  state: Float64Array,
  names: readonly AdjointOutput[],
  scales: FlowScales,
): Float64Array[] {
  const { offsets, layout } = scheme;
  const traces = scheme.boundaries(state);
  const sums = traces.map((trace) => boundaryIntegrals(trace, scales));
  const slopes = names.map((name) => slopesOf(name, sums, scales));
  const used = new Set(slopes.flat().map(({ boundary }) => boundary));
  const gradients = names.map(() => scheme.engine.heap.doubles(scheme.unknowns));
  const cells = new Set([...used].flatMap((boundary) => [...traces[boundary].cells]));
  const differences = boundaryDifferences(scheme, state, cells, scales, (moved) =>
    moved.map((trace, boundary) => (used.has(boundary) ? integrands(trace, scales) : [])),
  );
  for (const { unknown, ahead, behind, span } of differences) {
    slopes.forEach((terms, output) => {
      for (const { boundary, integral, value } of terms) {
        const [after, before, own] = [ahead[boundary], behind[boundary], traces[boundary].cells];
        for (let point = 0, at = integral; point < own.length; point++, at += INTEGRALS.length) {
          if (unknown >= layout.sizes[own[point]]) continue;
          gradients[output][offsets[own[point]] + unknown] +=
            (value * (after[at] - before[at])) / span;
        }
      }
    });
  }
  return gradients;
}
