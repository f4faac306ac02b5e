import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FLUX_NAMES } from '../../solver/schema/solver.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { mapPoints } from '../../solver/runtime/parallel/records.js';
import { solveRiemann } from '../../solver/physics/fluxes/godunov.js';
import { FLUXES } from '../../solver/physics/fluxes/index.js';
import { conserved, eulerFlux } from '../../solver/physics/gas.js';
import { jacobianColumns } from '../../solver/runtime/symbolic/derivative.js';
import { numbers, type Vector } from '../../solver/runtime/symbolic/real.js';

const AIR = { gamma: 1.4 };
const X: Vector = [1, 0];
const RUNS = { seed: 6, numRuns: 150 };

const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => low + ((high - low) * k) / 1e6);
const stateOf = ([density, u, v, pressure, ...scalars]: number[], gas = AIR) =>
  numbers(conserved(gas, { density, velocity: [u, v], pressure, scalars }));
const anyFlow = fc.tuple(
  between(0.2, 4),
  between(-2, 2),
  between(-2, 2),
  between(0.2, 4),
  between(-1, 3),
);
const anyAngle = between(0, 2 * Math.PI);
const anyGas = fc.constantFrom(1.1, 1.4, 5 / 3).map((gamma) => ({ gamma }));
const unit = (angle: number): Vector => [Math.cos(angle), Math.sin(angle)];

function turned([first, x, y, ...rest]: number[], angle: number) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [first, cos * x - sin * y, sin * x + cos * y, ...rest];
}

function expectClose(actual: number[], expected: number[], tolerance = 1e-11) {
  const size = Math.max(1, ...expected.map(Math.abs));
  const gap = Math.max(...expected.map((value, k) => Math.abs(actual[k] - value)));
  expect(gap / size).toBeLessThan(tolerance);
}

describe.each(FLUX_NAMES)('the %s flux', (name) => {
  const flux = (gas: typeof AIR, left: number[], right: number[], angle: number) =>
    numbers(FLUXES[name](gas)(stateOf(left, gas), stateOf(right, gas), unit(angle)));

  it('is consistent', () => {
    const property = fc.property(anyGas, anyFlow, anyAngle, (gas, flow, angle) => {
      const exact = numbers(eulerFlux(gas, stateOf(flow, gas), unit(angle)));
      expectClose(flux(gas, flow, flow, angle), exact);
    });
    fc.assert(property, RUNS);
  });

  it('is conservative', () => {
    const property = fc.property(anyGas, anyFlow, anyFlow, anyAngle, (gas, a, b, angle) => {
      const back = flux(gas, b, a, angle + Math.PI).map((value) => -value);
      expectClose(flux(gas, a, b, angle), back);
    });
    fc.assert(property, RUNS);
  });

  it('is invariant under rotation', () => {
    const property = fc.property(anyGas, anyFlow, anyFlow, anyAngle, (gas, a, b, angle) => {
      const rotated = flux(gas, turned(a, angle), turned(b, angle), angle);
      expectClose(rotated, turned(flux(gas, a, b, 0), angle));
    });
    fc.assert(property, RUNS);
  });

  it('has compiled derivatives that agree with differences', () => {
    const engine = new Engine();
    const evaluate = (both: Parameters<typeof eulerFlux>[1]) =>
      FLUXES[name](AIR)(both.slice(0, 5), both.slice(5), unit(0.7));
    const kernel = engine.compile({
      inputs: 10,
      data: 0,
      body: (inputs) => jacobianColumns(evaluate(inputs), inputs).flat(),
    });
    const points = fc
      .sample(fc.tuple(anyFlow, anyFlow), { seed: 6, numRuns: 40 })
      .map(([a, b]) => [...stateOf(a), ...stateOf(b)]);
    const [inputs, out] = [engine.heap.doubles(points.flat()), engine.heap.doubles(50 * 40)];
    engine.run(mapPoints(kernel, points.length, inputs, inputs, out));
    points.forEach((both, point) => {
      const differences = both.flatMap((value, k) => {
        const [up, down] = [1e-6, -1e-6].map((h) => numbers(evaluate(both.with(k, value + h))));
        return up.map((entry, i) => (entry - down[i]) / 2e-6);
      });
      expectClose([...out.subarray(50 * point, 50 * point + 50)], differences, 1e-6);
    });
  });
});

