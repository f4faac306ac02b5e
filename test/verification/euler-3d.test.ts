import { describe, expect, test, vi } from 'vitest';
import { withErrorBars3 } from '../../solver/adjoint/3d/error-bars.js';
import { solveForLift3 } from '../../solver/analyses/3d/target-lift.js';
import { mesh as meshOf, run } from '../../solver/api/library.js';
import { FaceMatrix } from '../../solver/linear/face-matrix.js';
import { LinearSystem } from '../../solver/linear/system.js';
import { FLUX_NAMES } from '../../solver/schema/solver.js';
import { DgDiscretization3 } from '../../solver/schemes/dg/3d/discretization.js';
import { StepMender } from '../../solver/schemes/dg/3d/mender.js';
import { CellSweeper } from '../../solver/schemes/dg/3d/sweeper.js';
import { checkMemory3, linearSolversFor } from '../../solver/solving/3d/memory.js';
import { solveSteady3 } from '../../solver/solving/3d/steady.js';
import { Iterate } from '../../solver/stepping/steady-state.js';
import { ALL_FAR, sessionOn, swirlError, warp } from '../support/flows-3d.js';
import { slopesAlong } from '../support/jacobian.js';
import { blockMesh3, extruded } from '../support/meshes-3d.js';

const SHAPES = ['tetrahedra', 'pyramids', 'prisms', 'hexahedra', 'mixed'];
const length = (vector) => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
const gap = (a, b) => length(a.map((value, k) => value - b[k])) / length(b);

function schemeOn(cells, degree, { order = 2, names = ALL_FAR, flux = 'roe', mach = 1.3 } = {}) {
  const mesh = blockMesh3({ cells, counts: [2, 2, 2], order, place: warp, names });
  const { kernels } = sessionOn(mesh, { flow: { mach, alpha: 10 }, solver: { flux } });
  const scheme = new DgDiscretization3(kernels, degree);
  const [state, residual] = [0, 1].map(() => scheme.engine.heap.doubles(scheme.unknowns));
  scheme.fill(kernels.problem.freeStream, state);
  return { scheme, state, residual };
}

describe('a uniform stream stays uniform on curved cells', () => {
  test.each(SHAPES)('%s', (cells) => {
    for (const [degree, order] of [
      [0, 2],
      [1, 1],
      [1, 2],
      [2, 2],
      [3, 2],
      [2, 3],
    ]) {
      const { scheme, state, residual } = schemeOn(cells, degree, { order });
      scheme.residual(state, residual);
      expect(Math.max(...residual.map(Math.abs))).toBeLessThan(1e-13);
      scheme.engine.close();
    }
  });

  test.each(FLUX_NAMES)('with the flux %s', (flux) => {
    const { scheme, state, residual } = schemeOn('tetrahedra', 1, { flux, mach: 0.6 });
    scheme.residual(state, residual);
    expect(Math.max(...residual.map(Math.abs))).toBeLessThan(1e-13);
    scheme.engine.close();
  });
});

describe.each(SHAPES)('the Jacobian on %s', (cells) => {
  function rippled() {
    const names = {
      x0: 'inlet',
      x1: 'outlet',
      y0: 'wall',
      y1: 'farfield',
      z0: 'symmetry',
      z1: 'farfield',
    };
    const flow = schemeOn(cells, 2, { names });
    flow.state.forEach((_, k) => (flow.state[k] += 0.01 * Math.sin(k * k)));
    return flow;
  }

  test('matches differences, with shock viscosity and every boundary', () => {
    const { scheme, state } = rippled();
    const { product, difference } = slopesAlong(scheme, state);
    expect(scheme.extras().shockSensor.coefficients.some((level) => level > 0)).toBe(true);
    expect(gap(product, difference)).toBeLessThan(1e-6);
    scheme.engine.close();
  });

  test('is the same when kept on faces, and is solved with its transpose', () => {
    const { scheme, state } = rippled();
    const { engine, layout, perimeters } = scheme;
    const system = new LinearSystem(engine, layout, perimeters, {
      precision: 'single',
      coarseLevel: cells === 'prisms' ? undefined : 'if-room',
    });
    const { matrix } = system;
    expect(matrix).toBeInstanceOf(FaceMatrix);
    scheme.jacobian(state, matrix);
    const productOf = (vector) => {
      const [x, y, plain] = [matrix.newVector(), matrix.newVector(), engine.heap.doubles(vector)];
      engine.run(matrix.pack(plain, x), matrix.multiply(x, y), matrix.unpack(y, plain));
      return plain;
    };
    const inner = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
    const [direction, other] = [7, 3].map((n) => state.map((_, k) => Math.cos(n * k * k)));
    expect(gap(productOf(direction), slopesAlong(scheme, state).difference)).toBeLessThan(1e-5);
    const forward = inner(other, productOf(direction));
    for (const isTransposed of [false, true]) {
      if (isTransposed) system.transpose();
      const x = engine.heap.doubles(state.length);
      const request = { tolerance: 1e-5, maxIterations: 50 };
      expect(system.solve(productOf(direction), x, request).iterations).toBeLessThan(20);
      expect(gap(x, direction)).toBeLessThan(1e-3);
    }
    expect(inner(direction, productOf(other)) / forward).toBeCloseTo(1, 3);
    engine.close();
  });
});

