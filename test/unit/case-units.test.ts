import { expect, test } from 'vitest';
import { caseJsonSchema } from '../../solver/case/json-schema.js';
import { keyPath, valueAt } from '../../solver/case/keys.js';
import { checkCase, parseCase, parseSettings } from '../../solver/case/parse.js';
import { parseAxis } from '../../solver/study/axes.js';

const DUCT = `
geometry:
  type: channel
  lower: [{ line: [[0, 0], [1, 0]] }]
  upper: [{ line: [[0, 1], [1, 1]] }]
boundaries:
  inlet: { type: inlet }
  upper: { type: wall }
time: { end: 1 }
`;
const WING = 'geometry: { type: airfoil, naca: 0012, flap: { angle: 5 } }';

const check = (key: string, text: string, source = DUCT) =>
  checkCase(source, { set: parseSettings([`${key}=${text}`]) });
const read = (key: string, text: string, source = DUCT): unknown =>
  valueAt(check(key, text, source).flowCase, keyPath(key));

// The expected values are those of NIST's Special Publication 811, to its seven digits.
test.each([
  ['boundaries.inlet.totalPressure', '150 kPa', 150_000],
  ['boundaries.inlet.totalPressure', '2bar', 200_000],
  ['boundaries.inlet.totalPressure', '1,5 Bar', 150_000],
  ['boundaries.inlet.totalPressure', '150 000', 150_000],
  ['boundaries.inlet.totalTemperature', '20 °C', 293.15],
  ['boundaries.inlet.totalTemperature', '−40 ºF', 233.15],
  ['boundaries.inlet.totalTemperature', '540 R', 300],
  ['boundaries.inlet.density', '1 slug/ft^3', 515.3788],
  ['boundaries.inlet.density', '1 lb/ft³', 16.01846],
  ['boundaries.inlet.massFlow', '1 lb/s', 0.4535924],
  ['boundaries.inlet.angle', '0.1 rad', 5.729578],
  ['boundaries.upper.heatFlux', '2.5 kW/m2', 2500],
  ['flow.pressure', '1 psi', 6894.757],
  ['flow.pressure', '1 psf', 47.88026],
  ['flow.pressure', '1 inHg', 3386.389],
  ['flow.pressure', '0.1 MPa', 100_000],
  ['flow.pressure', '1.2e3 mbar', 120_000],
  ['flow.altitude', '35000 ft', 10_668],
  ['flow.speed', '250 kt', 128.6111],
  ['flow.speed', '100 MPH', 44.704],
  ['flow.speed', '36 km/h', 10],
  ['flow.alpha', '2 deg', 2],
  ['flow.gasConstant', '0.287 kJ/(kg·K)', 287],
  ['geometry.upper.0.line.1.1', '12 in', 0.3048],
  ['time.end', '5 ms', 0.005],
])('%s takes %s', (key, text, expected) => {
  expect(Number(read(key, text)) / expected).toBeCloseTo(1, 6);
});

test('units are read in a file, in lists and in tables, and leave no binary dust', () => {
  const { boundaries } = parseCase(
    DUCT.replace(
      '{ type: inlet }',
      '\n    type: inlet\n    velocity: [36 km/h, 0]\n    pressure: { table: [[0, 1.1 bar], [5 cm, 1 atm]] }',
    ),
  );
  expect(boundaries.inlet).toMatchObject({ velocity: [10, 0] });
  expect(String(valueAt(boundaries, ['inlet', 'pressure', 'table']))).toBe('0,110000,0.05,101325');
  expect(read('geometry.flap.hinge', '70%', WING)).toBe(0.7);
});

test.each([
  ['boundaries.inlet.totalPressure', '150,000', /Write 150.000 or 150000/],
  ['boundaries.inlet.totalPressure', '-20', /-20 Pa is too small/],
  [
    'boundaries.inlet.totalPressure',
    'abc',
    /should be a number, not "abc".*in Pa or with its unit/,
  ],
  ['boundaries.inlet.totalPressure', '20 psig', /"psig" is not a unit.*kPa, MPa, bar/],
  ['boundaries.inlet.totalPressure', '1e5 * (1 + z)', /formula .* unknown name "z"/],
  ['boundaries.inlet.totalPressure', '2 y', /formula .* Write products with \*/],
  ['boundaries.inlet.totalTemperature', '-300 °C', /-26.85 K is too small/],
  ['initial.pressure', '0', /0 Pa is too small/],
  ['flow.pressure', '3 m/s', /"m\/s" is not a unit of this value/],
  ['flow.pressure', '100 mPa', /"mPa" is not a unit/],
  ['flow.altitude', '35,000 ft', /Write 35.000 ft or 35000 ft/],
  ['flow.mach', '0.5 m/s', /takes no unit/],
])('%s refuses %s, before any run', (key, text, message) => {
  expect(check(key, text).problems.map((problem) => [problem.place.key, problem.message])).toEqual([
    [key, expect.stringMatching(message)],
  ]);
});

test('formulas, and the gauge pressures of incompressible flow, are still taken', () => {
  expect(read('boundaries.inlet.totalPressure', '2e5 - 100 * y^2')).toBe('2e5 - 100 * y^2');
  const water = `${DUCT}flow: { model: incompressible }`;
  expect(read('boundaries.inlet.totalPressure', '-2 kPa', water)).toBe(-2000);
});

test('a convective time takes no seconds', () => {
  const convective = DUCT.replace('end: 1', 'end: 1, unit: convective');
  expect(check('time.end', '5 ms', convective).problems[0].message).toMatch('takes no unit');
});

test("a study's values take units, and a range is laid out in its own", () => {
  const values = (text: string) => parseAxis(text).values;
  expect(values('boundaries.outlet.pressure=80 kPa,0.9 bar')).toEqual([80_000, 90_000]);
  expect(values('flow.temperature=0:20:10 °C')).toEqual([273.15, 283.15, 293.15]);
  expect(() => values('flow.pressure=1,2,3 bar')).toThrow('Only some');
  expect(() => values('flow.pressure=1 bar:2 atm:1')).toThrow('cannot be read');
});

test("an editor's schema allows a unit", () => {
  const speed = valueAt(caseJsonSchema(), ['properties', 'flow', 'properties', 'speed']);
  expect(speed).toMatchObject({ type: ['number', 'string'], exclusiveMinimum: 0 });
});
