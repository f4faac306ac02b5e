import type { Domain, Segment } from '../../geometry/domain.js';
import { bounds, clamp, distance, signedArea } from '../../geometry/vector.js';
import { leadingEdgeSources, rampSources } from './boundary-layer.js';
import { wallRule, type Layout } from './layout.js';
import type { Regime } from './regime.js';
import { sourceField, type Source } from './sizing.js';
import {
  cornerSources,
  curvatureSources,
  essentialSources,
  gapSources,
  polylineSides,
} from './wall-sources.js';

// Sizes of a `medium` mesh, over the mean height.
const CHANNEL = { edge: 0.1, turn: 0.22, growth: 0.42 };
const BOX = { ...CHANNEL, edge: 0.0625 };
/** Beyond this many heights, a channel's cells are stretched along it. */
const SLENDER = 5;
/** A gap that differs by this share is another one. */
const CHANGED = 0.25;

/** The stretches of a channel's outline that run from left to right, and back. */
function facingWalls(loop: readonly Segment[], regime: Regime): Segment[][] {
  const walls = loop.filter(({ boundary }) => regime.walls.has(boundary));
  const rightward = ({ curve }: Segment): number => curve.point(1)[0] - curve.point(0)[0];
  return [1, -1].map((sign) => walls.filter((wall) => sign * rightward(wall) > 0));
}

/** Where a narrow stretch keeps its width for long, cells are longer than wide, as in any slender channel. */
function alongNarrow(
  narrow: Source,
  gaps: readonly Source[],
  fraction: number,
  most: number,
): Source {
  const { point, size } = narrow;
  const reach = gaps.reduce(
    (least, other) =>
      Math.abs(other.size - size) > CHANGED * size
        ? Math.min(least, distance(point, other.point))
        : least,
    Infinity,
  );
  return { ...narrow, size: clamp(fraction * reach, size, most * size) };
}

/** A channel or a box, whose scale is its mean height. */
export function channelLayout(domain: Domain, regime: Regime, box: boolean): Layout {
  const loop = domain.loops[0];
  const polygon = polylineSides(loop).map(([from]) => from);
  const { min, max } = bounds(polygon);
  const span = Math.max(max[0] - min[0], max[1] - min[1]);
  const height = signedArea(polygon) / span;
  const length = Math.min(span, domain.reference.length);
  const recipe = box ? BOX : CHANNEL;
  const rule = wallRule(regime, height, recipe);
  const walls = facingWalls(loop, regime);
  const fraction = recipe.edge * regime.coarseness;
  const gaps = walls.flatMap((wall, k) =>
    gapSources(wall, polylineSides(walls[1 - k]), fraction, rule.growth / 2),
  );
  const narrows = gaps.filter(({ size }) => size < 0.8 * rule.longest);
  const stretch = Math.max(1, (max[0] - min[0]) / (SLENDER * height));
  const across =
    stretch > 1 && narrows.length > 0 ? sourceField(essentialSources(narrows)) : () => Infinity;
  const curved = { ...rule, longest: Infinity, growth: rule.growth / 2 };
  const sources = [
    ...loop.flatMap((segment) => curvatureSources(segment, curved)),
    ...(box ? [] : cornerSources(loop, regime.walls, rule, 1 / regime.coarseness)),
    ...leadingEdgeSources(domain, regime, length, rule.growth),
    ...rampSources(domain, regime, length, rule.growth),
    ...narrows.map((narrow) => alongNarrow(narrow, gaps, fraction, stretch)),
  ];
  const longest = rule.longest * stretch;
  return {
    length,
    sources,
    growth: rule.growth,
    sizes: (x, y, size) => [Math.min(size, longest), Math.min(size, rule.longest, across(x, y))],
  };
}
