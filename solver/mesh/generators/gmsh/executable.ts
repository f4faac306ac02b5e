import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { MeshingFailure } from '../../limits.js';
import { SURFACES, type GmshRunner } from './runner.js';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function runProgram(program: string, script: string, signal: AbortSignal, job = SURFACES) {
  // Only here, since loading it would slow the start of every run.
  const { mkdtemp, readFile, rm, writeFile } = await import('node:fs/promises');
  const cwd = await mkdtemp(join(tmpdir(), 'sonicline-gmsh-'));
  try {
    for (const [name, data] of Object.entries({ ...job.files, 'in.geo': script }))
      await writeFile(join(cwd, name), data);
    const flags = ['in.geo', `-${job.dimension}`, '-o', 'out.msh', '-v', '1'];
    // Gmsh reads its user's saved options from this folder, and they would change the mesh.
    const env = { ...process.env, GMSH_HOME: cwd };
    await promisify(execFile)(program, flags, { cwd, env, signal, killSignal: 'SIGKILL' }).catch(
      (error: Error & { stderr?: string; code?: number | string }) => {
        const said = error.stderr?.trim().split('\n')[0];
        throw new MeshingFailure(said || `It ended with status ${error.code}.`);
      },
    );
    return await readFile(join(cwd, 'out.msh'));
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

/** The `gmsh` program on the search path, if there is one. */
export function findGmshExecutable(searchPath = process.env.PATH ?? ''): GmshRunner | undefined {
  const program = searchPath
    .split(delimiter)
    .filter(isAbsolute)
    .map((folder) => join(folder, process.platform === 'win32' ? 'gmsh.exe' : 'gmsh'))
    .find(isFile);
  if (program === undefined) return undefined;
  return { name: 'gmsh', run: (...given) => runProgram(program, ...given) };
}
