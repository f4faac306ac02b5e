import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../common/package-files.js';
import type { GmshRunner } from './runner.js';

const PACKAGE = '@loumalouomega/gmsh-wasm';

/** Gmsh's calls block, so a fresh thread is the way to cancel them and to free their memory. */
async function runInThread(moduleUrl: string, script: string, signal: AbortSignal) {
  const worker = new Worker(packageFile('dist/gmsh-worker.js'), {
    workerData: { moduleUrl, script },
    stdout: true,
    stderr: true,
  });
  const stopped = new Promise<never>((_, reject) =>
    worker.once('exit', () => reject(new Error('It stopped without a mesh.'))),
  );
  try {
    const [bytes] = await Promise.race([once(worker, 'message', { signal }), stopped]);
    return bytes as Uint8Array;
  } finally {
    await worker.terminate();
  }
}

/** The optional gmsh-wasm package, if it is installed. */
export function findGmshWasm(specifier = PACKAGE): GmshRunner | undefined {
  try {
    const moduleUrl = pathToFileURL(createRequire(import.meta.url).resolve(specifier)).href;
    return { name: 'gmsh-wasm', run: (script, signal) => runInThread(moduleUrl, script, signal) };
  } catch {
    return undefined;
  }
}
