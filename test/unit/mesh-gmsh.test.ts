import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { planCase } from '../../solver/case/plan-case.js';
import { meshPlan } from '../../solver/meshing/mesh-plan.js';
import { parseCase } from '../../solver/case/parse.js';
import type { Vec2 } from '../../solver/element/shape.js';
import { generateMesh } from '../../solver/mesh/generators/generate.js';
import { findGmshExecutable } from '../../solver/mesh/generators/gmsh/executable.js';
import type { GmshRunner } from '../../solver/mesh/generators/gmsh/runner.js';
import { findGmshWasm } from '../../solver/mesh/generators/gmsh/wasm.js';
import { runGenerators } from '../../solver/meshing/run-generators.js';
import { hardCases } from '../support/hard-shapes.js';
import { meshFaults } from '../support/mesh-faults.js';
import { meshed } from '../support/meshed.js';
import { scratchFolder } from '../support/scratch.js';
import { domainOf } from '../support/shapes.js';

const NAME = 'wall"); Printf("unquoted';
const line = (y: number): Vec2[] => [0, 1].map((x) => [x, y]);
const input = {
  geometry: { type: 'channel', lower: [{ line: line(0) }], upper: [{ line: line(1) }] },
  flow: { mach: 0.3 },
  mesh: { resolution: 0.2 },
} as const;
const duct = domainOf(input.geometry);
const renamed = duct.loops[0].map((segment, k) => (k ? segment : { ...segment, boundary: NAME }));
const plan = meshPlan(planCase(parseCase(input)).meshing, { ...duct, loops: [renamed] });
const gmsh = findGmshExecutable();

