import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readMeshFile, writeMeshFile } from '../../solver/formats/mesh-file.js';
import { describeMesh } from '../../solver/formats/inspect.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { meshArea } from '../support/mesh-area.js';
import { scratchFolder } from '../support/scratch.js';

const gmsh = (...args) => spawnSync('gmsh', [...args, '-v', '2'], { encoding: 'utf8' });
const python = (...args) => spawnSync('/usr/bin/python3', ['-c', ...args], { encoding: 'utf8' });
const hasGmsh = gmsh('-version').status === 0;
const hasMeshio = python('import meshio').status === 0;

/** A periodic channel, half of it in quadrilaterals, with a half-round bump of radius 0.5. */
const GEO = `
Point(1) = {-1, 0, 0}; Point(2) = {-0.5, 0, 0}; Point(3) = {0, 0.5, 0}; Point(4) = {0.5, 0, 0};
Point(5) = {1, 0, 0}; Point(6) = {1, 1, 0}; Point(7) = {0, 1, 0}; Point(8) = {-1, 1, 0};
Point(9) = {0, 0, 0};
Line(1) = {1, 2}; Circle(2) = {2, 9, 3}; Circle(3) = {3, 9, 4}; Line(4) = {4, 5}; Line(5) = {5, 6};
Line(6) = {6, 7}; Line(7) = {7, 8}; Line(8) = {1, 8}; Line(9) = {3, 7};
Curve Loop(1) = {1, 2, 9, 7, -8}; Plane Surface(1) = {1};
Curve Loop(2) = {9, -6, -5, -4, -3}; Plane Surface(2) = {2}; Recombine Surface{2};
Transfinite Curve{1:9} = 5;
Periodic Curve{5} = {8} Translate{2, 0, 0};
Physical Curve("walls", 1) = {1:4, 6, 7}; Physical Curve("ends") = {5, 8};
Physical Surface("fluid", 1) = {1, 2};
`;

test.skipIf(!hasGmsh).each([
  [1, 2e-2, ['-save_parametric']],
  [2, 1e-4, ['-setnumber', 'Mesh.SecondOrderIncomplete', '1']],
  [3, 1e-4, []],
  [4, 1e-7, []],
])("Gmsh's own files of order %i agree in all four forms", (order, tolerance, extra) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.geo'), GEO);
  const [first, ...others] = ['msh22', 'msh22 -bin', 'msh41', 'msh41 -bin'].map((form) => {
    const file = join(folder, 'a.msh');
    gmsh(
      join(folder, 'a.geo'),
      '-2',
      '-order',
      `${order}`,
      '-format',
      ...form.split(' '),
      ...extra,
      '-o',
      file,
    );
    const { mesh } = readMeshFile(file, { curve: false });
    expect(Math.abs(meshArea(mesh) - (2 - Math.PI / 8))).toBeLessThan(tolerance);
    expect(mesh.periodic[0].translation[0]).toBeCloseTo(2, 9);
    const { nodes, triangles, quadrilaterals, boundaries } = describeMesh(mesh);
    return { nodes, triangles, quadrilaterals, boundaries };
  });
  expect(first.boundaries).toEqual({ walls: 24, 'periodic-1a': 4, 'periodic-1b': 4 });
  for (const other of others) expect(other).toEqual(first);
});

const sample = structuredMesh({
  nx: 4,
  ny: 3,
  order: 3,
  shape: 'mixed',
  periodic: 'u',
  map: (u, v) => [2 * u, v + (1 - v) * u * (1 - u)],
});

test.skipIf(!hasGmsh)('Gmsh reads our .msh, and saves the same mesh', () => {
  const [ours, theirs] = ['ours.msh', 'theirs.msh'].map((name) => join(scratchFolder(), name));
  writeMeshFile(ours, sample);
  expect(gmsh(ours, '-0', '-format', 'msh41', '-o', theirs)).toMatchObject({
    status: 0,
    stderr: '',
  });
  const { mesh } = readMeshFile(theirs);
  expect(describeMesh(mesh).boundaries).toEqual({ inlet: 3, outlet: 3, lower: 4, upper: 4 });
  expect(meshArea(mesh)).toBeCloseTo(2 - 1 / 3, 10);
});

const COUNT = `
import collections, json, meshio, sys
def count(file):
    cells = collections.Counter()
    for block in meshio.read(file).cells:
        cells[block.data.shape[1]] += len(block.data)
    return cells
print(json.dumps([count(file) for file in sys.argv[1:]]))
`;

test.skipIf(!hasMeshio)('meshio reads all three formats', () => {
  const files = ['a.msh', 'a.su2', 'a.vtu'].map((name) => join(scratchFolder(), name));
  for (const file of files) writeMeshFile(file, sample);
  const { stdout, stderr } = python(COUNT, ...files);
  expect(stderr).not.toMatch(/Error/);
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toEqual([
    { 4: 14, 10: 12, 16: 6 },
    { 2: 14, 3: 12, 4: 6 },
    { 10: 12, 16: 6 },
  ]);
});
