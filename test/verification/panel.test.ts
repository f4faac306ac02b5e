import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { packageFile } from '../../solver/common/package-files.js';
import {
  compare,
  probePoint,
  readResult,
  report,
  run,
  sweep,
  wallDistributions,
  type CaseInput,
  type Summary,
} from '../../solver/index.js';
import { wallCurves, wallQuantityNames } from '../../solver/report/plots/wall-curves.js';
import { sonicline } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';
import { cosineStations, rowsOf, seligOrder, surfaces } from '../support/shapes.js';

const DEGREE = Math.PI / 180;

const panelCase = (geometry: object, flow: object = {}, more: object = {}) =>
  ({
    geometry: { type: 'airfoil', ...geometry },
    flow: { model: 'panel', ...flow },
    ...more,
  }) as CaseInput;
const summaryOf = async (...parts: Parameters<typeof panelCase>): Promise<Summary> =>
  (await run(panelCase(...parts))).summary;

function fileOf(points: readonly (readonly number[])[]): string {
  const file = join(scratchFolder(), 'section.dat');
  writeFileSync(file, rowsOf(points));
  return file;
}

/** The circle about (x, y) through 1, mapped to a section whose tail has this angle; and its lift, by Kutta and Joukowski. */
function karmanTrefftz(x: number, y: number, tailDegrees: number) {
  const [power, radius, tail] = [
    2 - tailDegrees / 180,
    Math.hypot(1 - x, y),
    Math.atan2(-y, 1 - x),
  ];
  const points = Array.from({ length: 301 }, (_, k) => {
    const angle = tail + (2 * Math.PI * k) / 300;
    const [u, v] = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    const size = (Math.hypot(u - 1, v) / Math.hypot(u + 1, v)) ** power;
    const turn = power * Math.atan2(2 * v, u * u + v * v - 1);
    const [a, b] = [size * Math.cos(turn), size * Math.sin(turn)];
    const below = (1 - a) ** 2 + b * b;
    return [(power * (1 - a * a - b * b)) / below / 4 + 0.5, (2 * power * b) / below / 4];
  });
  return {
    points,
    lift: (alpha: number): number => 2 * Math.PI * radius * Math.sin(alpha * DEGREE - tail),
  };
}

describe('without viscosity', () => {
  test.each([
    [-0.1, 0.1, 10],
    [-0.04, 0.03, 4],
    [-0.2, 0, 25],
    [-0.08, 0.15, 1],
  ])(
    'the Kármán-Trefftz section (%s, %s, %s°) has its lift within a thousandth, and within its bar',
    async (x, y, tail) => {
      const { points, lift } = karmanTrefftz(x, y, tail);
      const file = fileOf(points);
      for (const alpha of [2, 9]) {
        const { coefficients, errorEstimate } = await summaryOf({ file, chord: 1 }, { alpha });
        expect(Math.abs(coefficients.cl / lift(alpha) - 1)).toBeLessThan(1e-3);
        expect(Math.abs(coefficients.cl - lift(alpha))).toBeLessThan(errorEstimate!.cl!);
      }
    },
  );

  test("a thin section's lift grows with the Mach number as Prandtl and Glauert have it", async () => {
    const lift = async (mach: number) =>
      (await summaryOf({ naca: '0003' }, { mach, alpha: 0.5 })).coefficients.cl;
    expect((await lift(0.5)) / (await lift(0)) / (1 / Math.sqrt(0.75))).toBeCloseTo(1, 1);
  });

  test("a flap's lift is that of thin-airfoil theory", async () => {
    const { coefficients } = await summaryOf({ naca: '0002', flap: { hinge: 0.75, angle: 3 } });
    const hinge = Math.acos(1 - 2 * 0.75);
    expect(
      Math.abs(coefficients.cl / (2 * (Math.PI - hinge + Math.sin(hinge)) * 3 * DEGREE) - 1),
    ).toBeLessThan(0.03);
  });

  test('two sections in tandem share their lift as two vortices would', async () => {
    const outline = seligOrder(surfaces(cosineStations(80), 0));
    const file = [0, 10].map((shift) => fileOf(outline.map(([x, y]) => [x + shift, y / 6])));
    const { boundaries, coefficients } = await summaryOf(
      { file, chord: 1, names: ['front', 'rear'] },
      { alpha: 1 },
    );
    const [front, rear] = ['front', 'rear'].map((name) => boundaries[name].coefficients!.cl);
    expect(front + rear).toBeCloseTo(coefficients.cl, 10);
    // Each sits in the other's wash, which is half a chord over their distance of its own.
    expect(Math.abs((front - rear) / (front + rear) / 0.05 - 1)).toBeLessThan(0.04);
  });

  test('the field far away is the stream and the vortex of the lift', async () => {
    const { summary, solution } = await run(panelCase({ naca: '4412' }));
    const [above, below] = [8, -8].map((y) => probePoint(solution, [0.4, y])!.u);
    expect((above - below) / (summary.coefficients.cl / (2 * Math.PI * 8))).toBeCloseTo(1, 1);
  });
});

