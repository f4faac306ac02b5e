import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inspectFile } from '../../solver/formats/inspect.js';
import { invalidCells } from '../../solver/mesh/validity.js';
import { meshed } from '../support/meshed.js';
import { hasShared, sharedFile } from '../support/shared.js';

/** The rows of the table that describes a folder of other people's files. */
function described(folder) {
  if (!hasShared) return [];
  const lines = readFileSync(sharedFile('files', folder, 'SOURCES.md'), 'utf8').split('\n');
  const rows = lines.filter((line) => line.startsWith('| ')).slice(1);
  return rows.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

describe.skipIf(!hasShared)('files found in the wild', () => {
  test.each(described('airfoils'))('%s', (file, _source, _licence, _remark, ...columns) => {
    const [points, chord, thickness, gap] = columns.map((cell) => cell.split('/').map(Number));
    const { elements } = inspectFile(sharedFile('files', 'airfoils', file));
    expect(elements).toHaveLength(points.length);
    elements.forEach((element, k) => {
      // The table measures the polygon, and counts a point on a blunt base in some files only.
      expect([0, 1]).toContain(element.points - points[k]);
      expect(Math.abs(element.chord / chord[k] - 1)).toBeLessThan(2e-3);
      expect(Math.abs(element.thickness - thickness[k])).toBeLessThan(1.5e-3);
      expect(Math.abs(element.trailingEdgeGap - gap[k])).toBeLessThan(1.5e-4);
    });
  });

  test.each(described('airfoils'))('%s gets valid wall layers', async (name) => {
    for (const flow of [
      { model: 'navier-stokes', reynolds: 5000 },
      { model: 'rans-sa', reynolds: 6e6 },
    ]) {
      const geometry = { type: 'airfoil', file: sharedFile('files', 'airfoils', name) };
      const { mesh } = await meshed({ geometry, flow: { mach: 0.2, ...flow } });
      expect(mesh.order).toBe(3);
      expect(mesh.shapes).toContain(4);
      expect(invalidCells(mesh)).toEqual([]);
    }
  });

  test.each(described('meshes'))('%s', (file, ...columns) => {
    const [cells, order, boundaries] = columns.slice(5);
    const found = inspectFile(sharedFile('files', 'meshes', file));
    const count = (shape) => Number(new RegExp(`(\\d+) ${shape}`).exec(cells)?.[1] ?? 0);
    expect(found).toMatchObject({
      triangles: count('tri'),
      quadrilaterals: count('quad'),
      order: Number(order),
    });
    expect(found.minScaledJacobian).toBeGreaterThan(0);
    for (const [, name, edges] of boundaries.matchAll(/(tag \d+|no group|\w+): (\d+)/g)) {
      const isIn = (key) =>
        name === 'no group' || key === name || key.endsWith(name.replace('tag ', '-'));
      const total = Object.entries(found.boundaries).reduce(
        (sum, [key, n]) => sum + (isIn(key) ? n : 0),
        0,
      );
      expect(total).toBe(name === 'internal' ? 0 : Number(edges));
    }
  });
});
