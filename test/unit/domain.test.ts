import { describe, expect, test } from 'vitest';
import { findCrossing } from '../../solver/geometry/crossing.js';
import { deflectFlap, normalizeSection } from '../../solver/geometry/edits.js';
import { nacaSection } from '../../solver/geometry/naca.js';
import {
  chordOf,
  placeSection,
  proportionsOf,
  sectionPolygon,
  spanAt,
} from '../../solver/geometry/section.js';
import { DEGREE, distance, signedArea } from '../../solver/geometry/vector.js';
import { airfoilFromCase } from '../../solver/domains/section.js';
import {
  cosineStations,
  domainOf,
  halfThickness,
  loopPoints,
  refusal,
  rowsOf,
  seligOrder,
  surfaces,
} from '../support/shapes.js';

const naca = (keys) => ({ type: 'airfoil', naca: '2412', ...keys });
const flat = (y) => [
  {
    line: [
      [-1, y],
      [1, y],
    ],
  },
];
const channel = (lower, upper = flat(1)) => ({ type: 'channel', lower, upper });
const bump = (from, to) => [{ formula: '0.0625 * exp(-25 * x^2)', from, to }];
const FILES = { 'a.dat': rowsOf(seligOrder(surfaces(cosineStations(30), 0.02, 0.1015))) };

test.each([
  naca({ naca: '23012', nacaShape: 'standard' }),
  naca({ naca: '23112', nacaShape: 'extended', trailingEdgeGap: 0.02, base: 'keep' }),
  naca({ flap: { angle: 25 }, thicknessScale: 0.8 }),
  naca({ flap: { angle: -40, hinge: 0.9 } }),
  naca({ flap: { angle: 0.01 } }),
  { type: 'airfoil', file: 'a.dat' },
  { type: 'cylinder', diameter: 0.1 },
  { type: 'box', from: [2, 1], to: [0, 0] },
  { type: 'cascade', naca: '9412', pitch: 0.5, stagger: 55 },
  { type: 'cascade', file: 'a.dat', pitch: 0.2, stagger: -30, camberScale: 6 },
  channel(bump(-1, 1), [
    {
      spline: [
        [-1, 1],
        [0, 0.8],
        [0.3, 0.8],
        [1, 1],
      ],
    },
  ]),
  channel(
    [{ formula: 'sqrt(1 - x^2) / 2', from: -1, to: 1 }],
    [
      {
        line: [
          [-2, 1],
          [2, 1],
        ],
      },
    ],
  ),
])('loops close, turn the right way and have true derivatives: %j', (geometry) => {
  const domain = domainOf(geometry, FILES);
  const polygons = domain.loops.map((_, k) => loopPoints(domain, k).slice(1));
  expect(findCrossing(polygons)).toBeUndefined();
  domain.loops.forEach((loop, k) => {
    expect(Math.sign(signedArea(polygons[k]))).toBe(k === 0 ? 1 : -1);
    loop.forEach(({ curve }, j) => {
      expect(distance(curve.point(1), loop[(j + 1) % loop.length].curve.point(0))).toBeLessThan(
        1e-12,
      );
      expect(Math.hypot(...curve.derivative(0))).toBeGreaterThan(1e-5);
      for (const t of [0.013, 0.37, 0.98]) {
        const [a, b] = [curve.point(t - 1e-6), curve.point(t + 1e-6)];
        const slope = [(b[0] - a[0]) / 2e-6, (b[1] - a[1]) / 2e-6];
        expect(distance(slope, curve.derivative(t))).toBeLessThan(1e-6 * Math.hypot(...slope));
      }
    });
  });
});

