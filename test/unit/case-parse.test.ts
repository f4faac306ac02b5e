import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCase, formatCase, parseCase, parseSettings } from '../../solver/case/parse.js';
import { InputError } from '../../solver/common/errors.js';

const AIRFOIL = 'geometry:\n  type: airfoil\n  naca: "0012"\n';
const CLEAN = `${AIRFOIL}flow:\n  model: navier-stokes\n  mach: 0.5\n  alpha: -1.25\n  reynolds: 6000000\nsolver:\n  errorEstimate: false\n`;
const CHANNEL =
  'geometry:\n  type: channel\n  lower:\n    - line: [[0, 0], [1, 0]]\n  upper:\n    - line: [[0, 1], [1, 1]]\n';

const messages = (text, set = {}) =>
  checkCase(text, { file: 'a.yaml', set }).problems.map((p) => p.message);

test.each([
  ['CRLF and a byte-order mark', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['tabs', CLEAN.replaceAll('  ', '\t')],
  ['no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
  ['an unquoted NACA name', CLEAN.replace('"0012"', '0012')],
  ['curly quotes', CLEAN.replace('"0012"', '“0012”')],
  ['decimal commas', CLEAN.replace('0.5', '0,5').replace('-1.25', '−1,25')],
  ['thousands', CLEAN.replace('6000000', '6,000,000')],
  ['a Fortran exponent', CLEAN.replace('6000000', '6.0D+6')],
  ['degrees and quoted numbers', CLEAN.replace('-1.25', '-1.25°').replace('0.5', '"0.5"')],
  [
    'capitals in words',
    CLEAN.replace('airfoil', 'Airfoil').replace('navier-stokes', 'Navier_Stokes'),
  ],
  ['no for false', CLEAN.replace('false', 'no')],
  ['an empty section', `---\n${CLEAN}mesh:\n  # resolution: fine\n`],
  ['JSON', JSON.stringify(parseCase(CLEAN), null, '\t')],
  ['a comment above JSON', `// wing\n${JSON.stringify(parseCase(CLEAN))}`],
  ['the fences of a code block', `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
  ['our own output', formatCase(parseCase(CLEAN))],
])('a case with %s equals the clean one', (_, text) => {
  expect(parseCase(text)).toEqual(parseCase(CLEAN));
});

test.each([
  [`${AIRFOIL}flow:\n  mahc: 0.5`, /^a.yaml:5: flow.mahc: .*Did you mean "mach"/],
  [`${AIRFOIL}flow: { aoa: 2 }`, /^a.yaml:4: .*Did you mean "alpha"/],
  [
    `${AIRFOIL}flow:\n\n  mach: -0.5`,
    /^a.yaml:6: flow.mach: -0.5 is too small. Give a number of at least 0/,
  ],
  [`${AIRFOIL}mach: 0.5`, /^a.yaml:4: .*belongs under "flow"/],
  [`${AIRFOIL}flow: { alpha: 1,25 }`, /^a.yaml:4: .*decimals with a point/],
  [`${AIRFOIL}flow: { mach:0.8 }`, /Write it as "mach: 0.8"/],
  [`${AIRFOIL}flow:\n  reynolds: 5,000`, /^a.yaml:5: .*Write 5.000 or 5000/],
  [`${AIRFOIL}flow:\n  mach:`, /^a.yaml:5: .*has no value/],
  [`${AIRFOIL}flow:\n  mach: .nan`, /^a.yaml:5: .*should be a number/],
  [`${AIRFOIL}flow:\n  mach: 0.5\n  mach: 0.6`, /^a.yaml:6: .*twice/],
  [`${AIRFOIL}flow:\n  mach: 0.5\n  speed: 9`, /^a.yaml:6: .*Keep one/],
  [`${AIRFOIL}flow: { model: laminar }`, /Did you mean "navier-stokes"/],
  [`${AIRFOIL}mesh: { resolution: corase }`, /Did you mean "coarse"/],
  [`${AIRFOIL}mesh: { resolution: -1 }`, /above 0/],
  [`${AIRFOIL}solver: { degree: 1.5 }`, /whole number/],
  [`${AIRFOIL}version: 2`, /^a.yaml:4: .*reads version 1/],
  [AIRFOIL.replace('airfoil', 'airfiol'), /^a.yaml:2: .*Did you mean "airfoil"/],
  [AIRFOIL.replace('geometry', 'geomtry'), /^a.yaml:1: .*Did you mean "geometry"/],
  [CHANNEL.replace('line', 'lien'), /^a.yaml:4: .*Did you mean "line"/],
  [CHANNEL.replace('line', 'arc'), /^a.yaml:4: geometry.lower.0.arc/],
  [
    `${CHANNEL}boundaries:\n  outlet: { type: outlet, pressure: 2e5 }`,
    /^a.yaml:8: .*not below the inlet's total/,
  ],
  ['geometry: &a { type: *a }', /not valid YAML/],
  ['', /^a.yaml: The case is empty/],
])('%j gives one message, with its line and cure', (text, message) => {
  expect(messages(text)).toEqual([expect.stringMatching(message)]);
});

test('settings change, replace and remove keys, and are not blamed on the file', () => {
  const set = parseSettings([
    'flow.speed=50',
    'geometry.naca=0009',
    'flow.reynolds=null',
    'name=a: b',
  ]);
  const { flow, geometry, name } = parseCase(CLEAN, { set });
  expect([flow.speed, flow.mach, flow.reynolds, name]).toEqual([50, undefined, undefined, 'a: b']);
  expect(geometry).toMatchObject({ naca: '0009' });
  expect(
    parseCase(CHANNEL, { set: parseSettings(['geometry.upper[0].line.1.1=2']) }).geometry,
  ).toMatchObject({
    upper: [
      {
        line: [
          [0, 1],
          [1, 2],
        ],
      },
    ],
  });
  expect(messages(CLEAN, { 'flow.mach': -1 })).toEqual([expect.stringMatching(/^flow.mach: /)]);
  expect(messages(CLEAN, { '__proto__.x': 1 })).toHaveLength(1);
  expect({}).not.toHaveProperty('x');
});

test('an error raised later with only a key gets its file and line', () => {
  const error = new InputError('Bad.', 'Mend it.', { key: 'geometry.upper.0' });
  expect(checkCase(CHANNEL, { file: 'a.yaml' }).placeError(error).place).toMatchObject({
    file: 'a.yaml',
    line: 6,
  });
});

test('any damage to a case gives a case or a message', () => {
  const junk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.string({ maxLength: 4 }),
    fc.constantFrom('null', '[', '*a', '&a ', '\n- '),
  );
  const property = fc.property(
    fc.constantFrom(CLEAN, CHANNEL),
    fc.nat(150),
    fc.nat(12),
    junk,
    (text, at, cut, inserted) => {
      const { flowCase, problems } = checkCase(text.slice(0, at) + inserted + text.slice(at + cut));
      expect(flowCase === undefined).toBe(problems.length > 0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('a case of 100,000 keys, and a step that would never reach the end, are refused by name', () => {
  const keys = Array.from({ length: 100_000 }, (_, k) => `key${k}: 1`).join('\n');
  expect(() => parseCase(keys)).toThrow(/at most 10,000 keys/);
  const time = { end: 2, step: 1e-14 };
  expect(() => parseCase({ geometry: { type: 'cylinder' }, time })).toThrow(
    /time.step.*2.0e\+14 steps/,
  );
});
