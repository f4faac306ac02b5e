import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMeshFile, writeMeshFile } from '../../solver/formats/mesh-file.js';
import { formatMsh, formatSu2 } from '../../solver/formats/mesh-writers.js';
import { importMesh } from '../../solver/formats/mesh.js';
import { describeMesh, inspectFile } from '../../solver/formats/inspect.js';
import { adjacency } from '../../solver/mesh/faces.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { invalidCells } from '../../solver/mesh/validity.js';
import { meshArea } from '../support/mesh-area.js';
import { scratchFolder } from '../support/scratch.js';
import { halfThickness, refusal, resultOrRefusal } from '../support/shapes.js';

const read = (text, file = 'a.msh', options = {}) =>
  importMesh(Buffer.from(text), file, { curve: false, ...options });
const edges = (...args) => describeMesh(read(...args).mesh).boundaries;
const block = (name, rows) => `$${name}\n${rows.length}\n${rows.join('\n')}\n$End${name}\n`;
const numbered = (rows) => rows.map((row, k) => `${k + 1} ${row}`);
const msh = (nodes, elements, names = []) =>
  `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${block('PhysicalNames', names)}${block('Nodes', numbered(nodes))}${block('Elements', numbered(elements))}`;
const wavy = (keys) =>
  structuredMesh({
    nx: 4,
    ny: 3,
    order: 3,
    shape: 'mixed',
    map: (u, v) => [2 * u, v + 0.1 * Math.sin(2 * Math.PI * u)],
    ...keys,
  });

const SQUARE = ['0 0 0', '1 0 0', '1 1 0', '0 1 0'];
const CELLS = ['2 2 1 1 1 2 3', '2 2 1 1 1 3 4'];
/** Physical groups 1 and 2 lie on geometric curves 2 and 1, and the surface is group 1 too. */
const NAMED = msh(
  SQUARE,
  ['1 2 1 2 1 2', '1 2 2 1 2 3', '1 2 2 1 3 4', '1 2 2 1 4 1', ...CELLS],
  ['1 1 "the floor"', '1 2 "far"', '2 1 "fluid"'],
);
const NAMED_41 = `$MeshFormat\n4.1 0 8\n$EndMeshFormat
${block('PhysicalNames', ['1 1 "the floor"', '1 2 "far"', '2 1 "fluid"'])}$Entities
0 2 1 0\n1 0 0 0 1 1 0 1 2 0\n2 0 0 0 1 0 0 1 1 0\n1 0 0 0 1 1 0 1 1 2 1 2\n$EndEntities
$Nodes\n1 4 10 40\n2 1 0 4\n10\n20\n30\n40\n${SQUARE.join('\n')}\n$EndNodes
$Elements\n3 6 1 6\n1 2 1 1\n1 10 20\n1 1 1 3\n2 20 30\n3 30 40\n4 40 10\n2 1 2 2\n5 10 20 30\n6 10 30 40\n$EndElements\n`;