describe('NACA sections', () => {
  test('the three shapes of 0012', () => {
    for (const [x, y] of loopPoints(domainOf(naca({ naca: '0012' })), 1)) {
      expect(Math.abs(y)).toBeCloseTo(halfThickness(x), 12);
    }
    expect(chordOf(nacaSection('0012', 'standard')).gap).toBeCloseTo(0.00252, 8);
    // NASA's Turbulence Modeling Resource gives 11.894% for the extended shape.
    expect(proportionsOf(nacaSection('0012', 'extended')).thickness).toBeCloseTo(0.11897, 4);
  });

  // Abbott and von Doenhoff, Theory of Wing Sections, appendix III, in percent.
  test.each([
    ['4412', 30, -2.26, 9.76],
    ['4412', 70, -0.65, 6.69],
    ['23012', 15, -3.5, 7.19],
    ['23012', 60, -3.67, 5.47],
  ])('%s at %i%% has the published ordinates', (name, x, lower, upper) => {
    const span = spanAt(sectionPolygon(nacaSection(name, 'standard')), x / 100);
    expect(distance(span, [lower / 100, upper / 100])).toBeLessThan(3e-4);
  });

  test('the number that YAML makes of an unquoted name is that name', () => {
    const outline = (name) => loopPoints(domainOf(naca({ naca: name })), 1);
    expect(outline(12)).toEqual(outline('0012'));
    expect(outline(2412)).toEqual(outline('NACA 2412'));
  });

  test.each([
    [{ naca: '64-215' }, /not a five-digit.*6-series/],
    [{ naca: '12' }, /not a NACA/],
    [{ naca: '2400' }, /no thickness/],
    [{ naca: '2012' }, /no place/],
    [{ naca: undefined }, /no shape/],
    [{ file: 'a.dat' }, /both/],
    [{ farfield: 0.4 }, /no room/],
  ])('refuses %j', (keys, message) => {
    expect(refusal(() => domainOf(naca(keys))).message).toMatch(message);
  });
});

describe('edits', () => {
  const edited = (keys) => airfoilFromCase(naca(keys), { viscous: true }).elements[0].section;

  test('thickness and camber scale apart', () => {
    const scaled = edited({ thicknessScale: 1.5, camberScale: 0.5 });
    expect(proportionsOf(scaled).thickness).toBeCloseTo(0.18, 3);
    // The mean line of NACA 2412 is highest, at 0.02, where x is 0.4.
    const [low, high] = spanAt(sectionPolygon(scaled), 0.4);
    expect((low + high) / 2).toBeCloseTo(0.01, 4);
    const thin = sectionPolygon(edited({ naca: '0012', thicknessScale: 0.5 }));
    for (const [x, y] of thin) expect(Math.abs(y)).toBeCloseTo(halfThickness(Math.abs(x), 0.06), 5);
  });

  test('the gap is set, and the mean line and front stay', () => {
    const section = edited({ trailingEdgeGap: 0.01 });
    expect(chordOf(section).gap).toBeCloseTo(0.01, 12);
    expect(chordOf(section).tail).toEqual([expect.closeTo(1, 12), expect.closeTo(0, 12)]);
    expect(proportionsOf(section).thickness).toBeCloseTo(0.12, 3);
  });

  test.each([-30, 2, 45])('a flap of %i degrees swings the tail about the hinge', (angle) => {
    const section = deflectFlap(nacaSection('0012'), 0.7, angle);
    const tail = [0.7 + 0.3 * Math.cos(angle * DEGREE), -0.3 * Math.sin(angle * DEGREE)];
    expect(distance(chordOf(section).tail, tail)).toBeLessThan(1e-9);
    expect(spanAt(sectionPolygon(section), 0.6)[1]).toBeCloseTo(halfThickness(0.6), 5);
    expect(Math.abs(signedArea(sectionPolygon(section)))).toBeCloseTo(0.0817, 3);
  });

  test('normalizing undoes a move, a turn and a scale', () => {
    const placement = { pivot: [0, 0], target: [3, 4], factor: 7, angle: 0.3 };
    const back = normalizeSection(placeSection(nacaSection('2412'), placement));
    expect(
      distance(back.upper[0].point(0.4), nacaSection('2412').upper[0].point(0.4)),
    ).toBeLessThan(1e-12);
  });
});