// The other three are centred, or linearized about an arithmetic mean.
it.each(
  FLUX_NAMES.filter((name) => !['lax-friedrichs', 'vijayasundaram', 'van-leer'].includes(name)),
)('the %s flux is upwind in supersonic flow', (name) => {
  const [left, right] = [stateOf([1, 3, 0.4, 0.8, 1]), stateOf([1.3, 2.8, -0.2, 1.1, 2])];
  expectClose(numbers(FLUXES[name](AIR)(left, right, X)), numbers(eulerFlux(AIR, left, X)));
});

describe('the exact Riemann solver', () => {
  const sample = (left: number[], right: number[], speed: number, gas = AIR) => {
    const [a, b] = [left, right].map(([density, u, p]) => stateOf([density, u, 0, p], gas));
    const { density, velocity, pressure } = solveRiemann(gas, a, b, X, speed);
    return numbers([density, velocity[0], pressure]);
  };

  // Toro, Riemann Solvers, 3rd ed., tables 4.1 and 4.3: density, velocity and pressure on each
  // side, then the star region's pressure, velocity and two densities.
  it.each([
    [
      [1, 0, 1],
      [0.125, 0, 0.1],
      [0.30313, 0.92745, 0.42632, 0.26557],
    ],
    [
      [1, -2, 0.4],
      [1, 2, 0.4],
      [0.00189, 0, 0.02185, 0.02185],
    ],
    [
      [1, 0, 1000],
      [1, 0, 0.01],
      [460.894, 19.5975, 0.57506, 5.99924],
    ],
    [
      [1, 0, 0.01],
      [1, 0, 100],
      [46.095, -6.19633, 5.99242, 0.57511],
    ],
    [
      [5.99924, 19.5975, 460.894],
      [5.99242, -6.19633, 46.095],
      [1691.64, 8.68975, 14.2823, 31.0426],
    ],
  ])('gives the star state of %j against %j', (left, right, star) => {
    const [density, velocity, pressure] = sample(left, right, star[1] - 1e-3);
    const found = [pressure, velocity, density, sample(left, right, star[1] + 1e-3)[0]];
    found.forEach((value, k) => {
      expect(Math.abs(value - star[k])).toBeLessThan(5e-6 * (1 + Math.abs(star[k])));
    });
  });

  it('opens a vacuum between gases that part faster than they can expand', () => {
    const [left, right] = [
      [1, -5, 0.4],
      [1, 6, 0.4],
    ];
    const front = -5 + 5 * Math.sqrt(1.4 * 0.4);
    expect(sample(left, right, front - 0.05)[0]).toBeGreaterThan(1e-12);
    for (const speed of [front + 1e-6, 0, 2])
      expect(sample(left, right, speed)[0]).toBeLessThan(1e-30);
    const flux = FLUXES.godunov(AIR)(stateOf([1, -5, 0, 0.4]), stateOf([1, 6, 0, 0.4]), X);
    expectClose(numbers(flux), [0, -1 / 1.4, 0, 0]);
  });

  it('finds the same pressure as bisection, over six decades', () => {
    const decades = between(-3, 3).map((power) => 10 ** power);
    const side = fc.tuple(decades, between(-30, 30), decades);
    const property = fc.property(anyGas, side, side, (gas, left, right) => {
      const { gamma } = gas;
      const lost = ([density, , p]: number[], star: number) =>
        star > p
          ? (star - p) * Math.sqrt(2 / (density * ((gamma + 1) * star + (gamma - 1) * p)))
          : (2 / (gamma - 1)) *
            Math.sqrt((gamma * p) / density) *
            ((star / p) ** ((gamma - 1) / (2 * gamma)) - 1);
      let [low, high] = [1e-20, 1e10];
      for (let k = 0; k < 80; k++) {
        const middle = Math.sqrt(low * high);
        if (lost(left, middle) + lost(right, middle) > left[1] - right[1]) high = middle;
        else low = middle;
      }
      fc.pre(low > 1e-12);
      const pressure = sample(left, right, left[1] - lost(left, low), gas)[2];
      expect(Math.abs(pressure / low - 1)).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 6, numRuns: 2000 });
  });
});
