import { describe, expect, test } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import { UNIT_REFERENCE } from '../../solver/geometry/simple-domains.js';
import { BlockMatrix } from '../../solver/linear/matrix.js';
import { structuredMesh, type StructuredBlock } from '../../solver/mesh/generators/structured.js';
import type { Mesh } from '../../solver/mesh/mesh.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { buildProblem } from '../../solver/physics/problem.js';
import { chooseLimiter } from '../../solver/schemes/fv/limiters.js';
import { METHODS } from '../../solver/schemes/index.js';
import { numbers } from '../../solver/runtime/symbolic/real.js';
import { curvedMesh, GAS } from '../support/manufactured.js';
import { bent, PERIODIC, BOX_NAMES, VOLUMES } from '../support/model-problems.js';

type Input = Omit<CaseInput, 'geometry'>;
type Values = (x: number, y: number) => number[];

const METHOD_NAMES = ['fv', 'fv-fe'] as const;
const SCHEMES = METHOD_NAMES.flatMap((method) => VOLUMES.map((volumes) => ({ method, volumes })));

const periodicMesh = (shape: StructuredBlock['shape'], map: StructuredBlock['map']): Mesh =>
  structuredMesh({ nx: 6, ny: 5, order: 1, shape, map, periodic: 'both', names: BOX_NAMES });

function setUp(input: Input, mesh: Mesh) {
  const flowCase = parseCase({ geometry: { type: 'box' }, ...input });
  const problem = buildProblem(
    planCase(flowCase).physics,
    mesh,
    flowScales(flowCase.flow, UNIT_REFERENCE),
  );
  const engine = new Engine();
  const method = METHODS[flowCase.solver.method].build(engine, problem, flowCase);
  const scheme = method.discretize(method.degrees.at(-1)!);
  const vector = () => engine.heap.doubles(scheme.unknowns);
  const project = (at: Values) => {
    const state = vector();
    scheme.project({ count: problem.equations.variables, at }, state);
    return state;
  };
  const residual = (state: ArrayLike<number>) => {
    const out = vector();
    scheme.residual(engine.heap.doubles(Array.from(state)), out);
    return out;
  };
  /** The Jacobian times a direction, from the matrix and from a central difference. */
  const products = (state: Float64Array, direction: Float64Array) => {
    const matrix = new BlockMatrix(engine, scheme.layout, 'double');
    const [x, y, product] = [matrix.newVector(), matrix.newVector(), vector()];
    scheme.jacobian(state, matrix);
    engine.run(matrix.pack(direction, x), matrix.multiply(x, y), matrix.unpack(y, product));
    const [ahead, behind] = [1e-6, -1e-6].map((step) =>
      residual(state.map((value, k) => value + step * direction[k])),
    );
    return [product, ahead.map((value, k) => (value - behind[k]) / 2e-6)];
  };
  const noise = () =>
    engine.heap.doubles(Array.from({ length: scheme.unknowns }, (_, k) => Math.cos(7 * k * k)));
  return { project, residual, products, noise };
}

const relativeGap = ([a, b]: Float64Array[]): number =>
  Math.hypot(...a.map((value, k) => value - b[k])) / Math.hypot(...b);

describe.each(VOLUMES)('on %s, the first-order Jacobian matches differences', (volumes) => {
  const solver = { method: 'fv', order: 1, volumes } as const;
  test.each<[string, Input, Values]>([
    ['a channel', { flow: { mach: 0.5 } }, GAS.state],
    [
      'slow flow, with a far field and a symmetry',
      {
        flow: { mach: 0.1 },
        boundaries: { upper: { type: 'farfield' }, lower: { type: 'symmetry' } },
      },
      (x, y) => GAS.state(x, y).map((value, k) => (k % 3 ? 0.2 * value : value)),
    ],
    [
      "Burgers' equation",
      { flow: { model: 'burgers', convection: [1, -0.4], source: 'x * y' } },
      (x, y) => [Math.sin(5 * x + 3 * y + 0.1)],
    ],
  ])('%s', (_, input, state) => {
    const { project, products, noise } = setUp({ ...input, solver }, curvedMesh(3, 1));
    expect(relativeGap(products(project(state), noise()))).toBeLessThan(1e-7);
  });
});

