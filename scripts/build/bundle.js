import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import {
  APP_ENTRIES,
  CLI_ENTRY,
  CLI_LOADER_ENTRY,
  EXTERNAL_PACKAGES,
  GMSH_WORKER_ENTRY,
  NODE_ENTRIES,
  WORKER_ENTRY,
} from './entries.js';
import { inRoot, listFiles, root, writeIfChanged } from './files.js';
import { buildKernels } from './kernels.js';

/** Bundled CommonJS packages call `require` for Node's own modules. */
const REQUIRE_SHIM =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

/** Bundles for Node and returns the files written. */
export async function bundle({ rewrite = (text) => text, ...options }) {
  const format = options.outfile?.endsWith('.cjs') ? 'cjs' : 'esm';
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format,
    external: EXTERNAL_PACKAGES,
    banner: format === 'esm' ? { js: REQUIRE_SHIM } : {},
    logLevel: 'warning',
    write: false,
    ...options,
  });
  for (const { path, text } of outputFiles) writeIfChanged(path, rewrite(text));
  return outputFiles.map(({ path }) => path);
}

const present = (entries) =>
  Object.entries(entries).filter(([, source]) => existsSync(inRoot(source)));

function bundleEach(entries) {
  return Promise.all(
    present(entries).map(([name, source]) =>
      bundle({ entryPoints: [source], outfile: `dist/${name}` }),
    ),
  );
}

/** What the solver loads from dist/ even when it runs from source. */
export async function buildRuntime() {
  await Promise.all([
    buildKernels(),
    bundleEach({ 'worker.js': WORKER_ENTRY, 'gmsh-worker.js': GMSH_WORKER_ENTRY }),
  ]);
}

export async function buildNodeEntries() {
  const written = await bundle({
    entryPoints: Object.fromEntries(present(NODE_ENTRIES)),
    outdir: 'dist',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  });
  for (const file of listFiles('dist/chunks')) {
    if (!written.includes(file)) rmSync(file, { force: true });
  }
}

/** esbuild leaves other characters in patterns, where an escape means the same, and one of them doubles the text in memory. */
const inAscii = (text) =>
  text.replace(
    /[\x80-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function buildCommandLine() {
  return Promise.all([
    bundle({
      entryPoints: [CLI_LOADER_ENTRY],
      outfile: 'dist/cli/load.cjs',
      define: { 'import.meta.url': 'moduleUrl' },
      banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
    }),
    bundle({
      entryPoints: [CLI_ENTRY],
      outfile: 'dist/cli/main.cjs',
      define: { 'import.meta.url': 'moduleUrl' },
      supported: { 'dynamic-import': false },
      // Every command reads and checksums the whole text. Names stay, for the reports of faults.
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      rewrite: inAscii,
    }),
  ]);
}

export const buildAppEntries = () => bundleEach(APP_ENTRIES);
