import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Vec3 } from '../../solver/element/3d/shape.js';
import { formatMsh3, formatSu2Volume } from '../../solver/formats/3d/mesh-writers.js';
import { importMesh3, isMesh3 } from '../../solver/formats/3d/mesh.js';
import { bounds3, pointsOf } from '../../solver/geometry/3d/vector.js';
import { withSafeBends } from '../../solver/mesh/3d/bend.js';
import { edgeKey } from '../../solver/mesh/3d/edges.js';
import type { Mesh3 } from '../../solver/mesh/3d/mesh.js';
import { leastScaledJacobian } from '../../solver/mesh/3d/validity.js';
import { meshBoundaries3 } from '../../solver/physics/3d/mesh-boundaries.js';
import { planRun } from '../../solver/run.js';
import { faceCounts, meshed3, volumeOf } from '../support/meshed-3d.js';
import { blockMesh3 } from '../support/meshes-3d.js';
import { scratchFolder } from '../support/scratch.js';
import { gmshFile, hasGmsh } from '../support/step-files.js';

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
const read = (text: string, file: string, curve = false): ReturnType<typeof importMesh3> =>
  importMesh3(bytesOf(text), file, { curve });

/** A quarter of a thick tube, of volume 3 pi / 4. */
const tube = ([x, y, z]: Vec3): Vec3 => [
  x,
  (1 + y) * Math.cos((z * Math.PI) / 2),
  (1 + y) * Math.sin((z * Math.PI) / 2),
];
const TUBE_VOLUME = 0.75 * Math.PI;
const KINDS = ['tetrahedra', 'pyramids', 'prisms', 'hexahedra'] as const;

function caseOf(mesh: Mesh3, keys = {}, more = {}): CaseInput {
  const file = join(scratchFolder(), 'a.su2');
  writeFileSync(file, formatSu2Volume(mesh));
  return { geometry: { type: 'mesh', file, ...keys }, flow: { mach: 0.3 }, ...more };
}

describe.each(KINDS)('a mesh of %s', (cells) => {
  test.each([1, 2, 3])('of order %i is written and read back, whichever its hand', (order) => {
    const mesh = blockMesh3({ cells, counts: [1, 2, 4], order, place: tube });
    const mirrored = { ...mesh, nodes: mesh.nodes.map((value, k) => (k % 3 ? value : -value)) };
    for (const given of [mesh, mirrored]) {
      const back = read(formatMsh3(given), 'a.msh');
      expect(volumeOf(back.mesh)).toBeCloseTo(volumeOf(mesh), 10);
      expect(faceCounts(back.mesh)).toEqual(faceCounts(mesh));
      expect(back.warnings).toEqual(
        given === mesh ? [] : [`${mesh.shapes.length} left-handed cells were reoriented.`],
      );
    }
  });

  test('has its faceted walls curved, and its flat ones and creases kept', () => {
    const flat = blockMesh3({ cells, counts: [2, 2, 8], place: tube });
    const { mesh } = read(formatSu2Volume(flat), 'a.su2', true);
    const [before, after] = [flat, mesh].map((each) => Math.abs(volumeOf(each) - TUBE_VOLUME));
    expect(after).toBeLessThan(before / 5);
    const { min, max } = bounds3(pointsOf(mesh.nodes));
    expect([...min, max[0]].map((value) => Math.round(1e12 * value) + 0)).toEqual([0, 0, 0, 1e12]);
  });
});

test('a ramp of 10 degrees keeps its corner', () => {
  const place = ([x, y, z]: Vec3): Vec3 => [x, y + (1 - y) * 0.176 * Math.max(x - 0.5, 0), z];
  const ramp = blockMesh3({ cells: 'tetrahedra', counts: [6, 2, 2], place });
  expect(read(formatSu2Volume(ramp), 'a.su2', true).mesh.order).toBe(1);
});

test('a bend that would fold a cell is eased', () => {
  const cube = blockMesh3({ cells: 'tetrahedra', counts: [1, 1, 1] });
  const { mesh, eased } = withSafeBends(cube, new Map([[edgeKey(0, 1), [0, 0.6, 0.3]]]));
  expect([eased, mesh.order]).toEqual([1, 2]);
  expect(leastScaledJacobian(mesh)).toBeGreaterThan(0.1);
});

describe('a case with such a file', () => {
  const names = { x0: 'left', x1: 'right', y0: 'a', y1: 'a', z0: 'a', z1: 'a' };
  const duct = blockMesh3({
    cells: 'hexahedra',
    counts: [3, 2, 2],
    names,
    place: ([x, y, z]: Vec3): Vec3 => [3 * x, y - 1, 2 * z],
  });

  test('is planned in three dimensions, with types from where the boundaries lie', async () => {
    const input = caseOf(duct);
    const [plan, { mesh, warnings }] = [await planRun(parseCase(input)), await meshed3(input)];
    const types = [...meshBoundaries3(plan.physics, mesh)].map(([name, { type }]) => [name, type]);
    expect(plan.analysis).toBe('steady-3d');
    expect(Object.fromEntries(types)).toEqual({ left: 'inlet', right: 'outlet', a: 'wall' });
    expect(warnings.join()).toMatch(/"left" as inlet/);
    await expect(meshed3(caseOf(duct, {}, { solver: { method: 'gls' } }))).rejects.toThrow(
      /only in two dim/,
    );
  });

  test('takes its stream from the pressures at its ends', async () => {
    const boundaries = {
      left: { type: 'inlet', totalPressure: 118_621 },
      right: { type: 'outlet', pressure: 1e5 },
    };
    const { physics } = await planRun(parseCase(caseOf(duct, {}, { flow: {}, boundaries })));
    expect(physics.flow.mach).toBeCloseTo(0.5, 4);
  });

  test('may give its unit and its upward axis', async () => {
    const { mesh } = await meshed3(caseOf(duct, { unit: 'mm', up: 'z' }));
    expect(bounds3(pointsOf(mesh.nodes))).toMatchObject({
      min: [0, 0, 0],
      max: [0.003, 0.002, 0.001],
    });
    expect(volumeOf(mesh)).toBeCloseTo(6e-9, 18);
  });
});

