import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { Combination, mapPoints } from '../../solver/runtime/parallel/records.js';
import { jacobianColumns } from '../../solver/runtime/symbolic/derivative.js';
import * as r from '../../solver/runtime/symbolic/real.js';

const formula = ([x, y]: r.Real[], [z]: r.Real[]) => [
  r.div(r.mul(x, r.sqrt(y)), r.add(z, r.square(x))),
  r.sub(r.exp(r.neg(x)), r.log(y)),
  r.add(r.pow(y, 1.3), r.pow(y, -2.5), r.abs(r.sub(x, 0.9))),
  r.ifPositive(r.sub(x, 1), r.sqrt(r.sub(x, 1)), r.mul(3, y)),
  r.sub(r.max(x, y), r.mul(2, r.min(x, z))),
];

const plain = (x: number, y: number, z: number) => [
  (x * Math.sqrt(y)) / (z + x * x),
  Math.exp(-x) - Math.log(y),
  y ** 1.3 + y ** -2.5 + Math.abs(x - 0.9),
  x > 1 ? Math.sqrt(x - 1) : 3 * y,
  Math.max(x, y) - 2 * Math.min(x, z),
];

describe.each([
  ['double', 1e-7, 1],
  ['single', 1e-4, 3],
] as const)('a %s-precision kernel', (precision, tolerance, threads) => {
  it('gives the values and derivatives of plain arithmetic, and writes nothing more', () => {
    const engine = new Engine(threads);
    const count = 1027;
    const scale = engine.parameter(0);
    const kernel = engine.compile({
      inputs: 2,
      data: 1,
      precision,
      body(inputs, data) {
        const values = r.scaled(scale.symbol, formula(inputs, data));
        return [...values, ...jacobianColumns(values, inputs).flat()];
      },
    });
    scale.value = 2;
    const inputs = engine.heap
      .doubles(2 * count)
      .map((_, k) => (k % 2 ? 0.7 + (k % 13) / 9 : 0.33 + (k % 7) / 4));
    const data = engine.heap.doubles(Array.from({ length: count }, (_, k) => 0.5 + (k % 5) / 4));
    const out = engine.heap[precision === 'single' ? 'singles' : 'doubles'](15 * count + 60);
    engine.run(mapPoints(kernel, count, engine.heap.doubles(inputs), data, out));
    engine.close();
    const h = 1e-6;
    let worst = 0;
    for (let point = 0; point < count; point++) {
      const [x, y, z] = [inputs[2 * point], inputs[2 * point + 1], data[point]];
      const slope = (dx: number, dy: number) =>
        plain(x + dx, y + dy, z).map((value, k) => (value - plain(x - dx, y - dy, z)[k]) / (2 * h));
      [...plain(x, y, z), ...slope(h, 0), ...slope(0, h)].forEach((expected, k) => {
        worst = Math.max(worst, Math.abs(out[15 * point + k] - 2 * expected));
      });
    }
    expect(worst).toBeLessThan(tolerance);
    expect(out.subarray(15 * count).every((value) => value === 0)).toBe(true);
  });
});

it('combines runs of numbers', () => {
  const engine = new Engine();
  const rows = [
    { target: 3, terms: [[0, 2] as const, [3, -1] as const] },
    { target: 0, terms: [[1, 1] as const] },
  ];
  const out = engine.heap.doubles(7);
  engine.run(new Combination(engine, 3, rows).stage(engine.heap.doubles([1, 2, 3, 4, 5, 7]), out));
  expect([...out]).toEqual([2, 3, 4, -2, -1, -1, 0]);
});

it('a lagged value is itself, and its derivative loses the share that lags', () => {
  const engine = new Engine();
  const kernel = engine.compile({
    inputs: 1,
    data: 0,
    body([x]) {
      const value = r.mul(x, r.lagged(r.square(x)));
      return [value, ...jacobianColumns([value], [x], engine.lag.symbol).flat()];
    },
  });
  const [inputs, out] = [engine.heap.doubles([2, 2]), engine.heap.doubles(8)];
  const found = [0, 0.25, 1].map((lag) => {
    engine.lag.value = lag;
    engine.run(mapPoints(kernel, 1, inputs, inputs, out));
    return [out[0], out[1]];
  });
  expect(found).toEqual([
    [8, 12],
    [8, 10],
    [8, 4],
  ]);
});
