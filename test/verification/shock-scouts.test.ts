import { expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { runCase } from '../../solver/run.js';

async function solve(flow, mesh = {}) {
  const geometry = { type: 'airfoil', naca: '0012', nacaShape: 'extended' };
  const cells: number[] = [];
  const { summary } = await runCase(
    parseCase({ geometry, flow, mesh, solver: { errorEstimate: false } }),
    {
      threads: 1,
      onProgress: (event) => event.kind === 'mesh' && cells.push(event.mesh.shapes.length),
    },
  );
  return { ...summary, cells };
}

test('the drag of a shock hardly scatters from one mesh to the next', async () => {
  const drags: number[] = [];
  for (const resolution of [0.93, 1, 1.07]) {
    const { coefficients } = await solve({ mach: 0.8, alpha: 1.25 }, { resolution });
    drags.push(coefficients.cd);
  }
  // The codes of Vassberg and Jameson (2010) give 0.02245 to 0.02268.
  for (const drag of drags) expect(Math.abs(drag / 0.02257 - 1)).toBeLessThan(0.01);
  expect(Math.max(...drags) / Math.min(...drags)).toBeLessThan(1.004);
});

test('a fast stream without shocks ends on the plain mesh', async () => {
  const flow = { mach: 0.65, alpha: 0.5 };
  const scouted = await solve(flow, { resolution: 0.5 });
  const plain = await solve(flow, { resolution: 0.5, followShocks: false });
  expect(scouted.cells[1]).toBeLessThan(plain.elements);
  expect(scouted.elements).toBe(plain.elements);
  expect(scouted.coefficients.cl).toBeCloseTo(plain.coefficients.cl, 7);
});