describe('half a model', () => {
  /** A bump on the end y = 0 of a box, which is then turned by `axes`. */
  function halfModel(axes: (point: Vec3) => Vec3): Uint8Array {
    const isBump = (x: number, z: number): boolean => Math.hypot(x - 0.5, z - 0.5) < 1e-9;
    const place = ([x, y, z]: Vec3): Vec3 =>
      axes([8 * x - 4, y === 0 && isBump(x, z) ? 5 : 6 * y, 8 * z - 4]);
    const mesh = blockMesh3({ cells: 'hexahedra', counts: [4, 1, 4], place });
    return bytesOf(formatSu2Volume({ ...mesh, boundaries: [] }));
  }
  const imported = (bytes: Uint8Array, up: 'y' | 'z') =>
    importMesh3(bytes, 'a.su2', { curve: false, frame: { metres: 1, up } });

  test('on the left of its plane is mirrored, so that its stations count from the root', () => {
    const { mesh, warnings } = imported(
      halfModel(([x, y, z]) => [x, z, -y]),
      'y',
    );
    expect(bounds3(pointsOf(mesh.nodes))).toMatchObject({ min: [-4, -4, 0], max: [4, 4, 6] });
    expect(warnings.join()).toMatch(/mirrored to z ≥ 0/);
  });

  test('with its span along y is told of `up`', () => {
    const bytes = halfModel((point) => point);
    expect(imported(bytes, 'y').warnings.join()).toMatch(/set geometry\.up: z/);
    expect(imported(bytes, 'z').warnings.join()).not.toMatch(/geometry\.up/);
  });

  test('is no duct, which is only turned', () => {
    const duct = formatSu2Volume(blockMesh3({ cells: 'hexahedra', counts: [2, 1, 1] }));
    expect(bounds3(pointsOf(imported(bytesOf(duct), 'z').mesh.nodes)).min).toEqual([0, 0, -1]);
  });
});

describe('a faulty file', () => {
  const good = formatSu2Volume(blockMesh3({ cells: 'hexahedra', counts: [2, 1, 1] }));
  test.each([
    [good.slice(0, 100), /ends too early|cannot hold|too few/],
    [good.replace('12 0 1 2 3', '12 0 1 2 99'), /uses node 99/],
    [good.replace('12 0 1 2 3', '12 0 1 2 2'), /one node for two corners/],
    [good.replace('12 0 1 2 3', '7 0 1 2 3'), /a\.su2:3: Element type 7/],
    [good.replace('\n0 0 0 0', '\n0.45 0.9 0.9 0'), /tangled/],
  ])('is refused', (text, message) => expect(() => read(text, 'a.su2')).toThrow(message));
});

describe.skipIf(!hasGmsh)("Gmsh's own files", () => {
  /** Hexahedra, prisms, tetrahedra and the pyramids between, in a box of volume 3 that is bent by no node. */
  const MIXED = `Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {1, 0, 0, 1, 1}; Coherence;
    Transfinite Curve{:} = 3; Transfinite Surface{1}; Recombine Surface{1};
    up() = Extrude {0, 0, 1} { Surface{1, 2}; Layers{2}; Recombine; };
    Extrude {0, 0, 1} { Surface{up(0)}; }`;

  test.each([
    ['msh22', '2', []],
    ['msh41', '3', ['-bin']],
    ['msh22', '2', ['-bin', '-string', 'Mesh.SecondOrderIncomplete = 1;']],
    ['su2', '1', []],
  ])(
    'all four shapes in %s of order %s %j have their nodes in our order',
    (format, order, flags) => {
      const file = gmshFile(scratchFolder(), `a.${format.slice(0, 3)}`, MIXED, [
        '-3',
        '-format',
        format,
        '-order',
        order,
        ...flags,
      ]);
      expect(isMesh3(readFileSync(file), file)).toBe(true);
      const { mesh, warnings } = importMesh3(readFileSync(file), file);
      expect(new Set(mesh.shapes)).toEqual(new Set([4, 5, 6, 8]));
      // A node out of its place would bend a cell.
      expect(mesh.order).toBe(1);
      expect(volumeOf(mesh)).toBeCloseTo(3, 10);
      expect(warnings.join()).not.toMatch(/reoriented/);
    },
  );

  test('a half ball in a far field, with no names, gets them from where it lies', () => {
    const script = `Sphere(1) = {0, 0, 0, 10, 0, Pi / 2}; Sphere(2) = {0, 0, 0, 1};
      BooleanDifference{ Volume{1}; Delete; }{ Volume{2}; Delete; }
      Mesh.MeshSizeFromCurvature = 14; Mesh.MeshSizeMax = 5;`;
    const file = gmshFile(scratchFolder(), 'a.msh', script, ['-3']);
    const { mesh } = importMesh3(readFileSync(file), file);
    expect(Object.keys(faceCounts(mesh)).sort()).toEqual(['body', 'farfield', 'symmetry']);
    const errors = [true, false].map((isStraight) =>
      Math.abs(volumeOf(mesh, isStraight) - (2 / 3) * Math.PI * 999),
    );
    expect(errors[1]).toBeLessThan(errors[0] / 5);
  });
});