describe('with boundary layers', () => {
  test("a flat plate's layer is within 1% of Blasius's", async () => {
    const reynolds = 1e6;
    const [wall] = wallDistributions(
      (await run(panelCase({ naca: '0001', thicknessScale: 0.05 }, { reynolds }))).solution,
    );
    // Further back the layer feels the trailing edge, which Blasius's plate has not.
    const rows = [...wall.x.keys()].filter((k) => wall.x[k] > 0.02 && wall.x[k] < 0.6);
    expect(rows.length).toBeGreaterThan(20);
    const { momentumThickness, displacementThickness } = wall.layer!;
    for (const k of rows) {
      const [x, root] = [wall.x[k], Math.sqrt(reynolds * wall.x[k])];
      const ratios = [
        (momentumThickness[k] * root) / x / 0.664,
        (displacementThickness[k] * root) / x / 1.7208,
        (wall.cf[k] * root) / 0.664,
      ];
      for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
    }
  });

  test('a flat plate turns turbulent where envelope methods have it, and sooner in a rough stream', async () => {
    const turn = async (transition: unknown) =>
      1e7 *
      (
        await summaryOf(
          { naca: '0001', thicknessScale: 0.05 },
          { reynolds: 1e7, transition },
          { mesh: { resolution: 2 } },
        )
      ).boundaries.airfoil.transition!.upper;
    const quiet = await turn('free');
    expect(quiet).toBeGreaterThan(2.8e6);
    expect(quiet).toBeLessThan(4.5e6);
    // By Mack's rule, N = -8.43 - 2.4 ln Tu.
    expect((await turn({ turbulence: 0.07 })) / quiet).toBeCloseTo(1, 2);
    expect((await turn({ turbulence: 0.5 })) / (await turn({ ncrit: 4.286 }))).toBeCloseTo(1, 1);
    expect(await turn({ upper: 0.1 })).toBeCloseTo(1e6, -3);
  });

  test("a tripped NACA 0012 has Ladson's drag", async () => {
    // NASA TM 4074, 80 grit.
    for (const [alpha, cd] of [
      [-0.05, 0.00809],
      [4.04, 0.00823],
      [10.12, 0.01201],
    ]) {
      const flow = { mach: 0.15, reynolds: 6e6, alpha, transition: { upper: 0.05, lower: 0.05 } };
      const { coefficients } = await summaryOf({ naca: '0012', nacaShape: 'standard' }, flow);
      expect(Math.abs(coefficients.cd / cd - 1)).toBeLessThan(0.04);
    }
  });

  test('a symmetric section mirrors its answers', async () => {
    const [up, down] = await Promise.all(
      [5.5, -5.5].map((alpha) => summaryOf({ naca: '0015' }, { reynolds: 5e5, alpha })),
    );
    expect(up.coefficients.cl + down.coefficients.cl).toBeCloseTo(0, 4);
    expect(up.coefficients.cd / down.coefficients.cd).toBeCloseTo(1, 3);
    expect(up.boundaries.airfoil.transition!.upper).toBeCloseTo(
      down.boundaries.airfoil.transition!.lower,
      3,
    );
  });

  test('a bubble separates laminar, turns turbulent and reattaches', async () => {
    const { transition, laminarSeparation, reattachment } = (
      await summaryOf({ naca: '4412' }, { reynolds: 2e5, alpha: 2 })
    ).boundaries.airfoil;
    expect(laminarSeparation!.upper).toBeLessThan(transition!.upper - 0.1);
    expect(
      reattachment!.filter(([x]) => x > transition!.upper && x < transition!.upper + 0.15),
    ).toHaveLength(1);
  });

  test('a point is the same alone, and in a polar swept either way through the stall', async () => {
    // A key without effect keeps the three from sharing one solver.
    const stalling = (farfield: number) => panelCase({ naca: '0009', farfield }, { reynolds: 3e5 });
    const polar = async (angles: string, farfield: number) =>
      (
        await sweep(stalling(farfield), { vary: { 'flow.alpha': angles }, out: scratchFolder() })
      ).points.map((point) => (point as Summary).coefficients);
    const up = await polar('0:15:1.5', 100);
    expect(up.at(-1)!.cl).toBeLessThan(Math.max(...up.map(({ cl }) => cl)));
    expect((await polar('15:0:-1.5', 101)).reverse()).toEqual(up);
    expect(
      (await run(stalling(102), { set: { 'flow.alpha': 13.5 } })).summary.coefficients,
    ).toEqual(up[9]);
  });

  test('a target lift is met, and one beyond the stall is no answer', async () => {
    const met = await summaryOf({ naca: '2412' }, { reynolds: 1e6, targetCl: 0.8 });
    expect(
      (await summaryOf({ naca: '2412' }, { reynolds: 1e6, alpha: met.alpha })).coefficients.cl,
    ).toBeCloseTo(0.8, 4);
    const missed = await summaryOf({ naca: '2412' }, { reynolds: 1e6, targetCl: 2.5 });
    expect(missed).toMatchObject({
      status: 'not-converged',
      failure: { reason: expect.stringMatching(/nearest is 1\.[456]/) },
    });
  });
});

