import { expect, test } from 'vitest';
import { panelSolverFor } from '../../solver/analyses/panel-solvers.js';
import { planCase } from '../../solver/case/plan-case.js';
import type { Vec2 } from '../../solver/element/shape.js';
import { add, scale } from '../../solver/geometry/vector.js';
import { parseCase } from '../../solver/index.js';
import { movingPanels, type WallFlow } from '../../solver/panel/moving.js';

/** In chords and in degrees. */
const STEP = { wall: 1e-5, angle: 1e-4 };

const outputsOf = ({ coefficients: { cl, cd, cm }, cp }: WallFlow): number[] => [cl, cd, cm, cp[3]];

/** Up, along the chord, and a turn of the tail alone, which the wake and a base feel most. */
const MOVES: readonly ((point: Vec2, isUpper: boolean) => Vec2)[] = [
  ([x], isUpper) => [0, (isUpper ? 1 : 0.3) * x * (1 - x) * Math.cos(5 * x)],
  ([x, y]) => [x * (1 - x) + y * (1 - x), 0],
  ([x], isUpper) => [0, (isUpper ? 1 : -0.4) * x ** 12 * (1 - x)],
];

test.each([
  ['closed', { alpha: 4, mach: 0.4 }],
  ['standard', { alpha: 4 }],
  ['closed', { alpha: 5.3, reynolds: 2e5, mach: 0.3 }],
  ['standard', { alpha: -1.5, reynolds: 6e6, transition: { upper: 0.2, lower: 0.1 } }],
  ['standard', { alpha: 15, reynolds: 1e6 }],
] as const)('the adjoint of the panels equals differences: %s tail, %j', (nacaShape, flow) => {
  const geometry = { type: 'airfoil', naca: '4415', nacaShape };
  const plan = planCase(parseCase({ geometry, flow: { model: 'panel', ...flow } }));
  const { nodes, placed } = movingPanels(panelSolverFor(plan).setup);
  const nose = nodes.findIndex(([x], k) => nodes[k + 1][0] > x);
  const moves = MOVES.map((move) => nodes.map((node, k) => move(node, k > nose)));
  const model = placed(nodes, moves);
  const solved = model.solve(flow.alpha)!;
  const { columns } = model.slopes(solved, outputsOf);
  // Solved again and again, so that the differences owe nothing to the adjoint.
  const solveAt = (column: number, by: number): number[] => {
    const move = moves.at(column);
    const other = placed(move ? nodes.map((node, k) => add(node, scale(move[k], by))) : nodes, []);
    const alpha = flow.alpha + (move ? 0 : by);
    return outputsOf([1, 2, 3].reduce((last) => other.solve(alpha, last)!, solved));
  };
  columns.forEach((slopes, column) => {
    const step = column < moves.length ? STEP.wall : STEP.angle;
    const [ahead, behind] = [solveAt(column, step), solveAt(column, -step)];
    slopes.forEach((slope, k) => {
      const difference = (ahead[k] - behind[k]) / (2 * step);
      expect.soft(Math.abs(slope - difference)).toBeLessThan(1e-4 * Math.abs(difference) + 1e-6);
    });
  });
});
