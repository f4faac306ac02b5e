import type { Linear } from '../adjoint/linear-outputs.js';
import { forecastsOf } from '../analyses/free-transition.js';
import { ANALYSES } from '../analyses/index.js';
import { shapeSlopes } from '../analyses/shape-slopes.js';
import { thinAirfoilSlope } from '../analyses/target-lift.js';
import { solveWithTrips } from '../analyses/trips.js';
import type { Case } from '../case/schema.js';
import { isAnswer, type Result } from '../field/result.js';
import type { Solution } from '../field/solution.js';
import { invalidCells } from '../mesh/validity.js';
import { mayHaveShocks } from '../mesh/sizing/body-layout.js';
import { freeStream } from '../physics/free-stream.js';
import { planCase } from '../case/plan-case.js';
import type { Plan } from '../plan/plan.js';
import { DEFAULT_TOLERANCE } from '../schema/solver.js';
import type { RunOptions } from '../solving/run-options.js';
import { Session } from '../solving/session.js';
import type { SteadyOutcome } from '../solving/steady.js';
import { edgeInRamps } from '../transition/ramps.js';
import { plus, type Vector } from './algebra.js';
import { movingMesh, type MovingMesh } from './moving-mesh.js';
import { turnToLift, type DesignFlows, type PointFlow } from './outputs.js';
import { atAngle, planRound } from './points.js';
import { wallPressureOf } from './pressure.js';
import type { ShapeSpace } from './shape.js';

/** The search has this share of the case's cells: the answer is confirmed on all of them. */
const SHARE_OF_CELLS = 0.5;
/** A shape for a given pressure makes up for the whole of the mesh's error, and that in a shock's place is large. */
const SHARE_AT_SHOCKS = 1.5;
/** The slopes make up for what these leave of the residual and of the lift. */
const [TOLERANCE, LIFT_TOLERANCE] = [2e-5, 5e-3];
/** A step of shape that needs more of Newton's is better shortened. */
const MOST_ITERATIONS = 40;
/** A mesh is made again once the wall has moved so many chords, or a transition has reached edges of so many ramps. */
const WORN = { chords: 0.025, ramps: 2.5 };

const FORCES = ['cl', 'cd', 'cm'] as const;
export type Force = (typeof FORCES)[number];

export interface MeshFlowOptions extends Pick<RunOptions, 'threads' | 'signal'> {
  /** Those that the goal and the limits need. The others' slopes are left 0. */
  readonly forces: readonly Force[];
  readonly wantsPressure: boolean;
  /** For each point, a flow round the first shape. */
  readonly starts?: readonly (Solution | undefined)[];
}

/** A mesh that was made for one shape, and the latest flow on it that was kept. */
interface Layout {
  readonly plan: Plan;
  readonly shape: Vector;
  readonly moving: MovingMesh;
  readonly adjoints: Map<string, Float64Array>;
  readonly flow: Result;
}

/** The case as the search solves it: by the method that has an adjoint, on one mesh that can move. */
export function searchCase(flowCase: Case, share = SHARE_OF_CELLS): Case {
  const { mesh, solver } = flowCase;
  const resolution = share * planCase(flowCase).meshing.resolution;
  return {
    ...flowCase,
    adapt: undefined,
    mesh: { ...mesh, resolution, followShocks: false },
    solver: {
      ...solver,
      method: 'dg',
      scheme: 'newton',
      viscousForm: 'symmetric',
      shockCapturing: 'auto',
      errorEstimate: false,
      sensitivity: false,
    },
  };
}

/** The flow at one point of a design. */
class MeshFlow {
  private layout?: Layout;

  constructor(
    private readonly space: ShapeSpace,
    private readonly flowCase: Case,
    private readonly options: MeshFlowOptions,
    private readonly start?: Solution,
  ) {}

  async afresh(shape: Vector, alpha: number): Promise<PointFlow | undefined> {
    const { space, options } = this;
    const plan = planRound(atAngle(this.flowCase, alpha), space.text(shape, 'design'));
    const startFrom = this.layout?.flow.solution ?? this.start;
    const { threads, signal } = options;
    const flow = await ANALYSES.steady(plan, { threads, signal, startFrom });
    if (!isAnswer(flow.summary)) return undefined;
    const moving = movingMesh(space, flow.solution.field.mesh, shape);
    return this.solveOn({ plan, shape, moving, adjoints: new Map(), flow }, shape, alpha);
  }

  moved(shape: Vector, alpha: number): Promise<PointFlow | undefined> {
    return this.solveOn(this.layout!, shape, alpha);
  }