test.each([
  [/supersonic.*rans-sa/, { naca: '0012' }, { mach: 0.75, alpha: 2, reynolds: 6e6 }],
  [/supersonic.*euler/, { naca: '0012' }, { mach: 0.8 }],
  [/stall.*rans-sa/, { naca: '0012' }, { alpha: 20, reynolds: 1e6 }],
  [/supersonic/, { naca: '2412' }, { mach: 0.6, alpha: 14, reynolds: 1e7 }],
  [/long stalled/, { naca: '0012' }, { alpha: 180 }],
  [/thick/, { naca: '0036' }, { reynolds: 3e6 }],
  [/blunt/, { naca: '0020', trailingEdgeGap: 0.06 }, { reynolds: 3e6 }],
  [/transition has no effect/, { naca: '0012' }, { transition: 'free' }],
])('it warns: %s', async (warning, geometry, flow) => {
  expect((await summaryOf(geometry, flow)).warnings).toContainEqual(expect.stringMatching(warning));
});

test('it has no doubts about an ordinary flow, and gives no answer broadside on', async () => {
  expect(
    (await summaryOf({ naca: '2412' }, { mach: 0.3, reynolds: 3e6, alpha: 6 })).warnings,
  ).toEqual([]);
  expect(await summaryOf({ naca: '2412' }, { reynolds: 3e6, alpha: 80 })).toMatchObject({
    status: 'not-converged',
    failure: { set: { 'flow.model': 'rans-sa' } },
  });
});

