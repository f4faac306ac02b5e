import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { describe, expect, it } from 'vitest';
import { withValue } from '../../solver/case/keys.js';
import { keyLabel } from '../../solver/case/labels.js';
import { parseCase } from '../../solver/case/parse.js';
import { InputError } from '../../solver/common/errors.js';
import { parseAirfoil } from '../../solver/formats/airfoil.js';
import { editCaseText, readCaseText, type Edit } from '../../src-main/backend/case-text.js';
import { problemText } from '../../src-renderer/form/problem-text.js';
import { withRunKind } from '../../src-renderer/run/run-kind.js';
import { meshFileEdits, shapeEdits } from '../../src-renderer/setup/shape-edits.js';
import {
  insertPoint,
  movePoint,
  piecesIn,
  removePiece,
} from '../../src-renderer/setup/wall-pieces.js';
import { useCaseStore } from '../../src-renderer/stores/case.js';

const WING = `geometry:
  type: airfoil
  naca: "0012"
  flap: {angle: 10}
flow:
  mach: 0.5
boundaries:
  farfield: {type: farfield, vortex: false}
`;
const DUCT = `geometry:
  type: channel
  lower:
    # Ahead of the bump
    - line: [[-1, 0], [-0.5, 0]] # flat
    # The bump
    - arc:
        - [-0.5, 0] # its foot
        - [0, 100 mm] # its crest
        - [0.5, 0]
    # Behind it
    - line: [[0.5, 0], [1, 0]]
  upper:
    - line: [[-1, 1], [1, 1]]
`;

function open(text: string, store = (setActivePinia(createPinia()), useCaseStore())) {
  store.open({ id: crypto.randomUUID(), text, cleanText: text, directory: '/', runsFolder: '/r' });
  return store;
}

describe('a field', () => {
  it('shows a value as it was typed, and the case has it in SI units', () => {
    const store = open(WING);
    store.set(['flow', 'pressure'], '50 kPa');
    expect(store.text).toBe(WING.replace('0.5\n', '0.5\n  pressure: 50 kPa\n'));
    expect([store.typed('flow', 'pressure'), store.flowCase?.flow.pressure]).toEqual([
      '50 kPa',
      5e4,
    ]);
    expect(open(WING.replaceAll('"', '')).typed('geometry', 'naca')).toBe('0012');
  });

  it('that is at fault holds up no other', () => {
    const store = open(WING);
    expect(store.flowCase?.flow.mach).toBe(0.5);
    store.set(['flow', 'mach'], 'abc');
    store.set(['flow', 'model'], 'rans-sa');
    store.set(['boundaries', 'airfoil'], { type: 'symmetry' });
    store.set(['geometry', 'naca'], '2412');
    expect(store.problems).toHaveLength(1);
    expect(store.flowCase).toMatchObject({
      flow: { mach: 0.5, model: 'rans-sa' },
      boundaries: { airfoil: { type: 'symmetry' } },
      geometry: { naca: '2412' },
    });
  });

  it('is shown in a case that was at fault when it was opened', () => {
    const store = open(`${WING}solver: { degre: 3 }\nadapt: {}\ntime: { end: 1 }`);
    expect(store.flowCase).toMatchObject({ flow: { mach: 0.5 }, time: { end: 1 } });
  });

  it('rests while the text is not YAML, and shows nothing of the case before', () => {
    const store = open(WING);
    expect([store.unreadable, store.get('flow', 'mach')]).toEqual([false, 0.5]);
    store.setText(`${WING}flow: [`);
    expect([store.unreadable, store.get('flow', 'mach')]).toEqual([true, 0.5]);
    expect(open('flow: [', store).get('flow', 'mach')).toBeUndefined();
  });

  it('changes any text that a run can read', () => {
    const store = open(`\`\`\`yaml\n${WING.replaceAll('  ', '\t')}\`\`\``);
    store.set(['flow', 'mach'], 0.6);
    expect(parseCase(store.text)).toEqual(parseCase(WING.replace('0.5', '0.6')));
  });

  it.each([
    [
      'spaces',
      'geometry: { type: airfoil, naca: 0012 }   # root\nflow:\n  mach: 0.5\n  alpha:  2\n',
    ],
    ['indentation', 'geometry:\n    type: cylinder\nflow:\n    mach: 0.5\n'],
    [
      'lists',
      DUCT.replaceAll('\n    ', '\n  ').replaceAll('\n      -', '\n    -') + 'flow:\n  mach: 0.5\n',
    ],
    ['line ends', WING.replaceAll('\n', '\r\n')],
  ])("changes its own line, and leaves the file's %s", (_, text) => {
    const store = open(text);
    store.set(['flow', 'mach'], 0.6);
    expect(store.text).toBe(text.replace('mach: 0.5', 'mach: 0.6'));
  });

  it('names a dropped file, and not the place of its copy', () => {
    const file = `/home/.data/drafts/${crypto.randomUUID()}/files/341ef50e/wing.dat`;
    expect(problemText(new InputError('No.', 'Yes.', { file, line: 3 }))).toBe(
      'wing.dat:3: No. Yes.',
    );
  });

  it('is named in words in a message', () => {
    const store = open(DUCT);
    store.set(['geometry', 'upper', 0, 'line', 1, 1], 'abc');
    expect(problemText(store.problems[0])).toMatch(
      /^Upper wall, piece 1, y of point 2: This should/,
    );
    const keys = ['flow.alpha', 'boundaries.in.totalPressure', 'mesh.regions.0.size', 'adapt'];
    expect(keys.map(keyLabel)).toEqual([
      'Angle of attack',
      'Total pressure (in)',
      'Cell size (regions 1)',
      'Adapt',
    ]);
  });
});