describe('channels', () => {
  const area = (geometry, files) => signedArea(loopPoints(domainOf(geometry, files), 0, 3000));

  test('arcs, formulas and files enclose their exact areas', () => {
    const pieces = [
      {
        line: [
          [-1, 0],
          [-0.5, 0],
        ],
      },
      {
        name: 'bump',
        arc: [
          [-0.5, 0],
          [0, 0.5],
          [0.5, 0],
        ],
      },
      {
        line: [
          [0.5, 0],
          [0.5, 0],
          [1, 0],
        ],
      },
    ];
    expect(area(channel(pieces))).toBeCloseTo(2 - Math.PI / 8, 5);
    expect(
      domainOf(channel(pieces))
        .loops[0].map(({ boundary }) => boundary)
        .join(),
    ).toBe('lower,bump,lower,outlet,upper,inlet');
    const exact = 2 - (0.0625 * Math.sqrt(Math.PI)) / 5;
    expect(area(channel(bump(-1, 1)))).toBeCloseTo(exact, 6);
    const points = Array.from({ length: 41 }, (_, k) => 1 - k / 20).map((x) => [
      x,
      0.0625 * Math.exp(-25 * x * x),
      0,
    ]);
    expect(area(channel([{ file: 'w' }]), { w: `x;y;z\n${rowsOf(points, ';')}` })).toBeCloseTo(
      exact,
      5,
    );
  });

  test('a kink in a formula or a file becomes a corner', () => {
    const ramp = Array.from({ length: 21 }, (_, k) => [k / 10 - 1, Math.max(0, k - 13) / 200]);
    for (const piece of [{ formula: 'max(0, (x - 0.3) / 20)', from: -1, to: 1 }, { file: 'w' }]) {
      const lower = domainOf(channel([piece]), { w: rowsOf(ramp) }).loops[0].filter(
        ({ boundary }) => boundary === 'lower',
      );
      expect(lower.map(({ curve }) => curve.point(1)[0])).toEqual([expect.closeTo(0.3, 8), 1]);
    }
  });

  test.each([
    [
      channel([
        ...bump(-1, 0),
        {
          line: [
            [0, 0],
            [1, 0],
          ],
        },
      ]),
      /lower\.1.*does not join up.*0\.0625/,
    ],
    [
      channel([{ formula: '1.25 - x^2', from: -1, to: 1 }]),
      /"(lower|upper)" and "(lower|upper)" cross near \(-0\.(5|4999)/,
    ],
    [channel(flat(2)), /lies below/],
    [
      channel([
        {
          line: [
            [-1, 0],
            [1, 1],
          ],
        },
      ]),
      /no outlet/,
    ],
    [
      channel([
        {
          line: [
            [1, 0],
            [-1, 0],
          ],
        },
      ]),
      /left to right/,
    ],
    [channel([{ formula: 'sqrt(x)', from: -1, to: 1 }]), /no value at x = -(1|0\.99)/],
    [channel([{ formula: 'x < 0.2 ? 0 : 0.1', from: -1, to: 1 }]), /jumps at x = 0\.2/],
    [
      channel([
        {
          arc: [
            [0, 0],
            [0, 0],
            [1, 0],
          ],
        },
      ]),
      /distinct/,
    ],
  ])('refuses faulty walls: %#', (geometry, message) => {
    expect(refusal(() => domainOf(geometry)).message).toMatch(message);
  });
});

test('a cascade is staggered, periodic, and refused when its blades touch', () => {
  const geometry = { type: 'cascade', naca: '0012', pitch: 0.8, stagger: 30 };
  const { loops, bodies, periodic } = domainOf(geometry);
  expect(distance(bodies[0].trailingEdge, [Math.sqrt(0.75), 0.5])).toBeLessThan(1e-12);
  expect(periodic).toEqual([
    { from: 'periodic-lower', to: 'periodic-upper', translation: [0, 0.8] },
  ]);
  const [x, y] = loops[0][0].curve.point(0.3);
  expect(distance(loops[0][2].curve.point(0.7), [x, y + 0.8])).toBeLessThan(1e-12);
  expect(refusal(() => domainOf({ ...geometry, pitch: 0.13 })).place.key).toBe('geometry.pitch');
});
