import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatSelig, parseAirfoil } from '../../solver/formats/airfoil.js';
import { decodeText } from '../../solver/formats/text.js';
import { turnsOf } from '../../solver/geometry/corners.js';
import { deflectFlap } from '../../solver/geometry/edits.js';
import { nacaSection } from '../../solver/geometry/naca.js';
import { chordOf, sectionPolygon, selfCrossing, spanAt } from '../../solver/geometry/section.js';
import { DEGREE, distance, rotate, signedArea, turnAngle } from '../../solver/geometry/vector.js';
import { describeAirfoil } from '../../solver/formats/inspect.js';
import {
  cosineStations,
  domainOf,
  halfThickness,
  loopPoints,
  refusal,
  resultOrRefusal,
  rowsOf,
  seligOrder,
  surfaces,
} from '../support/shapes.js';

const read = (text, keys = {}, viscous = true) =>
  domainOf({ type: 'airfoil', file: 'a.dat', ...keys }, { 'a.dat': text }, viscous);
const said = (text, ...rest) => read(text, ...rest).warnings.join('\n');
const sectionOf = (points) => parseAirfoil(rowsOf(points), 'a.dat').elements[0].section;
const times = (points, factor, [dx, dy] = [0, 0]) =>
  points.map(([x, y]) => [factor * x + dx, factor * y + dy]);
const rounded = (points, digits) =>
  points.map((point) => point.map((x) => Number(x.toFixed(digits))));
const example = (last) => surfaces(cosineStations(20), 0.02, last).map((side) => rounded(side, 6));

describe.each([
  ['sharp', 0.1036],
  ['blunt', 0.1015],
])('a %s airfoil is the same however it is saved', (_, last) => {
  const [upper, lower] = example(last);
  const points = seligOrder([upper, lower]);
  const plain = rowsOf(points);
  const expected = loopPoints(read(plain), 1, 20);
  const cells = (format, separator = ' ') =>
    rowsOf(
      points.map((point) => point.map(format)),
      separator,
    );

  test.each([
    ['Selig', `NACA 2412 mod 12%\n${plain}\n`],
    ['a name that is a number', `2412\n${plain}`],
    ['a name of two numbers', `63 215\n${plain}`],
    ['clockwise', rowsOf(points.toReversed())],
    ['Lednicer', `Wing\n 21.  21.\n\n${rowsOf(upper)}\n\n${rowsOf(lower)}`],
    ['Lednicer, lower side first', `21 21\n${rowsOf(lower)}\n${rowsOf(upper)}`],
    ['Lednicer, miscounted', `Wing\n21 25\n${rowsOf(upper)}\n${rowsOf(lower.slice(1))}`],
    ['Lednicer in percent', `21 21\n${rowsOf(times(upper, 100))}\n${rowsOf(times(lower, 100))}`],
    ['two runs from the tail', `${rowsOf(upper.toReversed())}\n${rowsOf(lower.toReversed())}`],
    ['labelled runs', `Upper surface\nx y\n${rowsOf(upper)}\nLower surface\nx y\n${rowsOf(lower)}`],
    ['counted runs', `21\n${rowsOf(upper)}\n21\n${rowsOf(lower)}`],
    ['from the nose round to the nose', rowsOf([...upper, ...lower.toReversed()])],
    ['from mid-surface', rowsOf([...points.slice(9), ...points.slice(0, 10)])],
    ['its first point again at the end', rowsOf([...points, points[0]])],
    ['points along the base', rowsOf([[1, 0], ...points, [1, 0]])],
    ['repeated points', rowsOf(points.flatMap((point, k) => (k % 7 ? [point] : [point, point])))],
    ['MSES', `Wing\n-2.0 3.0 -2.5 3.5\n${plain}`],
    ['OpenFAST', `42 NumCoords ! count\n! reference\n0.25 0\n! shape\n${plain}`],
    [
      'OpenVSP',
      `DEMO GEOM AIRFOIL FILE\nWing\n0\tSym Flag\n21\tNum Pnts Upper\n21\tNum Pnts Lower\n${rowsOf(upper)}\n\n${rowsOf(lower)}`,
    ],
    ['tags', `<reference>Made 6/2/2011</reference>\n<coords>\n${plain}\n</coords>`],
    [
      'comments',
      `# one\n! two\n${plain.replace('\n', ' # tail\n# 1 2\n')}\n\nSaved on 02/06/2013 .99=1.0`,
    ],
    ['CR line ends, double spaced', plain.replaceAll('\n', '\r\r')],
    ['tabs', rowsOf(points, '\t')],
    ['CSV', `"x/c","y/c"\r\n${rowsOf(points, ',')}\n,\n`],
    [
      'y before x',
      `y,x\n${rowsOf(
        points.map(([x, y]) => [y, x]),
        ',',
      )}`,
    ],
    ['decimal commas', `x;y\n${rowsOf(points, ';').replaceAll('.', ',')}`],
    ['Fortran exponents', cells((x) => x.toExponential(7).replace('e', 'D'))],
    ['no leading zeros', cells((x) => x.toFixed(6).replace('0.', '.'))],
    ['brackets', points.map(([x, y]) => `(${x}, ${y})`).join('\n')],
    ['a z column', rowsOf(points.map(([x, y]) => [x, y, 0]))],
    [
      'the x-z plane',
      rowsOf(
        points.map(([x, y]) => [x, 2.5, y]),
        ',',
      ),
    ],
    ['group and point numbers', rowsOf(points.map((point, k) => [1, k + 1, ...point, 0]))],
    [
      'a label column',
      rowsOf(
        points.map((point, k) => [k < 20 ? 'top' : 'low', ...point]),
        ',',
      ),
    ],
    ['three columns', rowsOf(upper.map(([x, y], k) => [x, y, lower[k][1]]))],
    ['four columns', rowsOf(upper.map((point, k) => [...point, ...lower[k]]))],
    [
      'a camber line after it',
      `Name,Wing\nChord(mm),100\nX(mm),Y(mm)\n${rowsOf(points, ',')}\n,\nCamber line,\n0,0\n1,0`,
    ],
    ['percent', rowsOf(times(points, 100))],
    ['millimetres, off the origin', rowsOf(times(points, 250, [1200, -40]))],
  ])('%s', (__, text) => {
    const domain = read(decodeText(Buffer.from(text)));
    const outline = loopPoints(domain, 1, 20);
    expect(outline).toHaveLength(expected.length);
    expect(Math.max(...outline.map((point, k) => distance(point, expected[k])))).toBeLessThan(1e-9);
    expect(
      distance(domain.reference.momentCentre, read(plain).reference.momentCentre),
    ).toBeLessThan(1e-9);
  });
});

