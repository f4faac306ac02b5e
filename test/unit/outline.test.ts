import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { loopsAsPieces } from '../../solver/domains/as-pieces.js';
import { domainOf } from '../../solver/domains/index.js';
import type { Domain, Segment } from '../../solver/geometry/domain.js';
import { polygonOf } from '../../solver/geometry/loops.js';
import { bounds, signedArea } from '../../solver/geometry/vector.js';
import { edgeTypeEdits, loopsIn, moveLoopPoint } from '../../src-renderer/setup/loop-edits.js';

function outline(keys: string, text = ''): Domain {
  const { geometry } = parseCase(`geometry: { type: outline, ${keys} }`);
  return domainOf(geometry).outline!({ viscous: false, readText: () => text });
}

const area = (loop: readonly Segment[]): number => signedArea(polygonOf(loop, 2000));
const SQUARE = '[{ line: [[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]] }]';
const triangle = (x: number, size = 1): string =>
  `[{ line: [[${x}, 1], [${x + size}, 1], [${x}, ${1 + size}], [${x}, 1]] }]`;

describe('loops', () => {
  test('and their pieces run either way, and the fluid ends up on their left', () => {
    const outer = `[{ name: inlet, line: [[0, 4], [0, 0]] }, { line: [[0, 4], [4, 4]] },
      { arc: [[4, 0], [6, 2], [4, 4]] }, { formula: '0', from: 0, to: 4 }]`.replace('\n', '');
    const { loops } = outline(`loops: [${outer}, ${triangle(1)}]`);
    expect(area(loops[0])).toBeCloseTo(16 + 2 * Math.PI, 4);
    expect(area(loops[1])).toBeCloseTo(-0.5, 9);
    const names = new Set(loops.flat().map(({ boundary }) => boundary));
    expect(names).toEqual(new Set(['inlet', 'wall', 'body-1']));
  });

  test.each([
    [
      '[{ line: [[0, 0], [4, 0], [4, 4], [0, 0.1]] }]',
      /loops\.0\.0.*gap of 0.1 between \(0, 0.1\)/,
    ],
    ['[{ line: [[0, 0], [4, 4], [4, 0], [0, 4], [0, 0]] }]', /itself near \(2, 2\)/],
    [`${SQUARE}, ${triangle(3.5)}`, /cross or touch near \(4, 1(\.5)?\)/],
    [`${SQUARE}, ${triangle(5)}`, /loops\.1\.0.*outside the outer loop/],
    ['[{ line: [[0, 0], [4, 0], [0, 0]] }]', /encloses nothing/],
  ])('are refused with the place: %s', (loops, message) => {
    expect(() => outline(`loops: [${loops}]`)).toThrow(message);
  });

  test('are edited in the window without opening', () => {
    const input = parseCase(`geometry: { type: outline, loops: [${SQUARE}] }`);
    const [[, loops]] = edgeTypeEdits(input, { loop: 0, piece: 0, stretch: 1 }, 'outlet');
    const [pieces] = loopsIn({ geometry: { loops } });
    expect(pieces.map(({ name }) => name)).toEqual([undefined, 'outlet', undefined]);
    const moved = moveLoopPoint(pieces, 0, 0, [-2, 0]);
    expect(area(outline(`loops: ${JSON.stringify([moved])}`).loops[0])).toBeCloseTo(20, 9);
  });
});

