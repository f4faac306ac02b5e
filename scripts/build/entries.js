/**
 * What runs under Node, as output name in dist/ and source file. These are bundled together and
 * share chunks, so that each loads only the code it calls.
 */
export const NODE_ENTRIES = {
  'solver/index': 'solver/index.ts',
  'study-lane': 'solver/study/lane-worker.ts',
  'app/solver-process': 'src-main/backend/solver-process.ts',
};

/** Bundled alone, as output file in dist/ and source file. A `.cjs` output is CommonJS. */
export const APP_ENTRIES = {
  'app/electron-main.js': 'src-main/electron/main.ts',
  'app/preload.cjs': 'src-main/electron/preload.ts',
};

/** The command line is one script, so that its loader can keep it compiled. */
export const CLI_ENTRY = 'src-main/cli/main.ts';
export const CLI_LOADER_ENTRY = 'src-main/cli/load.ts';
export const WORKER_ENTRY = 'solver/runtime/parallel/worker.ts';
export const GMSH_WORKER_ENTRY = 'solver/mesh/generators/gmsh/wasm-worker.ts';
export const KERNEL_ENTRY = 'solver/runtime/kernels/assembly/index.ts';

/** Loaded from node_modules at run time. Every other package is bundled in, which starts sooner. */
export const EXTERNAL_PACKAGES = [
  '@playwright/test',
  '@loumalouomega/gmsh-wasm',
  '@resvg/resvg-wasm',
  'dejavu-fonts-ttf',
  'echarts',
  'electron',
  'pdfkit',
  'svg-to-pdfkit',
  'typescript',
  'ws',
];