describe('Gmsh files', () => {
  test('2.2 and 4.1 agree, with groups kept apart by dimension and from geometric tags', () => {
    expect(edges(NAMED)).toEqual({ 'the floor': 1, far: 3 });
    expect(read(NAMED_41)).toEqual(read(NAMED));
  });

  test('line ends, encodings and unknown sections change nothing', () => {
    const noted = `${NAMED}$Comments\nany $text\n$EndComments`;
    const saved = [
      noted,
      NAMED.replaceAll('\n', '\r\n'),
      NAMED.replaceAll('\n', '\r'),
      `\ufeff${NAMED}`,
      Buffer.from(`\ufeff${NAMED}`, 'utf16le'),
    ];
    for (const text of saved) expect(read(text)).toEqual(read(NAMED));
  });

  test('boundaries without groups or names get names that suggest their types', () => {
    expect(edges(msh(SQUARE, CELLS))).toEqual({ lower: 1, outlet: 1, upper: 1, inlet: 1 });
    const { mesh, warnings } = read(
      msh(SQUARE, ['1 2 7 1 4 1', '1 2 8 2 1 2', '1 2 8 3 3 4', ...CELLS]),
    );
    expect(describeMesh(mesh).boundaryTypes).toEqual({
      'inlet-7': 'inlet',
      'wall-8': 'wall',
      outlet: 'outlet',
    });
    expect(warnings[0]).toMatch(/named by where they lie/);
  });

  test('an inner line is no boundary, and a surface in two groups is read once', () => {
    const twice = CELLS.flatMap((cell) => [cell, cell.replace('2 2 1', '2 2 9')]);
    const { mesh, warnings } = read(msh(SQUARE, ['1 2 5 5 1 3', ...twice], ['1 5 "cut"']));
    expect(mesh.shapes).toHaveLength(2);
    expect(warnings[0]).toMatch(/"cut" lie inside/);
  });

  test('the x-z plane is mapped to x-y', () => {
    const { mesh, warnings } = read(msh(['0 5 0', '1 5 0', '1 5 1', '0 5 1'], CELLS));
    expect(mesh).toEqual(read(msh(SQUARE, CELLS)).mesh);
    expect(warnings[0]).toMatch(/x-z plane/);
  });

  test.each([1, 2, 3, 4])('clockwise cells of order %i are turned, inner nodes too', (order) => {
    const mesh = wavy({ order });
    const mirrored = { ...mesh, nodes: mesh.nodes.map((value, k) => (k % 2 ? -value : value)) };
    const turned = read(formatMsh(mirrored));
    expect(turned.warnings).toEqual(['18 clockwise cells were reoriented.']);
    expect(meshArea(turned.mesh)).toBeCloseTo(2, 12);
    expect(describeMesh(turned.mesh).minScaledJacobian).toBeCloseTo(
      describeMesh(mesh).minScaledJacobian,
      9,
    );
  });

  test('cells of mixed orientation and order, with or without interior nodes, make one mesh', () => {
    const nodes = [...SQUARE, '0.5 -0.15 0', '1 0.5 0', '0.5 1 0', '0 0.5 0', '2 0.5 0'];
    const { mesh } = read(msh(nodes, ['16 0 1 2 3 4 5 6 7 8', '2 0 2 3 9']));
    expect(mesh.nodes).toHaveLength(2 * 12);
    expect(meshArea(mesh)).toBeCloseTo(1 + (2 / 3) * 0.15 + 0.5, 12);
  });

  test('a fold that the corners do not show is found and placed', () => {
    const text = msh(
      ['10 0 0', '11 0 0', '10 1 0', '10.5 0.45 0', '10.5 0.5 0', '10 0.5 0'],
      ['9 0 1 2 3 4 5 6'],
    );
    expect(refusal(() => read(text)).message).toMatch(/tangled.*cell 1 near \(10\.3/);
    const file = join(scratchFolder(), 'a.msh');
    writeFileSync(file, text);
    expect(inspectFile(file).minScaledJacobian).toBeLessThanOrEqual(0);
  });

  test('a rotational pair is refused for solving, unless it is not to be joined', () => {
    const sector = structuredMesh({
      nx: 2,
      ny: 3,
      order: 1,
      shape: 'triangles',
      map: (u, v) => [(1 + u) * Math.cos(v), (1 + u) * Math.sin(v)],
    });
    const tag = (name) => sector.boundaries.findIndex((boundary) => boundary.name === name) + 1;
    const text = formatMsh(sector) + block('Periodic', [`1 ${tag('upper')} ${tag('lower')}\n0`]);
    expect(refusal(() => read(text)).message).toMatch(
      /"lower" and "upper".*rotation of 57\.3 degrees/,
    );
    expect(read(text, 'a.msh', { periodic: false }).mesh.periodic).toEqual([]);
  });

  test.each([
    [NAMED.replace('2.2 0', '4 0'), /version 4\.0/],
    [msh([...SQUARE, '0 0 1'], ['4 0 1 2 4 5']), /3D mesh/],
    [msh(SQUARE.with(2, '1 1 1'), CELLS), /surface in 3D/],
    [msh(SQUARE, ['1 0 1 2']), /Physical Surface/],
    [msh(SQUARE, ['25 0 1 2']), /type 25.*order 1 to 4/],
    [msh(SQUARE, ['2 0 1 2 9']), /a\.msh:17.*node 9/],
    [msh(SQUARE, ['2 0 1 2 2']), /two corners/],
    [msh(SQUARE, [...CELLS, '2 0 1 2 4']), /overlap near \(0\.5, 0\)/],
    [msh(SQUARE.with(1, '1 nan 0'), CELLS), /a\.msh:11.*"nan"/],
    [NAMED.slice(0, -25), /ends too early/],
    [
      NAMED.replace('$Nodes\n4', '$Nodes\n1000000000'),
      /1,000,000,000 nodes; the limit is 10,000,000/,
    ],
    [NAMED_41.replace('1 4 10 40', '1 900000 10 40'), /cannot hold/],
    ['(0 "GAMBIT to Fluent File")', /Fluent/],
  ])('refuses with the reason: %#', (text, message) => {
    expect(refusal(() => read(text)).message).toMatch(message);
  });
});

describe('writing and SU2 files', () => {
  test.each([1, 2, 3, 4])('.msh keeps everything at order %i', (order) => {
    const mesh = wavy({ order, periodic: 'u' });
    const file = join(scratchFolder(), 'A.MSH');
    writeMeshFile(file, mesh);
    const back = readMeshFile(file, { curve: false }).mesh;
    expect([back.nodes, back.cellNodes]).toEqual([mesh.nodes, mesh.cellNodes]);
    expect(back.boundaries).toEqual(expect.arrayContaining(mesh.boundaries));
    expect(adjacency(back).across).toEqual(adjacency(mesh).across);
  });

  test('.su2 keeps corners and names, and names pair periodic sides', () => {
    const text = formatSu2(wavy({ names: { inlet: 'periodic l', outlet: 'periodic_r' } }));
    const { mesh } = read(
      `% comment\n${text.replace('NPOIN= 20', 'NPOIN=20 20')}FFD_NBOX= 1\n1 2`,
      'a.su2',
    );
    expect(describeMesh(mesh)).toMatchObject({
      nodes: 20,
      triangles: 12,
      quadrilaterals: 6,
      boundaries: { periodic_l: 3, lower: 4 },
    });
    expect(Math.abs(mesh.periodic[0].translation[0])).toBeCloseTo(2, 12);
    expect(refusal(() => writeMeshFile('a.cgns', mesh)).message).toMatch(/\.msh, \.su2, \.vtu/);
  });

  test.each([
    ['NDIME= 2', 'NDIME= 3', /3D mesh/],
    ['NPOIN= 20', 'NPOIN= 1000000000', /the limit is/],
    ['NPOIN= 20', 'NPOIN= 19', /a keyword/],
    ['NMARK= 4', 'NMARK= 5', /ends too early/],
    ['\n9 0 ', '\n9 77 ', /node 77/],
    [/\n9 0 .*/, '\n9 0 1', /a\.su2:3/],
  ])('refuses %s changed to %j', (from, to, message) => {
    expect(refusal(() => read(formatSu2(wavy()).replace(from, to), 'a.su2')).message).toMatch(
      message,
    );
  });
});

describe('Plot3D files', () => {
  const grid = (ni, nj, map) =>
    [0, 1].flatMap((axis) =>
      Array.from({ length: ni * nj }, (_, k) => map(k % ni, Math.floor(k / ni))[axis]),
    );
  const plate = grid(5, 3, (i, j) => [i - 1, j]);
  const record = (bytes) => {
    const mark = Buffer.alloc(4);
    mark.writeInt32BE(bytes.length);
    return Buffer.concat([mark, bytes, mark]);
  };
  const bytesOf = (Type, values) => Buffer.from(Type.from(values).buffer);

  test.each([
    ['no block count', `5 3\n${plate.join('\n')}`],
    ['commas and Fortran exponents', `1\n5, 3\n${plate.map((x) => `${x}.0D+00`).join(', ')}`],
    ['one plane of a 3D grid', `1\n5 3 1\n${plate.join(' ')} 15*0.0`],
    ['IBLANK', `1\n5 3\n${plate.join(' ')} 15*1`],
    ['C binary', Buffer.concat([bytesOf(Int32Array, [1, 5, 3]), bytesOf(Float64Array, plate)])],
    [
      'big-endian Fortran records',
      Buffer.concat(
        [bytesOf(Int32Array, [1]), bytesOf(Int32Array, [5, 3]), bytesOf(Float32Array, plate)].map(
          (bytes) => record(bytes.swap32()),
        ),
      ),
    ],
  ])('reads %s', (_, contents) => {
    expect(read(contents, 'a.x')).toEqual(read(`1\n5 3\n${plate.join(' ')}`, 'a.p2dfmt'));
  });

  test('joins blocks, splits at corners, and takes names by hand', () => {
    const text = `2\n5 3 2 3\n${plate.join(' ')}\n${grid(2, 3, (i, j) => [4 - i, j]).join(' ')}`;
    expect(edges(text, 'a.p2d')).toEqual({ inlet: 2, lower: 5, outlet: 2, upper: 5 });
    const assign = [{ name: 'symmetry', from: [-1, 0], to: [0, 0] }];
    expect(edges(text, 'a.p2d', { assign })).toMatchObject({ symmetry: 1, lower: 4 });
    const nowhere = [{ ...assign[0], from: [0, -1] }];
    expect(refusal(() => read(text, 'a.p2d', { assign: nowhere })).place.key).toBe(
      'geometry.assign.0',
    );
  });

  test('joins the wake cut of a C-grid', () => {
    // The square of a half plane is a plane slit along the positive x axis.
    const values = grid(17, 5, (i, j) => {
      const a = (i - 8) / 2;
      const b = j + (Math.abs(a) < 1 ? 0.1 * (1 - a * a) : 0);
      return [a * a - b * b, 2 * a * b];
    });
    expect(edges(`1\n17 5\n${values.join(' ')}`, 'a.p2dfmt')).toEqual({ wall: 4, farfield: 24 });
  });

  test.each([
    ['1\n2 2 2\n24*1', /3D grid/],
    ['1\n5 3\n1 2 3', /fits no layout/],
    ['1\n50000 20000\n1 2 3', /1,000,000,000 nodes.*limit/],
    ['1\n5 3\n1000000000*1', /limit/],
  ])('refuses %j', (text, message) => {
    expect(refusal(() => read(text, 'a.p2dfmt')).message).toMatch(message);
  });
});

describe('curving on import', () => {
  const curved = (keys) =>
    read(formatSu2(structuredMesh({ order: 1, ...keys })), 'a.su2', { curve: true });

  test.each(['triangles', 'quadrilaterals'])(
    'bends thin layers of %s with the wall, at fourth order',
    (shape) => {
      const errors = [24, 48].map((nx) => {
        const map = (u, v) => {
          const radius = 1 + 1e-6 * (1e6 ** v - 1);
          return [radius * Math.cos(Math.PI * u), -radius * Math.sin(Math.PI * u)];
        };
        const { mesh, warnings } = curved({ nx, ny: 40, shape, map });
        expect(invalidCells(mesh)).toEqual([]);
        expect(warnings).toHaveLength(1);
        return Math.abs(meshArea(mesh) - (Math.PI / 2) * ((2 - 1e-6) ** 2 - 1));
      });
      expect(errors[0] / errors[1]).toBeGreaterThan(12);
      expect(errors[1]).toBeLessThan(1e-5);
    },
  );

  test('keeps a slight ramp straight, and leaves a mesh with no curve as it is', () => {
    const { mesh, warnings } = curved({
      nx: 12,
      ny: 2,
      shape: 'mixed',
      map: (u, v) => [u, v + (1 - v) * 0.05 * Math.max(0, u - 0.5)],
    });
    expect([mesh.order, warnings]).toEqual([1, []]);
  });

  test('keeps the corners of a bump, and the floor beside it flat', () => {
    const floor = (x) => (x > 0 && x < 1 ? 0.4 * x * (1 - x) : 0);
    const { mesh } = curved({
      nx: 30,
      ny: 3,
      shape: 'triangles',
      map: (u, v) => [3 * u - 1, v + (1 - v) * floor(3 * u - 1)],
    });
    expect(meshArea(mesh)).toBeCloseTo(3 - 0.4 / 6, 5);
  });

  test('keeps a sharp trailing edge and rounds the nose', () => {
    const map = (u, v) => {
      const angle = -2 * Math.PI * u;
      const x = (1 + Math.cos(angle)) / 2;
      const wall = [x, Math.sign(Math.sin(angle)) * halfThickness(x)];
      return wall.map(
        (value, k) => (1 - v ** 3) * value + v ** 3 * 5 * (k ? Math.sin(angle) : Math.cos(angle)),
      );
    };
    const straight = structuredMesh({ nx: 48, ny: 6, order: 1, shape: 'triangles', map });
    const { mesh } = read(formatSu2({ ...straight, boundaries: [] }), 'a.su2', { curve: true });
    const section = 1.2 * (0.2969 / 1.5 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5);
    expect(meshArea(mesh)).toBeCloseTo(25 * Math.PI - section, 3);
    expect(describeMesh(mesh).boundaries).toEqual({ wall: 48, farfield: 48 });
  });
});

test('any bytes or damaged mesh give a valid mesh or a message', () => {
  const small = wavy({ nx: 3, ny: 2, order: 1, periodic: 'u' });
  const samples = [
    ['a.msh', formatMsh(small)],
    ['a.msh', NAMED_41],
    ['a.msh', NAMED.replace('2.2 0', '2.2 1')],
    ['a.msh', NAMED_41.replace('4.1 0', '4.1 1')],
    ['a.su2', formatSu2(small)],
    ['a.x', '1\n3 2\n0 1 2 0 1 2 0 0.1 0 1 1 1'],
  ];
  const change = fc.tuple(
    fc.nat(),
    fc.oneof(fc.constantFrom(...Buffer.from('0123459- \n')), fc.nat(255)),
  );
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(change, { maxLength: 3 }),
    fc.option(fc.uint8Array()),
    ([file, text], changes, tail) => {
      const bytes = Buffer.from(text);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const inputs = [
        bytes,
        Buffer.concat([
          bytes.subarray(0, (changes[0]?.[0] ?? 0) % bytes.length),
          tail ?? Buffer.alloc(0),
        ]),
      ];
      for (const input of inputs) {
        const mesh = resultOrRefusal(() => importMesh(input, file).mesh);
        if (!mesh) continue;
        expect(invalidCells(mesh)).toEqual([]);
        const { across, boundary } = adjacency(mesh);
        expect(
          across.every(
            (other, side) =>
              other >= 0 || boundary[side] >= 0 || side % 4 >= mesh.shapes[side >> 2],
          ),
        ).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