describe('a DXF file', () => {
  const INCH = 0.0254;
  const sample = readFileSync('test/samples/dxf/entities.dxf', 'utf8');
  const drawn = (text: string, keys = ''): Domain => outline(`file: a.dxf, ${keys}`, text);
  const { loops } = drawn(sample);

  test.each([
    ['circle', Math.PI, [1, 1, 3, 3]],
    ['ellipse', Math.PI * 1.5 * 0.75, [4.5, 1.25, 7.5, 2.75]],
    ['rational', Math.PI, [9, 1, 11, 3]],
    ['parabola', 2, [13, 1, 15, 2.5]],
    ['fitted', 4 / 3, [17, 1, 19, 2]],
    ['heavy', Math.PI / 2, [1, 6, 3, 7]],
    ['mirrored', Math.PI / 2, [5, 6, 6, 8]],
    ['nested', Math.PI / 8, [9.75, 6.5, 10.25, 7.5]],
    ['array', (6 * Math.PI) / 16, [13.75, 6.75, 16.25, 8.25]],
  ])('gives the hole "%s" its area and its place', (name, expected, box) => {
    const own = loops.filter(([{ boundary }]) => boundary === name);
    const sum = own.reduce((total, loop) => total - area(loop), 0);
    expect(sum / INCH ** 2).toBeCloseTo(expected, 4);
    const { min, max } = bounds(own.flatMap((loop) => polygonOf(loop, 2000)));
    [...min, ...max].forEach((value, k) => expect(value / INCH).toBeCloseTo(box[k], 4));
  });

  test('is copied into a case with its shapes and names', () => {
    const pieces = loopsAsPieces(drawn(sample));
    const copy = outline(`loops: ${JSON.stringify(pieces)}`).loops;
    copy.forEach((loop, k) => expect(area(loop) / area(loops[k])).toBeCloseTo(1, 3));
    const circle = pieces.flat().filter(({ name }) => name === 'circle');
    expect(circle.map((piece) => 'arc' in piece)).toEqual([true, true]);
  });

  test('names an edge by the layer drawn over it, and takes another unit', () => {
    expect(loops[0].map(({ boundary }) => boundary)).toEqual(['wall', 'wall', 'wall', 'entrée']);
    expect(area(drawn(sample, 'unit: cm').loops[0])).toBeCloseTo(0.02, 12);
  });

  const line = (ends: string): string =>
    `0 LINE 8 duct ${ends
      .split(' ')
      .map((value, k) => `${[10, 20, 11, 21][k]} ${value}`)
      .join(' ')}`;
  const file = (...entities: string[]): string =>
    `0 SECTION 2 ENTITIES ${entities.join(' ')} 0 ENDSEC 0 EOF`.replaceAll(' ', '\n');
  const sides = ['0 0 4 0', '0 3 4 0', '0 3 0 0'].map(line);

  test('gives the same loop in any order, and says when it has no unit', () => {
    const [a, b] = [sides, sides.toReversed()].map((each) => drawn(file(...each)));
    expect(polygonOf(a.loops[0], 1)).toEqual(polygonOf(b.loops[0], 1));
    expect(a.warnings.join()).toMatch(/no unit.*5 m across/);
  });

  test('keeps the vertices of a polyline that have identifiers', () => {
    const text = file('0 LWPOLYLINE 90 3 70 1 10 0 20 0 91 1 10 4 20 0 91 2 10 0 20 3 91 3');
    expect(area(drawn(text).loops[0])).toBeCloseTo(6, 9);
  });

  test.each([
    [file(sides[0], sides[1], line('0 3 0 0.1')), /a\.dxf:6: .*gap of 0.1 .*\(0, 0\).*\(0, 0.1\)/],
    [file(...sides, line('0 0 1 1')), /Three lines meet at \(0, 0\)/],
    [file(...sides, line('7 7 8 7')), /a\.dxf:42: .*\(7, 7\) to \(8, 7\) joins nothing/],
    [file(...sides, '0 CIRCLE 10 0 20 1 40 0.5'), /cross or touch near \(0, [01].5\)/],
    [file(...sides, '0 CIRCLE 10 1 20 1 40 x'), /a\.dxf:42: .*no number/],
    [file('0 CIRCLE 10 1 20 1 40 1 210 1 220 0 230 0'), /not parallel to the xy plane/],
    [file('0 INSERT 2 vane 10 0 20 0'), /"vane", which is not in the file/],
    [file('0 POINT 10 0 20 0'), /no lines or curves/],
    [sample.slice(0, sample.indexOf('ENTITIES') + 8), /cut short/],
    ['\n', /empty/],
    ['AutoCAD Binary DXF\n', /binary/],
    ['x,y\n0,0', /a\.dxf:1: .*group code/],
  ])('is refused with the place and the cause (%#)', (text, message) => {
    expect(() => drawn(text)).toThrow(message);
  });
});

describe('the drawing of a round part', () => {
  const drawing = (lines: readonly number[][]): string => {
    const entities = lines.flatMap((ends) => [
      ...['0', 'LINE', '8', '0'],
      ...[10, 20, 11, 21].flatMap((code, k) => [code, ends[k]]),
    ]);
    return ['0', 'SECTION', '2', 'ENTITIES', ...entities, '0', 'ENDSEC', '0', 'EOF'].join('\n');
  };
  const round = (lines: readonly number[][]): Domain =>
    outline('file: a.dxf, unit: m, axisymmetric: true', drawing(lines));
  const path = (...points: number[]): number[][] =>
    Array.from({ length: points.length / 2 - 1 }, (_, k) => points.slice(2 * k, 2 * k + 4));
  const pipe = path(0, 0, 0, 2, 6, 2, 6, 0);
  const plug = path(2, 0, 3, 1, 4, 0);

  test.each([
    ['no centre line', pipe, 12],
    ['one that runs past its ends', [...pipe, [-1, 0, 7, 0]], 12],
    ['one that runs through a plug', [...pipe, ...plug, [-1, 0, 7, 0]], 11],
  ])('is closed by the axis if it has %s', (_, lines, expected) => {
    const { loops, axis } = round(lines);
    expect(loops.map(area)).toEqual([expect.closeTo(expected, 9)]);
    expect(axis).toEqual(['axis']);
  });

  test('is still refused at a gap off the axis', () => {
    expect(() => round(pipe.with(1, [0, 2, 5.9, 2]))).toThrow(/gap of 0.1 between/);
  });
});