// With diffusion the matrix only preconditions. It is exact where two-point diffusion is.
test.each([
  { method: 'fv', volumes: 'cells' },
  { method: 'fv', volumes: 'dual' },
  { method: 'fv-fe', volumes: 'dual' },
] as const)('the viscous Jacobian of $method on $volumes is exact in one dimension', (solver) => {
  // Only a steady run adds to the matrix the term that holds a closed domain's mass.
  const time = { end: 1 };
  const input = { flow: GAS.flow, boundaries: PERIODIC, time, solver: { ...solver, order: 1 } };
  const mesh = periodicMesh('quadrilaterals', (u, v) => [u, v]);
  const { project, products } = setUp(input, mesh);
  const state = project((x) => GAS.state(Math.sin(2 * Math.PI * x + 0.2), 0.3));
  const direction = project((x) => [1, 2, 3, 4].map((k) => Math.cos(4 * Math.PI * x + k)));
  expect(relativeGap(products(state, direction))).toBeLessThan(1e-7);
});

describe.each(SCHEMES)('$method on $volumes', (solver) => {
  const heat = {
    model: 'convection-diffusion',
    convection: [0, 0] as [number, number],
    diffusivity: 1,
  } as const;

  test('has a preconditioner within a factor of 3 of its diffusion, in energy', () => {
    const input = { flow: heat, boundaries: PERIODIC, solver };
    const { project, products, noise } = setUp(input, periodicMesh('triangles', bent));
    const smooth = project((x, y) => [Math.sin(2 * Math.PI * (x + y))]);
    for (const direction of [smooth, noise()]) {
      const [approximate, exact] = products(smooth, direction).map((product) =>
        product.reduce((total, value, k) => total + value * direction[k], 0),
      );
      expect(Math.abs(Math.log(approximate / exact))).toBeLessThan(Math.log(3));
    }
  });

  test('passes the patch test', () => {
    const held = { type: 'farfield', value: '1 + 2 * x - 3 * y' } as const;
    const input = {
      flow: { ...heat, convection: [1, 0.5] as [number, number], source: 0.5 },
      boundaries: { inlet: held, outlet: held, lower: held, upper: held },
      solver,
    };
    const mesh = structuredMesh({ nx: 5, ny: 5, order: 1, shape: 'triangles', map: bent });
    const { project, residual } = setUp(input, mesh);
    expect(Math.hypot(...residual(project((x, y) => [1 + 2 * x - 3 * y])))).toBeLessThan(1e-12);
  });

  test('conserves mass, momentum and energy, and keeps a uniform stream', () => {
    const input = { flow: GAS.flow, boundaries: PERIODIC, solver };
    const { project, residual, noise } = setUp(input, periodicMesh('mixed', bent));
    const uniform = project(() => GAS.state(0, 0));
    expect(Math.hypot(...residual(uniform))).toBeLessThan(1e-13);
    const rough = residual(noise().map((value, k) => uniform[k] + 0.1 * value));
    expect(Math.hypot(...rough)).toBeGreaterThan(0.01);
    for (const variable of [0, 1, 2, 3]) {
      const own = rough.filter((_, k) => k % 4 === variable);
      expect(own.reduce((a, b) => a + b)).toBeCloseTo(0, 12);
    }
  });
});

test.each([1, 1.5, 2])("on a line, Sweby's limiter with k = %d gives his slope", (swebyFactor) => {
  const { solver } = parseCase({
    geometry: { type: 'box' },
    solver: { limiter: 'sweby', swebyFactor },
  });
  const minmod = (a: number, b: number) => (a * b <= 0 ? 0 : Math.min(Math.abs(a), Math.abs(b)));
  for (const [a, b] of [
    [1, 1],
    [1, 1.2],
    [3, 1],
    [0.1, 5],
    [-1, 2],
    [0, 1],
  ]) {
    const [factor] = numbers([chooseLimiter(solver)!.factor(((b - a) / (a + b)) ** 2, 1)]);
    const slope = Math.max(minmod(a, swebyFactor * b), minmod(swebyFactor * a, b));
    expect((factor * (a + b)) / 2).toBeCloseTo(slope, 12);
  }
});
