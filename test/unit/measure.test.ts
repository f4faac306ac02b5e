import { expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { planCase } from '../../solver/case/plan-case.js';
import { domainOf } from '../../solver/domains/index.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { boundaryLayer, wallUnitsProfile } from '../../solver/post/boundary-layer.js';
import { flowDoubts } from '../../solver/post/doubts.js';
import { forceCoefficients } from '../../solver/post/forces.js';
import { measureSolution } from '../../solver/post/measure.js';
import { probeLine, probePoint } from '../../solver/post/probe.js';
import { separationPoints } from '../../solver/post/separation.js';
import { wallDistributions } from '../../solver/post/walls.js';
import { cylinderSolution, exactSolution } from '../support/exact-solution.js';

const block = (ny, height) =>
  structuredMesh({ nx: 4, ny, order: 1, shape: 'quadrilaterals', map: (u, v) => [u, height(v)] });
const cascade = domainOf({ type: 'cascade', naca: '0012', pitch: 1 });
const ends = { inlet: 'inlet', outlet: 'outlet' };

test('a cylinder with circulation has the lift of Kutta and Joukowski, and no drag', () => {
  const { boundaries, scales } = cylinderSolution({ cl: 1.5, alpha: 30 });
  const { cl, cd, cdFriction } = forceCoefficients(boundaries, scales);
  expect([cl, cd, cdFriction]).toEqual([expect.closeTo(1.5, 4), expect.closeTo(0, 8), 0]);
});

test('lift behind the moment centre pitches the nose down', () => {
  const { boundaries, scales } = cylinderSolution({ cl: 1 });
  const reference = { length: 1, momentCentre: [-0.25, 0] as const };
  expect(forceCoefficients(boundaries, { ...scales, reference }).cm).toBeCloseTo(-0.25, 4);
});

test('cp keeps its digits at Mach 0.0001, on the wall and in the field', () => {
  const solution = cylinderSolution({ mach: 1e-4 });
  const [{ x, y, cp, s }] = wallDistributions(solution);
  cp.forEach((value, k) =>
    expect(value).toBeCloseTo(1 - 4 * Math.sin(Math.atan2(y[k], x[k])) ** 2, 3),
  );
  expect(s.at(-1)).toBeCloseTo(Math.PI, 1);
  expect(probePoint(solution, [0, 1])!.cp).toBeCloseTo(1 - 1.25 ** 2, 2);
});

test('a line of probes has no values inside the body', () => {
  const probes = probeLine(cylinderSolution(), [-1, 0], [1, 0], 3);
  expect(probes.map((probe) => 'mach' in probe)).toEqual([true, false, true]);
});

test('a uniform stream at Mach 2 has the tabulated total conditions, and no loss', () => {
  const primitive = () => [1, Math.sqrt(3), 1, 0];
  const solution = exactSolution({
    mesh: block(2, (v) => v),
    flow: { mach: 2 },
    types: ends,
    primitive,
  });
  const measured = measureSolution(solution, cascade);
  const { massFlow, meanMach, meanTotalPressure, meanTotalTemperature } =
    measured.boundaries.outlet;
  expect(massFlow / (1.225 * 340.294 * Math.sqrt(3))).toBeCloseTo(1, 4);
  expect(meanMach).toBeCloseTo(2, 12);
  expect(101_325 / meanTotalPressure!).toBeCloseTo(0.1278, 4);
  expect(meanTotalTemperature).toBeCloseTo(1.8 * 288.15, 9);
  expect(measured.totalPressureLoss).toBeCloseTo(0, 12);
  expect(measured.cascade).toEqual({
    exitAngle: expect.closeTo(30, 9),
    mixedOutLoss: expect.closeTo(0, 9),
  });
});

test('mixing two slow streams loses the total pressure that momentum balance predicts', () => {
  const mach = 1e-3;
  const primitive = (_x, y) => [1, mach * (y < 0.5 ? 0.5 : 1.5), 0, 0];
  const solution = exactSolution({
    mesh: block(2, (v) => v),
    flow: { mach },
    types: ends,
    primitive,
  });
  // Over the density and mean speed squared: 0.875 before, and 0.25 + 0.5 after.
  expect(measureSolution(solution, cascade).cascade!.mixedOutLoss).toBeCloseTo(0.125 / 0.875, 5);
});

test('the asymptotic suction profile has its exact thicknesses and wall units', () => {
  const [mach, reynolds, delta] = [0.01, 1e4, 0.01];
  const solution = exactSolution({
    mesh: block(16, (v) => 0.002 * (200 ** v - 1)),
    flow: { model: 'navier-stokes', mach, reynolds },
    types: { lower: 'wall' },
    primitive: (_x, y) => [1, mach * (1 - Math.exp(-y / delta)), 0, 0],
    friction: () => [mach ** 2 / (reynolds * delta), 0],
  });
  const stations = boundaryLayer(solution, solution.boundaries[0]);
  expect(stations).toHaveLength(4);
  expect(stations[1].displacementThickness / delta).toBeCloseTo(1, 1);
  expect(stations[1].shapeFactor).toBeCloseTo(2, 1);
  const { yPlus, uPlus } = wallUnitsProfile(solution, 0.5, 0)!;
  expect(uPlus[0] / yPlus[0]).toBeCloseTo(1, 2);
  expect(wallDistributions(solution)[0].cf[0]).toBeCloseTo(0.02, 12);
  expect(forceCoefficients(solution.boundaries, solution.scales).cdFriction).toBeCloseTo(0.02, 12);
});

test('both ends of a bubble are found, and the stagnation point is not one', () => {
  const friction = (x, y) => [y, -x].map((along) => along * y * (x - 0.1) * (x - 0.3));
  const { boundaries, scales } = cylinderSolution({ friction });
  const { separation, reattachment } = separationPoints(boundaries[0], scales);
  expect(separation.map(([x]) => x)).toEqual([expect.closeTo(0.1, 2), expect.closeTo(0.1, 2)]);
  expect(reattachment.map(([x]) => x)).toEqual([expect.closeTo(0.3, 2), expect.closeTo(0.3, 2)]);
});

test('there is no thickness where the outer flow runs at the wall, or the pressure changes across the layer', () => {
  const [mach, delta] = [0.01, 0.01];
  const count = (inflow: number, pressureRise: number): number => {
    const layer = (y: number): number => 1 - Math.exp(-y / delta);
    const solution = exactSolution({
      mesh: block(16, (v) => 0.002 * (200 ** v - 1)),
      flow: { model: 'navier-stokes', mach, reynolds: 1e4 },
      types: { lower: 'wall' },
      primitive: (_x, y) => [
        1,
        mach * layer(y),
        -inflow * mach * layer(y),
        0.5 * pressureRise * mach ** 2 * layer(y),
      ],
      friction: () => [mach ** 2 / 100, 0],
    });
    return boundaryLayer(solution, solution.boundaries[0]).length;
  };
  expect([count(0.1, 0.05), count(1, 0), count(0, 0.5)]).toEqual([4, 0, 0]);
});

test('behind a step, its face and the eddy in its corner are not listed', () => {
  // The wall runs along y = 1 to x = 0, down the step, and on along y = 0.
  const wall = (s: number) => (s < 2 ? [s - 2, 1] : s < 3 ? [0, 3 - s] : [s - 3, 0]);
  const mesh = structuredMesh({
    nx: 240,
    ny: 1,
    order: 1,
    shape: 'quadrilaterals',
    map: (u, v) => [wall(12 * u)[0] + 0.01 * v, wall(12 * u)[1] + 0.01 * v],
  });
  const { boundaries, scales } = exactSolution({
    mesh,
    flow: { model: 'navier-stokes', mach: 0.1, reynolds: 100 },
    types: { lower: 'wall' },
    primitive: () => [1, 0, 0, 0],
    friction: (x, y) => (x < -1e-9 ? [1, 0] : [-(x - 0.1) * (x - 1) * (6 - x), Math.sin(10 * y)]),
  });
  expect(separationPoints(boundaries[0], scales)).toEqual({
    separation: [[expect.closeTo(1, 2), 0]],
    reattachment: [[expect.closeTo(6, 2), 0]],
  });
});

test.each([
  [180, /from behind/],
  [-15, /never stalls/],
  [2, /^$/],
])('Euler flow at %i degrees is doubted for the right reason', (alpha, doubt) => {
  const { physics } = planCase(parseCase({ geometry: { type: 'airfoil', naca: '0012' } }));
  const solution = cylinderSolution({ alpha });
  // The exact solution's ring is so small that its far field would be doubted too.
  const boundaries = solution.boundaries.filter(({ type }) => type !== 'farfield');
  expect(flowDoubts({ ...solution, boundaries }, physics).join()).toMatch(doubt);
});
