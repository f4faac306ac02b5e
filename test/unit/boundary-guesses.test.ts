import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { formatSu2 } from '../../solver/formats/mesh-writers.js';
import { importMesh } from '../../solver/formats/mesh.js';
import { parseCase, run } from '../../solver/index.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import type { Mesh } from '../../solver/mesh/mesh.js';
import { checkBoundaries, meshBoundaries } from '../../solver/physics/mesh-boundaries.js';
import { scratchFolder } from '../support/scratch.js';
import { refusal } from '../support/shapes.js';

type Map2 = (u: number, v: number) => [number, number];

/** The SU2 file of a block whose left, right, lower and upper sides have these names. */
function block(map: Map2, [inlet, outlet, lower, upper]: string[], nx = 16, ny = 4): string {
  return formatSu2(
    structuredMesh({
      nx,
      ny,
      order: 1,
      shape: 'quadrilaterals',
      map,
      names: { inlet, outlet, lower, upper },
    }),
  );
}
const read = (text: string, typed: string[] = []) =>
  importMesh(Buffer.from(text), 'a.su2', { curve: false, typed });
const physicsOf = (keys = {}) =>
  planCase(
    parseCase(
      JSON.stringify({
        geometry: { type: 'mesh', file: 'a.su2' },
        flow: { model: 'navier-stokes', mach: 0.2, reynolds: 100 },
        ...keys,
      }),
    ),
  ).physics;
const typesOf = (mesh: Mesh, keys = {}) =>
  Object.fromEntries(
    [...meshBoundaries(physicsOf(keys), mesh)].map(([name, { type }]) => [name, type]),
  );

const square: Map2 = (u, v) => [u, v];
const ring =
  (radius: number): Map2 =>
  (u, v) => [radius ** v * Math.cos(2 * Math.PI * u), -(radius ** v) * Math.sin(2 * Math.PI * u)];
const SIDES = ['west', 'east', 'south', 'north'];
const moving = (name: string) => ({ boundaries: { [name]: { type: 'wall', velocity: [1, 0] } } });

describe('a boundary whose name says nothing', () => {
  test.each([
    ['far round a body', ring(20), ['seam', 'seam', 'b', 'c'], {}, { b: 'wall', c: 'farfield' }],
    [
      'far round a spinning body',
      ring(20),
      ['seam', 'seam', 'b', 'c'],
      moving('b'),
      { b: 'wall', c: 'farfield' },
    ],
    [
      'close round a body',
      ring(3),
      ['seam', 'seam', 'farman', 'c'],
      {},
      { farman: 'wall', c: 'farfield' },
    ],
    [
      'close round a spinning body',
      ring(2),
      ['seam', 'seam', 'b', 'c'],
      moving('b'),
      { b: 'wall', c: 'wall' },
    ],
    [
      'of a channel',
      square,
      SIDES,
      {},
      { west: 'inlet', east: 'outlet', south: 'wall', north: 'wall' },
    ],
    [
      'opposite an inlet',
      square,
      ['inlet', 'e', 's', 's'],
      {},
      { inlet: 'inlet', e: 'outlet', s: 'wall' },
    ],
    ['over a plate', square, ['o', 'o', 'p', 'o'], {}, { o: 'farfield', p: 'wall' }],
    [
      'of a cavity',
      square,
      SIDES,
      moving('north'),
      { west: 'wall', east: 'wall', south: 'wall', north: 'wall' },
    ],
  ])('%s', (_, map, names, keys, types) => {
    expect(typesOf(read(block(map, names)).mesh, keys)).toEqual(types);
  });

  test('is listed with its reason', () => {
    const { mesh } = read(block(ring(20), ['seam', 'seam', 'wall', 'outer']));
    expect(checkBoundaries(physicsOf(), mesh)).toEqual([
      expect.stringMatching(/: "outer" as farfield, since it lies far from the body\./),
    ]);
  });
});

test.each([
  [['wall1', 'e', 's', 's'], /no way in.*"wall1" \(wall\)/],
  [['inlet', 'wall1', 's', 's'], /no way out/],
])('a stream is refused between %j', (names, message) => {
  const { mesh } = read(block(square, names));
  expect(refusal(() => checkBoundaries(physicsOf(), mesh)).message).toMatch(message);
});

describe('two faces that lie on each other', () => {
  const namesOf = ({ mesh }: { mesh: Mesh }): string[] =>
    mesh.boundaries.map(({ name }) => name).sort();

  test('are joined between two boundaries, unless the name or the case makes them a wall', () => {
    const file = (...names: string[]): string => block(ring(5), [...names, 'b', 'c']);
    expect(namesOf(read(file('up', 'down')))).toEqual(['b', 'c']);
    expect(read(file('wake', 'wake')).warnings).toEqual([expect.stringMatching(/"wake".*joined/)]);
    expect(namesOf(read(file('fin', 'fin'), ['fin']))).toEqual(['b', 'c', 'fin']);
    expect(namesOf(read(file('fin-wall', 'fin-wall')))).toEqual(['b', 'c', 'fin-wall']);
  });

  test('are a plate if they have a free end', () => {
    // Four squares, slit from the middle node 4 to the right side, where node 9 doubles node 5.
    const nodes = [...Array(9).keys(), 5].map((k) => `${k % 3} ${Math.floor(k / 3)}`).join('\n');
    const cells = '9 0 1 4 3\n9 1 2 5 4\n9 3 4 7 6\n9 4 9 8 7';
    const marker = 'MARKER_TAG= fin\nMARKER_ELEMS= 2\n3 4 5\n3 4 9';
    const plate = read(`NDIME= 2\nNELEM= 4\n${cells}\nNPOIN= 10\n${nodes}\nNMARK= 1\n${marker}\n`);
    expect(namesOf(plate)).toContain('fin');
    expect(plate.warnings.join()).toMatch(/"fin".*plate/);
  });
});

test("a Joukowski section has its exact lift, though its mesh's names say nothing", async () => {
  const [offset, mach, alpha] = [0.1, 0.1, 3];
  const radius = 1 + offset;
  const joukowski: Map2 = (u, v) => {
    const [x, y] = ring(150)(u, 0.3 * v + 0.7 * v * v).map((z, k) => radius * z - (k ? 0 : offset));
    return [x + x / (x * x + y * y), y - y / (x * x + y * y)];
  };
  const file = join(scratchFolder(), 'a.su2');
  writeFileSync(file, block(joukowski, ['wake', 'wake', 'foil', 'outer'], 40, 14));
  const { summary } = await run(
    { geometry: { type: 'mesh', file }, flow: { mach, alpha } },
    { threads: 1 },
  );
  const chord = 3 + 2 * offset + 1 / (1 + 2 * offset);
  const exact =
    (8 * Math.PI * radius * Math.sin((alpha * Math.PI) / 180)) / chord / Math.sqrt(1 - mach ** 2);
  expect(summary.coefficients.cl / exact).toBeCloseTo(1, 1);
  expect(summary.warnings.join()).toMatch(/"wake".*joined.*"outer" as farfield/);
});