  private async solveOn(
    layout: Layout,
    shape: Vector,
    alpha: number,
  ): Promise<PointFlow | undefined> {
    const { plan, flow, moving } = layout;
    const mesh = moving.at(shape);
    if (invalidCells(mesh).length > 0) return undefined;
    const { threads, signal } = this.options;
    const isFirst = layout.moving !== this.layout?.moving;
    const solver = { ...plan.numerics.solver, ...(!isFirst && { maxIterations: MOST_ITERATIONS }) };
    const resume = { ...flow, history: [] };
    const session = new Session({ ...plan, numerics: { solver } }, { threads, signal, resume });
    try {
      session.begin(flow.solution.scales.reference);
      const outcome = await this.converge(
        session,
        { ...flow.solution.field, mesh },
        alpha,
        isFirst,
      );
      if (!outcome) return undefined;
      const solution = session.solution(outcome);
      const forecasts = session.laminarRuns ? forecastsOf(session, outcome) : [];
      const adjoints = new Map(layout.adjoints);
      const linear = this.slopes(session, outcome, { ...layout, adjoints }, shape);
      const next = { ...flow, solution, solverState: session.saved.snapshot() };
      return (
        linear && {
          ...linear,
          pressure: wallPressureOf(solution.boundaries, solution.scales),
          isWorn:
            !isFirst &&
            (this.space.reach(plus(shape, layout.shape, -1)) > WORN.chords ||
              forecasts.some((forecast) => edgeInRamps(forecast) > WORN.ramps)),
          keep: () => void (this.layout = { ...layout, adjoints, flow: next }),
        }
      );
    } finally {
      session.engine.close();
    }
  }

  private slopes(
    session: Session,
    outcome: SteadyOutcome,
    { moving, adjoints }: Layout,
    shape: Vector,
  ): Linear | undefined {
    const { forces: names, wantsPressure } = this.options;
    const forces = session.forces(outcome);
    const found = shapeSlopes(session, outcome, {
      moves: moving.moves(outcome.prepared.problem.mesh),
      names,
      adjoints,
      ...(wantsPressure && {
        more: (traces) => wallPressureOf(traces, session.scales).map(([, cp]) => cp),
      }),
    });
    const inOrder = (own: Vector, other: (name: Force) => number, alpha: number): Vector => [
      ...FORCES.map((name) => own[names.indexOf(name)] ?? other(name)),
      alpha,
      ...own.slice(names.length),
    ];
    return (
      found && {
        values: inOrder(found.values, (name) => forces[name], session.scales.alpha),
        columns: found.columns.map((each, k) => inOrder(each, () => 0, Number(k === shape.length))),
      }
    );
  }

  /** The first flow on a mesh may need the cures of a stall again; a later one that stalls has gone too far. */
  private converge(
    session: Session,
    field: Solution['field'],
    first: number,
    isFirst: boolean,
  ): Promise<SteadyOutcome | undefined> {
    const given = session.plan.numerics.solver.tolerance;
    const tolerance = given === DEFAULT_TOLERANCE ? TOLERANCE : given;
    const release = session.engine.heap.mark();
    const target = this.flowCase.flow.targetCl;
    return turnToLift<SteadyOutcome & { cl: number }>(
      async (alpha, last) => {
        const start = last ? last.scheme.field(last.state) : field;
        release();
        session.setAlpha(alpha);
        const request = { start, tolerance, isSameFlow: true, hasOwnCure: !isFirst };
        const outcome = await solveWithTrips(session, session.prepare(field.mesh), request);
        const { cl } = session.forces(outcome);
        return outcome.status === 'converged' ? { ...outcome, cl } : undefined;
      },
      first,
      { target, slope: thinAirfoilSlope(session.scales), tolerance: LIFT_TOLERANCE },
    );
  }
}

/** The points take their turns on all threads, so that a design needs the memory of one flow. */
export function meshFlows(
  space: ShapeSpace,
  cases: readonly Case[],
  options: MeshFlowOptions,
): DesignFlows {
  const shareFor = ({ flow }: Case): number =>
    options.wantsPressure && mayHaveShocks(freeStream(flow)) ? SHARE_AT_SHOCKS : SHARE_OF_CELLS;
  const points = cases.map(
    (flowCase, k) =>
      new MeshFlow(space, searchCase(flowCase, shareFor(flowCase)), options, options.starts?.[k]),
  );
  const each =
    (way: keyof DesignFlows): DesignFlows['moved'] =>
    async (shape, angles) => {
      const flows: PointFlow[] = [];
      for (const [k, point] of points.entries()) {
        const flow = await point[way](shape, angles[k]);
        if (!flow) return undefined;
        flows.push(flow);
      }
      return flows;
    };
  return { afresh: each('afresh'), moved: each('moved') };
}
