import { panelSolverFor } from '../../solver/analyses/panel-solvers.js';
import { shapeSlopes } from '../../solver/analyses/shape-slopes.js';
import { solveWithTrips } from '../../solver/analyses/trips.js';
import { planCase } from '../../solver/case/plan-case.js';
import { zeros } from '../../solver/design/algebra.js';
import { searchCase } from '../../solver/design/mesh-flows.js';
import { movingMesh } from '../../solver/design/moving-mesh.js';
import { layOut } from '../../solver/design/panel-flows.js';
import { designProblem, type DesignProblem } from '../../solver/design/problem.js';
import { parseCase, type CaseInput, type Design } from '../../solver/index.js';
import { PanelSolver } from '../../solver/panel/solver.js';
import { runCase } from '../../solver/run.js';
import { Session } from '../../solver/solving/session.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { exampleText } from '../../solver/storage/examples.js';
import { runCommand } from './command-run.js';
import { printTable } from './table.js';

const FLOWS: Readonly<Record<string, CaseInput['flow']>> = {
  panel: { model: 'panel', reynolds: 1e6 },
  'euler, Mach 0.4': { mach: 0.4 },
  'euler, Mach 0.76': { mach: 0.76 },
  'navier-stokes': { model: 'navier-stokes', mach: 0.4, reynolds: 2000, targetCl: 0.2 },
  'rans-sa': { model: 'rans-sa', mach: 0.3, reynolds: 3e6 },
  'rans-sa, free transition': { model: 'rans-sa', mach: 0.2, reynolds: 3e6, transition: 'free' },
};
const MODES = [10, 20, 40];

async function cpuSeconds(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The least time of each. They take turns, so that a busy spell slows all alike. */
async function inTurns(turns: number, works: readonly (() => unknown)[]): Promise<number[]> {
  const times = works.map(() => Infinity);
  for (let turn = 0; turn < turns; turn++) {
    for (const [k, work] of works.entries()) times[k] = Math.min(times[k], await cpuSeconds(work));
  }
  return times;
}

/** A cold solve, and the gradient of each problem. */
function onPanels(problems: readonly DesignProblem[]): Promise<number[]> {
  const { flowCase } = problems[0].points[0];
  const { setup } = panelSolverFor(planCase(flowCase));
  const cold = (): number => new PanelSolver(setup).forLift(flowCase.flow.targetCl!).alpha;
  const gradients = problems.map(({ space }) => {
    const shape = zeros(space.count);
    const [model] = layOut(space, [flowCase], shape)(shape);
    const flow = model.solve(cold())!;
    return () => model.slopes(flow, ({ coefficients: { cl, cd, cm } }) => [cl, cd, cm]);
  });
  return inTurns(20, [cold, ...gradients]);
}

/** Both on the search's mesh. The adjoints start from nothing, as only those of a design's first step do. */
async function onMesh(problems: readonly DesignProblem[]): Promise<number[]> {
  const flowCase = searchCase(problems[0].points[0].flowCase);
  const cold = (): ReturnType<typeof runCase> => runCase(flowCase, { threads: 1 });
  const resume = await cold();
  const { field: start, scales } = resume.solution;
  const session = new Session(planCase(flowCase), { threads: 1, resume });
  session.begin(scales.reference);
  const outcome = await solveWithTrips(session, session.prepare(start.mesh), { start });
  const gradients = problems.map(({ space }) => {
    const moves = movingMesh(space, start.mesh, zeros(space.count)).moves(start.mesh);
    return () => shapeSlopes(session, outcome, { moves, names: ['cd', 'cl'] });
  });
  const times = await inTurns(3, [cold, ...gradients]);
  session.engine.close();
  return times;
}

/** The drag's gradient at a held lift, beside a cold solve for that lift. */
export async function benchGradient(names = Object.keys(FLOWS)): Promise<void> {
  const rows: Record<string, string | number>[] = [];
  for (const name of names) {
    const given = FLOWS[name];
    const source = {
      geometry: { type: 'airfoil', naca: '2412' },
      flow: { targetCl: 0.6, ...given },
    };
    const problems = MODES.map((modes) =>
      designProblem(loadCase({ ...source, design: { modes } }, '.')),
    );
    const [cold, ...gradients] = await (problems[0].isMeshless ? onPanels : onMesh)(problems);
    const shares = MODES.map((modes, k) => [`${modes} modes`, gradients[k] / cold]);
    rows.push({ Model: name, 'Cold solve (CPU s)': cold, ...Object.fromEntries(shares) });
  }
  printTable('A gradient over a cold solve, on one thread', rows);
}

export async function benchDesign(): Promise<void> {
  const rows: Record<string, string | number>[] = [];
  for (const name of ['naca2412-design', 'naca0012-design', 'rae2822-design']) {
    const { summary, ...cost } = await runCommand<Design>(parseCase(exampleText(name)), 2, {
      command: ['design'],
    });
    rows.push({
      Example: name,
      Steps: summary.iterations,
      'Drag before': summary.gain!.before,
      After: summary.gain!.after,
      Seconds: cost.seconds,
      'CPU s': cost.cpuSeconds,
      MiB: cost.megabytes,
    });
  }
  printTable('Whole designs on two threads, with their confirmation and polars', rows);
}
