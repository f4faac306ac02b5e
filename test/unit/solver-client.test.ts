import { expect, onTestFinished, test, vi } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { SolverCrash, SolverProcesses } from '../../src-main/backend/solver-client.js';
import { forkWorker } from '../../src-main/browser/worker-process.js';

const BOX = parseCase('geometry: { type: box }\nmesh: { resolution: 0.1 }');

test('meshes share a process, which only a mesh that is overtaken ends', async () => {
  const startWorker = vi.fn(forkWorker);
  const solvers = new SolverProcesses({ dataFolder: '', folders: [], startWorker });
  onTestFinished(() => solvers.killAll());
  const mesh = () => solvers.meshing((tasks) => tasks.mesh(BOX, '.'));
  const first = await mesh();
  expect((await mesh()).mesh).toEqual(first.mesh);
  expect(startWorker).toHaveBeenCalledTimes(1);

  const overtaken = solvers.meshing(async (tasks) => {
    for (;;) await tasks.mesh(BOX, '.');
  });
  const ends = await Promise.allSettled([overtaken, mesh()]);
  expect(ends).toMatchObject([
    { reason: expect.any(SolverCrash) },
    { value: { mesh: first.mesh } },
  ]);
  expect(startWorker).toHaveBeenCalledTimes(2);
});