const ONE_TRIANGLE = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes
$Elements\n1\n1 2 2 1 1 1 2 3\n$EndElements\n`;

const answering = (text: string): GmshRunner => ({
  name: 'gmsh-wasm',
  run: () => Promise.resolve(Buffer.from(text)),
});

/** A stand-in for the gmsh-wasm package, whose `generate` runs the given statement. */
function fakePackage(generate: string): GmshRunner {
  const file = join(scratchFolder(), 'gmsh.mjs');
  writeFileSync(
    file,
    `export default async () => {
      const files = new Map();
      let ready, opened, mesh, count = 0;
      return {
        initialize() { ready = true; },
        finalize() { ready = false; },
        open(path) { opened = ready && files.get(path); },
        write(path) { files.set(path, new TextEncoder().encode(mesh)); },
        model: { mesh: { generate(dimension) { ${generate} } } },
        FS: { writeFile: (path, text) => files.set(path, text), readFile: (path) => files.get(path) },
      };
    };`,
  );
  return findGmshWasm(file)!;
}

describe.skipIf(!gmsh)('the gmsh program', () => {
  it.each(hardCases(5, 3).map((each, k) => [k, each] as const))(
    'meshes seeded case %i, about as finely as the built-in generator',
    async (_, each) => {
      const made = await meshed({ ...each, mesh: { ...each.mesh, generator: 'gmsh' } });
      expect(made.generator).toMatch(/^gmsh/);
      expect(meshFaults(made.mesh, made.domain)).toEqual([]);
      const { mesh } = await meshed(each);
      expect(Math.abs(made.mesh.shapes.length / mesh.shapes.length - 1)).toBeLessThan(0.2);
    },
  );

  it("never sees a user's name, which the mesh keeps", async () => {
    const run = vi.fn(gmsh!.run);
    const { mesh, warnings } = await runGenerators(plan, [{ name: 'gmsh', run }]);
    expect(warnings).toEqual([]);
    expect(run.mock.calls[0][0]).toContain('Plane Surface');
    expect(run.mock.calls[0][0]).not.toContain('unquoted');
    expect(mesh.boundaries.map(({ name }) => name)).toContain(NAME);
  });

  it("is not swayed by its user's saved options", async () => {
    const plain = await runGenerators(plan, [gmsh!]);
    const home = scratchFolder();
    writeFileSync(join(home, '.gmsh-options'), 'Mesh.RecombineAll = 1;\nMesh.ScalingFactor = 2;\n');
    vi.stubEnv('HOME', home);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await runGenerators(plan, [gmsh!])).toEqual(plain);
  });

  it('takes over from gmsh-wasm', async () => {
    const { generator, warnings } = await runGenerators(plan, [answering(''), gmsh!]);
    expect(generator).toBe('gmsh');
    expect(warnings).toEqual([expect.stringMatching(/^gmsh-wasm made no mesh/)]);
  });
});

describe('handing over to the built-in generator', () => {
  it.each([
    ['nonsense', /made no mesh/],
    [ONE_TRIANGLE, /do not fit the outline/],
  ])('warns of a wrong answer', async (text, reason) => {
    expect(await runGenerators(plan, [answering(text)])).toEqual({
      mesh: generateMesh(plan),
      generator: 'builtin',
      warnings: [expect.stringMatching(reason)],
    });
  });

  it('leaves a spare Gmsh alone when it has made a mesh itself', async () => {
    const spares = vi.fn(() => []);
    expect(await runGenerators(plan, [], undefined, spares)).toMatchObject({
      generator: 'builtin',
    });
    expect(spares).not.toHaveBeenCalled();
  });

  it('gives up on a Gmsh that never ends', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const run: GmshRunner['run'] = (_, signal) =>
      new Promise((_resolve, reject) => signal.addEventListener('abort', reject));
    const made = runGenerators(plan, [{ name: 'gmsh', run }]);
    await vi.advanceTimersByTimeAsync(120_000);
    expect((await made).warnings).toEqual([expect.stringContaining('over 120 s')]);
  });

  it.skipIf(process.platform === 'win32')('passes on what a failing program said', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'gmsh'), '#!/bin/sh\necho no library >&2\nexit 1\n', {
      mode: 0o755,
    });
    const { warnings } = await runGenerators(plan, [findGmshExecutable(folder)!]);
    expect(warnings).toEqual([expect.stringContaining('no library')]);
  });

  it.skipIf(findGmshWasm())('warns of a missing Gmsh only if it was asked for', async () => {
    vi.stubEnv('PATH', scratchFolder());
    onTestFinished(() => void vi.unstubAllEnvs());
    const [asked, auto] = await Promise.all(
      (['gmsh', 'auto'] as const).map((generator) => meshed({ ...input, mesh: { generator } })),
    );
    expect(asked.warnings).toEqual([expect.stringContaining('not installed')]);
    expect(auto).toMatchObject({ generator: 'builtin', warnings: [] });
  });
});

describe('the gmsh-wasm adapter', () => {
  it('gives it the script and returns the file that it writes', async () => {
    const runner = fakePackage('mesh = opened + " in " + dimension + "D";');
    const bytes = await runner.run('a script', new AbortController().signal);
    expect(Buffer.from(bytes).toString()).toBe('a script in 2D');
  });

  it('loads it once for many meshes, and anew after a failure', async () => {
    const { run } = fakePackage('if (opened === "quit") process.exit(); mesh = ++count;');
    const next = async (script = 'mesh'): Promise<string> =>
      Buffer.from(await run(script, new AbortController().signal)).toString();
    expect([await next(), await next(), await next()]).toEqual(['1', '2', '3']);
    await expect(next('quit')).rejects.toThrow('stopped without a mesh');
    expect(await next()).toBe('1');
  });

  it('turns its errors into warnings', async () => {
    const { warnings } = await runGenerators(plan, [fakePackage('throw new Error("no room");')]);
    expect(warnings).toEqual([expect.stringContaining('no room')]);
  });

  it('stops a call that never returns', async () => {
    const running = runGenerators(plan, [fakePackage('for (;;);')], AbortSignal.timeout(200));
    await expect(running).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});