test.each([
  ['tetrahedra', 1, 3],
  ['tetrahedra', 2, 3],
  ['hexahedra', 1, 3],
  ['hexahedra', 2, 3],
  ['prisms', 1, 3],
  ['pyramids', 1, 3],
])('on curved %s of degree %i the error falls at order p + 1', async (cells, degree, count) => {
  const ratio =
    (await swirlError(cells, degree, count)) / (await swirlError(cells, degree, 2 * count));
  expect(Math.log2(ratio)).toBeGreaterThan(degree + 0.75);
});

test('an airfoil drawn out along the span has the forces that it has in the plane', async () => {
  const given = {
    flow: { mach: 0.5, alpha: 2 },
    solver: { degree: 1, errorEstimate: false, tolerance: 1e-9 },
  };
  const plane = await run(
    {
      ...given,
      geometry: { type: 'airfoil', naca: '2412' },
      mesh: { generator: 'builtin', resolution: 0.3 },
      boundaries: { farfield: { type: 'farfield', vortex: false } },
    },
    { threads: 1 },
  );
  const { session, kernels } = sessionOn(extruded(plane.solution.field.mesh, 1), given);
  const { summary } = session.result(await solveSteady3(session, kernels));
  session.engine.close();
  expect(summary.status).toBe('converged');
  // A prism's quadrature is not its triangle's. The mesh's own error is forty times this bound.
  for (const name of ['cl', 'cd', 'cm'])
    expect(Math.abs(summary.coefficients[name] - plane.summary.coefficients[name])).toBeLessThan(
      1e-4,
    );
});

test('a cell that nears a vacuum gets viscosity, though nothing compresses it', () => {
  const { scheme, state, residual } = schemeOn('tetrahedra', 1, { mach: 7 });
  const levels = [0.002, 0.04].map((slope) => {
    state[scheme.offsets[3] + 5 + 4] = slope * state[4];
    scheme.residual(state, residual);
    return scheme.extras().shockSensor.coefficients[3];
  });
  expect(levels[0]).toBe(0);
  expect(levels[1]).toBeGreaterThan(1);
  scheme.engine.close();
});

test('a step that overshoots in one cell is mended there, and the far cells keep it', () => {
  const mesh = blockMesh3({ cells: 'tetrahedra', counts: [7, 7, 7], names: ALL_FAR });
  const { kernels } = sessionOn(mesh, { flow: { mach: 0.9, alpha: 10 } });
  const iterate = new Iterate(new DgDiscretization3(kernels, 1));
  const { scheme, state, offsets } = iterate;
  const mender = new StepMender(iterate);
  const { matrix } = new LinearSystem(scheme.engine, scheme.layout, iterate.weights, {
    precision: 'single',
  });
  const rippled = (size) => {
    scheme.fill(kernels.problem.freeStream, state);
    state.forEach((_, k) => (state[k] += size * Math.sin(k * k)));
    return iterate.evaluate();
  };
  const [before, previous] = [rippled(1e-4), state.slice()];
  rippled(1e-6);
  state[offsets[1000] + 5 + 1] += 0.1;
  const stepped = state.slice();
  expect(iterate.evaluate()).toBeGreaterThan(5 * before);
  mender.mend(previous, before, matrix);
  expect(iterate.norm).toBeLessThan(0.5 * before);
  expect(state.filter((value, k) => value !== stepped[k]).length).toBeLessThan(0.1 * state.length);
  scheme.engine.close();
});

