import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { KERNEL_ENTRY } from './entries.js';
import { hashFiles, inRoot, listFiles, root, writeIfChanged } from './files.js';

/** `--debug` keeps the functions' names for profiles. The warnings are about 64-bit memories and exports. */
const FLAGS = [
  '-O3 --debug --noAssert --runtime stub --enable simd,threads --disableWarning 112 --disableWarning 201',
  '--importMemory --exportTable --sharedMemory --noExportMemory --initialMemory 1 --maximumMemory 65536',
].join(' ');

/**
 * TypeScript's tools refuse these decorators, so the sources keep them in comments. They in turn need
 * the number types declared, and a `!` on fields that have no initial value.
 */
function readSource(name, directory) {
  const path = resolve(directory, name);
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replace(
    /^\/\/ (?=@inline|@unmanaged)|^declare type .*|!(?=: )/gm,
    '',
  );
}

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [KERNEL_ENTRY, '--baseDir', root, '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
    { readFile: readSource, writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr.toString() || error.message}`);
  return binary;
}

/** The compiler takes many seconds, so its output is kept by content in the user's cache folder. */
export async function buildKernels() {
  if (!existsSync(inRoot(KERNEL_ENTRY))) return;
  const { devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  const hash = hashFiles(
    listFiles(dirname(KERNEL_ENTRY)),
    FLAGS + readSource + devDependencies.assemblyscript,
  );
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const cached = join(cache, 'sonicline', `kernels-${hash}.wasm`);
  const binary = existsSync(cached) ? readFileSync(cached) : await compile();
  writeIfChanged(inRoot('dist/kernels.wasm'), binary);
  try {
    writeIfChanged(cached, binary);
  } catch {
    // Without a writable cache the next build is only slower.
  }
}
