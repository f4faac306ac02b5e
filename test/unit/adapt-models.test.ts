import { describe, expect, it } from 'vitest';
import { bestChoice, priceFor, type CellModel } from '../../solver/adapt/cell-model.js';
import { machModels } from '../../solver/adapt/mach-models.js';
import { DIRECTIONS, bestStretch, leadingModes } from '../../solver/adapt/stretch.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { parseCase } from '../../solver/case/parse.js';
import { TRIANGLE } from '../../solver/element/shape.js';
import { projectFunction } from '../../solver/field/transfer.js';
import { cellAxes, cellMetric } from '../../solver/mesh/mesh-metric.js';
import { eigensystem } from '../../solver/mesh/metric.js';
import { meshCase } from '../../solver/run.js';

const squares = (f: (x: number, y: number) => number): Float64Array =>
  Float64Array.from(DIRECTIONS, ([x, y]) => f(x, y) ** 2);

const box = (cells: 'triangles' | 'quadrilaterals') =>
  parseCase({
    geometry: { type: 'box' },
    mesh: { generator: 'builtin', resolution: 0.1, cells },
    flow: { model: 'convection-diffusion' },
  });

describe("a cell's best shape", () => {
  it('is round for a harmonic function, and thin across a ridge', () => {
    expect(bestStretch(3, [squares((x, y) => x ** 3 - 3 * x * y * y)])).toEqual([1, 0, 1]);
    const { larger, smaller, angle } = eigensystem(
      bestStretch(3, [squares((x, y) => (x + y) ** 3)]),
    );
    expect(angle).toBeCloseTo(Math.PI / 4, 6);
    expect(larger / smaller).toBeGreaterThan(4);
    expect(larger * smaller).toBeCloseTo(1, 12);
  });

  it('follows from the highest modes, which hold the highest derivatives', async () => {
    const { mesh } = await meshCase(box('triangles'));
    const cubic = (x: number, y: number): number => x ** 3 - 2 * x * x * y + 0.5 * y ** 3;
    const { coefficients } = projectFunction(mesh, 1, 3, (x, y) => [cubic(x, y) + x * y]);
    const [u, v] = cellAxes(mesh, 0);
    DIRECTIONS.forEach(([a, b], k) => {
      const terms = leadingModes(TRIANGLE, 3).map(
        ({ mode, values }) => coefficients[mode] * values[k],
      );
      const derivative = 6 * cubic(a * u[0] + b * v[0], a * u[1] + b * v[1]);
      expect(-terms.reduce((sum, term) => sum + term)).toBeCloseTo(derivative, 9);
    });
  });

  it.each(['triangles', 'quadrilaterals'] as const)('is found from %s alone', async (cells) => {
    const flowCase = box(cells);
    const { mesh, reference } = await meshCase(flowCase);
    const field = projectFunction(mesh, 1, 1, (x, y) => [(x - 2 * y) ** 2]);
    const scales = flowScales(flowCase.flow, reference);
    const misses = machModels({ field, scales, boundaries: [], extras: {} })
      .map(({ stretch }, cell) => eigensystem(cellMetric(mesh, cell, stretch)).angle)
      .map((angle) => Math.abs(Math.sin(angle - Math.atan(-2))))
      .sort((a, b) => a - b);
    expect(misses[misses.length >> 1]).toBeLessThan(0.2);
  });
});

describe('the choice of cells', () => {
  const model: CellModel = {
    shape: TRIANGLE,
    degree: 2,
    error: 1,
    order: 4,
    orderStep: 2,
    decay: 0.05,
    stretch: [1, 0, 1],
  };

  it('spends the unknowns so that every new cell makes the same error', () => {
    const freedom = { counts: [0.01, 100], changesDegree: false } as const;
    const models = [1, 30, 1000].map((error) => ({ ...model, error }));
    const price = priceFor(models, 2, freedom);
    const counts = models.map((each) => bestChoice(each, price, freedom).count);
    expect(counts[0] + counts[1] + counts[2]).toBeCloseTo(6, 1);
    expect(models[2].error / counts[2] ** 3).toBeCloseTo(models[0].error / counts[0] ** 3, 9);
  });

  it('raises the degree where the modes decay fast, and lowers it where they do not', () => {
    const freedom = { counts: [0.3, 6], changesDegree: true } as const;
    expect(bestChoice(model, 0.2, freedom).degree).toBe(3);
    expect(bestChoice({ ...model, order: 2, orderStep: 0, decay: 0.7 }, 0.2, freedom).degree).toBe(
      1,
    );
  });
});
