import { dirname, join } from 'node:path';
import { mesh } from '../../solver/api/library.js';
import { formatSu2Volume } from '../../solver/formats/3d/mesh-writers.js';
import type { CaseInput, MeshedCase3 } from '../../solver/index.js';
import { exampleFile } from '../../solver/storage/examples.js';
import { runCommand } from './command-run.js';
import { PEER, su2History, su2Program, type Sample } from './su2-run.js';
import { printTable } from './table.js';

const besideExamples = (file: string): string => join(dirname(exampleFile('onera-m6')), file);
const file = besideExamples('onera-m6-ordinates.csv');
const AREA = 0.7532;
const M6 = {
  geometry: {
    type: 'wing',
    sections: [
      { file, leadingEdge: [0, 0, 0], chord: 0.81049 },
      { file, leadingEdge: [0.69068, 0, 1.1963], chord: 0.45591 },
    ],
  },
  reference: { area: AREA, length: 0.64607 },
  flow: { mach: 0.84, alpha: 3.06 },
} satisfies CaseInput;

/** Factors on the count of cells, from the coarsest to the one that gives each program's refined lift. */
const [OUR_LADDER, THEIR_LADDER] = [
  [0.1, 0.25, 0.5, 1, 2],
  [1, 2, 4, 8, 20],
];
const LONGEST_SU2_SECONDS = 900;
/** Those of the peer's transonic airfoil, with a Courant number that starts low. */
const SU2_OPTIONS = {
  SOLVER: 'EULER',
  MACH_NUMBER: M6.flow.mach,
  AOA: 0,
  // SU2 has z up, so our angle of attack is its sideslip, and our lift its side force.
  SIDESLIP_ANGLE: M6.flow.alpha,
  REF_AREA: AREA,
  REF_DIMENSIONALIZATION: 'FREESTREAM_PRESS_EQ_ONE',
  MESH_FILENAME: 'grid.su2',
  MARKER_EULER: '(wing)',
  MARKER_SYM: '(symmetry)',
  MARKER_FAR: '(farfield)',
  MARKER_MONITORING: '(wing)',
  CONV_NUM_METHOD_FLOW: 'JST',
  CENTRAL_JACOBIAN_FIX_FACTOR: 2,
  USE_VECTORIZATION: 'YES',
  TIME_DISCRE_FLOW: 'EULER_IMPLICIT',
  CFL_NUMBER: 25,
  CFL_ADAPT: 'YES',
  CFL_ADAPT_PARAM: '(0.5, 1.5, 25, 500)',
  LINEAR_SOLVER: 'FGMRES',
  LINEAR_SOLVER_PREC: 'ILU',
  LINEAR_SOLVER_ERROR: 0.1,
  LINEAR_SOLVER_ITER: 15,
  ITER: 1000,
  CONV_FIELD: 'SIDEFORCE',
  CONV_CAUCHY_ELEMS: 8,
  CONV_CAUCHY_EPS: 1e-4,
  OUTPUT_FILES: '(NONE)',
  SCREEN_OUTPUT: '(INNER_ITER, SIDEFORCE, DRAG)',
};

const isNear = (cl: number, refined: number): boolean => Math.abs(cl / refined - 1) <= 0.01;

/** The whole command at default settings, error bars included. */
export async function benchWing(): Promise<void> {
  const { summary, seconds, cpuSeconds, megabytes } = await runCommand(M6, 2);
  printTable('ONERA M6 at default settings, two threads', [
    {
      Cells: summary.elements,
      cl: `${summary.coefficients.cl.toFixed(4)} ± ${summary.errorEstimate?.cl?.toFixed(4)}`,
      cd: `${summary.coefficients.cd.toFixed(5)} ± ${summary.errorEstimate?.cd?.toFixed(5)}`,
      'Seconds (target 300)': seconds,
      'of them for the bars': summary.seconds.errorEstimate,
      'CPU seconds': cpuSeconds,
      'MiB (target 3072)': megabytes,
    },
  ]);
}

/** The time of the coarsest run from which on all are within 1% of the finest one's lift. */
function soonest<Run extends { cl: number }>(
  runs: readonly Run[],
  timeOf: (run: Run, refined: number) => number,
): number {
  const refined = runs.at(-1)!.cl;
  return timeOf(runs[runs.findLastIndex(({ cl }) => !isNear(cl, refined)) + 1], refined);
}

/** Meshing and start-up count on our side only, and SU2's clock stops when its lift last enters the band. */
export async function benchWingBesideSu2(): Promise<void> {
  const program = su2Program();
  if (!program) return console.log(`No comparison with SU2: ${PEER} is missing.`);
  const theirs: (Sample & { cells: number; samples: Sample[] })[] = [];
  for (const resolution of THEIR_LADDER) {
    const made = (await mesh<MeshedCase3>({ ...M6, mesh: { resolution, order: 1 } })).mesh;
    const samples = await su2History(
      program,
      SU2_OPTIONS,
      formatSu2Volume(made),
      LONGEST_SU2_SECONDS,
    );
    theirs.push({ ...samples.at(-1)!, cells: made.shapes.length, samples });
  }
  const ours: (Sample & { cells: number })[] = [];
  for (const resolution of OUR_LADDER) {
    const { summary, cpuSeconds } = await runCommand(
      { ...M6, mesh: { resolution }, solver: { errorEstimate: false } },
      1,
    );
    ours.push({ ...summary.coefficients, seconds: cpuSeconds, cells: summary.elements });
  }
  for (const [name, runs] of Object.entries({ SU2: theirs, 'Sonicline without bars': ours })) {
    const rows = runs.map(({ cells, cl, cd, seconds }) => ({
      Cells: cells,
      cl: cl.toFixed(4),
      cd: cd.toFixed(5),
      'CPU seconds': seconds,
    }));
    printTable(`ONERA M6, one thread: ${name}`, rows);
  }
  const needed = soonest(
    theirs,
    ({ samples }, refined) =>
      samples[samples.findLastIndex(({ cl }) => !isNear(cl, refined)) + 1].seconds,
  );
  printTable("Times sooner than SU2, to 1% of each program's finest lift (target 1)", [
    {
      "SU2's seconds": needed,
      'Our quickest mesh': needed / soonest(ours, ({ seconds }) => seconds),
      'Our default mesh': needed / ours[OUR_LADDER.indexOf(1)].seconds,
    },
  ]);
}

/** The size of the larger mesh of Baumann and Oden, by their iteration. */
export async function benchLargeMesh(): Promise<void> {
  const { summary, seconds, cpuSeconds, megabytes } = await runCommand(
    {
      geometry: { type: 'solid', file: besideExamples('orbiter-like.step'), symmetric: true },
      mesh: { resolution: 2.55 },
      flow: { mach: 7.4, alpha: 40 },
      solver: { degree: 1, scheme: 'point-implicit', errorEstimate: false },
    },
    2,
  );
  const { cl, cd } = summary.coefficients;
  printTable('An orbiter-like body at Mach 7.4, degree 1, point-implicit, two threads', [
    {
      Cells: summary.elements,
      cl: cl.toFixed(4),
      cd: cd.toFixed(4),
      Seconds: seconds,
      'CPU seconds': cpuSeconds,
      'MiB (target 4096)': megabytes,
    },
  ]);
}