describe('what is assumed is said', () => {
  const points = seligOrder(example(0.1036));
  const blunt = rowsOf(seligOrder(example(0.1015)));

  test('a clean file needs no remark, and keeps its name', () => {
    const text = `Göttingen 398 \n${rowsOf(points)}`;
    expect(said(text)).toBe('');
    expect(describeAirfoil(text, 'a.dat')).toMatchObject({
      kind: 'airfoil',
      name: 'Göttingen 398',
      elements: [
        {
          points: 41,
          thickness: expect.closeTo(0.12, 3),
          camber: expect.closeTo(0.02, 2),
          trailingEdgeGap: 0,
        },
      ],
    });
  });

  test('moving and scaling', () => {
    expect(said(rowsOf(times(points, 200, [50, 10])))).toMatch(
      /chord of 200.*\n.*moved from \(50, 10\.0/,
    );
  });

  test("a reference chord that is not the section's own, or that has no effect", () => {
    expect(said(rowsOf(points), { chord: 0.25 })).toMatch(/is 4 reference chords long/);
    const naca = (chord) => domainOf({ type: 'airfoil', naca: '0012', chord }).warnings;
    expect([naca(1), naca(0.25)]).toEqual([[], [expect.stringMatching(/no effect.*reynolds/)]]);
  });

  test('a turned section stays turned unless it is normalized', () => {
    const symmetric = seligOrder(surfaces(cosineStations(20), 0));
    const text = rowsOf(symmetric.map((point) => rotate(point, -10 * DEGREE)));
    expect(read(text).bodies[0].trailingEdge[1]).toBeCloseTo(-Math.sin(10 * DEGREE), 8);
    expect(said(text)).toMatch(/10 degrees nose up, and alpha is measured from the file's x axis/);
    expect(read(text, { normalize: true }).bodies[0].trailingEdge[1]).toBeCloseTo(0, 12);
  });

  test('a blunt base is kept in viscous flow and closed in inviscid, with its gap', () => {
    expect(read(blunt).loops[1]).toHaveLength(3);
    expect(read(blunt, {}, false).loops[1]).toHaveLength(2);
    expect(read(blunt, { base: 'keep' }, false).loops[1]).toHaveLength(3);
    expect(said(blunt)).toMatch(/gap of 0\.252%.*kept/);
    expect(said(blunt, {}, false)).toMatch(/gap of 0\.252%.*closed/);
  });

  test('a tail that widens towards its base closes without crossing', () => {
    const stations = cosineStations(40);
    const side = (sign) =>
      stations.map((x) => [x, sign * (halfThickness(x) * (1 - x) + 0.01 * x ** 40)]);
    const domain = read(rowsOf(seligOrder([side(1), side(-1)])), {}, false);
    expect(domain.loops[1][1].curve.point(0.99)[1]).toBeGreaterThan(0);
  });

  test('an open outline is closed, or refused with its gap', () => {
    expect(said(rowsOf(points.slice(0, -2)))).toMatch(/open, its ends 2\.4\d% of the chord apart/);
    expect(refusal(() => read(rowsOf(points.slice(0, 31)))).message).toMatch(
      /a\.dat.*open.*50\.\d% of the chord/,
    );
    expect(refusal(() => read(rowsOf(points.slice(0, 21)))).message).toMatch(/open/);
  });

  test('rows without an ordinate, and a section that faces backwards', () => {
    expect(said(`Table\n1.0 ......\n${rowsOf(points)}`)).toMatch(/Line 2 was left out/);
    expect(said(rowsOf(points.map(([x, y]) => [-x, y])))).toMatch(/faces backwards/);
  });

  test.each([
    [1, '1.0 O.001'],
    [9, '0.5 abc'],
    [9, '0.5'],
    [9, 'oops'],
    [9, '0.5 NaN'],
    [9, '0.5 0.1 0.2'],
    [21, 'oops'],
    [41, '1.0'],
    [41, '1.0 0.0.1'],
  ])('row %i, "%s", is refused by its line', (index, row) => {
    const text = ['Wing', ...points.map((point) => point.join(' '))].with(index, row).join('\n');
    expect(refusal(() => read(text)).place).toEqual({ file: 'a.dat', line: index + 1 });
  });

  test.each(['NaN,0.0', ',0.0', '#DIV/0!,0.0', 'about 1,0.0'])(
    'a first row of "%s" is not lost',
    (row) => {
      expect(refusal(() => read(`x,y\n${row}\n${rowsOf(points.slice(1), ',')}`)).place.line).toBe(
        2,
      );
    },
  );

  test('brackets are not taken for minus signs, nor silently dropped', () => {
    const accounted = rowsOf(points).replace(/-(\S+)/g, '($1)');
    expect(refusal(() => read(accounted)).message).toMatch(/minus sign/);
    expect(said(rowsOf(points).replace(/ (\S+)\n/, ' ($1)\n'))).toMatch(/brackets, as on line 1/);
  });

  test('a crossing is refused with its place', () => {
    const error = refusal(() => read(rowsOf(points.with(10, [0.5, -0.2]))));
    expect(error.message).toMatch(/crosses itself near \(0\.[45]/);
    expect(error.place.line).toBe(11);
  });

  test.each([
    ['', /no outline/],
    ['0 0\n0.5 0\n1 0', /open|no thickness/],
    [
      rowsOf(
        points.map((point) => point.map((x) => x.toFixed(4))),
        ',',
      ).replaceAll('.', ','),
      /decimal commas/,
    ],
    ['0.1 0.2\n'.repeat(20_001), /more than 20000 points/],
  ])('refuses what is no airfoil: %#', (text, message) => {
    expect(refusal(() => read(text)).message).toMatch(message);
  });
});

describe('the wall through the points', () => {
  const TABLE = [0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100].map(
    (x) => x / 100,
  );
  const corners = ({ upper, lower }) => upper.length + lower.length - 2;
  const noseAngle = ({ upper, lower }) =>
    turnAngle(lower[0].derivative(0), upper[0].derivative(0)) / DEGREE;

  test.each([
    ['a printed table', TABLE, 4, 2e-4],
    ['31 points', cosineStations(15), 6, 5e-5],
    ['201 points of three decimals', cosineStations(100), 3, 8e-4],
    ['2001 points of four decimals', cosineStations(1000), 4, 8e-5],
    ['2001 exact points', cosineStations(1000), 14, 1e-7],
  ])('is smooth and true from %s', (_, stations, digits, tolerance) => {
    const section = sectionOf(rounded(seligOrder(surfaces(stations, 0)), digits));
    const polygon = sectionPolygon(section);
    for (const [x, y] of polygon.filter(([at]) => at > 0.002)) {
      const slope = (halfThickness(x + 1e-6) - halfThickness(x)) / 1e-6;
      expect(Math.abs(Math.abs(y) - halfThickness(x)) / Math.hypot(1, slope)).toBeLessThan(
        tolerance,
      );
    }
    expect(corners(section)).toBe(0);
    expect(Math.abs(noseAngle(section))).toBeCloseTo(180, 6);
    // A convex outline turns once in all; wiggles add to that.
    const turning = turnsOf(polygon, true).reduce((sum, turn) => sum + Math.abs(turn), 0);
    expect(turning).toBeLessThan(2 * Math.PI + 0.05);
  });

  test('a symmetric file gives a symmetric wall', () => {
    const { upper, lower } = sectionOf(rounded(seligOrder(surfaces(cosineStations(200), 0)), 4));
    for (const t of [0, 0.1, 0.6]) {
      const [x, y] = lower[0].point(t);
      expect(distance(upper[0].point(t), [x, -y])).toBeLessThan(1e-8);
    }
  });

  test.each([6, 12, 100])('keeps the sharp nose of a biconvex section of %i intervals', (count) => {
    const side = (sign) => cosineStations(count).map((x) => [x, sign * 0.2 * x * (1 - x)]);
    expect(noseAngle(sectionOf(seligOrder([side(1), side(-1)])))).toBeCloseTo(
      (2 * Math.atan(0.2)) / DEGREE,
      0,
    );
  });

  test.each([2, 4, 40])('keeps a diamond of %i intervals straight', (count) => {
    const side = (sign) =>
      Array.from({ length: count + 1 }, (_, k) => [
        k / count,
        sign * 0.1 * Math.min(k / count, 1 - k / count),
      ]);
    expect(signedArea(sectionPolygon(sectionOf(seligOrder([side(1), side(-1)]))))).toBeCloseTo(
      -0.05,
      10,
    );
  });

  test('keeps the corners of a cove, and an ellipse has none', () => {
    const [upper, lower] = surfaces(cosineStations(40));
    const front = lower.filter(([x]) => x < 0.7);
    const [lipX] = front.at(-1);
    const cove = [
      [lipX, -0.005],
      [lipX, 0.01],
      [0.8, 0.005],
      [1, 0],
    ];
    expect(corners(sectionOf(seligOrder([upper, [...front, ...cove]])))).toBeGreaterThanOrEqual(2);
    const ellipse = sectionOf(
      Array.from({ length: 61 }, (_, k) => [
        Math.cos((k * Math.PI) / 30),
        0.2 * Math.sin((k * Math.PI) / 30),
      ]),
    );
    expect(corners(ellipse)).toBe(0);
    expect(signedArea(sectionPolygon(ellipse))).toBeCloseTo(-0.2 * Math.PI, 3);
  });

  test('an exported section reads back the same', () => {
    const flapped = deflectFlap(nacaSection('2412', 'standard'), 0.75, 20);
    const { name, elements } = parseAirfoil(formatSelig('2412\nflap', [flapped]), 'a.dat');
    expect(name).toBe('Airfoil 2412 flap');
    expect(signedArea(sectionPolygon(elements[0].section))).toBeCloseTo(
      signedArea(sectionPolygon(flapped)),
      5,
    );
    expect(chordOf(elements[0].section).gap).toBeCloseTo(chordOf(flapped).gap, 5);
  });
});

describe('several elements', () => {
  const main = times(seligOrder(example(0.1015)), 0.8);
  const flap = times(seligOrder(example(0.1036)), 0.3, [0.8, -0.06]);
  const separate = (other, keys) =>
    domainOf(
      { type: 'airfoil', file: ['m', 'f'], ...keys },
      { m: rowsOf(main), f: rowsOf(other) },
      true,
    );

  test.each(['999.0 999.0', '', '# flap', 'Flap element'])(
    'in one file, split by "%s", are as in two',
    (separator) => {
      const domain = read(`${rowsOf(main)}\n${separator}\n${rowsOf(flap)}`);
      expect(domain.bodies).toEqual(separate(flap).bodies);
      expect(domain.loops.map((loop) => loop[0].boundary)).toEqual([
        'farfield',
        'airfoil-1',
        'airfoil-2',
      ]);
    },
  );

  test('keep their frame, unless a chord is given', () => {
    expect(separate(flap).bodies[1].trailingEdge[0]).toBeCloseTo(1.1, 9);
    expect(separate(flap).warnings[0]).toMatch(/reference chord is 1 /);
    const named = separate(flap, { chord: 1.1, names: ['main', 'flap'] });
    expect(named.bodies[1].trailingEdge[0]).toBeCloseTo(1, 9);
    expect(named.loops[2][0].boundary).toBe('flap');
  });

  test('must not cross or lie inside one another', () => {
    for (const other of [times(flap, 1, [-0.1, 0.06]), times(main, 0.2, [0.2, 0.01]), main]) {
      expect(refusal(() => separate(other)).message).toMatch(
        /"airfoil-\d" and "airfoil-\d" overlap near/,
      );
    }
  });
});

test('any bytes, damaged file or cloud of points gives a sound airfoil or a message', () => {
  const good = Buffer.from(`Wing\n${rowsOf(seligOrder(example(0.1015)))}`);
  const damage = fc.array(
    fc.tuple(fc.nat(good.length - 1), fc.constantFrom(...Buffer.from('0159.-e \n,x'))),
    { maxLength: 3 },
  );
  const coordinate = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double());
  const inputs = fc.oneof(
    fc.uint8Array({ size: 'medium' }),
    damage.map((changes) =>
      changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), Uint8Array.from(good)),
    ),
    fc.array(fc.tuple(coordinate, coordinate)).map((points) => Buffer.from(rowsOf(points))),
  );
  const property = fc.property(inputs, (bytes) => {
    const airfoil = resultOrRefusal(() => parseAirfoil(decodeText(bytes), 'a.dat'));
    for (const { section } of airfoil?.elements ?? []) {
      expect(signedArea(sectionPolygon(section))).toBeLessThan(0);
      expect(selfCrossing(section)).toBeUndefined();
    }
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("half of a section is mirrored where OpenVSP's flag says so, and is otherwise refused", () => {
  const [upper, lower] = surfaces(cosineStations(20), 0, 0.1036).map((side) => rounded(side, 6));
  const half = (flag: number): string =>
    `DEMO GEOM AIRFOIL FILE\nFin\n${flag}\tSym Flag (0 - No, 1 - Yes)\n21\tNum Pnts Upper\n${rowsOf(upper)}`;
  const { name, elements, warnings } = parseAirfoil(half(1), 'a.af');
  expect([name, warnings]).toEqual(['Fin', []]);
  expect(sectionPolygon(elements[0].section)).toEqual(
    sectionPolygon(sectionOf(seligOrder([upper, lower]))).map((point) =>
      point.map((x) => expect.closeTo(x, 9)),
    ),
  );
  expect(refusal(() => parseAirfoil(half(0), 'a.af')).message).toMatch(/open/);
});

describe('a tail pinched to a point', () => {
  const blunt = seligOrder(surfaces(cosineStations(30), 0, 0.1015));
  const pinched = blunt.with(0, [1, 0]).with(-1, [1, 0]);

  test.each([
    ['on both sides', pinched],
    ['on one side', blunt.with(-1, blunt[0])],
  ])('%s is closed like the base that it stands for, in inviscid flow', (_, points) => {
    const [ours, closed] = [points, blunt].map((each) => read(rowsOf(each), {}, false));
    expect(ours.warnings.join()).toMatch(/pinched.*gap of 0\.25/);
    for (const x of [0.9, 0.99, 0.999]) {
      const [a, b] = [ours, closed].map((domain) => spanAt(loopPoints(domain, 1, 400), x));
      expect(a[1] - a[0]).toBeCloseTo(b[1] - b[0], 4);
    }
  });

  test('is left as drawn in viscous flow, as is an ellipse in any', () => {
    expect(said(rowsOf(pinched))).toBe('');
    const ellipse = Array.from({ length: 121 }, (_, k) => [
      (1 + Math.cos(3 * k * DEGREE)) / 2,
      0.03 * Math.sin(3 * k * DEGREE),
    ]);
    expect(said(rowsOf(ellipse), {}, false)).toMatch(/^The trailing edge is round/);
  });
});
