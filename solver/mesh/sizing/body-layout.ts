import type { Vec2 } from '../../element/shape.js';
import type { Body, Domain, Segment } from '../../geometry/domain.js';
import { add, distance, norm, rotate } from '../../geometry/vector.js';
import { bodyRecipe, type BodyRecipe } from './body-recipes.js';
import { periodicShifts, scaledGrowth, wallRule, type Layout } from './layout.js';
import type { Regime } from './regime.js';
import type { Source } from './sizing.js';
import { isRound } from './wall-samples.js';
import { cornerSources, curvatureSources, gapSources, polylineSides } from './wall-sources.js';

// Sizes of a `medium` mesh, over the chord.
const NEAR_FIELD = 1;
const APPROACH_LENGTH = 2;
const FARFIELD_TURN = 0.55;
const MAX_FARFIELD_TURN = 0.8;
/** No cell is larger than this, over its distance from the body. */
const WIDEST = 0.9;
const GAP_FRACTION = 0.3;
const PITCH_FRACTION = 0.2;
/** The size at a stagnation point, over that of the wall's edges there. */
const NOSE_EDGES = 1.6;
/** A sharp nose is approached like a round one with edges of this size. */
const LEAST_NOSE_EDGE = 0.004;
/** From this Mach number on, an airfoil may carry a shock. */
const TRANSONIC = 0.62;
const SHOCK_EDGE = 0.06;
const SHOCK_GROWTH = 0.17;
const SHOCK_REACH = 0.7;

export const mayHaveShocks = ({ mach }: Pick<Regime, 'mach'>): boolean => mach >= TRANSONIC;

type SizeField = (x: number, y: number) => number;

function distanceFromChord({ leadingEdge: from, trailingEdge: to }: Body, x: number, y: number) {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  const t = Math.min(1, Math.max(0, along));
  return Math.sqrt((x - from[0] - t * dx) ** 2 + (y - from[1] - t * dy) ** 2);
}

function surroundingsOf({ loops, reference }: Domain): Segment[] {
  return loops[0].filter(({ boundary }) => reference.mounting?.surroundings.includes(boundary));
}

function bodySources(domain: Domain, body: Body, regime: Regime, recipe: BodyRecipe): Source[] {
  const loop = domain.loops[body.loop];
  const chord = distance(body.leadingEdge, body.trailingEdge);
  const rule = wallRule(regime, Math.sqrt(chord * domain.reference.length), recipe);
  const facing = domain.bodies.flatMap((other) => {
    if (other === body && domain.periodic.length === 0) return [];
    const sides = polylineSides(domain.loops[other.loop]);
    const shifted = periodicShifts(domain).flatMap((shift) =>
      sides.map(([from, to]): [Vec2, Vec2] => [add(from, shift), add(to, shift)]),
    );
    return other === body ? shifted : [...sides, ...shifted];
  });
  facing.push(...polylineSides(surroundingsOf(domain)));
  const corners = recipe.corners.flatMap(({ sharpening, growth }) => {
    const grading = { ...rule, growth: scaledGrowth(regime, growth) };
    return cornerSources(loop, regime.walls, grading, sharpening / regime.coarseness);
  });
  return [
    ...loop.flatMap((segment) => curvatureSources(segment, rule)),
    ...corners,
    ...(facing.length > 0
      ? gapSources(loop, facing, GAP_FRACTION * regime.coarseness, rule.growth)
      : []),
  ];
}

/** Sizes round the stagnation points, which start from those of the wall there. */
function approaches(domain: Domain, regime: Regime, recipe: BodyRecipe, walls: Source[]) {
  if (!recipe.approach) return [];
  const { growth, lee, far } = recipe.approach;
  const { length } = domain.reference;
  const stream = rotate([1, 0], regime.alpha);
  const points = domain.bodies.flatMap(({ loop, leadingEdge, trailingEdge }) =>
    isRound(domain.loops[loop]) ? [leadingEdge, trailingEdge] : [leadingEdge],
  );
  return points.map((point): SizeField => {
    const wall = walls.reduce(
      (least, source) =>
        Math.min(least, source.size + source.growth * distance(point, source.point)),
      Infinity,
    );
    const first = Math.max(NOSE_EDGES * wall, LEAST_NOSE_EDGE * length * regime.coarseness);
    return (x, y) => {
      const dx = x - point[0];
      const dy = y - point[1];
      const away = Math.sqrt(dx * dx + dy * dy);
      const behind = (1 + (dx * stream[0] + dy * stream[1]) / (away || 1)) / 2;
      const beyond = Math.max(0, away - APPROACH_LENGTH * length);
      return first + regime.coarseness * ((growth + lee * behind * behind) * away + far * beyond);
    };
  });
}

/** Bodies in a far field or in a cascade. */
export function bodyLayout(domain: Domain, regime: Regime): Layout {
  const { length } = domain.reference;
  const { coarseness } = regime;
  const pitch = Math.min(...periodicShifts(domain).map(norm));
  // The flow speeds up between the blades of a cascade.
  const shocks = regime.mach >= (pitch < Infinity ? 0.8 : 1) * TRANSONIC;
  const recipe = bodyRecipe(regime, shocks);
  const growth = scaledGrowth(regime, recipe.growth);
  const turn = Math.min(MAX_FARFIELD_TURN, FARFIELD_TURN * coarseness);
  const outerRule = { turn, bulge: Infinity, longest: Infinity, growth };
  const sources = [
    ...domain.bodies.flatMap((body) => bodySources(domain, body, regime, recipe)),
    ...domain.loops[0].flatMap((segment) => curvatureSources(segment, outerRule)),
  ];
  const stagnation = approaches(domain, regime, recipe, sources);
  const widest = Math.min(WIDEST, (recipe.growth + recipe.farGrowth) * coarseness);
  const sizes: Layout['sizes'] = (x, y, fromSources) => {
    let away = Infinity;
    for (const body of domain.bodies) away = Math.min(away, distanceFromChord(body, x, y));
    const beyond = Math.max(0, away - SHOCK_REACH * length);
    const near = (SHOCK_EDGE * length + SHOCK_GROWTH * (away - beyond)) * coarseness;
    const graded = shocks ? Math.min(fromSources, near + growth * beyond) : fromSources;
    const far = recipe.farGrowth * coarseness * Math.max(0, away - NEAR_FIELD * length);
    let size = Math.min(graded + far, Math.max(graded, widest * away));
    for (const approach of stagnation) size = Math.min(size, approach(x, y));
    size = Math.min(size, PITCH_FRACTION * pitch * coarseness);
    return [size, size];
  };
  return { length, sources, growth, sizes };
}
