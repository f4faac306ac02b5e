import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from '../../solver/formats/table.js';
import { decodeText } from '../../solver/formats/text.js';
import { refusal, resultOrRefusal } from '../support/shapes.js';

const ROWS = [
  [0, 1],
  [0.25, -0.5],
  [1, 0.125],
];

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffé 1\r\n2')],
  ['old Mac line ends', Buffer.from('é 1\r2')],
  ['UTF-16', Buffer.from('\ufeffé 1\n2', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeffé 1\n2', 'utf16le').swap16()],
  ['DOS', Buffer.from('é 1\r\r\n2\x1a')],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe('é 1\n2');
});

test.each([
  ['Latin-1', Buffer.from('# 4°, é\r0 1\r0.25 -0.5\r1 0.125', 'latin1')],
  ['UTF-16 with no mark', Buffer.from('0 1\r\n0.25 -0.5\r\n1 0.125', 'utf16le')],
])('reads the numbers of a file in %s', (_, bytes) => {
  expect(readTable(decodeText(bytes), 'a').rows).toEqual(ROWS);
});

test.each([
  ['commas', 'x,cp\n0,1\n0.25,-0.5\n1,0.125\n'],
  ['commas and spaces', 'x, cp\n0, 1\n0.25, -0.5\n1, 0.125'],
  ['decimal commas', 'x;cp\n0;1\n0,25;-0,5\n1;0,125\n;\n'],
  ['tabs and decimal commas', 'x\tcp\n0\t1\n0,25\t-0,5\n1\t0,125'],
  ['spaces and decimal commas', 'x cp\n0 1\n0,25 -0,5\n1 0,125'],
  ['quotes', '"x","cp"\n"0","1"\n"0,25","-0,5"\n"1","0,125"'],
  ['a heading in a comment', '# Run 4, Mach 0.7\n#  x  cp\n 0 1\n\n .25 −.5 # peak\n 1. 1.25D-1'],
  ['titles with numbers', 'Test 12,Re 6e6\nMach 0.7 alpha 2\nx,cp\n0,1,,\n0.25,-0.5,,\n1,0.125,,'],
  ['Tecplot', 'variables="x","cp"\nzone t="a"\n0 1\n2.5000E-01-5.0000E-01\n1 0.125'],
  ['wide digits', 'x,cp\n０,１\n０.２５,-0.5\n1,0.125'],
  ['an empty last column', 'x,cp,remark\n0,1,\n0.25,-0.5,\n1,0.125,'],
  ['a repeated heading', 'x,cp\n0,1\nx,cp\n0.25,-0.5\n1,0.125'],
])('reads a table with %s', (_, text) => {
  expect(readTable(text, 'cp.csv')).toMatchObject({ columns: ['x', 'cp'], rows: ROWS });
});

test('empty cells and labels are NaN, and a footer is reported', () => {
  const { rows, warnings } = readTable('0,,1,up\n1,2,N/A,up\n2,3,4,low\nEnd of run', 'cp.csv');
  expect(rows).toEqual([
    [0, NaN, 1, NaN],
    [1, 2, NaN, NaN],
    [2, 3, 4, NaN],
  ]);
  expect(warnings[0]).toMatch(/line 4/);
});

test.each([
  ['x,cp\n0,1\n0.25,-O.5\n1,0.125', 3],
  ['x,cp\n#DIV/0!,1\n0.25,-0.5\n1,0.125', 2],
  ['x,cp\nabout 0,1\n0.25,-0.5\n1,0.125', 2],
  ['Re,alpha,cl\n3e6,about 1,0.1\n3e6,2,0.2', 2],
  ['Re,alpha,cl\n3,(1.5),0.1\n6,(1.5),0.1\n3,2,0.2', 2],
  ['x,cp\n0,1x\n0.25,-0.5\n1,0.125', 2],
  ['x,cp\n0,1\n0.25,-0.5\n1,0.1.25', 4],
  ['x,cp\n0,1\n0,25,-0,5\n1,0,125', 3],
])('names the line of a row that it cannot read: %j', (text, line) => {
  expect(refusal(() => readTable(text, 'cp.csv')).place).toEqual({ file: 'cp.csv', line });
});

test('any text gives an even table or a message', () => {
  const piece = fc.constantFrom(...'1|0.5|-|,|;|\t| |\n|\n|"|#|x|e|\0'.split('|'));
  const property = fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
    const table = resultOrRefusal(() => readTable(pieces.join(''), 'a'));
    expect(table?.rows.every((row) => row.length === table.columns.length) ?? true).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