describe('a wall', () => {
  function edited(change: (pieces: ReturnType<typeof piecesIn>) => unknown): string {
    const store = open(DUCT);
    store.set(['geometry', 'lower'], change(piecesIn(store.get('geometry', 'lower'))));
    return store.text;
  }

  it('keeps its comments and units when a point moves', () => {
    expect(edited((pieces) => movePoint(pieces, 1, 0, [-0.4, 0]))).toBe(
      DUCT.replaceAll('-0.5', '-0.4'),
    );
  });

  it('keeps each comment with its own point or piece when others come and go', () => {
    expect(edited((pieces) => pieces.with(1, insertPoint(pieces[1], 0)))).toBe(
      DUCT.replace('foot\n', 'foot\n        - [-0.25, 0.05]\n'),
    );
    expect(edited((pieces) => removePiece(pieces, 1))).toBe(
      DUCT.replace(/ +# The bump[^]*\[0.5, 0\]\n/, '').replace('[[0.5', '[[-0.5'),
    );
  });
});

describe('anchors', () => {
  const ANCHORED = `flow:
  temperature: &T 300
boundaries:
  lower: &wall {type: wall, temperature: *T, velocity: &v [1, 0]}
  upper: *wall
  1: {<<: *wall, slip: false}
  inlet: {type: inlet, velocity: *v}
`;
  const after = (...edits: Edit[]): unknown => readCaseText(editCaseText(ANCHORED, edits));

  it('carry a change of their value to their aliases', () => {
    expect(after([['flow', 'temperature'], 350])).toMatchObject({
      boundaries: { upper: { temperature: 350 } },
    });
  });

  it('let an alias, or a merged key, change alone', () => {
    const keys = fc.constantFrom<Edit[0]>(['temperature'], ['velocity', 0], ['velocity'], []);
    const values = fc.constantFrom<unknown>(undefined, 7, { type: 'symmetry' }, [2, 3]);
    const property = fc.property(
      fc.constantFrom('upper', '1'),
      keys,
      values,
      (name, key, value) => {
        const path = ['boundaries', name, ...key];
        expect(after([path, value])).toEqual(withValue(readCaseText(ANCHORED), path, value));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('leave their value behind when they are removed', () => {
    for (const path of [['boundaries', 'lower'], ['flow']])
      expect(after([path, undefined])).toEqual(withValue(readCaseText(ANCHORED), path, undefined));
  });

  it('that are missing are named, with the line', () => {
    expect(() => parseCase(`${WING}notes: *draft`)).toThrow(/^9: "\*draft" stands for/);
  });
});

describe('choosing', () => {
  it('the shape that the case has changes nothing', () => {
    expect(shapeEdits(readCaseText(WING), 'airfoil')).toEqual([]);
    expect(shapeEdits(readCaseText(DUCT), 'channel')).toEqual([]);
  });

  it('a cascade for an airfoil keeps the section and its flap', () => {
    const text = editCaseText(WING, shapeEdits(readCaseText(WING), 'cascade'));
    expect(parseCase(text).geometry).toMatchObject({ naca: '0012', flap: { angle: 10 } });
  });

  it.each(['a.su2', 'b.su2'])('the mesh %s keeps the conditions', (file) => {
    const text =
      'geometry: {type: mesh, file: a.su2, curve: false}\nboundaries: {w: {type: wall}}\n';
    expect(editCaseText(text, meshFileEdits(readCaseText(text), file))).toBe(
      text.replace('a.su2', file),
    );
  });

  it('a time-accurate run and then a steady one brings back what each had', () => {
    const steady = `${WING.replace('0.5\n', '0.5\n  targetCl: 0.4\n')}adapt:\n  output: cd # for the client\n`;
    const unsteady = editCaseText(withRunKind(steady, 'unsteady'), [[['time', 'end'], 7]]);
    expect(parseCase(unsteady)).toEqual(parseCase(`${WING}time: { end: 7, unit: convective }`));
    const again = withRunKind(unsteady, 'steady');
    expect(again).toContain(steady);
    expect(parseCase(again)).toEqual(parseCase(steady));
    expect(withRunKind(again, 'unsteady')).toBe(unsteady);
  });
});

it.each([
  ['alpha,cl,cd', ','],
  ['Alpha CL CD\n----- -- --', ' '],
  ['flow.alpha,cl,cd', ','],
])('a polar headed %j is no airfoil', (heading, separator) => {
  const rows = Array.from({ length: 21 }, (_, k) => k - 10).map((alpha) =>
    [alpha, (0.11 * alpha).toFixed(2), (0.006 + 1e-4 * alpha ** 2).toFixed(4)].join(separator),
  );
  expect(() => parseAirfoil([heading, ...rows].join('\n'), 'p.csv')).toThrow('table of forces');
});
