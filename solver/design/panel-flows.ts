import { panelSolverFor, referred, streamOf } from '../analyses/panel-solvers.js';
import type { Case } from '../case/schema.js';
import { scale } from '../geometry/vector.js';
import { withGivenReference } from '../meshing/given-reference.js';
import { movingPanels, type MovedFlow, type PlacedPanels, type WallFlow } from '../panel/moving.js';
import { plus, type Vector } from './algebra.js';
import { turnToLift, type DesignFlows, type PointFlow } from './outputs.js';
import { planRound } from './points.js';
import { pressureCurve } from './pressure.js';
import type { ShapeSpace } from './shape.js';

const LIFT = { slope: 0.11, tolerance: 1e-4 };
/** Panels follow the curvature, so they are made again once the wall has moved this far. */
const WORN = 0.01;

/** The model of each point, with the nodes that were made for `shape` moved to another. */
export function layOut(
  space: ShapeSpace,
  cases: readonly Case[],
  shape: Vector,
): (to: Vector) => PlacedPanels[] {
  const text = space.text(shape, 'design');
  const footOf = space.footFinder(shape);
  const streams = cases.map((flowCase) => JSON.stringify(streamOf(planRound(flowCase, text))));
  const models = cases.map((flowCase, k) => {
    if (streams.indexOf(streams[k]) < k) return undefined;
    const moving = movingPanels(panelSolverFor(planRound(flowCase, text)).setup);
    const heights = moving.nodes.map((node) => footOf(node).modes);
    const moves = shape.map((_, mode) => heights.map((modes) => scale(space.up, modes[mode])));
    return { ...moving, heights, moves };
  });
  return (to) => {
    const change = plus(to, shape, -1);
    const placed = models.map((model) =>
      model?.placed(
        model.nodes.map((node, k) => space.moved(node, model.heights[k], change)),
        model.moves,
      ),
    );
    return streams.map((stream) => placed[streams.indexOf(stream)]!);
  };
}

export function panelFlows(
  space: ShapeSpace,
  cases: readonly Case[],
  wantsPressure: boolean,
): DesignFlows {
  let layout: { shape: Vector; placedAt: ReturnType<typeof layOut> };
  const kept: (MovedFlow | undefined)[] = [];
  // The panels take their moment about the right point themselves.
  const reference = withGivenReference({ length: 1, momentCentre: [0, 0] }, cases[0].reference);
  const outputsOf = (flow: WallFlow): number[] => {
    const { cl, cd, cm } = referred(flow.coefficients, reference);
    return [
      cl,
      cd,
      cm,
      flow.alpha,
      ...(wantsPressure ? pressureCurve(flow).map(([, cp]) => cp) : []),
    ];
  };

  async function solveOn(
    own: typeof layout,
    shape: Vector,
    angles: Vector,
  ): Promise<PointFlow[] | undefined> {
    const models = own.placedAt(shape);
    const flows: (MovedFlow & { cl: number })[] = [];
    for (const [k, model] of models.entries()) {
      const flow = await turnToLift<(typeof flows)[number]>(
        (alpha, last) => {
          const found = model.solve(alpha, last ?? (own === layout ? kept[k] : undefined));
          return found && { ...found, cl: referred(found.coefficients, reference).cl };
        },
        angles[k],
        { ...LIFT, target: cases[k].flow.targetCl },
      );
      if (!flow) return undefined;
      flows.push(flow);
    }
    return flows.map((flow, k) => ({
      ...models[k].slopes(flow, outputsOf),
      pressure: pressureCurve(flow),
      isWorn: space.reach(plus(shape, own.shape, -1)) > WORN,
      keep: () => void ([layout, kept[k]] = [own, flow]),
    }));
  }

  return {
    afresh: (shape, angles) =>
      solveOn({ shape, placedAt: layOut(space, cases, shape) }, shape, angles),
    moved: (shape, angles) => solveOn(layout, shape, angles),
  };
}