test('sweeps take back a cell that overshoots, and keep the step of the others', () => {
  const mesh = blockMesh3({ cells: 'tetrahedra', counts: [7, 7, 7], names: ALL_FAR });
  const { kernels } = sessionOn(mesh, { flow: { mach: 2, alpha: 10 } });
  const iterate = new Iterate(new DgDiscretization3(kernels, 1));
  const { scheme, state, offsets } = iterate;
  scheme.fill(kernels.problem.freeStream, state);
  state.forEach((_, k) => (state[k] += 1e-4 * Math.sin(k * k)));
  const before = iterate.evaluate();
  const sweeper = new CellSweeper(iterate);
  const evaluate = iterate.evaluate.bind(iterate);
  vi.spyOn(iterate, 'evaluate').mockImplementationOnce(() => {
    state[offsets[1000] + 5] += 0.03;
    expect(evaluate()).toBeGreaterThan(3 * before);
    return iterate.norm;
  });
  sweeper.linearize(10);
  sweeper.sweep();
  expect(iterate.norm).toBeLessThan(before);
  scheme.engine.close();
});

test('a mesh too large is refused with a size that fits, and one too large for Newton has no linear solver', () => {
  expect(() => checkMemory3(400_000, 2)).toThrow(/400,000 elements of degree 2.*Up to 210,000/s);
  expect(() => checkMemory3(210_000, 2)).not.toThrow();
  expect(linearSolversFor(new Uint8Array(210_000).fill(4), 2, 0.8)).toHaveLength(0);
  expect(linearSolversFor(new Uint8Array(20_000).fill(4), 2, 0.8)).toHaveLength(1);
});

test('the bars of a wing hold its error, at a given angle and at a given lift', async () => {
  const geometry = { type: 'airfoil', naca: '2412' };
  const boundaries = { farfield: { type: 'farfield', vortex: false } };
  const plane = (resolution, degree) => ({
    geometry,
    boundaries,
    mesh: { generator: 'builtin', resolution },
    flow: { mach: 0.5, alpha: 2 },
    solver: { degree, errorEstimate: false },
  });
  const exact = (await run(plane(1, 3), { threads: 1 })).summary.coefficients;
  const wing = extruded((await meshOf(plane(0.3, 1))).mesh, 1);
  for (const flow of [{ alpha: 2 }, { targetCl: exact.cl }]) {
    const { session, kernels } = sessionOn(wing, {
      flow: { mach: 0.5, ...flow },
      solver: { degree: 1 },
    });
    const release = session.engine.heap.mark();
    const { summary } = withErrorBars3(session, await solveForLift3(session, kernels), release);
    session.engine.close();
    const errors = {
      cd: summary.coefficients.cd - exact.cd,
      ...(flow.alpha ? { cl: summary.coefficients.cl - exact.cl } : { alpha: summary.alpha - 2 }),
    };
    for (const [name, error] of Object.entries(errors)) {
      expect(summary.errorEstimate[name]).toBeGreaterThan(Math.abs(error));
      expect(summary.errorEstimate[name]).toBeLessThan(10 * Math.abs(error));
    }
    if (flow.targetCl) expect(Math.abs(summary.coefficients.cl - exact.cl)).toBeLessThan(1e-4);
  }
});

describe('supersonic flow over a wedge in a duct', () => {
  const SLOPE = Math.tan((10 * Math.PI) / 180);
  const mesh = blockMesh3({
    cells: 'tetrahedra',
    counts: [22, 16, 3],
    place: ([x, y, z]) => [x, SLOPE * x * (1 - y) + y, 0.15 * z],
    names: {
      x0: 'inlet',
      x1: 'outlet',
      y0: 'wall',
      y1: 'farfield',
      z0: 'symmetry',
      z1: 'symmetry',
    },
  });
  async function solve(scheme, threads) {
    const given = { flow: { mach: 2, alpha: 0 }, solver: { degree: 1, scheme, tolerance: 1e-5 } };
    const { session, kernels } = sessionOn(mesh, given, { threads });
    const result = session.result(await solveSteady3(session, kernels));
    session.engine.close();
    return result;
  }

  test.each(['newton', 'point-implicit'])(
    'by %s has the oblique shock, on any number of threads',
    async (scheme) => {
      const [one, three] = [await solve(scheme, 1), await solve(scheme, 3)];
      expect(one.summary.status).toBe('converged');
      // NACA Report 1135: a wedge of 10 degrees at Mach 2 raises the pressure 1.7066 times.
      expect(-one.summary.coefficients.cl / 0.15 / (0.7066 / 2.8)).toBeCloseTo(1, 2);
      expect(gap(three.solution.field.coefficients, one.solution.field.coefficients)).toBe(0);
    },
  );
});
