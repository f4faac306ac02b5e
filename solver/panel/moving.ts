// The panel model on nodes that move with the wall, where its answer is a smooth function of their
// places. `PanelSolver` divides each shape afresh, and its answer is not.
import type { Vec2 } from '../element/shape.js';
import { inviscidLagrangian, viscousLagrangian, type Lagrangian } from './adjoint/lagrangian.js';
import { Branch, solveAt, type LayerSolution, type Start } from './layer/branch.js';
import { layerProblem } from './layer/problem.js';
import type { LayerProblem, LayerState } from './layer/stations.js';
import { pressureCoefficients } from './loads.js';
import { inviscidWall, viscousCoefficients } from './point.js';
import { couple, makeBody, wakeSpacing } from './potential/coupling.js';
import { potentialFlow, wallSpeeds } from './potential/flow.js';
import { panelling, panelsThrough, type Panels } from './potential/panels.js';
import { AT_TAIL, PANELS, VISCOUS_REACH, easiestAngle } from './solver.js';
import type { PanelSetup, PanelWall, Viscosity } from './types.js';

export type WallFlow = Pick<PanelWall, 'x' | 'y' | 'cp' | 'coefficients'> & {
  readonly alpha: number;
};

export interface MovedFlow extends WallFlow {
  readonly layers?: LayerSolution;
}

type Measure = (flow: WallFlow) => number[];

/** The panel model of one element, with its nodes in given places. */
export interface PlacedPanels {
  /** From a flow on the same nodes in other places, if there is one. Nothing if no solution is found. */
  solve(alpha: number, from?: MovedFlow): MovedFlow | undefined;
  /** What `measure` gives for a flow of `solve`, and its slopes by each move and last by a degree of angle. */
  slopes(flow: MovedFlow, measure: Measure): { values: readonly number[]; columns: number[][] };
}

interface Model extends Pick<PlacedPanels, 'solve'> {
  lagrangian(flow: MovedFlow, measure: Measure): Lagrangian;
}

/** The largest relative change of a last step, which leaves about its square. */
const CONVERGED = 1e-4;
const MOST_POLISHES = 3;
/** In chords and in degrees. */
const STEP = { wall: 1e-8, angle: 1e-6 };

function inviscidModel(panels: Panels, { mach, momentCentre }: PanelSetup): Model {
  const flow = potentialFlow([panels], true);
  const flowOf = (on: Panels, alpha: number, speeds: Float64Array): WallFlow => ({
    ...inviscidWall(on, speeds, alpha, mach, momentCentre),
    alpha,
  });
  return {
    solve: (alpha) => flowOf(panels, alpha, wallSpeeds(flow, alpha)),
    lagrangian: ({ alpha }, measure) =>
      inviscidLagrangian(panels, flow, alpha, (...given) => measure(flowOf(...given))),
  };
}

function viscousModel(panels: Panels, setup: PanelSetup, viscosity: Viscosity): Model {
  const { mach, momentCentre } = setup;
  const body = makeBody(panels);
  const problemOn = (moved: Panels): LayerProblem =>
    layerProblem({ ...body, panels: moved, wakeLengths: wakeSpacing(moved) }, mach, viscosity);
  const problem = problemOn(panels);
  // The friction's share of the drag is not wanted here.
  const shear = panels.x.map(() => 0);
  const flowOf = (on: LayerProblem, alpha: number, state: LayerState): WallFlow => ({
    alpha,
    x: on.body.panels.x,
    y: on.body.panels.y,
    cp: pressureCoefficients(state.speed, mach, shear.length),
    coefficients: viscousCoefficients(on, { alpha, state, shear }, momentCentre),
  });
  const easiest = easiestAngle(panels, body.flow);
  const branch = new Branch(problem, easiest);
  // The wake is that of the very angle, and not the blend of two that serves a polar.
  const solveFrom = (start: Start, alpha: number): LayerSolution | undefined => {
    const found = solveAt(problem, alpha, start, { mostSteps: 20, tolerance: CONVERGED }, couple);
    return found.converged ? found : undefined;
  };
  const solveCold = (alpha: number): LayerSolution | undefined => {
    const blended = branch.at(alpha);
    return blended.converged ? (solveFrom(blended, alpha) ?? blended) : undefined;
  };
  return {
    solve(alpha, from) {
      if (!(Math.abs(alpha - easiest) < VISCOUS_REACH)) return undefined;
      let found = (from?.layers && solveFrom(from.layers, alpha)) ?? solveCold(alpha);
      if (!found) return undefined;
      for (let count = 0; count < MOST_POLISHES && found.change > CONVERGED; count++)
        found = solveFrom(found, alpha) ?? found;
      return { ...flowOf(problem, alpha, found.state), layers: found };
    },
    lagrangian: ({ layers }, measure) =>
      viscousLagrangian(problem, problemOn, layers!, (...given) => measure(flowOf(...given))),
  };
}

/**
 * The nodes that the model gives a setup's one element, and the model with them moved. Each of `moves`
 * is a displacement of every node. The two at the tail stay where they are, whatever is given for them.
 */
export function movingPanels(setup: PanelSetup): {
  nodes: Vec2[];
  placed(nodes: readonly Vec2[], moves: readonly (readonly Vec2[])[]): PlacedPanels;
} {
  const { sections, viscosity, resolution = 1 } = setup;
  const kind = viscosity ? 'viscous' : 'inviscid';
  const { x, y } = panelling(sections[0], AT_TAIL[kind])(resolution * PANELS[kind]);
  const first = Array.from(x, (_, k): Vec2 => [x[k], y[k]]);
  const through = (nodes: readonly Vec2[]): Panels =>
    panelsThrough(nodes.with(0, first[0]).with(-1, first.at(-1)!), sections[0]);
  return {
    nodes: first,
    placed(nodes, moves) {
      const panels = through(nodes);
      const { solve, lagrangian } = viscosity
        ? viscousModel(panels, setup, viscosity)
        : inviscidModel(panels, setup);
      const along = (move: readonly Vec2[]): Panels =>
        through(nodes.map(([x, y], k) => [x + STEP.wall * move[k][0], y + STEP.wall * move[k][1]]));
      return {
        solve,
        slopes(flow, measure) {
          const { values, at } = lagrangian(flow, measure);
          const before = at(panels, flow.alpha);
          const slopesTo = (after: number[], step: number): number[] =>
            after.map((output, k) => (output - before[k]) / step);
          const columns = [
            ...moves.map((move) => slopesTo(at(along(move), flow.alpha), STEP.wall)),
            slopesTo(at(panels, flow.alpha + STEP.angle), STEP.angle),
          ];
          return { values, columns };
        },
      };
    },
  };
}
