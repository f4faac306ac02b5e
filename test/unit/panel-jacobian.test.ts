import { describe, expect, test } from 'vitest';
import { airfoilFromCase } from '../../solver/domains/section.js';
import { sourcesIn } from '../../solver/domains/sources.js';
import { parseCase } from '../../solver/index.js';
import { solveAt } from '../../solver/panel/layer/branch.js';
import {
  DELTA,
  OUTPUTS,
  OWN,
  RUN,
  SLOPES,
  SPEED,
  THETA,
  THIRD,
} from '../../solver/panel/layer/kernels.js';
import { LinearStep } from '../../solver/panel/layer/linear-step.js';
import { layerProblem } from '../../solver/panel/layer/problem.js';
import { Stations } from '../../solver/panel/layer/stations.js';
import { makeBody } from '../../solver/panel/potential/coupling.js';
import { couplingAt } from '../../solver/panel/potential/outer-flow.js';
import { panelling } from '../../solver/panel/potential/panels.js';
import { serialRuntime } from '../../solver/runtime/parallel/serial.js';

const ALPHA = 3.3;
const UNKNOWNS = ['theta', 'deltaStar', 'third', 'speed'] as const;

/** A blunt section with a bubble above and a trip below, solved to the last digits. */
function solved(mach: number): Stations {
  const { geometry } = parseCase({
    geometry: { type: 'airfoil', naca: '4412', trailingEdgeGap: 0.01 },
  });
  const { section } = airfoilFromCase(geometry, sourcesIn('.', true)).elements[0];
  const viscosity = { reynolds: 3e5, ncrit: 9, trips: { lower: 0.4 } };
  const problem = layerProblem(makeBody(panelling(section, 0.4)(100)), mach, viscosity);
  let solution = solveAt(problem, ALPHA, undefined, { mostSteps: 40 });
  for (let k = 0; k < 4; k++) solution = solveAt(problem, ALPHA, solution, { mostSteps: 5 });
  expect(solution.change).toBeLessThan(1e-9);
  const stations = new Stations(problem, solution.state);
  stations.locate();
  return stations;
}

describe.each([0, 0.3])('at Mach %s', (mach) => {
  test("each interval's derivatives are those of its equations", () => {
    serialRuntime().scoped(() => {
      const stations = solved(mach);
      const { state, outputs, runs } = stations;
      const inputs = [
        [THETA, state.theta],
        [DELTA, state.deltaStar],
        [THIRD, state.third],
        [SPEED, state.speed],
        [RUN, runs],
      ] as const;
      const residuals = (node: number): Float64Array => {
        stations.evaluate(node);
        return outputs.slice(node * OUTPUTS, (node + 1) * OUTPUTS);
      };
      const kinds = new Set<string>();
      for (let node = 0; node < stations.count; node++) {
        const direction = stations.direction(node);
        // Beside the stagnation point and the junction the inputs are derived: the next test has those.
        if (stations.isFirst(node) || stations.isFirst(node - direction) || node === stations.walls)
          continue;
        kinds.add(stations.kindOf(node));
        const exact = residuals(node);
        for (const [first, at] of [
          [0, node - direction],
          [OWN, node],
        ]) {
          for (const [place, values] of inputs) {
            const value = values[at];
            const size = place === THIRD && !state.turbulent[at] ? 1 : Math.abs(value);
            const [ahead, behind] = [1e-7, -1e-7].map((step) => {
              values[at] = value + step * size * (place === SPEED ? direction : 1);
              return residuals(node);
            });
            values[at] = value;
            for (let row = 0; row < 3; row++) {
              const slope = size * exact[SLOPES + 3 * (first + place) + row];
              expect(Math.abs((ahead[row] - behind[row]) / 2e-7 - slope)).toBeLessThan(
                1e-5 * (1 + Math.abs(slope)),
              );
            }
          }
        }
      }
      expect([...kinds].sort()).toEqual(['laminar', 'transition', 'turbulent', 'wake']);
    });
  });

  test("one of Newton's steps undoes a small change in every unknown", () => {
    serialRuntime().scoped(() => {
      const stations = solved(mach);
      const { state, problem } = stations;
      const small = 1e-6;
      const sizes = UNKNOWNS.map((key) =>
        state[key].map((value, node) =>
          key === 'speed' || (key === 'third' && !state.turbulent[node]) ? 1 : value,
        ),
      );
      const shift = (k: number, node: number): number => small * Math.cos(7 * (node + 1) ** 2 + k);
      UNKNOWNS.forEach((key, k) =>
        state[key].forEach((_, node) => (state[key][node] += sizes[k][node] * shift(k, node))),
      );
      stations.locate();
      for (let node = 0; node < stations.count; node++) stations.evaluate(node);
      const step = new LinearStep(stations, couplingAt(problem.body, ALPHA));
      step.solve(0);
      const misses = UNKNOWNS.flatMap((key, k) => [
        ...step.change[key].map((change, node) =>
          Math.abs(change / sizes[k][node] + shift(k, node)),
        ),
      ]);
      expect(Math.max(...misses)).toBeLessThan(0.01 * small);
    });
  });
});
