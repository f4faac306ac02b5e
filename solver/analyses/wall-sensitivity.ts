// Where to push a wall for less drag: the change in cd for each square reference length of material
// that is added there. In a duct it is that in the loss of total pressure. A target lift is held.
import { adjointObstacle, rankedOutputs } from '../adjoint/error-bars.js';
import { holding, type Linear } from '../adjoint/linear-outputs.js';
import { Bumps, meshBumps } from '../adjoint/wall-bumps.js';
import type { Vec2 } from '../element/shape.js';
import { isAnswer, type Result } from '../field/result.js';
import type { BoundaryTrace, FlowScales } from '../field/solution.js';
import { distance, scale, subtract, unit } from '../geometry/vector.js';
import { movingPanels } from '../panel/moving.js';
import { withOuterField } from '../panel/outer-field.js';
import type { PanelSetup } from '../panel/types.js';
import type { Session } from '../solving/session.js';
import { solveSteady } from '../solving/steady.js';
import { referred } from './panel-solvers.js';
import { shapeSlopes } from './shape-slopes.js';

/** The answer is solved again from itself, and has converged by this many times its residual. */
const AGAIN = 10;

type Sensitivity = (trace: BoundaryTrace, point: number) => number;

/** Its outputs are the one asked about and the lift, and its last column is the angle's. */
function slopesOf(linear: Linear, holdsLift: boolean): number[] {
  const columns = holdsLift ? holding(linear, 1, 0).columns : linear.columns.slice(0, -1);
  return columns.map(([slope]) => slope);
}

function withSensitivity(result: Result, found: Sensitivity | string): Result {
  const { summary, solution } = result;
  if (typeof found === 'string') {
    const warnings = [...summary.warnings, `There is no sensitivity: ${found}.`];
    return { ...result, summary: { ...summary, warnings } };
  }
  const boundaries = solution.boundaries.map((trace) =>
    trace.type === 'wall'
      ? { ...trace, sensitivity: trace.weights.map((_, point) => found(trace, point)) }
      : trace,
  );
  const { scales, extras, sheets } = solution;
  const marked = sheets
    ? withOuterField({ scales, extras, sheets, boundaries })
    : { ...solution, boundaries };
  return { ...result, solution: marked };
}

async function onMesh(
  session: Session,
  { solution, summary }: Result,
): Promise<Sensitivity | string> {
  const { field: start, scales } = solution;
  const { mesh, degrees } = start;
  const { flow, domain } = session.plan.physics;
  const holdsLift = flow.targetCl !== undefined;
  if (holdsLift && domain.surroundings) return 'beside a ground or walls it needs flow.alpha';
  session.setAlpha(scales.alpha);
  const prepared = session.prepare(mesh);
  const walls = mesh.boundaries.filter((_, k) => prepared.problem.conditions[k]?.type === 'wall');
  const [output] = rankedOutputs(prepared.problem);
  const obstacle = adjointObstacle(session, prepared.problem);
  if (obstacle || !output || walls.length === 0) return obstacle ?? 'no wall has a drag or a loss';
  session.announce("Finding the wall's sensitivity");
  const tolerance = Math.max(AGAIN * summary.residual, session.plan.numerics.solver.tolerance);
  const outcome = await solveSteady(session, prepared, {
    start,
    degrees,
    tolerance,
    isSameFlow: true,
  });
  const { moves, density } = meshBumps(mesh, walls);
  const names = holdsLift ? ([output, 'cl'] as const) : [output];
  const linear = isAnswer(outcome) && shapeSlopes(session, outcome, { moves, names });
  if (!linear) return 'the adjoint could not be solved';
  const slopes = slopesOf(linear, holdsLift);
  return ({ positions }, k) =>
    density(slopes, [positions[2 * k], positions[2 * k + 1]]) * scales.reference.length ** 2;
}

/** The result of a steady run on a mesh, with its walls' sensitivity if the case asks for it. */
export async function withMeshSensitivity(session: Session, result: Result): Promise<Result> {
  const isWanted = session.plan.numerics.solver.sensitivity && isAnswer(result.summary);
  return isWanted ? withSensitivity(result, await onMesh(session, result)) : result;
}

function onPanels(
  setup: PanelSetup,
  { alpha, reference }: FlowScales,
  holdsLift: boolean,
): Sensitivity | string {
  if (!setup.viscosity) return 'without flow.reynolds the panel model has no drag';
  const { nodes, placed } = movingPanels(setup);
  const last = nodes.length - 1;
  const bumps = new Bumps(nodes.slice(1).map((node, k) => distance(node, nodes[k])));
  const normals = nodes.map((_, k): Vec2 => {
    const [x, y] = unit(subtract(nodes[Math.min(k + 1, last)], nodes[Math.max(k - 1, 0)]));
    return [-y, x];
  });
  const moves = bumps.areas.map((_, bump) =>
    normals.map((normal, k) => scale(normal, bumps.height(bump, k))),
  );
  const model = placed(nodes, moves);
  const flow = model.solve(alpha);
  if (!flow) return 'the layers have no solution on the usual panels';
  const linear = model.slopes(flow, ({ coefficients }) => {
    const { cd, cl } = referred(coefficients, reference);
    return [cd, cl];
  });
  const slopes = slopesOf(linear, holdsLift);
  return ({ weights }, k) =>
    bumps.density(slopes, (k * last) / (weights.length - 1)) * reference.length ** 2;
}

export function withPanelSensitivity(
  result: Result,
  setup: PanelSetup,
  holdsLift: boolean,
): Result {
  const { summary } = result;
  return isAnswer(summary)
    ? withSensitivity(result, onPanels(setup, result.solution.scales, holdsLift))
    : result;
}
