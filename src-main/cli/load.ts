// Starts the command line from V8's code cache: compiling it afresh is a tenth of a small run.
import { accessSync, constants, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { writeFileAtomically } from '../../solver/formats/write-file.js';
import { packageFile } from '../../solver/common/package-files.js';
import { restrainOptimizer } from './optimizer.js';

const PROGRAM = packageFile('dist/cli/main.cjs');
/** A study runs other functions than a single run does, and a cache holds only those that have run. */
const isSweep = process.argv[2] === 'sweep';
const CACHE = packageFile(`dist/.cli-cache${isSweep ? '-sweep' : ''}`);
const source = readFileSync(PROGRAM);

/** V8 checks its own version, but neither the source's text nor the cache's bytes. */
const checksum = (code: Uint8Array): number => crc32(code, crc32(source));

function readCache(): Buffer | undefined {
  try {
    const stored = readFileSync(CACHE);
    return stored.readUInt32LE() === checksum(stored.subarray(4)) ? stored.subarray(4) : undefined;
  } catch {
    return undefined;
  }
}

/** A read-only installation only starts a little later. */
function isWritable(): boolean {
  try {
    accessSync(dirname(CACHE), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function writeCache(script: Script): void {
  try {
    const stored = Buffer.concat([Buffer.alloc(4), script.createCachedData()]);
    stored.writeUInt32LE(checksum(stored.subarray(4)));
    writeFileAtomically(CACHE, stored);
  } catch {
    // The next run tries again.
  }
}

const cachedData = readCache();
const script = new Script(`(function (require, moduleUrl) {${source.toString('latin1')}\n})`, {
  filename: PROGRAM,
  cachedData,
});
// After a whole run, the cache holds the solver's functions too.
const renewsCache =
  (!cachedData || script.cachedDataRejected) &&
  (isSweep || process.argv[2] === 'run') &&
  isWritable();
if (renewsCache) process.on('exit', (status) => status === 0 && writeCache(script));
script.runInThisContext()(createRequire(PROGRAM), pathToFileURL(PROGRAM).href);
// A cache holds only for the flags that it was made under, so they change once Node's own has served.
if (!renewsCache) restrainOptimizer();
