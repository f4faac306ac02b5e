import type { SolverCase } from '../../schema/solver.js';
import { padded } from '../../linear/matrix.js';
import type { Engine } from '../../runtime/parallel/engine.js';
import { mapPoints } from '../../runtime/parallel/records.js';
import type { Problem } from '../../physics/problem.js';
import type { Discretization, MassMatrix } from '../../stepping/discretization.js';
import { relativeChange } from '../../stepping/point-measures.js';
import { add, div, mul, type Real } from '../../runtime/symbolic/real.js';
import { boundaryTerm, openBoundaries } from './boundaries.js';
import { adoptOnVolumes, projectOnVolumes, volumeField } from './fields.js';
import { CompactJacobian, volumeLayout } from './jacobian.js';
import { musclHancock } from './muscl-hancock.js';
import { Reconstruction } from './reconstruction.js';
import type { Scheme } from './scheme.js';
import { convection, gap, sources, stagesOf, type ResidualTerm } from './terms.js';
import type { Volumes } from './volumes.js';

export function buildScheme(
  engine: Engine,
  problem: Problem,
  solver: SolverCase,
  volumes: Volumes,
  isSteady: boolean,
): Scheme {
  const reconstruction = new Reconstruction(engine, problem, volumes, solver);
  const { equations } = problem;
  const { variables, samples: source } = reconstruction;
  const width = equations.variables;
  // Flow that is slow enough for the low-Mach correction has no shocks.
  const mayHaveShocks = problem.scales.kind === 'compressible' && !variables.lowMachCorrected;
  const dampsStreaks =
    isSteady && mayHaveShocks && !!reconstruction.limiting && solver.shockCapturing !== 'none';
  return {
    engine,
    problem,
    solver,
    equations,
    volumes,
    reconstruction,
    variables,
    width,
    source,
    dampsStreaks,
  };
}

/** A function of each volume's state and of a second record, evaluated on all threads. */
function perVolume(
  { engine, volumes, width }: Scheme,
  data: number,
  body: (state: Real[], data: Real[]) => readonly Real[],
): (state: Float64Array, data: Float64Array, out: Float64Array) => void {
  const kernel = engine.compile({ inputs: width, data, body });
  return (...arrays) => engine.run(mapPoints(kernel, volumes.areas.length, ...arrays));
}

function lumpedMass(scheme: Scheme, areas: Float64Array): MassMatrix {
  const times = perVolume(scheme, 1, (vector, [area]) => vector.map((part) => mul(part, area)));
  const over = perVolume(scheme, 1, (vector, [area]) => vector.map((part) => div(part, area)));
  return {
    apply: (vector, out) => times(vector, areas, out),
    solve: (vector, out) => over(vector, areas, out),
    addTo(matrix, factor, skipped = 0) {
      if (skipped === 0) return matrix.shiftDiagonal(areas, factor);
      areas.forEach((area, volume) => {
        const block = matrix.block(volume, volume);
        for (let k = skipped; k < scheme.width; k++)
          block[k * (padded(scheme.width) + 1)] += factor * area;
      });
    },
  };
}

/** Sums a weight over each volume's faces, those on the boundary included. */
function sumRound(
  { faces, boundaries, areas }: Volumes,
  weight: (length: number, distance: number) => number,
): Float64Array {
  const sums = new Float64Array(areas.length);
  for (const face of faces) {
    sums[face.left] += weight(face.length, gap(face));
    sums[face.right] += weight(face.length, gap(face));
  }
  for (const { volume, length, depth } of boundaries.flat()) sums[volume] += weight(length, depth);
  return sums;
}

/**
 * The course's (2.2.68) and (3.1.32). Waves leave through half of the perimeter, and the viscous
 * part is the diagonal of two-point diffusion, which holds on thin cells too.
 */
export function stepLimit(scheme: Scheme, viscous: boolean): Discretization['stableSteps'] {
  const { engine, volumes, equations } = scheme;
  const perimeters = sumRound(volumes, (length) => length);
  const stiffness = sumRound(volumes, (length, distance) => length / distance);
  const rates = engine.heap.doubles(
    [...volumes.areas].flatMap((area, k) => [perimeters[k] / (2 * area), stiffness[k] / area]),
  );
  const evaluate = perVolume(scheme, 2, (state, [crossing, spreading]) => {
    const diffusivity = (viscous && equations.diffusion?.diffusivity(state)) || 0;
    return [div(1, add(mul(crossing, equations.waveSpeed(state)), mul(2, spreading, diffusivity)))];
  });
  return (state, out) => evaluate(state, rates, out);
}

/** Finite volumes for convection and sources, with the given terms for diffusion, if there is any. */
export function volumeDiscretization(
  scheme: Scheme,
  diffusionTerms: (scheme: Scheme) => ResidualTerm[],
): { discretization: Discretization; diffusive: readonly ResidualTerm[] } {
  const { engine, volumes, equations, reconstruction, width } = scheme;
  const layout = volumeLayout(volumes, width);
  const boundaries = openBoundaries(scheme).map((index) => boundaryTerm(scheme, index));
  const diffusion = equations.diffusion ? diffusionTerms(scheme) : [];
  const source = equations.source ? [sources(scheme)] : [];
  const terms = [
    convection(scheme),
    ...diffusion,
    ...boundaries.map(({ whole }) => whole),
    ...source,
  ];
  const diffusive = [...diffusion, ...boundaries.map((boundary) => boundary.diffusive)];
  const jacobian = new CompactJacobian(scheme, layout, 'all');
  const areas = engine.heap.doubles(volumes.areas);
  const mass = lumpedMass(scheme, areas);
  const discretization: Discretization = {
    engine,
    layout,
    unknowns: areas.length * width,
    areas,
    perimeters: sumRound(volumes, (length) => length),
    approximateJacobian: reconstruction.isLinear || equations.diffusion !== undefined,
    residual(state, out) {
      out.fill(0);
      engine.run(...reconstruction.stages(state), ...stagesOf(terms, out));
    },
    jacobian: (state, matrix) =>
      engine.run(...reconstruction.stages(state), ...jacobian.stages(matrix)),
    mass: () => mass,
    stableSteps: stepLimit(scheme, true),
    relativeChanges: perVolume(scheme, width, (state, update) => [
      relativeChange(equations, state, update),
    ]),
    setTime(time) {
      for (const part of [...terms, jacobian]) part.setTime(time);
    },
    ownSteppers: {
      'muscl-hancock': () =>
        musclHancock(scheme, discretization, {
          all: terms,
          unconvected: [...diffusive, ...source],
        }),
    },
    project: (values, state) => projectOnVolumes(scheme, values, state),
    adopt: (field, state) => adoptOnVolumes(scheme, field, state),
    field(state) {
      engine.run(...reconstruction.stages(state));
      return volumeField(scheme, state);
    },
    boundaries(state) {
      engine.run(...reconstruction.stages(state));
      return boundaries.map((boundary) => boundary.trace());
    },
  };
  return { discretization, diffusive };
}
