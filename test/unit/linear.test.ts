import { describe, expect, it } from 'vitest';
import { BlockMatrix, padded } from '../../solver/linear/matrix.js';
import { minimumDegree } from '../../solver/linear/ordering.js';
import { partition } from '../../solver/linear/partition.js';
import { LinearSystem, type LinearOptions } from '../../solver/linear/system.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';

const SIDE = 48;
const noise = (k: number) => ((Math.sin(k * 12.9898) * 43758.5453) % 1) * 0.5;

function gridGraph() {
  const cells = Array.from({ length: SIDE * SIDE }, (_, k) => [k % SIDE, Math.floor(k / SIDE)]);
  const neighbours = cells.map(([i, j]) =>
    [
      [i - 1, j],
      [i + 1, j],
      [i, j - 1],
      [i, j + 1],
    ]
      .filter((at) => at.every((index) => index >= 0 && index < SIDE))
      .map(([a, b]) => a + SIDE * b),
  );
  return { neighbours, centres: Float64Array.from(cells.flat()) };
}

/** A convection-diffusion grid whose blocks have mixed sizes and need pivoting. */
function gridSystem(engine: Engine, variables: number, options: LinearOptions) {
  const { neighbours, centres } = gridGraph();
  const sizes = neighbours.map((_, k) => variables * [1, 3, 2][k % 3]);
  const layout = { sizes, variables, neighbours, centres };
  const system = new LinearSystem(
    engine,
    layout,
    sizes.map(() => 1),
    options,
  );
  const offsets = sizes.reduce((list, size, k) => (list.push(list[k] + size), list), [0]);
  const entries: [number, number, number][] = [];
  neighbours.forEach((others, row) => {
    for (const column of [row, ...others]) {
      const block = system.matrix.block(row, column).fill(0);
      for (let i = 0; i < sizes[row]; i++) {
        for (let j = 0; j < sizes[column]; j++) {
          const strong = column === row ? 5.4 : column === row - 1 ? -2 : -1;
          const isPaired = j === i - (i % variables) + ((i + 1) % variables);
          const at = j * padded(sizes[row]) + i;
          block[at] = (isPaired ? strong : 0) + 0.05 * noise(entries.length);
          entries.push([offsets[row] + i, offsets[column] + j, block[at]]);
        }
      }
    }
  });
  const exact = Array.from({ length: offsets.at(-1)! }, (_, k) => noise(k));
  const solve = (transposed = false) => {
    const [b, x] = [engine.heap.doubles(exact.length), engine.heap.doubles(exact.length)];
    for (const [i, j, value] of entries) b[transposed ? j : i] += value * exact[transposed ? i : j];
    if (transposed) system.matrix.transpose();
    system.factorize();
    const tolerance = options.precision === 'single' ? 1e-5 : 1e-11;
    const { iterations } = system.solve(b, x, { tolerance, maxIterations: 100 });
    return {
      iterations,
      x: x.slice(),
      error: exact.reduce((worst, value, k) => Math.max(worst, Math.abs(value - x[k])), 0),
    };
  };
  return solve;
}

describe('the linear solver', () => {
  it.each([1, 3, 4, 5])('solves a system and its transpose with %i variables', (variables) => {
    for (const [precision, bound] of [
      ['single', 2e-4],
      ['double', 1e-9],
    ] as const) {
      const solve = gridSystem(new Engine(), variables, { precision, restart: 5 });
      expect(solve().error).toBeLessThan(bound);
      expect(solve(true).error).toBeLessThan(bound);
    }
  });

  it('needs fewer iterations with more fill, and one with all of it', () => {
    const [none, some, all] = [0, 2, Infinity].map(
      (fill) => gridSystem(new Engine(), 4, { precision: 'double', fill })().iterations,
    );
    expect(some).toBeLessThan(none);
    expect(all).toBe(1);
  });

  it('gives the same bits on any number of threads', () => {
    const [one, many] = [1, 4].map((threads) => {
      const engine = new Engine(threads);
      const solve = gridSystem(engine, 4, { precision: 'single' });
      const results = Array.from({ length: 10 }, () => solve());
      engine.close();
      return results.at(-1)!;
    });
    expect(many).toEqual(one);
  });
});

it('orders a grid for exact factors with less fill than its band, however little room it starts with', () => {
  const engine = new Engine();
  const { neighbours, centres } = gridGraph();
  const layout = { sizes: neighbours.map(() => 1), variables: 1, neighbours, centres };
  const matrix = new BlockMatrix(engine, layout, 'single');
  const roomy = minimumDegree(matrix, partition(layout));
  expect(minimumDegree(matrix, partition(layout), 100)).toEqual(roomy);
  // Row by row, the factor would have a band of SIDE entries for each of SIDE² blocks.
  expect(roomy.later.length).toBeLessThan(SIDE ** 3 / 2.5);
});
