import { describe, expect, it } from 'vitest';
import { run } from '../../solver/index.js';
import { hasShared, sharedFile } from '../support/shared.js';

const solve = async (input) => (await run(input, { threads: 1 })).summary;
const mesh = (resolution) => ({ generator: 'builtin' as const, resolution });
const naca = { type: 'airfoil', naca: '0012' };
const says = (summary, text) => summary.warnings.some((warning) => warning.includes(text));

describe('a bar on a mesh that is too coarse for its theory', () => {
  const flapped = { geometry: { ...naca, flap: { angle: 60 } }, flow: { mach: 0.2 } };

  // 4.09 is the lift on the default mesh, which has four times the cells and no separation.
  it.each([0.2, 0.3])('holds the true lift at resolution %s, and warns', async (resolution) => {
    const summary = await solve({ ...flapped, mesh: mesh(resolution) });
    const error = Math.abs(summary.coefficients.cl - 4.09);
    expect(error).toBeGreaterThan(0.2);
    expect(summary.errorEstimate.cl).toBeGreaterThan(error);
    expect(says(summary, 'too coarse')).toBe(true);
  });

  it('holds where only a second Newton step shows the error', async () => {
    const input = {
      geometry: { type: 'airfoil', naca: '2412', flap: { angle: 35 } },
      flow: { mach: 0.15, alpha: 2 },
    };
    const [coarse, fine] = [
      await solve({ ...input, mesh: mesh(0.12) }),
      await solve({ ...input, mesh: mesh(0.7) }),
    ];
    for (const name of ['cl', 'cm']) {
      const error = Math.abs(coarse.coefficients[name] - fine.coefficients[name]);
      expect(coarse.errorEstimate[name]).toBeGreaterThan(error);
    }
  });

  it('is not widened on a plain section', async () => {
    const summary = await solve({ geometry: naca, flow: { mach: 0.5, alpha: 2 }, mesh: mesh(0.3) });
    expect(summary.errorEstimate.cl).toBeLessThan(0.005);
    expect(says(summary, 'too coarse')).toBe(false);
  });
});

it.skipIf(!hasShared)("counts a trailing edge's error that the other cells hide", async () => {
  const file = sharedFile('faults', 'airfoil-pinched-tail-lift-wanders.dat');
  const input = { geometry: { type: 'airfoil', file }, flow: { mach: 0.3, alpha: 3 } };
  const [coarse, medium] = [
    await solve({ ...input, mesh: mesh('coarse') }),
    await solve({ ...input, mesh: mesh('medium') }),
  ];
  expect(medium.coefficients.cl).toBeCloseTo(0.382, 3);
  const gap = Math.abs(coarse.coefficients.cl - medium.coefficients.cl);
  expect(gap).toBeLessThan(coarse.errorEstimate.cl + medium.errorEstimate.cl);
});

describe('a near far field', () => {
  const isDoubted = async (farfield, flow, vortex = true) =>
    says(
      await solve({
        geometry: { ...naca, farfield },
        flow,
        boundaries: { farfield: { type: 'farfield', vortex } },
        mesh: { ...mesh(0.25), followShocks: false },
        solver: { degree: 1, errorEstimate: false },
      }),
      'The far field is only',
    );

  it('is warned of sooner as the Mach number rises', async () => {
    expect(await isDoubted(1.5, { mach: 0.8, alpha: 1.25 })).toBe(true);
    expect(await isDoubted(10, { mach: 0.8, alpha: 1.25 })).toBe(true);
    expect(await isDoubted(10, { mach: 0.3, alpha: 1.25 })).toBe(false);
  });

  it('is warned of sooner when the lift has no vortex', async () => {
    expect(await isDoubted(15, { mach: 0.3, alpha: 4 }, false)).toBe(true);
    expect(await isDoubted(15, { mach: 0.3 }, false)).toBe(false);
  });

  it('is in the bar', async () => {
    const input = { flow: { model: 'incompressible', reynolds: 20 }, solver: { degree: 3 } };
    const near = await solve({
      ...input,
      geometry: { type: 'cylinder', farfield: 20 },
      mesh: mesh(0.5),
    });
    // Fornberg (1980), in an unbounded stream.
    const error = Math.abs(near.coefficients.cd - 2);
    expect(error).toBeGreaterThan(0.01);
    expect(near.errorEstimate.cd).toBeGreaterThan(error);
    expect(near.errorEstimate.cd).toBeLessThan(3 * error);
  });

  it('does no harm beyond a bow shock', async () => {
    expect(await isDoubted(1.5, { mach: 2 })).toBe(false);
    expect(await isDoubted(1.5, { mach: 1.03 })).toBe(true);
  });
});

it("shows the loss that grows without end at a uniform inlet's corners", async () => {
  const input = {
    geometry: {
      type: 'channel',
      lower: [
        {
          line: [
            [0, 0],
            [4, 0],
          ],
        },
      ],
      upper: [
        {
          line: [
            [0, 1],
            [4, 1],
          ],
        },
      ],
    },
    flow: { model: 'incompressible', reynolds: 20 },
  };
  const coarse = await solve({ ...input, mesh: mesh(0.4) });
  const fine = await solve({
    ...input,
    mesh: mesh(0.8),
    solver: { degree: 4, errorEstimate: false },
  });
  const error = Math.abs(coarse.totalPressureLoss - fine.totalPressureLoss);
  expect(error).toBeGreaterThan(0.02 * fine.totalPressureLoss);
  expect(coarse.errorEstimate.totalPressureLoss).toBeGreaterThan(error);
  expect(coarse.errorEstimate.totalPressureLoss).toBeLessThan(4 * error);
  // A creeping flow's mass is balanced as closely as any other's.
  const { inlet, outlet } = fine.boundaries;
  expect(Math.abs(inlet.massFlow / outlet.massFlow + 1)).toBeLessThan(1e-6);
});

it("holds a turbulent lift's error, which is in the circulation that a solve finds last", async () => {
  const input = {
    geometry: { type: 'airfoil', naca: '0018' },
    flow: { model: 'rans-sa', mach: 0.128, alpha: 4.67, reynolds: 7.3e6 },
  };
  const usual = await solve(input);
  const raised = await solve({ ...input, solver: { degree: 3, errorEstimate: false } });
  const error = Math.abs(usual.coefficients.cl - raised.coefficients.cl);
  expect(usual.errorEstimate.cl).toBeGreaterThan(1.5 * error);
});

it("holds the drag that background viscosity makes, against d'Alembert", async () => {
  const summary = await solve({
    geometry: { type: 'airfoil', naca: '1306' },
    flow: { mach: 0.332, alpha: 8.86 },
  });
  const { cd, cdWave } = summary.coefficients;
  expect(says(summary, 'viscosity was added everywhere')).toBe(true);
  expect(cd - cdWave).toBeGreaterThan(0.01);
  expect(summary.errorEstimate.cd).toBeGreaterThan(cd);
  expect(says(summary, 'too coarse')).toBe(false);
});