test.each([
  ['flow.model', { geometry: { type: 'cylinder' }, flow: { model: 'panel' } }],
  ['flow.mach', panelCase({ naca: '0012' }, { mach: 1.2 })],
  ['flow.mach', { geometry: { type: 'airfoil', naca: '0012' }, flow: { mach: 0 } }],
  ['flow.reynolds', panelCase({ naca: '0012' }, { reynolds: 50 })],
  [
    'flow.transition.turbulence',
    panelCase({ naca: '0012' }, { reynolds: 1e6, transition: { ncrit: 5, turbulence: 1 } }),
  ],
  ['mesh.resolution', panelCase({ naca: '0012' }, { reynolds: 1e6 }, { mesh: { resolution: 9 } })],
  ['time', panelCase({ naca: '0012' }, {}, { time: { end: 1 } })],
])('bad input is refused at %s', async (key, input) => {
  await expect(run(input as CaseInput)).rejects.toThrow(`${key}: `);
});

test('a family of polars has its summaries, its exports and its report, and its points a field on demand', async () => {
  const folder = scratchFolder();
  const vary = ['--vary', 'flow.alpha=-6:18:2', '--vary', 'flow.reynolds=1e6,3e6'];
  const { status, stdout } = await sonicline(
    folder,
    'sweep',
    'naca4412',
    '--set',
    'flow.model=panel',
    ...vary,
    '--out',
    'out',
    '--json',
  );
  expect(status).toBe(0);
  const { polars } = JSON.parse(stdout);
  // Abbott and von Doenhoff measured -4 degrees and 0.105 a degree.
  expect(Math.abs(polars[1].zeroLiftAngle + 4)).toBeLessThan(0.4);
  expect(Math.abs(polars[1].liftSlope - 0.105)).toBeLessThan(0.01);
  expect(polars[1].leastDrag.cd).toBeLessThan(polars[0].leastDrag.cd);
  const out = join(folder, 'out');
  expect(readdirSync(join(out, 'polars'))).toEqual([
    'aerodyn.dat',
    'reynolds=1000000.txt',
    'reynolds=3000000.txt',
  ]);
  const point = join(out, 'points/alpha=2+reynolds=3000000');
  const { summary, solution } = readResult(point).result;
  const { upper, lower } = summary.boundaries.airfoil.transition!;
  expect(readFileSync(join(out, 'polars/reynolds=3000000.txt'), 'utf8')).toMatch(
    new RegExp(`^ +2.000 .* ${upper.toFixed(4)} +${lower.toFixed(4)}$`, 'm'),
  );
  expect(readFileSync(join(point, 'wall-airfoil.csv'), 'utf8')).toMatch(
    /^s,x,y,cp,cf,.*displacementThickness,momentumThickness,.*amplification\n/,
  );
  expect(readdirSync(point)).not.toContain('field.vtu');
  expect(probePoint(solution, [0.3, 0.15])!.cp).toBeLessThan(-0.4);
  await report(out, join(folder, 'report.html'));
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toMatch(
    /Best cl\/cd[^]*from the panelling only/,
  );
});

test('a section of many reference chords has a field round it', async () => {
  const file = packageFile('resources/examples/rae2822-ordinates.csv');
  const { solution } = await run(panelCase({ file, chord: 0.025 }));
  expect(probePoint(solution, [16, 4])!.cp).toBeLessThan(-0.1);
});

test('wall plots do not make the field', async () => {
  const { solution } = await run(panelCase({ naca: '0012' }, { reynolds: 1e6 }));
  const field = vi.spyOn(solution, 'field', 'get');
  for (const name of wallQuantityNames(solution))
    expect(wallCurves(solution, name)).toHaveLength(2);
  expect(field).not.toHaveBeenCalled();
});

test("it is compared with Euler's equations on one case", async () => {
  const flowCase = panelCase(
    { naca: '0012' },
    { mach: 0.3, alpha: 2 },
    { mesh: { resolution: 0.5, generator: 'builtin' } },
  );
  const { points } = await compare(flowCase, {
    vary: { 'flow.model': ['panel', 'euler'] },
    out: scratchFolder(),
    threads: 1,
  });
  const [panels, euler] = points.map((point) => (point as Summary).coefficients.cl);
  expect(Math.abs(panels / euler - 1)).toBeLessThan(0.02);
});
